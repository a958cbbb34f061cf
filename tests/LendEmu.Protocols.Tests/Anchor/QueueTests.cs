using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols.Tests.OnAnchor;

/// <summary>The figures are those of the original's own tests.</summary>
public class QueueTests : AnchorFixture
{
    private static readonly LiquidationQueue.ConfigStruct Unchanged = new(default, default, None, None, None, None, None, None);

    [TestCase(19_000, 18_000, 20_000, 1, 0.9, "0:10000000", 0, 0, 0, 0, 16_433, null)]
    [TestCase(1_200, 1_000, 20_000, 0.1, 0.5, "5:1000", 0, 0, 0, 0, 7_291, 692)]
    [TestCase(1_200, 1_000, 20_000, 0.1, 0.5, "5:1000", 1, 0, 1, 0, 7_551, 702)]
    [TestCase(1_200, 1_000, 20_000, 0.1, 0.5, "5:1000", 1, 1, 1, 0, 7_686, 708)]
    [TestCase(1_200, 1_000, 20_000, 0.1, 0.5, "5:3000", 0, 0, 0, 1_000_000, 12_643, 1_201)]
    [TestCase(1_200, 1_000, 20_000, 0.1, 0.5, "5:1000 10:1000", 0, 0, 0, 1_000_000, 12_756, 1_200)]
    [TestCase(1_200, 1_000, 20_000, 0.1, 0.5, "5:1000 10:1000", 1, 0, 1, 1_000_000, 13_015, 1_200)]
    [TestCase(10_300, 10_000, 200_000, 0.1, 0.5, "5:3000 10:3000", 0, 0, 0, 0, 42_861, null)]
    [TestCase(10_300, 10_000, 200_000, 0.1, 0.5, "5:3000 10:3000", 1, 0, 1, 0, 44_453, null)]
    [TestCase(1_300_000_000, 1_000_000_000, 20_000_000_000, 0.1, 0.5, "5:1500000000 10:1500000000", 1, 0, 1, 2_000_000_000, 13_833_067_518, 1_300_000_000)]
    public void It_sells_enough_to_reach_the_safe_ratio(
        long loan, long limit, long held, decimal price, decimal ltv, string bids, int bidFee, int liquidatorFee, int tax, long threshold, long sold, int? repaid)
    {
        Queue.UpdateConfig(default, Unchanged with { BidFee = Wad.Of(bidFee) / 100, LiquidatorFee = Wad.Of(liquidatorFee) / 100, LiquidationThreshold = (ulong)threshold }).By(Admin);
        Overseer.UpdateWhitelist(A, default, Wad.Of(ltv)).By(Admin);
        SetTax(tax / 100m);
        Array.ForEach(bids.Split(' '), bid => Queue.SubmitBid(A, (byte)(int)UInt256.Parse(bid.Split(':')[0]), UInt256.Parse(bid.Split(':')[1])).By(Bob));

        Queue.LiquidationAmount((ulong)loan, (ulong)limit, [new(A, (ulong)held)], [Wad.Of(price)]).Gives([new(A, (ulong)sold)]);

        Queue.LiquidationAmount((ulong)limit, (ulong)limit, [new(A, (ulong)held)], [Wad.Of(price)]).Gives([]);
        if (repaid is { } coins)
        {
            Sell((ulong)sold, price).Emits(Paid(Queue, Market, (ulong)coins));
        }
    }

    [TestCase(1_600ul, 1_450ul, 20_000ul, 0.1, 0.5, 30_000ul, 0.05, 0.3, 5, 1_000ul, 3_037ul, 7_775ul)]
    [TestCase(1_200 * Million, 1_000 * Million, 1_000 * Million, 1, 0.99, 1_000 * Million, 1, 0.01, 0, 10_000 * Million * Million, 19_230_775ul, 399_193_550ul)]
    public void Two_collaterals_share_the_loan_by_weight(
        ulong loan, ulong limit, ulong heldA, decimal priceA, decimal ltvA, ulong heldB, decimal priceB, decimal ltvB, byte slot, ulong bid, ulong soldA, ulong soldB)
    {
        Array.ForEach([Overseer.UpdateWhitelist(A, default, Wad.Of(ltvA)), Overseer.UpdateWhitelist(B, default, Wad.Of(ltvB)), Queue.SubmitBid(A, slot, bid), Queue.SubmitBid(B, slot, bid)], call => call.By(Admin));

        Queue.LiquidationAmount(loan, limit, [new(A, heldA), new(B, heldB)], [Wad.Of(priceA), Wad.Of(priceB)]).Gives([new(A, soldA), new(B, soldB)]);
    }

    [Test]
    public void It_names_no_more_than_the_borrower_has()
    {
        Queue.SubmitBid(A, 0, 1_000).By(Bob);

        Queue.LiquidationAmount(5_000, 60, [new(A, 100)], [Wad.One]).Gives([new(A, 100)]);
    }

