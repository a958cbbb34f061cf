using System.Text.Json.Nodes;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A JSON Schema of scenario files, made from the reader's own tables. It knows the keys; values are the reader's to check.</summary>
internal static class ScenarioSchema
{
    public static string ToJson()
    {
        string[] protocols = [.. ProtocolRegistry.All.Select(protocol => protocol.Name)];
        JsonObject root = Map(Scenario.Keys);
        JsonNode sections = root["properties"]!;
        sections["protocol"] = new JsonObject { ["enum"] = new JsonArray([.. protocols.Select(name => JsonValue.Create(name))]) };
        sections["fork"] = Map(ForkSection.Keys);
        sections["assets"] = new JsonObject { ["type"] = "object", ["additionalProperties"] = Map(ScenarioReader.AssetKeys) };
        sections["options"] = Map(protocols);
        sections["steps"] = new JsonObject { ["type"] = "array", ["maxItems"] = ScenarioReader.MaxSteps, ["items"] = Step() };
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "LendEmu scenario");
        root.Insert(2, "type", "object");
        root["required"] = new JsonArray("steps");
        return root.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }) + "\n";
    }

    /// <summary>An argument may also stand beside the step's kind, so other keys are allowed here.</summary>
    private static JsonObject Step()
    {
        IGrouping<string, StepDefinition>[] kinds = [.. StepCatalog.All.GroupBy(kind => kind.Name)];
        return new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(kinds.Select(versions => KeyValuePair.Create<string, JsonNode?>(versions.Key, versions.Any(kind => kind.Keys is null)
                ? new JsonObject()
                : Map(versions.SelectMany(kind => kind.Keys!.Concat(kind.IsCheck ? [] : StepCatalog.OutcomeKeys)))))),
            ["anyOf"] = new JsonArray([.. kinds.Select(kind => new JsonObject { ["required"] = new JsonArray(kind.Key) })]),
        };
    }

    /// <summary>It names no type, since many maps have a short form, as <c>wait: 30 days</c>.</summary>
    private static JsonObject Map(IEnumerable<string> keys) => new()
    {
        ["properties"] = new JsonObject(keys.Distinct().Select(key => KeyValuePair.Create<string, JsonNode?>(key, new JsonObject()))),
        ["additionalProperties"] = false,
    };
}
