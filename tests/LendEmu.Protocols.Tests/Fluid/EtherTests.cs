using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>Ether on every side. It is the second token of its pool, whose price is therefore above 1.</summary>
public class EtherTests() : FluidFixture(new()
{
    Assets = [new("ETH") { Price = 2_000, CollateralFactor = 0.8m, Borrowable = true }, new("WBTC") { Decimals = 8, Price = 40_000, CollateralFactor = 0.8m, Borrowable = true }],
    Pools = [new("ETH", "WBTC")],
    SmartVaults = [new("ETH-WBTC", "ETH-WBTC")],
})
{
    private const long Bitcoin = 100_000_000;

    [Test]
    public void As_collateral_it_is_sent_exactly()
    {
        FluidVaultT1 vault = Named<FluidVaultT1>("ETH/WBTC");
        Refuses(vault.Operate(0, E, 0, Nobody).WithValue(U(E + 1)), Alice, 31003);
        UInt256 id = Result(vault.Operate(0, E, Bitcoin / 100, Nobody).WithValue(U(E)), Alice).PositionId;

        Same(Gain(Bob, vault.Operate(id, All, All, Bob), Alice), E - 1);
    }

    [Test]
    public void As_debt_what_is_spare_comes_back()
    {
        FluidVaultT1 vault = Named<FluidVaultT1>("WBTC/ETH");
        UInt256 id = Result(vault.Operate(0, Bitcoin, 15 * E, Nobody), Alice).PositionId;
        Refuses(vault.Operate(id, 0, -E, Nobody).WithValue(U(E - 1)), Alice, 31003);
        Same(Gain(Alice, vault.Operate(id, 0, -E / 10, Nobody).WithValue(U(E))), -E / 10);

        SetPrice("WBTC", 36_000);
        Refuses(vault.Liquidate(U(E), 0, Bob, false), Bob, 31008);
        UInt256 most = Deployed.VaultResolver.GetVaultLiquidation(vault, 0).Read().InAmt;
        Same(Gain(Bob, vault.Liquidate(U(20 * E), 0, Bob, false).WithValue(U(20 * E))), -(BigInteger)most);
    }

    [Test]
    public async Task Its_ftoken_takes_it_plain_or_wrapped()
    {
        (FTokenNative lender, WrappedEtherToken wrapped) = (Named<FTokenNative>("fETH"), Named<WrappedEtherToken>("WrappedEther"));
        wrapped.Deposit().WithValue(U(E)).By(Alice);
        wrapped.Approve(lender, Max).By(Alice);
        lender.Deposit(Max, Alice).By(Alice);
        lender.DepositNative(Alice).WithValue(U(2 * E)).By(Alice);
        lender.Withdraw(U(E / 2), Bob, Alice).By(Alice);

        wrapped.BalanceOf(Bob).Gives(U(E / 2));
        Same(Gain(Bob, lender.WithdrawNative(U(E), Bob, Alice), Alice), E);
        Same(Gain(Bob, lender.RedeemNative(Max, Bob, Alice), Alice), 3 * E / 2);

        LendingRewardsRateModel model = await LendingRewardsRateModel.Deploy(Chain, 864_000, 1, U(E / 1_000), Admin, Nobody).SendAsync(Admin);
        lender.UpdateRewards(model).By(Admin);
        model.Start().By(Admin);
        Wait(5);
        Near(Gain(Admin, lender.Rebalance().WithValue(U(E))), -E / 2_000, E / 1_000_000_000);
    }

    [Test]
    public void A_pool_trades_it()
    {
        FluidDexT1 pool = Named<FluidDexT1>("ETH-WBTC");
        Refuses(pool.SwapIn(false, U(E), 0, Nobody), Alice, 51007);
        Near((BigInteger)Result(pool.SwapIn(false, U(E), 0, Nobody).WithValue(U(E)), Alice), Bitcoin / 20 * 999 / 1_000, 500);
        Near(Gain(Alice, pool.SwapOut(false, Bitcoin / 20, U(2 * E), Nobody).WithValue(U(2 * E))), -E * 1_001 / 1_000, E / 3_000);
        Near(Gain(Alice, pool.SwapIn(true, Bitcoin / 20, 0, Nobody)), E * 999 / 1_000, E / 3_000);
    }

    [Test]
    public void Smart_vaults_and_lendings_settle_it_at_the_end()
    {
        (FluidVaultT4 vault, SmartLending lending) = (Named<FluidVaultT4>("ETH-WBTC/ETH-WBTC"), Named<SmartLending>("fSL-ETH-WBTC"));

        // A share holds one of the token that there are more of.
        Refuses(vault.OperatePerfect(0, 10 * E, Any, Any, 0, 0, 0, Nobody).WithValue(U(E)), Alice, 51016);
        Near(Gain(Alice, vault.OperatePerfect(0, 10 * E, Any, Any, 4 * E, 1, 1, Nobody).WithValue(U(50 * E))), -6 * E, E / 50);
        Same(Gain(Alice, vault.Operate(4, 0, E, 1, 0, -E / 2, -1, Nobody).WithValue(U(50 * E))), -3 * E / 2);

        Refuses(lending.Deposit(0, U(E), 0, Nobody), Alice, 54003);
        lending.Deposit(0, U(E), 0, Nobody).WithValue(U(E)).By(Alice);
        Near(Gain(Alice, lending.DepositPerfect(U(E), Max, U(2 * E), Nobody).WithValue(U(3 * E))), -E, E / 50);
    }

    [Test]
    public async Task The_common_verbs_work_with_it()
    {
        (Asset eth, Asset wbtc) = (Deployed.Asset("ETH"), Deployed.Asset("WBTC"));
        await Deployed.SupplyAsync(Bob, eth.Amount(20));
        await Deployed.AddCollateralAsync(Alice, wbtc.Amount(1));
        await Deployed.BorrowAsync(Alice, eth.Amount(10));
        Wait(30);
        await Deployed.RepayAsync(Alice, eth.All);
        await Deployed.RemoveCollateralAsync(Alice, wbtc.All);
        await Deployed.WithdrawAsync(Bob, eth.All);

        Position alice = await Deployed.GetPositionAsync(Alice);
        Same((alice[eth].Debt.Units, alice[wbtc].Collateral.Units, alice.Health), (0, 0, null));
        Assert.That((Balance("ETH", Alice) < 10_000 * E, Balance("ETH", Bob) > 10_000 * E), Is.EqualTo((true, true)));
    }

    /// <summary>The ether that an account gains by a call. Gas is free on this chain.</summary>
    private BigInteger Gain(Address account, ContractCall call, Address? sender = null)
    {
        BigInteger before = Balance("ETH", account);
        call.By(sender ?? account);
        return Balance("ETH", account) - before;
    }
}
