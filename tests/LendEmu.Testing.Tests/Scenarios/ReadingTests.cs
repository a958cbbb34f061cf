using System.Text;
using LendEmu.Protocols;

namespace LendEmu.Testing.Tests;

[Parallelizable(ParallelScope.All)]
public class ReadingTests
{
    [TestCase("1000 USDC", 1_000_000_000)]
    [TestCase("1_000 usdc", 1_000_000_000)]
    [TestCase("1,000.5 USDC", 1_000_500_000)]
    [TestCase("1,000,000 USDC", 1_000_000_000_000)]
    [TestCase("1 000 USDC", 1_000_000_000)]
    [TestCase("1\u202F000\u00A0USDC", 1_000_000_000)]
    [TestCase("1e3 USDC", 1_000_000_000)]
    [TestCase("2.5E-1USDC", 250_000)]
    [TestCase(".000001000 USDC", 1)]
    [TestCase("1.500 USDC", 1_500_000)]
    [TestCase("ALL USDC", 2_000_000_000_000)]
    public async Task An_amount_is_read_as_typed(string amount, long units)
    {
        ScenarioResult result = await Samples.Of($"SUPPLY: {{ Amount: {amount}, BY: Bob }}").RunAsync();

        Assert.That(result.Steps[0].Positions["bob"].Assets[1].Wallet.Units, Is.EqualTo((UInt256)(2_000_000_000_000 - units)));
    }

