using System.Text.Json;

namespace LendEmu.Cli.Tests;

public class ReplayCommandTests
{
    private const string Header = """{"tape":1,"chainId":1,"hardfork":"prague","timestamp":100,"gasLimit":30000000,"accounts":[],"balance":"0x0"}""";
    private const string Sender = "0x00000000000000000000000000000000000000aa";
    private const string NoLogs = "0xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
    private const string Transfer = $$$"""{"label":"pay","timestamp":112,"tx":{"from":"{{{Sender}}}","to":"{{{Sender}}}","data":"0x","gas":"0x5208"},"expect":{"status":1,"gasUsed":21000,"logs":"{{{NoLogs}}}"}}""";

    [TestCase("DOTNET_EnableHWIntrinsic", "1")]
    [TestCase("DOTNET_EnableHWIntrinsic", "0")]
    [TestCase("DOTNET_EnableAVX512", "0")]
    public void The_Venus_tape_plays_as_recorded_on_every_pass(string setting, string value)
    {
        CommandResult result = ToolProcess.Run(["replay", SharedData.PathOf("tapes/venus-isolated-pool.jsonl.gz"), "--repeat", "2", "--json"], new() { [setting] = value });
        var passes = result.EnsureSuccess().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))
            .Select(pass => (pass.GetProperty("steps").GetInt32(), pass.GetProperty("mismatches").GetInt32()));
        Assert.That(passes, Is.EqualTo(new[] { (4296 + 3136, 0), (4296 + 3136, 0) }));
    }

    [TestCase("lendemu")]
    [TestCase("Nethereum")]
    public void A_mismatch_fails_with_its_line(string engine)
    {
        using var folder = new TempFolder();
        string tape = folder.Write("tape.jsonl", $"\uFEFF{Header}\r\n\r\n{Transfer}\r\n{Transfer.Replace("21000", "21001", StringComparison.Ordinal)}");
        CommandResult result = ToolProcess.Run(["replay", tape, "--engine", engine]);

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Output, Does.StartWith("2 steps, 1 mismatches, 42,000 gas"));
        Assert.That(result.Error, Does.Contain("tape.jsonl:4: pay: expected success, 21001 gas").And.Contain("got success, 21000 gas"));
    }

    [TestCase("\"tape\":1", "\"tape\":2", "tape.jsonl:1: the tape has format version 2")]
    [TestCase("prague", "prag", "tape.jsonl:1: hardfork: 'prag' is not a hardfork")]
    [TestCase("\"0x5208\"", "\"0xzz\"", "tape.jsonl:2: tx: gas: '0xzz'")]
    [TestCase("112", "99", "tape.jsonl:2: the timestamp 99 is before")]
    [TestCase("\"label\"", "label", "tape.jsonl:2: this line is not JSON")]
    public void A_broken_tape_is_bad_input(string good, string bad, string message)
    {
        using var folder = new TempFolder();
        CommandResult result = ToolProcess.Run(["replay", folder.Write("tape.jsonl", $"{Header}\n{Transfer}".Replace(good, bad, StringComparison.Ordinal))]);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(message));
    }
}
