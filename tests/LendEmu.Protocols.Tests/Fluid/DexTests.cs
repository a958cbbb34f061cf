using System.Numerics;
using LendEmu.Contracts.Fluid;
using static LendEmu.Contracts.Fluid.FluidDexT1;

namespace LendEmu.Protocols.Tests.OnFluid;

public class DexTests : PoolFixture
{
    private static readonly UInt256 Shares = UInt256.Pow10(21), Amount = UInt256.Pow10(10);

    [Test]
    public void The_range_and_reserves_of_the_reference()
    {
        DexResolver.PricesAndExchangePrice range = Range;
        Same(range, new(U(Center), U(Center), U(N("1111111110805710470724102826")), U(N("899999999752625481286523289")), U(Center - 1), Z, Z, Z, Z));
        Pool.GetCollateralReserves(range.GeometricMean, range.UpperRange, range.LowerRange, Z, Z)
            .Gives(new(U(E), 999999999725000000, U(N("19486832980503849244")), U(N("19486832975147547676"))));
        Pool.GetDebtReserves(range.GeometricMean, range.UpperRange, range.LowerRange, Z, Z)
            .Gives(new(U(E / 2), 499999999862000000, 474341649024701810, 474341648894893697, 9243416490247018676, 9243416487706937541));
        Same((State.TotalSupplyShares, State.TotalBorrowShares, State.Token0PerSupplyShare, State.Token1PerBorrowShare), (U(E * M), U(E * M / 2), 1_000_000, 999_999));
        Resolver.GetDexCollateralReserves(Pool).Gives(new(1_000_000_000_000, 999_999_999_725, 19_486_832_980_503, 19_486_832_975_147));
        Same(Resolver.GetAllDexEntireDatas().Read().Single().DebtReserves, Resolver.GetDexDebtReserves(Pool).Read());
    }

    [Test]
    public async Task A_centre_above_one_is_mirrored()
    {
        BigInteger center = 2_000 * Ray >> 69 << 69, upper = center * 10 / 9, lower = center * 9 / 10;
        FluidMath math = await FluidMath.Deploy(Chain).SendAsync(Admin);

        // The mean of these bounds is a unit or so under the centre, which its inverse does not show.
        FluidMath.ReservesResult sides = math.Reserves(new(0, U(center), U(upper), U(lower), U(center - 1), 0, 0, 0, 0), [U(E / 1_000), U(2 * E)]).Read();

        Same((sides.Collateral.Imaginary[0], sides.Collateral.Imaginary[1]), (19486832980552066, U(N("38973665960916419370"))));
        Same((sides.Debt.Imaginary[0], sides.Debt.Imaginary[1]), (18486832980554767, U(N("36973665960911704050"))));
    }

    [Test]
    public void Selling_is_split_between_the_sides_and_the_cut_is_revenue()
    {
        Resolver.EstimateSwapIn(Pool, true, Amount, 0).Gives(9986527509);

        Receipt swap = Pool.SwapIn(true, Amount, 9986527509, Nobody).By(Alice);

        swap.Emits(new SwapEvent(true, Amount, 9986527509, Alice));
        Same(swap.Events<LiquidityUserModule.LogOperateEvent>().Select(call => (call.SupplyAmount, call.BorrowAmount)).ToArray(), [(6782010130, -3216989869), (-6773550429, 3212977080)]);
        Same((State.LastStoredPrice, State.TotalSupplyShares), (U(N("999304615079189244420887658") >> 58 << 58), U(E * M)));
        Deployed.LiquidityResolver.GetRevenue(Token(Symbol(0))).Gives(1_000_001);
    }

    [Test]
    public void Buying_can_deliver_a_unit_less()
    {
        Resolver.EstimateSwapOut(Pool, true, Amount, 0).Gives(10013495362);
        Refuses(Pool.SwapOut(true, Amount, 10013495361, Nobody), Alice, 51044);
        Same(Gain(Alice, () => Pool.SwapOut(true, Amount, Max, Nobody).By(Alice)), (-10013495362, 9999999999));
    }

