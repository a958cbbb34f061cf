using System.Numerics;
using LendEmu.Contracts.Fluid;
using LendEmu.Testing;
using static LendEmu.Contracts.Fluid.FluidVaultT1;

namespace LendEmu.Protocols.Tests.OnFluid;

public class LiquidationTests : VaultFixture
{
    [Test]
    public async Task A_thousand_positions_in_a_tick_cost_what_one_does_and_each_gets_its_share()
    {
        // Sizes from 1 to 7 at one ratio, and on a clone one position as large as all of them.
        long[] sizes = [.. Enumerable.Range(0, 1_000).Select(index => 1L + (index % 7))];
        (BigInteger collateralUnit, BigInteger debtUnit) = (E / 100, 15_900_000);
        SetPrice("WETH", 2_000);
        using DevChain other = Chain.Clone();
        Vault.On(other).Operate(0, sizes.Sum() * collateralUnit, sizes.Sum() * debtUnit, Nobody).By(Alice);
        Array.ForEach(sizes, size => Vault.Operate(0, size * collateralUnit, size * debtUnit, Nobody).By(Alice));
        SetPrice("WETH", 1_850);
        Named<TestPriceFeed>("WETHFeed").On(other).SetAnswer(185_000_000_000).By(Admin);

        (Receipt many, Receipt one) = (Liquidate(100_000).By(Carol), Vault.On(other).Liquidate(U(100_000 * M), 0, Carol, false).By(Carol));

        TestContext.Out.WriteLine($"Gas for 1,000 positions: {many.GasUsed}; for one: {one.GasUsed}");
        Assert.That(many.GasUsed, Is.EqualTo(one.GasUsed).Within(10).Percent);
        LogLiquidateEvent sold = many.Single<LogLiquidateEvent>();
        List<FluidProbe.Holding> holdings = [];
        foreach (Address owner in Spread(sizes.Length))
        {
            holdings.AddRange((await Deployed.ProbeAsync([owner], [], withHealth: false)).Holdings);
        }

        Assert.That(holdings.Select(held => held.Raw.TickId).Distinct(), Has.One.Items);
        Assert.That(holdings.Where(held => held.Raw.WasLiquidated), Has.Exactly(1_000).Items);
        foreach (FluidProbe.Holding held in holdings)
        {
            // Its part of what is left, less 0.01%. The debt's cut is taken from the gross, which is up to 0.15% more.
            long size = sizes[(int)held.NftId - 1];
            Near((BigInteger)held.Collateral, ((size * collateralUnit) - (size * (BigInteger)sold.ColAmt / sizes.Sum())) * 9_999 / 10_000, size * collateralUnit / 2_000_000);
            Near((BigInteger)held.Debt, ((size * debtUnit) - (size * (BigInteger)sold.DebtAmt / sizes.Sum())) * 9_999 / 10_000, size * debtUnit / 2_000_000);
        }
    }

    [Test]
    public void A_quote_is_what_the_liquidation_then_gives_and_leaves_the_threshold_ratio()
    {
        UInt256 id = Open(10, 15_900);
        SetPrice("WETH", 1_800);
        VaultResolver.LiquidationStruct quote = Deployed.VaultResolver.GetAllVaultsLiquidation().Read().Single();

        Vault.Liquidate(U(Any), 0, Dead, false).Reverts(Carol, new FluidLiquidateResultError(quote.OutAmt, quote.InAmt));
        Same(Deployed.VaultResolver.GetVaultLiquidation(Vault, U(100 * M)).Read().OutAmt, U(100 * E * 102 / 100 / 1_800));
        Same(Result(Liquidate(100_000), Carol), new(quote.InAmt, quote.OutAmt));

        VaultResolver.VaultPosition left = PositionOf(id);
        Assert.That((double)(BigInteger)left.Borrow * 1e12 / (double)(BigInteger)left.Supply / 1_800, Is.InRange(0.85 * 0.997, 0.85));
        Refuses(Liquidate(100), Carol, 31029);
    }

    [Test]
    public void Its_refusals()
    {
        Refuses(Liquidate(100), Carol, 31007);
        Refuses(Vault.Absorb(), Carol, 31007);
        Open(10, 15_900);
        SetPrice("WETH", 1_800);
        Refuses(Liquidate(100).WithValue(1), Carol, 31008);
        Refuses(Vault.Liquidate(9_999, 0, Carol, false), Carol, 31022);
        Refuses(Vault.Liquidate(UInt256.One << 128, 0, Carol, false), Carol, 31022);
        Refuses(Liquidate(0), Carol, 31022);
        Refuses(Vault.Liquidate(U(100 * M), U(E * E), Carol, false), Carol, 31009);
        Refuses(Vault.Liquidate(U(100 * M), 0, Nobody, false), Carol, 11008);
        SetPrice("WETH", 0);
        Refuses(Liquidate(100), Carol, 31033);
    }

