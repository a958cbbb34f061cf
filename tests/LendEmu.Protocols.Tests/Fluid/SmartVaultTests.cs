using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>A share of either side is worth about $2.</summary>
public class SmartVaultTests() : PoolFixture(new("USDC-USDT", "WETH"), new("WETH", "USDC-USDT"), new("USDC-USDT", "USDC-USDT"))
{
    private FluidVaultT2 T2 => Named<FluidVaultT2>("USDC-USDT/WETH");

    private FluidVaultT3 T3 => Named<FluidVaultT3>("WETH/USDC-USDT");

    private FluidVaultT4 T4 => Named<FluidVaultT4>("USDC-USDT/USDC-USDT");

    [Test]
    public void Smart_collateral_is_booked_in_the_shares_that_the_pool_gives()
    {
        Lend("WETH", 100);
        var shares = (BigInteger)Resolver.EstimateDeposit(Pool, U(10_000 * M), 0, 0).Read();
        FluidVaultT2.OperateResult opened = Result(T2.Operate(0, 10_000 * M, 0, 1, E, Nobody), Alice);
        Same((opened.ColShares, opened.DebtAmt), (shares, E));
        Near((BigInteger)PositionOf(opened.PositionId).Supply, shares, shares >> 55);
        Refuses(T2.Operate(opened.PositionId, 0, 0, 0, 3 * E, Nobody), Alice, 31006);
        Same(Gain(Bob, () => T2.Operate(opened.PositionId, 0, -100 * M, -Any, 0, Bob).By(Alice)), (0, 100 * M));

        IReadOnlyList<BigInteger> closed = Preview(T2.OperatePerfect(opened.PositionId, All, -1, -1, All, Nobody), Alice).Amounts;
        Same(Gain(Alice, () => T2.OperatePerfect(opened.PositionId, All, -1, -1, All, Nobody).By(Alice)), (-closed[1], -closed[2]));
        Near(closed[1] + closed[2], -9_890 * M, 3 * M);
        Near(closed[3], -E, E / 100_000_000);
    }

    [Test]
    public void Smart_debt_is_borrowed_and_paid_back_in_either_token()
    {
        FluidVaultT3.OperatePerfectResult opened = Result(T3.OperatePerfect(0, 10 * E, 1_000 * E, 1, 1, Nobody), Alice);
        Same((opened.Amounts.Count, opened.Amounts[0], opened.Amounts[1]), (4, 10 * E, 1_000 * E));
        Near(opened.Amounts[2] + opened.Amounts[3], 2_000 * M, 100);
        Near(Result(T3.Operate(opened.PositionId, 0, 0, 1_000 * M, Any, Nobody), Alice).DebtShares, 500_500 * E / 1_000, E / 10);
        Near(Result(T3.Operate(opened.PositionId, 0, -1_000 * M, 0, -1, Nobody), Alice).DebtShares, -499_500 * E / 1_000, E / 10);

        IReadOnlyList<BigInteger> closed = Result(T3.OperatePerfect(opened.PositionId, All, All, 0, -Any, Nobody), Alice).Amounts;
        Same((closed[0], closed[2]), (1 - (10 * E), 0));
        Near(closed[3], -2_004 * M, M);
    }

    [Test]
    public void Both_sides_at_once_and_their_signs()
    {
        IReadOnlyList<BigInteger> perfect = Result(T4.OperatePerfect(0, 1_000 * E, Any, Any, 500 * E, 1, 1, Nobody), Alice).Amounts;
        Same((perfect.Count, perfect[0], perfect[3]), (6, 1_000 * E, 500 * E));
        Same(Gain(Alice, () => T4.Operate(0, 1_000 * M, 0, 1, 0, 700 * M, Any, Nobody).By(Alice)), (-1_000 * M, 700 * M));

        ContractCall[] invalid =
        [
            T4.Operate(0, M, -M, 1, 0, 0, 0, Nobody), T4.Operate(0, M, 0, 0, 0, 0, 0, Nobody), T4.Operate(0, 0, 0, 1, 0, 0, 0, Nobody), T4.Operate(0, M, 0, 1, M, 0, -1, Nobody),
            T4.OperatePerfect(0, E, 0, Any, 0, 0, 0, Nobody), T4.OperatePerfect(0, -E, 0, 0, 0, 0, 0, Nobody), T4.OperatePerfect(0, E, Any, Any, E, 1, 0, Nobody), T4.Liquidate(0, 0, 0, 0, 1, 1, Nobody, false),
        ];
        Array.ForEach(invalid, call => Refuses(call, Alice, 35001));
        Refuses(T4.DexCallback(Token("USDC"), 1), Alice, 31036);
        Same((T2.Type().Read(), T3.Type().Read(), T4.Type().Read(), Deployed.VaultResolver.GetDexFromAddress(T4).Read()), (20_000, 30_000, 40_000, Dead));
    }

