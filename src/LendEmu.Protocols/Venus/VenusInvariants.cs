using System.Numerics;
using LendEmu.Contracts.Venus;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.VenusInvariants.Books[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true of each market. Figures are compared before and after, so they hold on a fork too.</summary>
internal static class VenusInvariants
{
    private static readonly BigInteger One = (BigInteger)Wad.One;

    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfMarkets("sharesAddUp", (_, before, after) => after.OtherShares == before.OtherShares ? null : $"the shares of no known account went from {before.OtherShares} to {after.OtherShares}"),
        OfMarkets("debtsAddUp", DebtsAddUp),
        OfMarkets("tokensCoverTheCash", (_, _, after) => after.Held >= after.Cash ? null : $"it counts {after.Cash} units and holds {after.Held}"),
        OfMarkets("exchangeRateNeverFalls", ExchangeRateNeverFalls),
        Invariant.Of<Books[]>("newLoansAreCovered", ReadAsync, NewLoansAreCoveredAsync),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context)
    {
        var venus = (Venus)context.Protocol;
        Comptroller pool = venus.Comptroller;
        return
        [
            .. venus.Markets.Select(market => market.VToken).SelectMany(vToken => (ContractCall[])
            [
                vToken.GetCash(), vToken.TotalSupply(), vToken.TotalBorrows(), vToken.TotalReserves(), vToken.BorrowIndex(), vToken.ExchangeRateStored(), vToken.SupplyRatePerBlock(),
                pool.VenusSupplyState(vToken), pool.VenusBorrowState(vToken),
            ]),
            .. context.Accounts.Values.SelectMany(account => (ContractCall[])[pool.GetBorrowingPower(account), pool.GetAccountLiquidity(account), pool.UserPoolId(account), pool.VenusAccrued(account)]),
        ];
    }

    private static Invariant OfMarkets(string name, Func<Change, Books, Books, string?> check) => Invariant.Of<Books[]>(name, ReadAsync, change => change.Before
        .Zip(change.After, (before, after) => check(change, before, after) is { } fault ? $"in {Printable.Escape(after.Market.Name)}, {fault}" : null)
        .FirstOrDefault(fault => fault is not null));

    /// <summary>An accrual rounds the total by a unit and the index by one part in 10^18, and each debt is rounded on its own.</summary>
    private static string? DebtsAddUp(Change change, Books before, Books after)
    {
        BigInteger drift = after.OtherDebt - (before.OtherDebt * after.Index / before.Index);
        int accruals = change.Events<VBep20Delegate.AccrueInterestEvent>(after.Market.VToken).Count;
        BigInteger allowed = (1 + (after.Index / before.Index)) * ((accruals * (2 + ((before.Borrows + BigInteger.Abs(before.OtherDebt)) / One))) + change.Context.Accounts.Count + 2);
        return BigInteger.Abs(drift) <= allowed ? null : $"the total debt moved {drift} units away from the sum of the debts, where rounding explains {allowed}";
    }

    /// <summary><c>redeemUnderlying</c> rounds the burnt shares down, so a step may cost the market one share. The admin may sweep tokens.</summary>
    private static string? ExchangeRateNeverFalls(Change change, Books before, Books after) =>
        before.Shares.IsZero || after.Shares <= 1 || change.Events<VBep20Delegate.TokenSweptEvent>(after.Market.VToken).Count > 0 || after.Backing * One >= before.Backing * One / before.Shares * (after.Shares - 1)
            ? null
            : $"a share went from {before.Backing}/{before.Shares} to {after.Backing}/{after.Shares}";

    /// <summary>The Comptroller rounds the old debt and the new loan apart, which may hide one unit of a dollar.</summary>
    private static async Task<string?> NewLoansAreCoveredAsync(Change change)
    {
        Comptroller pool = ((Venus)change.Context.Protocol).Comptroller;
        foreach (Address borrower in change.After.SelectMany(books => change.Events<VBep20Delegate.BorrowEvent>(books.Market.VToken)).Select(loan => loan.Borrower))
        {
            if ((await pool.GetBorrowingPower(borrower).CallAsync().ConfigureAwait(false)).Shortfall is var shortfall && shortfall > 1)
            {
                return $"{change.Context.Chain.GetLabel(borrower)} borrowed into a shortfall of {FixedPoint.Format(shortfall, 18)} dollars";
            }
        }

        return null;
    }

    private static async Task<Books[]> ReadAsync(ScenarioContext context)
    {
        var venus = (Venus)context.Protocol;
        Address[] holders = [.. context.Accounts.Values.Append(context.Deployer).Append(venus.Contracts.GetValueOrDefault(nameof(Liquidator))?.Address ?? context.Deployer).Distinct()];
        List<Books> all = [];
        foreach (VenusMarket market in venus.Markets)
        {
            VBep20Delegate vToken = market.VToken;
            (BigInteger shares, BigInteger borrows) = (await vToken.TotalSupply().ReadAsync().ConfigureAwait(false), await vToken.TotalBorrows().ReadAsync().ConfigureAwait(false));
            (BigInteger otherShares, BigInteger otherDebt) = (shares, borrows);
            foreach (Address holder in holders)
            {
                VBep20Delegate.GetAccountSnapshotResult held = await vToken.GetAccountSnapshot(holder).CallAsync().ConfigureAwait(false);
                (otherShares, otherDebt) = (otherShares - (BigInteger)held.Shares, otherDebt - (BigInteger)held.DebtAssets);
            }

            BigInteger cash = await vToken.GetCash().ReadAsync().ConfigureAwait(false), reserves = await vToken.TotalReserves().ReadAsync().ConfigureAwait(false);
            BigInteger tokens = (BigInteger)await Wallets.BalanceAsync(context.Chain, vToken, market).ConfigureAwait(false);
            all.Add(new(market, cash, tokens, borrows, cash + borrows - reserves, shares, await vToken.BorrowIndex().ReadAsync().ConfigureAwait(false), otherShares, otherDebt));
        }

        return [.. all];
    }

    internal sealed record Books(
        VenusMarket Market, BigInteger Cash, BigInteger Held, BigInteger Borrows, BigInteger Backing, BigInteger Shares, BigInteger Index, BigInteger OtherShares, BigInteger OtherDebt);
}
