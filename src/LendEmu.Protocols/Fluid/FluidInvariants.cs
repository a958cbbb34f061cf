using System.Numerics;
using LendEmu.Contracts.Fluid;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.FluidVaultSums[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true. Each compares before with after, so that it holds on a fork too.</summary>
internal static class FluidInvariants
{
    // The supply price follows a utilisation that is stored in four digits, and not at every step.
    private const int SolvencyPrecision = 1_000_000;
    private const int CoefficientBits = 54;

    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfVaults("positionsAddUp", (change, before, after) => before.HasEveryPosition && after.HasEveryPosition
            ? after.Fault(before, change.Events<FluidVaultT1.LogLiquidateEvent>(after.Vault.Address).Count + change.Events<FluidVaultT1.LogAbsorbEvent>(after.Vault.Address).Count > 0)
            : null),
        OfVaults("noDebtAboveTheTop", (_, _, after) => after.Holdings.FirstOrDefault(held => !held.Debt.IsZero && held.Raw.Tick > after.Books.Head.Top) is { } above
            ? $"position {above.NftId} is at tick {above.Raw.Tick}, and the top at {after.Books.Head.Top}"
            : null),
        OfVaults("exchangePricesOnlyRise", (_, before, after) => PricesFell(before.Books.Prices, after.Books.Prices, after.Vault) ? $"they went from {before.Books.Prices} to {after.Books.Prices}" : null),
        Invariant.Of("liquidityIsSolvent", ReadTokensAsync, change => change.Before
            .Zip(change.After, (before, after) => after.Surplus >= BigInteger.Min(before.Surplus, 0) - 10 - (after.Supplied / SolvencyPrecision) ? null : $"{after.Asset} is {-after.Surplus} units short")
            .FirstOrDefault(fault => fault is not null)),
        Invariant.Of("poolSharesAddUp", ReadSharesAsync, change => change.Before
            .Zip(change.After, (before, after) => BigInteger.Abs(after.Unowned - before.Unowned) <= 4 * (BigInteger.Max(before.Total, after.Total) >> CoefficientBits)
                ? null
                : $"the shares of {Printable.Escape(after.Side)} that no known contract holds went from {before.Unowned} to {after.Unowned}")
            .FirstOrDefault(fault => fault is not null)),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context) => context.Protocol is Fluid fluid
        ? [fluid.LiquidityResolver.GetAllOverallTokensData(), .. fluid.Markets.Vaults.Select(vault => fluid.VaultResolver.GetVaultState(vault.Address))]
        : [];

    public static async Task<FluidVaultSums[]> ReadVaultsAsync(Fluid fluid, IEnumerable<Address> owners)
    {
        FluidProbe.ReportError report = await fluid.ProbeAsync([.. owners.Append(Fluid.DeadAddress).Distinct()], [.. fluid.Markets.Vaults.Select(vault => vault.Address)], withHealth: false).ConfigureAwait(false);
        return [.. fluid.Markets.Vaults.Zip(report.Books, (vault, books) => new FluidVaultSums(vault, books, [.. report.Holdings.Where(held => held.Vault == vault.Address)]))];
    }

    private static Task<FluidVaultSums[]> ReadVaultsAsync(ScenarioContext context) => ReadVaultsAsync((Fluid)context.Protocol, context.Accounts.Values.Append(context.Deployer));

    private static Invariant OfVaults(string name, Func<Change, FluidVaultSums, FluidVaultSums, string?> check) =>
        PairInvariants.Of(name, ReadVaultsAsync, sums => new(sums.Vault.Name, sums.Vault.Address, sums.Vault.Debt[0], sums.Vault.Collateral[0]), check);

    /// <summary>A smart side's price falls by its fee or reward.</summary>
    private static bool PricesFell(FluidProbe.VaultPrices before, FluidProbe.VaultPrices after, FluidVault vault) =>
        after.LiquiditySupply < before.LiquiditySupply || after.LiquidityBorrow < before.LiquidityBorrow
        || (vault.Collateral.Length == 1 && after.Supply < before.Supply) || (vault.Debt.Length == 1 && after.Borrow < before.Borrow);

    private static async Task<(Asset Asset, BigInteger Supplied, BigInteger Surplus)[]> ReadTokensAsync(ScenarioContext context)
    {
        var fluid = (Fluid)context.Protocol;
        IReadOnlyList<LiquidityResolver.OverallTokenData> books = await fluid.LiquidityResolver.GetOverallTokensData([.. fluid.Assets.Select(FluidTerms.Token)]).CallAsync().ConfigureAwait(false);
        List<(Asset, BigInteger, BigInteger)> tokens = [];
        foreach ((Asset asset, LiquidityResolver.OverallTokenData token) in fluid.Assets.Zip(books))
        {
            UInt256 cash = await Wallets.BalanceAsync(context.Chain, fluid.Liquidity, asset).ConfigureAwait(false);
            tokens.Add((asset, (BigInteger)token.TotalSupply, (BigInteger)(cash + token.TotalBorrow) - (BigInteger)token.TotalSupply));
        }

        return [.. tokens];
    }

    private static async Task<(string Side, BigInteger Total, BigInteger Unowned)[]> ReadSharesAsync(ScenarioContext context)
    {
        var fluid = (Fluid)context.Protocol;
        List<(string, BigInteger, BigInteger)> sides = [];
        foreach ((FluidPool pool, bool isDebt) in fluid.Markets.Pools.SelectMany(pool => new[] { (pool, false), (pool, true) }))
        {
            DexResolver resolver = fluid.DexResolver;
            BigInteger total = await (isDebt ? resolver.GetTotalBorrowSharesRaw(pool.Address) : resolver.GetTotalSupplySharesRaw(pool.Address)).ReadAsync().ConfigureAwait(false) & UInt128.MaxValue;
            BigInteger unowned = total;
            foreach (Address user in fluid.Markets.Vaults.Where(vault => (isDebt ? vault.Debt : vault.Collateral).SequenceEqual(pool.Tokens)).Select(vault => vault.Address)
                .Concat(fluid.Markets.Lenders.Where(lender => !isDebt && lender.Assets.SequenceEqual(pool.Tokens)).Select(lender => lender.Address)))
            {
                // Above the first bit are an exponent of 8 bits and a coefficient of 56.
                BigInteger word = await (isDebt ? resolver.GetUserBorrowDataRaw(pool.Address, user) : resolver.GetUserSupplyDataRaw(pool.Address, user)).ReadAsync().ConfigureAwait(false) >> 1;
                unowned -= ((word & ulong.MaxValue) >> 8) << (int)(word & 0xff);
            }

            sides.Add(($"{pool.Name}'s {(isDebt ? "debt" : "collateral")}", total, unowned));
        }

        return [.. sides];
    }
}
