using System.Text.Json;

namespace LendEmu.Contracts;

/// <summary>Reads the entries of an ABI's JSON, in today's form and in that of old compilers.</summary>
internal static class AbiJson
{
    public static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = 256 };

    /// <summary>Null for an entry that has no name to call: <c>receive</c> and <c>fallback</c>.</summary>
    /// <exception cref="FormatException">The entry is malformed.</exception>
    public static AbiMember? ReadEntry(JsonElement entry)
    {
        RequireObject(entry, "an entry");
        return (Text(entry, "type") ?? "function") switch
        {
            "function" => new AbiFunction(Name(entry), Parameters(entry, "inputs"), Parameters(entry, "outputs"), Mutability(entry)),
            "constructor" => new AbiFunction("", Parameters(entry, "inputs"), [], Mutability(entry)),
            "event" => new AbiEvent(Name(entry), Parameters(entry, "inputs", canIndex: true), Flag(entry, "anonymous")),
            "error" => new AbiError(Name(entry), Parameters(entry, "inputs")),
            "fallback" or "receive" => null,
            string other => throw new FormatException($"{Printable.Quote(other)} is not a kind of ABI entry."),
        };
    }

    private static List<AbiParameter> Parameters(JsonElement owner, string key, bool canIndex = false) =>
        Property(owner, key, "a list", JsonValueKind.Array) is { } list ? [.. list.EnumerateArray().Select(item => Parameter(item, canIndex))] : [];

    private static AbiParameter Parameter(JsonElement item, bool canIndex)
    {
        const string StructPrefix = "struct ";
        RequireObject(item, "a parameter");
        string type = Text(item, "type") ?? throw new FormatException("a parameter has no 'type'.");
        string? structName = Text(item, "internalType") is { } inner && inner.StartsWith(StructPrefix, StringComparison.Ordinal)
            ? inner[StructPrefix.Length..].Split('[')[0]
            : null;
        AbiType? tuple = Parameters(item, "components") is { Count: > 0 } fields ? AbiType.Tuple(fields, structName) : null;
        return new(Text(item, "name")?.Trim() ?? "", AbiType.Parse(type, tuple), canIndex && Flag(item, "indexed"));
    }

    private static string Name(JsonElement entry) =>
        Text(entry, "name")?.Trim() is { Length: > 0 } name ? name : throw new FormatException("it has no 'name'.");

    private static string Mutability(JsonElement entry) => Text(entry, "stateMutability") switch
    {
        null => Flag(entry, "constant") ? "view" : Flag(entry, "payable") ? "payable" : "nonpayable",
        ("pure" or "view" or "payable" or "nonpayable") and string known => known,
        string other => throw new FormatException($"{Printable.Quote(other)} is not a state mutability."),
    };

    private static string? Text(JsonElement owner, string key)
    {
        try
        {
            return Property(owner, key, "text", JsonValueKind.String)?.GetString();
        }
        catch (InvalidOperationException error)
        {
            throw new FormatException($"'{key}' is not valid Unicode.", error);
        }
    }

    private static bool Flag(JsonElement owner, string key) => Property(owner, key, "true or false", JsonValueKind.True, JsonValueKind.False)?.GetBoolean() ?? false;

    private static JsonElement? Property(JsonElement owner, string key, string expected, params ReadOnlySpan<JsonValueKind> kinds) =>
        !owner.TryGetProperty(key, out JsonElement value) || value.ValueKind == JsonValueKind.Null ? null
        : kinds.Contains(value.ValueKind) ? value
        : throw new FormatException($"'{key}' must be {expected}.");

    private static void RequireObject(JsonElement element, string what)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw new FormatException($"{what} must be a JSON object, not {Printable.Quote(element.GetRawText())}.");
        }
    }
}
