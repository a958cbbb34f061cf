using System.Text.Json.Nodes;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Rpc.ResultJson;

namespace LendEmu.Rpc;

/// <summary>The methods that run code.</summary>
internal sealed class TransactionMethods(DevChain chain)
{
    public void AddTo(Dictionary<string, RpcMethod> methods)
    {
        methods["eth_call"] = Call;
        methods["eth_estimateGas"] = arguments =>
            Quantity(chain.EstimateGas(arguments.Get(0, RequestJson.ReadTransaction), arguments.GetOr(1, chain.ReadBlockTag, BlockTag.Pending)));
        methods["eth_sendTransaction"] = arguments => chain.Send(WithFees(arguments.Get(0, RequestJson.ReadTransaction))).TransactionHash.ToString();
        methods["eth_sendRawTransaction"] = arguments => chain.SendRaw(arguments.Get(0, AsBytes)).TransactionHash.ToString();
    }

    private JsonNode Call(RpcParams arguments)
    {
        CallResult result = chain.Call(arguments.Get(0, RequestJson.ReadTransaction), arguments.GetOr(1, chain.ReadBlockTag, BlockTag.Latest));
        return result.Succeeded ? result.Output.ToString() : throw RpcException.From(result);
    }

    /// <summary>Over RPC, a sender who names no fee pays the going one, as on any node.</summary>
    private TransactionRequest WithFees(TransactionRequest request) =>
        request is { GasPrice: null, MaxFeePerGas: null, MaxPriorityFeePerGas: null } && FeeMethods.SuggestedTip(chain) is { IsZero: false } tip
            ? request with { MaxPriorityFeePerGas = tip }
            : request;
}
