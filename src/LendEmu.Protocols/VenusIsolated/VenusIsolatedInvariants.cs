using System.Numerics;
using LendEmu.Contracts.VenusIsolated;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.VenusIsolatedInvariants.Books[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true of each market. Sums are compared before and after, so they hold on a fork too.</summary>
internal static class VenusIsolatedInvariants
{
    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfMarkets("sharesAddUp", (_, before, after) =>
            after.SharesOfOthers == before.SharesOfOthers ? null : $"the shares that no known account holds went from {before.SharesOfOthers} to {after.SharesOfOthers}"),
        OfMarkets("exchangeRateNeverFalls", (_, before, after) => after.Rate >= before.Rate ? null : $"the exchange rate fell from {before.Rate} to {after.Rate}"),
        OfMarkets("badDebtFollowsItsEvents", BadDebtFollowsItsEvents),
        OfMarkets("healingLeavesNoDebt", (change, _, after) =>
            change.Events<VToken.HealBorrowEvent>(after.Market.VToken).Any(healed => !after.Debts.GetValueOrDefault(healed.Borrower).IsZero) ? "a healed account still owes" : null),
        Invariant.Of<Books[]>("loansStartCovered", ReadAsync, LoansStartCoveredAsync),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context)
    {
        var venus = (VenusIsolated)context.Protocol;
        (Comptroller pool, PoolLens? lens) = (venus.Comptroller, venus.Installation.Find<PoolLens>(nameof(PoolLens)));
        ContractCall[] OfMarket(VToken each) =>
            [each.BorrowIndex(), each.BadDebt(), each.AccrualBlockNumber(), each.ReduceReservesBlockNumber(), lens?.VTokenMetadata(each) ?? (ContractCall)each.ExchangeRateStored()];
        ContractCall[] OfAccount(Address each) =>
            [pool.GetAccountLiquidity(each), pool.GetBorrowingPower(each), lens?.GetPendingRewards(each, pool) ?? (ContractCall)pool.GetAssetsIn(each)];
        return [.. venus.Markets.SelectMany(market => OfMarket(market.VToken)), .. context.Accounts.Values.SelectMany(OfAccount)];
    }

    private static Invariant OfMarkets(string name, Func<Change, Books, Books, string?> check) => Invariant.Of<Books[]>(name, ReadAsync, change => change.Before
        .Zip(change.After, (before, after) => check(change, before, after) is { } fault ? $"in {Printable.Escape(after.Market.Name)}, {fault}" : null)
        .FirstOrDefault(fault => fault is not null));

    private static string? BadDebtFollowsItsEvents(Change change, Books before, Books after)
    {
        UInt256 announced = change.Events<VToken.BadDebtIncreasedEvent>(after.Market.VToken).Aggregate(before.BadDebt, (sum, loss) => sum + loss.BadDebtDelta);
        announced = change.Events<VToken.BadDebtRecoveredEvent>(after.Market.VToken).Aggregate(announced, (sum, gain) => sum - (gain.BadDebtOld - gain.BadDebtNew));
        return announced == after.BadDebt ? null : $"the bad debt is {after.BadDebt}, and its events make it {announced}";
    }

    /// <summary>The old and the new debt are priced apart when a loan is checked, which can hide one unit.</summary>
    private static async Task<string?> LoansStartCoveredAsync(Change change)
    {
        foreach (VToken.BorrowEvent loan in change.After.SelectMany(books => change.Events<VToken.BorrowEvent>(books.Market.VToken)))
        {
            if ((await ((VenusIsolated)change.Context.Protocol).Comptroller.GetBorrowingPower(loan.Borrower).CallAsync().ConfigureAwait(false)).Shortfall is var shortfall && shortfall > UInt256.One)
            {
                return $"{change.Context.Chain.GetLabel(loan.Borrower)} borrowed into a shortfall of {shortfall}";
            }
        }

        return null;
    }

    private static async Task<Books[]> ReadAsync(ScenarioContext context)
    {
        List<Books> all = [];
        foreach (VenusIsolatedMarket market in ((VenusIsolated)context.Protocol).Markets)
        {
            (BigInteger others, Dictionary<Address, UInt256> debts) = (await market.VToken.TotalSupply().ReadAsync().ConfigureAwait(false), []);
            foreach (Address account in context.Accounts.Values)
            {
                var held = await market.VToken.GetAccountSnapshot(account).CallAsync().ConfigureAwait(false);
                (others, debts[account]) = (others - (BigInteger)held.Shares, held.DebtAssets);
            }

            all.Add(new(market, others, await market.VToken.ExchangeRateStored().CallAsync().ConfigureAwait(false), await market.VToken.BadDebt().CallAsync().ConfigureAwait(false), debts));
        }

        return [.. all];
    }

    internal sealed record Books(VenusIsolatedMarket Market, BigInteger SharesOfOthers, UInt256 Rate, UInt256 BadDebt, Dictionary<Address, UInt256> Debts);
}
