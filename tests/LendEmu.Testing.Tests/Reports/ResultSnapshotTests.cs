using System.Text;

namespace LendEmu.Testing.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public sealed class ResultSnapshotTests : IDisposable
{
    private const string Lending = """
        protocol: compound
        assets: { USDC: { decimals: 6 } }
        accounts: { bob: [100 USDC] }
        steps:
          - supply: { by: bob, amount: 40 USDC }
          - wait: 1 day
        """;

    private readonly TempFolder _folder = new();

    private string Snapshot => _folder.PathOf("results.json");

    public void Dispose() => _folder.Dispose();

    [Test]
    public async Task Drift_is_shown_once_at_the_step_where_it_starts()
    {
        ResultSnapshot.Record(Snapshot, [await RunAsync("a.yaml", Lending)]);

        Assert.That(ResultSnapshot.Check(Snapshot, [await RunAsync("a.yaml", Lending)]), Is.Empty);
        Assert.That(await DriftAsync("a.yaml", Lending.Replace("100 USDC", "100.5 USDC")), Is.EqualTo("""
            a.yaml on compound:
              step 1, bob supplies 40 USDC
                bob wallet USDC: 60 -> 60.5 (+0.5)
            """));
        Assert.That(await DriftAsync("a.yaml", Lending.Replace("\n  - wait: 1 day", "")), Does.EndWith("step 2 was 'wait 1 day', and is now gone"));
        Assert.That(await DriftAsync("b.yaml", Lending), Does.EndWith("it is not in the snapshot"));
    }

    [Test]
    public async Task Recording_a_part_keeps_the_rest_and_drops_deleted_scenarios()
    {
        ScenarioResult[] runs = [await RunAsync("a.yaml", Lending), await RunAsync("b.yaml", Lending), await RunAsync("more/c.yaml", Lending)];
        ResultSnapshot.Record(Snapshot, runs[..2]);
        File.Delete(_folder.PathOf("b.yaml"));
        ResultSnapshot.Record(Snapshot, runs[2..]);

        Assert.That(ResultSnapshot.Check(Snapshot, runs).Keys, Is.EqualTo([runs[1]]));
    }

    [Test]
    public async Task A_snapshot_of_format_1_opens_however_it_was_saved()
    {
        File.WriteAllText(Snapshot, File.ReadAllText(Repository.PathOf("tests/LendEmu.Testing.Tests/formats/snapshot-1.json")).ReplaceLineEndings("\r\n"), Encoding.Unicode);

        // The sample's gas is 1, so that it drifts whatever the contracts come to cost.
        Assert.That(await DriftAsync("a.yaml", Lending), Does.Match(@"^a.yaml on compound:\n  step 1, bob supplies 40 USDC\n    gas: 1 -> \d+ \(\+\d+\)\z"));
    }

    [TestCase("""{"name":"mine"}""", "not a snapshot")]
    [TestCase("{\n<<<<<<< HEAD", "results.json:2: this is not a snapshot")]
    [TestCase("""{"format":"lendemu-snapshot","version":2}""", "format version 2")]
    public void Another_file_is_refused_and_left_alone(string content, string message)
    {
        File.WriteAllText(Snapshot, content);

        Assert.That(() => ResultSnapshot.Record(Snapshot, []), Throws.TypeOf<InputException>().With.Message.Contains(message));
        Assert.That(File.ReadAllText(Snapshot), Is.EqualTo(content));
    }

    private Task<ScenarioResult> RunAsync(string name, string yaml) => Scenario.Load(_folder.Write(name, yaml)).RunAsync();

    private async Task<string> DriftAsync(string name, string yaml) => ResultSnapshot.Check(Snapshot, [await RunAsync(name, yaml)]).Values.Single();
}
