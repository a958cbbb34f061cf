using System.Numerics;
using LendEmu.Contracts.Fluid;
using static LendEmu.Contracts.Fluid.SmartLending;

namespace LendEmu.Protocols.Tests.OnFluid;

public class SmartLendingTests : PoolFixture
{
    private static readonly UInt256 Shares = UInt256.Pow10(21);

    private SmartLending Lending => Named<SmartLending>("fSL-USDC-USDT");

    private SmartLendingResolver Views => Deployed.SmartLendingResolver;

    [Test]
    public void The_price_compounds_each_time_it_is_stored()
    {
        Lending.SetFeeOrReward(10_000).By(Admin).Emits(new LogFeeOrRewardSetEvent(10_000));
        AfterADay(1000027397260273972);
        AfterADay(1000054795271157815);
        Lending.SetFeeOrReward(-10_000).By(Admin);
        AfterADay(1000027396509643537);

        void AfterADay(UInt256 price)
        {
            Wait(1);
            Lending.UpdateExchangePrice().By(Bob);
            Lending.ExchangePrice().Gives(price);
        }
    }

    [Test]
    public void Tokens_are_minted_a_unit_short_and_burnt_a_unit_over()
    {
        Same((Lending.Name().Read(), Lending.Symbol().Read()), ("Fluid Smart Lending 1", "fSL1"));
        Same(Result(Lending.Deposit(10_000_000_000, 0, 0, Nobody), Alice), new(U(N("4994362369936646684999")), U(N("4994362369936646685000"))));
        UInt256 before = State.TotalSupplyShares;
        Same(Result(Lending.DepositPerfect(Shares, Max, Max, Bob), Alice).Amount, Shares);
        Same((State.TotalSupplyShares, Lending.BalanceOf(Bob).Read()), (before + Shares + 1, Shares));

        WithdrawResult taken = Result(Lending.Withdraw(U(M), U(2 * M), Max, Nobody), Alice);
        Same(taken.Amount, taken.Shares + 1);
        Same(Result(Lending.WithdrawPerfect(Shares, 0, 1, Nobody), Alice) is var one ? (one.Amount, one.Token0Amt) : default, (Shares + 1, 0));
        SmartLendingResolver.UserPosition held = Views.GetUserPositions(Bob).Read().Single().UserPosition;
        (BigInteger got0, BigInteger got1) = Gain(Bob, () => Lending.WithdrawPerfect(Max, 1, 1, Nobody).By(Bob));
        Near(got0 + got1, (BigInteger)(held.UnderlyingAssetsToken0 + held.UnderlyingAssetsToken1), 2_000);
        Lending.BalanceOf(Bob).Gives(0);
    }

    [Test]
    public async Task A_small_pool_takes_the_reference_deposit()
    {
        Fluid small = await Fluid.DeployAsync(Chain, new() { Assets = [new("A") { Decimals = 6 }, new("B")], Pools = [new("A", "B") { CollateralDollars = 1_000, DebtDollars = 0 }], StartingBalance = 1 });
        SmartLending lending = small.SmartLending(small.Asset("A"), small.Asset("B"));
        Array.ForEach(["A", "B"], symbol => ((TestToken)small.Contracts[symbol]).Approve(lending, Max).By(Alice));

        Same(Result(lending.DepositPerfect(UInt256.Pow10(14), Max, Max, Nobody), Alice).Amount, UInt256.Pow10(14));
    }

    [TestCase(100_000)]
    [TestCase(-100_000)]
    public void The_rebalancer_funds_a_reward_and_takes_a_fee(int rate)
    {
        Lending.DepositPerfect(Shares, Max, Max, Nobody).By(Alice);
        Lending.SetFeeOrReward(rate).By(Admin);
        Lending.SetRebalancer(Carol).By(Admin).Emits(new LogRebalancerSetEvent(Carol));
        Wait(365);
        SmartLendingResolver.SmartLendingEntireData data = Views.GetAllSmartLendingEntireDatas().Read().Single();
        Same((data.ExchangePrice, data.AssetsPerShare, data.TotalUnderlyingShares, data.RebalanceDiff), (U(E + (rate * E / M)), U(E * M / (M + rate)), U((M + rate) * E / 1_000), 0));
        Same((Views.GetAllSmartLendingEntireViewDatas().Read().Single().TotalUnderlyingAssetsToken0, Views.GetUserPositionsView(Alice).Read().Single().UserPosition.UnderlyingShares), (0, data.TotalUnderlyingShares));

        Refuses(Lending.Rebalance(0, 0), Admin, 54005);
        LogRebalanceEvent settled = Lending.Rebalance(rate > 0 ? Max : 0, rate > 0 ? Max : 0).By(Carol).Single<LogRebalanceEvent>();

        Same((settled.Shares, settled.IsWithdraw, Lending.RebalanceDiff().Read()), (Shares / 10, rate < 0, 0));
    }

    [Test]
    public void A_token_cannot_enter_again()
    {
        ContractCall deposit = Lending.DepositPerfect(Shares, Max, Max, Nobody);
        ReenterOnTransfer("USDC", deposit);

        FailsInside(deposit, 54001);
    }

    [Test]
    public async Task Its_refusals_and_roles()
    {
        SmartLendingFactory factory = Named<SmartLendingFactory>("SmartLendingFactory");
        Lending.DepositPerfect(Shares, Max, Max, Nobody).By(Alice);
        Refuses(Lending.SetFeeOrReward(1), Bob, 54002);
        Refuses(Lending.DexCallback(Token("USDC"), 1), Bob, 54002);
        Refuses(Lending.Deposit(U(M), 0, 0, Nobody).WithValue(1), Bob, 54003);
        Refuses(Lending.DepositPerfect(Shares, Max, Max, Nobody).WithValue(1), Bob, 54003);
        Refuses(Lending.WithdrawPerfect(Max, 0, 0, Nobody), Alice, 54007);
        Refuses(factory.Deploy_(1), Bob, 55002);
        factory.UpdateSmartLendingAuth(Lending, Bob, true).By(Admin).Emits(new SmartLendingFactory.LogAuthUpdatedEvent(Lending, Bob, true));
        Refuses(Lending.SetFeeOrReward(1_000_001), Bob, 54004);
        Views.GetSmartLendingAddress(1).Gives(Lending);

        FluidMath math = await FluidMath.Deploy(Chain).SendAsync(Admin);
        Refuses(Lending.Spell(math, math.RatioAtTick(0).Data), Bob, 54002);
        Same(Result(Lending.Spell(math, math.RatioAtTick(0).Data), Admin), Calls.Words(UInt256.One << 96));
    }
}
