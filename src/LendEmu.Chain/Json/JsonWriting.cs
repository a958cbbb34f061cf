using System.Text.Json.Nodes;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Writes numbers, transactions and logs as <see cref="ChainJson"/> and every client read them.</summary>
internal static class JsonWriting
{
    public static JsonNode Quantity(UInt256 number) => number.ToHex();

    public static JsonNode Word(UInt256 word) => new Bytes32(word).ToString();

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

    public static JsonObject Map<T>(IEnumerable<T> items, Func<T, string> name, Func<T, JsonNode?> write) =>
        new(items.Select(item => KeyValuePair.Create(name(item), write(item))));

    public static JsonObject AddIf(this JsonObject json, bool present, string name, JsonNode? value)
    {
        if (present)
        {
            json[name] = value;
        }

        return json;
    }

    public static JsonObject AddAny(this JsonObject json, string name, JsonNode? value) => json.AddIf(value is not null, name, value);

    public static JsonObject ToJson(this Transaction transaction, Bytes32 hash)
    {
        Signature signature = TransactionCodec.SignatureOf(transaction);
        TransactionType type = transaction.Type;
        var json = new JsonObject
        {
            ["hash"] = hash.ToString(),
            ["type"] = Quantity((int)type),
            ["from"] = transaction.From.ToHex(),
            ["to"] = transaction.To?.ToHex(),
            ["nonce"] = Quantity(transaction.Nonce),
            ["value"] = Quantity(transaction.Value),
            ["input"] = transaction.Data.ToString(),
            ["gas"] = Quantity(transaction.Gas),
            ["gasPrice"] = Quantity(transaction.MaxFeePerGas),
            ["v"] = Quantity(TransactionCodec.VOf(transaction)),
            ["r"] = Quantity(signature.R),
            ["s"] = Quantity(signature.S),
        };
        return json
            .AddIf(transaction.ChainId is not null, "chainId", Quantity(transaction.ChainId ?? 0))
            .AddIf(type >= TransactionType.AccessList, "yParity", Quantity(signature.YParity))
            .AddIf(type >= TransactionType.AccessList, "accessList", Array(transaction.AccessList, ToJson))
            .AddIf(type >= TransactionType.DynamicFee, "maxFeePerGas", Quantity(transaction.MaxFeePerGas))
            .AddIf(type >= TransactionType.DynamicFee, "maxPriorityFeePerGas", Quantity(transaction.MaxPriorityFeePerGas))
            .AddIf(type == TransactionType.Blob, "maxFeePerBlobGas", Quantity(transaction.MaxFeePerBlobGas))
            .AddIf(type == TransactionType.Blob, "blobVersionedHashes", Array(transaction.BlobHashes, blob => blob.ToString()))
            .AddIf(type == TransactionType.SetCode, "authorizationList", Array(transaction.Authorizations, ToJson));
    }

    public static JsonObject ToJson(this Log log) =>
        new() { ["address"] = log.Address.ToHex(), ["topics"] = Array(log.Topics, topic => topic.ToString()), ["data"] = log.Data.ToString() };

    public static JsonObject ToJson(this AccessListEntry entry) => new() { ["address"] = entry.Address.ToHex(), ["storageKeys"] = Array(entry.StorageKeys, key => key.ToString()) };

    public static JsonObject ToJson(this BlobSchedule blobs) => new() { ["target"] = blobs.Target, ["max"] = blobs.Max, ["baseFeeUpdateFraction"] = blobs.UpdateFraction };

    private static JsonObject ToJson(Authorization authorization) => new()
    {
        ["chainId"] = Quantity(authorization.ChainId),
        ["address"] = authorization.Address.ToHex(),
        ["nonce"] = Quantity(authorization.Nonce),
        ["yParity"] = Quantity(authorization.Signature.YParity),
        ["r"] = Quantity(authorization.Signature.R),
        ["s"] = Quantity(authorization.Signature.S),
    };
}
