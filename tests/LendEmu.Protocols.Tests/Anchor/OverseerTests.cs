using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols.Tests.OnAnchor;

public class OverseerTests : AnchorFixture
{
    private const string UnlockTooLarge = "Unlock amount too high; Loan liability becomes greater than borrow limit: ";

    [Test]
    public void The_owner_changes_what_a_message_names_and_no_more()
    {
        Overseer.ConfigStruct before = Overseer.Config().Read();
        Overseer.UpdateConfig(NoChange).Reverts(Alice, "Unauthorized");
        Overseer.UpdateConfig(NoChange).By(Admin).Emits(new Overseer.UpdateConfigEvent());
        Overseer.Config().Gives(before);

        Overseer.UpdateConfig(new(Alice, Bob, Admin, Wad.Of(0.1m), Wad.Of(0.15m), Wad.Of(0.1m), Wad.Of(0.5m), 86_400, 60)).By(Admin);

        Overseer.Config().Gives(new(Alice, Bob, Market, Admin, Deployed.Contracts["Collector"], "uusd", 86_400, Wad.Of(0.1m), Wad.Of(0.15m), Wad.Of(0.1m), Wad.Of(0.5m), 60));
    }

    [Test]
    public void The_whitelist_pages_by_address_ten_at_a_time_and_thirty_at_most()
    {
        Address[] tokens = [.. Enumerable.Range(1, 35).Select(number => Address.FromWord((ulong)number))];
        foreach (Address token in tokens.Reverse())
        {
            Overseer.Whitelist("bonded luna", "ubluna", token, Bob, Wad.Of(0.75m)).By(Admin).Emits(new Overseer.RegisterWhitelistEvent(token, Bob, Wad.Of(0.75m)));
        }

        Overseer.UpdateWhitelist(tokens[0], Alice, None).By(Admin).Emits(new Overseer.UpdateWhitelistEvent(tokens[0], Alice, Wad.Of(0.75m)));

        IEnumerable<Address> Page(Address after, uint limit) => Overseer.GetWhitelist(default, after, limit).Read().Select(listed => listed.CollateralToken);
        Assert.That(new[] { Page(default, 0), Page(tokens[3], 3), Page(default, 99) }, Is.EqualTo(new[] { tokens[..10], tokens[4..7], tokens[..30] }));
        Overseer.GetWhitelist(tokens[0], default, 0).Gives([new("bonded luna", "ubluna", Wad.Of(0.75m), Alice, tokens[0])]);
        Overseer.Whitelist("", "", A, Bob, 0).Reverts(Admin, "Token is already registered as collateral");
        Overseer.UpdateWhitelist(Bob, default, 0).Reverts(Admin, "Token is not registered as collateral");
        Array.ForEach([Overseer.Whitelist("", "", Bob, Bob, 0), Overseer.UpdateWhitelist(A, default, 0)], call => call.Reverts(Alice, "Unauthorized"));
    }

    [Test]
    public void Collateral_counts_once_it_is_locked_and_is_listed_by_address()
    {
        CustodyA.DepositCollateral(100).By(Alice).Emits(new Custody.DepositCollateralEvent(Alice, 100));
        Overseer.BorrowLimit(Alice, 0).Gives(0u);
        Overseer.LockCollateral([new(A, 101)]).Reverts(Alice, "Lock amount cannot excceed the user's spendable amount: 100");
        Overseer.LockCollateral([new(A, 1), new(A, 1)]).Reverts(Alice, new Bytes([0x4e, 0x48, 0x7b, 0x71, .. Calls.Words(1).Span]));
        Overseer.LockCollateral([new(A, 60)]).By(Alice).Emits(new Overseer.LockCollateralEvent(Alice, [new(A, 60)]));
        Lock(Alice, B, 5);
        Lock(Bob, B, 7);

        CustodyA.WithdrawCollateral(41).Reverts(Alice, "Withdraw amount cannot exceed the user's spendable amount: 40");
        CustodyA.WithdrawCollateral(None).By(Alice).Emits(new Custody.WithdrawCollateralEvent(Alice, 40));

        Overseer.CollateralsResponse alices = new(Alice, [.. new Overseer.TokenAmount[] { new(A, 60), new(B, 5) }.OrderBy(held => held.Token.ToWord())]);
        Overseer.AllCollaterals(default, 0).Gives([new(Bob, [new(B, 7)]), alices]);
        Overseer.AllCollaterals(Bob, 1).Gives([alices]);
        CustodyA.Borrowers(default, 0).Gives([new(Alice, 60, 0)]);
        Overseer.UnlockCollateral([new(B, 8)]).Reverts(Bob, "Unlock amount cannot exceed locked amount");
        Overseer.UnlockCollateral([new(B, 7)]).By(Bob).Emits(new Overseer.UnlockCollateralEvent(Bob, [new(B, 7)]));
        Overseer.AllCollaterals(default, 0).Gives([alices]);
    }

