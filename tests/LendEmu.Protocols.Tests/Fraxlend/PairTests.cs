using LendEmu.Contracts.Fraxlend;
using LendEmu.NUnit;
using static LendEmu.Contracts.Fraxlend.FraxlendPair;

namespace LendEmu.Protocols.Tests.OnFraxlend;

public class PairTests : FraxlendFixture
{
    private Address[] ToCollateral => [Frax, Weth];

    private Address[] ToAsset => [Weth, Frax];

    [Test]
    public void Shares_are_rounded_against_the_caller()
    {
        Open();
        After(86_400, () =>
        {
            // After this accrual a share is worth 1.0000135... units.
            Pair.AddInterest().By(Carol).Emits(new UpdateRateEvent(158247046, 86_400, 90_000, 193413056));
            Assert.That(
                new[] { Pair.PreviewDeposit(100), Pair.ConvertToShares(100), Pair.PreviewMint(100), Pair.PreviewRedeem(100), Pair.ConvertToAssets(100), Pair.PreviewWithdraw(100) }.Select(view => (int)view.Read()),
                Is.EqualTo([99, 99, 101, 100, 100, 100]));
            Assert.That(new[] { Pair.ToBorrowShares(100, false), Pair.ToBorrowShares(100, true), Pair.ToBorrowAmount(100, false), Pair.ToBorrowAmount(100, true) }.Select(view => (int)view.Read()), Is.EqualTo([99, 100, 100, 101]));
            Pair.Mint(100, Carol).By(Bob).Emits(new TransferEvent(Address.Zero, Carol, 100), new DepositEvent(Bob, Carol, 101, 100));
            Assert.That(new[] { Pair.MaxWithdraw(Carol), Pair.MaxRedeem(Carol), Pair.AssetsOf(Carol) }.Select(view => (int)view.Read()), Is.All.EqualTo(100));
            Pair.Withdraw(50, Alice, Carol).By(Carol).Emits(new WithdrawEvent(Carol, Alice, Carol, 50, 50));
            Pair.Redeem(50, Alice, Carol).By(Carol).Emits(new WithdrawEvent(Carol, Alice, Carol, 50, 50));
            Pair.Deposit(1, Carol).By(Carol).Emits(new DepositEvent(Carol, Carol, 1, 0));
            Pair.AssetsPerShare().Gives(Pair.TotalAssets().Read() * E / Pair.TotalSupply().Read());
        });
        Assert.That(new[] { Pair.MaxDeposit(Bob).Read(), Pair.MaxMint(Bob).Read() }, Is.All.EqualTo((UInt256.One << 128) - 1));
        Pair.Deposit(UInt256.One << 128, Bob).Reverts(Bob, "SafeCast: value doesn't fit in 128 bits");
    }

    [Test]
    public void A_third_party_redeems_within_its_allowance_and_donations_are_no_cash()
    {
        Pair.Deposit(100, Bob).By(Bob);
        Pair.Redeem(1, Carol, Bob).Panics(Carol);
        Pair.IncreaseAllowance(Carol, 30).By(Bob);
        Pair.DecreaseAllowance(Carol, 10).By(Bob);
        Pair.Redeem(15, Carol, Bob).By(Carol).Emits(new ApprovalEvent(Bob, Carol, 5));
        Pair.TransferFrom(Bob, Carol, 5).By(Carol).Emits(new ApprovalEvent(Bob, Carol, 0), new TransferEvent(Bob, Carol, 5));
        Pair.Transfer(Bob, 6).Reverts(Carol, "ERC20: transfer amount exceeds balance");
        Pair.Redeem(6, Carol, Carol).Reverts(Carol, "ERC20: burn amount exceeds balance");

        Frax.Transfer(Pair, 1_000).By(Carol);
        Pair.BorrowAsset(86, E, Alice).Reverts(Alice, new InsufficientAssetsInContractError(85, 86));
        Pair.BorrowAsset(80, E, Carol).By(Alice).Emits(new AddCollateralEvent(Alice, Alice, E), new BorrowAssetEvent(Alice, Carol, 80, 80));
        Pair.Withdraw(6, Bob, Bob).Reverts(Bob, new InsufficientAssetsInContractError(5, 6));
    }

    [Test]
    public void Anyone_pledges_and_repays_for_anyone_and_no_more_than_is_there_comes_out()
    {
        Pair.Deposit(E, Bob).By(Bob);
        Pair.BorrowAsset(1, 0, Alice).Reverts(Alice, new InsolventError(1, 0, 500000000000000));
        Pair.AddCollateral(E, Alice).By(Bob).Emits(new AddCollateralEvent(Bob, Alice, E));
        Pair.BorrowAsset(100, 0, Alice).By(Alice);
        Pair.RepayAsset(101, Alice).Panics(Bob);
        Pair.RepayAsset(100, Alice).By(Bob).Emits(new RepayAssetEvent(Bob, Alice, 100, 100));
        Pair.RemoveCollateral(E + 1, Alice).Panics(Alice);

        // Without debt the feeds are not asked.
        SetPrice(0);
        Assert.That(Pair.RemoveCollateral(E, Carol).By(Alice), Changes.BalanceOf(Carol, Weth).Up(E));
    }

