using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu.Rpc;

/// <summary>Blocks, transactions, receipts and logs in the shapes of the execution API.</summary>
internal static class ResultJson
{
    private static readonly string NoUncles = new RlpWriter().BeginList().EndList().Hash().ToString();
    private static readonly string EmptyTrie = PatriciaTrie.Root([]).ToString();
    private static readonly string NoRequests = new Bytes(System.Security.Cryptography.SHA256.HashData([])).ToString();

    public static JsonNode Quantity(UInt256 number) => number.ToHex();

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

    public static JsonObject Of(Block block, bool fullTransactions)
    {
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

    /// <summary>The block is null while transactions are being mined together.</summary>
    public static JsonObject TransactionOf(Receipt receipt, Block? block)
    {
        Transaction transaction = receipt.Local.Transaction;
        Signature signature = TransactionCodec.SignatureOf(transaction);
        TransactionType type = transaction.Type;
        var json = new JsonObject
        {
            ["hash"] = receipt.TransactionHash.ToString(),
            ["type"] = Quantity((int)type),
            ["from"] = transaction.From.ToHex(),
            ["to"] = transaction.To?.ToHex(),
            ["nonce"] = Quantity(transaction.Nonce),
            ["value"] = Quantity(transaction.Value),
            ["input"] = transaction.Data.ToString(),
            ["gas"] = Quantity(transaction.Gas),
            ["gasPrice"] = Quantity(receipt.Local.GasPrice),
            ["v"] = Quantity(TransactionCodec.VOf(transaction)),
            ["r"] = Quantity(signature.R),
            ["s"] = Quantity(signature.S),
        };
        return json.AddPlace(receipt, block)
            .AddIf(transaction.ChainId is not null, "chainId", Quantity(transaction.ChainId ?? 0))
            .AddIf(type >= TransactionType.AccessList, "yParity", Quantity(signature.YParity))
            .AddIf(type >= TransactionType.AccessList, "accessList", Array(transaction.AccessList, Of))
            .AddIf(type >= TransactionType.DynamicFee, "maxFeePerGas", Quantity(transaction.MaxFeePerGas))
            .AddIf(type >= TransactionType.DynamicFee, "maxPriorityFeePerGas", Quantity(transaction.MaxPriorityFeePerGas))
            .AddIf(type == TransactionType.Blob, "maxFeePerBlobGas", Quantity(transaction.MaxFeePerBlobGas))
            .AddIf(type == TransactionType.Blob, "blobVersionedHashes", Array(transaction.BlobHashes, hash => hash.ToString()))
            .AddIf(type == TransactionType.SetCode, "authorizationList", Array(transaction.Authorizations, Of));
    }

    public static JsonObject Of(Receipt receipt, Block? block)
    {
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

    public static JsonObject Of(MinedLog mined, Block? block) => new JsonObject
    {
        ["address"] = mined.Log.Address.ToHex(),
        ["topics"] = Array(mined.Log.Topics, topic => topic.ToString()),
        ["data"] = mined.Log.Data.ToString(),
        ["transactionHash"] = mined.Receipt.TransactionHash.ToString(),
        ["blockTimestamp"] = Quantity(mined.Receipt.Local.Before.Context.Timestamp),
        ["logIndex"] = Quantity(mined.LogIndex),
        ["removed"] = false,
    }.AddPlace(mined.Receipt, block);

    public static JsonObject Of(AccessListEntry entry) => new() { ["address"] = entry.Address.ToHex(), ["storageKeys"] = Array(entry.StorageKeys, key => key.ToString()) };

    private static JsonObject Of(Authorization authorization) => new()
    {
        ["chainId"] = Quantity(authorization.ChainId),
        ["address"] = authorization.Address.ToHex(),
        ["nonce"] = Quantity(authorization.Nonce),
        ["yParity"] = Quantity(authorization.Signature.YParity),
        ["r"] = Quantity(authorization.Signature.R),
        ["s"] = Quantity(authorization.Signature.S),
    };

    private static JsonObject AddPlace(this JsonObject json, Receipt receipt, Block? block)
    {
        (json["blockHash"], json["blockNumber"], json["transactionIndex"]) = (block?.Hash.ToString(), Quantity(receipt.BlockNumber), Quantity(receipt.Local.Index));
        return json;
    }

    private static JsonObject AddIf(this JsonObject json, bool present, string name, JsonNode value)
    {
        if (present)
        {
            json[name] = value;
        }

        return json;
    }
}