    [Test]
    public void A_custody_obeys_the_overseer_alone_and_within_what_is_locked()
    {
        Lock(Alice, A, 60);
        ContractCall[] orders = [CustodyA.LockCollateral(Alice, 1), CustodyA.UnlockCollateral(Alice, 61), CustodyA.LiquidateCollateral(Bob, Alice, 61), CustodyA.DistributeRewards()];

        Array.ForEach([.. orders, CustodyA.UpdateConfig(default, Bob)], call => call.Reverts(Alice, "Unauthorized"));
        orders[1].Reverts(Overseer, "Unlock amount cannot exceed locked amount: 60");
        orders[2].Reverts(Overseer, "Liquidation amount cannot exceed locked amount: 60");
    }

    [Test]
    public void One_limit_governs_unlocking_and_liquidation()
    {
        Lock(Alice, A, Million);
        Lock(Alice, B, 10 * Million);
        Queue.SubmitBid(A, 0, 10_000 * Million).By(Bob);
        Overseer.BorrowLimit(Alice, 0).Gives(12_600 * Million);
        Seed(20_000 * Million, 0);

        Chain.MineTogether(() =>
        {
            Market.BorrowStable(12_600 * Million, default).By(Alice);
            Overseer.UnlockCollateral([new(A, 1)]).Reverts(Alice, $"{UnlockTooLarge}12599999400");
            Overseer.UnlockCollateral([new(B, 1)]).Reverts(Alice, $"{UnlockTooLarge}12599998800");
            Overseer.LiquidateCollateral(Alice).Reverts(Bob, "Cannot liquidate safely collateralized loan");
        });

        // This rate adds one unit to the loan in a block.
        Get<InterestModel>("InterestModel").UpdateConfig(default, 100_000_000, 0).By(Admin);
        Market.BorrowerInfo(Alice, 0).Gives(Market.BorrowerInfo(Alice, 0).Read() with { LoanAmount = (12_600 * Million) + 1 });
        Overseer.LiquidateCollateral(Alice).By(Bob).Emits(
            new Custody.LiquidateCollateralEvent(Bob, Alice, Million), new Market.RepayStableEvent(Alice, 1_000 * Million), new Overseer.LiquidateCollateralEvent(Bob, Alice, [new(A, Million)]));
    }

    [Test]
    public void A_price_holds_for_sixty_seconds_and_then_halts_what_needs_it()
    {
        Overseer.UpdateConfig(NoChange with { PriceTimeframe = 60 }).By(Admin);
        Lock(Alice, A, Million);
        Oracle.FeedPrice([new(A, Wad.Of(2.2m)), new(Ust, Wad.Of(1.2m))]).By(Admin).Emits(new Oracle.FeedPriceEvent(A, Wad.Of(2.2m)));
        ulong fed = Chain.Timestamp;
        Oracle.Price(A, Ust).Gives(new(Wad.Of(1.833333333333333333m), fed, fed));
        Oracle.Price(A, Oracle.BaseAsset().Read()).Gives(new(Wad.Of(2.2m), fed, 9_999_999_999));
        Overseer.BorrowLimit(Alice, fed + 60).Gives(1_099_999u);
        Overseer.BorrowLimit(Alice, fed + 61).Reverts(Alice, "Price is too old");

        Chain.Skip(TimeSpan.FromMinutes(2));

        Array.ForEach([Market.BorrowStable(1, default), Overseer.UnlockCollateral([new(A, 1)]), Overseer.LiquidateCollateral(Alice)], call => call.Reverts(Alice, "Price is too old"));
        Lock(Alice, A, 1);
        Market.DepositStable(1).By(Alice);
        Oracle.Price(Bob, Ust).Reverts(Alice, "No price data for the specified asset exist");
        Array.ForEach([Oracle.FeedPrice([new(A, 1)]), Oracle.RegisterFeeder(A, Alice), Oracle.UpdateConfig(Alice)], call => call.Reverts(Alice, "Unauthorized"));
    }

