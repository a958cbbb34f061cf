using LendEmu.Contracts.Fraxlend;
using static LendEmu.Contracts.Fraxlend.FraxlendWriteOffPair;

namespace LendEmu.Protocols.Tests.OnFraxlend;

/// <summary>No interest accrues, so that a share of the debt is one unit.</summary>
public class WriteOffTests() : FraxlendFixture(writesOffBadDebt: true)
{
    private FraxlendWriteOffPair Variant => new(Chain, Pair);

    [Test]
    public void A_partial_liquidation_earns_the_dirty_fee() => AtPrice(1_600, () =>
    {
        Variant.Liquidate(E, Chain.Timestamp - 1, Alice).Reverts(Bob, new PastDeadlineError(Chain.Timestamp, Chain.Timestamp - 1));

        // 1,600 FRAX are 1 WETH, and 9% more.
        Variant.Liquidate(1_600 * E, Chain.Timestamp, Alice).By(Bob).Emits(new LiquidateEvent(Alice, Wad.Of(1.09m), 1_600 * E, 1_600 * E, 0, 0), new RepayAssetEvent(Bob, Alice, 1_600 * E, 1_600 * E));
    });

    [Test]
    public void One_that_takes_all_collateral_writes_the_rest_off_at_the_lenders_cost() => AtPrice(1_000, () =>
    {
        // 5,500 FRAX and 10% more are over the 6 WETH.
        Variant.Liquidate(5_500 * E, Chain.Timestamp, Alice).By(Carol).Emits(
            new LiquidateEvent(Alice, 6 * E, 5_500 * E, 5_500 * E, 3_500 * E, 3_500 * E), new RepayAssetEvent(Carol, Alice, 5_500 * E, 9_000 * E));
        Variant.TotalBorrow().Gives(new(0, 0));
        Variant.TotalAsset().Gives(new(6_500 * E, 10_000 * E));
    });

    [Test]
    public void Its_other_differences()
    {
        Variant.CleanLiquidationFee().Gives(10_000);
        Variant.Swappers(Address.Parse("0xE52D0337904D4D0519EF7487e707268E1DB6495F")).Gives(false);
        Variant.SetTimeLock(Bob).By(Admin).Emits(new SetTimeLockEvent(Admin, Bob));
        Open(() => Custom());
        Pair.Deposit(2_000 * E, Bob).By(Bob);
        Pair.BorrowAsset(1_000 * E, E, Alice).By(Alice);
        Assert.That(Variant.RepayAssetWithCollateral(Deployed.Swapper, E / 10, 0, [Weth, Frax]).By(Alice).Single<RepayAssetEvent>().Sender, Is.EqualTo(Pair.Address));
    }

    /// <summary>The price falls during a pause, which bears no interest.</summary>
    private void AtPrice(long dollars, Action steps)
    {
        Open();
        Chain.SetNextTimestamp(Chain.Timestamp);
        Pair.Pause().By(Admin);
        SetPrice(dollars);
        Chain.MineTogether(() =>
        {
            Pair.Unpause().By(Admin);
            steps();
        });
    }
}
