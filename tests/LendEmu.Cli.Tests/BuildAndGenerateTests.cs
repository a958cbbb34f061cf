using System.Text.Json;

namespace LendEmu.Cli.Tests;

public class BuildAndGenerateTests
{
    private static readonly string Linked = Repository.PathOf("tests/LendEmu.Contracts.Tests/contracts/Linked.sol");

    [OneTimeSetUp]
    public void InstallCompiler() => NodePackages.PathOf("solc");

    [Test]
    public async Task Builds_checks_and_generates()
    {
        using var folder = new TempFolder();
        string[] build = ["build", Linked, "--out", folder.PathOf("abi")];

        Assert.That((await Tool.RunAsync([.. build, "--check"])).ExitCode, Is.EqualTo(1));
        JsonElement built = JsonElement.Parse((await Tool.RunAsync([.. build, "--json"])).EnsureSuccess().Output);
        Assert.That((built.GetProperty("compiled").GetBoolean(), built.GetProperty("artifacts").GetArrayLength()), Is.EqualTo((true, 3)));
        Assert.That((await Tool.RunAsync([.. build, "--check"])).EnsureSuccess().Output, Does.Contain("3 artifacts, up to date"));

        CommandResult generated = await Tool.RunAsync("generate", folder.PathOf("abi"), "--out", folder.PathOf("cs"), "--namespace", "My.App", "--json");
        Assert.That(JsonElement.Parse(generated.EnsureSuccess().Output).GetProperty("files").GetArrayLength(), Is.EqualTo(3));
        Assert.That(File.ReadAllText(folder.PathOf("cs/Linked.g.cs")), Does.Contain("namespace My.App;").And.Contain(" EightTimes("));
    }

    [Test]
    public async Task A_compiler_error_is_bad_input_with_its_place()
    {
        using var folder = new TempFolder();
        string source = folder.Write("A.sol", "\ncontract {");

        CommandResult result = await Tool.RunAsync("build", source, "--out", folder.PathOf("abi"), "--json");

        JsonElement error = JsonElement.Parse(result.Output).GetProperty("diagnostics").EnumerateArray().Single();
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That((error.GetProperty("file").GetString(), error.GetProperty("line").GetInt32(), error.GetProperty("column").GetInt32()), Is.EqualTo((source, 2, 10)));
    }

    [TestCase("--remap", "nonsense", "prefix=target")]
    [TestCase("--optimizer-runs", "-1", "0 or more")]
    [TestCase("--evm-version", "future", "EVM version")]
    [TestCase("--root", "no such place", "no such folder")]
    public async Task A_bad_setting_is_bad_input(string flag, string value, string cause)
    {
        using var folder = new TempFolder();

        CommandResult result = await Tool.RunAsync("build", Linked, "--out", folder.Root, flag, value);

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(cause));
    }

    [Test]
    public async Task One_bad_abi_writes_nothing()
    {
        using var folder = new TempFolder();

        CommandResult result = await Tool.RunAsync("generate", folder.Write("A.json", "[]"), folder.Write("B.json", "[\n}"), "--out", folder.PathOf("cs"));

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain("B.json:2: this is not JSON"));
        Assert.That(folder.PathOf("cs"), Does.Not.Exist);
    }
}
