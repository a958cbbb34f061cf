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
    public Task Seeded_steps_give_the_same_as_on_the_original_bytecode(bool directLiquidation, int steps) =>
        OriginalRuns.AssertSameAsync("venus", $"{{ directLiquidation: {directLiquidation} }}", VenusOriginals.Folder, steps);

    [Test]
    public Task The_adapter_attaches_to_the_original_bytecode_through_a_fork_of_anvil() =>
        OriginalRuns.AssertAttachesAsync(Venus.Definition, VenusOriginals.Folder, Venus.AttachAsync, largeContract: "VTokenLogic");
}
