using LendEmu.Contracts.CoreLend;
using LendEmu.NUnit;
using static LendEmu.Contracts.CoreLend.Governor;

namespace LendEmu.Protocols.Tests.OnCoreLend;

/// <summary>The deployer holds all 10 million tokens. A proposal needs 100,000 votes, and the quorum is 400,000.</summary>
public class GovernTests() : CoreLendFixture(deployerStaysAdmin: false)
{
    private const byte Against = 0, InFavour = 1, Abstain = 2;

    private enum Stage : byte
    {
        Pending, Active, Canceled, Defeated, Succeeded, Queued, Executed,
    }

    private Governor Governor => Deployed.Governor;

    private VotingToken Token => Get<VotingToken>("GOV");

    private Timelock Timelock => Get<Timelock>("Timelock");

    private Treasury Treasury => Get<Treasury>("Treasury");

    private ContractCall Proposal => Governor.Propose([Token], [0], [Token.Mint(Carol, 7).Data], "Pay Carol");

    [Test]
    public void A_proposal_goes_through_every_stage()
    {
        Receipt proposed = Proposal.By(Admin);
        proposed.Emits(new ProposalCreatedEvent(1, Admin, proposed.BlockNumber + 1, proposed.BlockNumber + 51, "Pay Carol"));
        Governor.CastVote(1, InFavour).Reverts(Admin, new WrongStateError((byte)Stage.Pending));
        Chain.SkipBlocks(1);
        Governor.CastVote(1, InFavour).By(Admin).Emits(new VoteCastEvent(1, Admin, InFavour, 10_000_000 * E));
        Governor.CastVote(1, Against).Reverts(Admin, new AlreadyVotedError());
        Chain.SkipBlocks(48);
        Governor.Queue(1).Reverts(Bob, new WrongStateError((byte)Stage.Active));
        Chain.SkipBlocks(1);
        Governor.Execute(1).Reverts(Bob, new WrongStateError((byte)Stage.Succeeded));
        Governor.Queue(1).By(Bob).Emits(new ProposalQueuedEvent(1, Chain.Timestamp + (2 * 86_400)));
        Assert.That(() => Governor.Execute(1).PreviewAsync(Bob), NUnit.Reverts.With<Timelock.TimelockUnexpectedOperationStateError>());
        Chain.Skip(TimeSpan.FromDays(2));

        Assert.That(Governor.Execute(1).By(Bob), Changes.BalanceOf(Carol, Token).Up(7) & NUnit.Emits.Event(new ProposalExecutedEvent(1)));
        Governor.State(1).Gives((byte)Stage.Executed);
        Assert.That(Governor.GetProposal(1).Read().Tallies, Is.EqualTo(new[] { UInt256.Zero, 10_000_000 * E, UInt256.Zero }));
    }

    [TestCase(400_000, 0, 0, true)]
    [TestCase(399_999, 0, 0, false)]
    [TestCase(1, 0, 399_999, true)]
    [TestCase(400_000, 400_000, 0, false)]
    public void It_needs_a_majority_and_a_quorum_that_burning_does_not_lower(int inFavour, int against, int abstaining, bool passes)
    {
        (Address Voter, int Tokens, byte Support)[] voters = [(Alice, inFavour, InFavour), (Bob, against, Against), (Carol, abstaining, Abstain)];
        Array.ForEach(voters, voter => Give(voter.Voter, voter.Tokens));
        Proposal.By(Admin);
        Token.Burn(8_000_000 * E).By(Admin);
        Array.ForEach(voters, voter => Governor.CastVote(1, voter.Support).By(voter.Voter));
        Chain.SkipBlocks(50);

        Governor.Quorum(1).Gives(400_000 * E);
        Governor.State(1).Gives((byte)(passes ? Stage.Succeeded : Stage.Defeated));
    }

    [Test]
    public async Task Borrowed_votes_do_not_count()
    {
        // A pool lends the voting token itself.
        Address feed = Deploy(TestPriceFeed.Deploy(Chain, 8, 1));
        OracleRouter router = Get<OracleRouter>("OracleRouter");
        IReadOnlyList<Receipt> listing = await Deployed.Governance.PassAsync(
            router.SetSources(Token, [new(feed, ulong.MaxValue)]),
            Deployed.Factory.CreatePool(new(Token, Weth, Get<RateModel>("RateModel"), router, Get<Liquidator>("Liquidator"), Admin, new(E / 2, E / 2))));
        var pool = new PoolCore(Chain, listing[^1].Single<PoolFactory.PoolCreatedEvent>().Pool);
        Array.ForEach([Token.Approve(pool, UInt256.MaxValue), (ContractCall)pool.Deposit(Token, 6_000_000 * E, Admin)], call => call.By(Admin));
        Array.ForEach([Token.Approve(pool, UInt256.MaxValue), Weth.Approve(pool, E), Token.Delegate(Alice), pool.Deposit(Weth, E, Alice)], call => call.By(Alice));

        // For one block, around the proposal.
        Chain.MineTogether(() =>
        {
            pool.Borrow(Token, 6_000_000 * E, Alice).By(Alice);
            Proposal.Reverts(Alice, new BelowThresholdError(0, 100_000 * E));
            Proposal.By(Admin);
            pool.Repay(Token, UInt256.MaxValue, Alice).By(Alice);
        });

        // And again for the whole vote.
        pool.Borrow(Token, 6_000_000 * E, Alice).By(Alice);
        Token.GetVotes(Alice).Gives(6_000_000 * E);
        Governor.CastVote(2, Against).By(Alice).Emits(new VoteCastEvent(2, Alice, Against, 0));
    }

