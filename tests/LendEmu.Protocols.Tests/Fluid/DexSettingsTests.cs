using System.Numerics;
using LendEmu.Contracts.Fluid;
using static LendEmu.Contracts.Fluid.DexAdmin;

namespace LendEmu.Protocols.Tests.OnFluid;

public class DexSettingsTests : PoolFixture
{
    private const ulong Day = 86_400;

    private DexFactory Factory => Named<DexFactory>("DexFactory");

    [Test]
    public void New_widths_are_reached_gradually()
    {
        Settings.UpdateRangePercents(220_000, 200_000, 4 * Day).By(Admin).Emits(new LogUpdateRangePercentsEvent(220_000, 200_000, 4 * Day));
        Same(State.Shifts.RangeShift, new(100_000, 100_000, 4 * Day, Chain.Timestamp, 0));
        Assert.That(Resolver.GetRangeShiftRaw(Pool).Read(), Is.Not.EqualTo(UInt256.Zero));
        Wait(1);
        Same((Range.UpperRange, Range.LowerRange), (U(Center * 100 / 87), U(Center * 875 / 1_000)));

        Wait(4);
        Refuses(Settings.UpdateRangePercents(1, 1, 0), Admin, 52004);
        Pool.SwapIn(true, U(M), 0, Nobody).By(Alice);
        Same((Range.LowerRange, State.Shifts.IsRangeChangeActive, Resolver.GetRangeShiftRaw(Pool).Read()), (U(Center * 8 / 10), false, 0));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void The_centre_drifts_after_a_price_near_the_edge(bool falls)
    {
        Settings.UpdateThresholdPercent(900_000, 900_000, 10 * Day, 1).By(Admin).Emits(new LogUpdateThresholdPercentEvent(900_000, 900_000, 10 * Day, 1));
        Same((State.Shifts.ThresholdShift.OldTime, Resolver.GetThresholdShiftRaw(Pool).Read().IsZero), (Day, false));
        Pool.SwapIn(falls, U(200_000 * M), 0, Nobody).By(Alice);
        BigInteger edge = (BigInteger)(falls ? Range.LowerRange : Range.UpperRange);

        Wait(1);
        Same(Range.CenterPrice, U(Center + ((edge - Center) / 10)));

        Settings.UpdateCenterPriceLimits(U(Ray * 102 / 100), U(Ray * 98 / 100)).By(Admin);
        Wait(30);
        DexResolver.DexConfigs bounds = Resolver.GetDexConfigs(Pool).Read();
        Same(Range.CenterPrice, falls ? bounds.MinCenterPrice : bounds.MaxCenterPrice);
        Same((bounds.MinCenterPrice, bounds.MaxCenterPrice), (U(Ray * 98 / 100 >> 70 << 70), U(((Ray * 102 / 100 >> 70) + 1) << 70)));

        Pool.SwapIn(falls, U(M), 0, Nobody).By(Alice);
        Settings.UpdateThresholdPercent(0, 0, 1, 1).By(Admin);
        Wait(1);
        Pool.SwapIn(falls, U(M), 0, Nobody).By(Alice);
        Same(State.Shifts.IsThresholdChangeActive, false);
    }

    [TestCase(1)]
    [TestCase(-1)]
    public void A_new_source_is_approached_and_then_followed(int sign)
    {
        ContractDeployer deployer = Named<ContractDeployer>("ContractDeployer");
        var source = new ScriptedContract(Chain, deployer.GetContractAddress(1).Read());
        deployer.DeployContract(ScriptedContract.Deploy(Chain).Data).By(Bob);
        source.Script("centerPrice()", Calls.Words(U(Ray + (sign * Ray / 50)))).By(Bob);
        Refuses(Settings.UpdateCenterPriceAddress(2, 10_000, Day), Admin, 52005);
        Settings.UpdateCenterPriceAddress(1, 10_000, Day).By(Admin).Emits(new LogUpdateCenterPriceAddressEvent(1, 10_000, Day));
        Same((Resolver.GetDexConfigs(Pool).Read().CenterPriceAddress, State.Shifts.CenterPriceShift), (source.Address, new(10_000, Day, Chain.Timestamp)));

        Wait(1);
        Same(Range.CenterPrice, U(Center + (sign * (Center / 100))));
        Wait(2);
        Pool.SwapIn(true, U(M), 0, Nobody).By(Alice);
        Same((Range.CenterPrice, Resolver.GetCenterPriceShiftRaw(Pool).Read()), (U(Ray + (sign * Ray / 50)), 0));

        source.Script("centerPrice()", Calls.Words(U(Ray))).By(Bob);
        Refuses(Pool.SwapIn(true, U(M), 0, Nobody), Alice, 51052);
    }

    [Test]
    public void Settings_need_authority_and_are_checked()
    {
        Refuses(Settings.UpdateFeeAndRevenueCut(1, 0), Bob, 51002);
        Factory.SetDexAuth(Pool, Bob, true).By(Admin).Emits(new DexFactory.LogSetDexAuthEvent(Bob, true, Pool));
        Settings.UpdateFeeAndRevenueCut(500, 255_000).By(Bob).Emits(new LogUpdateFeeAndRevenueCutEvent(500, 255_000));
        UInt256 word = Resolver.GetDexVariables2Raw(Pool).Read();
        Same((word & 3, (word >> 2) & 0x1ffff, (word >> 19) & 0x7f, (word >> 27) & 0xfffff, (word >> 88) & 0xffffff, word >> 238), (3, 500, 25, 100_000, Day, 1_000));
        Same((Resolver.GetDexVariablesRaw(Pool).Read() >> 121, Resolver.GetOracleRaw(Pool, 0).Read(), Resolver.GetDexId(Pool).Read()), (Chain.Timestamp, 0, 1));
        Resolver.GetDexTokens(Pool).Gives(new(Token(Symbol(0)), Token(Symbol(1))));

        ContractCall[] invalid =
        [
            Settings.UpdateFeeAndRevenueCut(100_001, 0), Settings.UpdateRangePercents(0, 1, 0), Settings.UpdateRangePercents(1, 990_001, 0), Settings.UpdateThresholdPercent(1_000, 0, 1, 0),
            Settings.UpdateThresholdPercent(0, 0, 1 << 24, 0), Settings.UpdateCenterPriceLimits(U(Center), 1), Settings.UpdateUtilizationLimit(1_000_001, 0),
        ];
        Array.ForEach(invalid, call => Refuses(call, Admin, 52004));
        Refuses(Settings.UpdateFeeAndRevenueCut(1, 9_999), Admin, 52006);
        Refuses(Settings.TurnOnSmartDebt(U(M)), Admin, 52006);
        Refuses(Settings.UpdateUserSupplyConfigs([new(Alice, 0, 1, 1)]), Admin, 52005);
    }

    [TestCase(true)]
    [TestCase(false)]
    public void A_pool_trades_with_one_side_and_can_get_the_other_later(bool startsWithCollateral)
    {
        (Address token0, Address token1) = (Token(Symbol(0)), Token(Symbol(1)));
        DexDeploymentLogic logic = Named<DexDeploymentLogic>("DexLogic");
        Refuses(Factory.DeployDex(logic, logic.DexT1(token1, token0).Data), Admin, 51041);
        Refuses(Factory.DeployDex(logic, logic.DexT1(token0, token1).Data), Bob, 53002);
        var pool = new FluidDexT1(Chain, Result(Factory.DeployDex(logic, logic.DexT1(token0, token1).Data), Admin));
        (DexAdmin admin, FluidTestUser user) = (new(Chain, pool), NewUser());
        foreach (Address token in (Address[])[token0, token1])
        {
            Deployed.LiquidityAdmin.UpdateUserSupplyConfigs([new(pool, token, 1, 0, 1, U(E))]).By(Admin);
            Deployed.LiquidityAdmin.UpdateUserBorrowConfigs([new(pool, token, 1, 0, 1, Z, Z)]).By(Admin);
            new TestToken(Chain, token).Approve(pool, Max).By(Admin);
        }

        InitializeVariables start = new(startsWithCollateral, U(1_000 * M), !startsWithCollateral, U(1_000 * M), U(Ray), 0, 0, 100_000, 100_000, 0, 0, 1, 0, U(2 * Ray), 1);
        Refuses(pool.SwapIn(true, U(M), 0, Nobody), Admin, 51005);
        Refuses(new DexAdmin(Chain, pool.ConstantsView().Read().Implementations.Admin).Initialize(start), Admin, 52008);
        Refuses(admin.Initialize(start with { SmartCol = false, SmartDebt = false }), Admin, 52006);
        Refuses(admin.Initialize(start with { MaxCenterPrice = U(Ray) }), Admin, 52004);
        Refuses(admin.Initialize(start with { Token0ColAmt = 0, Token0DebtAmt = 0 }), Admin, 52009);
        admin.Initialize(start).By(Admin).Emits(new LogTurnOnEvent(!startsWithCollateral, U(1_000 * M), U((1_000 * M) - 1), U(1_000 * E)));
        admin.UpdateUserSupplyConfigs([new(user, 0, 1, U(Any))]).By(Admin);
        admin.UpdateUserBorrowConfigs([new(user, 0, 1, U(Any), U(Any))]).By(Admin);
        (ContractCall deposit, ContractCall borrow) = (pool.Deposit(U(M), 0, 0, false).Via(user), pool.Borrow(U(M), 0, Max, Bob).Via(user));

        Near((BigInteger)Result(pool.SwapIn(true, U(M), 0, Nobody), Admin), M, 60);
        Refuses(startsWithCollateral ? borrow : deposit, Alice, startsWithCollateral ? 51004 : 51003);
        (startsWithCollateral ? deposit : borrow).By(Alice).EmitsNo<FluidDexT1.LogArbitrageEvent>();
        (startsWithCollateral ? admin.TurnOnSmartDebt(U(500 * M)) : admin.TurnOnSmartCol(U(500 * M))).By(Admin);
        Assert.That((startsWithCollateral ? borrow : deposit).By(Alice).Events<FluidDexT1.LogArbitrageEvent>(), Has.One.Items);
        Same((Factory.IsDex(pool).Read(), Resolver.GetTotalDexes().Read()), (true, 2));
    }
}
