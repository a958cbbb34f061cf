using System.Text.Json.Nodes;

namespace LendEmu.Cli.Tests;

public class StateTestCommandTests
{
    [TestCase("DOTNET_EnableHWIntrinsic", "1", TestName = "All public state tests pass")]
    [TestCase("DOTNET_EnableHWIntrinsic", "0", TestName = "All public state tests pass on the portable code")]
    public void All_pass(string setting, string value)
    {
        CommandResult result = ToolProcess.Run(["statetest", SharedData.Vectors("state_tests"), SharedData.Vectors("state_tests_hash_only")], new() { [setting] = value });
        Assert.That((result.ExitCode, result.Output.Trim()), Is.EqualTo((0, "31657 passed, 0 failed")));
    }

    [Test]
    public void A_wrong_result_fails_and_names_the_account()
    {
        using var folder = new TempFolder();
        JsonNode tests = JsonNode.Parse(File.ReadAllText(Path.Combine(SharedData.Vectors("state_tests"), "cancun/eip1153_tstore/test_basic_tload_works.json")));
        var (address, account) = tests.AsObject().First().Value["pre"].AsObject().First();
        account["balance"] = "0xffffffffffffffffffffffffff";
        CommandResult result = ToolProcess.Run(["statetest", folder.Write("changed.json", tests.ToJsonString())]);

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Output.Trim(), Does.Contain($"{Address.Parse(address)} balance: expected").And.EndWith(", 1 failed"));
    }

    [TestCase("{\n\"a\": ", "bad.json:2: not a state test")]
    [TestCase("{\"a\": {}}", "'pre' is missing")]
    [TestCase("{}", "no test case")]
    public void Another_kind_of_file_is_bad_input(string content, string message)
    {
        using var folder = new TempFolder();
        CommandResult result = ToolProcess.Run(["statetest", folder.Write("bad.json", content)]);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(message));
    }
}
