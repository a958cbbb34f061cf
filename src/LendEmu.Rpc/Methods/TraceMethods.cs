using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that run a transaction or a call under one of geth's tracers.</summary>
internal sealed class TraceMethods(DevNode node)
{
    private static readonly JsonElement NoOptions = JsonElement.Parse("{}");

    public void AddTo(MethodTable methods)
    {
        methods.Add("debug_traceTransaction", arguments => node.Chain.GetReceipt(arguments.Get(0, AsBytes32)) is { } receipt
            ? Trace(receipt, OptionsAt(arguments, 1), new())
            : throw new RpcException(RpcException.ServerError, "transaction not found"));
        methods.Add("debug_traceCall", TraceCall);
        methods.Add("debug_traceBlockByNumber debug_traceBlockByHash", TraceBlock);
    }

    /// <summary>Traces always come from our own engine, whichever one the chain uses.</summary>
    private static JsonNode Trace(Transaction transaction, OpenBlock block, JsonElement options, TraceBudget budget)
    {
        JsonElement config = options.Optional("tracerConfig") ?? NoOptions;
        return options.OptionalText("tracer") switch
        {
            null or "" => StructTracer.Trace(transaction, block, options, budget),
            "callTracer" => CallFrameTracer.Trace(transaction, block, config, budget),
            "prestateTracer" => Prestate.Trace(transaction, block, config),
            "noopTracer" => new JsonObject(),
            var other => throw new FormatException($"There is no tracer {Printable.Quote(other)}. There are callTracer, prestateTracer, noopTracer and, with no name, the struct logger."),
        };
    }

    private static JsonElement OptionsAt(RpcParams arguments, int index) => arguments.GetOr(index, json => json, NoOptions);

    private JsonNode Trace(Receipt receipt, JsonElement options, TraceBudget budget)
    {
        (Transaction transaction, OpenBlock before) = node.Chain.Head.InclusionOf(receipt);
        return Trace(transaction, before, options, budget);
    }

    private JsonNode TraceCall(RpcParams arguments)
    {
        JsonElement options = OptionsAt(arguments, 2);
        OpenBlock block = node.At(node.TagAt(arguments, 1));
        block = options.Optional("stateOverrides") is null ? block : options.Field("stateOverrides", block.WithState);
        block = options.Optional("blockOverrides") is null ? block : options.Field("blockOverrides", block.WithBlock);
        return Trace(node.ToCall(arguments.Get(0, RequestJson.ReadTransaction), block), block, options, new());
    }

    private JsonArray TraceBlock(RpcParams arguments)
    {
        Block block = arguments.Get(0, json => BlockMethods.Find(node, json)) ?? throw new RpcException(RpcException.ServerError, "block not found");
        var budget = new TraceBudget();

        // An upstream block is run again once, not once for each of its transactions.
        IEnumerable<(Bytes32 Hash, Rerun Run)> runs = block.Upstream?.TransactionHashes is { } hashes
            ? hashes.Zip(new BlockReplay(node.Chain.Head.History.Upstream!, block.Number).Run(hashes.Count))
            : block.Receipts.Select(receipt => (receipt.TransactionHash, new Rerun(receipt, null)));
        return block.Number > 0
            ? Array(runs, entry => entry.Run.Receipt is { } receipt
                ? new JsonObject { ["txHash"] = entry.Hash.ToString(), ["result"] = Trace(receipt, OptionsAt(arguments, 1), budget) }
                : new JsonObject { ["txHash"] = entry.Hash.ToString(), ["error"] = entry.Run.Refusal ?? "a system transaction is not run" })
            : throw new RpcException(RpcException.ServerError, "genesis is not traceable");
    }
}
