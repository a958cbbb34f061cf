using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

public class GovernorTests : DaoFixture
{
    private GovernorBravoDelegate Governor => Dao.Governor;

    [TestCase(VenusRoute.Normal, 7_200UL, 48)]
    [TestCase(VenusRoute.FastTrack, 7_200UL, 6)]
    [TestCase(VenusRoute.Critical, 3_600UL, 1)]
    public void Each_route_has_its_own_vote_and_timelock(VenusRoute route, ulong period, int hours)
    {
        IReadOnlyList<Receipt> receipts = OnBoth(dao => dao.PassAsync(new(Deployed.Comptroller.SetCloseFactor(Wad.Of(0.6m))) { Route = route }));

        var created = receipts[0].Single<GovernorBravoDelegate.ProposalCreatedEvent>();
        Assert.That((created.Id, created.EndBlock - created.StartBlock), Is.EqualTo(((UInt256)2, (UInt256)period)));
        Assert.That(receipts[2].Single<Timelock.QueueTransactionEvent>(Dao.Timelock(route)).Eta, Is.EqualTo((UInt256)(Chain.GetBlock(receipts[2].BlockNumber).Timestamp + ((ulong)hours * 3_600))));
        Home.Gives(Deployed.Comptroller.CloseFactorMantissa(), Wad.Of(0.6m));
    }

    [Test]
    public async Task A_critical_vip_pauses_one_action_on_one_market_and_cannot_do_what_an_owner_must()
    {
        var (usdc, weth) = (Deployed.Market("USDC"), Deployed.Market("WETH"));

        await Dao.PassAsync(new(Deployed.Comptroller.SetActionsPaused([usdc.VToken], [0], true)) { Route = VenusRoute.Critical });

        Assert.That(() => Deployed.SupplyAsync(Alice, usdc.Amount(1)), NUnit.Reverts.With("ActionPaused"));
        Assert.That(await Deployed.SupplyAsync(Alice, weth.Amount(1)), Is.Not.Empty);
        Vip spending = new(Dao.Treasury.WithdrawTreasuryBEP20(Xvs, 1, Bob));
        Assert.That(() => Dao.PassAsync(spending with { Route = VenusRoute.Critical }), NUnit.Reverts.With("Timelock::executeTransaction: Transaction execution reverted."));
        (await Dao.PassAsync(spending))[^1].Emits(new VTreasury.WithdrawTreasuryBEP20Event(Xvs, 0, Bob));
    }

    [Test]
    public void The_threshold_and_the_quorum_hold_at_equality()
    {
        Stake(Alice, (E * 300_000) - 1);
        SkipBlocks(1);
        Home.Refuses(Proposal(0), Alice, "GovernorBravo::propose: proposer votes below proposal threshold");
        Stake(Alice, 1);
        Stake(Bob, E * 300_000);
        Home.Send(Proposal(2), Alice);
        SkipBlocks(1);
        Home.Send(Governor.CastVote(2, 1), Alice);
        (byte v, Bytes32 r, Bytes32 s) = Signatures.Sign(Chain, Bob, "Venus Governor Bravo", Governor, "Ballot", ("uint256", "proposalId", 2), ("uint8", "support", 1));
        Home.Send(Governor.CastVoteBySig(2, 1, v, r, s), Admin).Emits(new GovernorBravoDelegate.VoteCastEvent(Bob, 2, 1, E * 300_000, ""));
        SkipBlocks(3_600);

        Home.Gives(Governor.State(2), (byte)4);
        Home.Refuses(Governor.Cancel(2), Bob, "GovernorBravo::cancel: proposer above threshold");
        Home.Send(Vault.RequestWithdrawal(Xvs, 0, 1), Alice);
        Home.Send(Governor.Cancel(2), Bob).Emits(new GovernorBravoDelegate.ProposalCanceledEvent(2));
    }

