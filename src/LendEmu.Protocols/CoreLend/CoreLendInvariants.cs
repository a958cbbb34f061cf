using System.Numerics;
using LendEmu.Contracts.CoreLend;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.CoreLendInvariants.Books[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true of each pool. Sums are compared before and after, so they hold on a fork too.</summary>
internal static class CoreLendInvariants
{
    private const long VirtualShares = 1_000_000;

    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfPools("sharesAddUp", (_, before, after) => after.OfOthers == before.OfOthers ? null : $"what no known account holds went from {before.OfOthers} to {after.OfOthers}"),
        OfPools("tokensCoverTheBooks", (_, _, after) => after.Surplus is ({ Sign: >= 0 }, { Sign: >= 0 }) ? null : $"its balances less its books are {after.Surplus}"),
        OfPools("onlyOwnBadDebtCostsSuppliers", OnlyOwnBadDebtCostsSuppliers),
        OfPools("actionsKeepLoansCovered", (change, _, after) => change.Events<PoolCore.BorrowedEvent>(after.Pool.Address).Select(loan => loan.OnBehalfOf)
            .Concat(change.Events<PoolCore.WithdrawnEvent>(after.Pool.Address).Where(taken => taken.Asset == after.Pool.Collateral.TokenAddress).Select(taken => taken.Owner))
            .Any(after.OverLimit.Contains) ? "a loan was left over its collateral factor" : null),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context) =>
        from pool in ((CoreLend)context.Protocol).Pools
        from view in (ContractCall[])[pool.Cash(), pool.TotalSupply(), pool.TotalDebtShares(), pool.TotalCollateral(), pool.TotalBadDebt(), pool.RiskParameters()]
        select view;

    private static Invariant OfPools(string name, Func<Change, Books, Books, string?> check) => PairInvariants.Of(name, ReadAsync, books => books.Pool, check);

    /// <summary>A write-off in another pool is no excuse.</summary>
    private static string? OnlyOwnBadDebtCostsSuppliers(Change change, Books before, Books after)
    {
        BigInteger lost = change.Events<PoolCore.LiquidatedEvent>(after.Pool.Address).Aggregate(BigInteger.Zero, (sum, liquidation) => sum + (BigInteger)liquidation.BadDebt);

        // The rounding that is left in the total debt goes with the last loan.
        BigInteger dust = after.Borrowed.IsZero && !before.Borrowed.IsZero ? 2 + (before.Borrowed / BigInteger.Max(before.DebtShares / VirtualShares, 1)) : 0;
        return (after.Supplied + lost + dust + 1) * (before.Shares + VirtualShares) >= (before.Supplied + 1) * (after.Shares + VirtualShares)
            ? null
            : $"a share went from {before.Supplied}/{before.Shares} to {after.Supplied}/{after.Shares}";
    }

    private static Task<Books[]> ReadAsync(ScenarioContext context) => Task.WhenAll(((CoreLend)context.Protocol).Pairs.Select(pool => ReadAsync(context, pool)));

    private static async Task<Books> ReadAsync(ScenarioContext context, IsolatedPair pair)
    {
        PoolCore pool = ((CoreLend)context.Protocol).At(pair);
        PoolCore.PoolState state = await pool.GetPoolState(pair.Asset.TokenAddress).CallAsync().ConfigureAwait(false);
        (BigInteger Shares, BigInteger Debt, BigInteger Collateral) totals =
            (await pool.TotalSupply().ReadAsync().ConfigureAwait(false), await pool.TotalDebtShares().ReadAsync().ConfigureAwait(false), await pool.TotalCollateral().ReadAsync().ConfigureAwait(false)), others = totals;
        List<Address> overLimit = [];
        foreach (Address account in context.Accounts.Values.Append(context.Deployer).Distinct())
        {
            (BigInteger debtShares, BigInteger collateral) = (await pool.DebtSharesOf(account).ReadAsync().ConfigureAwait(false), await pool.CollateralOf(account).ReadAsync().ConfigureAwait(false));
            others = (others.Shares - await pool.BalanceOf(account).ReadAsync().ConfigureAwait(false), others.Debt - debtShares, others.Collateral - collateral);
            if (!debtShares.IsZero && await pool.UnitPrices().TryReadAsync().ConfigureAwait(false) is { } prices
                && await pool.DebtOf(account).ReadAsync().ConfigureAwait(false) * (BigInteger)prices.LoanPrice * (BigInteger)Wad.One
                    > collateral * (BigInteger)prices.CollateralPrice * (BigInteger)(await pool.RiskParameters().CallAsync().ConfigureAwait(false)).CollateralFactor)
            {
                overLimit.Add(account);
            }
        }

        (BigInteger, BigInteger) surplus = (
            (BigInteger)await Wallets.BalanceAsync(context.Chain, pool, pair.Asset).ConfigureAwait(false) - (BigInteger)(state.TotalSupplied - state.TotalBorrowed),
            (BigInteger)await Wallets.BalanceAsync(context.Chain, pool, pair.Collateral).ConfigureAwait(false) - totals.Collateral);
        return new(pair, (BigInteger)state.TotalSupplied, totals.Shares, (BigInteger)state.TotalBorrowed, totals.Debt, others, surplus, overLimit);
    }

    internal sealed record Books(
        IsolatedPair Pool,
        BigInteger Supplied,
        BigInteger Shares,
        BigInteger Borrowed,
        BigInteger DebtShares,
        (BigInteger Shares, BigInteger DebtShares, BigInteger Collateral) OfOthers,
        (BigInteger Asset, BigInteger Collateral) Surplus,
        List<Address> OverLimit);
}
