using System.Globalization;
using System.Text.Json.Nodes;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Rpc.ResultJson;

namespace LendEmu.Rpc;

/// <summary>The methods that read the chain's identity, state and history.</summary>
internal sealed class ReadMethods(DevChain chain)
{
    public void AddTo(Dictionary<string, RpcMethod> methods)
    {
        methods["web3_clientVersion"] = _ => $"lendemu/{typeof(DevChain).Assembly.GetName().Version?.ToString(3)}";
        methods["net_version"] = _ => chain.ChainId.ToString(CultureInfo.InvariantCulture);
        methods["eth_chainId"] = _ => Quantity(chain.ChainId);
        methods["eth_accounts"] = _ => Array(chain.Accounts, account => account.ToHex());
        methods["eth_blockNumber"] = _ => Quantity(chain.BlockNumber);

        methods["eth_getBalance"] = arguments => Quantity(chain.GetBalance(arguments.Get(0, AsAddress), TagAt(arguments, 1)));
        methods["eth_getTransactionCount"] = arguments => Quantity(chain.GetNonce(arguments.Get(0, AsAddress), TagAt(arguments, 1)));
        methods["eth_getCode"] = arguments => chain.GetCode(arguments.Get(0, AsAddress), TagAt(arguments, 1)).ToString();
        methods["eth_getStorageAt"] = arguments => new Bytes32(chain.GetStorage(arguments.Get(0, AsAddress), arguments.Get(1, AsWord), TagAt(arguments, 2))).ToString();

        methods["eth_getBlockByNumber"] = arguments => BlockAt(arguments) is { } block ? Of(block, arguments.GetOr(1, AsBoolean, false)) : null;
        methods["eth_getBlockByHash"] = arguments => chain.GetBlock(arguments.Get(0, AsBytes32)) is { } block ? Of(block, arguments.GetOr(1, AsBoolean, false)) : null;
        methods["eth_getBlockReceipts"] = arguments => BlockAt(arguments) is { } block ? Array(block.Receipts, receipt => Of(receipt, block)) : null;
        methods["eth_getTransactionByHash"] = arguments => FromReceipt(arguments, TransactionOf);
        methods["eth_getTransactionReceipt"] = arguments => FromReceipt(arguments, Of);
        methods["eth_getLogs"] = arguments => Array(chain.GetLogs(arguments.Get(0, chain.ReadLogFilter)), log => Of(log, chain.GetBlock(log.Receipt.BlockNumber)));
    }

    private BlockTag TagAt(RpcParams arguments, int index) => arguments.GetOr(index, chain.ReadBlockTag, BlockTag.Latest);

    private Block? BlockAt(RpcParams arguments) => TagAt(arguments, 0).Number is { } number ? chain.GetBlock(number) : chain.LatestBlock;

    private JsonObject? FromReceipt(RpcParams arguments, Func<Receipt, Block?, JsonObject> write) =>
        chain.GetReceipt(arguments.Get(0, AsBytes32)) is { } receipt ? write(receipt, chain.GetBlock(receipt.BlockNumber)) : null;
}
