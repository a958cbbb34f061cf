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
    public Task Seeded_steps_give_the_same_as_on_the_original_bytecode(bool timeBased, int steps) =>
        OriginalRuns.AssertSameAsync("venus-isolated", $"{{ timeBased: {timeBased} }}", VenusIsolatedOriginals.Folder, steps);

    [Test]
    public Task The_adapter_attaches_to_the_original_bytecode_through_a_fork_of_anvil() =>
        OriginalRuns.AssertAttachesAsync(VenusIsolated.Definition, VenusIsolatedOriginals.Folder, VenusIsolated.AttachAsync, largeContract: "ComptrollerLogic");
}
