using LendEmu.Contracts.Init;
using LendEmu.NUnit;
using static LendEmu.Contracts.Init.InitCore;

namespace LendEmu.Protocols.Tests.OnInit;

/// <summary>Alice has pledged the shares of 1 W and 2,000 U, which are worth $4,000 and count half.</summary>
public class WrappedLpTests : InitFixture
{
    private WrappedSwapLp Wrapper => Get<WrappedSwapLp>("WrappedLp");

    private SwapPool Lp => Get<SwapPool>("W-U");

    private UInt256 Shares => Wrapper.BalanceOfLp(1).Read();

    [SetUp]
    public async Task Pledge()
    {
        Mint(PoolU, 10_000 * Dollar, Bob);
        Assert.That(await Deployed.AddLpCollateralAsync(Alice, Deployed.Asset("W").Amount(1), Deployed.Asset("U").Amount(2_000)), NUnit.Emits.Event(new CollateralizeWLpEvent(Id, Wrapper, 1, Shares)));
    }

    [Test]
    public void Its_value_follows_the_oracle_and_not_a_swap()
    {
        UInt256 credit = Core.GetCollateralCreditCurrentE36(Id).Read();
        Assert.That(credit, Is.InRange(Wad.Of(1_999.9999m) * E, 2_000 * E * E));

        // Only the fee stays in the pool.
        SwapRouter router = Get<SwapRouter>("Swapper");
        W.Approve(router, UInt256.MaxValue).By(Bob);
        router.SwapExactTokensForTokens(5_000 * E, 0, [W, U], Bob, UInt256.MaxValue).By(Bob);
        Assert.That(Core.GetCollateralCreditCurrentE36(Id).Read(), Is.InRange(credit, credit * 1_001 / 1_000));

        SetPrice(500);
        Assert.That(Core.GetCollateralCreditCurrentE36(Id).Read(), Is.InRange(credit / 2, credit * 1_001 / 2_000));
    }

    [Test]
    public void It_is_checked_as_it_comes_in()
    {
        Lp.Approve(Wrapper, UInt256.MaxValue).By(Admin);
        Wrapper.Wrap(Lp, 5, Admin).By(Admin);
        Wrapper.Wrap(Lp, 0, Positions).By(Admin);
        Core.CollateralizeWLp(Id, W, 1).Reverts(Alice, "#501");
        Core.CollateralizeWLp(Id, Wrapper, 9).Reverts(Alice, "#500");
        Core.CollateralizeWLp(Id, Wrapper, 2).Reverts(Alice, "#104");
        Core.CollateralizeWLp(Id, Wrapper, 1).Reverts(Alice, "#604");
        Core.CollateralizeWLp(Id, Wrapper, 3).Reverts(Alice, "#100");
        Core.SetPosMode(Id, 2).Reverts(Alice, "#500");

        Wrapper.SafeTransferFrom(Admin, Positions, 2).By(Admin);
        Config.SetMaxCollWLpCount(1, 1).By(Admin);
        Core.CollateralizeWLp(Id, Wrapper, 2).Reverts(Alice, "#602");
        Core.DecollateralizeWLp(Id, Wrapper, 2, 1, Alice).Reverts(Alice, "#603");
    }

    [Test]
    public void Rewards_are_harvested_or_kept_for_the_position_as_it_unwraps()
    {
        (TestToken farmed, UInt256 shares) = (Get<TestToken>("FARM"), Shares);
        UInt256 daily = shares * (E / Year.Seconds) * 86_400 / E;
        Positions.HarvestTo(Id, Wrapper, 1, Bob).Reverts(Bob, "#307");
        Positions.HarvestTo(Id, Wrapper, 1, Bob).By(Alice);
        Chain.SetNextTimestamp(Chain.Timestamp + 86_400);

        Receipt unwrapped = Core.DecollateralizeWLp(Id, Wrapper, 1, shares, Bob).By(Alice);
        Assert.That(unwrapped, NUnit.Emits.Event(new DecollateralizeWLpEvent(Id, Wrapper, 1, Bob, shares)) & Changes.BalanceOf(Bob, Lp).Up(shares));
        Assert.That((Positions.GetPosCollCount(Id).Read(), Positions.IsCollateralized(Wrapper, 1).Read(), Positions.PendingRewards(Id, farmed).Read()), Is.EqualTo(((byte)0, false, daily)));
        Assert.That(Positions.ClaimPendingRewards(Id, [farmed], Alice).By(Alice), Changes.BalanceOf(Alice, farmed).Up(daily));
        Assert.That(Lp.Burn(shares, Bob).By(Bob).Events<TestToken.TransferEvent>(U).Single().Value, Is.InRange((UInt256)(1_999 * Dollar), (UInt256)(2_000 * Dollar)));
    }

    [Test]
    public void A_liquidator_gets_LP_tokens_worth_its_payment_and_the_bonus() => Chain.MineTogether(() =>
    {
        Core.Borrow(PoolU, 1_800 * Dollar, Id, Alice).By(Alice);
        Core.DecollateralizeWLp(Id, Wrapper, 1, Shares / 50, Alice).Reverts(Alice, "#300");
        SetPrice(500);

        // The shares are worth $2,000, and at a health of 0.505 the bonus is at its most, 30%.
        UInt256 shares = Shares;
        Core.LiquidateWLp(Id, PoolU, 100 * Dollar, W, 1, 0).Reverts(Bob, "#501");
        Core.LiquidateWLp(Id, PoolU, 100 * Dollar, Wrapper, 1, shares).Reverts(Bob, "#102");
        LiquidateWLpEvent seized = Core.LiquidateWLp(Id, PoolU, 100 * Dollar, Wrapper, 1, 0).By(Bob).Single<LiquidateWLpEvent>();
        Assert.That(seized.Amt, Is.InRange(shares * 64_999 / 1_000_000, shares * 65_001 / 1_000_000));
        Positions.GetCollWLpAmt(Id, Wrapper, 1).Gives(shares - Lp.BalanceOf(Bob).Read());
    });
}
