using System.Text.Json;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc;

/// <summary>Reads the compound arguments of JSON-RPC methods.</summary>
internal static class RequestJson
{
    public static TransactionRequest ReadTransaction(JsonElement json) => new()
    {
        From = json.Optional("from", AsAddress) ?? default,
        To = json.OptionalText("to") is null or "" ? null : json.Field("to", AsAddress),
        Value = json.Optional("value", AsWord) ?? 0,
        Data = (json.Optional("input", AsBytes), json.Optional("data", AsBytes)) switch
        {
            ({ } input, { } data) when input != data => throw new FormatException("Both input and data are set, and they differ."),
            var (input, data) => input ?? data ?? default,
        },
        Gas = json.Optional("gas", AsInt64) ?? json.Optional("gasLimit", AsInt64),
        Nonce = json.Optional("nonce", AsUInt64),
        GasPrice = json.Optional("gasPrice", AsWord),
        MaxFeePerGas = json.Optional("maxFeePerGas", AsWord),
        MaxPriorityFeePerGas = json.Optional("maxPriorityFeePerGas", AsWord),
        AccessList = json.OptionalList("accessList", ChainJson.ReadAccessListEntry),
        BlobHashes = json.OptionalList("blobVersionedHashes", AsBytes32) is [_, ..] hashes ? hashes : null,
        MaxFeePerBlobGas = json.Optional("maxFeePerBlobGas", AsWord) ?? 0,
        Authorizations = json.OptionalList("authorizationList", ChainJson.ReadAuthorization) is [_, ..] authorizations ? authorizations : null,
    };

    /// <summary>A transaction to send or sign. Its sender is the first funded account unless it names one.</summary>
    public static TransactionRequest ReadOwnTransaction(this DevNode node, JsonElement json)
    {
        TransactionRequest request = ReadTransaction(json);
        if (json.Optional("chainId", AsUInt64) is { } chainId && chainId != node.ChainId)
        {
            throw new InvalidTransactionException(Rejection.WrongChain, $"invalid chain id: the transaction is for chain {chainId}, and this is chain {node.ChainId}");
        }

        bool needsOnePrice = json.Optional("type", AsUInt64) < (ulong)TransactionType.DynamicFee && request is { GasPrice: null, MaxFeePerGas: null, MaxPriorityFeePerGas: null };
        return request with
        {
            From = json.Optional("from") is null && node.Chain.Accounts is [var first, ..] ? first : request.From,
            GasPrice = needsOnePrice ? node.NextBaseFee + node.SuggestedTip : request.GasPrice,
        };
    }

    /// <summary>The block that an argument names; the latest if it is left out.</summary>
    public static BlockTag TagAt(this DevNode node, RpcParams arguments, int index) => arguments.GetOr(index, node.Chain.ReadBlockTag, BlockTag.Latest);

    /// <summary>A number, a tag, a hash, or the object of EIP-1898.</summary>
    public static BlockTag ReadBlockTag(this DevChain chain, JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Object)
        {
            json = json.Optional("blockHash") ?? json.Field("blockNumber");
        }

        return (json.ValueKind == JsonValueKind.String ? AsText(json) : null) switch
        {
            "latest" or "safe" or "finalized" => BlockTag.Latest,
            "pending" => BlockTag.Pending,
            "earliest" => 0,
            { Length: 66 } => chain.GetBlock(AsBytes32(json))?.Number ?? throw new RpcException(RpcException.ServerError, $"header for hash {AsBytes32(json)} not found"),
            _ => AsUInt64(json),
        };
    }

    /// <summary>A range that ends at the latest block has no <see cref="LogFilter.ToBlock"/>, so that a filter follows the chain.</summary>
    public static LogFilter ReadLogFilter(this DevChain chain, JsonElement json)
    {
        JsonElement? hash = json.Optional("blockHash");
        if (hash is not null && (json.Optional("fromBlock") ?? json.Optional("toBlock")) is not null)
        {
            throw new FormatException("blockHash cannot be given together with fromBlock or toBlock.");
        }

        return new()
        {
            FromBlock = BlockOf("fromBlock") ?? chain.BlockNumber,
            ToBlock = BlockOf("toBlock"),
            Addresses = json.Optional("address") is { } addresses ? OneOrMany(addresses, AsAddress) : [],
            Topics = json.OptionalList("topics", position => OneOrMany(position, AsBytes32)) ?? [],
        };

        ulong? BlockOf(string name) => (hash ?? json.Optional(name)) is { } tag ? chain.ReadBlockTag(tag).Number : null;
    }

    /// <summary>A null, alone or among others, matches anything.</summary>
    private static List<T> OneOrMany<T>(JsonElement json, Func<JsonElement, T> read)
    {
        JsonElement[] items = json.ValueKind == JsonValueKind.Array ? [.. json.Items()] : [json];
        return items.Any(item => item.ValueKind == JsonValueKind.Null) ? [] : [.. items.Select(read)];
    }
}
