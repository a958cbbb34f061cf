using System.Text.Json;

namespace LendEmu.Cli.Tests;

public class HistoryReplayCommandTests
{
    private const string CompoundCall = "0x3663776061717e480914551a2aa49610d31dfb4685e2a4dfc64ebfd7236c421c";

    [Test]
    public async Task Processes_share_a_cache_that_then_serves_offline()
    {
        using var folder = new TempFolder();
        await using (var node = await RecordedBlockNode.StartAsync(RecordedBlockNode.FileOf(11_114_732)))
        {
            var runs = await Task.WhenAll(Task.Run(() => Replay("--fork-url", node.Url, "--tx", CompoundCall)), Task.Run(() => Replay("--fork-url", node.Url, "--block", "11114732")));
            Assert.That(runs[0].EnsureSuccess().Output, Does.Contain("under Istanbul").And.Contain($"14: {CompoundCall}: success, 202,784 gas").And.Contain("1 matched, 0 differed"));
            runs[1].EnsureSuccess();
        }

        Assert.That(File.ReadAllLines(Directory.GetFiles(folder.Root).Single()), Is.Unique);
        Assert.That(JsonElement.Parse(Replay("--offline", "--block", "11114732", "--json").EnsureSuccess().Output).GetProperty("matched").GetInt32(), Is.EqualTo(100));

        var otherRules = Replay("--offline", "--tx", CompoundCall, "--hardfork", "petersburg");
        Assert.That(otherRules.ExitCode, Is.EqualTo(1), otherRules.Error);
        Assert.That(otherRules.Output, Does.Contain("gas used: recorded 202784"));

        CommandResult Replay(params string[] flags) => ToolProcess.Run(["replay", "--fork-cache", folder.Root, .. flags]);
    }

    [TestCase("--tx " + CompoundCall, "replay takes either")]
    [TestCase("--offline --tx 0x12", "--tx: ")]
    [TestCase("--offline --block 1 --tx " + CompoundCall, "replay takes either")]
    [TestCase("--offline --block 1 --no-fork-cache", "cannot go with --offline")]
    [TestCase("--offline --block 1 --fork-cache none", "has no cache of block 1")]
    [TestCase("--fork-ulr https://me:SECRET@127.0.0.1/v2/SECRET --block 1", "https://127.0.0.1")]
    [TestCase("https://127.0.0.1/v2/SECRET", "no such file")]
    public async Task Bad_usage_is_named_and_shows_no_key(string flags, string message)
    {
        using var error = new StringWriter();
        Assert.That(await CommandLine.RunAsync(["replay", .. flags.Split(' ')], TextWriter.Null, error), Is.EqualTo(2));
        Assert.That(error.ToString(), Does.Contain(message).And.Not.Contain("SECRET"));
    }
}
