using System.Text.Json;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>A transaction at or below the fork point. All but its hash and its block is fetched when first asked for.</summary>
internal sealed class UpstreamReceipt(Upstream upstream, Bytes32 hash, ulong blockNumber)
{
    public Bytes32 Hash => hash;

    public ulong BlockNumber => blockNumber;

    /// <summary>The receipt as upstream serves it.</summary>
    public JsonElement Json => Read(Key(hash), "the receipt of transaction", "eth_getTransactionReceipt", json => Parse(json));

    /// <summary>The transaction as upstream serves it.</summary>
    public JsonElement TransactionJson => Read(TransactionKey(hash), "transaction", "eth_getTransactionByHash", json => json.Field("hash", AsBytes32));

    public ReceiptFields Fields => field ??= Parse(Json);

    public Transaction Transaction => field ??= upstream.ReadTransaction(TransactionJson);

    /// <summary>Runs the transactions before it in its block.</summary>
    public Inclusion Inclusion => field ??= new BlockReplay(upstream, blockNumber).InclusionOf(Fields.Index);

    public UInt256 GasPrice => Fields.GasPrice ?? Transaction.GasPriceAt(upstream.BlockAt(blockNumber).Context.BaseFee);

    public static string Key(Bytes32 hash) => $"receipt {hash}";

    public static string TransactionKey(Bytes32 hash) => $"transaction {hash}";

    public static ReceiptFields Parse(JsonElement json)
    {
        ulong? status = json.Optional("status", AsUInt64);
        var result = new CallResult(status == 0 ? ExecutionStatus.Failed : ExecutionStatus.Success, default, json.Field("gasUsed", AsInt64), json.OptionalList("logs", ChainJson.ReadLog) ?? []);
        return new(
            json.Field("from", AsAddress),
            json.Optional("to", AsAddress),
            json.Optional("contractAddress", AsAddress),
            (int)Math.Min(json.Field("transactionIndex", AsUInt64), int.MaxValue),
            json.Optional("effectiveGasPrice", AsWord),
            result);
    }

    private JsonElement Read(string key, string what, string method, Action<JsonElement> check) => upstream.Source.Read(key, $"{what} {hash}", client => client.Ask(method, hash.ToString()), json =>
    {
        check(json.ValueKind == JsonValueKind.Null ? throw new UpstreamFailure($"it does not have it, though it is in block {blockNumber}.") : json);
        return json;
    });
}

/// <summary>Receipts from before Byzantium have no status; they count as successes.</summary>
internal sealed record ReceiptFields(Address From, Address? To, Address? ContractAddress, int Index, UInt256? GasPrice, CallResult Result);
