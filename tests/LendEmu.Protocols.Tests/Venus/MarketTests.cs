using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenus;

public class MarketTests() : CoreFixture(directLiquidation: true)
{
    private TestToken DaiToken => Deployed.Market("DAI").Token;

    [Test]
    public void A_gift_counts_only_once_it_is_synced_and_shares_follow_the_documented_rates()
    {
        Both.Send(Dai.Mint(1_000 * E), Bob);
        Both.Send(DaiToken.Transfer(Dai, 20 * E), Bob);
        Both.Gives(Dai.ExchangeRateStored(), 200 * UInt256.Pow10(24));
        Both.Send(Dai.SweepTokenAndSync(0), Admin).Emits(new VBep20Delegate.CashSyncedEvent(1_000 * E, 1_020 * E));
        Both.Send(Dai.Mint(1_000 * E), Alice).Emits(new VBep20Delegate.MintEvent(Alice, 1_000 * E, 4_901_960_784_313, 4_901_960_784_313));

        // 99,019.60784313 shares at 0.0215 need 2,128.921568627295 tokens.
        Both.Send(DaiToken.Transfer(Dai, Wad.Of(108.921568627295m)), Bob);
        Both.Send(Dai.SweepTokenAndSync(0), Admin);
        Both.Gives(Dai.BalanceOfUnderlying(Alice), Wad.Of(1_053.921568627295m));
    }

    [Test]
    public void Caps_may_be_reached_exactly()
    {
        Loan(Usdc, 1_000, 100);
        Both.Send(Pool.SetMarketSupplyCaps([Usdc, Xvs], [1_001 * E, 0]), Admin);
        Both.Send(Pool.SetMarketBorrowCaps([Dai, Usdc], [101 * E, 0]), Admin);
        Both.Send(Usdc.Mint(E), Alice);
        Both.Send(Dai.Borrow(E), Alice);
        Both.Refuses(Usdc.Mint(1), Alice, "market supply cap reached");
        Both.Refuses(Dai.Borrow(1), Alice, "market borrow cap reached");
        Both.Refuses(Xvs.Mint(1), Alice, "market supply cap is 0");
        Both.Refuses(Usdc.Borrow(1), Alice, "market borrow cap is 0");
    }

    [Test]
    public void A_delegate_gets_the_funds_less_the_redeem_fee()
    {
        Loan(Usdc, 1_000, 0);
        Both.Send(Pool.SetTreasuryData(Admin, Admin, Wad.Of(0.01m)), Admin);
        Both.Refuses(Dai.BorrowBehalf(Alice, E), Bob, "not an approved delegate");
        Both.Send(Pool.UpdateDelegate(Bob, true), Alice).Emits(new Comptroller.DelegateUpdatedEvent(Alice, Bob, true));
        Both.Send(Dai.BorrowBehalf(Alice, E), Bob).Emits(new TestToken.TransferEvent(Dai, Bob, E), new VBep20Delegate.BorrowEvent(Alice, E, E, E));
        Both.Send(Usdc.RedeemUnderlyingBehalf(Alice, 100 * E), Bob).Emits(
            new VBep20Delegate.RedeemFeeEvent(Alice, E, 500_000_000_000), new TestToken.TransferEvent(Usdc, Bob, 99 * E), new VBep20Delegate.RedeemEvent(Alice, 99 * E, 500_000_000_000, 4_500_000_000_000));
        Both.Send(Dai.RepayBorrowBehalf(Alice, 5 * E), Bob).Emits(new VBep20Delegate.RepayBorrowEvent(Bob, Alice, E, 0, 0));
    }

