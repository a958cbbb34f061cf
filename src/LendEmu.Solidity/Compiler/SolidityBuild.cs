using System.Text.RegularExpressions;

namespace LendEmu.Solidity;

/// <summary>Keeps a folder of artifacts in step with Solidity sources.</summary>
internal static partial class SolidityBuild
{
    /// <param name="paths">Solidity files, and folders of them.</param>
    /// <param name="folder">Where the artifacts go.</param>
    /// <param name="settings">How to compile.</param>
    /// <param name="checkOnly">Reports stale, missing and left-over artifacts, and neither compiles nor writes.</param>
    /// <exception cref="InputException">A file cannot be read or written, or there is no compiler.</exception>
    public static BuildResult Run(IEnumerable<string> paths, string folder, CompilerSettings settings, bool checkOnly = false)
    {
        OutputFolder.Require(folder);
        if (settings.OptimizerRuns < 0)
        {
            throw new InputException($"the optimizer's runs must be 0 or more, not {settings.OptimizerRuns}.");
        }

        var sources = new SourceGraph(Folders.Expand(paths, ".sol"), settings);
        var solc = Solc.Find(settings.Solc, sources.SearchFolders);
        var result = new BuildResult([], sources.Errors, [.. sources.Inputs.Append(solc.Marker).Where(File.Exists)]);
        if (result.HasErrors)
        {
            return result;
        }

        var compilation = new Compilation(sources, settings, solc);
        var last = BuildRecord.Read(folder);
        string hash = compilation.Hash;
        string[] problems = [.. Outdated(folder, last, hash)];
        if (checkOnly || problems.Length == 0)
        {
            IEnumerable<string> leftOver = checkOnly ? Others(folder, last.Digests).Select(path => $"{path} is left over: the last build did not write it.") : [];
            return result with { Artifacts = PathsIn(folder, last.Digests), Problems = [.. problems.Concat(leftOver).Select(problem => Printable.Escape(problem))] };
        }

        (IReadOnlyList<CompiledContract> contracts, IReadOnlyList<Diagnostic> diagnostics) = compilation.Run();
        result = result with { Compiled = true, Diagnostics = diagnostics };
        if (result.HasErrors)
        {
            return result;
        }

        Dictionary<string, string> files = contracts.ToDictionary(contract => FileName(contract, contracts), contract => ArtifactWriter.Write(contract, solc.Version, settings));
        OutputFolder.Write(folder, files, path => last.Digests.ContainsKey(Path.GetFileName(path)) || SourceNameOf(path) is not null);
        string[] removed = [.. Others(folder, files).Where(path => SourceNameOf(path) is { } name && IsSuperseded(name, sources))];
        Array.ForEach(removed, File.Delete);
        var record = new BuildRecord(hash, files.ToDictionary(file => file.Key, file => BuildRecord.Digest(file.Value)));
        TextFile.WriteAtomically(Path.Combine(folder, BuildRecord.FileName), record.ToString());
        return result with { Artifacts = PathsIn(folder, files), Removed = removed };
    }

    private static IEnumerable<string> Outdated(string folder, BuildRecord last, string hash)
    {
        if (last.InputHash != hash)
        {
            yield return $"{folder} is stale: {(last.InputHash.Length == 0 ? "it has no record of a build" : "the sources, the settings or the compiler have changed")}.";
        }

        foreach ((string name, string digest) in last.Digests)
        {
            string path = Path.Combine(folder, name);
            if (OutputFolder.TryRead(path) is not { } text || BuildRecord.Digest(text) != digest)
            {
                yield return $"{path} {(File.Exists(path) ? "was changed after it was built" : "is missing")}.";
            }
        }
    }

    // The artifacts of other sources that were built into the same folder stay.
    private static bool IsSuperseded(string sourceName, SourceGraph sources) => sources.Targets.Contains(sourceName) || !File.Exists(Path.Combine(sources.Root, sourceName));

    private static string[] PathsIn(string folder, IReadOnlyDictionary<string, string> files) => [.. files.Keys.Order(StringComparer.Ordinal).Select(name => Path.Combine(folder, name))];

    private static IEnumerable<string> Others(string folder, IReadOnlyDictionary<string, string> files) =>
        (Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : []).Where(path => !files.ContainsKey(Path.GetFileName(path))).Order(StringComparer.Ordinal);

    /// <summary>Null unless the file is one of our artifacts.</summary>
    private static string? SourceNameOf(string path) => OurArtifact().Match(OutputFolder.TryRead(path) ?? "") is { Success: true } match ? match.Groups[1].Value : null;

    // Names that differ only in case are one file on Windows and macOS.
    private static string FileName(CompiledContract contract, IReadOnlyList<CompiledContract> all) =>
        all.Count(other => other.Name.Equals(contract.Name, StringComparison.OrdinalIgnoreCase)) == 1
            ? $"{contract.Name}.json"
            : $"{contract.Name}.{BuildRecord.Digest($"{contract.SourceName}:{contract.Name}")[..8]}.json";

    [GeneratedRegex($$"""\A\{\s*"format": "{{ArtifactReader.Format}}",[^\[]*?"sourceName": "([^"\0]*)""")]
    private static partial Regex OurArtifact();
}