    [Test]
    public void Set_up_refuses_what_is_out_of_range()
    {
        GovernorBravoDelegate fresh = new(Chain, Home.Deploy(chain => GovernorBravoDelegator.Deploy(chain, Deployed.Contracts["GovernorLogic"])));
        GovernorBravoDelegate.ProposalConfig good = new(1, 3_600, E * 150_000);
        (GovernorBravoDelegate.ProposalConfig Rules, string Fault)[] cases =
        [
            (good with { VotingPeriod = 3_599 }, "min voting period"), (good with { VotingPeriod = 403_201 }, "max voting period"),
            (good with { VotingDelay = 0 }, "min voting delay"), (good with { VotingDelay = 201_601 }, "max voting delay"),
            (good with { ProposalThreshold = (E * 150_000) - 1 }, "min proposal threshold"), (good with { ProposalThreshold = (E * 300_000) + 1 }, "max proposal threshold"),
        ];

        Array.ForEach(cases, each => Home.Refuses(fresh.Initialize(Vault, [good, good, each.Rules], People, Admin), Admin, $"GovernorBravo::initialize: invalid {each.Fault}"));
        Home.Refuses(fresh.Initialize(default, [good, good, good], People, Admin), Admin, "GovernorBravo::initialize: invalid xvs address");
        Home.Refuses(fresh.Initialize(Vault, [good, good, good], People, default), Admin, "GovernorBravo::initialize: invalid guardian");
        Home.Refuses(fresh.Initialize(Vault, [good, good, good], [Admin, Bob, default], Admin), Admin, "GovernorBravo::initialize:invalid timelock address");
        Home.Refuses(fresh.Initialize(Vault, [good], People, Admin), Admin, "GovernorBravo::initialize:number of proposal configs should match number of governance routes");
        Home.Refuses(fresh.Initialize(Vault, [good], [Admin], Admin), Admin, "GovernorBravo::initialize:number of timelocks should match number of governance routes");
        Home.Send(fresh.Initialize(Vault, [good, good, good], People, Admin), Admin);
        Home.Gives(fresh.ProposalMaxOperations(), 10);
        Home.Refuses(fresh.Propose([], [], [], [], "", 0), Admin, "GovernorBravo::propose: Governor Bravo not active");
    }

    [TestCase(2_000)]
    [TestCase(50_000, Explicit = true, Category = "VenusGovernanceLongRun")]
    public void Seeded_steps_give_the_same_as_on_the_original_bytecode(int steps)
    {
        var (random, states) = (new Random(3), new HashSet<byte>());
        Stake(Alice, E * 700_000);
        Stake(Bob, E * 200_000);
        for (int step = 0; step < steps; step++)
        {
            (Address by, UInt256 id) = (People[random.Next(3)], Governor.ProposalCount().Read() + 1 - (UInt256)Math.Min(random.Next(4), step / 100 + 1));
            Home.Try(
                random.Next(40) switch
                {
                    < 3 => Proposal((byte)random.Next(3), random.Next(8) is var count && count > 3 ? 1 : count, random.Next(4) == 0),
                    < 20 => Governor.CastVoteWithReason(id, (byte)(random.Next(12) is var support && support > 3 ? 1 : support), "why"),
                    < 27 => Governor.Queue(id),
                    < 31 => Governor.Execute(id),
                    31 when random.Next(2) == 0 => Governor.Cancel(id),
                    < 34 => Governor.GetActions(id),
                    < 37 => Governor.Proposals(id),
                    _ => Governor.GetReceipt(id, by),
                },
                by);
            _ = Home.Try(Governor.State(id), by) is { } answer && states.Add(Governor.State(id).Decode(answer.Output));
            SkipBlocks(random.Next(200) switch { 0 or 1 => 110_000, < 20 => 3_600, _ => 1UL });
        }

        Assert.That(states, Has.Count.GreaterThanOrEqualTo(7));
    }

    private ContractCall Proposal(byte route, int count = 1, bool repeats = false) => Governor.Propose(
        [.. Enumerable.Repeat(Xvs.Address, count)], new UInt256[count == 3 ? 2 : count], [.. Enumerable.Repeat("approve(address,uint256)", count)],
        [.. Enumerable.Range(0, count).Select(index => Xvs.Approve(Bob, repeats ? 0 : index).EncodedArguments)], "VIP", route);
}
