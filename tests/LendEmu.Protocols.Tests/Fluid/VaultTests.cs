using System.Numerics;
using LendEmu.Contracts.Fluid;
using static LendEmu.Contracts.Fluid.FluidVaultT1;
using static LendEmu.Contracts.Fluid.VaultT1Admin;
using LogOperateEvent = LendEmu.Contracts.Fluid.FluidVaultT1.LogOperateEvent;
using LogRebalanceEvent = LendEmu.Contracts.Fluid.FluidVaultT1.LogRebalanceEvent;

namespace LendEmu.Protocols.Tests.OnFluid;

public class VaultTests : VaultFixture
{
    private VaultFactory Factory => Deployed.VaultFactory;

    [Test]
    public void A_position_is_an_nft_whose_owner_alone_takes_out()
    {
        Vault.Operate(0, 10 * E, 1_000 * M, Carol).By(Alice).Emits(new VaultFactory.NewPositionMintedEvent(Vault, Alice, 1), new LogOperateEvent(Alice, 1, 10 * E, 1_000 * M, Carol));
        Same(Balance("USDC", Carol), 10_001_000 * M);
        Factory.Approve(Bob, 1).By(Alice);
        Refuses(Vault.Operate(1, -E, 0, Nobody), Bob, 31004);
        Refuses(Vault.Operate(1, 0, M, Nobody), Bob, 31004);
        Vault.Operate(1, E, -M, Nobody).By(Bob).Emits(new LogOperateEvent(Bob, 1, E, -M, Nobody));

        Factory.TransferFrom(Alice, Bob, 1).By(Bob);

        Refuses(Vault.Operate(1, -E, 0, Nobody), Alice, 31004);
        Vault.Operate(1, -E, 0, Nobody).By(Bob).Emits(new LogOperateEvent(Bob, 1, -E, 0, Bob));
        Same(Deployed.VaultResolver.PositionsByUser(Bob).Read().UserPositions.Single().Owner, Bob);
        Deployed.VaultResolver.GetTokenConfig(1).Gives((UInt256.One << 192) | UInt256.Parse(Bob.ToHex()));
    }

    [Test]
    public void Operate_refuses()
    {
        UInt256 id = Open(10, 1_000);
        (BigInteger Collateral, BigInteger Debt, int Error)[] cases =
        [
            (0, 0, 31002), (9_999, 0, 31002), (0, -9_999, 31002), (-10 * E, 0, 31014), (0, -1_001 * M, 31015), (0, (-1_000 * M) + 5_000, 31027),
            (BigInteger.One << 128, 0, 31023), (-(BigInteger.One << 127), 0, 31023), (0, 15_000 * M, 31006), (10_000, 0, 31028),
        ];
        Array.ForEach(cases, entry => Refuses(Vault.Operate(id, entry.Collateral, entry.Debt, Nobody), Alice, entry.Error));
        Refuses(Vault.Operate(id, E, 0, Nobody).WithValue(1), Alice, 31003);
        Refuses(Vault.Operate(99, E, 0, Nobody), Alice, 31011);
        Refuses(Vault.Operate(0, E, 0, Nobody), Chain.Accounts[5], 71001);
        Refuses(Vault.LiquidityCallback(Token("USDC"), 1, default), Alice, 31017);
        Refuses(Vault.LiquidityCallback(Token("USDC"), 1, default), Deployed.Liquidity, 31018);
        SetPrice("WETH", 0);
        Refuses(Vault.Operate(id, 0, M, Nobody), Alice, 31033);
    }

    [Test]
    public void A_loan_above_the_factor_may_get_safer_while_collateral_leaves()
    {
        UInt256 id = Open(10, 15_900);
        SetPrice("WETH", 1_900);
        Refuses(Vault.Operate(id, -E / 100, 0, Nobody), Alice, 31006);
        Vault.Operate(id, -E / 100, -100 * M, Nobody).By(Alice).Emits(new LogOperateEvent(Alice, id, -E / 100, -100 * M, Alice));
    }