    [Test]
    public void Liquidations_and_seizures_are_refused_with_codes()
    {
        Loan(Xvs, 1_000, 5_000);
        Both.Send(Usdc.Mint(E), Alice);
        Both.Send(Dai.LiquidateBorrow(Alice, E, Xvs), Bob).Emits(new VBep20Delegate.FailureEvent(3, 18, 3));
        Price("XVS", 2);
        Assert.That(Both.Send(Dai.LiquidateBorrow(Alice, E, Xvs), Alice).Output, Is.EqualTo(Calls.Words(6)));
        Assert.That(Both.Send(Dai.LiquidateBorrow(Alice, 0, Xvs), Bob).Output, Is.EqualTo(Calls.Words(7)));
        Both.Refuses(Dai.LiquidateBorrow(Alice, 2_000 * E, Xvs), Bob, "LIQUIDATE_SEIZE_TOO_MUCH");
        Both.Refuses(Dai.LiquidateBorrow(Alice, E / 2, Usdc), Bob, "token seizure failed");
        Assert.That(Both.Send(Usdc.Seize(Bob, Alice, 1), Dai).Output, Is.EqualTo(Calls.Words(3)));
        Assert.That(Both.Send(Xvs.Seize(Alice, Alice, 1), Dai).Output, Is.EqualTo(Calls.Words(6)));
        Assert.That(Both.Send(Xvs.Seize(Bob, Alice, E), Dai).Output, Is.EqualTo(Calls.Words(9)));
        Both.Send(Dai.SetComptroller(Scripted(("isComptroller()", 1))), Admin);
        Both.Gives(Pool.SeizeAllowed(Xvs, Dai, Bob, Alice, 1), (UInt256)2);
    }

    [Test]
    public void Reserves_are_swept_when_the_gap_is_over_and_not_twice_in_a_block()
    {
        Both.Send(Dai.AccrueInterest(), Bob);
        Both.Send(Dai.AddReserves(10 * E), Bob);
        Both.Send(Dai.ReduceReserves(E), Admin).Emits(new VBep20Delegate.ReservesReducedEvent(Income, E, 9 * E));
        Assert.That(Both.Send(Dai.ReduceReserves(10 * E), Admin).Output, Is.EqualTo(Calls.Words(14)));
        Both.Skip(TimeSpan.FromDays(1));
        Both.Send(Dai.ReduceReserves(100 * E), Admin).Emits(new IncomeCollector.IncomeReportedEvent(Pool, DaiToken, 0, 10 * E), new VBep20Delegate.ReservesReducedEvent(Income, 9 * E, 0));
    }

    [Test]
    public void vBNB_earns_the_documented_interest_and_its_admin_passes_reserves_on()
    {
        var admin = (VBNBAdmin)Deployed.Contracts["VBNBAdmin"];
        Loan(Usdc, 1_000, 0);
        Both.Send(admin.SetInterestRateModel(Scripted(("isInterestRateModel()", 1), ("getBorrowRate(uint256,uint256,uint256)", 37_893_605))), Admin);
        Both.Send(new ContractCall(Bnb, null, default).WithValue(10 * E), Bob).Emits(new VBNB.MintEvent(Bob, 10 * E, 50_000_000_000));
        Both.Send(Bnb.Borrow(E), Alice);
        Both.Skip(TimeSpan.FromSeconds(36));
        Assert.That(Both.Send(Bnb.RepayBorrowBehalf(Alice).WithValue(E), Bob).Single<VBNB.RepayBorrowEvent>().TotalBorrows, Is.EqualTo((UInt256)151_574_420));
        Both.Refuses(Bnb.RepayBorrow().WithValue(E), Alice, "REPAY_BORROW_NEW_ACCOUNT_BALANCE_CALCULATION_FAILED");
        Both.Refuses(Bnb.LiquidateBorrow(Alice, Usdc).WithValue(1), Bob, "liquidateBorrow failed (03)");
        Assert.That(Both.Send(Bnb.Borrow(9 * E), Alice).Output, Is.EqualTo(Calls.Words(3)));
        Assert.That(Both.Send(Bnb.SetReserveFactor(0), Admin).Output, Is.EqualTo(Calls.Words(1)));

        Both.Send(admin.ReduceReserves(15_157_442), Alice).Emits(new IncomeCollector.IncomeReportedEvent(Pool, Deployed.Contracts["WBNB"], 0, 15_157_442), new VBNBAdmin.ReservesReducedEvent(15_157_442));
        Both.Refuses(admin.ReduceReserves(E), Alice, "reduceReserves failed");
        Both.Refuses(new ContractCall(admin, null, default).WithValue(1), Alice, "only vBNB can send BNB to this contract");
        Both.Refuses(new VBNB(Chain, admin).SetReserveFactor(0), Alice, "Ownable: caller is not the owner");
        Both.Refuses(new VBNB(Chain, admin).SetComptroller(Alice), Admin, "call failed");
    }

