using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that run code and keep none of its changes.</summary>
internal sealed class CallMethods(DevNode node)
{
    // The list changes the gas that a call sees, and so it may change what the call reads.
    private const int MaxAccessListRounds = 8;

    public void AddTo(MethodTable methods)
    {
        methods.Add("eth_call", Call);
        methods.Add("eth_estimateGas", EstimateGas);
        methods.Add("eth_createAccessList", CreateAccessList);
        methods.Add("eth_simulateV1", arguments => new Simulation(node, arguments.Get(0, json => json), node.TagAt(arguments, 1)).Run());
    }

    private static OpenBlock WithOverrides(OpenBlock block, RpcParams arguments)
    {
        block = arguments.GetOr(2, block.WithState, block);
        return arguments.GetOr(3, block.WithBlock, block);
    }

    private JsonNode Call(RpcParams arguments)
    {
        OpenBlock block = WithOverrides(node.At(node.TagAt(arguments, 1)), arguments);
        CallResult result = block.Try(node.ToCall(arguments.Get(0, RequestJson.ReadTransaction), block), node.Chain.Engine);
        return result.Succeeded ? result.Output.ToString() : throw RpcException.From(result);
    }

    private JsonNode EstimateGas(RpcParams arguments)
    {
        OpenBlock block = WithOverrides(node.ForEstimate(arguments.GetOr(1, node.Chain.ReadBlockTag, BlockTag.Pending)), arguments);
        TransactionRequest request = arguments.Get(0, RequestJson.ReadTransaction);

        // Some clients send a gas of zero to mean none.
        Transaction transaction = node.ToCall(request with { Gas = request.Gas is 0 ? null : request.Gas }, block, node.MaxGas(block));
        try
        {
            return Quantity(GasEstimator.Estimate(transaction, block, node.QuietEngine));
        }
        catch (ExecutionFailedException failed) when (failed.Result.Status == ExecutionStatus.OutOfGas)
        {
            throw new RpcException(RpcException.TransactionRejected, $"Out of gas: gas required exceeds allowance: {transaction.Gas}");
        }
    }

    private JsonObject CreateAccessList(RpcParams arguments)
    {
        OpenBlock block = WithOverrides(node.At(node.TagAt(arguments, 1)), arguments);
        Transaction transaction = node.ToCall(arguments.Get(0, RequestJson.ReadTransaction), block);
        var recorder = new AccessRecorder(transaction.AccessList);
        for (int round = 1; ; round++)
        {
            int known = recorder.Count;
            CallResult result = block.Try(transaction, new NativeEngine(recorder));
            if ((round > 1 && recorder.Count == known) || round == MaxAccessListRounds)
            {
                return new JsonObject { ["accessList"] = Array(transaction.AccessList, entry => entry.ToJson()), ["gasUsed"] = Quantity(result.GasUsed) }
                    .AddIf(!result.Succeeded, "error", FailureText.Of(result.Status));
            }

            transaction = transaction with { AccessList = recorder.ToAccessList(transaction, block.Context.Rules) };
        }
    }
}
