using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenus;

/// <summary>Pool 1 has USDC and DAI at 90%, 93% and 5%, and lends USDC alone.</summary>
public class EModeTests : CoreFixture
{
    [SetUp]
    public void CreateThePool()
    {
        Both.Send(Pool.CreatePool("Stablecoins"), Admin).Emits(new Comptroller.PoolCreatedEvent(1, "Stablecoins"));
        Both.Send(Pool.AddPoolMarkets([1, 1], [Usdc, Dai]), Admin).Emits(new Comptroller.PoolMarketInitializedEvent(1, Usdc));
        foreach (Address market in (Address[])[Usdc, Dai])
        {
            Both.Send(Pool.SetCollateralFactor(1, market, Wad.Of(0.9m), Wad.Of(0.93m)), Admin);
            Both.Send(Pool.SetLiquidationIncentive(1, market, Wad.Of(1.05m)), Admin);
        }

        Both.Send(Pool.SetIsBorrowAllowed(1, Usdc, true), Admin).Emits(new Comptroller.BorrowAllowedUpdatedEvent(1, Usdc, false, true));
    }

    [TestCase(500, 0, 50)]
    [TestCase(0, 250, 0)]
    public void The_documented_walk_into_the_pool_and_back(int added, int repaid, int powerLeft)
    {
        Loan(Usdc, 1_000, 500);
        HasPower(100);
        Both.Gives(Pool.GetAccountLiquidity(Alice), new(0, 150 * E, 0));
        Refuses(Pool.EnterPool(1), Alice, new Comptroller.IncompatibleBorrowedAssetsError());

        Both.Send(Dai.RepayBorrow(UInt256.MaxValue), Alice);
        Both.Send(Pool.EnterPool(1), Alice).Emits(new Comptroller.PoolSelectedEvent(Alice, 0, 1));
        HasPower(900);
        Refuses(Dai.Borrow(E), Alice, new Comptroller.BorrowNotAllowedInPoolError());
        Both.Send(Usdc.Borrow(500 * E), Alice);
        HasPower(400);
        Both.Send(Usdc.Borrow(350 * E), Alice);
        HasPower(50);
        Refuses(Pool.EnterPool(0), Alice, new Comptroller.LiquidityCheckFailedError(0, 250 * E));

        Both.Send(added > 0 ? Usdc.Mint(added * E) : Usdc.RepayBorrow(repaid * E), Alice);
        Both.Send(Pool.EnterPool(0), Alice);
        HasPower(powerLeft);
    }

    [Test]
    public void A_market_outside_the_pool_counts_only_with_fallback_or_while_the_pool_is_off()
    {
        Loan(Xvs, 100, 0);
        Both.Send(Pool.EnterPool(1), Alice);
        HasPower(0);
        Both.Send(Pool.SetAllowCorePoolFallback(1, true), Admin).Emits(new Comptroller.PoolFallbackStatusUpdatedEvent(1, false, true));
        HasPower(600);
        Refuses(Xvs.Borrow(E), Alice, new Comptroller.BorrowNotAllowedInPoolError());
        Both.Gives(Pool.GetEffectiveLiquidationIncentive(Alice, Dai), Wad.Of(1.05m));
        Both.Send(Pool.RemovePoolMarket(1, Dai), Admin).Emits(new Comptroller.PoolMarketRemovedEvent(1, Dai));
        Both.Gives(Pool.GetEffectiveLiquidationIncentive(Alice, Dai), Wad.Of(1.1m));

        Both.Send(Pool.SetPoolActive(1, false), Admin).Emits(new Comptroller.PoolActiveStatusUpdatedEvent(1, true, false));
        Both.Gives(Pool.GetEffectiveLtvFactor(Alice, Usdc, 1), Wad.Of(0.65m));
        Both.Gives(Pool.UserPoolId(Alice), (UInt256)1);
        Refuses(Usdc.Borrow(E), Alice, new Comptroller.InactivePoolError(1));
        Refuses(Pool.EnterPool(1), Bob, new Comptroller.InactivePoolError(1));
    }

    [Test]
    public void Pools_refuse_what_makes_no_sense()
    {
        Refuses(Pool.EnterPool(2), Alice, new Comptroller.PoolDoesNotExistError(2));
        Refuses(Pool.EnterPool(0), Alice, new Comptroller.AlreadyInSelectedPoolError());
        Refuses(Pool.CreatePool(""), Admin, new Comptroller.EmptyPoolLabelError());
        Refuses(Pool.AddPoolMarkets([1], []), Admin, new Comptroller.ArrayLengthMismatchError());
        Refuses(Pool.AddPoolMarkets([0], [Xvs]), Admin, new Comptroller.InvalidOperationForCorePoolError());
        Refuses(Pool.AddPoolMarkets([1], [Bob]), Admin, new Comptroller.MarketNotListedInCorePoolError());
        Refuses(Pool.AddPoolMarkets([1], [Dai]), Admin, new Comptroller.MarketAlreadyListedError(1, Dai));
        Refuses(Pool.RemovePoolMarket(1, Xvs), Admin, new Comptroller.PoolMarketNotFoundError(1, Xvs));
        Refuses(Pool.SetIsBorrowAllowed(1, Xvs, true), Admin, new Comptroller.MarketConfigNotFoundError());
        Refuses(Pool.SetLiquidationIncentive(1, Dai, Wad.Of(1.1m)), Admin, new Comptroller.UnsafeLiquidationParamsError(Wad.Of(0.93m), Wad.Of(1.1m)));
    }

    [Test]
    public void Minted_VAI_is_owed_at_par_and_keeps_an_account_in_the_core()
    {
        Loan(Usdc, 1_000, 0);
        Both.Send(Pool.SetVAIController(Scripted(("getVAIRepayAmount(address)", 200 * E))), Admin);
        HasPower(400);
        Both.Send(Pool.SetVAIController(Bob), Admin);
        Both.Send(Pool.SetMintedVAIOf(Alice, 1), Bob);
        Refuses(Pool.EnterPool(1), Alice, new Comptroller.IncompatibleBorrowedAssetsError());
    }

    private void HasPower(int dollars) => Both.Gives(Pool.GetBorrowingPower(Alice), new(0, dollars * E, 0));
}