    [Test]
    public void A_contract_may_pay_in_a_callback()
    {
        FluidTestUser trader = NewUser();
        Same(Pool.SwapInWithCallback(true, Amount, 0, Bob).ResultVia(trader, Alice), 9986527509);

        // It buys back for less than it sold at, but for the two fees.
        Near((BigInteger)Pool.SwapOutWithCallback(false, Amount, Max, Bob).ResultVia(trader, Alice), 9986527509 + (20 * M), M / 10);
    }

    [Test]
    public void Shares_in_proportion()
    {
        FluidTestUser user = NewHolder();
        Resolver.EstimateDepositPerfect(Pool, Shares, 0, 0).Gives(new(1000000001, 1000000000));
        Resolver.EstimateWithdrawPerfect(Pool, Shares, 0, 0).Gives(new(999999998, 999999998));
        Resolver.EstimateBorrowPerfect(Pool, Shares, 0, 0).Gives(new(999999998, 999999998));
        Resolver.EstimatePaybackPerfect(Pool, Shares, 0, 0).Gives(new(1000000001, 1000000000));
        Settings.PauseSwapAndArbitrage().By(Admin).Emits(new DexAdmin.LogPauseSwapAndArbitrageEvent());

        Pool.DepositPerfect(Shares, Max, Max, false).Via(user).By(Alice).Emits(new LogDepositPerfectColLiquidityEvent(Shares, 1000000001, 1000000000));
        Pool.BorrowPerfect(Shares, 0, 0, Nobody).Via(user).By(Alice).Emits(new LogBorrowPerfectDebtLiquidityEvent(Shares, 999999998, 999999998));
        DexResolver.GetUserBorrowSupplyDatasResult held = Resolver.GetUserBorrowSupplyDatas(Pool, [user]).Read();
        Same((held.UserSuppliesData[0].Supply, held.UserBorrowingsData[0].Borrow, held.UserSuppliesData[0].IsAllowed), (Shares, Shares + (1 << 14), true));
        Same(Pool.WithdrawPerfect(Shares, 0, 0, Bob).Via(user).By(Alice).Single<LogWithdrawPerfectColLiquidityEvent>().Token0Amt, 999999999);
        Same(Pool.PaybackPerfect(Shares, Max, Max, false).Via(user).By(Alice).Single<LogPaybackPerfectDebtLiquidityEvent>().Token0Amt, 1000000000);
        Refuses(Pool.SwapIn(true, Amount, 0, Nobody), Alice, 51043);
        Refuses(Pool.Deposit(Amount, 0, 0, false).Via(user), Alice, 51043);
        Settings.UnpauseSwapAndArbitrage().By(Admin).Emits(new DexAdmin.LogUnpauseSwapAndArbitrageEvent());
    }

    [Test]
    public void One_token_alone_in_the_reference()
    {
        Resolver.EstimateWithdrawPerfectInOneToken(Pool, Shares, 1, 0).Gives(1997948684);
        Resolver.EstimatePaybackPerfectInOneToken(Pool, Shares, 1, 0).Gives(2002108522);
        Resolver.EstimateDeposit(Pool, Amount, 0, 0).Gives(U(N("4994362369936646685000")));
        Resolver.EstimateWithdraw(Pool, Amount, 0, 0).Gives(U(N("5005645327775835743000")));
        Resolver.EstimateBorrow(Pool, Amount, 0, 0).Gives(U(N("5006340260367634188000")));
        Resolver.EstimatePayback(Pool, Amount, 0, 0).Gives(U(N("4993635395774420775000")));
    }

