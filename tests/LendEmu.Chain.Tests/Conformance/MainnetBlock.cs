using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

/// <summary>A recorded mainnet block with the state that it needs. The benchmarks run these too.</summary>
internal sealed class MainnetBlock : IBlockHashes
{
    private readonly OpenBlock _start;
    private readonly Dictionary<ulong, Bytes32> _hashes;

    public MainnetBlock(JsonElement json)
    {
        var fork = HardforkNames.Parse(json.Field("fork", AsText));
        BlockContext context = ChainJson.ReadContext(json.Field("block"), ForkRules.For(fork), json.Field("chainId", AsUInt64));

        // The recorded Osaka blocks come after the second blob parameter change.
        _start = new(fork == Hardfork.Osaka ? context with { Blobs = new(14, 21, 11_684_671) } : context, json.Field("pre", ChainJson.ReadAccounts), this);
        _hashes = json.Field("blockHashes").Members().ToDictionary(entry => (ulong)UInt256.Parse(entry.Name), entry => AsBytes32(entry.Value));
        Transactions = json.Field("block").OptionalList("transactions", ChainJson.ReadTransaction);
    }

    public List<Transaction> Transactions { get; }

    public WorldState Pre => _start.State;

    public Bytes32 HashOf(ulong number) => _hashes[number];

    public OpenBlock Run(IEngine engine) => Transactions.Aggregate(_start, (block, transaction) => block.Add(transaction, engine, Waivers.None, out _));
}
