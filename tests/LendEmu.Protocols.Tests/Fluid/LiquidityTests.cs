using System.Numerics;
using LendEmu.Contracts.Fluid;
using static LendEmu.Contracts.Fluid.LiquidityAdminModule;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>A user of our own works in USDC, which nobody else has supplied.</summary>
public class LiquidityTests() : FluidFixture(VaultFixture.Options)
{
    // Limits have ten bits, so a power of two is exact.
    private static readonly UInt256 Far = UInt256.One << 50, Base = UInt256.One << 20;

    private FluidTestUser _user;

    private LiquidityAdminModule Layer => Deployed.LiquidityAdmin;

    private LiquidityResolver Resolver => Deployed.LiquidityResolver;

    private Address Usdc => Token("USDC");

    private LiquidityResolver.OverallTokenData Books => Resolver.GetOverallTokenData(Usdc).Read();

    private LiquidityResolver.UserSupplyData Supply => Resolver.GetUserSupplyData(_user, Usdc).Read().UserSupplyData;

    private LiquidityResolver.UserBorrowData Debt => Resolver.GetUserBorrowData(_user, Usdc).Read().UserBorrowData;

    [SetUp]
    public void AllowUser() => Allow(_user = NewUser(), mode: 1);

    [TestCase(0, 400)]
    [TestCase(4_000, 700)]
    [TestCase(8_000, 1_000)]
    [TestCase(9_000, 8_000)]
    public void One_kink(int utilization, int rate)
    {
        Operate(10_000 * M, utilization * M).By(Alice);
        Same(Books.BorrowRate, (ulong)rate);
    }

    [Test]
    public void Two_kinks_and_the_cap()
    {
        RateDataV2Params curve = new(Usdc, 8_000, 9_000, 400, 1_000, 8_000, 15_000);
        Layer.UpdateRateDataV2s([curve]).By(Admin).Emits(new LogUpdateRateDataV2sEvent([curve]));
        Operate(10_000 * M, 9_500 * M).By(Alice);
        Same((Books.BorrowRate, Resolver.GetTokensRateData([Usdc]).Read()[0].RateDataV2.RateAtUtilizationKink2), (11_500, 8_000));

        // The fee lets the debt outgrow the supply.
        Layer.UpdateRateDataV1s([new(Usdc, 8_000, 0, 0, 65_535)]).By(Admin);
        Wait(365);
        Layer.UpdateExchangePrices([Usdc]).By(Bob).Emits(new BorrowRateMaxCapEvent());
        Same(Books.BorrowRate, 65_535);
    }

    [Test]
    public void Interest_is_shared_out_less_the_fee_which_is_revenue()
    {
        Operate(10_000 * M, 4_000 * M).By(Alice).Emits(
            new LiquidityUserModule.LogOperateEvent(_user, Usdc, 10_000 * M, 4_000 * M, Alice, Alice, Resolver.GetTotalAmounts(Usdc).Read(), Resolver.GetExchangePricesAndConfig(Usdc).Read()));
        Same(Books.SupplyRate, 252);
        Wait(365);

        Same((Debt.Borrow, Supply.Supply, Resolver.GetRevenue(Usdc).Read()), (U(4_280 * M), U(10_252 * M), U(28 * M)));
        Layer.UpdateRevenueCollector(Carol).By(Admin).Emits(new LogUpdateRevenueCollectorEvent(Carol));
        Layer.CollectRevenue([Usdc]).By(Admin).Emits(new TestToken.TransferEvent(Deployed.Liquidity, Carol, U(28 * M)), new LogCollectRevenueEvent(Usdc, U(28 * M)));
        Resolver.GetRevenueCollector().Gives(Carol);
    }

    [Test]
    public void Interest_free_totals_change_who_earns_and_a_mode_can_be_switched()
    {
        FluidTestUser free = NewUser();
        Allow(free, mode: 0);
        Operate(2_000 * M, 1_000 * M).By(Alice);
        Deployed.Liquidity.Operate(Usdc, 8_000 * M, 3_000 * M, Alice, Alice, default).Via(free).By(Alice);
        Wait(365);

        // 7% on 1,000, less the fee, goes to 2,000. The ratio of a third is stored in four digits.
        Same(Debt.Borrow, U(1_070 * M));
        Near((BigInteger)Supply.Supply, 2_063 * M, M / 20);

        Allow(_user, mode: 0);
        Same((Books.SupplyRawInterest, Books.BorrowRawInterest, Books.BorrowInterestFree, Debt.ModeWithInterest), (0, 0, U(4_070 * M), false));
        Wait(365);
        Same(Books.BorrowExchangePrice, 1_070_000_000_000);
        Allow(_user, mode: 1);
        Same((Books.BorrowRawInterest, Books.BorrowInterestFree), (U(1_000 * M), U(3_000 * M)));
    }

