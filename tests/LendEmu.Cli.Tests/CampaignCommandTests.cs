using System.Diagnostics;
using System.Text.Json;

namespace LendEmu.Cli.Tests;

[Parallelizable(ParallelScope.All)]
public class CampaignCommandTests
{
    private static readonly string Liquidation = Repository.PathOf("examples/liquidation.yaml");

    [Test]
    public async Task A_broken_invariant_is_saved_and_run_fails_on_it()
    {
        using var folder = new TempFolder();
        string start = folder.Write("start.yaml", "protocol: compound\ninvariants: [{ expect: { account: bob, liquidatable: false } }]\nsteps: []"), found = folder.PathOf("out/found.yaml");

        CommandResult fuzzed = await Tool.RunAsync("fuzz", start, "--out", found), run = await Tool.RunAsync("run", found);

        Assert.That((fuzzed.ExitCode, run.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(fuzzed.Output, Does.Match(@"(?s)Succeeded +Reverted.*expected not liquidatable, got liquidatable.*Shrunk to \d steps.*lendemu run '"));
        Assert.That(run.Output, Does.Contain("expected: the invariant expect bob: not liquidatable"));
    }

    [Test]
    public async Task A_campaign_too_short_for_every_action_fails()
    {
        CommandResult result = await Tool.RunAsync("fuzz", "--protocol", "compound", "--steps", "3", "--json");

        JsonElement json = JsonElement.Parse(result.Output);
        Assert.That((result.ExitCode, json.GetProperty("campaign").GetProperty("steps").GetInt32()), Is.EqualTo((1, 3)));
        Assert.That(json.GetProperty("failure").GetString(), Does.Contain("liquidate").And.Contain("never succeeded"));
    }

    [Test]
    public async Task A_difference_is_saved_and_diff_shows_it_again()
    {
        using var folder = new TempFolder();
        string[] sides = ["--right", "{ liquidationIncentive: 9% }"];

        CommandResult first = await Tool.RunAsync(["diff", "--protocol", "compound", "--out", folder.PathOf("found.yaml"), .. sides]);
        CommandResult again = await Tool.RunAsync(["diff", folder.PathOf("found.yaml"), "--json", .. sides]);

        Assert.That((first.ExitCode, again.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(first.Output, Does.Contain("differs in").And.Contain("left:  ").And.Contain("right: "));
        Assert.That(JsonElement.Parse(again.Output).GetProperty("difference").GetProperty("step").GetString(), Does.StartWith("liquidate"));
    }

    [Test]
    public async Task A_build_does_not_differ_from_itself() => Assert.That(
        (await Tool.RunAsync("diff", Liquidation, "--right", Repository.PathOf("abi/compound"))).EnsureSuccess().Output,
        Does.Contain("and gas and storage").And.Contain("No difference in 11 steps."));

    [TestCase("fuzz", "Name a protocol")]
    [TestCase("fuzz --protocol compound --steps 0", "at least one step")]
    [TestCase("fuzz --protocol compound --skip borow", "Did you mean 'borrow'?")]
    [TestCase("diff --protocol compound --right geth", "'geth' is no target")]
    [TestCase("diff --protocol compound --right cUSD=0x00", "Did you mean 'cUSDC'?")]
    [TestCase("diff --protocol compound --right cUSDC=none.json", "none.json: no such file")]
    public async Task Bad_input_is_exit_code_2(string arguments, string message)
    {
        CommandResult result = await Tool.RunAsync(arguments.Split(' '));

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(message));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public async Task Ctrl_C_ends_a_campaign_with_its_summary()
    {
        using var folder = new TempFolder();
        using Process tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "fuzz", "--protocol", "compound", "--steps", "9000000", "--cores", "1"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

        // A test runner in the background passes on an ignored SIGINT, and SIGTERM takes the same path.
        string progress = await tool.StandardError.ReadLineAsync();
        Command.Run("sh", ["-c", $"kill -TERM {tool.Id}"]).EnsureSuccess();
        string output = await tool.StandardOutput.ReadToEndAsync();
        await tool.WaitForExitAsync();

        Assert.That(progress, Does.Contain("of 9,000,000 steps"));
        Assert.That(output, Does.Contain("Succeeded").And.Contain("until the campaign was interrupted"));
        Assert.That((tool.ExitCode, Directory.GetFiles(folder.Root).Length), Is.EqualTo((130, 0)));
    }
}
