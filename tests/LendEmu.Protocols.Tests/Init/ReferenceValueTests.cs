using LendEmu.Contracts.Init;

namespace LendEmu.Protocols.Tests.OnInit;

/// <summary>Outputs of the original contracts, and values from their tests.</summary>
public class ReferenceValueTests : InitFixture
{
    [TestCase(0, 0, "0.0001")]
    [TestCase(200, 800, "0.4151")]
    [TestCase(0, 800, "0.5751")]
    public async Task The_rate_model(int cash, int debt, decimal rate) =>
        (await DoubleSlopeIRM.Deploy(Chain, Wad.Of(0.0001m), Wad.Of(0.75m), Wad.Of(0.5m), Wad.Of(0.8m)).SendAsync(Admin)).GetBorrowRateE18((ulong)cash * E, (ulong)debt * E).Gives(Wad.Of(rate));

    [TestCase("0.9", "1.055555555555555555")]
    [TestCase("0.5", "1.3")]
    [TestCase("0", "0")]
    [TestCase("1", "1")]
    public void The_multiplier(decimal health, decimal multiplier) => Calculator.GetLiqIncentiveMultiplierE18(1, Wad.Of(health), U, W).Gives(Wad.Of(multiplier));

    [Test]
    public void A_modes_minimum_outranks_the_maximum()
    {
        Calculator.SetMinLiqIncentiveMultiplierE18([1], [2 * E]).By(Admin);
        Calculator.GetLiqIncentiveMultiplierE18(1, E / 2, U, W).Gives(2 * E);
    }

    [Test]
    public void A_positions_id() => Assert.That(
        Result(Core.CreatePos(7, Bob), Address.Parse("0x" + string.Concat(Enumerable.Repeat("b2", 20)))),
        Is.EqualTo(UInt256.Parse("19228229751658242982369554844263138196382914970035647996060746261556015091611")));

    [Test]
    public void A_loan_accrues_and_is_liquidated_to_the_wei()
    {
        Open();
        Core.GetPosHealthCurrentE18(Id).Gives(1038961038961038961);
        Core.GetCollateralCreditCurrentE36(Id).Gives(16_000 * E * E);
        Core.GetBorrowCreditCurrentE36(Id).Gives(15_400 * E * E);
        Assert.That((PoolU.GetBorrowRateE18().Read(), PoolU.GetSupplyRateE18().Read()), Is.EqualTo(((UInt256)3646626077, (UInt256)2871718035)));

        Chain.SetNextTimestamp(Chain.Timestamp + (30 * 86_400));
        Chain.MineTogether(() =>
        {
            Assert.That(Result(Core.GetPosHealthCurrentE18(Id), Bob), Is.EqualTo((UInt256)1029232675326604610));
            PoolU.TotalDebt().Gives(14132328767);
            PoolU.BalanceOf(Admin).Gives(1313510493589865);
            Core.Liquidate(Id, PoolU, 1, PoolW, 0).Reverts(Bob, "#303");

            SetPrice(1_800);
            UInt256 seized = UInt256.Parse("233245437777777777700000000");
            Core.GetPosHealthCurrentE18(Id).Gives(926309407793944149);
            Core.Liquidate(Id, PoolU, 4_000 * Dollar, PoolW, seized + 1).Reverts(Bob, "#102");
            Core.Liquidate(Id, PoolU, 4_000 * Dollar, PoolW, seized).By(Bob).Emits(new InitCore.RepayEvent(PoolU, Id, Bob, 4_000 * Dollar, 4037808220), new InitCore.LiquidateEvent(Id, Bob, PoolW, seized));
            Core.GetPosHealthCurrentE18(Id).Gives(994352750321952372);

            // The tally holds the 30 days' interest, and the debt that is left.
            Positions.GetPosBorrExtraInfo(Id, PoolU).Gives(new(132328767, 10094520548));
        });
        Deployed.Multicall(Core.CreatePos(0, Bob)).Reverts(Bob, "#500");
        Deployed.Multicall(Core.Decollateralize(Id, PoolW, UInt256.Pow10(27), Alice)).Reverts(Alice, "MC");
    }
}
