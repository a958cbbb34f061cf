namespace LendEmu.Solidity.Tests;

[Parallelizable(ParallelScope.All)]
public class CompilerTests
{
    private const string Plain = "contract A { uint256 public value; }";

    [Test]
    public void Follows_every_kind_of_import_and_gives_the_same_bytes_in_any_folder()
    {
        using SolidityProject first = Importing(), second = Importing();
        var settings = new CompilerSettings { Remappings = ["flag/=other/"] };
        string main = second.Folder.PathOf("src/my pool/Pool.sol");
        File.WriteAllText(main, File.ReadAllText(main).ReplaceLineEndings("\r\n"), System.Text.Encoding.Unicode);

        Assert.That(first.Build(settings).Diagnostics.Concat(second.Build(settings).Diagnostics), Is.Empty);
        Assert.That(first.Outputs, Is.EquivalentTo(["Pool.json", "Sums.json"]));
        foreach (string name in first.Outputs.Append("build.lock"))
        {
            Assert.That(File.ReadAllText(second.Folder.PathOf($"out/{name}")), Is.EqualTo(File.ReadAllText(first.Folder.PathOf($"out/{name}"))));
        }

        Artifact pool = ArtifactReader.Read(first.Folder.PathOf("out/Pool.json"));
        Assert.That(pool.Links.Keys, Is.EqualTo(["@acme/math/Sums.sol:Sums"]));
        Assert.That(
            WrapperGenerator.Generate([pool], "Test")["Pool.g.cs"],
            Does.Contain("<summary>Adds &lt;all&gt; up.</summary>").And.Contain("<param name=\"start\">The first.</param>").And.Contain("<returns>The sum.</returns>"));

        static SolidityProject Importing()
        {
            var project = new SolidityProject();
            project.Folder.Write("remappings.txt", "# ours\r\nfile/=lib/file\r\n\r\nflag/=nowhere/\r\n");
            project.Write("lib/file/One.sol", "uint256 constant ONE = 1;");
            project.Write("other/Two.sol", "uint256 constant TWO = 2;");
            project.Write("near/Three.sol", "uint256 constant THREE = 3; string constant TEXT = 'import \"no.sol\";';");
            project.Write("node_modules/@acme/math/Four.sol", "uint256 constant FOUR = 4;");
            project.Write("node_modules/@acme/math/Sums.sol", "import './Four.sol'; library Sums { function add(uint256 a) external pure returns (uint256) { return a + FOUR; } }");
            project.Write("src/my pool/Pool.sol", """
                import "file/One.sol"; // import "no.sol";
                import {TWO /* "no.sol"; */} from 'flag/Two.sol';
                import * as Near from "../../near/Three.sol";
                import {Sums} from "@acme/math/Sums.sol";
                contract Pool {
                    /// @notice Adds <all> up.
                    /// @param start The first.
                    /// @return The sum.
                    function total(uint256 start) external pure returns (uint256) { return Sums.add(start + ONE + TWO + Near.THREE); }
                }
                """);
            return project;
        }
    }

    [Test]
    public void Compiles_only_after_a_change_and_a_check_finds_every_difference()
    {
        using var project = new SolidityProject();
        project.Write("src/A.sol", "import '../lib/L.sol'; " + Plain + " contract B is A {}");
        project.Write("lib/L.sol", "");
        Assert.That(project.Build(checkOnly: true).Problems.Single(), Does.Contain("no record"));
        Assert.That((project.Build().Compiled, project.Build().Compiled, project.Build(checkOnly: true).Succeeded), Is.EqualTo((true, false, true)));
        Assert.That(project.Build(new() { OptimizerRuns = 1 }, checkOnly: true).Problems.Single(), Does.Contain("stale"));

        project.Write("lib/L.sol", "// changed");
        File.Delete(project.Folder.PathOf("out/A.json"));
        File.AppendAllText(project.Folder.PathOf("out/B.json"), " ");
        project.Folder.Write("out/Mine.json", "[]");
        Assert.That(string.Join('\n', project.Build(checkOnly: true).Problems), Does.Match("stale.*\n.*A.json is missing.*\n.*B.json was changed.*\n.*Mine.json is left over"));

        project.Write("src/A.sol", Plain);
        Assert.That(project.Build().Removed.Select(Path.GetFileName), Is.EqualTo(["B.json"]));
        Assert.That(project.Outputs, Is.EquivalentTo(["A.json", "Mine.json"]));
    }

    [Test]
    public void An_error_has_its_line_and_column_and_nothing_is_written()
    {
        using var project = new SolidityProject();
        string path = project.Write("src/A.sol", "contract A {\n/* é€ */ uint256 x = missing;\n}");

        Assert.That(project.Build().Diagnostics.Single().ToString(), Is.EqualTo($"{path}(4,22): error SOL7576: Undeclared identifier."));
        Assert.That(project.Folder.PathOf("out"), Does.Not.Exist);

        project.Write("src/A.sol", "import 'pkg/B.sol';");
        Assert.That(project.Build().Diagnostics.Single().ToString(), Does.StartWith($"{path}(3,8): error SOL6275: The import 'pkg/B.sol' was not found"));
    }

    [Test]
    public void Contracts_of_one_name_both_get_artifacts_and_a_foreign_file_is_not_replaced()
    {
        using var project = new SolidityProject();
        project.Write("src/v1/A.sol", Plain);
        string foreign = project.Folder.Write("out/A.json", "mine");
        Assert.That(() => project.Build(), Throws.TypeOf<InputException>().With.Message.Contains("will not replace"));

        project.Write("src/v2/A.sol", "contract A { bool public flag; }");
        Assert.That(WrapperGenerator.Generate([.. project.Build().Artifacts.Select(ArtifactReader.Read)], "Test").Keys, Is.EqualTo(["V1A.g.cs", "V2A.g.cs"]));
        Assert.That(File.ReadAllText(foreign), Is.EqualTo("mine"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_named_compiler_is_run_through_its_command_line()
    {
        using var project = new SolidityProject();
        project.Write("src/A.sol", Plain);
        string solc = project.Folder.Write("my solc", $"#!/bin/sh\ntouch \"$0.ran\"\nnode '{NodePackages.PathOf("solc/solc.js")}' \"$@\" | grep -v '^>>>'\n");
        File.SetUnixFileMode(solc, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        Assert.That(project.Build(new() { Solc = solc }).Artifacts.Select(Path.GetFileName), Is.EqualTo(["A.json"]));
        Assert.That(solc + ".ran", Does.Exist);
    }

    [Test]
    public void A_missing_compiler_is_reported_with_what_to_do()
    {
        using var folder = new TempFolder();

        Assert.That(() => Solc.Find(null, [folder.Root]), Throws.TypeOf<InputException>().With.Message.Contains("npm install --save-dev solc"));
        Assert.That(() => Solc.Find(folder.PathOf("solc"), []), Throws.TypeOf<InputException>().With.Message.Contains("cannot be started"));
    }
}
