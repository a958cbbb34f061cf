using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>Blocks, transactions, receipts and logs in the shapes of the execution API.</summary>
internal static class ResultJson
{
    private static readonly string NoUncles = new RlpWriter().BeginList().EndList().Hash().ToString();
    private static readonly string EmptyTrie = PatriciaTrie.Root([]).ToString();
    private static readonly string NoRequests = new Bytes(System.Security.Cryptography.SHA256.HashData([])).ToString();

    public static JsonObject Of(Block block, bool fullTransactions)
    {
        if (block.Upstream is { } upstream)
        {
            return upstream.ToJson(fullTransactions);
        }

        ForkRules rules = block.Context.Rules;
        var json = new JsonObject
        {
            ["hash"] = block.Hash.ToString(),
            ["parentHash"] = block.ParentHash.ToString(),
            ["sha3Uncles"] = NoUncles,
            ["miner"] = block.Coinbase.ToHex(),

            // Clients fetch a block for every fee estimate, and the root would hash the whole state each time.
            ["stateRoot"] = Bytes32.Zero.ToString(),
            ["transactionsRoot"] = ReceiptDigests.TransactionsRoot(block.Receipts).ToString(),
            ["receiptsRoot"] = ReceiptDigests.ReceiptsRoot(block.Receipts).ToString(),
            ["logsBloom"] = ReceiptDigests.Bloom(block.Receipts.SelectMany(receipt => receipt.Logs)).ToString(),
            ["difficulty"] = Quantity(rules.Fork < Hardfork.Paris ? block.Context.PrevRandao : 0),
            ["number"] = Quantity(block.Number),
            ["gasLimit"] = Quantity(block.GasLimit),
            ["gasUsed"] = Quantity(block.GasUsed),
            ["timestamp"] = Quantity(block.Timestamp),
            ["extraData"] = "0x",
            ["mixHash"] = new Bytes32(rules.Fork < Hardfork.Paris ? UInt256.Zero : block.Context.PrevRandao).ToString(),
            ["nonce"] = "0x0000000000000000",
            ["size"] = Quantity(block.Transactions.Sum(transaction => TransactionCodec.Encode(transaction).Length)),
            ["totalDifficulty"] = Quantity(0),
            ["uncles"] = new JsonArray(),
            ["transactions"] = Array(block.Receipts, receipt => fullTransactions ? TransactionOf(receipt, block) : receipt.TransactionHash.ToString()),
        };
        return json
            .AddIf(rules.HasBaseFee, "baseFeePerGas", Quantity(block.BaseFee))
            .AddIf(rules.HasWithdrawals, "withdrawalsRoot", EmptyTrie)
            .AddIf(rules.HasWithdrawals, "withdrawals", new JsonArray())
            .AddIf(rules.Blobs is not null, "blobGasUsed", Quantity(block.BlobGasUsed))
            .AddIf(rules.Blobs is not null, "excessBlobGas", Quantity(block.Context.ExcessBlobGas))
            .AddIf(rules.HasBeaconRoots, "parentBeaconBlockRoot", Bytes32.Zero.ToString())
            .AddIf(rules.HasRequests, "requestsHash", NoRequests);
    }

    public static JsonObject HeaderOf(Block block)
    {
        JsonObject json = Of(block, fullTransactions: false);
        foreach (string body in (string[])["transactions", "uncles", "withdrawals"])
        {
            json.Remove(body);
        }

        return json;
    }

    /// <summary>The block is null while transactions are being mined together.</summary>
    public static JsonObject TransactionOf(Receipt receipt, Block? block) => receipt.Upstream is { } upstream
        ? JsonObject.Create(upstream.TransactionJson)!
        : receipt.Transaction.ToJson(receipt.TransactionHash).AddAny("gasPrice", Quantity(receipt.GasPrice)).AddPlace(receipt, block).AddTime(receipt);

    /// <summary>A transaction that is in no block.</summary>
    public static JsonObject Of(Transaction transaction, Bytes32 hash)
    {
        JsonObject json = transaction.ToJson(hash);
        json["blockHash"] = json["blockNumber"] = json["blockTimestamp"] = json["transactionIndex"] = null;
        return json;
    }

    public static JsonObject Of(Receipt receipt, Block? block)
    {
        if (receipt.Upstream is { } upstream)
        {
            return JsonObject.Create(upstream.Json)!;
        }

        (Transaction transaction, OpenBlock before) = receipt.Local;
        var json = new JsonObject
        {
            ["transactionHash"] = receipt.TransactionHash.ToString(),
            ["type"] = Quantity((int)transaction.Type),
            ["from"] = receipt.From.ToHex(),
            ["to"] = receipt.To?.ToHex(),
            ["contractAddress"] = receipt.ContractAddress?.ToHex(),
            ["status"] = Quantity(receipt.Succeeded ? 1 : 0),
            ["gasUsed"] = Quantity(receipt.GasUsed),
            ["cumulativeGasUsed"] = Quantity(before.GasUsed + receipt.GasUsed),
            ["effectiveGasPrice"] = Quantity(receipt.Local.GasPrice),
            ["logs"] = Array(receipt.Logs.Index(), log => Of(new MinedLog(log.Item, receipt, before.LogCount + log.Index), block)),
            ["logsBloom"] = ReceiptDigests.Bloom(receipt.Logs).ToString(),
        };
        return json.AddPlace(receipt, block)
            .AddIf(transaction.Type == TransactionType.Blob, "blobGasUsed", Quantity(transaction.BlobGas))
            .AddIf(transaction.Type == TransactionType.Blob, "blobGasPrice", Quantity(before.Context.BlobBaseFee));
    }

    /// <summary>A log of a chain's own, or upstream's as it was served.</summary>
    public static JsonObject Of(MinedLog mined, BlockRun history) =>
        mined.UpstreamJson is { } upstream ? JsonObject.Create(upstream)! : Of(mined, mined.Receipt.BlockNumber > history.LastNumber ? null : history.BlockAt(mined.Receipt.BlockNumber));

    public static JsonObject Of(MinedLog mined, Block? block) => mined.Log.ToJson()
        .AddAny("transactionHash", mined.Receipt.TransactionHash.ToString())
        .AddAny("logIndex", Quantity(mined.LogIndex))
        .AddAny("removed", false)
        .AddPlace(mined.Receipt, block)
        .AddTime(mined.Receipt);

    private static JsonObject AddTime(this JsonObject json, Receipt receipt) => json.AddAny("blockTimestamp", Quantity(receipt.Local.Before.Context.Timestamp));

    private static JsonObject AddPlace(this JsonObject json, Receipt receipt, Block? block)
    {
        (json["blockHash"], json["blockNumber"], json["transactionIndex"]) = (block?.Hash.ToString(), Quantity(receipt.BlockNumber), Quantity(receipt.Local.Index));
        return json;
    }
}
