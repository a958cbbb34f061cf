using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>An ABI as the compact JSON that a wrapper carries: one entry a line, in ASCII, without what the run time does not read.</summary>
internal static class AbiText
{
    private static readonly JsonSerializerOptions Deep = new() { MaxDepth = 256 };

    public static IEnumerable<string> Entries(ContractAbi abi) =>
        abi.Functions.Prepend<AbiMember>(abi.Constructor).Concat(abi.Events).Concat(abi.Errors).Select(member => Entry(member).ToJsonString(Deep));

    private static JsonObject Entry(AbiMember member)
    {
        string kind = member switch { AbiEvent => "event", AbiError => "error", { Name: "" } => "constructor", _ => "function" };
        var entry = new JsonObject { ["type"] = kind, ["name"] = member.Name, ["inputs"] = Parameters(member.Inputs) };
        if (member is AbiFunction function)
        {
            entry["outputs"] = Parameters(function.Outputs);
            entry["stateMutability"] = function.Mutability;
        }
        else if (member is AbiEvent { IsAnonymous: true })
        {
            entry["anonymous"] = true;
        }

        return entry;
    }

    private static JsonArray Parameters(IEnumerable<AbiParameter> parameters) => new([.. parameters.Select(Parameter)]);

    private static JsonObject Parameter(AbiParameter parameter)
    {
        AbiType core = parameter.Type.Innermost;
        var json = new JsonObject { ["name"] = parameter.Name, ["type"] = parameter.Type.Name };
        if (core.Kind == AbiKind.Tuple)
        {
            json["type"] = "tuple" + parameter.Type.Name[core.Name.Length..];
            json["components"] = Parameters(core.Fields);
        }

        if (parameter.Indexed)
        {
            json["indexed"] = true;
        }

        return json;
    }
}
