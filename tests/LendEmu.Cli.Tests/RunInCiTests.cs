using System.Text.Json;
using System.Xml.Linq;

namespace LendEmu.Cli.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public sealed class RunInCiTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Scenarios => _folder.PathOf("scenarios");

    public void Dispose() => _folder.Dispose();

    [Test]
    public async Task Shards_hold_each_run_once_and_the_order_does_not_depend_on_the_cores()
    {
        string[] names = ["a", "b", "c", "d", "e"];
        Array.ForEach(names, name => Write(name, wallet: 100));

        Assert.That(await NamesAsync("--jobs", "4"), Is.EqualTo(names));
        Assert.That(new[] { await NamesAsync("--shard", "1/2"), await NamesAsync("--shard", "2/2") }, Is.EqualTo(new[] { new[] { "a", "c", "e" }, ["b", "d"] }));
        Assert.That(await NamesAsync("--shard", "8/8"), Is.Empty);
    }

    [Test]
    public async Task A_drift_fails_the_check_and_its_JUnit_case_and_a_failed_run_is_not_recorded()
    {
        string[] run = ["run", Scenarios, "--snapshot", _folder.PathOf("results.json")];
        Write("a", wallet: 100);
        (await Tool.RunAsync(run)).EnsureSuccess();
        (await Tool.RunAsync([.. run, "--check"])).EnsureSuccess();
        string recorded = File.ReadAllText(run[^1]);

        Write("a", wallet: 101);
        CommandResult drifted = await Tool.RunAsync([.. run, "--check", "--junit", _folder.PathOf("out/junit.xml")]);
        Write("a", wallet: 1);
        CommandResult failed = await Tool.RunAsync(run);

        Assert.That((drifted.ExitCode, failed.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(new[] { drifted.Output, XDocument.Load(_folder.PathOf("out/junit.xml")).Descendants("failure").Single().Value }, Has.All.Contains("bob wallet USDC: 60 -> 61 (+1)"));
        Assert.That(File.ReadAllText(run[^1]), Is.EqualTo(recorded));
    }

    [Test]
    public async Task Coverage_shows_the_lines_that_ran_and_the_report_adds_none()
    {
        Write("a", wallet: 100);
        Write("b", wallet: 100);
        (await Tool.RunAsync("run", Scenarios, "--coverage", _folder.PathOf("plain.info"))).EnsureSuccess();
        (await Tool.RunAsync("run", Scenarios, "--coverage", _folder.PathOf("lcov.info"), "--protocol", "compound", "--report", _folder.PathOf("out.html"))).EnsureSuccess();
        string lcov = File.ReadAllText(_folder.PathOf("lcov.info"));

        Assert.That((HitsOf("emit Mint("), HitsOf("emit Borrow(")), Is.EqualTo((2, 0)));
        Assert.That(lcov, Is.EqualTo(File.ReadAllText(_folder.PathOf("plain.info"))));
        Assert.That(File.ReadAllText(_folder.PathOf("out.html")), Does.Contain("cUSDC.mint("));

        int HitsOf(string statement) => (
            from record in lcov.Split("end_of_record").Select(record => record.Trim().Split('\n'))
            where record is [_, var file, ..] && file.StartsWith("SF:contracts/", StringComparison.Ordinal)
            let source = File.ReadAllLines(Repository.PathOf(record[1][3..]))
            from counts in record.Where(line => line.StartsWith("DA:", StringComparison.Ordinal)).Select(line => line[3..].Split(',').Select(int.Parse).ToArray())
            where source[counts[0] - 1].Contains(statement, StringComparison.Ordinal)
            select counts[1]).Single();
    }

    [Test]
    public async Task A_chosen_protocol_gets_its_row_side_by_side() => Assert.That(
        (await Tool.RunAsync("run", Repository.PathOf("examples/liquidation.yaml"), "--protocol", "compound")).Output,
        Does.Match(@"Interest paid +Liquidation price +Liquidator's gain +Gas\n.*\n +compound +11 passed +43\.\d+ USDC +WETH at \$2,672\.\d\d +\$248\.80"));

    [TestCase("--shard 0/8", "the first is 1/8")]
    [TestCase("--shard 9/8", "not a shard")]
    [TestCase("--jobs 0", "1 or more")]
    [TestCase("--check", "--check needs --snapshot")]
    [TestCase("--check --snapshot absent.json", "absent.json")]
    [TestCase("--coverage other.yaml", "a scenario")]
    public async Task A_bad_flag_is_refused_before_anything_runs(string flags, string message)
    {
        Write("a", wallet: 100);
        CommandResult result = await Tool.RunAsync(["run", Scenarios, .. flags.Split(' ')]);

        Assert.That((result.ExitCode, result.Output), Is.EqualTo((2, "")));
        Assert.That(result.Error, Does.Contain(message));
    }

    private void Write(string name, int wallet) => _folder.Write($"scenarios/{name}.yaml", $$"""
        protocol: compound
        assets: { USDC: { decimals: 6 } }
        accounts: { bob: [{{wallet}} USDC] }
        steps:
          - supply: { by: bob, amount: 40 USDC }
        """);

    private async Task<string[]> NamesAsync(params string[] flags) =>
        [.. JsonElement.Parse((await Tool.RunAsync(["run", Scenarios, "--json", .. flags])).EnsureSuccess().Output).GetProperty("runs").EnumerateArray().Select(run => run.GetProperty("name").GetString())];
}