    [Test]
    public void Paying_exactly_the_quote_ends_just_above_the_threshold_tick()
    {
        Open(10, 15_900);
        SetPrice("WETH", 1_800);

        Vault.Liquidate(Deployed.VaultResolver.GetVaultLiquidation(Vault, 0).Read().InAmt, 0, Carol, false).By(Carol);

        // 1,530 dollars an ether are 1.53·10^-9 in units, which is 1.0015 to the power of -13,542.1.
        Same((State.TopTick, State.CurrentBranchState.Partials), (-13_542, 1));
        Refuses(Liquidate(100), Carol, 31029);
    }

    [Test]
    public void A_branch_is_not_left_with_less_than_100_units()
    {
        Vault.Operate(0, E / 100_000, 15_900, Nobody).By(Alice);
        Settings.UpdateCoreSettings(10_000, 10_000, 2_000, 3_000, 9_770, 0, 200, 0).By(Admin);
        SetPrice("WETH", 1_635);

        // From a ratio of 97.3% down to 30%, with a penalty of 2%, about 50 units would be left.
        Refuses(Liquidate(1), Carol, 31024);
    }

    [Test]
    public void A_liquidation_does_not_end_on_its_base_branchs_point()
    {
        Open(10, 15_900);
        SetPrice("WETH", 1_800);
        Liquidate(1_000).By(Carol);
        SetPrice("WETH", 2_000);
        Open(10, 15_900);
        SetPrice("WETH", 1_800);

        Refuses(Liquidate(1_000), Carol, 31032);
        Liquidate(1_001).By(Carol);
        Same(State.CurrentBranch, 1);
    }

    [Test]
    public void Anyone_absorbs_what_is_past_the_maximum_and_its_owner_loses_all()
    {
        (UInt256 risky, UInt256 safe) = (Open(10, 15_900), Open(10, 5_000));
        Vault.Absorb().By(Bob).EmitsNo<LogAbsorbEvent>();
        (VaultResolver.VaultPosition was, VaultResolver.VaultState before) = (PositionOf(risky), State);
        SetPrice("WETH", 1_700);
        Same(Deployed.VaultResolver.GetVaultsAbsorb().Read().Single().AbsorbAvailable, true);

        LogAbsorbEvent absorbed = Vault.Absorb().By(Bob).Single<LogAbsorbEvent>();

        Near((BigInteger)absorbed.ColAbsorbedRaw, 10 * E, E / 1_000_000_000);
        Near((BigInteger)absorbed.DebtAbsorbedRaw, (BigInteger)(was.Borrow + was.DustBorrow), 1);
        Same((PositionOf(risky).Supply, PositionOf(risky).Borrow, PositionOf(risky).IsLiquidated), (0, 0, true));
        Same((State.TotalBorrow, State.TotalSupply, State.TopTick), (before.TotalBorrow, before.TotalSupply, PositionOf(safe).Tick));
        Refuses(Liquidate(20_000), Carol, 31029);
        Same(Deployed.VaultResolver.GetVaultLiquidation(Vault, 0).Read().AbsorbAvailable, true);
        Same(Result(Liquidate(20_000, absorb: true), Carol), new(absorbed.DebtAbsorbedRaw, absorbed.ColAbsorbedRaw));

        // The liquidator has paid the dust, which the total never had.
        Refuses(Settings.AbsorbDustDebt([safe]), Admin, 33006);
        Settings.AbsorbDustDebt([risky]).By(Admin).Emits(new VaultT1Admin.LogAbsorbDustDebtEvent([risky], was.DustBorrow));
        Near((BigInteger)State.TotalBorrow, (BigInteger)PositionOf(safe).Borrow, 2);
        Refuses(Settings.AbsorbDustDebt([]), Admin, 33008);
    }

    [Test]
    public void Closing_the_top_of_a_fresh_branch_returns_to_its_base()
    {
        Open(10, 15_900);
        SetPrice("WETH", 1_800);
        Liquidate(100_000).By(Carol);
        VaultResolver.VaultState before = State;
        SetPrice("WETH", 2_000);
        UInt256 id = Open(1, 1_590);
        Same((State.CurrentBranch, State.TotalBranch, State.CurrentBranchState.BaseBranchMinima), (2, 2, before.TopTick));

        Close(id).By(Alice);

        Same((State.CurrentBranch, State.TotalBranch, State.TopTick), (1, 1, before.TopTick));
        Same(Deployed.VaultResolver.GetBranchDataRaw(Vault, 2).Read(), 0);
    }