    [Test]
    public void The_rate_is_stored_only_past_the_threshold_or_after_a_day()
    {
        Layer.UpdateTokenConfigs([new(Usdc, 0, 500, 9_000)]).By(Admin).Emits(new LogUpdateExchangePricesEvent(Usdc, Z, Z, 400, 0));
        Operate(10_000 * M, 500 * M).By(Alice);
        Same(Books.LastStoredUtilization, 0);
        Operate(0, M).By(Alice);
        Same(Books.LastStoredUtilization, 501);
        Wait(1);
        Operate(0, 100 * M).By(Alice);
        Same(Books.LastStoredUtilization, 501);
        Chain.Skip(TimeSpan.FromSeconds(1));
        Operate(0, 100 * M).By(Alice);
        Same(Books.LastStoredUtilization, 701);
        Refuses(Operate(0, 8_301 * M), Alice, 11011);
    }

    [Test]
    public void The_withdrawal_floor_falls_over_its_duration()
    {
        Layer.UpdateUserSupplyConfigs([new(_user, Usdc, 1, 2_000, 1_000, Base)]).By(Admin);
        Operate(1_000 * M, 0).By(Alice);
        Wait(1);
        Refuses(Operate((-200 * M) - 1, 0), Alice, 11003);
        Operate(-200 * M, 0).By(Alice);
        Same((Supply.WithdrawalLimit, Supply.Withdrawable), (U(800 * M), 0));

        Chain.Skip(TimeSpan.FromSeconds(250));
        Same(Supply.Withdrawable, U(40 * M));
        Wait(1);
        Same(Supply.Withdrawable, U(160 * M));
        Layer.UpdateUserWithdrawalLimit(_user, Usdc, Max).By(Admin).Emits(new LogUpdateUserWithdrawalLimitEvent(_user, Usdc, U(800 * M)));
        Refuses(Operate(-M, 0), Alice, 11003);
    }

    [Test]
    public void A_recent_deposit_leaves_without_using_up_the_limit_until_its_credit_decays()
    {
        Layer.UpdateUserSupplyConfigs([new(_user, Usdc, 1, 2_000, 1_000, Base)]).By(Admin);
        Operate(1_000 * M, 0).By(Alice);

        // The floor rose from the base to 800, and the credit keeps 18 bits of that.
        UInt256 credit = (U(800 * M) - Base) >> 12 << 12;
        Same((Supply.DecayAmount, Supply.DecayEndTimestamp), (credit, Chain.Timestamp + 3_600));
        Operate(-200 * M, 0).By(Alice);
        Same(Supply.WithdrawalLimit, U(640 * M));
        credit = (credit - U(160 * M)) >> 12 << 12;
        Same(Supply.DecayAmount, credit);

        Chain.Skip(TimeSpan.FromMinutes(30));
        Same(Supply.DecayAmount, credit / 2);
        Chain.Skip(TimeSpan.FromMinutes(30));
        Same(Supply.DecayAmount, 0);
    }

    [Test]
    public void A_first_floor_under_the_base_earns_no_credit()
    {
        Layer.UpdateUserSupplyConfigs([new(_user, Usdc, 1, 2_000, 1_000, Base)]).By(Admin);
        Operate(1_200_000, 0).By(Alice);

        Same((Supply.WithdrawalLimit, Supply.DecayAmount), (960_000, 0));
    }

    [Test]
    public void The_borrow_ceiling_grows_from_its_base_to_its_maximum()
    {
        Layer.UpdateUserBorrowConfigs([new(_user, Usdc, 1, 5_000, 1_000, Base * 16, Base * 30)]).By(Admin);
        Layer.UpdateRateDataV1s([new(Usdc, 8_000, 0, 0, 0)]).By(Admin);
        Operate(1_000 * M, (BigInteger)Base * 16).By(Alice);
        Refuses(Operate(0, 1), Alice, 11004);

        Chain.Skip(TimeSpan.FromSeconds(500));
        Same(Debt.BorrowLimit, Base * 20);
        Wait(1);
        Operate(0, (BigInteger)Base * 8).By(Alice);
        Wait(1);
        Same((Debt.BorrowLimit, Debt.Borrowable), (Base * 30, Base * 6));
    }

