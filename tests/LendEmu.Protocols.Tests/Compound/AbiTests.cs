namespace LendEmu.Protocols.Tests.OnCompound;

/// <summary>Our ABIs against those of the contracts on mainnet, some of which are older than the version that we follow.</summary>
public class AbiTests
{
    private const string Failure = "event Failure(uint256,uint256,uint256)";
    private const string OldAccrual = "event AccrueInterest(uint256,uint256,uint256)";
    private const string OldDecimals = "function decimals() uint256";

    [TestCase("CErc20", "CErc20Immutable", Failure, OldAccrual, OldDecimals)]
    [TestCase("CEther", "CEther", Failure, OldAccrual, OldDecimals)]
    [TestCase("CErc20Delegate", "CErc20Delegate", Failure)]
    [TestCase("CErc20Delegator", "CErc20Delegator CErc20Delegate", Failure)]
    [TestCase("CDaiDelegate", "CDaiDelegate", Failure)]
    [TestCase("Unitroller", "Unitroller")]
    [TestCase("Comptroller", "Unitroller Comptroller", "event CompSpeedUpdated(address indexed,uint256)", "function _setCompSpeed(address,uint256)")]
    [TestCase("WhitePaperInterestRateModel", "WhitePaperInterestRateModel", "function getBorrowRate(uint256,uint256,uint256) uint256,uint256")]
    [TestCase("JumpRateModel", "JumpRateModel")]
    [TestCase("JumpRateModelV2", "JumpRateModelV2")]
    [TestCase("Comp", "Comp")]
    [TestCase("GovernorBravo", "GovernorBravoDelegator GovernorBravoDelegate", "function initalProposalId() uint256")]
    [TestCase("Timelock", "Timelock")]
    [TestCase("CompoundLens", "CompoundLens")]
    [TestCase("Maximillion", "Maximillion")]
    [TestCase("Reservoir", "Reservoir")]
    public void Ours_has_all_of_the_original_but_what_2022_dropped(string original, string ours, params string[] dropped)
    {
        IEnumerable<string> expected = AbiMembers.In(SharedData.PathOf($"protocols/compound/abi/{original}.json"));

        Assert.That(expected.Except(ours.Split(' ').SelectMany(Ours)), Is.EquivalentTo(dropped));
    }

    [Test]
    public void The_comptroller_has_what_2022_added() => Assert.That(Ours("Comptroller"), Is.SupersetOf(new[]
    {
        "function _setCompSpeeds(address[],uint256[],uint256[])", "function compSupplySpeeds(address) uint256",
        "function compBorrowSpeeds(address) uint256", "function isDeprecated(address) bool", "function compReceivable(address) uint256",
        "function fixBadAccruals(address[],uint256[])", "function proposal65FixExecuted() bool",
        "event CompSupplySpeedUpdated(address indexed,uint256)", "event CompBorrowSpeedUpdated(address indexed,uint256)",
    }));

    private static IEnumerable<string> Ours(string contract) => AbiMembers.OfOurs("compound", contract);
}
