using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

[Parallelizable(ParallelScope.All)]
public class OriginalTests
{
    // The document names none of these. The errors cannot be raised, and the controller's getters are left over from XVS rewards for minters.
    private static readonly string[] LeftOut =
    [
        "error ExpTooLarge(int256)", "error LnTooLarge(int256)", "error InvalidFraction(uint256,uint256)", "error AmountOutMismatched()", "error InvalidMinimumAmountToConvert()", "error ReentrancyGuardError()",
        "function isVenusVAIInitialized() view returns (bool)", "function venusVAIMinterIndex(address) view returns (uint256)", "function venusVAIState() view returns (uint224,uint32)",
    ];

    // Ours are views, and the risk fund's ABI is mixed with its proxy's and with what its bases bring.
    private static readonly string[] Apart = ["constructor", "fallback", "receive", "function findTokenConverters"];
    private static readonly string[] NotInRiskFund = ["Unauthorized(", "maxLoopsLimit(", "admin(", "changeAdmin(", "implementation(", "upgradeTo", "AdminChanged(", "Upgraded("];

    private static IEnumerable<string> Contracts => EconomyOriginals.All.Select(pair => pair.Ours).Append("RiskFund");

    [TestCaseSource(nameof(Contracts))]
    public void The_ABI_has_all_that_the_original_has(string contract) => Assert.That(
        Originals.MissingFrom($"venus-economy/{contract}", EconomyOriginals.Of(contract)).Except(LeftOut)
            .Where(member => !Apart.Any(member.StartsWith) && !(contract == "RiskFund" && NotInRiskFund.Any(member.Contains))),
        Is.Empty);

    [TestCase("venus", false, 2_000)]
    [TestCase("venus-isolated", false, 2_000)]
    [TestCase("venus-isolated", true, 2_000)]
    [TestCase("venus", false, 50_000, Explicit = true, Category = "VenusEconomyLongRun")]
    [TestCase("venus-isolated", false, 50_000, Explicit = true, Category = "VenusEconomyLongRun")]
    [TestCase("venus-isolated", true, 50_000, Explicit = true, Category = "VenusEconomyLongRun")]
    public async Task Seeded_steps_give_the_same_as_on_the_original_bytecode(string protocol, bool swaps, int steps)
    {
        Target ours = new() { Options = $"{{ economy: {{ conversionIncentive: 1%, minimumBadDebt: 0.000001, swappingRiskFund: {swaps} }} }}" };

        DiffResult result = await Differential.RunAsync(Scenario.For(protocol), ours, ours with { Artifacts = EconomyOriginals.FolderFor(protocol) }, new() { Steps = steps });

        Assert.That(result.Passed, result.ToString);
        await TestContext.Out.WriteLineAsync(string.Join('\n', result.Summary.Actions.Select(action => $"{action.Name}: {action.Succeeded} succeeded, {action.Reverted} refused")));
        Assert.That(result.Summary.NeverSucceeded.Intersect(["claimYield", "convert", "liquidateVai", "bid", "swapReserves"]), Is.Empty);
    }

    [TestCase("bad-debt-auction")]
    [TestCase("swapping-risk-fund")]
    [TestCase("prime")]
    [TestCase("vai")]
    public async Task The_examples_pass_on_the_original_bytecode(string name)
    {
        ScenarioResult result = await Scenario.Load(Repository.PathOf($"examples/venus-economy/{name}.yaml"))
            .RunAsync(new Target { Artifacts = EconomyOriginals.FolderFor(name is "prime" or "vai" ? "venus" : "venus-isolated") });

        Assert.That(result.Passed, result.Failure);
    }
}
