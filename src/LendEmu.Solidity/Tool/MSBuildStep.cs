using System.Globalization;

namespace LendEmu.Solidity;

/// <summary>Does the work of the <c>Solidity</c> and <c>Abi</c> items, from the request that the targets write.</summary>
internal static class MSBuildStep
{
    /// <summary>Writes wrappers below the request's folder, and beside it the list of the files that they depend on.</summary>
    public static bool Run(string requestPath, TextWriter log)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(requestPath))!, wrapperFolder = Path.Combine(folder, "wrappers");
        Item[] items = [.. TextFile.Read(requestPath, ArtifactReader.MaxBytes).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Item.Parse)];
        List<string> inputs = [], wrappers = [];
        foreach (IGrouping<string, Item> space in items.GroupBy(item => item.Namespace))
        {
            _ = CSharp.Namespace(space.Key);
            List<string> artifacts = [.. space.Where(item => item.Kind == "Abi" && !ArtifactReader.IsBookkeeping(item.Path)).Select(item => item.Path)];
            foreach ((int index, IGrouping<string, Item> alike) in space.Where(item => item.Kind == "Solidity").GroupBy(item => item.Settings).Index())
            {
                BuildResult result = SolidityBuild.Run(alike.Select(item => item.Path), Path.Combine(folder, "artifacts", space.Key, $"{index}"), alike.First().ParseSettings());
                foreach (Diagnostic diagnostic in result.Diagnostics)
                {
                    log.WriteLine(diagnostic);
                }

                if (result.HasErrors)
                {
                    return false;
                }

                artifacts.AddRange(result.Artifacts);
                inputs.AddRange(result.Inputs);
            }

            wrappers.AddRange(WrapperGenerator.Write(artifacts, space.Key, Path.Combine(wrapperFolder, space.Key)));
        }

        foreach (string leftOver in Directory.CreateDirectory(wrapperFolder).GetFiles("*.cs", SearchOption.AllDirectories).Select(file => file.FullName).Except(wrappers))
        {
            File.Delete(leftOver);
        }

        // The wrappers are listed too, so that one that is deleted is written again.
        TextFile.WriteAtomically(Path.Combine(folder, "inputs.txt"), string.Join('\n', inputs.Concat(wrappers).Distinct()));
        return true;
    }

    /// <summary>The form that MSBuild reports as an error in a file.</summary>
    public static string Format(InputException mistake)
    {
        if (mistake.File is null)
        {
            return $"LendEmu : error LE0001: {mistake.Message}";
        }

        string file = Printable.Escape(mistake.File), cause = mistake.Message[file.Length..].Split(": ", 2)[1];
        return $"{file}({mistake.Line ?? 1},1): error LE0001: {cause}";
    }

    private sealed record Item(string Kind, string Namespace, string Settings, string Path)
    {
        private const int SettingCount = 6;

        public static Item Parse(string line) => line.Split('|', SettingCount + 3) is [string kind, string space, .. string[] settings, string path]
            ? new(kind, space.Trim(), string.Join('|', settings), path)
            : throw new InputException($"{Printable.Quote(line)} is not a request of the LendEmu targets.");

        public CompilerSettings ParseSettings()
        {
            string?[] given = [.. Settings.Split('|', StringSplitOptions.TrimEntries).Select(text => text.Length == 0 ? null : text)];
            return new()
            {
                Root = given[0],
                Remappings = given[1]?.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [],
                EvmVersion = given[2] ?? CompilerSettings.DefaultEvmVersion,
                OptimizerRuns = given[3] is not { } runs ? CompilerSettings.DefaultOptimizerRuns
                    : int.TryParse(runs, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
                    : throw new InputException(Path, null, $"OptimizerRuns must be a whole number, not {Printable.Quote(runs)}."),
                ViaIR = bool.TryParse(given[4] ?? "false", out bool viaIR) ? viaIR : throw new InputException(Path, null, "ViaIR must be true or false."),
                Solc = given[5],
            };
        }
    }
}
