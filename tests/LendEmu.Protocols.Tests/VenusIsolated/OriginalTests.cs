using LendEmu.Testing;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests.OnVenusIsolated;

[Parallelizable(ParallelScope.All)]
public class OriginalTests
{
    // Each market function accrues first, so these checks could never fail.
    private static readonly string[] FreshnessErrors =
    [
        "AddReservesFactorFreshCheck(uint256)", "BorrowFreshnessCheck()", "LiquidateFreshnessCheck()", "MintFreshnessCheck()", "RedeemFreshnessCheck()",
        "ReduceReservesFreshCheck()", "RepayBorrowFreshnessCheck()", "SetInterestRateModelFreshCheck()", "SetReserveFactorFreshCheck()",
    ];

    private static IEnumerable<string> Contracts => VenusIsolatedOriginals.Pool.Concat(VenusIsolatedOriginals.Models).Select(pair => pair.Ours);

    [TestCaseSource(nameof(Contracts))]
    public void The_ABI_has_all_that_the_original_has(string contract) => Assert.That(
        Originals.MissingFrom($"venus-isolated/{contract}", VenusIsolatedOriginals.Of(contract)).Where(member => !member.StartsWith("constructor", StringComparison.Ordinal)),
        Is.EquivalentTo(contract == "VToken" ? FreshnessErrors.Select(error => $"error {error}") : []));

    [TestCase(false, 2_000)]
    [TestCase(true, 2_000)]
    [TestCase(false, 50_000, Explicit = true, Category = "VenusIsolatedLongRun")]
    [TestCase(true, 50_000, Explicit = true, Category = "VenusIsolatedLongRun")]
    public async Task Seeded_steps_give_the_same_as_on_the_original_bytecode(bool timeBased, int steps)
    {
        Target ours = new() { Options = $"{{ timeBased: {timeBased} }}" };

        DiffResult result = await Differential.RunAsync(Scenario.For("venus-isolated"), ours, ours with { Artifacts = VenusIsolatedOriginals.Folder }, new() { Steps = steps });

        Assert.That(result.Passed, result.ToString);
        await TestContext.Out.WriteLineAsync(string.Join('\n', result.Summary.Actions.Select(action => $"{action.Name}: {action.Succeeded} succeeded, {action.Reverted} refused")));
        Assert.That(result.Summary.NeverSucceeded, Is.Empty);
    }

    [Test]
    public async Task The_adapter_attaches_to_the_original_bytecode_through_a_fork_of_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        Scenario empty = Scenario.Load(Repository.PathOf("examples/liquidation.yaml")).WithSteps([new Step("wait", ("for", "1 block"))]);
        ScenarioResult deployed = await empty.RunAsync(new Target { Protocol = VenusIsolated.Definition, Chain = new Web3(anvil.Url.ToString()), Artifacts = VenusIsolatedOriginals.Folder });
        using var cache = new TempFolder();
        await using var chain = await DevChain.ForkAsync(new() { Url = anvil.Url.ToString(), CacheDirectory = cache.Root });
        var venus = await VenusIsolated.AttachAsync(chain, deployed.Context.Protocol.Contracts["Comptroller"]);
        var (alice, bob, weth, usdc) = (deployed.Context.Accounts["alice"], deployed.Context.Accounts["bob"], venus.Market("WETH"), venus.Market("USDC"));

        await venus.SupplyAsync(bob, usdc.Amount(50_000));
        await venus.AddCollateralAsync(alice, weth.Amount(10));
        await venus.BorrowAsync(alice, usdc.Amount(20_000));
        await venus.SetPriceAsync(weth, 2_750);
        await venus.Governance.ChangeAsync(Parameter.LiquidationThreshold.To(weth, 0.6m));
        await venus.LiquidateAsync(bob, alice, usdc.Amount(5_000), weth);

        // 5,000 dollars and 10%, at 2,750 dollars each.
        Assert.That((await venus.GetPositionAsync(alice))[weth].Collateral, Is.EqualTo(weth.Amount(8)));
        Assert.That((await ((Connection)chain).GetCodeAsync(deployed.Context.Protocol.Contracts["ComptrollerLogic"])).Length, Is.GreaterThan(23_000), "only the original is this large");
    }
}