    [Test]
    public void A_sale_pays_both_fees_and_only_a_custody_sells()
    {
        SetTax();
        Queue.UpdateConfig(default, Unchanged with { BidFee = Wad.Of(0.01m), LiquidatorFee = Wad.Of(0.01m) }).By(Admin);
        Queue.SubmitBid(A, 1, Million).By(Bob);
        Queue.ExecuteBid(A, 1, Alice, Overseer, Market).Reverts(Alice, "Unauthorized: only custody contract can execute liquidations");

        Sell(Million, 0.5m).Emits(Paid(Queue, Market, 480_297), Paid(Queue, Overseer, 4_900), Paid(Queue, Admin, 4_900), new LiquidationQueue.ExecuteBidEvent(A, Million, 485_100, 4_950, 4_950));

        Calls.Reverts(() => Sell(2 * Million, 0.5m), "Not enough bids to execute this liquidation");
    }

    [Test]
    public void Bids_share_each_sale_that_they_were_there_for()
    {
        Queue.SubmitBid(A, 0, 100).By(Alice);
        Sell(4, 10);
        Queue.SubmitBid(A, 0, 60).By(Bob);
        Sell(6, 20);

        Assert.That((Claim(Alice), Claim(Bob)), Is.EqualTo(((UInt256)7, (UInt256)3)));
        Array.ForEach([Queue.Bid(1), Queue.Bid(2)], call => call.Reverts(Alice, "No bids with the specified information exist"));
    }

    [Test]
    public void An_emptied_slot_starts_a_new_epoch()
    {
        Queue.SubmitBid(A, 0, 1_000).By(Alice);
        Sell(20, 50);
        Queue.SubmitBid(A, 0, 2_000).By(Bob);
        Sell(20, 50);

        Queue.BidPool(A, 0).Gives(new(0, 1_000, new(Wad.Of(0.5m), Wad.Of(0.01m), 1, 0)));
        Assert.That((Claim(Alice), Claim(Bob)), Is.EqualTo(((UInt256)20, (UInt256)20)));
    }

    // The sheet has 21 tokens and 8 coins with both sales at 2, but 21.2 tokens at 1.8 leave 11.8 of 50 coins. Its figures are those of a second sale at 5.
    [TestCase(2, 11ul)]
    [TestCase(5, 8ul)]
    public void A_bid_that_is_partly_filled_keeps_the_rest(decimal secondPrice, ulong left)
    {
        Array.ForEach([(Alice, 50ul), (Bob, 100ul), (Admin, 100ul)], bid => Queue.SubmitBid(A, 10, bid.Item2).By(bid.Item1));
        Sell(100, 2);
        Array.ForEach([Bob, Admin], bidder => Queue.SubmitBid(A, 10, 250).By(bidder));
        Sell(50, secondPrice);

        Assert.That(Claim(Alice), Is.EqualTo((UInt256)21));
        Queue.RetractBid(1, None).By(Alice).Emits(new LiquidationQueue.RetractBidEvent(1, left));
    }

    [Test]
    public void A_slot_that_is_all_but_emptied_eight_times_changes_its_scale()
    {
        for (int round = 0; round < 8; round++)
        {
            Queue.SubmitBid(A, 0, 1_000 * Million).By(Alice);
            Sell(999_999_995, 1);
        }

        Assert.That((Claim(Alice), Queue.BidPool(A, 0).Read().TotalBidAmount), Is.EqualTo(((UInt256)7_999_999_959, (UInt256)40)));
        Queue.RetractBid(8, None).By(Alice).Emits(new LiquidationQueue.RetractBidEvent(8, 39));
        Queue.SubmitBid(A, 0, 500).By(Bob);
        Queue.RetractBid(9, 500).By(Bob);
        Assert.That(Ust.BalanceOf(Queue).Read(), Is.EqualTo(Queue.TotalBids(A).Read()));
    }

    [Test]
    public void Where_bids_are_plentiful_a_new_one_waits()
    {
        Queue.UpdateCollateralInfo(A, 100, 10).By(Admin);
        Queue.SubmitBid(A, 0, 100).By(Bob).Emits(new LiquidationQueue.SubmitBidEvent(1, Bob, 100));
        Queue.SubmitBid(A, 3, 70).By(Alice);
        ulong end = Chain.Timestamp + 600;
        Queue.RetractBid(2, 71).Reverts(Alice, "Requested amount is bigger than current withdrawable amount (70)");
        Queue.RetractBid(2, 20).By(Alice);
        Queue.ActivateBids(A, [2]).Reverts(Alice, $"Wait period expires at {end}");
        Queue.ActivateBids(A, [2]).Reverts(Bob, "unauthorized");
        Queue.ActivateBids(B, [2]).Reverts(Alice, "Bid collateral token doesn't match");
        Queue.ActivateBids(A, []).By(Alice).Emits(new LiquidationQueue.ActivateBidsEvent(Alice, 0));
        Assert.That(Claim(Alice), Is.EqualTo(UInt256.Zero));
        Chain.SetNextTimestamp(end);

        Queue.ActivateBids(A, []).By(Alice).Emits(new LiquidationQueue.ActivateBidsEvent(Alice, 50));

        Queue.ActivateBids(A, [2]).Reverts(Alice, "Bid is already active");
        Assert.That(Queue.BidPoolsByCollateral(A, 1, 2).Read().Select(slot => (slot.PremiumRate, slot.TotalBidAmount)), Is.EqualTo(new[] { (Wad.Of(0.02m), UInt256.Zero), (Wad.Of(0.03m), (UInt256)50) }));
        Queue.BidsByUser(A, Alice, 0, 0).Gives([new(2, A, 3, Alice, 50, 0, 0, new(Wad.One, 0, 0, 0))]);
    }