    [Test]
    public void Operate_refuses()
    {
        LiquidityUserModule layer = Deployed.Liquidity;
        Refuses(layer.Operate(Usdc, 0, M, Alice, Alice, default), Alice, 11001);
        Refuses(layer.Operate(Bob, 0, M, Alice, Alice, default), Alice, 70001);
        Refuses(Operate(0, 0), Alice, 11005);
        Refuses(Operate(BigInteger.One << 127, 0), Alice, 11006);
        Refuses(layer.Operate(Usdc, -M, 0, Nobody, Alice, default).Via(_user), Alice, 11008);
        Refuses(Operate(M, 0).WithValue(1), Alice, 11010);
        Operate(-1, 0).Panics(Alice);
        foreach (ulong bps in (ulong[])[9_999, 10_101])
        {
            _user.SetPaymentBps(bps).By(Alice);
            Refuses(Operate(M, 0), Alice, 11009);
        }

        _user.SetPaymentBps(10_100).By(Alice);
        Layer.UpdateUserSupplyConfigs([new(_user, Token("WETH"), 1, 0, 1, UInt256.One << 100)]).By(Admin);
        Refuses(Weth((BigInteger.One << 80) + 1), Alice, 11017);
        Weth(BigInteger.One << 80).By(Alice);
        Refuses(Weth(1), Alice, 11007);

        ContractCall Weth(BigInteger amount) => layer.Operate(Token("WETH"), amount, 0, Alice, Alice, default).Via(_user);
    }

    [Test]
    public void Transfers_that_cancel_out_can_be_skipped()
    {
        Bytes mark = new([.. Keccak.Hash("SKIP_TRANSFERS").ToArray(), .. new byte[12], .. _user.Address.ToArray()]);
        Operate(10 * M, 0).By(Alice);
        Deployed.Liquidity.Operate(Usdc, M, M, Nobody, _user, mark).Via(_user).By(Alice).EmitsNo<TestToken.TransferEvent>();
        Same((Supply.Supply, Debt.Borrow), (U(11 * M), U(M)));
        Refuses(Deployed.Liquidity.Operate(Usdc, M + 1, M, Nobody, _user, mark).Via(_user), Alice, 11016);
        Refuses(Deployed.Liquidity.Operate(Usdc, M, M, Nobody, Alice, mark).Via(_user), Alice, 11016);
    }

    [Test]
    public void Roles_and_pauses()
    {
        Refuses(Layer.UpdateAuths([]), Bob, 10002);
        Refuses(Layer.ChangeStatus(2), Bob, 10003);
        Refuses(Layer.PauseUser(_user, [], []), Carol, 10004);
        Layer.UpdateAuths([new(Bob, true)]).By(Admin).Emits(new LogUpdateAuthsEvent([new(Bob, true)]));
        Layer.UpdateGuardians([new(Carol, true)]).By(Admin).Emits(new LogUpdateGuardiansEvent([new(Carol, true)]));

        Layer.ChangeStatus(2).By(Bob).Emits(new LogChangeStatusEvent(2));
        Refuses(Operate(M, 0), Alice, 12001);
        Layer.ChangeStatus(1).By(Bob);
        Layer.PauseUser(_user, [Usdc], [Usdc]).By(Carol).Emits(new LogPauseUserEvent(_user, [Usdc], [Usdc]));
        Refuses(Operate(M, 0), Alice, 11002);
        Layer.UnpauseUser(_user, [Usdc], []).By(Carol).Emits(new LogUnpauseUserEvent(_user, [Usdc], []));
        Operate(M, 0).By(Alice);
        Refuses(Operate(0, 1), Alice, 11002);
        Refuses(Layer.UnpauseUser(_user, [Usdc], []), Carol, 10008);
        Refuses(Layer.PauseUser(Alice, [Usdc], []), Carol, 10009);

        Layer.UpdateUserClasses([new(_user, 1)]).By(Bob).Emits(new LogUpdateUserClassesEvent([new(_user, 1)]));
        Refuses(Layer.PauseUser(_user, [Usdc], []), Carol, 10007);
        Same((Resolver.IsAuth(Bob).Read(), Resolver.IsGuardian(Carol).Read(), Resolver.GetUserClass(_user).Read(), Resolver.GetStatus().Read()), (1, 1, 1, 1));
    }

