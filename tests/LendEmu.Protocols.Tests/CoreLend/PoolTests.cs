using LendEmu.Contracts.CoreLend;
using LendEmu.NUnit;
using static LendEmu.Contracts.CoreLend.PoolCore;

namespace LendEmu.Protocols.Tests.OnCoreLend;

public class PoolTests() : CoreLendFixture(deployerStaysAdmin: true)
{
    private Liquidator Liquidator => Get<Liquidator>("Liquidator");

    [Test]
    public void Interest_raises_the_debt_and_the_price_of_a_share()
    {
        // At half utilization the rate is 2.5% a year, cut to a whole number for each second.
        const ulong PerSecond = 25_000_000_000_000_000 / Year.Seconds, Yearly = PerSecond * Year.Seconds;
        Open();
        Pool.GetPoolState(Usdc).Gives(new(Yearly / 2, Yearly, E / 2, 30_000 * Dollar, 15_000 * Dollar));
        Pool.GetPoolState(Weth).Gives(new(0, 0, 0, 10 * E, 0));
        Chain.SetNextTimestamp(Chain.Timestamp + Year.Seconds);

        Chain.MineTogether(() =>
        {
            Pool.AccrueInterest().By(Carol).Emits(new InterestAccruedEvent(374_999_999, 15_374_999_999));
            Pool.Repay(Usdc, UInt256.MaxValue, Alice).By(Carol).Emits(new RepaidEvent(Carol, Alice, 15_374_999_999, 15_000 * Dollar * 1_000_000));

            // The unit that nobody owns earns its part too.
            Assert.That(Pool.Withdraw(Usdc, Pool.BalanceOf(Bob).Read(), Carol).By(Bob), Changes.BalanceOf(Carol, Usdc).Up(30_374_999_998));
        });
        Assert.That((Pool.Name().Read(), Pool.Symbol().Read(), Pool.Decimals().Read()), Is.EqualTo(("CoreLend USDC against WETH", "clUSDC-WETH", (byte)12)));
    }

    [Test]
    public void A_loan_stays_within_the_collateral_factor_and_the_cash() => Open(() =>
    {
        Pool.Borrow(Usdc, 1, Alice).Reverts(Alice, new InsufficientCollateralError(Alice));
        Pool.Withdraw(Weth, 1, Alice).Reverts(Alice, new InsufficientCollateralError(Alice));
        Pool.Withdraw(Weth, 1, Bob).Reverts(Bob, new InsufficientCollateralError(Bob));
        Pool.Withdraw(Usdc, Pool.BalanceOf(Bob).Read(), Bob).Reverts(Bob, new InsufficientCashError(15_000 * Dollar, 30_000 * Dollar));
        Pool.GetPosition(Alice).Gives(new(0, 10 * E, 15_000 * Dollar, 16 * E / 15));
        Pool.Repay(Usdc, 1_500 * Dollar, Alice).By(Alice);
        Pool.Withdraw(Weth, E, Carol).By(Alice).Emits(new WithdrawnEvent(Weth, Alice, Carol, E, E));
    });

    [Test]
    public void Wrong_tokens_and_empty_amounts_are_refused()
    {
        Pool.Deposit(Bob, 1, Bob).Reverts(Bob, new UnsupportedAssetError(Bob));
        Pool.Borrow(Weth, 1, Bob).Reverts(Bob, new UnsupportedAssetError(Weth));
        Pool.Repay(Weth, 1, Bob).Reverts(Bob, new UnsupportedAssetError(Weth));
        Array.ForEach<ContractCall>([Pool.Deposit(Usdc, 0, Bob), Pool.Withdraw(Weth, 0, Bob), Pool.Borrow(Usdc, 0, Bob), Pool.Repay(Usdc, 1, Bob)], call => call.Reverts(Bob, new ZeroAmountError()));
        Pool.Initialize(new(Usdc, Weth, Pool, Pool, Pool, Bob, new(0, 0))).Reverts(Bob, new InvalidInitializationError());
    }

    [Test]
    public void A_delegate_borrows_only_while_it_is_allowed()
    {
        Pool.Deposit(Usdc, Dollar, Carol).By(Bob).Emits(new DepositedEvent(Usdc, Bob, Carol, Dollar, Dollar * 1_000_000));
        Pool.Deposit(Weth, E, Alice).By(Bob);
        Pool.Borrow(Usdc, 5, Alice).Reverts(Bob, new UnauthorizedError(Bob));
        Pool.SetBorrowDelegate(Bob, true).By(Alice).Emits(new BorrowDelegateSetEvent(Alice, Bob, true));

        Assert.That(Pool.Borrow(Usdc, 5, Alice).By(Bob), Changes.BalanceOf(Bob, Usdc).Up(5) & NUnit.Emits.Event(new BorrowedEvent(Bob, Alice, 5, 5_000_000)));
    }

