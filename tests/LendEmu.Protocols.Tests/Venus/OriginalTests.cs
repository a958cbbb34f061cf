using LendEmu.Testing;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests.OnVenus;

[Parallelizable(ParallelScope.All)]
public class OriginalTests
{
    // Nothing in the document names these, and no call can reach or set them.
    private static readonly string[] LeftOut =
    [
        "function borrowCapGuardian() view returns (address)", "function mintVAIGuardianPaused() view returns (bool)", "function repayVAIGuardianPaused() view returns (bool)",
        "error InvalidWeightingStrategy(uint8)", "error AccrueInterestFailed(uint256)",
    ];

    private static IEnumerable<string> Contracts => VenusOriginals.All.Select(pair => pair.Ours).Append("VBNB").Except(["VBep20Delegator"]);

    // The ABIs of the proxy and the lens list the facets' errors and Failure, which they never raise.
    [TestCaseSource(nameof(Contracts))]
    public void The_ABI_has_all_that_the_original_has(string contract) => Assert.That(
        Originals.MissingFrom(contract.EndsWith("Facet", StringComparison.Ordinal) ? "venus/Comptroller" : $"venus/{contract}", VenusOriginals.Of(contract))
            .Where(member => (member.Split(' ')[0], contract) is ("function", _) or ("event", not "ComptrollerLens") or ("error", not ("Unitroller" or "ComptrollerLens"))).Except(LeftOut),
        Is.Empty);

    [TestCase(false, 2_000)]
    [TestCase(true, 2_000)]
    [TestCase(false, 50_000, Explicit = true, Category = "VenusLongRun")]
    [TestCase(true, 50_000, Explicit = true, Category = "VenusLongRun")]
    public async Task Seeded_steps_give_the_same_as_on_the_original_bytecode(bool directLiquidation, int steps)
    {
        Target ours = new() { Options = $"{{ directLiquidation: {directLiquidation} }}" };

        DiffResult result = await Differential.RunAsync(Scenario.For("venus"), ours, ours with { Artifacts = VenusOriginals.Folder }, new() { Steps = steps });

        Assert.That(result.Passed, result.ToString);
        await TestContext.Out.WriteLineAsync(string.Join('\n', result.Summary.Actions.Select(action => $"{action.Name}: {action.Succeeded} succeeded, {action.Reverted} refused")));
        Assert.That(result.Summary.NeverSucceeded, Is.Empty);
    }

    [Test]
    public async Task The_adapter_attaches_to_the_original_bytecode_through_a_fork_of_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        Scenario empty = Scenario.Load(Repository.PathOf("examples/liquidation.yaml")).WithSteps([new Step("wait", ("for", "1 block"))]);
        ScenarioResult deployed = await empty.RunAsync(new Target { Protocol = Venus.Definition, Chain = new Web3(anvil.Url.ToString()), Artifacts = VenusOriginals.Folder });
        using var cache = new TempFolder();
        await using var chain = await DevChain.ForkAsync(new() { Url = anvil.Url.ToString(), CacheDirectory = cache.Root });
        var venus = await Venus.AttachAsync(chain, deployed.Context.Protocol.Contracts["Comptroller"]);
        var (alice, bob, weth, usdc) = (deployed.Context.Accounts["alice"], deployed.Context.Accounts["bob"], venus.Market("WETH"), venus.Market("USDC"));

        await venus.SupplyAsync(bob, usdc.Amount(50_000));
        await venus.AddCollateralAsync(alice, weth.Amount(10));
        await venus.BorrowAsync(alice, usdc.Amount(20_000));
        await venus.SetPriceAsync(weth, 2_750);
        await venus.Governance.ChangeAsync(Parameter.LiquidationThreshold.To(weth, 0.6m));
        await venus.LiquidateAsync(bob, alice, usdc.Amount(5_000), weth);

        // 5,000 dollars and 10%, at 2,750 dollars each.
        Assert.That((await venus.GetPositionAsync(alice))[weth].Collateral, Is.EqualTo(weth.Amount(8)));
        Assert.That((await ((Connection)chain).GetCodeAsync(deployed.Context.Protocol.Contracts["VTokenLogic"])).Length, Is.GreaterThan(23_000), "only the original is this large");
    }
}
