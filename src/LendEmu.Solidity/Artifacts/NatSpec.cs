using System.Text.Json;
using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>The documentation of a contract or of one of its members: solc's <c>userdoc</c> and <c>devdoc</c>.</summary>
internal readonly record struct NatSpec(JsonElement User, JsonElement Developer)
{
    public string? Notice => User.At("notice").Text() ?? User.Text() ?? Developer.At("title").Text();

    public string? Details => Developer.At("details").Text();

    public string? Parameter(string name) => Developer.At("params", name).Text();

    public string? Result(string name, int index) =>
        Developer.At("returns", name.Length == 0 ? $"_{index}" : name).Text() ?? (index == 0 ? Developer.At("return").Text() : null);

    public NatSpec Of(AbiMember member)
    {
        string section = member switch { AbiEvent => "events", AbiError => "errors", _ => "methods" };
        string key = member.Name.Length == 0 ? "constructor" : member.Signature;
        JsonElement developer = First(Developer.At(section, key));
        return new(First(User.At(section, key)), developer.ValueKind == JsonValueKind.Undefined && member is AbiFunction ? Developer.At("stateVariables", member.Name) : developer);
    }

    // An error has a list, with an entry for each place that declares it.
    private static JsonElement First(JsonElement entry) => entry.ValueKind == JsonValueKind.Array ? entry.Items().FirstOrDefault() : entry;
}
