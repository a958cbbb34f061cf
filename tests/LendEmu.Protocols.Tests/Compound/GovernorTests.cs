using LendEmu.Contracts.Compound;
using Bravo = LendEmu.Contracts.Compound.GovernorBravoDelegate;

namespace LendEmu.Protocols.Tests.OnCompound;

/// <summary>The first account holds 6,000,000 votes, and the first proposal is number 2.</summary>
public class GovernorTests : CompoundFixture
{
    private const int Id = 2;

    private enum State : byte { Pending, Active, Canceled, Defeated, Succeeded, Queued, Expired, Executed }

    private Bravo Governor => Protocol.Governor;

    [Test]
    public void A_proposal_goes_through_its_states_at_exact_blocks_and_forwards_its_value()
    {
        Receipt proposed = Governor.Propose([Nobody], [7], [""], [Bytes.Empty], "Pay").By(Admin);
        var created = proposed.Single<Bravo.ProposalCreatedEvent>();
        Assert.That(
            new object[] { created.Id, created.Proposer, created.StartBlock, created.EndBlock, created.Description, created.Targets },
            Is.EqualTo(new object[] { (UInt256)Id, Admin, (UInt256)(proposed.BlockNumber + 1), (UInt256)(proposed.BlockNumber + 5_761), "Pay", new[] { Nobody } }));
        Governor.LatestProposalIds(Admin).Gives(Id);
        Assert.That(Governor.GetActions(Id).Read().Values, Is.EqualTo(new UInt256[] { 7 }));

        Governor.CastVote(Id, 1).Reverts(Admin, "GovernorBravo::castVoteInternal: voting is closed");
        Chain.SkipBlocks(1);
        StateIs(State.Pending);
        Governor.CastVoteWithReason(Id, 1, "Yes").By(Admin).Emits(new Bravo.VoteCastEvent(Admin, Id, 1, 6_000_000 * E, "Yes"));
        Governor.Queue(Id).Reverts(Bob, "GovernorBravo::queue: proposal can only be queued if it is succeeded");
        Chain.SkipBlocks(5_759);
        StateIs(State.Active);
        Chain.SkipBlocks(1);
        StateIs(State.Succeeded);

        Governor.Execute(Id).Reverts(Bob, "GovernorBravo::execute: proposal can only be executed if it is queued");
        Governor.Queue(Id).By(Bob).Emits(new Bravo.ProposalQueuedEvent(Id, Chain.Timestamp + 172_800));
        StateIs(State.Queued);
        Chain.Skip(TimeSpan.FromDays(2));
        Governor.Execute(Id).WithValue(7).By(Bob).Emits(new Bravo.ProposalExecutedEvent(Id));

        StateIs(State.Executed);
        Assert.That(Chain.GetBalance(Nobody), Is.EqualTo((UInt256)7));
        Governor.Cancel(Id).Reverts(Admin, "GovernorBravo::cancel: cannot cancel executed proposal");
        Governor.State(1).Reverts(Bob, "GovernorBravo::state: invalid proposal id");
        Governor.State(3).Reverts(Bob, "GovernorBravo::state: invalid proposal id");
    }

    [Test]
    public void Proposing_needs_votes_above_the_threshold_and_one_to_ten_actions()
    {
        GiveVotes(Alice, 25_000 * E);

        Proposal().Reverts(Alice, "GovernorBravo::propose: proposer votes below proposal threshold");
        Governor.Propose([Bob], [0], [], [Bytes.Empty], "").Reverts(Admin, "GovernorBravo::propose: proposal function information arity mismatch");
        Proposal(0).Reverts(Admin, "GovernorBravo::propose: must provide actions");
        Proposal(11).Reverts(Admin, "GovernorBravo::propose: too many actions");
        Proposal(10).By(Admin);
        Proposal().Reverts(Admin, "GovernorBravo::propose: one live proposal per proposer, found an already pending proposal");
        Chain.SkipBlocks(1);
        Proposal().Reverts(Admin, "GovernorBravo::propose: one live proposal per proposer, found an already active proposal");
    }

    [TestCase(400_000, 0, 0, true)]
    [TestCase(399_999, 0, 500_000, false)]
    [TestCase(500_000, 500_000, 0, false)]
    public void Success_needs_a_majority_and_a_quorum_without_abstentions(int inFavour, int against, int abstaining, bool succeeds)
    {
        GiveVotes(Alice, inFavour * E);
        GiveVotes(Bob, against * E);
        GiveVotes(Carol, abstaining * E);
        OpenVote();

        Governor.CastVote(Id, 1).By(Alice);
        Governor.CastVote(Id, 0).By(Bob);
        Governor.CastVote(Id, 2).By(Carol);
        Chain.SkipBlocks(5_760);

        var tally = Governor.Proposals(Id).Read();
        Assert.That(new[] { tally.ForVotes, tally.AgainstVotes, tally.AbstainVotes }, Is.EqualTo(new[] { inFavour * E, against * E, abstaining * E }));
        StateIs(succeeds ? State.Succeeded : State.Defeated);
    }