    [Test]
    public void Seized_shares_are_withdrawn_at_once()
    {
        Lend("WETH", 100);
        T2.OperatePerfect(0, 10_000 * E, Any, Any, 79 * E / 10, Nobody).By(Alice);
        SetPrice("WETH", 2_200);
        VaultResolver.LiquidationStruct most = Deployed.VaultResolver.GetVaultLiquidation(T2, 0).Read();
        T2.SimulateLiquidate(0, false).Reverts(Bob, new FluidVaultT2.FluidLiquidateResultError(most.OutAmt, most.InAmt));
        Refuses(T2.Liquidate(U(E), 0, 0, 0, Nobody, false), Carol, 35001);

        // An ether is $2,200, and 2% more.
        FluidVaultT2.LiquidateResult both = Preview(T2.Liquidate(U(E), 0, 1, 1, Nobody, false), Carol);
        Near((BigInteger)both.ActualColShares, 1_122 * E, E / 100);
        Same(Gain(Carol, () => T2.Liquidate(U(E), 0, 1, 1, Nobody, false).By(Carol)), ((BigInteger)both.Token0Col, (BigInteger)both.Token1Col));
        FluidVaultT2.LiquidatePerfectResult one = Result(T2.LiquidatePerfect(U(E / 10), 0, 0, 1, Nobody, false), Carol);
        Same(one.Token0Col, 0);
        Near((BigInteger)one.Token1Col, 224_175_000, 20_000);
    }

    [Test]
    public void Smart_debt_is_liquidated_by_tokens_or_by_shares()
    {
        T3.OperatePerfect(0, 10 * E, 7_900 * E, 1, 1, Nobody).By(Alice);
        SetPrice("WETH", 1_900);
        T3.Absorb().By(Carol).EmitsNo<FluidVaultT3.LogAbsorbEvent>();
        Refuses(T3.Liquidate(U(10_000 * M), 0, 0, 0, Nobody, false), Carol, 35002);

        FluidVaultT3.LiquidateResult byTokens = Result(T3.Liquidate(U(190 * M), 0, 0, 0, Nobody, false), Carol);
        Near((BigInteger)byTokens.ActualCol, E * 102 * 999 / 1_000_000, E / 100_000);
        FluidVaultT3.LiquidatePerfectResult byShares = Result(T3.LiquidatePerfect(U(95 * E), U(2 * M), U(2 * M), 0, Nobody, false), Carol);
        Near((BigInteger)(byShares.Token0Debt + byShares.Token1Debt), 190 * M, 1_000);

        SetPrice("WETH", 1_000);
        Assert.That(T3.LiquidatePerfect(0, 0, 0, 0, Nobody, false).By(Carol).Events<FluidVaultT3.LogAbsorbEvent>(), Has.One.Items);
    }