    [Test]
    public void Two_epochs_give_the_originals_figures()
    {
        const ulong Period = 86_400, EpochSlot = 18;
        SetTax();
        Overseer.UpdateConfig(NoChange with { EpochPeriod = Period, ThresholdDepositRate = Wad.Of(0.000001m), BufferDistributionFactor = Wad.Of(0.2m), AncPurchaseFactor = Wad.Of(0.2m) }).By(Admin);
        Get<InterestModel>("InterestModel").UpdateConfig(default, 0, 0).By(Admin);
        Seed(1_200_000, Million);
        Chain.Deal(Ust, Overseer, 10_000 * Million);
        ulong start = (ulong)Overseer.EpochState().Read().LastExecutedHeight;
        Chain.SkipBlocks(start + Period - Chain.BlockNumber - 2);
        Overseer.ExecuteEpochOperations().Reverts(Bob, $"An epoch has not passed yet; last executed height: {start}");
        Overseer.UpdateEpochState(0, 0).Reverts(Admin, "Unauthorized");
        Chain.SkipBlocks(1);

        Overseer.ExecuteEpochOperations().By(Bob).Emits(
            new Overseer.EpochOperationsEvent(2314814814814, Wad.Of(1.2m), Million, 0, 2_000 * Million), new Overseer.UpdateEpochStateEvent(2314814814814, Million, Wad.Of(1.2m), 8_000 * Million));

        Overseer.EpochState().Gives(new(2314814814814, Million, Wad.Of(1.2m), 8_000 * Million, start + Period));
        Chain.Deal(Ust, Market, 1_250_000);
        Chain.Deal(Ust, Overseer, 10_000 * Million);
        Chain.SetStorage(Overseer, EpochSlot + 3, 9_999 * Million);
        Chain.SkipBlocks(Period - 1);
        Overseer.ExecuteEpochOperations().By(Bob).Emits(Paid(Overseer, Market, 53_148), new Overseer.EpochOperationsEvent(482253086419, Wad.Of(1.25m), Million, 53_148, 200_000));
        Assert.That((Overseer.EpochState().Read().PrevInterestBuffer, Market.EpochState(0, 0).Read().ExchangeRate), Is.EqualTo(((UInt256)9_999_746_320, Wad.Of(1.303148m))));
    }

    [Test]
    public async Task Staking_rewards_reach_the_reserve_and_part_of_them_buys_ANC_an_epoch_later()
    {
        Collector collector = Get<Collector>("Collector");
        Lock(Alice, A, 1_000 * Million);
        Lock(Alice, B, 1);
        ulong since = Chain.BlockNumber - 3;

        await Deployed.EndEpochAsync(Bob);

        // 6% a year of $1,000,000. B's custody has earned too little to claim.
        UInt256 earned = Wad.Of(0.06m) / 2_628_000 * (Overseer.EpochState().Read().LastExecutedHeight - since) / Million;
        Ust.BalanceOf(Overseer).Gives(earned);
        await Deployed.EndEpochAsync(Bob);
        Ust.BalanceOf(collector).Gives(earned / 10);
        UInt256 bought = collector.Sweep().By(Bob).Single<TestToken.TransferEvent>(Deployed.Contracts["ANC"]).Value;
        Assert.That(bought, Is.InRange(earned / 20 * 996 / 1_000, earned / 20));
    }
}