    [Test]
    public void Round_trips_gain_nothing_and_the_last_loan_needs_another_beside_it()
    {
        UInt256 id = Open(10, 1_000);
        Close(id).Panics(Alice);
        Open(1, 100);
        Settings.UpdateBorrowFee(100).By(Admin).Emits(new LogUpdateBorrowFeeEvent(100));
        Vault.Operate(id, 0, 1_000 * M, Nobody).By(Alice);
        OperateResult closed = Preview(Close(id), Alice);

        Same(closed.ColAmt, 1 - (10 * E));
        Assert.That(-closed.DebtAmt, Is.InRange((2_010 * M) + 1, (2_010 * M) + 20));
    }

    [Test]
    public void A_least_loan_is_stranded_once_its_neighbour_has_worn_their_tick_down()
    {
        (UInt256 large, UInt256 least) = (Open(10, 10_002), Result(Vault.Operate(0, E / 100_000, 10_000, Nobody), Alice).PositionId);
        Same(PositionOf(least).Tick, PositionOf(large).Tick);

        // Each call takes a unit more out of the tick than was put in, and under 10,000 the tick is cleared.
        Array.ForEach(new int[20], _ => Vault.Operate(large, E / 1_000_000, 0, Nobody).By(Alice));
        Close(large).By(Alice);

        Refuses(Close(least), Alice, 31005);
    }

    [Test]
    public void A_liquidity_price_below_the_stored_one_stops_the_vault()
    {
        Chain.SetStorage(Vault, 8, Deployed.VaultResolver.GetRateRaw(Vault).Read() + 1);

        Refuses(Vault.Operate(0, E, 0, Nobody), Alice, 31026);
    }

    [Test]
    public void Owners_must_leave_a_gap_above_the_floor()
    {
        Deployed.LiquidityAdmin.UpdateUserSupplyConfigs([new(Vault, Token("WETH"), 1, 2_000, 3_600, U(E))]).By(Admin);
        UInt256 id = Open(100, 0);

        // The floor is 80, and the gap 5 of the 20 above it.
        Same((Data.LimitsAndAvailability.WithdrawLimit, Data.LimitsAndAvailability.Withdrawable), (U(80 * E), U(15 * E)));
        Refuses(Vault.Operate(id, (-15 * E) - 1, 0, Nobody), Alice, 31016);
        Vault.Operate(id, -15 * E, 0, Nobody).By(Alice);
        Same(PositionOf(id).IsSupplyPosition, true);
    }

    [Test]
    public void The_rebalancer_takes_a_fee_and_funds_a_reward()
    {
        Open(10, 10_000);
        Refuses(Vault.Rebalance(), Bob, 31010);
        Settings.UpdateRebalancer(Bob).By(Admin).Emits(new LogUpdateRebalancerEvent(Bob));
        Vault.Rebalance().By(Bob);
        Refuses(Vault.Rebalance(), Bob, 31031);

        // At 10% utilisation the rate is 4.75%, of which 30% is the fee.
        Settings.UpdateBorrowRateMagnifier(13_000).By(Admin).Emits(new LogUpdateBorrowRateMagnifierEvent(13_000));
        Wait(365);
        BigInteger before = Balance("USDC", Bob);
        LogRebalanceEvent fee = Vault.Rebalance().By(Bob).Single<LogRebalanceEvent>();
        Near(fee.DebtAmt, 142_500_000, 5);
        Same(Balance("USDC", Bob), before + fee.DebtAmt);

        Settings.UpdateBorrowRateMagnifier(0).By(Admin);
        Wait(365);
        Assert.That(Result(Vault.Rebalance(), Bob).BorrowAmt, Is.LessThan(-475 * M));
        Near((BigInteger)Data.TotalSupplyAndBorrow.TotalBorrowVault, (BigInteger)Data.TotalSupplyAndBorrow.TotalBorrowLiquidityOrDex, 2);
    }

