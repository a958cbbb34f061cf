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
    public void Stakes_are_made_for_and_paid_to_others()
    {
        Staking.DepositApeCoin(10 * E, Bob).By(Alice);
        Staking.DepositBAYC([new(0, 10 * E)]).By(Alice);
        Staking.DepositMAYC([new(0, 10 * E)]).By(Alice);
        NextHour();
        Staking.UpdatePool(0).By(Carol);
        Array.ForEach<ContractCall>([Staking.ClaimBAYC([0], Carol), Staking.ClaimMAYC([0], Carol)], claim => claim.By(Alice).Emits(new TestToken.TransferEvent(Staking, Carol, 3_600 * E)));
        Array.ForEach<ContractCall>([Staking.WithdrawBAYC([new(0, E)], Carol), Staking.WithdrawMAYC([new(0, E)], Carol)], call => call.By(Alice).Emits(new TestToken.TransferEvent(Staking, Carol, E)));
        Staking.WithdrawApeCoin(10 * E, Carol).By(Bob).Emits(new TestToken.TransferEvent(Staking, Carol, 3_610 * E));

        Assert.That((Staking.AddressPosition(Bob).Read().StakedAmount, Staking.NftPosition(2, 0).Read().StakedAmount), Is.EqualTo((UInt256.Zero, 9 * E)));
        Assert.That((Staking.ApeCoin().Read(), Staking.NftContracts(3).Read()), Is.EqualTo((Ape.Address, Bakc.Address)));
    }

    [Test]
    public void A_pair_is_one_ape_and_one_BAKC()
    {
        Staking.DepositBAKC([], [new(1, 2, E)]).By(Alice);
        Bakc.TransferFrom(Alice, Bob, 1).By(Alice);

        Staking.MainToBakc(2, 1).Gives(new(2, true));
        Staking.BakcToMain(2, 2).Gives(new(1, true));
        Staking.DepositBAKC([], [new(1, 0, E)]).Reverts(Alice, new MainTokenNotOwnedOrPairedError());
        Staking.DepositBAKC([], [new(0, 1, E)]).Reverts(Alice, new BAKCNotOwnedOrPairedError());
        Staking.DepositBAKC([], [new(0, 2, E)]).Reverts(Alice, new BAKCAlreadyPairedError());
        Staking.ClaimBAKC([], [new(0, 2)], Alice).Reverts(Alice, new ProvidedTokensNotPairedError());
        Staking.WithdrawBAKC([], [new(1, 2, 0, true)]).Reverts(Bob, new NeitherTokenInPairOwnedByCallerError());
    }

    [Test]
    public void Ranges_adjoin_and_end()
    {
        ulong end = Staking.GetPoolsUI().Read().Ape.CurrentTimeRange.EndTimestampHour;
        Staking.AddTimeRange(0, E, end + 3_600, end + 7_200, 0).Reverts(Admin, new StartMustEqualLastEndError());
        Staking.AddTimeRange(0, E, end, end + 1, 0).Reverts(Admin, new EndNotWholeHourError());
        Staking.AddTimeRange(0, E, end + 1, end + 3_600, 0).Reverts(Admin, new StartNotWholeHourError());
        Staking.AddTimeRange(0, E, end, end, 0).Reverts(Admin, new StartMustBeGreaterThanEndError());
        Staking.AddTimeRange(4, E, end, end + 3_600, 0).Reverts(Admin, new InvalidPoolIdError());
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
        CApe.Withdraw(0).Reverts(Alice, "zero amount");
        CApe.Deposit(Address.Zero, E).Reverts(Alice, "mint to the zero address");
        CApe.Transfer(Address.Zero, E).Reverts(Alice, "transfer to the zero address");
        CApe.Transfer(Bob, 2 * E).Reverts(Alice, "transfer amount exceeds balance");
        CApe.TransferFrom(Alice, Bob, E).Reverts(Bob, "transfer amount exceeds allowance");
        CApe.Initialize().Reverts(Admin, "Initializable: contract is already initialized");
        CApe.Approve(Bob, Max).By(Alice);
        CApe.TransferFrom(Alice, Bob, E).By(Bob);
        CApe.Allowance(Alice, Bob).Gives(Max - E);
        CApe.Withdraw(E).By(Bob).Emits(new AutoCompoundApe.RedeemEvent(Bob, E, E));
        Ape.Mint(CApe, 5).By(Admin);
        CApe.RescueERC20(Ape, Bob, 6).Reverts(Admin, "balance below backed balance");
        CApe.RescueERC20(Ape, Bob, 5).By(Admin).Emits(new AutoCompoundApe.RescueERC20Event(Ape, Bob, 5));
        CApe.Pause().By(Admin).Emits(new AutoCompoundApe.PausedEvent(Admin));
        CApe.Paused().Gives(true);
        CApe.Deposit(Alice, E).Reverts(Alice, "Pausable: paused");
        CApe.Unpause().By(Admin).Emits(new AutoCompoundApe.UnpausedEvent(Admin));

        Address registry = Scripted(("setDelegate(bytes32,address)", Calls.Words(0)), ("clearDelegate(bytes32)", Calls.Words(0)), ("delegation(address,bytes32)", Calls.Words(Bob.ToWord())));
        CApe.SetVotingDelegate(registry, default, Bob).By(Admin);
        CApe.ClearVotingDelegate(registry, default).By(Admin);
        CApe.GetDelegate(registry, default).Gives(Bob);
    }

    [Test]
    public void CApe_stakes_from_100_APE_and_takes_a_deposit_of_no_shares_for_the_first()
    {
        CApe.Deposit(Alice, (98 * E) - 1).By(Alice);
        CApe.BufferBalance().Gives((100 * E) - 1);
        CApe.Deposit(Alice, 1).By(Alice);
        Assert.That((CApe.BufferBalance().Read(), Staking.AddressPosition(CApe).Read().StakedAmount), Is.EqualTo((UInt256.Zero, 100 * E)));
        NextHour();

        CApe.Deposit(Alice, 1).Panics(Alice);
        Assert.That((CApe.MinOperationAmount().Read(), CApe.MinimumLiquidity().Read(), CApe.ApeCoinPoolId().Read()), Is.EqualTo((100 * E, E / 1_000, UInt256.Zero)));
        Assert.That((CApe.Name().Read(), CApe.Symbol().Read(), CApe.ApeCoin().Read(), CApe.ApeStaking().Read()), Is.EqualTo(("ParaSpace Compound APE", "cAPE", Ape.Address, Staking.Address)));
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
