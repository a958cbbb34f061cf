using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that read blocks, transactions and receipts. What does not exist is null.</summary>
internal sealed class BlockMethods(DevNode node)
{
    public void AddTo(MethodTable methods)
    {
        methods.Add("eth_blockNumber", _ => Quantity(node.Chain.BlockNumber));
        foreach (string key in (string[])["Hash", "Number"])
        {
            methods.Add($"eth_getBlockBy{key}", OnBlock((block, arguments) => ResultJson.Of(block, arguments.GetOr(1, AsBoolean, false))));
            methods.Add($"eth_getHeaderBy{key}", OnBlock((block, _) => ResultJson.HeaderOf(block)));
            methods.Add($"eth_getBlockTransactionCountBy{key}", OnBlock((block, _) => Quantity(block.Upstream?.TransactionHashes.Count ?? block.Receipts.Count)));
            methods.Add($"eth_getTransactionByBlock{key}AndIndex", OnBlock((block, arguments) => ReceiptAt(block, arguments) is { } receipt ? ResultJson.TransactionOf(receipt, block) : null));
            methods.Add($"eth_getRawTransactionByBlock{key}AndIndex", OnBlock((block, arguments) => Raw(ReceiptAt(block, arguments)?.Transaction)));
            methods.Add($"eth_getUncleCountByBlock{key}", OnBlock((block, _) => Quantity(block.Upstream?.Header.Optional("uncles")?.Items().Count() ?? 0)));
            methods.Add($"eth_getUncleByBlock{key}AndIndex", _ => null);
        }

        methods.Add("eth_getBlockReceipts", OnBlock((block, _) => Array(block.Receipts, receipt => ResultJson.Of(receipt, block))));
        methods.Add("debug_getRawReceipts", OnBlock((block, _) => Array(block.Receipts, receipt => Hex.Encode(ReceiptDigests.Encode(receipt)))));
        methods.Add("eth_getTransactionByHash", arguments => TransactionOf(arguments.Get(0, AsBytes32)));
        methods.Add("eth_getTransactionBySenderAndNonce", arguments => BySender(arguments.Get(0, AsAddress), arguments.Get(1, AsUInt64)) is { } hash ? TransactionOf(hash) : null);
        methods.Add("eth_getTransactionReceipt", arguments => ReceiptOf(node, arguments.Get(0, AsBytes32)));
        methods.Add("eth_getRawTransactionByHash debug_getRawTransaction", arguments =>
            arguments.Get(0, AsBytes32) is var hash ? Raw(Pooled(node, hash)?.Transaction ?? node.Chain.GetReceipt(hash)?.Transaction) : null);
    }

    /// <summary>The pool is asked first, since on a fork an unknown hash costs a round trip.</summary>
    public static JsonObject? ReceiptOf(DevNode node, Bytes32 hash) =>
        Pooled(node, hash) is null && node.Chain.GetReceipt(hash) is { } receipt ? ResultJson.Of(receipt, LocalBlockOf(node, receipt)) : null;

    /// <summary>A block by hash, number or tag. The pending one is mined on the side.</summary>
    public static Block? Find(DevNode node, JsonElement json)
    {
        DevChain chain = node.Chain;
        json = json.ValueKind == JsonValueKind.Object ? json.Optional("blockHash") ?? json : json;
        if (json.ValueKind == JsonValueKind.String && AsText(json).Length == 66)
        {
            return chain.GetBlock(AsBytes32(json));
        }

        BlockTag tag = chain.ReadBlockTag(json);
        return tag.IsPending ? node.Read(() => chain.Head.Seal(node.At(tag)).History is var history ? history.BlockAt(history.LastNumber) : null)
            : tag.Number is { } number ? chain.GetBlock(number)
            : chain.LatestBlock;
    }

    // Under the node's lock, a transaction that has left the pool is in the chain.
    private static PooledTransaction? Pooled(DevNode node, Bytes32 hash) => node.Read(() => node.Pool.Find(hash));

    private static Block? LocalBlockOf(DevNode node, Receipt receipt) => receipt.Upstream is null ? node.Chain.GetBlock(receipt.BlockNumber) : null;

    private static JsonNode? Raw(Transaction? transaction) => transaction is null ? null : Hex.Encode(TransactionCodec.Encode(transaction));

    private static Receipt? ReceiptAt(Block block, RpcParams arguments) => block.Receipts.ElementAtOrDefault((int)Math.Min(arguments.Get(1, AsUInt64), int.MaxValue));

    private RpcMethod OnBlock(Func<Block, RpcParams, JsonNode?> write) => arguments => arguments.Get(0, json => Find(node, json)) is { } block ? write(block, arguments) : null;

    private JsonObject? TransactionOf(Bytes32 hash) => Pooled(node, hash) is { } pooled ? ResultJson.Of(pooled.Transaction, hash)
        : node.Chain.GetReceipt(hash) is { } receipt ? ResultJson.TransactionOf(receipt, LocalBlockOf(node, receipt))
        : null;

    private Bytes32? BySender(Address sender, ulong nonce) => node.Read(() => node.Pool.Find(sender, nonce))?.Hash ?? node.Chain.Head.History.Since(_ => false, out _)
        .SelectMany(run => run.First.Receipts).LastOrDefault(receipt => receipt.From == sender && receipt.Transaction.Nonce == nonce)?.TransactionHash;
}
