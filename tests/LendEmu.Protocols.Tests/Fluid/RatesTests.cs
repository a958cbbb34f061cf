using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>The default deployment, with a flat borrow rate of 4%.</summary>
public class RatesTests() : FluidFixture(new() { RateCurve = new(0.04m, 0.8m, 0.04m, 0.04m) })
{
    private FluidRates Rates => Deployed.Rates;

    private FluidVaultT1 Vault => Named<FluidVaultT1>("ETH/USDC");

    private long VaultId => (long)(ulong)Vault.VaultId().Read();

    [TestCase(12_000, 8_000, 480, 320)]
    [TestCase(7_000, 13_000, 280, 520)]
    public async Task Four_percent_with_a_reward_or_a_fee(int supplyMagnifier, int borrowMagnifier, int supplyRate, int borrowRate)
    {
        // Half of the ether is borrowed at 8%, so that it earns 4%.
        (FluidTestUser user, LiquidityAdminModule layer) = (NewUser(), Deployed.LiquidityAdmin);
        layer.UpdateRateDataV1s([new(Fluid.NativeToken, 8_000, 800, 800, 800)]).By(Admin);
        layer.UpdateTokenConfigs([new(Fluid.NativeToken, 0, 0, 10_000)]).By(Admin);
        layer.UpdateUserBorrowConfigs([new(user, Fluid.NativeToken, 1, 0, 1, U(Any), U(Any))]).By(Admin);
        LiquidityResolver.OverallTokenData ether = Deployed.LiquidityResolver.GetOverallTokenData(Fluid.NativeToken).Read();
        Deployed.Liquidity.Operate(Fluid.NativeToken, 0, (BigInteger)((ether.TotalSupply / 2) - ether.TotalBorrow) + 1, Bob, Bob, default).Via(user).By(Bob);
        new VaultT1Admin(Chain, Vault).UpdateCoreSettings((ulong)supplyMagnifier, (ulong)borrowMagnifier, 8_000, 8_500, 9_000, 0, 200, 0).By(Admin);
        UInt256 id = Result(Vault.Operate(0, E / 1_000_000_000, 0, Nobody).WithValue(1_000_000_000), Alice).PositionId;
        Deployed.Liquidity.Operate(Fluid.NativeToken, 0, 500_000_100, Bob, Bob, default).Via(user).By(Bob);

        FluidVaultRates rates = await Rates.GetVaultAsync(VaultId);

        Same(rates.SupplyRate, new(new(400, null), new(supplyRate, supplyMagnifier - 10_000), null));
        Same(rates.BorrowRate, new(new(400, null), new(borrowRate, borrowMagnifier - 10_000), null));
        UInt256 owed = Deployed.VaultResolver.GetVaultEntireData(Vault).Read().TotalSupplyAndBorrow.TotalBorrowVault;
        Wait(365);
        Same(PositionOf(id).Supply, U(100_000 * (10_000 + supplyRate)));
        Same(Deployed.VaultResolver.GetVaultEntireData(Vault).Read().TotalSupplyAndBorrow.TotalBorrowVault, owed * (ulong)(10_000 + borrowRate) / 10_000);
    }

    [Test]
    public async Task A_year_pays_an_ftokens_total_rate()
    {
        FToken lender = Named<FToken>("fUSDC");
        Lend("USDC", 100_000);
        LendingRewardsRateModel model = await LendingRewardsRateModel.Deploy(Chain, 2 * 365 * 86_400, 1, lender.TotalAssets().Read() / 10, Admin, Nobody).SendAsync(Admin);
        lender.UpdateRewards(model).By(Admin);
        model.Start().By(Admin);

        FluidLendingRates rates = await Rates.GetLendingTokenAsync(lender);
        Wait(365);

        // 500,000 of 1,100,000 are borrowed at 4%, less the fee of 10%. The report drops what is under 0.01%.
        Same((rates.SupplyRate, rates.RewardsRate, rates.TotalRate, rates.Rewards), (163, 500, 663, null));
        Assert.That((await Deployed.GetPositionAsync(Bob))[Deployed.Asset("USDC")].Supplied.Units, Is.InRange(U(106_630 * M), U(106_640 * M)));
    }