    [Test]
    public void A_market_is_unlisted_only_when_it_is_shut_and_then_drops_out_of_accounts()
    {
        Loan(Usdc, 1_000, 1);
        Both.Send(Pool.EnterMarkets([Xvs]), Alice);
        ContractCall[] steps =
        [
            .. new byte[] { 2, 0, 1, 3, 7, 5, 4, 6, 8 }.Select(action => Pool.SetActionsPaused([Xvs], [action], true)),
            Pool.SetMarketBorrowCaps([Xvs], [0]), Pool.SetMarketSupplyCaps([Xvs], [0]), Pool.SetCollateralFactor(Xvs, 0, 0),
        ];
        foreach (ContractCall step in steps)
        {
            Assert.That(Both.Try(Pool.UnlistMarket(Xvs), Admin), Is.Null);
            Both.Send(step, Admin);
        }

        Both.Send(Pool.UnlistMarket(Xvs), Admin).Emits(new Comptroller.MarketUnlistedEvent(Xvs));
        Both.Gives(Pool.GetAssetsIn(Alice), [Usdc.Address, Dai.Address]);
        Both.Refuses(Pool.SupportMarket(Xvs), Admin, "already added");
        var (lens, snapshots) = ((VenusLens)Deployed.Contracts["VenusLens"], (SnapshotLens)Deployed.Contracts["SnapshotLens"]);
        ContractCall[] afterwards =
        [
            Pool.ClaimVenus(Alice), Pool.ClaimVenusAsCollateral(Alice), Pool.SeizeVenus([Alice], Bob), Pool.ClaimVenus(Alice, [Xvs]), Pool.Markets(Xvs), Pool.HasValidPoolBorrows(Alice, 0),
            lens.GetAllPoolsData(Pool), lens.PendingRewards(Alice, Pool), lens.GetDailyXVS(Alice, Pool), lens.VTokenMetadata(Xvs), snapshots.GetAccountSnapshot(Alice, Pool),
        ];
        using (Assert.EnterMultipleScope())
        {
            Array.ForEach(afterwards, call => Both.Try(call, Admin));
        }
    }

    [Test]
    public void The_admin_of_vBNB_needs_each_of_its_peers()
    {
        Both.Refuses(chain => VBNBAdmin.Deploy(chain, Bnb, default), "WBNB address invalid");
        Both.Refuses(chain => VBNBAdmin.Deploy(chain, default, Deployed.Contracts["WBNB"]), "vBNB address invalid");
        Both.Refuses(((VBNBAdmin)Deployed.Contracts["VBNBAdmin"]).SetProtocolShareReserve(default), Admin, "PSR address invalid");
    }

    [Test]
    public void The_proxy_takes_new_code_from_its_admin()
    {
        var proxy = new VBep20Delegator(Chain, Dai);
        Address next = Both.Deploy(chain => VBep20Delegate.Deploy(chain));
        Both.Refuses(proxy.SetImplementation(next, true, default), Alice, "VBep20Delegator::_setImplementation: Caller must be admin");
        Both.Send(proxy.SetImplementation(next, true, default), Admin).Emits(new VBep20Delegator.NewImplementationEvent(Deployed.Contracts["VTokenLogic"], next));
    }
}
