using LendEmu.Contracts.Compound;
using Bravo = LendEmu.Contracts.Compound.GovernorBravoDelegate;

namespace LendEmu.Protocols.Tests.OnCompound;

public class GovernorSettingsTests : CompoundFixture
{
    private Bravo Governor => Protocol.Governor;

    private GovernorBravoDelegator Proxy => new(Chain, Governor);

    [Test]
    public void The_constants_are_the_originals()
    {
        Governor.Name().Gives("Compound Governor Bravo");
        Governor.QuorumVotes().Gives(400_000 * E);
        Governor.ProposalMaxOperations().Gives(10);
        Governor.MinProposalThreshold().Gives(1_000 * E);
        Governor.MaxProposalThreshold().Gives(100_000 * E);
        Governor.MinVotingPeriod().Gives(5_760);
        Governor.MaxVotingPeriod().Gives(80_640);
        Governor.MinVotingDelay().Gives(1);
        Governor.MaxVotingDelay().Gives(40_320);
        Governor.BallotTypehash().Gives(Keccak.Hash("Ballot(uint256 proposalId,uint8 support)"u8));
        Governor.Timelock().Gives(Protocol.Timelock.Address);
        Governor.Comp().Gives(Protocol.Comp.Address);
    }

    [Test]
    public void The_admin_changes_the_rules_within_their_bounds()
    {
        Governor.SetVotingDelay(0).Reverts(Admin, "GovernorBravo::_setVotingDelay: invalid voting delay");
        Governor.SetVotingPeriod(80_641).Reverts(Admin, "GovernorBravo::_setVotingPeriod: invalid voting period");
        Governor.SetProposalThreshold((1_000 * E) - 1).Reverts(Admin, "GovernorBravo::_setProposalThreshold: invalid proposal threshold");

        Governor.SetVotingDelay(40_320).By(Admin).Emits(new Bravo.VotingDelaySetEvent(1, 40_320));
        Governor.SetVotingPeriod(80_640).By(Admin).Emits(new Bravo.VotingPeriodSetEvent(5_760, 80_640));
        Governor.SetProposalThreshold(1_000 * E).By(Admin).Emits(new Bravo.ProposalThresholdSetEvent(25_000 * E, 1_000 * E));

        Governor.VotingDelay().Gives(40_320);
        Governor.VotingPeriod().Gives(80_640);
        Governor.ProposalThreshold().Gives(1_000 * E);
    }

    [Test]
    public void Nobody_else_does()
    {
        ContractCall[] calls =
        [
            Governor.SetVotingDelay(1), Governor.SetVotingPeriod(5_760), Governor.SetProposalThreshold(1_000 * E), Governor.Initiate(Bob),
            Governor.SetWhitelistGuardian(Bob), Governor.SetWhitelistAccountExpiration(Bob, Max), Governor.SetPendingAdmin(Bob),
        ];

        foreach (ContractCall call in calls)
        {
            call.Reverts(Bob, $"GovernorBravo::{call.Function.Name}: admin only");
        }
    }

    [Test]
    public void The_admin_and_the_code_can_be_replaced()
    {
        Address old = Proxy.Implementation().Read();
        var next = Deploy(Bravo.Deploy(Chain));

        Governor.SetPendingAdmin(Bob).By(Admin).Emits(new Bravo.NewPendingAdminEvent(Address.Zero, Bob));
        Governor.AcceptAdmin().Reverts(Alice, "GovernorBravo::_acceptAdmin: pending admin only");
        Governor.AcceptAdmin().By(Bob).Emits(new Bravo.NewAdminEvent(Admin, Bob));

        Proxy.SetImplementation(next).Reverts(Admin, "GovernorBravoDelegator::_setImplementation: admin only");
        Proxy.SetImplementation(Address.Zero).Reverts(Bob, "GovernorBravoDelegator::_setImplementation: invalid implementation address");
        Proxy.SetImplementation(next).By(Bob).Emits(new GovernorBravoDelegator.NewImplementationEvent(old, next));
        Governor.ProposalCount().Gives(1);
    }

    [Test]
    public void A_governor_is_set_up_once_and_is_inactive_until_initiated()
    {
        Address logic = Proxy.Implementation().Read();
        Bravo New(Address timelock, Address comp, int period = 5_760, int delay = 1, int threshold = 1_000) =>
            new(Chain, Deploy(GovernorBravoDelegator.Deploy(Chain, timelock, comp, Admin, logic, period, delay, threshold * E)));

        Calls.Reverts(() => New(Address.Zero, Bob), "GovernorBravo::initialize: invalid timelock address");
        Calls.Reverts(() => New(Bob, Address.Zero), "GovernorBravo::initialize: invalid comp address");
        Calls.Reverts(() => New(Bob, Bob, period: 5_759), "GovernorBravo::initialize: invalid voting period");
        Calls.Reverts(() => New(Bob, Bob, delay: 40_321), "GovernorBravo::initialize: invalid voting delay");
        Calls.Reverts(() => New(Bob, Bob, threshold: 100_001), "GovernorBravo::initialize: invalid proposal threshold");
        new Bravo(Chain, logic).Initialize(Bob, Bob, 5_760, 1, 1_000 * E).Reverts(Admin, "GovernorBravo::initialize: admin only");
        Governor.Initialize(Bob, Bob, 5_760, 1, 1_000 * E).Reverts(Admin, "GovernorBravo::initialize: can only initialize once");
        Governor.Initiate(Bob).Reverts(Admin, "GovernorBravo::_initiate: can only initiate once");
        New(Bob, Bob).Propose([], [], [], [], "").Reverts(Admin, "GovernorBravo::propose: Governor Bravo not active");
    }
}