    [Test]
    public void Tokens_vote_only_through_a_delegate()
    {
        Token.Transfer(Alice, 500_000 * E).By(Admin);
        Proposal.Reverts(Alice, new BelowThresholdError(0, 100_000 * E));
        Token.Delegate(Bob).By(Alice);
        Proposal.By(Bob);
        Token.BalanceOf(Bob).Gives(0);
    }

    [Test]
    public void Only_its_proposer_withdraws_a_proposal_and_only_before_the_vote()
    {
        Governor.Propose([], [], [], "").Reverts(Admin, new InvalidCallsError());
        Governor.State(1).Reverts(Admin, new UnknownProposalError(1));
        Proposal.By(Admin);
        Governor.Cancel(1).Reverts(Bob, new UnauthorizedError(Bob));
        Governor.Cancel(1).By(Admin).Emits(new ProposalCanceledEvent(1));
        Governor.CastVote(1, InFavour).Reverts(Admin, new WrongStateError((byte)Stage.Canceled));
    }

    [Test]
    public async Task Governance_sets_its_own_times_but_not_under_their_floors()
    {
        SettingsStruct slower = new(5, 60, 1_000, 0);
        Governor.SetSettings(slower).Reverts(Admin, new UnauthorizedError(Admin));
        Array.ForEach([slower with { VotingDelayBlocks = 0 }, slower with { VotingPeriodBlocks = 49 }, slower with { QuorumBasisPoints = 10_001 }], bad =>
            Assert.That(() => Deployed.Governance.PassAsync(Governor.SetSettings(bad)), NUnit.Reverts.With<InvalidSettingsError>()));
        Assert.That(() => Deployed.Governance.PassAsync(Timelock.UpdateDelay(172_799)), NUnit.Reverts.With(new Timelock.DelayBelowFloorError(172_799, 172_800)));
        Assert.That(() => Timelock.Deploy(Chain, 1, 2).SendAsync(Admin), NUnit.Reverts.With(new Timelock.DelayBelowFloorError(1, 2)));

        Assert.That(await Deployed.Governance.PassAsync(Governor.SetSettings(slower), Timelock.UpdateDelay(200_000)), NUnit.Emits.Event(new SettingsSetEvent(slower)));
        Timelock.GetMinDelay().Gives(200_000);
    }

    [Test]
    public async Task Anyone_pays_into_the_treasury_and_only_a_proposal_pays_out()
    {
        Treasury.CallWithData().WithValue(9).By(Alice).Emits(new Treasury.DepositedEvent(Address.Zero, Alice, 9));
        Usdc.Approve(Treasury, 5).By(Alice);
        Treasury.Deposit(Usdc, 5).By(Alice).Emits(new Treasury.DepositedEvent(Usdc, Alice, 5));
        Treasury.Withdraw(Usdc, Admin, 5).Reverts(Admin, new Treasury.OnlyTimelockError());
        Assert.That(() => Timelock.Schedule(Treasury, 0, default, default, default, 172_800).PreviewAsync(Admin), NUnit.Reverts.With<Timelock.AccessControlUnauthorizedAccountError>());

        Assert.That(
            await Deployed.Governance.PassAsync(Treasury.Withdraw(Address.Zero, Carol, 9), Treasury.Withdraw(Usdc, Carol, 5)),
            Changes.BalanceOf(Carol).Up(9) & Changes.BalanceOf(Carol, Usdc).Up(5) & NUnit.Emits.Event(new Treasury.WithdrawnEvent(Usdc, Carol, 5)));
    }

    [Test]
    public async Task A_loosening_by_proposal_also_waits_out_the_pools_delay()
    {
        (CoreLend attached, ulong start) = (await CoreLend.AttachAsync(Chain, Deployed.Factory), Chain.Timestamp);
        await attached.Governance.ChangeAsync(Parameter.CollateralFactor.To(attached.Asset("WETH"), 0.85m));

        Pool.RiskParameters().Gives(new(Wad.Of(0.85m), Wad.Of(0.85m)));
        Assert.That(Chain.Timestamp - start, Is.GreaterThan(4 * 86_400));
        Assert.That(await attached.Governance.GetValueAsync(Parameter.LiquidationIncentive), Is.EqualTo(0.05m));
    }

    private void Give(Address voter, int tokens)
    {
        Token.Transfer(voter, (ulong)tokens * E).By(Admin);
        Token.Delegate(voter).By(voter);
    }
}