    [Test]
    public void Prices_are_stored_only_on_request()
    {
        UInt256 id = Open(10, 10_000);
        Wait(365);
        Vault.Operate(id, E, 0, Nobody).By(Alice);
        Same(Data.ExchangePricesAndRates.LastStoredVaultBorrowExchangePrice, Z);

        Vault.UpdateExchangePricesOnStorage().By(Bob).Emits(new FluidVaultT1.LogUpdateExchangePriceEvent(Z, 1_047_500_000_000));
        Same(Deployed.VaultResolver.GetRateRaw(Vault).Read() >> 192, 1_047_500_000_000);
    }

    [Test]
    public void Settings_are_checked_and_stored_in_thousandths()
    {
        Settings.UpdateCoreSettings(9_000, 11_000, 7_005, 7_500, 8_000, 100, 300, 5).By(Admin).Emits(new LogUpdateCoreSettingsEvent(9_000, 11_000, 7_005, 7_500, 8_000, 100, 300, 5));
        VaultResolver.VaultConfigs core = Data.Configs;
        Same(core, new(9_000, 11_000, 7_000, 7_500, 8_000, 100, 300, 5, Deployed.Contracts["WETH/USDC.oracle"], U(2 * E), U(2 * E), Admin, 0));

        Settings.UpdateLiquidationMaxLimit(9_670).By(Admin).Emits(new LogUpdateLiquidationMaxLimitEvent(9_670));
        Settings.UpdateLiquidationThreshold(9_000).By(Admin).Emits(new LogUpdateLiquidationThresholdEvent(9_000));
        Settings.UpdateCollateralFactor(8_990).By(Admin).Emits(new LogUpdateCollateralFactorEvent(8_990));
        Settings.UpdateLiquidationPenalty(250).By(Admin).Emits(new LogUpdateLiquidationPenaltyEvent(250));
        Settings.UpdateWithdrawGap(10_000).By(Admin).Emits(new LogUpdateWithdrawGapEvent(10_000));
        Settings.UpdateSupplyRateMagnifier(65_535).By(Admin).Emits(new LogUpdateSupplyRateMagnifierEvent(65_535));
        Same(Data.Configs, core with { LiquidationMaxLimit = 9_670, LiquidationThreshold = 9_000, CollateralFactor = 8_990, LiquidationPenalty = 250, WithdrawalGap = 10_000, SupplyRateMagnifier = 65_535 });

        ContractCall[] invalid =
        [
            Settings.UpdateCollateralFactor(9_009), Settings.UpdateLiquidationThreshold(9_670), Settings.UpdateLiquidationMaxLimit(9_721), Settings.UpdateLiquidationPenalty(301),
            Settings.UpdateBorrowFee(1_024), Settings.UpdateWithdrawGap(10_010), Settings.UpdateSupplyRateMagnifier(65_536), Settings.UpdateOracle(Nobody), Settings.UpdateRebalancer(Nobody),
        ];
        Array.ForEach(invalid, call => Refuses(call, Admin, 33001));
        Refuses(new VaultT1Admin(Chain, Vault.ConstantsView().Read().AdminImplementation).UpdateBorrowFee(1), Admin, 33002);

        Token("USDC").Transfer(Vault, 5).By(Alice);
        Settings.RescueFunds(Token("USDC")).By(Admin).Emits(new TestToken.TransferEvent(Vault, Deployed.Liquidity, 5), new LogRescueFundsEvent(Token("USDC")));
    }

