using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class CompTokenTests : CompoundFixture
{
    private static readonly UInt256 Max96 = (UInt256.One << 96) - 1;

    private Comp _comp;

    [SetUp]
    public void DeployToken() => _comp = Deploy(Comp.Deploy(Chain, Alice));

    [Test]
    public void The_supply_is_ten_million()
    {
        _comp.DeploymentReceipt.Emits(new Comp.TransferEvent(Address.Zero, Alice, 10_000_000 * E));
        _comp.Name().Gives("Compound");
        _comp.Symbol().Gives("COMP");
        _comp.Decimals().Gives((byte)18);
        _comp.TotalSupply().Gives(10_000_000 * E);
        _comp.DomainTypehash().Gives(Keccak.Hash("EIP712Domain(string name,uint256 chainId,address verifyingContract)"u8));
        _comp.DelegationTypehash().Gives(Keccak.Hash("Delegation(address delegatee,uint256 nonce,uint256 expiry)"u8));
    }

    [Test]
    public void Allowances_fit_96_bits_and_the_largest_is_never_spent()
    {
        _comp.Approve(Bob, Max96 + 1).Reverts(Alice, "Comp::approve: amount exceeds 96 bits");
        _comp.Approve(Bob, Max).By(Alice).Emits(new Comp.ApprovalEvent(Alice, Bob, Max96));
        _comp.TransferFrom(Alice, Carol, 1).By(Bob).EmitsNo<Comp.ApprovalEvent>();
        _comp.Allowance(Alice, Bob).Gives(Max96);

        _comp.Approve(Bob, 10).By(Alice);
        _comp.TransferFrom(Alice, Carol, 11).Reverts(Bob, "Comp::transferFrom: transfer amount exceeds spender allowance");
        _comp.TransferFrom(Alice, Carol, 4).By(Bob).Emits(new Comp.ApprovalEvent(Alice, Bob, 6), new Comp.TransferEvent(Alice, Carol, 4));
    }

    [Test]
    public void A_transfer_needs_a_balance_and_two_real_parties()
    {
        _comp.Transfer(Bob, Max96 + 1).Reverts(Alice, "Comp::transfer: amount exceeds 96 bits");
        _comp.Transfer(Alice, 1).Reverts(Bob, "Comp::_transferTokens: transfer amount exceeds balance");
        _comp.Transfer(Address.Zero, 1).Reverts(Alice, "Comp::_transferTokens: cannot transfer to the zero address");
        _comp.TransferFrom(Address.Zero, Bob, 0).Reverts(Alice, "Comp::_transferTokens: cannot transfer from the zero address");
    }

    [Test]
    public void Votes_need_delegation_and_keep_one_checkpoint_per_block()
    {
        _comp.Transfer(Bob, 100).By(Alice);
        _comp.GetCurrentVotes(Bob).Gives(0);
        Receipt delegated = _comp.Delegate(Carol).By(Bob);
        delegated.Emits(new Comp.DelegateChangedEvent(Bob, Address.Zero, Carol), new Comp.DelegateVotesChangedEvent(Carol, 0, 100));
        ulong first = delegated.BlockNumber;
        NextBlockIn(2);

        Chain.MineTogether(() =>
        {
            _comp.Transfer(Alice, 10).By(Bob);
            _comp.Transfer(Alice, 10).By(Bob).Emits(new Comp.DelegateVotesChangedEvent(Carol, 90, 80));
        });
        _comp.Transfer(Bob, 5).By(Alice);
        Chain.SkipBlocks(1);

        _comp.NumCheckpoints(Carol).Gives(3u);
        var (fromBlock, votes) = _comp.Checkpoints(Carol, 1).Read();
        Assert.That(new[] { fromBlock, votes }, Is.EqualTo(new UInt256[] { first + 2, 80 }));
        Assert.That(
            new[] { first - 1, first, first + 1, first + 2, first + 3 }.Select(block => _comp.GetPriorVotes(Carol, block).Read()),
            Is.EqualTo(new UInt256[] { 0, 100, 100, 80, 85 }));
        _comp.GetPriorVotes(Carol, Chain.BlockNumber + 1).Reverts(Bob, "Comp::getPriorVotes: not yet determined");
        Chain.SkipBlocks(uint.MaxValue);
        _comp.Delegate(Alice).Reverts(Alice, "Comp::_writeCheckpoint: block number exceeds 32 bits");
    }

    [Test]
    public void A_signed_delegation_holds_once_and_until_its_expiry()
    {
        ulong nextBlockTime = Chain.Timestamp + 12;

        _comp.DelegateBySig(Bob, 0, Max, 0, Bytes32.Zero, Bytes32.Zero).Reverts(Bob, "Comp::delegateBySig: invalid signature");
        Signed(nonce: 1, nextBlockTime).Reverts(Bob, "Comp::delegateBySig: invalid nonce");
        Signed(nonce: 0, nextBlockTime - 1).Reverts(Bob, "Comp::delegateBySig: signature expired");
        Signed(nonce: 0, nextBlockTime).By(Bob);

        _comp.Delegates(Alice).Gives(Bob);
        _comp.Nonces(Alice).Gives(1);
    }

    private ContractCall Signed(int nonce, ulong expiry)
    {
        var (v, r, s) = Signatures.Sign(
            Chain, Alice, "Compound", _comp, "Delegation", ("address", "delegatee", Bob.ToString()), ("uint256", "nonce", nonce), ("uint256", "expiry", expiry));
        return _comp.DelegateBySig(Bob, nonce, expiry, v, r, s);
    }
}