    [Test]
    public void A_liquidation_takes_half_of_the_debt_at_most_and_pays_the_bonus() => Open(() =>
    {
        SetPrice(1_875);
        Liquidator.Liquidate(Pool, Alice, 1).Reverts(Carol, new PositionHealthyError(Alice));
        SetPrice(1_750);
        Pool.ExecuteLiquidation(Alice, 1, E, Carol).Reverts(Carol, new UnauthorizedError(Carol));

        // $7,500 and 5% more are 4.5 WETH.
        Assert.That(
            Liquidator.Liquidate(Pool, Alice, UInt256.MaxValue).By(Carol),
            NUnit.Emits.Event(new LiquidatedEvent(Alice, Carol, 7_500 * Dollar, Wad.Of(4.5m), 0)) & Changes.BalanceOf(Carol, Usdc).Down(7_500 * Dollar));
    });

    [Test]
    public void Bad_debt_is_borne_by_its_own_pool_alone() => Open(() =>
    {
        PoolCore other = Get<PoolCore>("clUSDC-WBTC");
        other.Deposit(Usdc, 30_000 * Dollar, Bob).By(Bob);
        SetPrice(1_050);

        Liquidator.Liquidate(Pool, Alice, UInt256.MaxValue).By(Carol).Emits(new LiquidatedEvent(Alice, Carol, 10_000 * Dollar, 10 * E, 5_000 * Dollar));
        Assert.That((Pool.GetPosition(Bob).Read().Supplied, other.GetPosition(Bob).Read().Supplied), Is.EqualTo(((UInt256)(25_000 * Dollar), (UInt256)(30_000 * Dollar))));
        Pool.GetPosition(Alice).Gives(new(0, 0, 0, UInt256.MaxValue));
        Pool.TotalBadDebt().Gives(5_000 * Dollar);
    });

    [Test]
    public void Tightening_holds_at_once_and_loosening_waits()
    {
        RiskParametersStruct mixed = new(Wad.Of(0.5m), Wad.Of(0.9m));
        Pool.SetRiskParameters(mixed).Reverts(Bob, new UnauthorizedError(Bob));
        Pool.SetRiskParameters(new(Wad.Of(0.91m), Wad.Of(0.92m))).Reverts(Admin, new PoolFactory.OutOfBoundsError(Wad.Of(0.91m), Wad.Of(0.92m)));
        Pool.SetRiskParameters(new(2, 1)).Reverts(Admin, new PoolFactory.OutOfBoundsError(2, 1));

        Receipt set = Pool.SetRiskParameters(mixed).By(Admin);
        ulong readyAt = Chain.Timestamp + (2 * 86_400);
        set.Emits(new RiskParametersSetEvent(Wad.Of(0.5m), Wad.Of(0.8m)), new LooseningQueuedEvent(Wad.Of(0.5m), Wad.Of(0.9m), readyAt));
        Chain.SetNextTimestamp(readyAt - 1);
        Pool.ApplyRiskParameters().Reverts(Bob, new LooseningNotReadyError(readyAt));
        Chain.SetNextTimestamp(readyAt);
        Pool.ApplyRiskParameters().By(Bob).Emits(new RiskParametersSetEvent(Wad.Of(0.5m), Wad.Of(0.9m)));
    }

    [Test]
    public void A_waiting_loosening_is_dropped_by_a_later_change_and_stopped_by_new_bounds()
    {
        Pool.SetOperator(Bob).By(Admin).Emits(new OperatorSetEvent(Bob));
        Pool.SetRiskParameters(new(Wad.Of(0.8m), Wad.Of(0.8m))).By(Bob);
        Chain.Skip(TimeSpan.FromDays(2));
        Deployed.Factory.SetBounds(new(E, E)).Reverts(Admin, new PoolFactory.OutOfBoundsError(E, E));
        Deployed.Factory.SetBounds(new(Wad.Of(0.75m), Wad.Of(0.8m))).By(Admin).Emits(new PoolFactory.BoundsSetEvent(Wad.Of(0.75m), Wad.Of(0.8m)));
        Pool.ApplyRiskParameters().Reverts(Bob, new PoolFactory.OutOfBoundsError(Wad.Of(0.8m), Wad.Of(0.8m)));

        Pool.SetRiskParameters(new(0, 0)).By(Bob).EmitsNo<LooseningQueuedEvent>();
        Pool.ApplyRiskParameters().Reverts(Bob, new LooseningNotReadyError(0));
    }

