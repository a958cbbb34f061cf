using System.Text.Json;
using Json.Schema;
using LendEmu.Cli;
using LendEmu.Testing;
using YamlDotNet.Serialization;

namespace LendEmu.Manual.Tests;

[Parallelizable(ParallelScope.All)]
public class InitTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ScenarioSchema.ToJson());

    [Test]
    public async Task It_writes_a_scenario_that_passes_and_keeps_one_that_is_there()
    {
        using var folder = new TempFolder();
        string starter = folder.PathOf("my tests/liquidation.yaml");

        Assert.That((await RunAsync("init", folder.PathOf("my tests")), await RunAsync("run", starter)), Is.EqualTo((0, 0)));
        Assert.That(Directory.GetFiles(folder.PathOf("my tests")).Select(Path.GetFileName), Is.EquivalentTo((string[])["liquidation.yaml", "lendemu.schema.json"]));
        File.WriteAllText(starter, "mine");
        await RunAsync("init", folder.PathOf("my tests"));

        Assert.That(File.ReadAllText(starter), Is.EqualTo("mine"));
        Assert.That(await RunAsync("init", starter), Is.EqualTo(2));
    }

    [Test]
    public async Task Every_example_is_inside_points_to_the_schema_and_fits_it()
    {
        using var folder = new TempFolder();
        await RunAsync("init", folder.Root, "--examples");

        Assert.That(FilesIn(folder.Root), Is.EquivalentTo(FilesIn(Repository.PathOf("examples"))));
        foreach (string path in FilesIn(folder.Root).Select(folder.PathOf))
        {
            Assert.That(Path.GetFullPath(File.ReadLines(path).First().Split("$schema=")[1], Path.GetDirectoryName(path)), Does.Exist);
            Assert.That(Fits(File.ReadAllText(path)), path);
        }

        static IEnumerable<string> FilesIn(string root) => Directory.GetFiles(root, "*.yaml", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(root, path));
    }

    [TestCase("steps: [{ borow: { by: alice } }]")]
    [TestCase("steps: [{ borrow: { by: alice, amuont: 1 USDC } }]")]
    [TestCase("{ protocol: aave, steps: [] }")]
    [TestCase("{ assets: { WETH: { prize: 1 } }, steps: [] }")]
    [TestCase("stpes: []")]
    public void The_schema_refuses_a_slip(string yaml) => Assert.That(Fits(yaml), Is.False);

    private static Task<int> RunAsync(params string[] arguments) => CommandLine.RunAsync(arguments, TextWriter.Null, TextWriter.Null);

    private static bool Fits(string yaml) =>
        Schema.Evaluate(JsonElement.Parse(new SerializerBuilder().JsonCompatible().Build().Serialize(new Deserializer().Deserialize<object>(yaml)))).IsValid;
}