    [Test]
    public void A_voter_votes_once_with_the_weight_of_the_start_block()
    {
        OpenVote();
        GiveVotes(Alice, E);
        var (v, r, s) = Signatures.Sign(Chain, Alice, "Compound Governor Bravo", Governor, "Ballot", ("uint256", "proposalId", Id), ("uint8", "support", 2));

        Governor.CastVote(Id, 3).Reverts(Alice, "GovernorBravo::castVoteInternal: invalid vote type");
        Governor.CastVoteBySig(Id, 2, 0, r, s).Reverts(Bob, "GovernorBravo::castVoteBySig: invalid signature");
        Governor.CastVoteBySig(Id, 2, v, r, s).By(Bob).Emits(new Bravo.VoteCastEvent(Alice, Id, 2, 0, ""));
        Governor.CastVote(Id, 1).Reverts(Alice, "GovernorBravo::castVoteInternal: voter already voted");

        var (hasVoted, support, votes) = Governor.GetReceipt(Id, Alice).Read();
        Assert.That((hasVoted, support, votes), Is.EqualTo((true, (byte)2, UInt256.Zero)));
    }

    [Test]
    public void Two_equal_actions_cannot_be_queued()
    {
        WinVote(actions: 2);

        Governor.Queue(Id).Reverts(Bob, "GovernorBravo::queueOrRevertInternal: identical proposal action already queued at eta");
    }

    [Test]
    public void A_queued_proposal_expires_after_14_days_of_grace()
    {
        WinVote();
        Governor.Queue(Id).By(Bob);

        Chain.Skip(TimeSpan.FromDays(16) - TimeSpan.FromSeconds(12));
        StateIs(State.Queued);
        Chain.SkipBlocks(1);
        StateIs(State.Expired);
    }

    [Test]
    public void A_proposal_whose_action_answers_with_a_code_counts_as_executed()
    {
        ContractCall refused = Comptroller.SetPauseGuardian(Bob);
        Governor.Propose([refused.Target], [0], [refused.Signature], [refused.EncodedArguments], "").By(Admin);
        Chain.SkipBlocks(1);
        Governor.CastVote(Id, 1).By(Admin);
        Chain.SkipBlocks(5_760);
        Governor.Queue(Id).By(Bob);
        Chain.Skip(TimeSpan.FromDays(2));

        Governor.Execute(Id).By(Bob).Emits(new Comptroller.FailureEvent(1, 19, 0), new Bravo.ProposalExecutedEvent(Id));
    }

    [Test]
    public void Others_may_cancel_only_once_the_proposer_is_below_the_threshold()
    {
        GiveVotes(Alice, (25_000 * E) + 1);
        Proposal().By(Alice);

        Protocol.Comp.Transfer(Bob, 1).By(Alice);
        Governor.Cancel(Id).Reverts(Bob, "GovernorBravo::cancel: proposer above threshold");
        Protocol.Comp.Transfer(Bob, 1).By(Alice);
        Governor.Cancel(Id).By(Bob).Emits(new Bravo.ProposalCanceledEvent(Id));
        StateIs(State.Canceled);
    }

    [Test]
    public void A_whitelisted_account_proposes_without_votes_and_only_it_or_the_guardian_cancels()
    {
        ulong expiry = Chain.Timestamp + 1_200;
        Governor.SetWhitelistGuardian(Carol).By(Admin).Emits(new Bravo.WhitelistGuardianSetEvent(Address.Zero, Carol));
        Governor.SetWhitelistAccountExpiration(Alice, expiry).By(Carol).Emits(new Bravo.WhitelistAccountExpirationSetEvent(Alice, expiry));
        Governor.WhitelistGuardian().Gives(Carol);
        Governor.WhitelistAccountExpirations(Alice).Gives(expiry);

        Proposal().By(Alice);
        Governor.Cancel(Id).Reverts(Bob, "GovernorBravo::cancel: whitelisted proposer");
        Governor.Cancel(Id).By(Carol);
        Proposal().By(Alice);
        Governor.Cancel(Id + 1).By(Alice).Emits(new Bravo.ProposalCanceledEvent(Id + 1));

        Chain.Skip(TimeSpan.FromSeconds(expiry - Chain.Timestamp));
        Governor.IsWhitelisted(Alice).Gives(false);
    }

    private void StateIs(State expected) => Assert.That((State)Governor.State(Id).Read(), Is.EqualTo(expected));

    private ContractCall<UInt256> Proposal(int actions = 1) =>
        Governor.Propose([.. Enumerable.Repeat(Nobody, actions)], new UInt256[actions], [.. Enumerable.Repeat("", actions)], new Bytes[actions], "");

    private void GiveVotes(Address account, UInt256 votes)
    {
        Protocol.Comp.Transfer(account, votes).By(Admin);
        Protocol.Comp.Delegate(account).By(account);
    }

    private void OpenVote(int actions = 1)
    {
        Proposal(actions).By(Admin);
        Chain.SkipBlocks(1);
    }

    private void WinVote(int actions = 1)
    {
        OpenVote(actions);
        Governor.CastVote(Id, 1).By(Admin);
        Chain.SkipBlocks(5_760);
    }
}
