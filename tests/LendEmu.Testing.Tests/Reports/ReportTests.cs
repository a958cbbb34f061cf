using System.Text.Json;
using System.Xml.Linq;
using LendEmu.Protocols;

namespace LendEmu.Testing.Tests;

[Parallelizable(ParallelScope.All)]
public class ReportTests
{
    private const string Hostile = "<img src=x onerror=alert(1)>&\"";

    private static readonly string Example = File.ReadAllText(Repository.PathOf("examples/liquidation.yaml"));

    [Test]
    public async Task The_summary_agrees_with_arithmetic_on_the_positions()
    {
        ScenarioResult result = await Scenario.Parse(Example).RunAsync();
        RunSummary summary = await RunSummary.OfAsync(result);
        Asset usdc = result.Context.Protocol.Asset("USDC");

        // She borrowed 20,000, and 5,000 were repaid for her.
        Assert.That(summary.Interest, Is.EqualTo([result.Steps[^1].Positions["alice"][usdc].Debt - usdc.Amount(15_000)]));

        // 10 WETH at a factor of 0.75 carry the debt that she has before the price falls.
        decimal debt = (ulong)result.Steps[5].Positions["alice"][usdc].Debt.Units / 1e6m;
        Assert.That(summary.LiquidationPrices.Single().Dollars, Is.EqualTo(Math.Ceiling(debt / 7.5m * 100) / 100));
        Assert.That(result.Steps[5].Positions["alice"].Health, Is.EqualTo(22_500 / debt).Within(1e-12m));
        Assert.That(result.Steps[5].Positions["bob"].Health, Is.Null);

        // The incentive is 8%, and the reserves take 2.8% of what is seized.
        Assert.That(summary.LiquidatorGain, Is.EqualTo((5_000 * 1.08 * 0.972) - 5_000).Within(1e-6));
    }

    [Test]
    public async Task The_yearly_rate_is_what_a_debt_then_grows_by()
    {
        Scenario scenario = Scenario.Parse(Example);
        ScenarioContext context = (await scenario.WithSteps(scenario.Steps.Take(3)).RunAsync()).Context;
        MarketState market = await context.Protocol.GetMarketStateAsync(context.Protocol.Asset("USDC"));
        await context.Chain.SkipAsync(TimeSpan.FromDays(365));

        Position alice = await context.Protocol.GetPositionAsync(context.Accounts["alice"]);
        Assert.That(((ulong)alice[market.Asset].Debt.Units / 20_000e6m) - 1, Is.EqualTo(market.BorrowRate).Within(1e-9m).And.Positive);
        Assert.That(market.Price, Is.EqualTo(1));
    }

    [Test]
    public async Task JUnit_counts_failures_and_keeps_names_as_text()
    {
        ScenarioResult passed = await Scenario.Parse(Named("\"]]><a>\\e\\uFFFE\"")).RunAsync();
        ScenarioResult failed = await Scenario.Parse(Example.Replace("liquidatable: true", "liquidatable: false"), "bad.yaml").RunAsync();
        XElement suite = XDocument.Parse(JUnitReport.Create([passed, failed])).Root.Element("testsuite");

        Assert.That(new[] { "name", "tests", "failures", "skipped" }.Select(name => suite.Attribute(name).Value), Is.EqualTo(["compound", "2", "1", "0"]));
        Assert.That(suite.Element("testcase").Attribute("name").Value, Is.EqualTo(@"]]><a>\u001b\ufffe on compound"));
        Assert.That(suite.Descendants("failure").Single().Value, Does.StartWith("bad.yaml:").And.Contain("expected: not liquidatable"));
    }

    [Test]
    public async Task The_page_works_in_a_browser_and_names_stay_text()
    {
        string browser = Chromium.Find();
        using var folder = new TempFolder();
        string yaml = Named($"'{Hostile}'").Replace("alice", $"'{Hostile}'");
        string page = folder.Write("report.html", await HtmlReport.CreateAsync([await Scenario.Parse(yaml).RunAsync()]));

        _ = NodePackages.PathOf("playwright-core");
        var seen = JsonElement.Parse(Command.Run("node", [Repository.PathOf("tests/LendEmu.Testing.Tests/Reports/read-report.mjs"), browser, page]).EnsureSuccess().Output);

        Assert.That(Fact("heading"), Is.EqualTo(Hostile));
        Assert.That(new[] { "requests", "foreignElements", "treeShownAtFirst", "overflowsOnAPhone" }.Select(Fact), Is.EqualTo(["1", "0", "False", "False"]));
        Assert.That(Fact("comparison"), Does.StartWith("compound\t11 passed").And.Contain("$248.80"));
        Assert.That(Fact("tree"), Does.StartWith($"cUSDC.liquidateBorrow(borrower: {Hostile}, repayAmount: 5000000000").And.Contain("\n    emit LiquidateBorrow("));
        Assert.That(
            seen.GetProperty("charts").EnumerateArray().Select(chart => chart.GetString()),
            Is.EqualTo([$"Health: {Hostile}", $"Debt: {Hostile}", "Yearly rates: USDC borrow USDC supply"]));

        string Fact(string name) => seen.GetProperty(name).ToString();
    }

    [Test]
    public async Task The_page_of_a_failed_run_shows_the_revert_and_where_it_came_from()
    {
        string page = await HtmlReport.CreateAsync([await Scenario.Parse(Example.Replace(", reverts: true", "")).RunAsync()]);

        Assert.That(page, Does.Contain("0 passed, 1 failed").And.Match("""<span class="Failed">cUSDC\.borrow\(.*FAILED: BorrowComptrollerRejection""").And.Match(@"\.sol:\d+\)"));
    }

    private static string Named(string name) => Example.Replace("A falling price makes a loan liquidatable", name);
}
