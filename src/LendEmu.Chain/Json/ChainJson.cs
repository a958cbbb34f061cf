using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>Reads accounts, transactions, logs and headers in the shapes that nodes and the public tests give them.</summary>
internal static class ChainJson
{
    /// <summary>A map from address to <c>nonce</c>, <c>balance</c>, <c>code</c> and <c>storage</c>, as in a genesis file.</summary>
    public static WorldState ReadAccounts(JsonElement accounts) => ReadAccounts(accounts, WorldState.Empty);

    public static WorldState ReadAccounts(JsonElement accounts, WorldState over) => accounts.Members().Aggregate(over, (state, account) => state.With(
        Address.Parse(account.Name),
        new(account.Value.Optional("nonce", AsUInt64) ?? 0, account.Value.Optional("balance", AsWord) ?? 0, Bytecode.Of(account.Value.Optional("code", AsBytes) ?? default)),
        account.Value.Optional("storage") is { } storage ? ReadSlots(storage) : []));

    public static (UInt256 Slot, UInt256 Value)[] ReadSlots(JsonElement storage) => [.. storage.Members().Select(slot => (UInt256.Parse(slot.Name), AsWord(slot.Value)))];

    public static BlockContext ReadContext(JsonElement header, ForkRules rules, ulong chainId) => new()
    {
        Rules = rules,
        ChainId = chainId,
        Number = header.Field("number", AsUInt64),
        Timestamp = header.Field("timestamp", AsUInt64),
        Coinbase = header.Field("miner", AsAddress),
        GasLimit = header.Field("gasLimit", AsInt64),
        BaseFee = rules.HasBaseFee ? header.Optional("baseFeePerGas", AsWord) ?? 0 : 0,
        PrevRandao = header.Optional(rules.Fork >= Hardfork.Paris ? "mixHash" : "difficulty", AsWord) ?? 0,
        ExcessBlobGas = header.Optional("excessBlobGas", AsUInt64) ?? 0,
    };

    /// <summary>A mined transaction. Its sender is taken as given.</summary>
    public static Transaction ReadTransaction(JsonElement json)
    {
        ulong number = json.Optional("type", AsUInt64) ?? 0;
        TransactionType type = number <= (ulong)TransactionType.SetCode ? (TransactionType)number : throw new FormatException($"Transaction type {number} is unknown.");
        (ulong? chainId, byte yParity) = type == TransactionType.Legacy
            ? TransactionCodec.SplitV(json.Field("v", AsWord))
            : (json.Field("chainId", AsUInt64), ReadParity(json));
        bool hasOnePrice = type < TransactionType.DynamicFee;
        return new()
        {
            Type = type,
            ChainId = chainId,
            From = json.Field("from", AsAddress),
            To = json.Optional("to", AsAddress),
            Nonce = json.Field("nonce", AsUInt64),
            Value = json.Field("value", AsWord),
            Data = json.Field("input", AsBytes),
            Gas = json.Field("gas", AsUInt64),
            MaxFeePerGas = json.Field(hasOnePrice ? "gasPrice" : "maxFeePerGas", AsWord),
            MaxPriorityFeePerGas = json.Field(hasOnePrice ? "gasPrice" : "maxPriorityFeePerGas", AsWord),
            AccessList = json.OptionalList("accessList", ReadAccessListEntry) ?? [],
            MaxFeePerBlobGas = json.Optional("maxFeePerBlobGas", AsWord) ?? 0,
            BlobHashes = json.OptionalList("blobVersionedHashes", AsBytes32) ?? [],
            Authorizations = json.OptionalList("authorizationList", ReadAuthorization) ?? [],
            Signature = new(yParity, json.Field("r", AsWord), json.Field("s", AsWord)),
        };
    }

    public static Log ReadLog(JsonElement json) => new(json.Field("address", AsAddress), [.. json.OptionalList("topics", AsBytes32) ?? []], json.Field("data", AsBytes));

    public static AccessListEntry ReadAccessListEntry(JsonElement json) => new(json.Field("address", AsAddress), json.OptionalList("storageKeys", AsBytes32) ?? []);

    public static Authorization ReadAuthorization(JsonElement json) => new(
        json.Field("chainId", AsWord), json.Field("address", AsAddress), json.Field("nonce", AsUInt64), new(ReadParity(json), json.Field("r", AsWord), json.Field("s", AsWord)));

    private static byte ReadParity(JsonElement json) =>
        (json.Optional("yParity", AsUInt64) ?? json.Field("v", AsUInt64)) is <= byte.MaxValue and var parity ? (byte)parity : throw new FormatException("yParity is over 8 bits.");
}
