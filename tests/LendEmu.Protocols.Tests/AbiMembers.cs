using System.Text.Json.Nodes;

namespace LendEmu.Protocols.Tests;

/// <summary>An ABI as comparable lines, such as <c>event Transfer(address indexed,address indexed,uint256)</c>.</summary>
internal static class AbiMembers
{
    public static IEnumerable<string> OfOurs(string protocol, string contract) => In(Repository.PathOf($"abi/{protocol}/{contract}.json"));

    public static IEnumerable<string> In(string path)
    {
        JsonNode file = JsonNode.Parse(File.ReadAllText(path));
        return (file as JsonArray ?? file["abi"].AsArray())
            .Where(member => member["name"] is not null)
            .Select(member => $"{member["type"]} {member["name"]}({Types(member["inputs"])}) {Types(member["outputs"])}".TrimEnd()
                + ((string)member["stateMutability"] == "payable" ? " payable" : ""));
    }

    private static string Types(JsonNode parameters) => string.Join(',', (parameters?.AsArray() ?? []).Select(parameter =>
        ((string)parameter["type"]).Replace("tuple", $"({Types(parameter["components"])})", StringComparison.Ordinal)
        + ((bool?)parameter["indexed"] == true ? " indexed" : "")));
}
