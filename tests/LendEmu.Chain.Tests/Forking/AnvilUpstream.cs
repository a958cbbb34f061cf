using System.Text.Json;

namespace LendEmu.Chain.Tests;

/// <summary>An anvil chain with a short history, for the fixtures that fork it.</summary>
public abstract class AnvilUpstream
{
    protected const ulong ForkBlock = 100;

    protected static readonly Address Alice = Address.Parse("0x70997970C51812dc3A010C7d01b50e0d17dc79C8");
    protected static readonly Address Bob = Address.Parse("0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC");
    protected static readonly Address Holder = Address.FromWord(0xA11CE);

    /// <summary>Poked by Alice in block 1, by Alice and Bob in block 100, and by Bob in block 101.</summary>
    protected static readonly Address Counter = Address.FromWord(0xC0DE01);

    /// <summary>Returns the sum of its slots 1 to 20, each of which holds its own number.</summary>
    protected static readonly Address Summer = Address.FromWord(0xC0DE02);

    private Anvil _anvil;

    protected Bytes32[] Pokes { get; private set; }

    protected ForkOptions AtForkBlock => new() { Url = _anvil.Url.ToString(), BlockNumber = ForkBlock, RetryDelay = TimeSpan.Zero };

    [OneTimeSetUp]
    public async Task StartAnvil()
    {
        _anvil = await Anvil.StartAsync("--chain-id", "999999", "--hardfork", "prague", "--no-mining", "--order", "fifo");
        Ask("anvil_setBalance", Holder.ToHex(), "0x5");
        Ask("anvil_setCode", "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266", $"0xef0100{Counter.ToHex()[2..]}");
        Ask("anvil_setCode", Counter.ToHex(), $"0x{Snippets.Counter}");
        Ask("anvil_setCode", Summer.ToHex(), $"0x5f{string.Concat(Enumerable.Range(1, 20).Select(slot => $"60{slot:x2}5401"))}5f5260205ff3");
        for (int slot = 1; slot <= 20; slot++)
        {
            Ask("anvil_setStorageAt", Summer.ToHex(), $"0x{slot:x}", $"0x{slot:x64}");
        }

        Pokes = [.. Mine(1, Alice), .. Mine(98), .. Mine(1, Alice, Bob), .. Mine(1, Bob)];
    }

    [OneTimeTearDown]
    public async Task StopAnvil() => await _anvil.DisposeAsync();

    protected JsonElement Ask(string method, params object[] parameters) => new UpstreamClient(AtForkBlock).Ask(method, parameters);

    protected Bytes32 UpstreamHash(ulong block) => Ask("eth_getBlockByNumber", $"0x{block:x}", false).Field("hash", JsonFields.AsBytes32);

    protected RpcProxy Proxy() => new(_anvil.Url);

    private Bytes32[] Mine(int blocks, params Address[] pokers)
    {
        Bytes32[] hashes = [.. pokers.Select(from => JsonFields.AsBytes32(Ask("eth_sendTransaction", new { from = from.ToHex(), to = Counter.ToHex(), gas = "0x20000" })))];
        Ask("anvil_mine", $"0x{blocks:x}");
        return hashes;
    }
}
