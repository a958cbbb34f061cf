using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class DaiSavingsTests() : CompoundFixture(WithSavings)
{
    private static readonly UInt256 Ray = UInt256.Pow10(27);

    private static readonly CompoundOptions WithSavings = new()
    {
        DeployerStaysAdmin = true,
        Markets = [new("DAI") { Kind = CompoundMarketKind.DaiSavings, RateModel = CompoundRateModel.DaiV3(1.09m, 0.8m) }],
    };

    private MakerPot Pot => (MakerPot)Protocol.Contracts["Pot"];

    private MakerJug Jug => (MakerJug)Protocol.Contracts["Jug"];

    private DAIInterestRateModelV3 Model => (DAIInterestRateModelV3)Protocol.Contracts["cDAIRateModel"];

    [Test]
    public async Task Cash_earns_the_savings_rate_and_comes_back_when_the_delegate_resigns()
    {
        var market = new CDaiDelegate(Chain, Dai.CToken);
        await Protocol.SupplyAsync(Alice, Dai.Amount(1_000));
        Dai.Token.BalanceOf(market).Gives(0);
        Pot.Pie(market).Gives(1_000 * E);
        market.PotAddress().Gives(Pot.Address);
        market.VatAddress().Gives(new MakerDaiJoin(Chain, market.DaiJoinAddress().Read()).Vat().Read());

        // 10% a second for two seconds is 21%.
        Pot.SetSavingsRate(Ray + (Ray / 10)).By(Admin);
        Chain.SetNextTimestamp(Chain.Timestamp + 2);
        Pot.SetSavingsRate(Ray).By(Admin);
        market.BalanceOfUnderlying(Alice).Gives(1_210 * E);

        await Protocol.WithdrawAsync(Alice, Dai.Amount(210));
        Dai.Token.BalanceOf(Alice).Gives(999_210 * E);

        new CErc20Delegator(Chain, market).SetImplementation(Deploy(CErc20Delegate.Deploy(Chain)), true, Bytes.Empty).By(Admin);
        Dai.Token.BalanceOf(market).Gives(1_000 * E);
    }

    [Test]
    public void The_pot_takes_only_money_that_it_may_move_and_only_after_a_drip()
    {
        var vat = new MakerVat(Chain, Pot.Vat().Read());
        vat.Issue(Alice, Ray).By(Alice);

        Pot.SetSavingsRate(Ray - 1).Reverts(Alice, "Pot/negative-rate");
        Pot.Join(1).Reverts(Alice, "Pot/rho-not-updated");
        Chain.MineTogether(() =>
        {
            Pot.Drip().By(Alice);
            Pot.Join(1).Reverts(Alice, "Vat/not-allowed");
            vat.Hope(Pot).By(Alice);
            Pot.Join(1).By(Alice);
        });

        vat.Dai(Pot).Gives(Ray);
    }

    [Test]
    public async Task The_last_wei_cannot_be_paid_out()
    {
        await Protocol.SupplyAsync(Alice, Dai.Amount(1));

        Dai.CToken.RedeemUnderlying(E).Panics(Alice);
        Dai.CToken.RedeemUnderlying(E - 1).By(Alice);
    }

    [Test]
    public void The_delegate_refuses_a_market_of_another_token()
    {
        var market = new CDaiDelegate(Chain, Dai.CToken);
        var door = Deploy(MakerDaiJoin.Deploy(Chain, market.VatAddress().Read(), NewToken()));

        market.BecomeImplementation(Calls.Words(door.Address.ToWord(), Pot.Address.ToWord())).Reverts(Admin, "DAI must be the same as underlying");
    }

    // d = 15 * 1.9e9 and b = d / 0.95 = 3e10. The gap is 4e16 / 2,102,400 = 19,025,875,190, and the kink 0.8.
    [TestCase(2_000_000_000, 42_532_343_987)]
    [TestCase(0, 23_782_343_987)]
    public void The_curve_starts_at_the_savings_rate_and_passes_the_stability_fee(long dutyPerSecondWad, long slope)
    {
        Pot.SetSavingsRate(Ray + Wad.Of(1.9m) + 999_999_999).By(Admin);
        Jug.SetDuty(new Bytes32([.. "ETH-A"u8, .. new byte[27]]), Ray + ((UInt256)dutyPerSecondWad * 1_000_000_000)).By(Admin);
        Jug.SetBase(E).By(Admin);

        Model.Poke().By(Bob).Emits(new DAIInterestRateModelV3.NewInterestParamsEvent(30_000_000_000, slope, 518455098934, Wad.Of(0.8m)));

        Model.DsrPerBlock().Gives(28_500_000_000);
        Model.AssumedOneMinusReserveFactorMantissa().Gives(Wad.Of(0.95m));
        Model.GetSupplyRate(100, 0, 20, 0).Gives(35_625_000_000);
        Model.GetSupplyRate(0, 0, 0, 0).Gives(0);
    }

    [Test]
    public void The_owner_sets_the_gap()
    {
        var update = Model.UpdateJumpRateModel(E, 2_102_400_000, 2_102_400, E / 2);

        update.Reverts(Bob, "only the owner may call this function.");
        update.By(Admin).Emits(new DAIInterestRateModelV3.NewInterestParamsEvent(0, 2_000, 1, E / 2));
        Model.GapPerBlock().Gives(1_000);
    }
}
