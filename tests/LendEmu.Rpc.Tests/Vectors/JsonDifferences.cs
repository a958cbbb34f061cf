using System.Text.Json.Nodes;

namespace LendEmu.Rpc.Tests;

internal static class JsonDifferences
{
    /// <summary>Where two values differ. A field for which <paramref name="shapeOnly"/> holds need only be there, with the same kind.</summary>
    public static IEnumerable<string> Between(JsonNode expected, JsonNode actual, Func<string, bool> shapeOnly = null, Func<string, bool> optional = null, string path = "") => (expected, actual) switch
    {
        (JsonObject left, JsonObject right) => left.Concat(right).Select(field => field.Key).Distinct().SelectMany(name => left.ContainsKey(name) == right.ContainsKey(name)
            ? Between(left[name], right[name], shapeOnly, optional, $"{path}.{name}")
            : optional?.Invoke($"{path}.{name}") == true ? [] : [$"{path}.{name} is {(left.ContainsKey(name) ? "missing" : "extra")}"]),
        (JsonArray left, JsonArray right) when left.Count == right.Count => left.SelectMany((item, index) => Between(item, right[index], shapeOnly, optional, $"{path}[{index}]")),
        _ when JsonNode.DeepEquals(expected, actual) || (shapeOnly?.Invoke(path) == true && expected?.GetValueKind() == actual?.GetValueKind()) => [],
        _ => [$"{path}: expected {Short(expected)}, got {Short(actual)}"],
    };

    private static string Short(JsonNode json) => (json?.ToJsonString() ?? "null") is var text && text.Length > 140 ? text[..140] : text;
}
