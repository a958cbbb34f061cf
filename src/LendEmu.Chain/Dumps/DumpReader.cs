using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>Reads what <see cref="DumpWriter"/> wrote.</summary>
internal static class DumpReader
{
    /// <exception cref="FormatException">The dump is malformed.</exception>
    public static ChainHead Read(JsonElement json, ChainHead current)
    {
        var states = new StateChanges(WorldState.Over(current.State.Upstream));
        BlockRun? history = null;
        foreach ((int index, JsonElement block) in json.Field("blocks", Items).Index())
        {
            try
            {
                history = ReadRun(block, history, states, current.History.Upstream);
            }
            catch (FormatException error)
            {
                throw new FormatException($"blocks[{index}]: {error.Message}", error);
            }
        }

        JsonElement next = json.Field("next");
        return new(current.Options, history ?? throw new FormatException("It has no blocks."), states.Read(json, "state"))
        {
            OldestState = Math.Min(json.Optional("oldestState", AsUInt64) ?? 0, history.LastNumber),
            NextTimestamp = next.Optional("timestamp", AsUInt64) is { } time ? Math.Max(time, history.LastTimestamp) : null,
            Next = new()
            {
                Coinbase = next.Optional("miner", AsAddress),
                GasLimit = next.Optional("gasLimit", AsGasLimit),
                BaseFee = next.Optional("baseFeePerGas", AsBaseFee),
                PrevRandao = next.Optional("mixHash", AsWord),
            },
        };
    }

    public static BlockContext ReadContext(JsonElement header, ForkRules rules, ulong chainId) => ChainJson.ReadContext(header, rules, chainId) with
    {
        GasLimit = header.Field("gasLimit", AsGasLimit),
        BaseFee = rules.HasBaseFee ? header.Optional("baseFeePerGas", AsBaseFee) ?? 0 : 0,
    };

    private static IEnumerable<JsonElement> Items(JsonElement list) => list.Items();

    private static BlockRun ReadRun(JsonElement json, BlockRun? previous, StateChanges states, Upstream? upstream)
    {
        BlockContext context = ReadContext(json, ForkRules.For(json.Field("hardfork", name => HardforkNames.Parse(AsText(name)))), json.Field("chainId", AsUInt64));
        context = json.Optional("blobSchedule") is null ? context : context with { Blobs = json.Field("blobSchedule", ReadBlobs) };
        ulong count = json.Optional("count", AsUInt64) ?? 1, expected = previous?.LastNumber + 1 ?? upstream?.Point.BlockNumber ?? context.Number;
        List<JsonElement> transactions = json.OptionalList("transactions", item => item) ?? [];
        if (context.Number != expected || count == 0 || (count > 1 && transactions.Count > 0))
        {
            throw new FormatException(context.Number != expected ? $"Block {context.Number} stands in the place of block {expected}." : $"Its count cannot be {count}.");
        }

        WorldState parentState = states.Read(json, "parentState");
        var block = new OpenBlock(context, states.Read(json, "startState"), previous ?? upstream ?? NoBlocks.Hashes);
        foreach (JsonElement item in transactions)
        {
            Transaction transaction = ChainJson.ReadTransaction(item);
            var result = new CallResult(item.Field("status", ReadStatus), item.Optional("output", AsBytes) ?? default, item.Field("gasUsed", AsInt64), item.OptionalList("logs", ChainJson.ReadLog) ?? []);
            var inclusion = new Inclusion(item.Optional("unsigned", AsBoolean) == true ? transaction with { Signature = null } : transaction, block);
            block = block.Append(new(inclusion, result, item.Field("hash", AsBytes32)), states.Read(item, "state"));
        }

        return previous is null && upstream is not null
            ? new(upstream, block)
            : new(previous, parentState, block, count, json.Optional("interval", AsUInt64) ?? 0, json.Optional("hash", AsBytes32));
    }

    private static BlobSchedule ReadBlobs(JsonElement json) =>
        new BlobSchedule(checked((int)json.Field("target", AsInt64)), checked((int)json.Field("max", AsInt64)), json.Field("baseFeeUpdateFraction", AsUInt64))
            is { Target: > 0, UpdateFraction: > 0 } blobs && blobs.Max >= blobs.Target ? blobs : throw new FormatException("It is no valid schedule.");

    private static ExecutionStatus ReadStatus(JsonElement json) => AsText(json) is var name && Enum.GetNames<ExecutionStatus>().Contains(name)
        ? Enum.Parse<ExecutionStatus>(name)
        : throw new FormatException($"{Printable.Quote(name)} is not a status.");
}