    [Test]
    public void All_four_contracts_are_replaced_and_no_position_moves()
    {
        (RateModel model, OracleRouter router) = (Deploy(RateModel.Deploy(Chain, E, 0, 0, 0)), Deploy(OracleRouter.Deploy(Chain, Admin)));
        (Liquidator module, PoolCore core) = (Deploy(Liquidator.Deploy(Chain, E, 0)), Deploy(PoolCore.Deploy(Chain)));
        router.SetSources(Usdc, [new(Get<TestPriceFeed>("USDCFeed"), ulong.MaxValue)]).By(Admin);
        router.SetSources(Weth, [new(Deploy(TestPriceFeed.Deploy(Chain, 2, 150_000)), ulong.MaxValue)]).By(Admin);
        Usdc.Approve(module, UInt256.MaxValue).By(Carol);
        Pool.SetOperator(Bob).By(Admin);

        Open(() =>
        {
            Pool.SetOracleRouter(router).Reverts(Bob, new UnauthorizedError(Bob));
            Pool.SetLiquidator(Bob).Reverts(Admin, new NotAContractError(Bob));
            Pool.SetRateModel(model).By(Admin).Emits(new RateModelSetEvent(model));
            Pool.SetOracleRouter(router).By(Admin).Emits(new OracleRouterSetEvent(router));
            Pool.SetLiquidator(module).By(Admin).Emits(new LiquidatorSetEvent(module));
            Deployed.Factory.UpgradeTo(core).By(Admin);

            Pool.GetPosition(Alice).Gives(new(0, 10 * E, 15_000 * Dollar, Wad.Of(0.8m)));
            Assert.That(Pool.GetPoolState(Usdc).Read().BorrowRate, Is.EqualTo(E / Year.Seconds * Year.Seconds));
            Liquidator.Liquidate(Pool, Alice, 1).Reverts(Carol, new UnauthorizedError(Liquidator));
            Receipt receipt = module.Liquidate(Pool, Alice, 3_000 * Dollar).By(Carol);
            receipt.Emits(new LiquidatedEvent(Alice, Carol, 3_000 * Dollar, 2 * E, 0));
            Assert.That(Chain.Trace(receipt).Calls[^1].Calls.Select(call => call.To), Has.Member(core.Address));
        });
    }

    [Test]
    public void The_router_takes_the_first_feed_that_is_fresh_and_positive()
    {
        OracleRouter router = Get<OracleRouter>("OracleRouter");
        (TestPriceFeed first, TestPriceFeed second) = (Deploy(TestPriceFeed.Deploy(Chain, 8, 100_000_000)), Deploy(TestPriceFeed.Deploy(Chain, 20, System.Numerics.BigInteger.Pow(10, 20) * 2)));
        router.SetSources(Carol, [new(Usdc, 1_000), new(first, 100), new(second, 1_000)]).By(Admin);

        router.GetPrice(Carol).Gives(E);
        Chain.Skip(TimeSpan.FromSeconds(100));
        router.GetPrice(Carol).Gives(2 * E);
        first.SetAnswer(0).By(Admin);
        second.SetAnswerAt(1, Chain.Timestamp + 1_000).By(Admin);
        router.GetPrice(Carol).Reverts(Bob, new OracleRouter.NoPriceError(Carol));
    }

    [Test]
    public void The_factory_checks_a_new_pool_and_the_pool_checks_its_token()
    {
        Address taxed = Deploy(FeeOnTransferToken.Deploy(Chain, "Taxed", "TAX", 18, 100));
        PoolFactory.PoolSetup setup = new(taxed, Weth, Get<RateModel>("RateModel"), Get<OracleRouter>("OracleRouter"), Liquidator, Bob, new(1, 1));
        Deployed.Factory.CreatePool(setup).Reverts(Bob, new PoolFactory.OwnableUnauthorizedAccountError(Bob));
        Deployed.Factory.CreatePool(setup with { CollateralAsset = taxed }).Reverts(Admin, new PoolFactory.IdenticalAssetsError());
        Deployed.Factory.CreatePool(setup with { Risk = new(1, E) }).Reverts(Admin, new PoolFactory.OutOfBoundsError(1, E));
        Assert.That(() => RateModel.Deploy(Chain, 0, 0, 0, E + 1).SendAsync(Bob), NUnit.Reverts.With<RateModel.InvalidKinkError>());
        Assert.That(() => Liquidator.Deploy(Chain, 0, 0).SendAsync(Bob), NUnit.Reverts.With<Liquidator.InvalidTermsError>());

        var pool = new PoolCore(Chain, Deployed.Factory.CreatePool(setup).By(Admin).Single<PoolFactory.PoolCreatedEvent>().Pool);
        new TestToken(Chain, taxed).Mint(Bob, 100).By(Bob);
        new TestToken(Chain, taxed).Approve(pool, 100).By(Bob);
        pool.Deposit(taxed, 100, Bob).Reverts(Bob, new InexactTransferError(100, 99));
    }

    [TestCase(80, 40)]
    [TestCase(100, 190)]
    public void The_rate_steepens_at_the_kink(int percent, int perMille) => Get<RateModel>("RateModel").GetBorrowRate(E * (ulong)percent / 100).Gives(E * (ulong)perMille / 1_000 / Year.Seconds);
}
