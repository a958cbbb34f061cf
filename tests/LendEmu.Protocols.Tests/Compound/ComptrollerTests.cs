using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class ComptrollerTests : CompoundFixture
{
    private Unitroller Proxy => new(Chain, Comptroller);

    [Test]
    public void Liquidity_counts_entered_markets_only()
    {
        CErc20 market = ListedMarket();
        market.Mint(1_000_000).By(Alice);
        Assert.That(Hypothetical(market, 0, 1_000_000), Is.EqualTo(Triple(0, 0, 0)));

        Comptroller.EnterMarkets([market]).By(Alice);

        Assert.That(Liquidity(Alice), Is.EqualTo(Triple(0, 500_000, 0)));
        Assert.That(Hypothetical(market, 0, 1_000_000), Is.EqualTo(Triple(0, 0, 500_000)));
        Assert.That(Hypothetical(market, 1_000_000, 0), Is.EqualTo(Triple(0, 0, 0)));
    }

    [Test]
    public void Liquidity_is_rounded_down_per_market()
    {
        Pledge(Alice, ListedMarket(price: 3), 1_000_000);
        Pledge(Alice, ListedMarket(price: 2.718m, collateralFactor: 0.666m), 1_000);

        Assert.That(Liquidity(Alice), Is.EqualTo(Triple(0, 1_501_810, 0)));
    }

    [Test]
    public void An_entered_market_without_a_price_blocks_even_an_empty_account()
    {
        CErc20 market = ListedMarket(price: 0, collateralFactor: 0);
        market.Borrow(0).Reverts(Alice, new CToken.BorrowComptrollerRejectionError(13));
        Comptroller.EnterMarkets([market]).By(Alice);

        Assert.That(Liquidity(Alice), Is.EqualTo(Triple(13, 0, 0)));
        market.Redeem(0).Reverts(Alice, new CToken.RedeemComptrollerRejectionError(13));
        Protocol.Lens.GetAccountLimits(Comptroller, Alice).Reverts(Alice, Bytes.Empty);
    }

    [Test]
    public void A_market_that_cannot_give_a_snapshot_is_an_error()
    {
        var broken = Scripted(("isCToken()", [1]), ("getAccountSnapshot(address)", [9, 0, 0, 0]));
        Comptroller.SupportMarket(broken).By(Admin);
        Comptroller.EnterMarkets([broken]).By(Alice);

        Assert.That(Liquidity(Alice), Is.EqualTo(Triple(15, 0, 0)));
        Comptroller.ExitMarket(broken).Reverts(Alice, "exitMarket: getAccountSnapshot failed");
    }

    [Test]
    public void Leaving_a_market_moves_the_last_one_into_the_gap()
    {
        var enter = Comptroller.EnterMarkets([Weth.CToken, Nobody, Usdc.CToken, Dai.CToken]);
        Assert.That(enter.Read(), Is.EqualTo(new UInt256[] { 0, 9, 0, 0 }));
        enter.By(Alice).Emits(new Comptroller.MarketEnteredEvent(Weth.CToken, Alice));
        Assert.That(enter.By(Alice).Logs, Is.Empty);

        Comptroller.ExitMarket(Weth.CToken).By(Alice).Emits(new Comptroller.MarketExitedEvent(Weth.CToken, Alice));

        Assert.That(Comptroller.GetAssetsIn(Alice).Read(), Is.EqualTo(new[] { Dai.CToken.Address, Usdc.CToken.Address }));
        Comptroller.AccountAssets(Alice, 0).Gives(Dai.CToken.Address);
        Assert.That(Comptroller.ExitMarket(Weth.CToken).By(Alice).Logs, Is.Empty);
    }

    [Test]
    public void A_borrower_cannot_leave()
    {
        (CErc20 debt, CErc20 collateral) = (ListedMarket(), ListedMarket());
        debt.Mint(100).By(Bob);
        Pledge(Alice, collateral, 100);
        debt.Borrow(1).By(Alice);

        Fails(Comptroller.ExitMarket(debt), Alice, 12, 2);
        Fails(Comptroller.ExitMarket(collateral), Alice, 14, 3, detail: 4);
        Comptroller.BorrowAllowed(debt, Carol, 0).Reverts(Carol, "sender must be cToken");
    }

    [Test]
    public void Listing_starts_both_comp_indexes()
    {
        CErc20 market = NewMarket();

        Fails(Comptroller.SupportMarket(market), Bob, 1, 18);
        Comptroller.SupportMarket(market).By(Admin).Emits(new Comptroller.MarketListedEvent(market));

        var (isListed, factor, isComped) = Comptroller.Markets(market).Read();
        Assert.That((isListed, factor, isComped), Is.EqualTo((true, UInt256.Zero, false)));
        Comptroller.CompSupplyState(market).Gives(new(UInt256.Pow10(36), (uint)Chain.BlockNumber));
        Comptroller.CompBorrowState(market).Gives(new(UInt256.Pow10(36), (uint)Chain.BlockNumber));
        Comptroller.CompInitialIndex().Gives(UInt256.Pow10(36));
        Comptroller.GetBlockNumber().Gives(Chain.BlockNumber);
        Comptroller.AllMarkets(5).Gives(market.Address);
        Assert.That(Comptroller.GetAllMarkets().Read(), Has.Count.EqualTo(6));
        Fails(Comptroller.SupportMarket(market), Admin, 10, 17);
    }

    [Test]
    public void A_collateral_factor_needs_a_listing_a_bound_and_a_price()
    {
        CErc20 unpriced = ListedMarket(price: 0, collateralFactor: 0);

        Fails(Comptroller.SetCollateralFactor(Nobody, E), Bob, 1, 6);
        Fails(Comptroller.SetCollateralFactor(Nobody, E), Admin, 9, 7);
        Fails(Comptroller.SetCollateralFactor(unpriced, Wad.Of(0.9m) + 1), Admin, 6, 8);
        Fails(Comptroller.SetCollateralFactor(unpriced, 1), Admin, 13, 9);
        Comptroller.SetCollateralFactor(Weth.CToken, Wad.Of(0.9m)).By(Admin)
            .Emits(new Comptroller.NewCollateralFactorEvent(Weth.CToken, Wad.Of(0.75m), Wad.Of(0.9m)));
    }

    [Test]
    public void The_other_parameters_are_the_admins_and_have_no_bounds()
    {
        Fails(Comptroller.SetPriceOracle(Nobody), Bob, 1, 16);
        Fails(Comptroller.SetLiquidationIncentive(0), Bob, 1, 11);
        Fails(Comptroller.SetPauseGuardian(Bob), Bob, 1, 19);
        Comptroller.SetCloseFactor(0).Reverts(Bob, "only admin can set close factor");

        Comptroller.SetPriceOracle(Nobody).By(Admin).Emits(new Comptroller.NewPriceOracleEvent(Protocol.Oracle, Nobody));
        Comptroller.SetLiquidationIncentive(1).By(Admin).Emits(new Comptroller.NewLiquidationIncentiveEvent(Wad.Of(1.08m), 1));
        Comptroller.SetCloseFactor(9 * E).By(Admin).Emits(new Comptroller.NewCloseFactorEvent(Wad.Of(0.5m), 9 * E));
    }

    [Test]
    public void The_guardian_pauses_and_only_the_admin_resumes()
    {
        CErc20 market = Usdc.CToken;
        Comptroller.SetPauseGuardian(Carol).By(Admin).Emits(new Comptroller.NewPauseGuardianEvent(Address.Zero, Carol));
        Comptroller.PauseGuardian().Gives(Carol);
        Comptroller.SetMintPaused(Nobody, true).Reverts(Bob, "cannot pause a market that is not listed");
        Comptroller.SetBorrowPaused(Nobody, true).Reverts(Bob, "cannot pause a market that is not listed");
        (Func<bool, ContractCall> Set, object Event, ContractCall<bool> IsPaused, ContractCall Action, string Reason)[] switches =
        [
            (state => Comptroller.SetMintPaused(market, state), new Comptroller.ActionPausedAddressStringBoolEvent(market, "Mint", true),
                Comptroller.MintGuardianPaused(market), market.Mint(0), "mint is paused"),
            (state => Comptroller.SetBorrowPaused(market, state), new Comptroller.ActionPausedAddressStringBoolEvent(market, "Borrow", true),
                Comptroller.BorrowGuardianPaused(market), market.Borrow(0), "borrow is paused"),
            (Comptroller.SetTransferPaused, new Comptroller.ActionPausedStringBoolEvent("Transfer", true),
                Comptroller.TransferGuardianPaused(), market.Transfer(Bob, 0), "transfer is paused"),
            (Comptroller.SetSeizePaused, new Comptroller.ActionPausedStringBoolEvent("Seize", true),
                Comptroller.SeizeGuardianPaused(), market.Seize(Bob, Alice, 0), "seize is paused"),
        ];

        foreach (var (set, announcement, isPaused, action, reason) in switches)
        {
            set(true).Reverts(Bob, "only pause guardian and admin can pause");
            set(true).By(Carol).Emits(announcement);
            isPaused.Gives(true);
            action.Reverts(Alice, reason);
            set(false).Reverts(Carol, "only admin can unpause");
            set(false).By(Admin);
            isPaused.Gives(false);
        }
    }

    [Test]
    public void A_borrow_cap_cannot_be_reached()
    {
        CErc20 market = ListedMarket();
        Pledge(Alice, market, 100);

        Comptroller.SetBorrowCapGuardian(Carol).Reverts(Carol, "only admin can set borrow cap guardian");
        Comptroller.SetBorrowCapGuardian(Carol).By(Admin).Emits(new Comptroller.NewBorrowCapGuardianEvent(Address.Zero, Carol));
        Comptroller.BorrowCapGuardian().Gives(Carol);
        Comptroller.SetMarketBorrowCaps([market], [10]).Reverts(Bob, "only admin or borrow cap guardian can set borrow caps");
        Comptroller.SetMarketBorrowCaps([], []).Reverts(Carol, "invalid input");
        Comptroller.SetMarketBorrowCaps([market], [1, 2]).Reverts(Carol, "invalid input");
        Comptroller.SetMarketBorrowCaps([market], [10]).By(Carol).Emits(new Comptroller.NewBorrowCapEvent(market, 10));

        market.Borrow(9).By(Alice);
        market.Borrow(1).Reverts(Alice, "market borrow cap reached");
    }

    [Test]
    public void The_hooks_answer_anyone()
    {
        Comptroller.IsComptroller().Gives(true);
        Comptroller.MintAllowed(Nobody, Alice, 0).Gives(9);
        Comptroller.RedeemAllowed(Nobody, Alice, 0).Gives(9);
        Comptroller.RepayBorrowAllowed(Nobody, Alice, Alice, 0).Gives(9);
        Comptroller.TransferAllowed(Usdc.CToken, Alice, Bob, 1).Gives(0);
        Comptroller.SeizeAllowed(Usdc.CToken, Dai.CToken, Bob, Alice, 1).Gives(0);
        Comptroller.LiquidateBorrowAllowed(Usdc.CToken, Dai.CToken, Bob, Alice, 1).Gives(3);
        Comptroller.RedeemVerify(Nobody, Alice, 1, 0).Reverts(Alice, "redeemTokens zero");

        // One USDC and a bonus of 8% buy 1.08 DAI, which is 54 shares.
        var (code, shares) = Comptroller.LiquidateCalculateSeizeTokens(Usdc.CToken, Dai.CToken, Usdc.Amount(1)).Read();
        Assert.That(new[] { code, shares }, Is.EqualTo(new UInt256[] { 0, 5_400_000_000 }));
    }

    [Test]
    public void The_entry_points_of_earlier_versions_do_nothing()
    {
        ContractCall[] hooks =
        [
            Comptroller.MintVerify(Nobody, Bob, 1, 1), Comptroller.BorrowVerify(Nobody, Bob, 1),
            Comptroller.RepayBorrowVerify(Nobody, Bob, Bob, 1, 1), Comptroller.LiquidateBorrowVerify(Nobody, Nobody, Bob, Bob, 1, 1),
            Comptroller.SeizeVerify(Nobody, Nobody, Bob, Bob, 1), Comptroller.TransferVerify(Nobody, Bob, Bob, 1),
        ];

        Assert.That(hooks.SelectMany(hook => hook.By(Bob).Logs), Is.Empty);
        Comptroller.MaxAssets().Gives(0);
        Comptroller.CompRate().Gives(0);
        Comptroller.CompSpeeds(Usdc.CToken).Gives(0);
        Comptroller.MintGuardianPaused_().Gives(false);
        Comptroller.BorrowGuardianPaused_().Gives(false);
    }

    [Test]
    public void New_logic_takes_over_the_proxys_state()
    {
        Address old = Proxy.ComptrollerImplementation().Read();
        var next = Deploy(Comptroller.Deploy(Chain, Protocol.Comp));

        next.Become(Proxy).Reverts(Bob, "only unitroller admin can change brains");
        next.Become(Proxy).Reverts(Admin, "change not authorized");
        Fails(Proxy.SetPendingImplementation(next), Bob, 1, 15);
        Fails(Proxy.AcceptImplementation(), Bob, 1, 1);
        Proxy.SetPendingImplementation(next).By(Admin).Emits(new Unitroller.NewPendingImplementationEvent(Address.Zero, next));
        Proxy.PendingComptrollerImplementation().Gives(next.Address);
        next.Become(Proxy).By(Admin)
            .Emits(new Unitroller.NewImplementationEvent(old, next), new Unitroller.NewPendingImplementationEvent(next, Address.Zero));

        Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.5m));
    }

    [Test]
    public void The_proxys_admin_changes_in_two_steps()
    {
        Fails(Proxy.SetPendingAdmin(Bob), Bob, 1, 14);
        Proxy.SetPendingAdmin(Bob).By(Admin).Emits(new Unitroller.NewPendingAdminEvent(Address.Zero, Bob));
        Fails(Proxy.AcceptAdmin(), Alice, 1, 0);
        Proxy.AcceptAdmin().By(Bob).Emits(new Unitroller.NewAdminEvent(Admin, Bob));

        Comptroller.SetCloseFactor(0).Reverts(Admin, "only admin can set close factor");
    }

    private static void Fails(ContractCall<UInt256> call, Address sender, int code, int info, int detail = 0)
    {
        Receipt receipt = call.By(sender);
        Assert.That(receipt.Output, Is.EqualTo(Calls.Words(code)));
        receipt.Emits(new Comptroller.FailureEvent(code, info, detail));
    }

    private (UInt256, UInt256, UInt256) Hypothetical(CErc20 market, UInt256 redeemShares, UInt256 borrowAssets)
    {
        var (code, liquidity, shortfall) = Comptroller.GetHypotheticalAccountLiquidity(Alice, market, redeemShares, borrowAssets).Read();
        return (code, liquidity, shortfall);
    }
}