    [Test]
    public async Task Trading_rates_are_what_the_trades_of_the_window_added_to_a_share()
    {
        FluidDexT1 pool = Named<FluidDexT1>("USDC-USDT");
        Same((await Rates.GetSmartLendingsAsync()).Single().Rate.Dex.Trading, 0);
        DexResolver.DexEntireData before = Deployed.DexResolver.GetDexEntireData(pool).Read();
        foreach (ulong fee in (ulong[])[1_000, 3_000])
        {
            Named<DexAdmin>("USDC-USDT.admin").UpdateFeeAndRevenueCut(fee, 100_000).By(Admin);
            pool.SwapIn(false, Result(pool.SwapIn(true, U(100_000 * M), 0, Nobody), Alice), 0, Nobody).By(Alice);
        }

        DexResolver.DexEntireData after = Deployed.DexResolver.GetDexEntireData(pool).Read();
        FluidVaultRates both = (await Rates.GetVaultsAsync()).Single(vault => vault.Type == 4);

        Assert.That(both.SupplyRate.Dex.Trading, Is.EqualTo(Yearly(Supplied(before), Supplied(after))).Within(1.5));
        Assert.That(both.BorrowRate.Dex.Trading, Is.EqualTo(-Yearly(Owed(before), Owed(after))).Within(1.5));
        Assert.That((await Rates.GetSmartLendingsAsync()).Single().Rate.Dex.Trading, Is.EqualTo(both.SupplyRate.Dex.Trading).And.GreaterThan(100));
        Wait(8);
        Same((await Rates.GetVaultAsync(both.Id)).SupplyRate.Dex.Trading, 0);
        Assert.That((await (Rates with { TradingWindow = TimeSpan.FromDays(14) }).GetVaultAsync(both.Id)).SupplyRate.Dex.Trading, Is.EqualTo(both.SupplyRate.Dex.Trading / 2).Within(1));

        static double Supplied(DexResolver.DexEntireData data) => (double)(BigInteger)(data.ColReserves.Token0RealReserves + data.ColReserves.Token1RealReserves);
        static double Owed(DexResolver.DexEntireData data) => (double)(BigInteger)(data.DebtReserves.Token0Debt + data.DebtReserves.Token1Debt);
        static double Yearly(double was, double now) => 10_000 * ((now / was) - 1) * 365 / 7;
    }

    [Test]
    public async Task Smart_sides_report_each_token_and_an_absolute_rate_which_a_year_pays()
    {
        (FluidVaultT2 vault, SmartLending lending) = (Named<FluidVaultT2>("USDC-USDT/USDC"), Named<SmartLending>("fSL-USDC-USDT"));
        new SmartVaultAdmin(Chain, vault).UpdateSupplyRate(250).By(Admin);
        lending.SetFeeOrReward(-5_000).By(Admin);
        UInt256 id = Result(vault.OperatePerfect(0, 1_000 * E, Any, Any, 0, Nobody), Alice).PositionId;

        (FluidVaultRates rates, FluidSmartLendingRates lent) = ((await Rates.GetVaultsAsync()).Single(found => found.Type == 2), await Rates.GetSmartLendingAsync(lending));
        Wait(365);

        Same((rates.SupplyRate, rates.BorrowRate.Dex, rates.BorrowToken.Token1), (new(new(179, 179), new(250, 0), new(0)), null, null));
        Same(lent.Rate, new(new(179, 179), new(0), new(-5_000)));
        Same((PositionOf(id).Supply, lending.GetUpdateExchangePrice().Read().Price), (U(1_025 * E), U(E * 995 / 1_000)));
    }

    [Test]
    public async Task Staking_and_merkle_rates_come_from_the_directory()
    {
        (FToken lender, FluidDirectory directory) = (Named<FToken>("fUSDT"), Deployed.Directory);
        TestToken reward = await TestToken.Deploy(Chain, "FLUID", "FLUID", 18).SendAsync(Admin);
        MerkleDistributor distributor = await MerkleDistributor.Deploy(Chain, Admin, reward, 0, 0).SendAsync(Admin);
        Lend("USDT", 1_000_000 - FixedPoint.Approximate(lender.TotalAssets().Read(), 6));
        directory.AddProgram(distributor, lender).By(Admin);
        directory.SetFeed(reward, await TestPriceFeed.Deploy(Chain, 8, 500_000_000).SendAsync(Admin)).By(Admin);

        // 1,000 tokens of $5 in a fifth of a year, on a million dollars.
        distributor.DistributeRewards(U(1_000 * E), 1, 73 * 86_400, false).By(Admin);

        IReadOnlyList<FluidLendingRates> tokens = await Rates.GetLendingTokensAsync();
        FluidMerkleProgram program = new(1, distributor, U(1_000 * E / (73 * 86_400)));
        Same(tokens.Select(token => token.Asset.StakingApr).ToArray(), [null, 300, null, null]);
        Same((tokens[3].Rewards.Single(), tokens[3].TotalRate), (new("merkle", 250, new(reward, "FLUID", 18, 5, null), new(program)), tokens[3].SupplyRate));
        Same(await Rates.GetProgramAsync(1), program);
        Wait(73);
        Same(((await Rates.GetLendingTokenAsync(lender)).Rewards, await Rates.GetLendingTokenAsync(Bob), await Rates.GetVaultAsync(99)), (null, null, null));
    }
}