    [Test]
    public async Task Settings_come_in_order_and_in_range()
    {
        (Address fresh, Address coarse) = (await TestToken.Deploy(Chain, "N", "N", 18).SendAsync(Admin), await TestToken.Deploy(Chain, "C", "C", 2).SendAsync(Admin));
        Refuses(Layer.UpdateTokenConfigs([new(fresh, 0, 0, 10_000)]), Admin, 10010);
        Refuses(Layer.UpdateUserSupplyConfigs([new(_user, fresh, 1, 0, 1, 1)]), Admin, 10010);
        ContractCall[] invalid =
        [
            Layer.UpdateRateDataV1s([new(coarse, 8_000, 0, 0, 0)]), Layer.UpdateRateDataV1s([new(Usdc, 10_000, 0, 0, 0)]), Layer.UpdateTokenConfigs([new(Usdc, 10_001, 0, 10_000)]),
            Layer.UpdateTokenConfigs([new(Usdc, 0, 501, 10_000)]), Layer.UpdateUserSupplyConfigs([new(Alice, Usdc, 1, 0, 1, 1)]),
            Layer.UpdateRateDataV1s([new(Usdc, 8_000, 0, 1, 0)]), Layer.UpdateRateDataV2s([new(Usdc, 8_000, 9_000, 0, 0, 1, 0)]),
            Layer.UpdateUserBorrowConfigs([new(_user, Usdc, 1, 0, 1, 1, (Token("USDC").TotalSupply().Read() * 10) + 1)]),
        ];
        Array.ForEach(invalid, call => Refuses(call, Admin, 10006));

        LiquidityResolver.GetUserMultipleBorrowSupplyDataResult both = Resolver.GetUserMultipleBorrowSupplyData(_user, [Usdc, fresh], [Usdc]).Read();
        Same((both.UserSuppliesData[0], both.UserSuppliesData[1].ExpandDuration, both.UserBorrowingsData[0], Resolver.GetAllOverallTokensData().Read()[1]), (Supply, 0, Debt, Books));
    }

    [Test]
    public async Task Revenue_needs_a_collector()
    {
        LiquidityProxy fresh = await LiquidityProxy.Deploy(Chain, Admin, Nobody).SendAsync(Admin);
        ContractCall collect = new LiquidityAdminModule(Chain, fresh).CollectRevenue([]);
        fresh.AddImplementation(Named<LiquidityProxy>("Liquidity.proxy").GetSigsImplementation(collect.Function.Selector).Read(), [collect.Function.Selector]).By(Admin);

        Refuses(collect, Admin, 10011);
    }

    [Test]
    public void Resolvers_need_their_peers()
    {
        Assert.That(() => LiquidityResolver.Deploy(Chain, Nobody).SendAsync(Admin), NUnit.Reverts.With("FluidLiquidityResolver__AddressZero"));
        Assert.That(() => LendingResolver.Deploy(Chain, Nobody, Resolver).SendAsync(Admin), NUnit.Reverts.With("FluidLendingResolver__AddressZero"));
        Assert.That(() => SmartLendingResolver.Deploy(Chain, Bob, Nobody).SendAsync(Admin), NUnit.Reverts.With("FluidSmartLendingResolver__AddressZero"));
    }

    [Test]
    public void The_proxy_routes_by_selector()
    {
        LiquidityProxy proxy = Named<LiquidityProxy>("Liquidity.proxy");
        Bytes selector = Deployed.Liquidity.Abi.Functions.Single().Selector;
        Address module = proxy.GetSigsImplementation(selector).Read();
        Same(proxy.GetImplementationSigs(module).Read().Single(), selector);
        proxy.RemoveImplementation(module).Reverts(Bob, "only-admin");
        proxy.AddImplementation(Bob, [selector]).Reverts(Admin, "sig-already-exist");
        proxy.AddImplementation(Bob, []).Reverts(Admin, "no-sigs");
        proxy.AddImplementation(module, [selector]).Reverts(Admin, "implementation-already-exist");
        proxy.RemoveImplementation(Bob).Reverts(Admin, "implementation-not-exist");

        proxy.RemoveImplementation(module).By(Admin).Emits(new LiquidityProxy.LogRemoveImplementationEvent(module));
        Refuses(Operate(M, 0), Alice, 50001);
        proxy.SetDummyImplementation(Bob).By(Admin).Emits(new LiquidityProxy.LogSetDummyImplementationEvent(Nobody, Bob));
        proxy.SetAdmin(Bob).By(Admin).Emits(new LiquidityProxy.LogSetAdminEvent(Admin, Bob));
        proxy.AddImplementation(module, [selector]).By(Bob).Emits(new LiquidityProxy.LogSetImplementationEvent(module, [selector]));
    }

    private ContractCall Operate(BigInteger supply, BigInteger borrow) => Deployed.Liquidity.Operate(Usdc, supply, borrow, Alice, Alice, default).Via(_user);

    private void Allow(Address user, byte mode)
    {
        Layer.UpdateUserSupplyConfigs([new(user, Usdc, mode, 0, 1, Far)]).By(Admin);
        Layer.UpdateUserBorrowConfigs([new(user, Usdc, mode, 0, 1, Far, Far)]).By(Admin);
    }
}
