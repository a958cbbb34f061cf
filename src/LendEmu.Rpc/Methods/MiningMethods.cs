using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that mine, move the clock, and set the next block's fields.</summary>
internal sealed class MiningMethods(DevNode node)
{
    // Ganache took milliseconds, and no chain lives in the year 33658.
    private const ulong LeastMilliseconds = 1_000_000_000_000;

    public void AddTo(MethodTable methods)
    {
        methods.AddAction("anvil_mine", arguments => node.Mine(arguments.GetOr(0, AsUInt64, 1UL), arguments.Optional(1, AsUInt64)));
        methods.Add("evm_mine", arguments => Mine(arguments, ulong.MaxValue) is var _ ? Quantity(0) : null);
        methods.Add("evm_mine_detailed anvil_mine_detailed", arguments => node.Change(() => Describe(Mine(arguments, RpcLimits.NewBlocks))));
        methods.Add("anvil_getAutomine", _ => node.Automine);
        methods.AddAction("evm_setAutomine anvil_setAutomine", arguments => SetMode(arguments.Get(0, AsBoolean)));
        methods.Add("anvil_getIntervalMining", _ => node.MiningInterval?.TotalSeconds);
        methods.AddAction("evm_setIntervalMining anvil_setIntervalMining", arguments => SetInterval(arguments.Get(0, ReadInterval)));

        methods.Add("evm_increaseTime anvil_increaseTime", arguments => node.IncreaseTime(arguments.Get(0, AsUInt64)));
        methods.Add("evm_setTime anvil_setTime", arguments => node.SetTime(arguments.Get(0, AsUInt64) is var time && time > LeastMilliseconds ? time / 1000 : time));
        methods.AddAction("evm_setNextBlockTimestamp anvil_setNextBlockTimestamp", arguments => node.SetNextTimestamp(arguments.Get(0, AsUInt64)));
        methods.AddAction("anvil_setBlockTimestampInterval", arguments => node.SetTimestampInterval(arguments.Get(0, AsUInt64)));
        methods.Add("anvil_removeBlockTimestampInterval", _ => node.SetTimestampInterval(null));

        methods.AddAction("anvil_setNextBlockBaseFeePerGas", arguments => SetNext(next => node.Chain.Head.NextContext().Rules.HasBaseFee
            ? next with { BaseFee = arguments.Get(0, AsBaseFee) }
            : throw new FormatException("Blocks have a base fee only from London on.")));
        methods.AddAction("evm_setBlockGasLimit anvil_setBlockGasLimit", arguments => SetNext(next => next with { GasLimit = arguments.Get(0, AsGasLimit) }), true);
        methods.AddAction("anvil_setCoinbase", arguments => SetNext(next => next with { Coinbase = arguments.Get(0, AsAddress) }));
        methods.AddAction("anvil_setPrevRandao", arguments => SetNext(next => next with { PrevRandao = arguments.Get(0, AsWord) }));
        methods.AddAction("anvil_setChainId", arguments => SetNext(next => next with { ChainId = arguments.Get(0, AsUInt64) }));
        methods.AddAction("anvil_setMinGasPrice", arguments => node.Change(() => node.GasPrice = arguments.Get(0, AsBaseFee)));

        methods.AddAction("anvil_rollback", arguments => node.RollBack(arguments.GetOr(0, AsUInt64, 1UL)));
        methods.AddAction("anvil_reorg", Reorganize);
    }

    private static TimeSpan? ReadInterval(JsonElement json)
    {
        double seconds = json.ValueKind == JsonValueKind.Number ? json.GetDouble() : AsUInt64(json);
        return seconds == 0 ? null : NodeOptions.MiningIntervalOf(seconds);
    }

    /// <summary>Takes a time, or an object with <c>timestamp</c> and <c>blocks</c>. Returns how many blocks it mined.</summary>
    private ulong Mine(RpcParams arguments, ulong limit)
    {
        (ulong? time, ulong count) = arguments.GetOr<(ulong?, ulong)>(
            0, json => json.ValueKind == JsonValueKind.Object ? (json.Optional("timestamp", AsUInt64), json.Optional("blocks", AsUInt64) ?? 1) : (AsUInt64(json), 1), (null, 1));
        node.Mine(count <= limit ? count : throw new FormatException($"At most {limit} blocks can be described at once."), firstTime: time);
        return count;
    }

    private JsonArray Describe(ulong newest)
    {
        BlockRun history = node.Chain.Head.History;
        return Array(Enumerable.Range(1, (int)newest), index => ResultJson.Of(history.BlockAt(history.LastNumber - newest + (ulong)index), fullTransactions: true));
    }

    /// <summary>As on anvil, each way of mining ends the other.</summary>
    private void SetMode(bool automine) => node.Change(() =>
    {
        node.MineEvery(automine ? null : node.MiningInterval);
        node.Automine = automine;
    });

    private void SetInterval(TimeSpan? interval) => node.Change(() =>
    {
        node.MineEvery(interval);
        node.Automine = false;
    });

    private void SetNext(Func<NextBlock, NextBlock> change) => node.Change(() => node.Chain.Change(head => head with { Next = change(head.Next) }));

    /// <summary>Takes a depth and pairs of a transaction and the new block's index, as two arguments or as one object.</summary>
    private void Reorganize(RpcParams arguments)
    {
        JsonElement first = arguments.Get(0, json => json);
        bool isObject = first.ValueKind == JsonValueKind.Object;
        ulong depth = isObject ? first.Field("depth", AsUInt64) : arguments.Get(0, AsUInt64);
        JsonElement? pairs = isObject ? first.Optional("txBlockPairs") ?? first.Optional("tx_block_pairs") : arguments.Optional(1, json => json);
        ILookup<ulong, JsonElement> sends = (pairs?.Items().ToList() ?? []).ToLookup(
            pair => pair.Items().Count() == 2 && AsUInt64(pair[1]) is var index && index < depth ? index : throw new FormatException($"Each pair is a transaction and a block's index below {depth}."),
            pair => pair[0]);
        node.RollBack(depth <= RpcLimits.NewBlocks ? depth : throw new FormatException($"At most {RpcLimits.NewBlocks} blocks can be replaced at once."), index =>
        {
            foreach (JsonElement sent in sends[index])
            {
                _ = sent.ValueKind == JsonValueKind.String ? node.SendRaw(AsBytes(sent)) : node.Send(node.ReadOwnTransaction(sent));
            }
        });
    }
}
