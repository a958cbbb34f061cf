namespace LendEmu.Solidity.Tests;

/// <summary>A scratch project that has npm's solc installed.</summary>
internal sealed class SolidityProject : IDisposable
{
    public const string Preamble = "// SPDX-License-Identifier: MIT\npragma solidity ^0.8.20;\n";

    public SolidityProject()
    {
        Folder.Write("node_modules/solc/package.json", File.ReadAllText(NodePackages.PathOf("solc/package.json")));
        Folder.Write("node_modules/solc/index.js", $"module.exports = require({System.Text.Json.JsonSerializer.Serialize(NodePackages.PathOf("solc"))});");
    }

    public TempFolder Folder { get; } = new();

    public IEnumerable<string> Outputs => Directory.GetFiles(Folder.PathOf("out"), "*.json").Select(Path.GetFileName);

    public string Write(string path, string solidity) => Folder.Write(path, Preamble + solidity);

    public BuildResult Build(CompilerSettings settings = null, bool checkOnly = false) => SolidityBuild.Run([Folder.PathOf("src")], Folder.PathOf("out"), settings ?? new(), checkOnly);

    public void Dispose() => Folder.Dispose();
}
