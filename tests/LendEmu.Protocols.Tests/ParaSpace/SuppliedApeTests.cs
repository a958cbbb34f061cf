using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>Alice has pledged BAYC 0 and BAKC 0.</summary>
public class SuppliedApeTests : ParaSpaceFixture
{
    [SetUp]
    public void Supply()
    {
        Pledge(Bayc, 0);
        Pledge(Bakc, 0);
    }

    [TestCase(50u, 10u)]
    [TestCase(0u, 60u)]
    [TestCase(60u, 0u)]
    public void A_stake_is_borrowed_or_paid(uint borrowed, uint cash)
    {
        Pool.BorrowApeAndStake(new(Bayc, Ape, borrowed * E, cash * E), [new(0, 60 * E)], []).By(Alice);

        Assert.That((Balance("sAPE", Alice), Balance("vDebtAPE", Alice), Balance("APE", Alice)), Is.EqualTo((60 * E, borrowed * E, (1_000_001 - cash) * E)));
    }

    [Test]
    public void Stakes_are_checked_claimed_and_withdrawn()
    {
        Pool.BorrowApeAndStake(new(Bayc, Dai, 0, E), [new(0, E)], []).Reverts(Alice, "93");
        Pool.BorrowApeAndStake(new(Bayc, Ape, 0, E), [new(0, E)], []).Reverts(Bob, "91");
        Pool.BorrowApeAndStake(new(Bayc, Ape, 0, 2 * E), [new(0, E)], []).Reverts(Alice, "129");
        Bakc.TransferFrom(Alice, Bob, 1).By(Alice);
        Pool.BorrowApeAndStake(new(Bayc, Ape, 0, E), [], [new(0, 1, E)]).Reverts(Alice, "130");
        Stake(Ape, 0);
        NextHour();

        // The pair's rewards do not count.
        Token("sAPE").BalanceOf(Alice).Gives(6_600 * E);
        new NTokenApeStaking(Chain, NBayc).GetUserApeStakingAmount(Alice).Gives(6_600 * E);
        Token("sAPE").Transfer(Bob, 1).Reverts(Alice, "not allowed");
        Get<PTokenSApe>("sAPE").GetXTokenType().Gives((byte)11);
        (ContractCall, uint)[] payouts =
        [
            (Pool.ClaimApeCoin(Bayc, [0]), 3_600), (Pool.ClaimBAKC(Bayc, [new(0, 0)]), 3_600), (Pool.WithdrawApeCoin(Bayc, [new(0, 1_000 * E)]), 1_000),
            (Pool.WithdrawBAKC(Bayc, [new(0, 0, 500 * E, false)]), 500), (Pool.WithdrawBAKC(Bayc, [new(0, 0, 0, true)]), 1_500),
        ];
        foreach ((ContractCall call, uint paid) in payouts)
        {
            UInt256 before = Balance("APE", Alice);
            call.By(Alice);
            Assert.That(Balance("APE", Alice) - before, Is.EqualTo(paid * E));
        }

        Bakc.OwnerOf(0).Gives(Get<NToken>("nBAKC").Address);
    }

    [Test]
    public async Task Anyone_unstakes_an_unhealthy_ape_to_repay_its_cAPE()
    {
        await Deployed.FundAsync(Bob, Deployed.Asset("cAPE").Amount(9_998));
        Pool.Supply(CApe, 9_000 * E, Bob, 0).By(Bob);
        Stake(CApe, 1_000);
        Pool.Borrow(Weth, 20 * E, 0, Alice).By(Alice);
        Pool.UnstakeApePositionAndRepay(Bayc, 0).Reverts(Carol, "45");
        NextHour();

        // The debt has grown as cAPE has, by 3,600 on 9,000.
        Near(Balance("vDebtcAPE", Alice), 1_400, 0.2m);
        Token("vDebtcAPE").BalanceOf(Alice).Gives((1_400 * E).TimesRay(Pool.GetReserveNormalizedVariableDebt(CApe).Read()));
        SetFloor(Bayc, 1);
        Array.ForEach<ContractCall>([Pool.ClaimApeCoin(Bayc, [0]), Pool.WithdrawApeCoin(Bayc, [new(0, E)]), Pool.WithdrawBAKC(Bayc, [new(0, 0, E, false)])], call => call.Reverts(Alice, "35"));
        UInt256 before = Balance("APE", Alice);
        Pool.UnstakeApePositionAndRepay(Bayc, 0).By(Carol);

        Assert.That((Balance("APE", Carol), Balance("APE", Alice) - before, Balance("vDebtcAPE", Alice), Balance("sAPE", Alice)), Is.EqualTo((Wad.Of(1_000_019.8m), 3_600 * E, UInt256.Zero, UInt256.Zero)));
        Near(Balance("pcAPE", Alice), 6_600 - 19.8m - 1_400, 0.2m);
    }

    [TestCase("nBAYC")]
    [TestCase("nBAKC")]
    public void A_transfer_ends_the_stakes_first(string nToken)
    {
        Stake(Ape, 0);
        Get<NToken>(nToken).TransferFrom(Alice, Bob, 0).By(Alice);

        Assert.That((Balance("sAPE", Alice), Balance("sAPE", Bob), Balance("pcAPE", Alice)), Is.EqualTo((UInt256.Zero, UInt256.Zero, 3_000 * E)));
    }

    [Test]
    public void A_pairs_rewards_are_compounded_for_a_fee()
    {
        Stake(Ape, 0);
        NextHour();
        Pool.SetClaimApeForCompoundFee(100).By(Admin).Emits(new Pool.ClaimApeForYieldIncentiveUpdatedEvent(30, 100));
        new NTokenApeStaking(Chain, NBayc).SetUnstakeApeIncentive(5_000).Reverts(Admin, "Value Too High");
        Pool.ClaimPairedApeAndCompound(Bayc, [Alice], []).Reverts(Carol, "76");
        Pool.ClaimPairedApeAndCompound(Bayc, [Alice], [[new(0, 0)]]).By(Carol);

        Assert.That((Balance("pcAPE", Alice), Balance("cAPE", Carol), Pool.GetApeCompoundFeeRate().Read()), Is.EqualTo((3_564 * E, 36 * E, (UInt256)100)));
    }

    [Test]
    public void An_unhealthy_owner_still_claims_for_a_pair_and_pays_the_incentive_that_is_set()
    {
        Stake(Ape, 0);
        Pool.Borrow(Weth, 20 * E, 0, Alice).By(Alice);
        NextHour();
        SetFloor(Bayc, 1);

        Pool.ClaimBAKC(Bayc, [new(0, 0)]).By(Alice).Emits(new TestToken.TransferEvent(Staking, Alice, 3_600 * E));

        // 1% of the stakes and the ape's rewards.
        new NTokenApeStaking(Chain, NBayc).SetUnstakeApeIncentive(100).By(Admin);
        Pool.UnstakeApePositionAndRepay(Bayc, 0).By(Carol).Emits(new TestToken.TransferEvent(NBayc, Carol, 66 * E));
    }

    [Test]
    public void A_swap_needs_a_router()
    {
        Stake(Ape, 0);
        NextHour();
        Pool.SetApeCompoundStrategy(new(0, 0, 1)).By(Alice);

        Pool.ClaimApeAndCompound(Bayc, [Alice], [[0]]).Reverts(Carol, "no swap router is set");
    }

    private void Stake(Address borrowAsset, uint borrowed) =>
        Pool.BorrowApeAndStake(new(Bayc, borrowAsset, borrowed * E, (3_000 - borrowed) * E), [new(0, 1_000 * E)], [new(0, 0, 2_000 * E)]).By(Alice);
}