    [Test]
    public void The_feeds_are_read_once_a_second_and_must_be_positive()
    {
        After(12, () =>
        {
            Assert.That(Result(Pair.UpdateExchangeRate(), Bob), Is.EqualTo(E / 2_000));
            SetPrice(1_000);
            Pair.UpdateExchangeRate().By(Bob).EmitsNo<UpdateExchangeRateEvent>();
        });
        var multiplier = (TestPriceFeed)Deployed.Contracts["FRAXFeed"];
        multiplier.SetAnswer(50_000_000).By(Admin);
        Assert.That(Result(Pair.UpdateExchangeRate(), Bob), Is.EqualTo(E / 2_000));

        SetPrice(-1);
        Pair.UpdateExchangeRate().Reverts(Bob, new OracleLTEZeroError(Feed));
        multiplier.SetAnswer(0).By(Admin);
        Pair.UpdateExchangeRate().Reverts(Bob, new OracleLTEZeroError(multiplier));

        Feed.SetAnswer(1).By(Admin);
        multiplier.SetAnswer(System.Numerics.BigInteger.Pow(10, 32)).By(Admin);
        Deployed.PairDeployer.Deploy_(Config(multiplier, normalization: 1)).Reverts(Bob, new PriceTooLargeError());
    }

    [Test]
    public void Leverage_buys_collateral_in_the_pool_and_is_checked_only_at_the_end()
    {
        Pair.Deposit(10_000 * E, Bob).By(Bob);

        // The pool holds 100 million FRAX and 50,000 WETH, and keeps 0.3%.
        UInt256 kept = 4_000 * E * 997, bought = kept * 50_000 * E / ((100_000_000 * E * 1_000) + kept);
        Pair.LeveragedPosition(Deployed.Swapper, 4_000 * E, E, bought, ToCollateral).By(Alice).Emits(
            new BorrowAssetEvent(Alice, Pair, 4_000 * E, 4_000 * E),
            new AddCollateralEvent(Pair, Alice, bought),
            new LeveragedPositionEvent(Alice, Deployed.Swapper, 4_000 * E, 4_000 * E, E, bought));
        Assert.That(() => Pair.LeveragedPosition(Deployed.Swapper, 4_000 * E, 0, 0, ToCollateral).PreviewAsync(Alice), Reverts.With<InsolventError>());

        Receipt sale = Pair.RepayAssetWithCollateral(Deployed.Swapper, E, 0, ToAsset).By(Alice);
        RepayAssetWithCollateralEvent sold = sale.Single<RepayAssetWithCollateralEvent>();
        Assert.That(sold.AmountAssetOut, Is.InRange(1_994 * E, 1_995 * E));
        sale.Emits(new RemoveCollateralEvent(Alice, E, Pair, Alice), new RepayAssetEvent(Alice, Alice, sold.AmountAssetOut, sold.SharesRepaid));
        Pair.UserBorrowShares(Alice).Gives((4_000 * E) - sold.SharesRepaid);
        Pair.RepayAssetWithCollateral(Deployed.Swapper, bought, 0, ToAsset).Panics(Alice);
    }

    [Test]
    public void A_swap_needs_an_approved_router_the_right_path_and_real_tokens_back()
    {
        Pair.Deposit(E, Bob).By(Bob);
        Pair.LeveragedPosition(Bob, 1, E, 0, ToAsset).Reverts(Alice, new BadSwapperError());
        Pair.LeveragedPosition(Deployed.Swapper, 1, E, 0, ToAsset).Reverts(Alice, new InvalidPathError(Frax, Weth));
        Pair.RepayAssetWithCollateral(Deployed.Swapper, 1, 0, [Weth, Bob]).Reverts(Alice, new InvalidPathError(Frax, Bob));

        ScriptedContract cheat = ScriptedContract.Deploy(Chain).SendAsync(Admin).Result;
        cheat.Script("swapExactTokensForTokens(uint256,uint256,address[],address,uint256)", Calls.Words(32, 2, 1, E)).By(Admin);
        Pair.SetSwapper(cheat, true).Reverts(Alice, "Ownable: caller is not the owner");
        Pair.SetSwapper(cheat, true).By(Admin).Emits(new SetSwapperEvent(cheat, true));
        Pair.LeveragedPosition(cheat, 1, E, 7, ToCollateral).Reverts(Alice, new SlippageTooHighError(7, 0));
        Pair.Swappers(Address.Parse("0xE52D0337904D4D0519EF7487e707268E1DB6495F")).Gives(true);
    }