    [Test]
    public void Only_the_surplus_pays_a_fee_and_the_sides_are_levelled_after_each_step()
    {
        FluidTestUser user = NewHolder();
        (Func<ContractCall> Call, Func<Receipt, UInt256> Figure, BigInteger Expected)[] steps =
        [
            // 10,000 of each token are 10,000 shares, and the other 20,000 about 10,000 more, less or plus 0.1%.
            (() => Pool.Deposit(Amount * 3, Amount, 0, false), receipt => receipt.Single<LogDepositColLiquidityEvent>().Shares, 19_990 * E),
            (() => Pool.Borrow(Amount * 3, Amount, Max, Bob), receipt => receipt.Single<LogBorrowDebtLiquidityEvent>().Shares, 20_010 * E),
            (() => Pool.Withdraw(Amount / 10, Amount * 3 / 10, Max, Bob), receipt => receipt.Single<LogWithdrawColLiquidityEvent>().Shares, 2_001 * E),
            (() => Pool.Payback(Amount / 10, Amount * 3 / 10, 0, false), receipt => receipt.Single<LogPaybackDebtLiquidityEvent>().Shares, 1_999 * E),
            (() => Pool.WithdrawPerfectInOneToken(Shares, 0, 1, Bob), receipt => receipt.Single<LogWithdrawColInOneTokenEvent>().Token1Amt, 1_998 * M),
            (() => Pool.PaybackPerfectInOneToken(Shares, Max, 0, false), receipt => receipt.Single<LogPaybackDebtInOneTokenEvent>().Token0Amt, 2_002 * M),
        ];
        foreach ((Func<ContractCall> call, Func<Receipt, UInt256> figure, BigInteger expected) in steps)
        {
            Receipt receipt = call().Via(user).By(Alice);

            Near((BigInteger)figure(receipt), expected, expected / 2_000);
            DexResolver.DexEntireData pool = Resolver.GetDexEntireData(Pool).Read();
            BigInteger supplied = Ray * (BigInteger)pool.ColReserves.Token1ImaginaryReserves / (BigInteger)pool.ColReserves.Token0ImaginaryReserves;
            Near(Ray * (BigInteger)pool.DebtReserves.Token1ImaginaryReserves / (BigInteger)pool.DebtReserves.Token0ImaginaryReserves, supplied, Ray / 100_000_000);
            Near((BigInteger)pool.DexState.LastStoredPrice, supplied, Ray / 100_000_000);
            Assert.That(receipt.Single<LogArbitrageEvent>().Routing, Is.Not.EqualTo(BigInteger.Zero));
        }
    }

    [Test]
    public void Trades_refuse()
    {
        Refuses(Pool.SwapIn(true, 99, 0, Nobody), Alice, 51049);
        Refuses(Pool.SwapIn(true, Amount, 0, Nobody).WithValue(1), Alice, 51007);
        Refuses(Pool.SwapIn(true, Amount, 0, Nobody).WithValue(Amount), Alice, 51008);
        Refuses(Pool.SwapIn(true, Amount, Amount, Nobody), Alice, 51010);
        Refuses(Pool.SwapIn(true, Amount * 1_500, 0, Nobody), Alice, 51045);
        Refuses(Pool.SwapOut(true, Amount * 1_500, Max, Nobody), Alice, 51046);
        Refuses(Pool.SwapOut(true, 1_474_340_000_000, Max, Nobody), Alice, 51006);
        Refuses(Pool.OraclePrice([]), Alice, 51066);
        Refuses(Resolver.GetDexOraclePrice(Pool, []), Alice, 51066);
        Refuses(Pool.LiquidityCallback(Token("USDC"), 1, default), Alice, 51037);
        Pool.SwapIn(true, Amount, 0, Dead).Reverts(Alice, new FluidDexSwapResultError(9986527509));
        Resolver.EstimateSwapIn(Pool, true, 99, 0).Gives(0);

        Lend("USDC", 1_000_000);
        Lend("USDT", 1_000_000);
        Pool.SwapIn(true, Amount * 40, 0, Nobody).By(Alice);
        Refuses(Pool.SwapIn(true, Amount * 40, 0, Nobody), Alice, 51040);
        Wait(1);
        Settings.UpdateUtilizationLimit(1_000_000, 400_000).By(Admin).Emits(new DexAdmin.LogUpdateUtilizationLimitEvent(1_000_000, 400_000));
        Refuses(Pool.SwapIn(true, Amount * 40, 0, Nobody), Alice, 51011);
        Settings.UpdateFeeAndRevenueCut(100_000, 200_000).By(Admin);
        Refuses(Pool.SwapIn(false, Amount, 0, Nobody), Alice, 11009);
    }

