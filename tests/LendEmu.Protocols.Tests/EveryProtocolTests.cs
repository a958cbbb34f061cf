using System.Text.Json.Nodes;
using LendEmu.NUnit;
using LendEmu.Testing;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests;

/// <summary>What holds for each protocol of the registry, through the common verbs.</summary>
[TestFixtureSource(nameof(Names))]
[Parallelizable(ParallelScope.All)]
public class EveryProtocolTests(string name)
{
    private static readonly Scenario Example = Scenario.Load(Repository.PathOf("examples/liquidation.yaml"));

    private static IEnumerable<string> Names => ProtocolRegistry.All.Select(protocol => protocol.Name);

    private Target Target => new() { Protocol = ProtocolRegistry.Get(name) };

    [Test]
    public async Task The_liquidation_example_passes_and_gives_its_figures()
    {
        ScenarioResult result = await Example.AssertPassesAsync(Target);
        RunSummary summary = await RunSummary.OfAsync(result);

        Assert.That(result.Steps.Where(step => step.Step.Kind != "govern").Select(step => step.Status), Is.All.EqualTo(StepStatus.Passed));
        Assert.That(summary.Interest.Single().Units, Is.InRange(UInt256.One, (UInt256)2_000_000_000));
        Assert.That(summary.LiquidationPrices.Single().Dollars, Is.InRange(2_400, 3_000));
        Assert.That(summary.LiquidatorGain, Is.InRange(0, 1_000));
        Assert.That((result.Steps[5].Positions["alice"].Health > 1, result.Steps[7].Positions["alice"].Health < 1), Is.EqualTo((true, true)));
    }

    [Test]
    public async Task A_loan_is_wound_up_to_the_last_unit()
    {
        Step[] ending =
        [
            new("wait", ("for", "1 day")),
            new("fund", ("account", "alice"), ("amount", "1000 USDC")),
            new("repay", ("by", "alice"), ("amount", "all USDC")),
            new("removeCollateral", ("by", "alice"), ("amount", "all WETH")),
            new("expect", ("account", "alice"), ("debt", 0), ("collateral", 0), ("wallet", "10 WETH ± 0.0001%")),
            new("withdraw", ("by", "bob"), ("amount", "49000 USDC")),
            new("expect", ("account", "bob"), ("supplied", "> 999 USDC")),
        ];

        ScenarioResult result = await Example.WithSteps([.. Example.Steps.Take(3), .. ending]).AssertPassesAsync(Target);

        Assert.That(result.Steps.Select(step => step.Status), Is.All.EqualTo(StepStatus.Passed));
    }

    [Test]
    public async Task It_is_found_again_from_its_manifest_on_a_chain_that_knows_nothing_of_it()
    {
        using var folder = new TempFolder();
        ScenarioContext context = (await Example.WithSteps(Example.Steps.Take(5)).AssertPassesAsync(Target)).Context;
        string path = (await DeploymentManifest.OfAsync(context.Protocol)).Save(DeploymentManifest.PathFor(31337, folder.Root));
        context.Chain.Chain.DumpState(folder.PathOf("state.json"));
        using var other = new DevChain();
        other.LoadState(folder.PathOf("state.json"));

        ILendingProtocol attached = await DeploymentManifest.Load(path).AttachAsync(other);

        Position expected = await context.Protocol.GetPositionAsync(context.Accounts["alice"]), actual = await attached.GetPositionAsync(expected.Account);
        Assert.That(actual.Assets, Is.SupersetOf(expected.Assets.Where(held => held.Asset.Symbol is "WETH" or "USDC")));
        Assert.That(await attached.SupplyAsync(context.Accounts["bob"], attached.Asset("USDC").Amount(1)), Is.Not.Empty);
    }

    [Test]
    public async Task It_deploys_lends_and_liquidates_on_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");

        ScenarioResult result = await Example.WithSteps(Example.Steps.Where(step => step.Kind != "govern")).AssertPassesAsync(Target with { Chain = new Web3(anvil.Url.ToString()) });

        Assert.That(result.Steps.Select(step => step.Status), Is.All.EqualTo(StepStatus.Passed));
    }

    [Test]
    public async Task A_short_campaign_is_clean_and_every_action_succeeds()
    {
        FuzzResult result = await Fuzzer.RunAsync(Scenario.For(name), new() { Steps = 2_000, Cores = 1 });

        Assert.That(result.Passed, result.ToString);
        Assert.That(result.Invariants, Is.Not.Empty);
    }

    [Test]
    public void Its_contracts_are_for_cancun_and_fit_mainnet()
    {
        JsonNode[] artifacts = [.. Directory.GetFiles(Repository.PathOf($"abi/{name}"), "*.json").Select(path => JsonNode.Parse(File.ReadAllText(path)))];

        Assert.That(artifacts.Select(artifact => (string)artifact["compiler"]["evmVersion"]), Is.All.EqualTo("cancun"));
        Assert.That(artifacts.Max(artifact => (int?)artifact["lineMap"]?["runtimeLength"]), Is.InRange(1, 24_576));
    }
}
