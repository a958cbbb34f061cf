using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary><c>eth_simulateV1</c>: blocks of calls on top of a real one, with the error codes of the execution API.</summary>
internal sealed class Simulation(DevNode node, JsonElement request, BlockTag tag) : IBlockHashes
{
    private const ulong BlockSeconds = 12;
    private const int ExecutionError = -32015;
    private const int BlockGasExceeded = -38015;
    private const int NumberOutOfOrder = -38020;
    private const int TimeOutOfOrder = -38021;
    private const int LimitExceeded = -38026;

    private readonly bool _validates = request.Optional("validation", AsBoolean) ?? false;
    private readonly bool _tracesTransfers = request.Optional("traceTransfers", AsBoolean) ?? false;
    private readonly bool _fullTransactions = request.Optional("returnFullTransactions", AsBoolean) ?? false;
    private readonly OpenBlock _base = tag.Number > node.Chain.BlockNumber ? throw new RpcException(RpcException.ServerError, "header not found") : node.At(tag);
    private BlockRun? _history;
    private long _gasLeft = node.Options.MaxCallGas;

    public Bytes32 HashOf(ulong number) => number > _base.Context.Number ? _history?.HashOf(number) ?? default : _base.Hashes.HashOf(number);

    public JsonArray Run()
    {
        JsonArray results = [];
        OpenBlock parent = _base;
        long gasUsed = tag.IsPending ? _base.GasUsed : node.Chain.GetBlock(_base.Context.Number)?.GasUsed ?? 0;
        foreach ((ulong number, ulong time, JsonElement? json) in Plan())
        {
            BlockContext before = parent.Context;
            BlockContext context = before with
            {
                Rules = _base.Context.Rules,
                Number = number,
                Timestamp = time,
                BaseFee = _validates ? BaseFees.Next(before.BaseFee, gasUsed, before.GasLimit) : 0,
                PrevRandao = before.Rules.Fork < Hardfork.Paris ? before.PrevRandao : 0,
                ForcedBlobBaseFee = null,
            };
            var block = new OpenBlock(json?.Optional("blockOverrides") is { } fields ? context.With(fields) : context, parent.State, this);
            block = SystemOperations.Start(json?.Optional("stateOverrides") is { } accounts ? block.WithState(accounts) : block, default);
            List<IReadOnlyList<Log>> logs = [];
            foreach (TransactionRequest call in json?.OptionalList("calls", RequestJson.ReadTransaction) ?? [])
            {
                block = Add(block, call, logs);
            }

            Bytes32 parentHash = HashOf(number - 1);
            _history = new(_history, parent.State, block);
            results.Add(Describe(_history.BlockAt(number), parentHash, logs));
            (parent, gasUsed) = (block, block.GasUsed);
        }

        return results;
    }

    private static int CodeOf(Rejection reason) => reason switch
    {
        Rejection.NonceTooLow => -38010,
        Rejection.NonceTooHigh => -38011,
        Rejection.FeeTooLow => -38012,
        Rejection.GasTooLow => -38013,
        Rejection.InsufficientFunds => -38014,
        Rejection.GasTooHigh => BlockGasExceeded,
        Rejection.CodeTooLarge => -38025,
        _ => RpcException.InvalidParams,
    };

    /// <summary>The blocks to make, with empty ones in the gaps between those that were asked for.</summary>
    private List<(ulong Number, ulong Time, JsonElement? Json)> Plan()
    {
        List<(ulong, ulong, JsonElement?)> plan = [];
        (ulong last, ulong lastTime) = (_base.Context.Number, _base.Context.Timestamp);
        foreach (JsonElement json in request.Field("blockStateCalls", list => list.Items()))
        {
            JsonElement? overrides = json.Optional("blockOverrides");
            ulong number = overrides?.Optional("number", AsUInt64) ?? checked(last + 1);
            if (number <= last || number - _base.Context.Number > RpcLimits.SimulatedBlocks)
            {
                throw number <= last
                    ? new RpcException(NumberOutOfOrder, $"block numbers must be in order: {number} <= {last}")
                    : new RpcException(LimitExceeded, $"too many blocks: the limit is {RpcLimits.SimulatedBlocks}");
            }

            while (++last < number)
            {
                plan.Add((last, checked(lastTime += BlockSeconds), null));
            }

            ulong time = overrides?.Optional("time", AsUInt64) ?? checked(lastTime + BlockSeconds);
            plan.Add((number, lastTime = time > lastTime ? time : throw new RpcException(TimeOutOfOrder, $"block timestamps must be in order: {time} <= {lastTime}"), json));
        }

        return plan;
    }

    private OpenBlock Add(OpenBlock block, TransactionRequest call, List<IReadOnlyList<Log>> logs)
    {
        if ((call.Gas ?? GasCosts.Transaction) > _gasLeft)
        {
            throw new RpcException(LimitExceeded, $"the calls are over this node's limit of {node.Options.MaxCallGas} gas for one request");
        }

        try
        {
            TransferTracer? tracer = _tracesTransfers ? new() : null;
            block = block.Add(
                call.Complete(block, Math.Min(block.GasLeft, _gasLeft)),
                tracer is null ? node.Chain.Engine : new NativeEngine(tracer),
                _validates ? Waivers.SenderCode | Waivers.GasCap : Waivers.Call,
                out Receipt receipt);
            _gasLeft -= receipt.GasUsed;
            logs.Add(tracer?.Logs ?? receipt.Logs);
            return block;
        }
        catch (InvalidTransactionException refusal)
        {
            throw new RpcException(CodeOf(refusal.Reason), refusal.Message);
        }
    }

    private JsonObject Describe(Block block, Bytes32 parentHash, List<IReadOnlyList<Log>> logs)
    {
        int logIndex = 0;
        return ResultJson.Of(block, _fullTransactions).AddAny("parentHash", parentHash.ToString()).AddAny("calls", Array(block.Receipts, receipt => new JsonObject
        {
            ["returnData"] = receipt.Succeeded ? receipt.Output.ToString() : "0x",
            ["logs"] = Array(logs[receipt.Local.Index], log => ResultJson.Of(new MinedLog(log, receipt, logIndex++), block)),
            ["gasUsed"] = Quantity(receipt.GasUsed),
            ["maxUsedGas"] = Quantity(receipt.GasUsed + receipt.Result.GasRefunded),
            ["status"] = Quantity(receipt.Succeeded ? 1 : 0),
        }.AddAny("error", receipt.Succeeded ? null : new JsonObject
        {
            ["message"] = FailureText.WithReason(receipt.Result),
            ["code"] = receipt.Status == ExecutionStatus.Revert ? RpcException.Reverted : ExecutionError,
        }.AddIf(receipt.Status == ExecutionStatus.Revert, "data", receipt.Output.ToString()))));
    }
}
