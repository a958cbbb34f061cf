using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LendEmu.Solidity;

internal sealed record CompiledContract(string SourceName, string Name, JsonElement Output, SyntaxIndex Syntax)
{
    public IEnumerable<(string SourceName, string Name)> Libraries => Output.At("evm", "bytecode", "linkReferences").Properties()
        .SelectMany(file => file.Value.Properties().Select(library => (file.Name, library.Name)));
}

/// <summary>Sources, settings and a compiler: all that decides the artifacts.</summary>
internal sealed class Compilation(SourceGraph sources, CompilerSettings settings, Solc solc)
{
    private static readonly string[] Outputs =
    [
        "abi", "userdoc", "devdoc", "evm.methodIdentifiers",
        "evm.bytecode.object", "evm.bytecode.linkReferences", "evm.bytecode.sourceMap", "evm.deployedBytecode.object", "evm.deployedBytecode.sourceMap",
    ];

    public string Hash => BuildRecord.Digest($"{ArtifactReader.Version} {solc.Version} {Input(sources.Targets)}");

    /// <summary>The contracts of the target files that have an interface, and the libraries that they link to.</summary>
    public (IReadOnlyList<CompiledContract> Contracts, IReadOnlyList<Diagnostic> Diagnostics) Run()
    {
        var selected = new SortedSet<string>(sources.Targets, StringComparer.Ordinal);
        while (true)
        {
            JsonElement output = solc.Compile(Input(selected));
            var syntax = new SyntaxIndex(output.At("sources"), sources.Files);
            CompiledContract[] contracts = [.. output.At("contracts").Properties()
                .SelectMany(file => file.Value.Properties().Select(contract => new CompiledContract(file.Name, contract.Name, contract.Value, syntax)))];
            HashSet<(string SourceName, string Name)> linked = [.. contracts.SelectMany(contract => contract.Libraries)];
            if (linked.All(library => selected.Contains(library.SourceName)))
            {
                return (
                    [.. contracts.Where(contract => linked.Contains((contract.SourceName, contract.Name))
                        || (sources.Targets.Contains(contract.SourceName) && contract.Output.At("abi").Items().Any()))],
                    [.. output.At("errors").Items().Where(IsWorthShowing).Select(ToDiagnostic)]);
            }

            selected.UnionWith(linked.Select(library => library.SourceName));
        }
    }

    private string Input(IEnumerable<string> selected) => new JsonObject
    {
        ["language"] = "Solidity",
        ["sources"] = ObjectOf(sources.Files.Keys, name => new JsonObject { ["content"] = sources.Files[name].Text }),
        ["settings"] = Settings(selected),
    }.ToJsonString();

    private JsonObject Settings(IEnumerable<string> selected)
    {
        var all = new JsonObject
        {
            ["evmVersion"] = settings.EvmVersion.ToLowerInvariant(),
            ["optimizer"] = new JsonObject { ["enabled"] = settings.OptimizerRuns > 0, ["runs"] = settings.OptimizerRuns },
            ["remappings"] = ListOf(sources.Remappings.Select(rule => rule.ToString())),
            ["outputSelection"] = ObjectOf(sources.Files.Keys, name => new JsonObject { [""] = ListOf(["ast"]), ["*"] = ListOf(selected.Contains(name) ? Outputs : []) }),
        };

        // Older compilers refuse keys that they do not know.
        if (Version.Parse(solc.Version) >= new Version(0, 6))
        {
            all["metadata"] = new JsonObject { ["bytecodeHash"] = "none" };
        }

        if (settings.ViaIR)
        {
            all["viaIR"] = true;
        }

        return all;
    }

    private static JsonObject ObjectOf(IEnumerable<string> keys, Func<string, JsonNode?> valueOf) => new(keys.Select(key => KeyValuePair.Create(key, valueOf(key))));

    private static JsonArray ListOf(IEnumerable<string> items) => new([.. items.Select(item => JsonValue.Create(item))]);

    // Nobody can mend a warning in an installed package.
    private bool IsWorthShowing(JsonElement report) => report.At("severity").Text() switch
    {
        "error" => true,
        "warning" => SourceOf(report) is not { } file || sources.Targets.Contains(file.Name) || !file.Path.Contains("node_modules", StringComparison.Ordinal),
        _ => false,
    };

    private SourceFile? SourceOf(JsonElement report) => sources.Files.GetValueOrDefault(report.At("sourceLocation", "file").Text() ?? "");

    private Diagnostic ToDiagnostic(JsonElement report)
    {
        bool isError = report.At("severity").Text() == "error";
        string code = $"SOL{report.At("errorCode").Text() ?? "0000"}", message = report.At("message").Text()?.Trim() ?? "";
        if (SourceOf(report) is not { } file)
        {
            return new(isError, code, message);
        }

        // solc counts bytes, and editors count characters.
        byte[] text = Encoding.UTF8.GetBytes(file.Text);
        int start = Math.Clamp(report.At("sourceLocation", "start").Number() ?? 0, 0, text.Length);
        return Diagnostic.At(file, Encoding.UTF8.GetCharCount(text, 0, start), isError, code, message);
    }
}