    [Test]
    public void A_pause_bears_no_interest_and_leaves_the_ways_out_open()
    {
        Open();
        Pair.Pause().Reverts(Alice, new ProtocolOrOwnerOnlyError());
        Pair.Pause().By(Admin).Emits(new PausedEvent(Admin));
        (TotalBorrowResult debt, ulong rate) = (Pair.TotalBorrow().Read(), Pair.CurrentRateInfo().Read().RatePerSec);
        ContractCall[] closed = [Pair.Deposit(1, Bob), Pair.Mint(1, Bob), Pair.BorrowAsset(1, 0, Bob), Pair.Liquidate(1, Alice), Pair.ChangeFee(1), Pair.Pause()];
        Array.ForEach(closed, call => call.Reverts(Admin, "Pausable: paused"));

        Chain.Skip(TimeSpan.FromDays(30));
        Assert.That(Result(Pair.AddInterest(), Bob), Is.EqualTo(new AddInterestResult(0, 0, 0, 0)));
        Pair.AddCollateral(E, Alice).By(Alice);
        Pair.Redeem(E, Bob, Bob).By(Bob);
        Pair.Unpause().Reverts(Alice, new ProtocolOrOwnerOnlyError());
        Pair.Unpause().By(Admin).Emits(new UnpausedEvent(Admin));
        Pair.TotalBorrow().Gives(debt);
        Assert.That(Pair.CurrentRateInfo().Read().RatePerSec, Is.EqualTo(rate));
    }

    [Test]
    public void The_fee_is_the_time_locks_to_set_and_the_owners_to_take_rounded_up()
    {
        Open();
        After(86_400, () => Pair.AddInterest().By(Bob).Emits(new TransferEvent(Address.Zero, Pair, 15039595661310616), new AddInterestEvent(150397992345600000, 193413056, 86_400, 15039799234560000, 15039595661310616)));
        Pair.WithdrawFees(100, Carol).By(Admin).Emits(new WithdrawFeesEvent(100, Carol, 101));
        Assert.That(Pair.WithdrawFees(0, Carol).By(Admin).Single<WithdrawFeesEvent>().Shares, Is.EqualTo((UInt256)15039595661310516));
        Pair.WithdrawFees(0, Carol).Reverts(Carol, "Ownable: caller is not the owner");

        Pair.SetTimeLock(Carol).By(Admin).Emits(new SetTimeLockEvent(Carol));
        Pair.ChangeFee(1).Reverts(Admin, new OnlyTimeLockError());
        Pair.ChangeFee(50_001).Reverts(Carol, new BadProtocolFeeError());
        Assert.That(Pair.ChangeFee(50_000).By(Carol), NUnit.Emits.Event(new ChangeFeeEvent(50_000)) & NUnit.Emits.No<AddInterestEvent>());
        Pair.RenounceOwnership().By(Admin).Emits(new OwnershipTransferredEvent(Admin, Address.Zero));
    }

    [Test]
    public void Interest_that_would_overflow_is_dropped_and_the_clock_moves_on()
    {
        UInt256 most = (UInt256.One << 128) - 1;
        Frax.Mint(Bob, most).By(Bob);
        Chain.MineTogether(() =>
        {
            Pair.Deposit(most, Bob).By(Bob);
            Pair.BorrowAsset(1_000 * E, E, Alice).By(Alice);
        });

        Pair.AddInterest().By(Bob).EmitsNo<AddInterestEvent>();
        Pair.TotalBorrow().Gives(new(1_000 * E, 1_000 * E));
        Assert.That(Pair.CurrentRateInfo().Read().LastTimestamp, Is.EqualTo(Chain.Timestamp));
    }

    [Test]
    public void Members_keep_the_lists_and_a_listed_borrower_may_need_no_collateral()
    {
        FraxlendPair pair = Custom(maxLtv: 0, borrowers: [Alice], lenders: [Bob]);
        pair.Deposit(E, Carol).Reverts(Bob, new OnlyApprovedLendersError());
        pair.Liquidate(1, Alice).Reverts(Carol, new OnlyApprovedLendersError());
        pair.SetApprovedLenders([Carol], true).Reverts(Carol, new OnlyApprovedLendersError());
        pair.SetApprovedLenders([Carol], true).By(Bob).Emits(new SetApprovedLenderEvent(Carol, true));
        pair.Deposit(E, Carol).By(Bob);
        pair.SetApprovedLenders([Bob, Carol], false).By(Carol);
        Assert.That((pair.ApprovedLenders(Bob).Read(), pair.ApprovedLenders(Carol).Read()), Is.EqualTo((false, true)));

        pair.BorrowAsset(1, E, Bob).Reverts(Bob, new OnlyApprovedBorrowersError());
        Assert.That(pair.SetApprovedBorrowers([Alice, Bob], false).By(Alice).Events<SetApprovedBorrowerEvent>(), Is.EqualTo([new SetApprovedBorrowerEvent(Bob, false)]));
        Assert.That(pair.BorrowAsset(E, 0, Alice).By(Alice), Changes.BalanceOf(Alice, Frax).Up(E));
    }
}
