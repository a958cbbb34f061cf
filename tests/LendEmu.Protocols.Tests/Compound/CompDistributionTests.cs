using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class CompDistributionTests : CompoundFixture
{
    private static readonly UInt256 D = UInt256.Pow10(36);

    [Test]
    public void Indexes_grow_by_reward_over_weight_and_a_new_holder_counts_from_the_start()
    {
        var market = Scripted(
            ("isCToken()", [1]), ("totalSupply()", [10 * E]), ("balanceOf(address)", [5 * E]),
            ("totalBorrows()", [11 * E]), ("borrowIndex()", [Wad.Of(1.1m)]), ("borrowBalanceStored(address)", [Wad.Of(2.2m)]));
        Comptroller.SupportMarket(market).By(Admin);
        Comptroller.SetCompSpeeds([market], [E / 2], [E / 2]).By(Admin)
            .Emits(new Comptroller.CompSupplySpeedUpdatedEvent(market, E / 2), new Comptroller.CompBorrowSpeedUpdatedEvent(market, E / 2));
        NextBlockIn(100);

        Comptroller.ClaimComp(Alice, [market]).By(Bob).Emits(
            new Comptroller.DistributedBorrowerCompEvent(market, Alice, 10 * E, 6 * D),
            new Comptroller.DistributedSupplierCompEvent(market, Alice, 25 * E, 6 * D));

        Protocol.Comp.BalanceOf(Alice).Gives(35 * E);
        Comptroller.CompSupplierIndex(market, Alice).Gives(6 * D);
        Comptroller.CompBorrowerIndex(market, Alice).Gives(6 * D);
        Comptroller.GetCompAddress().Gives(Protocol.Comp.Address);
    }

    [Test]
    public void Blocks_without_suppliers_are_never_paid()
    {
        CErc20 market = MarketPaying(E);
        Chain.SkipBlocks(1_000);

        market.Mint(100).By(Alice).Emits(new Comptroller.DistributedSupplierCompEvent(market, Alice, 0, D));
        Comptroller.ClaimComp(Alice).By(Alice);

        Protocol.Comp.BalanceOf(Alice).Gives(E);
    }

    [Test]
    public void A_claim_settles_only_the_sides_asked_for_and_pays_all_or_nothing()
    {
        CErc20 market = MarketPaying(600_000 * E);
        market.Mint(100).By(Alice);

        Comptroller.ClaimComp([Alice, Bob], [market], true, false).By(Bob).EmitsNo<Comptroller.DistributedSupplierCompEvent>();
        Comptroller.ClaimComp([Alice, Bob], [market], false, true).By(Bob).EmitsNo<Comptroller.DistributedBorrowerCompEvent>();

        Comptroller.CompAccrued(Alice).Gives(1_200_000 * E);
        Protocol.Comp.BalanceOf(Alice).Gives(0);
        Comptroller.ClaimComp(Alice, [Nobody]).Reverts(Alice, "market must be listed");
    }

    [Test]
    public void A_speed_change_settles_only_its_own_side_at_the_old_speed()
    {
        CErc20 market = MarketPaying(E);
        market.Mint(E).By(Alice);

        Comptroller.SetCompSpeeds([market], [0], [0]).Reverts(Bob, "only admin can set comp speed");
        Comptroller.SetCompSpeeds([Nobody], [0], [0]).Reverts(Admin, "comp market is not listed");
        Comptroller.SetCompSpeeds([market], [0], []).Reverts(Admin, "Comptroller::_setCompSpeeds invalid input");
        Comptroller.SetCompSpeeds([market], [5], [0]).By(Admin).EmitsNo<Comptroller.CompBorrowSpeedUpdatedEvent>();

        Assert.That(Comptroller.CompSupplyState(market).Read().Index, Is.EqualTo(2 * D));
        Comptroller.CompSupplySpeeds(market).Gives(5);
        Comptroller.CompBorrowSpeeds(market).Gives(0);
    }

    [Test]
    public void Indexes_and_blocks_must_fit_their_fields()
    {
        CErc20 market = MarketPaying(UInt256.Pow10(32));
        market.Mint(1).By(Alice);

        market.Mint(1).Reverts(Alice, "new index exceeds 224 bits");
        Chain.SkipBlocks(uint.MaxValue);
        Comptroller.ClaimComp(Alice).Reverts(Alice, "block number exceeds 32 bits");
    }

    [Test]
    public void A_contributor_is_booked_by_an_update_and_not_by_a_claim()
    {
        Comptroller.SetContributorCompSpeed(Carol, 2_000).Reverts(Carol, "only admin can set comp speed");
        Comptroller.SetContributorCompSpeed(Carol, 2_000).By(Admin).Emits(new Comptroller.ContributorCompSpeedUpdatedEvent(Carol, 2_000));
        Comptroller.CompContributorSpeeds(Carol).Gives(2_000);
        Comptroller.LastContributorBlock(Carol).Gives(Chain.BlockNumber);
        NextBlockIn(49);

        Comptroller.ClaimComp(Carol).By(Carol);
        Comptroller.UpdateContributorRewards(Carol).By(Bob);
        Comptroller.CompAccrued(Carol).Gives(100_000);

        Comptroller.SetContributorCompSpeed(Carol, 0).By(Admin);
        Comptroller.CompAccrued(Carol).Gives(102_000);
        Comptroller.LastContributorBlock(Carol).Gives(0);
    }

    [Test]
    public void The_admin_grants_what_the_comptroller_holds()
    {
        Comptroller.GrantComp(Bob, 1).Reverts(Bob, "only admin can grant comp");
        Comptroller.GrantComp(Bob, (1_000_000 * E) + 1).Reverts(Admin, "insufficient comp for grant");
        Comptroller.GrantComp(Bob, 1_000_000 * E).By(Admin).Emits(new Comptroller.CompGrantedEvent(Bob, 1_000_000 * E));
        Protocol.Comp.BalanceOf(Bob).Gives(1_000_000 * E);
    }

    [Test]
    public void Wrong_accruals_are_taken_back_once()
    {
        Comptroller.SetContributorCompSpeed(Carol, 30).By(Admin);
        Comptroller.SetContributorCompSpeed(Carol, 0).By(Admin);

        Comptroller.FixBadAccruals([], []).Reverts(Bob, "Only admin can call this function");
        Comptroller.FixBadAccruals([Carol], []).Reverts(Admin, "Invalid input");
        Comptroller.FixBadAccruals([Carol], [50]).By(Admin)
            .Emits(new Comptroller.CompReceivableUpdatedEvent(Carol, 0, 20), new Comptroller.CompAccruedAdjustedEvent(Carol, 30, 0));

        Comptroller.CompReceivable(Carol).Gives(20);
        Comptroller.Proposal65FixExecuted().Gives(true);
        Comptroller.FixBadAccruals([], []).Reverts(Admin, "Already executed this one-off function");
    }

    [TestCase(false, 0)]
    [TestCase(true, 0.0012)]
    public async Task An_action_pays_from_a_thousandth_of_a_comp_only_with_automatic_payout(bool automatic, decimal paid)
    {
        var compound = await Compound.DeployAsync(Chain, new()
        {
            AutomaticCompPayout = automatic,
            Markets = [new("DAI") { SupplyCompPerBlock = 0.0006m }],
        });
        CompoundMarket dai = compound.Market("DAI");
        await compound.SupplyAsync(Alice, dai.Amount(1));

        dai.CToken.Mint(0).By(Alice);
        compound.Comp.BalanceOf(Alice).Gives(0);
        dai.CToken.Mint(0).By(Alice);
        compound.Comp.BalanceOf(Alice).Gives(Wad.Of(paid));

        compound.Comptroller.ClaimComp(Alice).By(Alice);
        compound.Comp.BalanceOf(Alice).Gives(Wad.Of(0.0018m));
    }

    [Test]
    public void The_automatic_payout_starts_at_exactly_the_threshold()
    {
        var logic = Deploy(AutoPayoutComptroller.Deploy(Chain, Protocol.Comp));
        new Unitroller(Chain, Comptroller).SetPendingImplementation(logic).By(Admin);
        logic.Become(Comptroller).By(Admin);
        CErc20 market = MarketPaying(Wad.Of(0.001m));
        market.Mint(1).By(Alice);

        market.Transfer(Bob, 1).By(Alice);

        logic.CompClaimThreshold().Gives(Wad.Of(0.001m));
        Protocol.Comp.BalanceOf(Alice).Gives(Wad.Of(0.001m));
    }

    [Test]
    public void The_reservoir_catches_up_once_it_is_refilled()
    {
        TestToken token = NewToken();
        var reservoir = Deploy(Reservoir.Deploy(Chain, 10, token, Bob));
        reservoir.DripStart().Gives(Chain.BlockNumber);
        token.Mint(reservoir, 15).By(Admin);

        reservoir.Drip().By(Alice);
        token.BalanceOf(Bob).Gives(15);
        token.Mint(reservoir, 1_000).By(Admin);
        reservoir.Drip().By(Alice);

        reservoir.Dripped().Gives(40);
        reservoir.DripRate().Gives(10);
        Protocol.Reservoir.Token().Gives(Protocol.Comp.Address);
        Protocol.Reservoir.Target().Gives(Comptroller.Address);
    }

    private CErc20 MarketPaying(UInt256 supplySpeed)
    {
        CErc20 market = ListedMarket();
        Comptroller.SetCompSpeeds([market], [supplySpeed], [0]).By(Admin);
        return market;
    }
}
