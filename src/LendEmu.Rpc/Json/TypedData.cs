using System.Globalization;
using System.Numerics;
using System.Text.Json;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc;

/// <summary>Hashes typed data (EIP-712). Nethereum's reader takes a string that looks like a date for one, and so fails on it.</summary>
internal sealed class TypedData
{
    private const string Domain = "EIP712Domain";

    private static readonly Member[] DomainMembers = [new("name", "string"), new("version", "string"), new("chainId", "uint256"), new("verifyingContract", "address"), new("salt", "bytes32")];

    private readonly Dictionary<string, Member[]> _types = [];
    private readonly Dictionary<string, Bytes32> _typeHashes = [];

    /// <summary>What is signed for the object, or for its text. The domain's type may be left out.</summary>
    public static Bytes32 Hash(JsonElement json)
    {
        try
        {
            json = json.ValueKind == JsonValueKind.String ? JsonElement.Parse(AsText(json)) : json;
        }
        catch (JsonException error)
        {
            throw new FormatException($"The typed data is not JSON: {error.Message}", error);
        }

        var data = new TypedData { _types = { [Domain] = [.. DomainMembers.Where(member => json.Field("domain").Optional(member.Name) is not null)] } };
        foreach (JsonProperty type in json.Field("types").Members())
        {
            data._types[type.Name] = [.. type.Value.Items().Select(member => new Member(member.Field("name", AsText), member.Field("type", AsText)))];
        }

        string primary = json.Field("primaryType", AsText);
        return Keccak.Hash([0x19, 0x01, .. json.Field("domain", value => data.Encode(Domain, value)), .. primary == Domain ? [] : json.Field("message", value => data.Encode(primary, value))]);
    }

    private static byte[] Atom(string type, JsonElement value) => type switch
    {
        "string" => Keccak.Hash(AsText(value)).ToArray(),
        "bytes" => Keccak.Hash(AsBytes(value)).ToArray(),
        "bool" => new Bytes32(AsBoolean(value) ? UInt256.One : UInt256.Zero).ToArray(),
        "address" => new Bytes32(AsAddress(value).ToWord()).ToArray(),
        _ when SizeAfter("bytes", type, 32) is { } size => AsBytes(value) is var bytes && bytes.Length == size ? [.. bytes.Span, .. new byte[32 - size]] : throw DoesNotFit(type),
        _ when SizeAfter("uint", type, 256) is { } bits => AsWord(value) is var word && word.BitLength <= bits ? new Bytes32(word).ToArray() : throw DoesNotFit(type),
        _ when SizeAfter("int", type, 256) is { } bits => Signed(value) is var number && number.GetBitLength() < bits
            ? new Bytes32((UInt256)(number & UInt256.MaxValue)).ToArray()
            : throw DoesNotFit(type),
        _ => throw new FormatException($"There is no type {Printable.Quote(type)}."),
    };

    private static int? SizeAfter(string prefix, string type, int most) =>
        type.StartsWith(prefix, StringComparison.Ordinal) && int.TryParse(type.AsSpan(prefix.Length), NumberStyles.None, null, out int size) && size > 0 && size <= most ? size : null;

    private static BigInteger Signed(JsonElement value) => value.ToString() is ['-', .. var digits] ? -(BigInteger)UInt256.Parse(digits) : AsWord(value);

    private static FormatException DoesNotFit(string type) => new($"The value does not fit {type}.");

    private byte[] Encode(string type, JsonElement value) =>
        type.EndsWith(']') && type.LastIndexOf('[') is > 0 and var bracket ? Keccak.Hash([.. value.Items().SelectMany(item => Encode(type[..bracket], item))]).ToArray()
        : _types.TryGetValue(type, out Member[]? members)
            ? Keccak.Hash([.. TypeHash(type).ToArray(), .. members.SelectMany(member => value.Field(member.Name, field => Encode(member.Type, field)))]).ToArray()
            : Atom(type, value);

    private Bytes32 TypeHash(string primary)
    {
        if (!_typeHashes.TryGetValue(primary, out Bytes32 hash))
        {
            HashSet<string> used = [primary];
            for (var pending = new Stack<string>(used); pending.TryPop(out string? type);)
            {
                _types[type].Select(member => member.Type.Split('[')[0]).Where(name => _types.ContainsKey(name) && used.Add(name)).ToList().ForEach(pending.Push);
            }

            _typeHashes[primary] = hash = Keccak.Hash(string.Concat(used.Where(type => type != primary).Order(StringComparer.Ordinal).Prepend(primary)
                .Select(type => $"{type}({string.Join(',', _types[type].Select(member => $"{member.Type} {member.Name}"))})")));
        }

        return hash;
    }

    private sealed record Member(string Name, string Type);
}