    [Test]
    public void Share_operations_refuse()
    {
        FluidTestUser user = NewHolder();
        Refuses(Pool.DepositPerfect(Shares, Max, Max, false), Alice, 51013);
        Refuses(Pool.Borrow(Amount, 0, Max, Alice), Alice, 51014);
        Pool.DepositPerfect(Shares * 100, Max, Max, false).Via(user).By(Alice);
        Pool.BorrowPerfect(Shares * 100, 0, 0, Nobody).Via(user).By(Alice);
        (ContractCall Call, int Error)[] cases =
        [
            (Pool.DepositPerfect(Shares, 1, Max, false), 51015), (Pool.WithdrawPerfect(Shares, Max, 0, Bob), 51018), (Pool.BorrowPerfect(Shares, 0, Max, Bob), 51020),
            (Pool.PaybackPerfect(Shares, Max, 1, false), 51021), (Pool.DepositPerfect(1, Max, Max, false), 51047), (Pool.WithdrawPerfect(Shares * 1_100, 0, 0, Bob), 51048),
            (Pool.Deposit(0, 0, 0, false), 51022), (Pool.Withdraw(0, 0, 0, Bob), 51027), (Pool.Borrow(0, 0, 0, Bob), 51029), (Pool.Payback(0, 0, 0, false), 51033),
            (Pool.Deposit(Amount, 0, Max, false), 51024), (Pool.Withdraw(Amount, 0, 0, Bob), 51028), (Pool.Borrow(Amount, 0, 0, Bob), 51031), (Pool.Payback(Amount, 0, Max, false), 51035),
            (Pool.Deposit(99, 0, 0, false), 51049), (Pool.WithdrawPerfectInOneToken(Shares, 1, 1, Bob), 51026), (Pool.PaybackPerfectInOneToken(Shares, 0, 0, false), 51026),
            (Pool.WithdrawPerfectInOneToken(Shares, Max, 0, Bob), 51025), (Pool.PaybackPerfectInOneToken(Shares, 0, 1, false), 51032),
        ];
        Array.ForEach(cases, entry => Refuses(entry.Call.Via(user), Alice, entry.Error));

        Settings.UpdateMaxSupplyShares(1).By(Admin).Emits(new DexAdmin.LogUpdateMaxSupplySharesEvent(1));
        Settings.UpdateMaxBorrowShares(1).By(Admin).Emits(new DexAdmin.LogUpdateMaxBorrowSharesEvent(1));
        Refuses(Pool.DepositPerfect(Shares, Max, Max, false).Via(user), Alice, 51064);
        Refuses(Pool.BorrowPerfect(Shares, 0, 0, Bob).Via(user), Alice, 51065);
        Settings.UpdateUserSupplyConfigs([new(user, 100, 1_000, 1)]).By(Admin);
        Settings.UpdateUserBorrowConfigs([new(user, 0, 1_000, 1, 1)]).By(Admin);
        Pool.WithdrawPerfect(Shares, 0, 0, Bob).Via(user).By(Alice);
        Refuses(Pool.WithdrawPerfect(Shares, 0, 0, Bob).Via(user), Alice, 51017);
        Refuses(Pool.BorrowPerfect(Shares, 0, 0, Bob).Via(user), Alice, 51019);

        Settings.PauseUser(user, true, true).By(Admin).Emits(new DexAdmin.LogPauseUserEvent(user, true, true));
        Refuses(Pool.PaybackPerfect(Shares, Max, Max, false).Via(user), Alice, 51014);
        Settings.UnpauseUser(user, true, true).By(Admin).Emits(new DexAdmin.LogUnpauseUserEvent(user, true, true));
        Pool.PaybackPerfect(Shares, Max, Max, false).Via(user).By(Alice);
    }
}
