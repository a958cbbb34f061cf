using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LendEmu.Solidity;

/// <summary>Looks into JSON of many shapes, where a missing part is no fault.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = 256 };

    public static JsonElement At(this JsonElement element, params ReadOnlySpan<string> path)
    {
        foreach (string key in path)
        {
            element = element.ValueKind == JsonValueKind.Object && element.TryGetProperty(key, out JsonElement inner) ? inner : default;
        }

        return element;
    }

    public static string? Text(this JsonElement element) => element.ValueKind == JsonValueKind.String ? element.GetString() : null;

    public static int? Number(this JsonElement element) => element.ValueKind == JsonValueKind.Number && element.TryGetInt32(out int number) ? number : null;

    public static IEnumerable<JsonProperty> Properties(this JsonElement element) => element.ValueKind == JsonValueKind.Object ? element.EnumerateObject() : [];

    public static IEnumerable<JsonElement> Items(this JsonElement element) => element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

    public static JsonNode? ToNode(this JsonElement element) => element.ValueKind == JsonValueKind.Undefined ? null : JsonSerializer.SerializeToNode(element, Readable);

    /// <summary>One line for each key, and for each item of a list, so that a change makes a small diff.</summary>
    public static string ToLines(this JsonObject document) =>
        "{\n" + string.Join(",\n", document.Where(pair => pair.Value is not null).Select(pair => $"  \"{pair.Key}\": {Lines(pair.Value!)}")) + "\n}\n";

    private static string Lines(JsonNode value) => value is JsonArray { Count: > 0 } items
        ? $"[\n{string.Join(",\n", items.Select(item => "    " + item!.ToJsonString(Readable)))}\n  ]"
        : value.ToJsonString(Readable);
}