    [TestCase("supply: { by: bob, amount: 1,500 USDC }", "'1,500' is ambiguous: write 1_500")]
    [TestCase("supply: { by: bob, amount: 1,5 USDC }", "'1,5' is not a number")]
    [TestCase("supply: { by: bob, amount: 1.000,5 USDC }", "'1.000,5' is not a number")]
    [TestCase("supply: { by: bob, amount: 0.0000001 USDC }", "too precise: USDC has 6 decimals")]
    [TestCase("supply: { by: bob, amount: -1 USDC }", "is negative")]
    [TestCase("supply: { by: bob, amount: 1e99 USDC }", "does not fit 256 bits")]
    [TestCase("supply: { by: bob, amount: 5 }", "needs an asset")]
    [TestCase("supply: { by: bob, amount: 5 USCD }", "unknown asset 'USCD'. Did you mean 'USDC'?")]
    [TestCase("supply: { by: bbo, amount: 5 USDC }", "unknown account 'bbo'. Did you mean 'bob'?")]
    [TestCase("supply: { by: bob, ammount: 5 USDC }", "unknown key 'ammount'. Did you mean 'amount'?")]
    [TestCase("supply: { by: bob, BY: alice }", "'BY' is there twice")]
    [TestCase("supply: { by: bob }", "'amount' is missing")]
    [TestCase("suply: { by: bob }", "unknown step 'suply'. Did you mean 'supply'?")]
    [TestCase("borrow: { by: bob, amount: all USDC }", "name an amount")]
    [TestCase("wait: 30", "expected a time")]
    [TestCase("wait: 0.5 blocks", "too precise")]
    [TestCase("wait: 2000 years", "limit of 1000 years")]
    [TestCase("price: { WETH: 2,400 }", "ambiguous")]
    [TestCase("price: { WETH: 1e-20 }", "more than 18 decimal places")]
    [TestCase("govern: { collateralFactor: { WETH: 60 } }", "ambiguous as a ratio")]
    [TestCase("expect: { account: bob }", "nothing to check")]
    [TestCase("expect: { account: bob, debt: > 5 USDC }", "Put a comparison in quotes")]
    [TestCase("call: { contract: cUSDC, function: totalBorows }", "Did you mean 'totalBorrows'?")]
    [TestCase("call: { contract: USDC, function: balanceOf, args: [100,200] }", "ambiguous in a list")]
    [TestCase("send: { by: bob, contract: USDC, function: transfer, args: [alice, -1] }", "out of its range")]
    [TestCase("supply: { by: bob, amount: 5 USDC, emits: Mnit }", "Did you mean 'Mint'?")]
    [TestCase("supply: { by: \"\\e[2Jbob\", amount: 5 USDC }", "'\\u001b[2Jbob'")]
    public void Bad_input_names_file_line_and_cause(string step, string cause) => Assert.That(
        () => Samples.Of("wait: 1 day", step).RunAsync(),
        Throws.InstanceOf<InputException>().With.Message.StartsWith($"test.yaml:{Samples.FirstLine + 1}: ").And.Message.Contains(cause));

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    public void A_file_with_a_mark_and_CRLF_is_the_same_scenario(string encoding)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("a.yaml"), File.ReadAllText(Samples.Liquidation).ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));

        Assert.That(Scenario.Load(folder.PathOf("a.yaml")).ToYaml(), Is.EqualTo(Scenario.Load(Samples.Liquidation).ToYaml()));
    }

    [Test]
    public void Pasted_text_is_read() => Assert.That(
        Scenario.Parse("```yaml\nname:\nsteps:\n\u00A0 - expect: { debt: “> 5 USDC” }\n```\n").Steps.Select(step => (step.Line, step["debt"])),
        Is.EqualTo(new[] { (4, "> 5 USDC") }));

    [Test]
    public void A_tab_is_found() => Assert.That(
        () => Scenario.Parse("name: a\nassets:\n\tA: {}\nsteps: []"), Throws.InstanceOf<InputException>().With.Message.Contains(":3: YAML is indented with spaces"));

    [Test]
    public void Ratios_prices_and_merges_are_read()
    {
        var scenario = Scenario.Parse("""
            assets:
              A: &base { price: $1,234.5, collateralFactor: 75% }
              B: { <<: *base, collateralFactor: 0.6, borrowable: yes }
            steps: []
            """);

        Assert.That(scenario.Assets, Is.EqualTo(new AssetOptions[]
        {
            new("A") { Price = 1234.5m, CollateralFactor = 0.75m },
            new("B") { Price = 1234.5m, CollateralFactor = 0.6m, Borrowable = true },
        }));
    }

    [TestCase("size", "limit of 2,097,152 bytes")]
    [TestCase("nesting", "limit of 32 levels")]
    [TestCase("nested aliases", "limit of 32 levels")]
    [TestCase("aliases", "limit of 1,000 YAML aliases")]
    [TestCase("expansion", "limit of 500,000 values")]
    [TestCase("steps", "limit of 10,000")]
    public void A_limit_is_named(string kind, string limit)
    {
        static string Repeat(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));
        string yaml = kind switch
        {
            "size" => new('#', 3_000_000),
            "nesting" => new('[', 100_000),
            "nested aliases" => "a0: &a0 x\n" + Repeat(50, i => $"a{i + 1}: &a{i + 1} [*a{i}]\n"),
            "aliases" => $"a: &a x\nb: [{Repeat(1001, _ => "*a, ")}]",
            "expansion" => "a0: &a0 x\n" + Repeat(9, i => $"a{i + 1}: &a{i + 1} [{Repeat(9, _ => $"*a{i}, ")}]\n"),
            _ => "steps:\n" + Repeat(10_001, _ => "- wait: 1 day\n"),
        };

        Assert.That(() => Scenario.Parse(yaml), Throws.InstanceOf<InputException>().With.Message.Contains(limit));
    }

    [TestCase("plain")]
    [TestCase("null")]
    [TestCase("a: b, [c] # \"d\" \\ \n\u202E ±")]
    [TestCase(" 1,500 ")]
    public void Text_survives_being_written_and_read(string text)
    {
        Scenario written = Samples.Of().WithSteps(new Step("send", ("by", text), ("args", new object[] { 100, 200 })));

        Step read = Scenario.Parse(written.ToYaml()).Steps.Single();

        Assert.That((read["by"], read["args"]), Is.EqualTo((text, "[100, 200]")));
    }
}
