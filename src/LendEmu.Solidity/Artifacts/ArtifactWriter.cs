using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>Turns solc's output for one contract into our artifact.</summary>
internal static class ArtifactWriter
{
    public static string Write(CompiledContract contract, string compilerVersion, CompilerSettings settings)
    {
        JsonElement output = contract.Output, bytecode = output.At("evm", "bytecode");
        return new JsonObject
        {
            ["format"] = ArtifactReader.Format,
            ["version"] = ArtifactReader.Version,
            ["contractName"] = contract.Name,
            ["sourceName"] = contract.SourceName,
            ["compiler"] = new JsonObject
            {
                ["solc"] = compilerVersion,
                ["evmVersion"] = settings.EvmVersion,
                ["optimizerRuns"] = settings.OptimizerRuns,
                ["viaIR"] = settings.ViaIR,
            },
            ["abi"] = new JsonArray([.. output.At("abi").Items().Where(entry => IsCallable(entry, output)).Select(Json.ToNode)]),
            ["bytecode"] = "0x" + bytecode.At("object").Text(),
            ["linkReferences"] = bytecode.At("linkReferences").ToNode(),
            ["lineMap"] = LineMapWriter.Write(contract),
            ["userdoc"] = output.At("userdoc").ToNode(),
            ["devdoc"] = output.At("devdoc").ToNode(),
        }.ToLines();
    }

    private static bool IsCallable(JsonElement entry, JsonElement output) =>
        !ArtifactReader.IsSolidityOnly(entry)
        && (entry.At("type").Text() != "function" || output.At("evm", "methodIdentifiers", AbiJson.ReadEntry(entry)!.Signature).Text() is not null);
}
