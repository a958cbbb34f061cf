using System.Text;
using System.Text.Json.Nodes;
using LendEmu.Evm;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Chain;

/// <summary>Writes a whole chain: its blocks, their receipts and every past state. Loading it runs nothing, so no later change of the engine can alter it.</summary>
internal static class DumpWriter
{
    /// <param name="head">The chain.</param>
    /// <param name="node">What a node keeps beside it.</param>
    /// <exception cref="InputException">It is too large to be loaded again.</exception>
    public static string Write(ChainHead head, JsonObject? node = null)
    {
        var states = new StateChanges(WorldState.Over(head.State.Upstream));
        JsonObject top = new JsonObject { ["format"] = Dump.Format, ["version"] = Dump.Version }
            .AddAny("fork", head.History.Upstream?.Point is { } fork
                ? new JsonObject { ["chainId"] = fork.ChainId, ["blockNumber"] = fork.BlockNumber, ["blockHash"] = fork.BlockHash.ToString() }
                : null)
            .AddIf(head.OldestState > 0, "oldestState", head.OldestState)
            .AddAny("node", node);
        top["next"] = new JsonObject()
            .AddAny("timestamp", head.NextTimestamp)
            .AddAny("miner", head.Next.Coinbase?.ToHex())
            .AddAny("gasLimit", head.Next.GasLimit)
            .AddAny("baseFeePerGas", head.Next.BaseFee?.ToHex())
            .AddAny("mixHash", head.Next.PrevRandao?.ToHex());

        // A line for each block, so that a committed dump diffs well and a fault has a line number.
        var text = new StringBuilder(top.ToJsonString()[..^1]).Append(",\"blocks\":[");
        foreach (BlockRun run in head.History.Since(_ => false, out _))
        {
            Append(run.Previous is null ? "\n" : ",\n", Write(run, states));
        }

        Append("\n],\"state\":", states.Write(head.State) ?? []);
        return text.Append("}\n").ToString();

        void Append(string separator, JsonObject json)
        {
            if (text.Append(separator).Append(json.ToJsonString()).Length >= Dump.MaxBytes - 2)
            {
                throw new InputException($"The chain's dump would be over the limit of {Dump.MaxBytes} bytes.");
            }
        }
    }

    private static JsonObject Write(BlockRun run, StateChanges states)
    {
        OpenBlock block = run.First;
        BlockContext context = block.Context;
        WorldState[] steps = [.. block.Receipts.Select(receipt => receipt.Local.Before.State), block.State];
        var json = new JsonObject
        {
            ["number"] = context.Number,
            ["timestamp"] = context.Timestamp,
            ["hardfork"] = context.Rules.Fork.ToString(),
            ["chainId"] = context.ChainId,
            ["miner"] = context.Coinbase.ToHex(),
            ["gasLimit"] = context.GasLimit,
            ["baseFeePerGas"] = Quantity(context.BaseFee),
            [context.Rules.Fork >= Hardfork.Paris ? "mixHash" : "difficulty"] = Quantity(context.PrevRandao),
        };
        return json
            .AddIf(context.ExcessBlobGas > 0, "excessBlobGas", context.ExcessBlobGas)
            .AddAny("blobSchedule", context.Blobs == context.Rules.Blobs ? null : context.Blobs?.ToJson())
            .AddAny("hash", run.GivenHash?.ToString())
            .AddIf(run.LastNumber > run.FirstNumber, "count", run.LastNumber - run.FirstNumber + 1)
            .AddIf(run.Interval > 0, "interval", run.Interval)
            .AddAny("parentState", states.Write(run.ParentState))
            .AddAny("startState", states.Write(steps[0]))
            .AddIf(!block.Receipts.IsEmpty, "transactions", Array(block.Receipts, receipt => Write(receipt).AddAny("state", states.Write(steps[receipt.Local.Index + 1]))));
    }

    private static JsonObject Write(Receipt receipt) => receipt.Transaction.ToJson(receipt.TransactionHash)
        .AddIf(receipt.Transaction.Signature is null, "unsigned", true)
        .AddAny("status", receipt.Status.ToString())
        .AddAny("gasUsed", receipt.GasUsed)
        .AddIf(!receipt.Output.IsEmpty, "output", receipt.Output.ToString())
        .AddIf(receipt.Logs.Count > 0, "logs", Array(receipt.Logs, log => log.ToJson()));
}
