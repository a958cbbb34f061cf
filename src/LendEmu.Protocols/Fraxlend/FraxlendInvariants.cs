using System.Numerics;
using LendEmu.Contracts.Fraxlend;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.FraxlendInvariants.Books[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true of each pair. Sums are compared before and after, so they hold on a fork too.</summary>
internal static class FraxlendInvariants
{
    private const int RatioOne = 100_000;

    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfPairs("debtIsWithinAssets", (_, _, after) => after.Borrowed <= after.Lent ? null : $"{after.Borrowed} units are borrowed of {after.Lent}"),
        OfPairs("sharesAddUp", (_, before, after) => after.OfOthers == before.OfOthers ? null : $"what no known account holds went from {before.OfOthers} to {after.OfOthers}"),
        OfPairs("tokensCoverTheBooks", (_, _, after) =>
            after.Cash >= after.Lent - after.Borrowed && after.CollateralHeld >= after.Collateral ? null : $"it holds {after.Cash} and {after.CollateralHeld} units, which is less than its books"),
        OfPairs("sharePriceNeverFalls", SharePriceNeverFalls),
        OfPairs("actionsKeepLoansCovered", ActionsKeepLoansCovered),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context) =>
        from pair in ((Fraxlend)context.Protocol).Pairs.Select(((Fraxlend)context.Protocol).At)
        from view in (ContractCall[])[pair.TotalAsset(), pair.TotalBorrow(), pair.TotalCollateral(), pair.CurrentRateInfo(), pair.ExchangeRateInfo(), pair.BalanceOf(pair)]
        select view;

    private static Invariant OfPairs(string name, Func<Change, Books, Books, string?> check) => PairInvariants.Of(name, ReadAsync, books => books.Market, check);

    /// <summary>But for a write-off, and for the unit by which a withdrawal of fees is rounded up.</summary>
    private static string? SharePriceNeverFalls(Change change, Books before, Books after)
    {
        BigInteger excused = change.Events<FraxlendWriteOffPair.LiquidateEvent>(after.Market.Address).Aggregate(BigInteger.Zero, (sum, loss) => sum + (BigInteger)loss.AmountToAdjust)
            + change.Events<FraxlendPair.WithdrawFeesEvent>(after.Market.Address).Count;
        return (after.Lent + excused) * before.LentShares >= before.Lent * after.LentShares
            ? null
            : $"a share went from {before.Lent}/{before.LentShares} to {after.Lent}/{after.LentShares}";
    }

    /// <summary>Who took something out is within the limit, at the stored exchange rate.</summary>
    private static string? ActionsKeepLoansCovered(Change change, Books before, Books after)
    {
        IEnumerable<Address> takers = change.Events<FraxlendPair.BorrowAssetEvent>(after.Market.Address).Select(loan => loan.Borrower)
            .Concat(change.Events<FraxlendPair.RemoveCollateralEvent>(after.Market.Address).Where(_ => change.Step?.Kind is "removeCollateral" or "repayWithCollateral").Select(removal => removal.Borrower));
        foreach (Address taker in takers.Where(after.Loans.ContainsKey))
        {
            (BigInteger shares, BigInteger collateral) = after.Loans[taker];
            BigInteger owed = shares.IsZero ? 0 : shares * after.Borrowed / after.DebtShares * after.ExchangeRate / BigInteger.Pow(10, 18);
            if (!after.MaxLtv.IsZero && owed * RatioOne >= (after.MaxLtv + 1) * collateral && !owed.IsZero)
            {
                return $"{change.Context.Chain.GetLabel(taker)} was left owing {owed} units of collateral against {collateral}";
            }
        }

        return null;
    }

    private static async Task<Books[]> ReadAsync(ScenarioContext context)
    {
        var fraxlend = (Fraxlend)context.Protocol;
        List<Books> all = [];
        foreach (IsolatedPair market in fraxlend.Pairs)
        {
            FraxlendPair pair = fraxlend.At(market);
            (FraxlendPair.TotalAssetResult lent, FraxlendPair.TotalBorrowResult borrowed) = (await pair.TotalAsset().CallAsync().ConfigureAwait(false), await pair.TotalBorrow().CallAsync().ConfigureAwait(false));
            BigInteger collateral = await pair.TotalCollateral().ReadAsync().ConfigureAwait(false);
            (BigInteger Lent, BigInteger Debt, BigInteger Collateral) others = ((BigInteger)lent.Shares, (BigInteger)borrowed.Shares, collateral);
            Dictionary<Address, (BigInteger Shares, BigInteger Collateral)> loans = [];
            foreach (Address account in context.Accounts.Values.Append(context.Deployer).Append(pair).Distinct())
            {
                loans[account] = (await pair.UserBorrowShares(account).ReadAsync().ConfigureAwait(false), await pair.UserCollateralBalance(account).ReadAsync().ConfigureAwait(false));
                others = (others.Lent - await pair.BalanceOf(account).ReadAsync().ConfigureAwait(false), others.Debt - loans[account].Shares, others.Collateral - loans[account].Collateral);
            }

            all.Add(new(market, (BigInteger)lent.Amount, (BigInteger)lent.Shares, (BigInteger)borrowed.Amount, (BigInteger)borrowed.Shares, collateral, others, loans)
            {
                Cash = (BigInteger)await Wallets.BalanceAsync(context.Chain, pair, market.Asset).ConfigureAwait(false),
                CollateralHeld = (BigInteger)await Wallets.BalanceAsync(context.Chain, pair, market.Collateral).ConfigureAwait(false),
                ExchangeRate = (BigInteger)(await pair.ExchangeRateInfo().CallAsync().ConfigureAwait(false)).ExchangeRate,
                MaxLtv = await pair.MaxLTV().ReadAsync().ConfigureAwait(false),
            });
        }

        return [.. all];
    }

    internal sealed record Books(
        IsolatedPair Market,
        BigInteger Lent,
        BigInteger LentShares,
        BigInteger Borrowed,
        BigInteger DebtShares,
        BigInteger Collateral,
        (BigInteger LentShares, BigInteger DebtShares, BigInteger Collateral) OfOthers,
        Dictionary<Address, (BigInteger Shares, BigInteger Collateral)> Loans)
    {
        public BigInteger Cash { get; init; }

        public BigInteger CollateralHeld { get; init; }

        public BigInteger ExchangeRate { get; init; }

        public BigInteger MaxLtv { get; init; }
    }
}
