using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using Nethereum.ABI.EIP712;

namespace LendEmu.Rpc;

/// <summary>What is signed for a message (EIP-191) or for typed data (EIP-712).</summary>
internal static class MessageHashes
{
    private const string Domain = "EIP712Domain";

    private static readonly (string Name, string Type)[] DomainFields =
        [("name", "string"), ("version", "string"), ("chainId", "uint256"), ("verifyingContract", "address"), ("salt", "bytes32")];

    public static Bytes32 Personal(Bytes message) => Keccak.Hash([.. Encoding.ASCII.GetBytes($"\u0019Ethereum Signed Message:\n{message.Length}"), .. message.Span]);

    /// <summary>Takes the object, or its text. The domain's type may be left out.</summary>
    public static Bytes32 Typed(JsonElement json)
    {
        try
        {
            JsonNode data = JsonNode.Parse(json.ValueKind == JsonValueKind.String ? JsonFields.AsText(json) : json.GetRawText())!;
            JsonNode types = data["types"] ?? throw new FormatException("'types' is missing.");
            types[Domain] ??= JsonWriting.Array(DomainFields.Where(field => data["domain"]?[field.Name] is not null), field => new JsonObject { ["name"] = field.Name, ["type"] = field.Type });
            return Keccak.Hash(Eip712TypedDataEncoder.Current.EncodeTypedData(data.ToJsonString()));
        }
        catch (Exception error) when (error is not FormatException)
        {
            // Nethereum reports malformed data with exceptions of many kinds.
            throw new FormatException($"This is not valid typed data: {error.Message}", error);
        }
    }
}
