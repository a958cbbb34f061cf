using System.Text.Json;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc.Tests;

/// <summary>The test chain of the execution API, which passes through every fork, run on our engine.</summary>
internal static class SpecificationChain
{
    public static DevChain Import(string folder)
    {
        JsonElement genesis = JsonElement.Parse(File.ReadAllBytes(Path.Combine(folder, "genesis.json"))), config = genesis.Field("config");
        var chain = new DevChain(new() { ChainId = config.Field("chainId", AsUInt64), AccountCount = 0 });
        WorldState state = ChainJson.ReadAccounts(genesis.Field("alloc"));
        BlockRun history = null;
        for (var blocks = new RlpReader(File.ReadAllBytes(Path.Combine(folder, "chain.rlp"))); !blocks.IsAtEnd;)
        {
            RlpReader body = blocks.ReadList();
            byte[] encoded = body.ReadRaw().ToArray();
            List<UInt256> header = Fields(encoded);
            BlockContext context = ContextOf(header, config, chain.ChainId);
            history ??= new(null, state, new(context with { Number = 0, Timestamp = 0, GasLimit = genesis.Field("gasLimit", AsInt64) }, state, NoBlocks.Hashes), hash: new(header[0]));
            OpenBlock block = SystemOperations.Start(new(context, state, history), new(header.ElementAtOrDefault(19)));
            foreach (byte[] raw in body.ReadList((ref list) => (list.IsAtList ? list.ReadRaw() : list.ReadBytes()).ToArray()))
            {
                block = block.Add(TransactionCodec.Decode(raw, context.Rules), NativeEngine.Untraced, Waivers.None, out _);
            }

            block = Reward(block, body.ReadList((ref list) => Fields(list.ReadRaw())));
            block = body.IsAtEnd ? block : SystemOperations.Pay(block, body.ReadList((ref list) => Fields(list.ReadRaw())).Select(paid => new Withdrawal(0, 0, Address.FromWord(paid[2]), (ulong)paid[3])));
            block = context.Rules.HasRequests ? SystemOperations.CollectRequests(block, out _) : block;
            Assert.That(block.State.ComputeRoot().ToWord(), Is.EqualTo(header[3]), $"The state root of block {context.Number}");
            (history, state) = (new(history, state, block, hash: Keccak.Hash(encoded)), block.State);
        }

        chain.Change(head => head with { History = history, State = state });
        return chain;
    }

    private static List<UInt256> Fields(ReadOnlySpan<byte> encoded) =>
        new RlpReader(encoded).ReadList((ref list) => list.ReadBytes() is { Length: <= 32 } bytes ? UInt256.FromBigEndian(bytes) : default);

    private static BlockContext ContextOf(List<UInt256> header, JsonElement config, ulong chainId)
    {
        (ulong number, ulong time) = ((ulong)header[8], (ulong)header[11]);
        JsonElement? blobs = config.Field("blobSchedule").Members().LastOrDefault(entry => config.Field($"{entry.Name}Time", AsUInt64) <= time).Value is { ValueKind: JsonValueKind.Object } found ? found : null;
        return new()
        {
            Rules = GenesisConfig.RulesAt(config, number, time),
            ChainId = chainId,
            Number = number,
            Timestamp = time,
            Coinbase = Address.FromWord(header[2]),
            GasLimit = (long)header[9],
            PrevRandao = header[7].IsZero ? header[13] : header[7],
            BaseFee = header.ElementAtOrDefault(15),
            ExcessBlobGas = (ulong)header.ElementAtOrDefault(18),
            Blobs = blobs is { } schedule ? new(schedule.Field("target").GetInt32(), schedule.Field("max").GetInt32(), schedule.Field("baseFeeUpdateFraction", AsUInt64)) : null,
        };
    }

    private static OpenBlock Reward(OpenBlock block, List<List<UInt256>> uncles)
    {
        Hardfork fork = block.Context.Rules.Fork;
        UInt256 reward = UInt256.Pow10(18) * (fork < Hardfork.Byzantium ? 5 : fork < Hardfork.Petersburg ? 3 : 2);
        (Address Miner, UInt256 Wei)[] payments = fork >= Hardfork.Paris ? []
            : [(block.Context.Coinbase, reward + (reward * uncles.Count / 32)), .. uncles.Select(uncle => (Address.FromWord(uncle[2]), reward * (uncle[8] + 8 - block.Context.Number) / 8))];
        return block with { State = payments.Aggregate(block.State, (state, paid) => state.With(paid.Miner, account => account with { Balance = account.Balance + paid.Wei })) };
    }
}