    [Test]
    public async Task The_factory_says_who_deploys_and_administers()
    {
        VaultDeploymentLogic logic = Named<VaultDeploymentLogic>("VaultT1Logic");
        ContractCall deploy = Factory.DeployVault(logic, logic.Vault(Token("USDC"), Token("WETH")).Data);
        Refuses(Settings.UpdateBorrowFee(1), Bob, 31013);
        Refuses(deploy, Bob, 30002);
        Refuses(Factory.Mint(1, Bob), Bob, 30005);
        Refuses(Factory.DeployVault(logic, logic.Vault(Token("USDC"), Token("USDC")).Data), Admin, 30003);
        Refuses(Factory.DeployVault(logic, logic.Vault(Token("USDC"), Bob).Data), Admin, 70001);

        Factory.SetVaultAuth(Vault, Bob, true).By(Admin).Emits(new VaultFactory.LogSetVaultAuthEvent(Bob, true, Vault));
        Factory.SetGlobalAuth(Carol, true).By(Admin).Emits(new VaultFactory.LogSetGlobalAuthEvent(Carol, true));
        Factory.SetDeployer(Bob, true).By(Admin).Emits(new VaultFactory.LogSetDeployerEvent(Bob, true));
        Array.ForEach([Bob, Carol], auth => Settings.UpdateBorrowFee(1).By(auth));
        Address next = Factory.GetVaultAddress(2).Read();
        deploy.By(Bob).Emits(new VaultFactory.VaultDeployedEvent(next, 2));

        Factory.IsVault(next).Gives(true);
        Factory.IsVaultDeploymentLogic(logic).Gives(true);
        Same((await Deployed.ReloadAsync()).Contracts["USDC/WETH"].Address, next);
        Same(Factory.GetVaultAddress(300).Read().ToString(), Nethereum.Util.ContractUtils.CalculateContractAddress(Factory.Address.ToString(), 300));
        FluidMath math = await FluidMath.Deploy(Chain).SendAsync(Admin);
        Same(Result(Factory.Spell(math, math.RatioAtTick(0).Data), Admin), Calls.Words(UInt256.One << 96));
    }

    [Test]
    public void A_token_cannot_enter_again()
    {
        ReenterOnTransfer("WETH", Vault.Operate(0, E, 0, Nobody));

        FailsInside(Vault.Operate(0, E, 0, Nobody), 31001);
    }

    [Test]
    public void The_resolver_gives_the_words_at_the_originals_offsets()
    {
        (VaultResolver resolver, UInt256 id) = (Deployed.VaultResolver, Open(10, 15_900));
        (UInt256 head, UInt256 position) = (resolver.GetVaultVariablesRaw(Vault).Read(), resolver.GetPositionDataRaw(Vault, id).Read());

        resolver.TickHelper((head >> 2) & 0xfffff).Gives(-13516);
        resolver.TickHelper(1 << 20).Reverts(Alice, "invalid-number");
        Same(((head >> 22) & 0xffff, (head >> 154) & 0xffffffffffffff, head >> 210), (1, 15900000017, 1));
        Same(((position >> 1) & 0xfffff, (position >> 21) & 0xffffff, position >> 117), (2 * 13516, 1, 11486033));
        Same(resolver.GetVaultVariables2Raw(Vault).Read() >> 96, UInt256.Parse(Deployed.Contracts["WETH/USDC.oracle"].Address.ToHex()));
        resolver.GetTickHasDebtRaw(Vault, -53).Gives(UInt256.One << 52);
        Vault.ReadFromStorage(resolver.CalculateStorageSlotUintMapping(3, id).Read()).Gives(position);
        Vault.ReadFromStorage(resolver.CalculateStorageSlotIntMapping(5, -13516).Read()).Gives(resolver.GetTickDataRaw(Vault, -13516).Read());
        Vault.ReadFromStorage(resolver.NormalSlot(0).Read()).Gives(head);
        Same((resolver.TotalPositions().Read(), resolver.GetVaultId(Vault).Read(), resolver.GetVaultType(Vault).Read(), resolver.GetVaultType(Bob).Read()), (1, 1, 10_000, 0));
        Same((resolver.GetRebalancer(Vault).Read(), resolver.GetContractForDeployerIndex(Vault, 1).Read(), PositionOf(9).Owner), (Admin, Nobody, Nobody));
        Same((Vault.Liquidity().Read(), Vault.VaultFactory().Read(), resolver.GetVaultsEntireData().Read().Single()), (Deployed.Liquidity.Address, Factory.Address, Data));
    }
}
