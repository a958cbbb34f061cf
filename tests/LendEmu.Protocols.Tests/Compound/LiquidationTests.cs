using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

/// <summary>Alice owes 5,000 against 10,000 of collateral at a factor of 0.5, so she is exactly at her limit.</summary>
public class LiquidationTests : CompoundFixture
{
    private CErc20 _debt;
    private CErc20 _collateral;

    [SetUp]
    public void Borrow()
    {
        (_debt, _collateral) = (ListedMarket(), ListedMarket());
        _debt.Mint(10_000).By(Bob);
        Pledge(Alice, _collateral, 10_000);
        _debt.Borrow(5_000).By(Alice);
    }

    [Test]
    public void The_liquidator_and_the_reserves_share_the_seized_shares()
    {
        SetPrice(_collateral, 0.9m);

        // 2,500 * 1.08 / 0.9 = 3,000 shares, of which 2.8% are 84.
        _debt.LiquidateBorrow(Alice, 2_500, _collateral).By(Bob).Emits(
            new CToken.RepayBorrowEvent(Bob, Alice, 2_500, 2_500, 2_500),
            new CToken.TransferEvent(Alice, Bob, 2_916),
            new CToken.TransferEvent(Alice, _collateral, 84),
            new CToken.ReservesAddedEvent(_collateral, 84, 84),
            new CToken.LiquidateBorrowEvent(Bob, Alice, 2_500, _collateral, 3_000));
        _collateral.TotalSupply().Gives(9_916);
        _collateral.ExchangeRateStored().Gives(E);
    }

    [Test]
    public void The_checks_come_in_order()
    {
        _debt.LiquidateBorrow(Alice, 0, _collateral).Reverts(Alice, new CToken.LiquidateComptrollerRejectionError(3));
        SetPrice(_collateral, 0);
        _debt.LiquidateBorrow(Alice, 1, _collateral).Reverts(Bob, new CToken.LiquidateComptrollerRejectionError(13));
        SetPrice(_collateral, 0.1m);
        _debt.LiquidateBorrow(Alice, 2_501, _collateral).Reverts(Alice, new CToken.LiquidateComptrollerRejectionError(17));
        _debt.LiquidateBorrow(Alice, 0, _collateral).Reverts(Alice, new CToken.LiquidateLiquidatorIsBorrowerError());
        _debt.LiquidateBorrow(Alice, 0, _collateral).Reverts(Bob, new CToken.LiquidateCloseAmountIsZeroError());
        _debt.LiquidateBorrow(Alice, 2_500, _collateral).Reverts(Bob, "LIQUIDATE_SEIZE_TOO_MUCH");

        CErc20 unpriced = ListedMarket(price: 0, collateralFactor: 0);
        _debt.LiquidateBorrow(Alice, 1, unpriced).Reverts(Bob, "LIQUIDATE_COMPTROLLER_CALCULATE_AMOUNT_SEIZE_FAILED");
    }

    [Test]
    public void The_largest_word_is_refused_even_if_the_comptroller_allows_it()
    {
        _debt.SetComptroller(Scripted(("isComptroller()", [1]), ("liquidateBorrowAllowed(address,address,address,address,uint256)", [0]))).By(Admin);

        _debt.LiquidateBorrow(Alice, Max, _collateral).Reverts(Bob, new CToken.LiquidateCloseAmountIsUintMaxError());
    }

    [Test]
    public void A_collateral_market_that_answers_with_codes_stops_the_liquidation()
    {
        var old = Scripted(
            ("accrueInterest()", [5]), ("isCToken()", [1]), ("symbol()", [32, 0]), ("underlying()", [TokenOf(_debt).Address.ToWord()]),
            ("exchangeRateStored()", [E]), ("balanceOf(address)", [E]), ("seize(address,address,uint256)", [3]));
        Comptroller.SupportMarket(old).By(Admin);
        SetPrice(_collateral, 0.9m);

        _debt.LiquidateBorrow(Alice, 1, old).Reverts(Bob, new CToken.LiquidateAccrueCollateralInterestFailedError(5));
        old.Script("accrueInterest()", Calls.Words(0)).By(Admin);
        _debt.LiquidateBorrow(Alice, 1, old).Reverts(Bob, "token seizure failed");
    }

    [Test]
    public void Shares_can_be_seized_in_the_debt_market_and_in_one_never_entered()
    {
        CErc20 idle = ListedMarket();
        idle.Mint(1_000).By(Alice);
        _debt.Mint(1_000).By(Alice);
        SetPrice(_collateral, 0.5m);

        _debt.LiquidateBorrow(Alice, 100, _debt).By(Bob).Emits(new CToken.LiquidateBorrowEvent(Bob, Alice, 100, _debt, 108));
        _debt.LiquidateBorrow(Alice, 100, idle).By(Bob).Emits(new CToken.LiquidateBorrowEvent(Bob, Alice, 100, idle, 108));
    }

    [Test]
    public void Only_a_sister_market_may_seize()
    {
        _collateral.Seize(Bob, Alice, 1).Reverts(Bob, new CToken.LiquidateSeizeComptrollerRejectionError(9));
        _collateral.Seize(Alice, Alice, 1).Reverts(_debt, new CToken.LiquidateSeizeLiquidatorIsBorrowerError());

        _debt.SetComptroller(Scripted(("isComptroller()", [1]))).By(Admin);
        _collateral.Seize(Bob, Alice, 1).Reverts(_debt, new CToken.LiquidateSeizeComptrollerRejectionError(2));
    }

    [Test]
    public void A_deprecated_markets_debts_are_liquidated_whole_while_healthy()
    {
        Comptroller.SetCollateralFactor(_debt, 0).By(Admin);
        Comptroller.SetBorrowPaused(_debt, true).By(Admin);
        Comptroller.IsDeprecated(_debt).Gives(false);
        _debt.SetReserveFactor(E).By(Admin);

        Comptroller.IsDeprecated(_debt).Gives(true);
        _debt.LiquidateBorrow(Alice, 5_001, _collateral).Reverts(Bob, "Can not repay more than the total borrow");
        _debt.LiquidateBorrow(Alice, 5_000, _collateral).By(Bob).Emits(new CToken.LiquidateBorrowEvent(Bob, Alice, 5_000, _collateral, 5_400));
    }

    [Test]
    public void Interest_that_brings_an_account_exactly_to_its_limit_leaves_it_healthy()
    {
        CErc20 market = ListedMarket();
        Pledge(Bob, market, 100 * E);
        market.Borrow(E).By(Bob);
        SetRate(market, 5_000_000_000_000);
        NextBlockIn(19_600_000);

        market.LiquidateBorrow(Bob, E, market).Reverts(Alice, new CToken.LiquidateComptrollerRejectionError(3));
        market.AccrueInterest().By(Alice);
        market.BorrowBalanceStored(Bob).Gives(99 * E);
        Assert.That(Liquidity(Bob), Is.EqualTo(Triple(0, 0, 0)));
    }
}