    [Test]
    public void A_fee_on_debt_shares_brings_a_liquidation_of_both_sides()
    {
        var admin = new SmartVaultAdmin(Chain, T4);
        T4.OperatePerfect(0, 10_000 * E, Any, Any, 7_900 * E, 1, 1, Nobody).By(Alice);
        admin.UpdateCoreSettings(0, 0, 7_000, 7_500, 9_000, 0, 200, 0).By(Admin).Emits(new SmartVaultAdmin.LogUpdateCoreSettingsEvent(0, 0, 7_000, 7_500, 9_000, 0, 200, 0));
        FluidVaultT4.LiquidateResult byTokens = Result(T4.Liquidate(U(100 * M), 0, 0, 0, 1, 1, Nobody, false), Carol);
        Near((BigInteger)(byTokens.Token0Col + byTokens.Token1Col), 101_898_000, 5_000);

        admin.UpdateBorrowRate(1_000).By(Admin).Emits(new SmartVaultAdmin.LogUpdateBorrowRateEvent(1_000));
        Wait(365);
        FluidVaultT4.LiquidatePerfectResult byShares = Result(T4.LiquidatePerfect(U(110 * E), U(3 * M), 0, 0, 0, 1, Nobody, false), Carol);
        Same((byShares.ActualDebtShares, byShares.Token1Debt, byShares.Token0Col), (U(110 * E), 0, 0));
        Near((BigInteger)byShares.ActualColShares, 1_122 * E / 10, E / 100);
    }

    [TestCase(250, 1002054794520)]
    [TestCase(-250, 997945205480)]
    public void A_smart_sides_rate_is_absolute_and_the_rebalancer_settles_it(int rate, long price)
    {
        var admin = new SmartVaultAdmin(Chain, T4);
        T4.OperatePerfect(0, 10_000 * E, Any, Any, 5_000 * E, 1, 1, Nobody).By(Alice);
        admin.UpdateSupplyRate(rate).By(Admin).Emits(new SmartVaultAdmin.LogUpdateSupplyRateEvent(rate));
        admin.UpdateBorrowRate(rate).By(Admin);
        Refuses(admin.UpdateSupplyRate(32_768), Admin, 33001);
        Refuses(admin.UpdateSupplyRateMagnifier(1), Admin, 33001);
        Refuses(admin.UpdateOracle(99), Admin, 33001);
        Wait(30);

        VaultResolver.VaultEntireData data = Deployed.VaultResolver.GetVaultEntireData(T4).Read();
        Same(data.ExchangePricesAndRates, new(Z, Z, Z, Z, Z, Z, (ulong)price, (ulong)price, 0, 0, rate, rate, rate, rate));
        Same((data.Configs.SupplyRateMagnifier, data.Configs.Oracle), ((ushort)(rate > 0 ? 501 : 500), Deployed.VaultResolver.GetContractForDeployerIndex(T4, 3).Read()));

        (BigInteger collateral, BigInteger debt) = rate > 0 ? (Any, BigInteger.One) : (BigInteger.MinusOne, -Any);
        Refuses(T4.Rebalance(-collateral, collateral, debt, debt), Admin, 31038);
        FluidVaultT4.RebalanceResult settled = Result(T4.Rebalance(collateral, collateral, debt, debt), Admin);
        Near(settled.SupplyAmt, (BigInteger)data.VaultState.TotalSupply * (price - 1_000_000_000_000) / 1_000_000_000_000, E / 1_000);
        Near(settled.BorrowAmt, (BigInteger)data.VaultState.TotalBorrow * (price - 1_000_000_000_000) / 1_000_000_000_000, E / 1_000);
    }

    [Test]
    public void The_gap_judges_an_imperfect_withdrawal_after_and_a_perfect_one_before()
    {
        Settings.UpdateUserSupplyConfigs([new(T2, 2_000, 3_600, 1)]).By(Admin);
        UInt256 id = Result(T2.OperatePerfect(0, 10_000 * E, Any, Any, 0, Nobody), Alice).PositionId;

        Refuses(T2.Operate(id, -3_800 * M, 0, -Any, 0, Nobody), Alice, 31016);
        T2.OperatePerfect(id, -1_900 * E, -1, -1, 0, Nobody).By(Alice);
        Refuses(T2.OperatePerfect(id, -E, -1, -1, 0, Nobody), Alice, 31016);
    }

    [Test]
    public void A_token_cannot_enter_again()
    {
        ReenterOnTransfer("WETH", T3.Operate(0, E, 0, 0, 0, Nobody));

        FailsInside(T3.Operate(0, E, 0, 0, 0, Nobody), 31037);
        ReenterOnTransfer("WETH", T3.Absorb());
        FailsInside(T3.Operate(0, E, 0, 0, 0, Nobody), 31037);
    }
}
