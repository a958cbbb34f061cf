using LendEmu.Contracts;
using LendEmu.Contracts.ParaSpace;
using static LendEmu.Contracts.ParaSpace.ApeCoinStaking;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>The staking contract and cAPE by themselves.</summary>
public class StakingTests : ParaSpaceFixture
{
    [SetUp]
    public void Approve() => Array.ForEach<Address>([Staking, CApe], spender => Ape.Approve(spender, Max).By(Alice));

    [Test]
    public void Each_pool_pays_its_whole_hours()
    {
        Staking.DepositSelfApeCoin(E - 1).Reverts(Alice, new DepositMoreThanOneAPEError());
        Staking.DepositBAYC([new(0, 200_001 * E)]).Reverts(Alice, new ExceededCapAmountError());
        Staking.DepositBAYC([new(0, E)]).Reverts(Bob, new CallerNotOwnerError());
        Staking.DepositSelfApeCoin(10 * E).By(Alice);
        Staking.DepositBAYC([new(0, 10 * E)]).By(Alice);
        Staking.DepositMAYC([new(0, 10 * E)]).By(Alice);
        Staking.DepositBAKC([new(0, 0, 10 * E)], []).By(Alice);
        NextHour();
        foreach (ContractCall claim in (ContractCall[])[Staking.ClaimSelfApeCoin(), Staking.ClaimSelfBAYC([0]), Staking.ClaimSelfMAYC([0]), Staking.ClaimSelfBAKC([new(0, 0)], [])])
        {
            claim.By(Alice).Emits(new TestToken.TransferEvent(Staking, Alice, 3_600 * E));
        }

        NextHour();
        Staking.WithdrawSelfApeCoin(E).By(Alice).Emits(new TestToken.TransferEvent(Staking, Alice, E));
        Staking.WithdrawSelfBAYC([new(0, 10 * E)]).By(Alice).Emits(new TestToken.TransferEvent(Staking, Alice, 3_610 * E));
        Staking.WithdrawSelfMAYC([new(0, 11 * E)]).Reverts(Alice, new ExceededStakedAmountError());
        Staking.WithdrawBAKC([new(0, 0, 10 * E, false)], []).Reverts(Alice, new UncommitWrongParametersError());
        Bakc.TransferFrom(Alice, Bob, 0).By(Alice);
        Staking.WithdrawBAKC([new(0, 0, E, false)], []).Reverts(Alice, new SplitPairCantPartiallyWithdrawError());
        Staking.WithdrawBAKC([new(0, 0, 0, true)], []).By(Bob).Emits(new TestToken.TransferEvent(Staking, Bob, 3_600 * E), new TestToken.TransferEvent(Staking, Alice, 10 * E));
    }

    [Test]
    public void Ranges_adjoin_and_end()
    {
        ulong end = Staking.GetPoolsUI().Read().Ape.CurrentTimeRange.EndTimestampHour;
        Staking.AddTimeRange(0, E, end + 3_600, end + 7_200, 0).Reverts(Admin, new StartMustEqualLastEndError());
        Staking.AddTimeRange(0, E, end, end + 1, 0).Reverts(Admin, new EndNotWholeHourError());
        Staking.AddTimeRange(0, 10 * E, end, end + 7_200, 0).By(Admin);
        At(end - 10, () => Staking.DepositSelfApeCoin(E).By(Alice));
        At(end + 100_000);

        Staking.PendingRewards(0, Alice, 0).Gives(3_610 * E);
        Create(P2PPairStaking.Deploy(Chain, Pool, CApe)).Initialize().Reverts(Admin, "distribution ended");
    }

    [Test]
    public void CApe_is_a_token_with_an_owner()
    {
        CApe.Deposit(Alice, 0).Reverts(Alice, "zero amount");
        CApe.Withdraw(2 * E).Reverts(Alice, "burn amount exceeds balance");
        CApe.Approve(Bob, Max).By(Alice);
        CApe.TransferFrom(Alice, Bob, E).By(Bob);
        CApe.Allowance(Alice, Bob).Gives(Max - E);
        CApe.Withdraw(E).By(Bob).Emits(new AutoCompoundApe.RedeemEvent(Bob, E, E));
        Ape.Mint(CApe, 5).By(Admin);
        CApe.RescueERC20(Ape, Bob, 6).Reverts(Admin, "balance below backed balance");
        CApe.RescueERC20(Ape, Bob, 5).By(Admin).Emits(new AutoCompoundApe.RescueERC20Event(Ape, Bob, 5));
        CApe.Pause().By(Admin);
        CApe.Deposit(Alice, E).Reverts(Alice, "Pausable: paused");
        CApe.Unpause().By(Admin).Emits(new AutoCompoundApe.UnpausedEvent(Admin));

        Address registry = Scripted(("setDelegate(bytes32,address)", Calls.Words(0)), ("clearDelegate(bytes32)", Calls.Words(0)), ("delegation(address,bytes32)", Calls.Words(Bob.ToWord())));
        CApe.SetVotingDelegate(registry, default, Bob).By(Admin);
        CApe.ClearVotingDelegate(registry, default).By(Admin);
        CApe.GetDelegate(registry, default).Gives(Bob);
    }

    [Test]
    public void The_helper_lends_APE_as_cAPE_that_keeps_its_yield()
    {
        HelperContract helper = Get<HelperContract>("HelperContract");
        Array.ForEach([Ape, Token("pcAPE")], token => token.Approve(helper, Max).By(Alice));
        helper.ConvertApeCoinToPCApe(3_598 * E).By(Alice);
        NextHour();
        Token("pcAPE").BalanceOf(Alice).Gives(7_196 * E);

        helper.ConvertPCApeToApeCoin(7_000 * E).By(Alice).Emits(new TestToken.TransferEvent(helper, Alice, 7_000 * E));
        Get<PToken>("pcAPE").GetXTokenType().Gives((byte)9);
    }
}
