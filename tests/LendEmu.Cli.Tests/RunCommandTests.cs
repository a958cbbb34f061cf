using System.Text.Json;

namespace LendEmu.Cli.Tests;

[Parallelizable(ParallelScope.All)]
public class RunCommandTests
{
    private static readonly string Liquidation = Repository.PathOf("examples/liquidation.yaml");

    [Test]
    public async Task The_table_has_steps_gas_and_positions()
    {
        string table = (await Tool.RunAsync("run", Liquidation)).EnsureSuccess().Output;

        Assert.That(table, Does.Match(@"3 ✓ +alice borrows 20000 USDC +[\d,]+ +alice +20,000 USDC +10 WETH +20,000 USDC"));
        Assert.That(table, Does.Contain("refused: BorrowComptrollerRejection").And.Contain("liquidatable").And.Contain("11 steps: 11 passed"));
    }

    [Test]
    public async Task A_folder_runs_whole_as_json_and_one_failure_fails_it()
    {
        using var folder = new TempFolder();
        folder.Write("a.yaml", File.ReadAllText(Liquidation).Replace("< 10 WETH", "< 7 WETH", StringComparison.Ordinal));
        folder.Write("more/b.YML", File.ReadAllText(Liquidation));

        CommandResult result = await Tool.RunAsync("run", folder.Root, "--protocol", "Compound", "--json");

        JsonElement runs = JsonElement.Parse(result.Output).GetProperty("runs");
        Assert.That((result.ExitCode, runs[0].GetProperty("passed").GetBoolean(), runs[1].GetProperty("passed").GetBoolean()), Is.EqualTo((1, false, true)));
        Assert.That(runs[0].GetProperty("failure").GetString(), Does.Contain("a.yaml:19: ").And.Contain("actual:   collateral 7.75 WETH"));
        Assert.That(runs[1].GetProperty("steps")[2].GetProperty("positions").GetProperty("alice").GetProperty("debt").GetProperty("USDC").GetString(), Is.EqualTo("20000"));
    }

    [Test]
    public async Task Names_stay_text_on_the_terminal()
    {
        using var folder = new TempFolder();
        string file = folder.Write("a.yaml", """
            name: "\e[2J[red]"
            protocol: compound
            accounts: { "[b]\e": [1 DAI] }
            steps: [{ supply: { by: "[b]\e", amount: 1 DAI } }]
            """);

        string table = (await Tool.RunAsync("run", file)).EnsureSuccess().Output;

        Assert.That(table, Does.Contain(@"\u001b[2J[red]").And.Contain(@"[b]\u001b supplies"));
        Assert.That(table.Contains('\e'), Is.False);
    }

    [TestCase("missing.yaml", "compound", "no such file")]
    [TestCase("examples/liquidation.yaml", "compund", "no protocol 'compund'")]
    [TestCase("global.json", "all", "global.json:2: unknown key 'sdk'")]
    public async Task Bad_input_is_exit_code_2(string file, string protocol, string message)
    {
        CommandResult result = await Tool.RunAsync("run", Repository.PathOf(file), "--protocol", protocol);

        Assert.That((result.ExitCode, result.Output), Is.EqualTo((2, "")));
        Assert.That(result.Error, Does.Contain(message));
    }

    [Test]
    public async Task Protocols_are_listed() => Assert.That((await Tool.RunAsync("protocols")).EnsureSuccess().Output, Does.Match("^compound +Compound v2"));
}