    [Test]
    public void A_tick_that_is_used_again_keeps_its_old_record()
    {
        UInt256 first = Open(10, 15_900);
        BigInteger tick = PositionOf(first).Tick;
        SetPrice("WETH", 1_800);
        Liquidate(1_000).By(Carol);
        (VaultResolver.VaultPosition before, UInt256 record) = (PositionOf(first), Deployed.VaultResolver.GetTickDataRaw(Vault, tick).Read());
        SetPrice("WETH", 2_000);

        VaultResolver.VaultPosition second = PositionOf(Open(10, 15_900));

        Same((second.Tick, second.TickId, second.IsLiquidated, PositionOf(first)), (tick, 2, false, before));
        Deployed.VaultResolver.GetTickIdDataRaw(Vault, tick, 1).Gives(record);
    }

    [Test]
    public void Absorption_closes_a_branch_above_the_maximum_and_stops_at_one_below()
    {
        UInt256 low = Open(10, 12_000);
        SetPrice("WETH", 1_400);
        Liquidate(100_000).By(Carol);
        SetPrice("WETH", 2_000);
        UInt256 high = Open(10, 15_900);
        SetPrice("WETH", 1_850);
        Liquidate(100).By(Carol);
        VaultResolver.VaultPosition before = PositionOf(low);
        SetPrice("WETH", 1_500);

        Vault.Absorb().By(Carol);

        Same((PositionOf(high).Supply, PositionOf(low), State.CurrentBranch, State.TopTick), (0, before, 1, before.Tick));
        Same(Deployed.VaultResolver.GetBranchDataRaw(Vault, 2).Read() & 3, 3);
        UInt256 dust = PositionOf(high).BeforeDustBorrow;
        Vault.Operate(high, E, 0, Nobody).By(Alice);
        Deployed.VaultResolver.GetAbsorbedDustDebt(Vault).Gives(dust);
    }

    [Test]
    public async Task A_campaign_meets_repeated_partial_liquidations_merges_and_absorption()
    {
        FluidCensus census = new();
        long steps = long.Parse(Environment.GetEnvironmentVariable("LENDEMU_FLUID_STEPS") ?? "1500", null);

        FuzzResult result = await Fuzzer.RunAsync(Scenario.For("fluid").WithInvariants(census.Watcher), new() { Steps = steps, Depth = 250, Cores = 1 });

        TestContext.Out.WriteLine(census);
        Assert.That(result.Passed, result.ToString);
        Assert.That(new[] { census.Partial, census.Repeated, census.Merges, census.Absorptions }, Is.All.Positive);
    }

    /// <summary>Hands the positions to several owners, since one reading of them all would need more gas than a call has.</summary>
    private Address[] Spread(int positions)
    {
        Address[] owners = [.. Enumerable.Range(1, positions / 100).Select(index => Address.FromWord((ulong)(0x1000 + index)))];
        for (int index = 0; index < positions; index++)
        {
            Deployed.VaultFactory.TransferFrom(Alice, owners[index / 100], (ulong)index + 1).By(Alice);
        }

        return owners;
    }

    /// <summary>Counts what a campaign does to the vaults' branches.</summary>
    private sealed record FluidCensus
    {
        public int Partial { get; private set; }

        public int Repeated { get; private set; }

        public int Merges { get; private set; }

        public int Absorptions { get; private set; }

        internal Invariant Watcher => Invariant.Of("census", context => FluidInvariants.ReadVaultsAsync((Fluid)context.Protocol, []), change =>
        {
            foreach ((FluidVaultSums before, FluidVaultSums after) in change.Before.Zip(change.After))
            {
                (FluidProbe.Head was, FluidProbe.Head now, bool absorbs) = (before.Books.Head, after.Books.Head, change.Events<LogAbsorbEvent>(after.Vault.Address).Count > 0);
                bool walks = !absorbs && now.TopIsLiquidated && change.Events<LogLiquidateEvent>(after.Vault.Address).Count > 0 && after.Books.AbsorbedDebt == before.Books.AbsorbedDebt;
                bool stopsShort = walks && ((Fluid)change.Context.Protocol).VaultResolver.GetVaultState(after.Vault.Address).Read().CurrentBranchState.Partials > 1;
                Partial += stopsShort ? 1 : 0;
                Repeated += stopsShort && was.TopIsLiquidated ? 1 : 0;
                Merges += walks && now.BranchId < was.BranchId ? 1 : 0;
                Absorptions += absorbs ? 1 : 0;
            }

            return (string)null;
        });
    }
}
