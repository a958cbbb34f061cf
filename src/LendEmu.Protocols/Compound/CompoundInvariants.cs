using System.Numerics;
using LendEmu.Contracts.Compound;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.CompoundBooks>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true of Compound's books. They compare before with after, so they hold on a fork too.</summary>
internal static class CompoundInvariants
{
    private static readonly BigInteger One = MarketBooks.One;

    private delegate string? MarketCheck(Change change, MarketBooks before, MarketBooks after);

    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfMarkets("sharesAddUp", SharesAddUp),
        OfMarkets("debtsAddUp", DebtsAddUp),
        OfMarkets("cashFollowsEvents", CashFollowsEvents),
        OfMarkets("interestIsAccrued", InterestIsAccrued),
        OfMarkets("sharesAreFairlyPriced", SharesAreFairlyPriced),
        OfMarkets("exchangeRateNeverFalls", ExchangeRateNeverFalls),
        Invariant.Of<CompoundBooks>("actionsKeepLoansCovered", CompoundBooks.ReadAsync, CompoundSolvency.ActionsKeepLoansCoveredAsync),
        Invariant.Of<CompoundBooks>("liquidationsKeepTheRules", CompoundBooks.ReadAsync, CompoundSolvency.LiquidationsKeepTheRulesAsync),
        Invariant.Of<CompoundBooks>("compAddsUp", CompoundBooks.ReadAsync, CompAddsUp),
    ];

    private static Invariant OfMarkets(string name, MarketCheck check) => Invariant.Of<CompoundBooks>(name, CompoundBooks.ReadAsync, change => change.Before.Markets
        .Zip(change.After.Markets, (before, after) => check(change, before, after) is { } fault ? $"in c{after.Market}, {fault}" : null)
        .FirstOrDefault(fault => fault is not null));

    private static BigInteger Sum(IEnumerable<UInt256> numbers) => numbers.Aggregate(BigInteger.Zero, (sum, number) => sum + (BigInteger)number);

    /// <summary>The cash of a savings market is a balance in Maker's Pot: it grows by itself, takes in donations at the next deposit, and is rounded at each move.</summary>
    private static bool HasSavings(Change change) => change.Context.Protocol.Contracts.ContainsKey("Pot");

    private static BigInteger SavingsRounding(MarketBooks market) => 2 + (market.Cash / One);

    private static string? SharesAddUp(Change change, MarketBooks before, MarketBooks after)
    {
        bool IsOther(Address party) => party != after.Address && !change.After.Holders.Contains(party);
        IReadOnlyList<CErc20.TransferEvent> moves = change.Events<CErc20.TransferEvent>(after.Address);
        BigInteger expected = before.SharesOfOthers
            + Sum(moves.Where(move => IsOther(move.To)).Select(move => move.Amount)) - Sum(moves.Where(move => IsOther(move.From)).Select(move => move.Amount));

        // Shares that are sent to the market itself look like burnt ones in its events.
        return after.SharesOfOthers == expected || change.Step?["function"]?.StartsWith("transfer", StringComparison.OrdinalIgnoreCase) == true && moves.Any(move => move.To == after.Address)
            ? null
            : $"the total supply is {after.SharesOfOthers - expected} shares away from the sum of the balances";
    }

    private static string? DebtsAddUp(Change change, MarketBooks before, MarketBooks after)
    {
        IEnumerable<Address> debtors = change.Events<CErc20.BorrowEvent>(after.Address).Select(loan => loan.Borrower)
            .Concat(change.Events<CErc20.RepayBorrowEvent>(after.Address).Select(repayment => repayment.Borrower));
        if (before.BorrowIndex.IsZero || debtors.Except(change.After.Holders).Any())
        {
            return null;
        }

        // An accrual rounds the total by a unit and the index by one part in 10^18, and each debt is rounded on its own.
        BigInteger drift = after.DebtOfOthers - (before.DebtOfOthers * after.BorrowIndex / before.BorrowIndex);
        int accruals = change.Events<CErc20.AccrueInterestEvent>(after.Address).Count;
        BigInteger growth = 1 + (after.BorrowIndex / before.BorrowIndex);
        BigInteger allowed = growth * ((accruals * (2 + ((before.Borrows + BigInteger.Abs(before.DebtOfOthers)) / One))) + after.Holdings.Length);
        return BigInteger.Abs(drift) <= allowed ? null : $"the total debt moved {drift} units away from the sum of the debts, where rounding explains {allowed}";
    }

    private static string? CashFollowsEvents(Change change, MarketBooks before, MarketBooks after)
    {
        Address market = after.Address;
        UInt256[] paidIn =
        [
            .. change.Events<CErc20.MintEvent>(market).Select(mint => mint.MintAmount),
            .. change.Events<CErc20.RepayBorrowEvent>(market).Select(repayment => repayment.RepayAmount),
        ];
        UInt256[] paidOut =
        [
            .. change.Events<CErc20.RedeemEvent>(market).Select(redemption => redemption.RedeemAmount),
            .. change.Events<CErc20.BorrowEvent>(market).Select(loan => loan.BorrowAmount),
        ];
        if (paidIn.Length + paidOut.Length == 0 || change.Step?.Kind == "govern")
        {
            return null;
        }

        BigInteger expected = (HasSavings(change) ? before.CashAtAccrual(change) : before.Cash) + Sum(paidIn) - Sum(paidOut);
        return after.Cash == expected || (HasSavings(change) && after.Cash + SavingsRounding(after) >= expected) ? null : $"the cash is {after.Cash}, and the events leave {expected}";
    }

    private static string? InterestIsAccrued(Change change, MarketBooks before, MarketBooks after)
    {
        Receipt? last = change.Receipts.LastOrDefault(receipt => receipt.Logs.Any(log => log.Address == after.Address
            && (log.As<CErc20.MintEvent>() ?? log.As<CErc20.RedeemEvent>() ?? log.As<CErc20.BorrowEvent>() ?? (object?)log.As<CErc20.RepayBorrowEvent>() ?? log.As<CErc20.ReservesAddedEvent>()) is not null));
        if (last is not null && after.AccrualBlock < last.BlockNumber)
        {
            return $"funds moved in block {last.BlockNumber}, with interest accrued only up to block {after.AccrualBlock}";
        }

        BigInteger expected = before.BorrowIndex + (before.BorrowRate * (after.AccrualBlock - before.AccrualBlock) * before.BorrowIndex / One);
        bool usedKnownRate = change.Events<CErc20.AccrueInterestEvent>(after.Address).Count <= 1 && change.Step?.Kind != "govern" && before.CashAtAccrual(change) == before.Cash;
        return !usedKnownRate || after.BorrowIndex == expected ? null : $"the borrow index is {after.BorrowIndex}, and the rate gives {expected}";
    }

    private static string? SharesAreFairlyPriced(Change change, MarketBooks before, MarketBooks after)
    {
        if (before.Shares.IsZero || change.Step?.Kind == "govern")
        {
            return null;
        }

        BigInteger rate = (before.CashAtAccrual(change) + after.Borrows - after.Reserves) * One / before.Shares;
        bool Buys(UInt256 assets, UInt256 shares) => !rate.IsZero && (BigInteger)assets * One / rate == (BigInteger)shares;
        return (change.Events<CErc20.MintEvent>(after.Address), change.Events<CErc20.RedeemEvent>(after.Address)) switch
        {
            ([var mint], []) when !Buys(mint.MintAmount, mint.MintTokens) =>
                $"{mint.MintAmount} units bought {mint.MintTokens} shares, which is not the quotient by the exchange rate {rate}, rounded down",
            ([], [var sale]) when (BigInteger)sale.RedeemTokens * rate / One != (BigInteger)sale.RedeemAmount && !Buys(sale.RedeemAmount, sale.RedeemTokens) =>
                $"{sale.RedeemTokens} shares paid {sale.RedeemAmount} units at the exchange rate {rate}",
            _ => null,
        };
    }

    /// <summary>As in the original, <c>redeemUnderlying</c> rounds the burnt shares down, so each redemption may cost the market one share.</summary>
    private static string? ExchangeRateNeverFalls(Change change, MarketBooks before, MarketBooks after)
    {
        BigInteger shares = after.Shares - change.Events<CErc20.RedeemEvent>(after.Address).Count;
        BigInteger backing = after.Backing + (HasSavings(change) ? SavingsRounding(after) : 0);
        return before.Shares.IsZero || shares <= 0 || backing * One >= before.ExchangeRate * shares
            ? null
            : $"the exchange rate fell from {before.ExchangeRate} to {after.ExchangeRate}";
    }

    private static string? CompAddsUp(Change change)
    {
        var compound = (Compound)change.Context.Protocol;
        Address[] holders = change.After.Holders;
        BigInteger expected = change.Before.CompAccrued
            + Sum(change.Events<Comptroller.DistributedSupplierCompEvent>(compound.Comptroller).Where(share => holders.Contains(share.Supplier)).Select(share => share.CompDelta))
            + Sum(change.Events<Comptroller.DistributedBorrowerCompEvent>(compound.Comptroller).Where(share => holders.Contains(share.Borrower)).Select(share => share.CompDelta))
            - Sum(change.Events<Comp.TransferEvent>(compound.Comp).Where(paid => paid.From == compound.Comptroller.Address && holders.Contains(paid.To)).Select(paid => paid.Amount));

        // Grants and contributors' rewards are not distributed by a market.
        bool isGrant = change.Step?.Kind == "govern" || change.Step?["function"] is { } function
            && (function.Contains("Contributor", StringComparison.OrdinalIgnoreCase) || function.Contains("grantComp", StringComparison.OrdinalIgnoreCase));
        return isGrant || change.After.CompAccrued == expected ? null : $"the accounts are owed {change.After.CompAccrued} units of COMP, and the events leave {expected}";
    }
}