    [Test]
    public void Bids_and_settings_are_refused_for_each_fault()
    {
        Overseer.Whitelist("", "", Bob, Bob, 0).By(Admin);
        (ContractCall Call, string Refusal)[] faults =
        [
            (Queue.SubmitBid(Bob, 0, 1), "Collateral is not whitelisted"), (Queue.SubmitBid(A, 0, 0), "No uusd assets have been provided"), (Queue.SubmitBid(A, 31, 1), "Invalid premium slot"),
            (Queue.WhitelistCollateral(A, 0, 0, 0), "Collateral is already whitelisted"), (Queue.WhitelistCollateral(Alice, 0, 0, 0), "Token is not registered as collateral"),
            (Queue.WhitelistCollateral(Bob, 0, 31, 0), "Max slot exceeds limit"), (Queue.WhitelistCollateral(Bob, 0, 10, Wad.Of(0.1m)), "Max slot premium rate exceeds limit"),
            (Queue.UpdateConfig(default, Unchanged with { BidFee = Wad.One, LiquidatorFee = 1 }), "The sum of bid_fee and liquidator_fee can not be greater than one"),
        ];

        Array.ForEach(faults, fault => fault.Call.Reverts(Admin, fault.Refusal));
        Queue.UpdateCollateralInfo(A, None, None).Reverts(Alice, "Unauthorized");
        Assert.That(Queue.Config().Read().SafeRatio, Is.EqualTo(Wad.Of(0.8m)));
    }

    [Test]
    public async Task The_first_design_sells_a_like_part_of_each_collateral_to_the_liquidators_own_bid()
    {
        Liquidation first = await Liquidation.Deploy(Chain, Admin, Treasury, new(Oracle, Wad.Of(0.1m), 0, Wad.Of(0.05m), 100 * Million, 60)).SendAsync(Admin);
        first.UpdateConfig(default, new(default, None, Wad.Of(0.01m), None, None, 1_000)).By(Admin);
        SetTax();
        SetPrice(A, 0.5m);
        Liquidation.TokenAmount[] held = [new(A, Million), new(B, 2 * Million), new(Bob, 3 * Million)];
        UInt256[] prices = [.. held.Select(_ => Wad.Of(0.5m))];
        first.LiquidationAmount(Million, 99_999, held, prices).Gives([new(A, 358_001), new(B, 716_002), new(Bob, 1_074_004)]);
        first.LiquidationAmount(3 * Million, 99_999, held, prices).Gives(held);
        first.LiquidationAmount(Million, Million, held, prices).Gives([]);

        Array.ForEach([Ust.Approve(first, Million), A.Approve(first, None)], call => call.By(Bob));
        first.SubmitBid(A, Wad.Of(0.06m), 1).Reverts(Bob, new Liquidation.PremiumExceedsMaxPremiumError(Wad.Of(0.05m)));
        first.SubmitBid(A, 0, 0).Reverts(Bob, "AssetNotProvided");
        first.SubmitBid(A, Wad.Of(0.01m), Million).By(Bob).Emits(new Liquidation.SubmitBidEvent(Bob, A, Million));
        first.SubmitBid(A, 0, 1).Reverts(Bob, "AlreadyBidForCollateral");
        first.ExecuteBid(A, 1, Alice, Overseer, Market).Reverts(Bob, "No bids with the specified information exist");
        await Deployed.RefreshPricesAsync();
        first.ExecuteBid(A, 2_020_206, Bob, Overseer, Market).Reverts(Bob, new Liquidation.InsufficientBidBalanceError(1_000_001));
        first.ExecuteBid(A, Million, Bob, Overseer, Market).By(Bob).Emits(Paid(first, Market, 485_198), Paid(first, Overseer, 4_900));
        first.RetractBid(A, 505_001).Reverts(Bob, new Liquidation.RetractExceedsBidError(505_000));
        first.RetractBid(A, None).By(Bob).Emits(new Liquidation.RetractBidEvent(Bob, A, 505_000));
    }

    private Receipt Sell(ulong tokens, decimal price)
    {
        SetPrice(A, price);
        A.Mint(CustodyA, tokens).By(Admin);
        A.Approve(Queue, tokens).By(CustodyA);
        return Queue.ExecuteBid(A, tokens, Admin, Overseer, Market).By(CustodyA);
    }

    private UInt256 Claim(Address bidder) => Queue.ClaimLiquidations(A, []).By(bidder).Single<LiquidationQueue.ClaimLiquidationsEvent>().CollateralAmount;
}
