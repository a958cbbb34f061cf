using LendEmu.Contracts.ParaSpace;
using static LendEmu.Contracts.ParaSpace.P2PPairStaking;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>Alice has supplied BAYC 0, Carol has supplied BAKC 0, and Bob has 300,000 cAPE.</summary>
public class PairStakingTests : ParaSpaceFixture
{
    private P2PPairStaking P2P => Get<P2PPairStaking>("P2PPairStaking");

    [SetUp]
    public async Task Supply()
    {
        Pledge(Bayc, 0);
        Pool.SupplyERC721(Bakc, [new(0, true)], Carol, 0).By(Alice);
        await Deployed.FundAsync(Bob, Deployed.Asset("cAPE").Amount(300_000));
        CApe.Approve(P2P, Max).By(Bob);
    }

    [Test]
    public void A_match_splits_its_rewards_and_is_broken_up()
    {
        ListingOrder coins = Listing(0, Bob, CApe, 8_000);
        Bytes32 id = P2P.MatchPairStakingList(Listing(0, Alice, Bayc, 2_000), coins).By(Carol).Single<PairStakingMatchedEvent>().OrderHash;
        Assert.That(id, Is.EqualTo(TypedSigning.Hash(
            "MatchedOrder", ("uint8", "stakingType", (byte)0), ("address", "apeToken", Bayc.Address), ("uint32", "apeTokenId", 0u), ("uint32", "apeShare", 2_000u), ("uint32", "bakcTokenId", 0u),
            ("uint32", "bakcShare", 0u), ("address", "apeCoinOfferer", Bob), ("uint32", "apeCoinShare", 8_000u), ("uint256", "apePrincipleAmount", 200_000 * E))));
        Assert.That((Bayc.OwnerOf(0).Read(), NBayc.OwnerOf(0).Read(), Balance("sAPE", Alice)), Is.EqualTo((P2P.Address, Alice, UInt256.Zero)));
        P2P.MatchPairStakingList(Listing(0, Alice, Bayc, 2_000), coins).Reverts(Carol, "ape coin order already matched");
        Bytes32 listing = P2P.GetListingOrderHash(coins).Read();
        P2P.MatchedOrders(id).Gives(new(0, Bayc, 0, 2_000, 0, 0, Bob, 8_000, 200_000 * E, listing));
        P2P.GetMatchedOrderHash(new(0, Bayc, 0, 2_000, 0, 0, Bob, 8_000, 200_000 * E, default)).Gives(id);
        P2P.ClaimForMatchedOrderAndCompound([listing]).Reverts(Carol, "order not matched");
        NextHour();
        UInt256 shares = 3_600 * E * E / CApe.GetPooledApeByShares(E).Read();
        P2P.ClaimForMatchedOrderAndCompound([id]).By(Carol).Emits(new OrderClaimedAndCompoundedEvent(id, 3_600 * E));
        P2P.PendingCApeReward(Bob).Gives(CApe.GetPooledApeByShares(shares.Percent(8_000)).Read());
        Near(P2P.PendingCApeReward(Bob).Read(), 2_880);
        Near(P2P.ClaimCApeReward(Admin).By(Alice).Single<CApeClaimedEvent>().Amount, 720);

        UInt256 before = Balance("cAPE", Bob);
        P2P.BreakUpMatchedOrder(id).Reverts(Carol, "no permission to break up");
        P2P.BreakUpMatchedOrder(id).By(Alice).Emits(new PairStakingBreakUpEvent(id));
        Near(Balance("cAPE", Bob) - before, 200_000);
        Assert.That((Bayc.OwnerOf(0).Read(), P2P.ListingOrderStatus(listing).Read()), Is.EqualTo((NBayc.Address, (byte)0)));
    }

    [TestCase(0u)]
    [TestCase(100u)]
    public void An_ape_is_in_a_pair_and_alone_at_once(uint fee)
    {
        P2P.SetCompoundFee(fee).By(Admin);
        ListingOrder coins = Listing(2, Bob, CApe, 6_000);
        Bytes32 pair = P2P.MatchBAKCPairStakingList(Listing(2, Alice, Bayc, 2_000), Listing(2, Carol, Bakc, 2_000), coins).By(Bob).Single<PairStakingMatchedEvent>().OrderHash;
        P2P.MatchPairStakingList(Listing(0, Alice, Bayc, 1), Listing(0, Bob, CApe, 9_999)).By(Bob);
        P2P.CancelListing(coins).By(Bob).Emits(new OrderCancelledEvent(P2P.GetListingOrderHash(coins).Read(), Bob));
        NextHour();
        P2P.BreakUpMatchedOrder(pair).By(Carol);
        P2P.ClaimCompoundFee(Admin).By(Admin);

        Array.ForEach([(Alice, 720), (Carol, 720), (Bob, 2_160)], party => Near(P2P.PendingCApeReward(party.Item1).Read(), party.Item2 * (10_000m - fee) / 10_000));
        Near(Balance("cAPE", Admin), 0.36m * fee);
        Assert.That((Bayc.OwnerOf(0).Read(), Bakc.OwnerOf(0).Read(), P2P.ListingOrderStatus(P2P.GetListingOrderHash(coins).Read()).Read()), Is.EqualTo((P2P.Address, Get<NToken>("nBAKC").Address, (byte)2)));
    }

