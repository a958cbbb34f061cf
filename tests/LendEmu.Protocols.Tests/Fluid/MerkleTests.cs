using LendEmu.Contracts;
using LendEmu.Contracts.Fluid;
using LendEmu.NUnit;
using static LendEmu.Contracts.Fluid.MerkleDistributor;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>Each cycle's tree has two leaves: Alice's total, and 7 units for Bob.</summary>
public class MerkleTests : ChainFixture<(TestToken Token, MerkleDistributor Distributor)>
{
    private static readonly Bytes32 Position = new(9), Content = new(1);

    private MerkleDistributor Distributor => Deployed.Distributor;

    private Address Owner => Chain.Accounts[0];

    private Address Alice => Chain.Accounts[1];

    private Address Bob => Chain.Accounts[2];

    [Test]
    public void A_root_needs_a_proposer_and_an_approver_who_agree()
    {
        Bytes32 root = Root(1, 100);
        Distributor.ProposeRoot(root, Content, 1, 1, 2).Reverts(Alice, new UnauthorizedError());
        Distributor.UpdateProposer(Alice, true).By(Owner).Emits(new LogUpdateProposerEvent(Alice, true));
        Distributor.UpdateApprover(Bob, true).By(Owner).Emits(new LogUpdateApproverEvent(Bob, true));
        Distributor.ProposeRoot(root, Content, 2, 1, 2).Reverts(Alice, new InvalidParamsError());
        Distributor.ProposeRoot(root, Content, 1, 3, 2).Reverts(Alice, new InvalidParamsError());
        Distributor.ProposeRoot(root, Content, 1, 1, 2).By(Alice).Emits(new LogRootProposedEvent(1, root, Content, Chain.Timestamp, Chain.BlockNumber));
        Distributor.ApproveRoot(root, Content, 1, 1, 2).Reverts(Alice, new UnauthorizedError());
        Distributor.ApproveRoot(root, Content, 1, 1, 3).Reverts(Bob, new InvalidParamsError());

        Distributor.Pause().By(Owner);
        Distributor.ApproveRoot(root, Content, 1, 1, 2).By(Bob).Emits(new LogRootUpdatedEvent(1, root, Content, Chain.Timestamp, Chain.BlockNumber));
        Distributor.ProposeRoot(root, Content, 2, 1, 2).Reverts(Alice, "Pausable: paused");
        Claim(Distributor, 1, 100).Reverts(Alice, "Pausable: paused");
        Distributor.Unpause().By(Owner);
        Claim(Distributor, 1, 100).By(Alice);
    }

    [Test]
    public void A_claim_pays_what_is_new_in_the_current_or_the_previous_cycle()
    {
        Publish(Distributor, 1, 100);
        Publish(Distributor, 2, 250);
        Claim(Distributor, 1, 100).Reverts(Bob, new MsgSenderNotRecipientError());
        Claim(Distributor, 2, 251).Reverts(Alice, new InvalidProofError());
        Claim(Distributor, 1, 100).By(Alice).Emits(new LogClaimedEvent(Alice, 100, 1, 1, Position, Chain.Timestamp, Chain.BlockNumber));
        Claim(Distributor, 1, 100).Reverts(Alice, new NothingToClaimError());

        Publish(Distributor, 3, 300);
        Claim(Distributor, 1, 100).Reverts(Alice, new InvalidCycleError());
        Distributor.BulkClaim([Entry(2, 250)]).By(Alice).Emits(new TestToken.TransferEvent(Distributor, Alice, 150));
        Distributor.ClaimOnBehalfOf(Entry(3, 300), Bob).By(Owner).Emits(new TestToken.TransferEvent(Distributor, Bob, 50));
        Claim(Distributor, 2, 250).Panics(Alice);
        Distributor.Claimed(Alice, Position).Gives(300);
    }

    [Test]
    public async Task A_vesting_reward_comes_in_step_with_time()
    {
        ulong start = Chain.Timestamp + 1_000;
        MerkleDistributor vesting = await MerkleDistributor.Deploy(Chain, Owner, Deployed.Token, start, 400).SendAsync(Owner);
        Deployed.Token.Mint(vesting, 100).By(Owner);
        Publish(vesting, 1, 100);
        foreach ((ulong time, ulong paid) in new[] { (start - 1, 0UL), (start + 100, 25UL), (start + 400, 100UL) })
        {
            Chain.SetNextTimestamp(time);
            Claim(vesting, 1, 100).By(Alice);
            Deployed.Token.BalanceOf(Alice).Gives(paid);
        }
    }

    [Test]
    public void A_schedule_has_equal_cycles_and_the_last_takes_the_remainder()
    {
        Deployed.Token.Mint(Owner, 11).By(Owner);
        Deployed.Token.Approve(Distributor, 11).By(Owner);
        Distributor.DistributeRewards(11, 3, 100, true).By(Owner).Emits(new TestToken.TransferEvent(Owner, Distributor, 11), new LogDistributionEvent(11, Chain.Timestamp, 3, 100));

        ulong now = Chain.Timestamp;
        Assert.That(Distributor.GetCycleRewards().Read(), Is.EqualTo(new Reward[] { new(3, now, now + 100), new(3, now + 100, now + 200), new(5, now + 200, now + 300) }));
    }

    protected override async Task<(TestToken, MerkleDistributor)> DeployAsync(DevChain chain)
    {
        TestToken token = await TestToken.Deploy(chain, "FLUID", "FLUID", 18).SendAsync(chain.Accounts[0]);
        MerkleDistributor distributor = await MerkleDistributor.Deploy(chain, chain.Accounts[0], token, 0, 0).SendAsync(chain.Accounts[0]);
        token.Mint(distributor, 1_000).By(chain.Accounts[0]);
        return (token, distributor);
    }

    private static Bytes32 Leaf(Address recipient, ulong cycle, ulong total) =>
        Keccak.Hash(Keccak.Hash(AbiValues.Encode(("uint8", 1), ("bytes32", Position), ("address", recipient), ("uint256", cycle), ("uint256", total), ("bytes", Bytes.Empty)).Span).ToArray());

    private Bytes32 Root(ulong cycle, ulong total) =>
        Keccak.Hash(new[] { Leaf(Alice, cycle, total), Leaf(Bob, cycle, 7) }.OrderBy(leaf => leaf.ToString(), StringComparer.Ordinal).SelectMany(leaf => leaf.ToArray()).ToArray());

    private void Publish(MerkleDistributor distributor, ulong cycle, ulong total)
    {
        distributor.ProposeRoot(Root(cycle, total), Content, cycle, 1, 2).By(Owner);
        distributor.ApproveRoot(Root(cycle, total), Content, cycle, 1, 2).By(Owner);
    }

    private ClaimStruct Entry(ulong cycle, ulong total) => new(Alice, total, 1, Position, cycle, [Leaf(Bob, cycle, 7)], default);

    private ContractCall Claim(MerkleDistributor distributor, ulong cycle, ulong total) => distributor.Claim(Alice, total, 1, Position, cycle, [Leaf(Bob, cycle, 7)], default);
}
