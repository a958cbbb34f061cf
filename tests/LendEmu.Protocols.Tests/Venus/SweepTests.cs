using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenus;

/// <summary>Every function of each original, with seeded arguments, in a pool that has loans, a shortfall and an E-mode pool.</summary>
public class SweepTests() : CoreFixture(directLiquidation: true)
{
    [Repeat(2)]
    [TestCase("MarketFacet", 40)]
    [TestCase("PolicyFacet", 60)]
    [TestCase("SetterFacet", 60)]
    [TestCase("RewardFacet", 30)]
    [TestCase("FlashLoanFacet", 30)]
    [TestCase("Diamond", 5)]
    [TestCase("Unitroller", 20)]
    [TestCase("VBep20Delegate", 40)]
    [TestCase("Liquidator", 30)]
    [TestCase("VBNBAdmin", 10)]
    [TestCase("ComptrollerLens", 100)]
    [TestCase("VenusLens", 30)]
    [TestCase("SnapshotLens", 60)]
    public void Each_function_answers_as_the_original(string name, int rounds)
    {
        Loan(Xvs, 1_000, 5_000);
        Both.Send(Usdc.Mint(1_000 * E), Bob);
        Both.Send(Pool.EnterMarkets([Dai]), Bob);
        Both.Send(Xvs.Borrow(100 * E), Bob);
        Both.Send(Pool.UpdateDelegate(Admin, true), Bob);
        Both.Send(Pool.CreatePool("Stable"), Admin);
        Both.Send(Pool.AddPoolMarkets([1], [Dai]), Admin);
        Price("XVS", 8);
        Contract contract = name switch
        {
            "VBep20Delegate" => Dai,
            "Unitroller" => new Unitroller(Chain, Pool),
            _ => name == "Diamond" || name.EndsWith("Facet", StringComparison.Ordinal) ? Pool : Deployed.Contracts[name],
        };
        Address[] addresses = name.EndsWith("Lens", StringComparison.Ordinal) ? [Pool, Pool, Alice, Bob, Dai, Xvs] : [Alice, Bob, Dai, Dai, Xvs, Xvs, Address.Zero, Deployed.Contracts["VAIController"]];

        // The getters are of state that nothing can set any more. The setters would cut the pool off from its peers, and have tests of their own.
        string[] skipped =
        [
            "borrowCapGuardian", "mintVAIGuardianPaused", "repayVAIGuardianPaused", "_setAccessControl", "_setPriceOracle", "setPriceOracle",
        ];
        using (Assert.EnterMultipleScope())
        {
            Both.Sweep(contract, VenusOriginals.Of(name), [Admin, Admin, Alice, Bob], addresses, [0, 0, 1, 1, 2, E / 2, E * 6 / 10, E, E * 11 / 10, 100 * E, 10_000 * E, UInt256.MaxValue], rounds, skipped);
        }
    }
}