    [Test]
    public void A_matched_ape_is_sold_as_an_nToken_and_earns_for_its_buyer()
    {
        Bytes32 id = P2P.MatchPairStakingList(Listing(0, Alice, Bayc, 2_000), Listing(0, Bob, CApe, 8_000)).By(Bob).Single<PairStakingMatchedEvent>().OrderHash;
        Pool.Borrow(Weth, 20 * E, 0, Alice).By(Alice);
        SetFloor(Bayc, 20);
        Pool.StartAuction(Alice, Bayc, 0).By(Carol);
        Pool.LiquidateERC721(Bayc, Alice, 0, Max, false).Reverts(Carol, "ERC721InsufficientApproval");
        Pool.LiquidateERC721(Bayc, Alice, 0, Max, true).By(Carol);
        NextHour();
        P2P.ClaimForMatchedOrderAndCompound([id]).By(Bob);

        Near(P2P.PendingCApeReward(Carol).Read(), 720);
        P2P.PendingCApeReward(Alice).Gives(UInt256.Zero);
    }

    [Test]
    public void Listings_are_checked()
    {
        (ListingOrder ape, ListingOrder coins, ListingOrder cancelled) = (Listing(0, Alice, Bayc, 2_000), Listing(0, Bob, CApe, 8_000), Listing(0, Bob, CApe, 1));
        P2P.CancelListing(cancelled).Reverts(Alice, "not order offerer");
        P2P.CancelListing(cancelled).By(Bob);
        P2P.MatchPairStakingList(ape with { Share = 1 }, coins).Reverts(Bob, "invalid signature");
        (ListingOrder Ape, ListingOrder Coins, string Refusal)[] refused =
        [
            (ape with { StartTime = Max }, coins, "ape order not start"), (ape with { EndTime = 1 }, coins, "ape offer expired"), (ape, cancelled, "order already cancelled"),
            (ape with { Token = Bakc }, coins, "unsupported ape token"), (ape with { Offerer = Bob }, coins, "ape order invalid NToken owner"), (ape, coins with { Token = Ape }, "ape coin order invalid token"),
            (ape with { StakingType = 2 }, coins, "invalid stake type"), (ape, coins with { StakingType = 1 }, "orders type match failed"), (ape with { Share = 1 }, coins, "orders share match failed"),
        ];
        Array.ForEach(refused, each => P2P.MatchPairStakingList(each.Ape, each.Coins).Reverts(Admin, each.Refusal));

        ContractCall Pair(ListingOrder bakc) => P2P.MatchBAKCPairStakingList(ape with { StakingType = 2 }, bakc, coins with { StakingType = 2 });
        Pair(Listing(2, Carol, Mayc, 0)).Reverts(Admin, "bakc order invalid token");
        Pair(Listing(2, Alice, Bakc, 0)).Reverts(Admin, "bakc order invalid NToken owner");
        Pair(Listing(2, Carol, Bakc, 1)).Reverts(Admin, "share match failed");
    }

    [Test]
    public void The_owner_names_the_operator_and_the_fee()
    {
        ListingOrder ape = Listing(0, Alice, Bayc, 2_000);
        P2P.SetMatchingOperator(Address.Zero).Reverts(Admin, "zero address");
        P2P.SetMatchingOperator(Carol).Reverts(Carol, "Ownable: caller is not the owner");
        P2P.SetMatchingOperator(Carol).By(Admin).Emits(new MatchingOperatorUpdatedEvent(Admin, Carol));
        P2P.SetCompoundFee(5_000).Reverts(Admin, "Fee Too High");
        P2P.SetCompoundFee(50).By(Admin).Emits(new CompoundFeeUpdatedEvent(0, 50));
        Dai.Mint(P2P, 5).By(Admin);
        P2P.RescueERC20(Dai, Bob, 5).By(Admin).Emits(new RescueERC20Event(Dai, Bob, 5));

        Assert.That((P2P.MatchingOperator().Read(), P2P.CompoundFee().Read()), Is.EqualTo((Carol, (UInt256)50)));
        Assert.That(new[] { Alice, Bob }.Select(signer => P2P.ValidateOrderSignature(signer, P2P.GetListingOrderHash(ape).Read(), ape.V, ape.R, ape.S).Read()), Is.EqualTo((bool[])[true, false]));
    }

    [Test]
    public void A_cap_counts_once_it_is_read_again()
    {
        ulong end = Staking.GetPoolsUI().Read().Ape.CurrentTimeRange.EndTimestampHour;
        Array.ForEach<uint>([0, 1, 2, 3], pool => Staking.AddTimeRange(pool, E, end, end + 3_600, pool * E).By(Admin));
        At(end + 1);
        P2P.GetApeCoinStakingCap(1).Gives(100_000 * E);
        P2P.UpdateApeCoinStakingCap().By(Carol);

        P2P.GetApeCoinStakingCap(1).Gives(2 * E);
    }

    private ListingOrder Listing(byte type, Address offerer, Address token, uint share)
    {
        var (v, r, s) = Sign(
            offerer, "ParaSpace", P2P, "ListingOrder", ("uint8", "stakingType", type), ("address", "offerer", offerer), ("address", "token", token), ("uint256", "tokenId", UInt256.Zero),
            ("uint256", "share", (UInt256)share), ("uint256", "startTime", UInt256.Zero), ("uint256", "endTime", Max));
        return new(type, offerer, token, 0, share, 0, Max, v, r, s);
    }
}
