using System.Numerics;
using LendEmu.Contracts.Compound;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.CompoundBooks>;

namespace LendEmu.Protocols;

/// <summary>Checks the Comptroller's decisions against a valuation that does not use its code. Values are dollars with 36 decimals.</summary>
internal static class CompoundSolvency
{
    private static readonly BigInteger One = MarketBooks.One;

    public static async Task<string?> ActionsKeepLoansCoveredAsync(Change change)
    {
        Comptroller comptroller = ComptrollerOf(change);
        List<Address> risky = [.. change.Events<Comptroller.MarketExitedEvent>(comptroller).Select(exit => exit.Account)];
        BigInteger slack = 0;
        foreach (MarketBooks market in Liquidations(change).Any() || change.Step?.Kind == "govern" ? [] : change.After.Markets)
        {
            risky.AddRange(change.Events<CErc20.BorrowEvent>(market.Address).Select(loan => loan.Borrower));
            foreach (Address sender in change.Events<CErc20.TransferEvent>(market.Address).Select(move => move.From).Intersect(change.After.Holders))
            {
                risky.AddRange(await comptroller.CheckMembership(sender, market.Address).CallAsync().ConfigureAwait(false) ? [sender] : []);
            }

            // A redemption may take up to one share more than it burns, which the check before it does not see.
            foreach (CErc20.RedeemEvent sale in change.Events<CErc20.RedeemEvent>(market.Address))
            {
                slack += (((BigInteger)sale.RedeemAmount / BigInteger.Max((BigInteger)sale.RedeemTokens, 1)) + 1) * await PriceAsync(change, market).ConfigureAwait(false);
            }
        }

        foreach (Address account in risky.Intersect(change.After.Holders))
        {
            (BigInteger power, BigInteger owed) = await ValueAsync(change, account, change.After.Markets).ConfigureAwait(false);
            if (ClearlyExceeds(owed, power + slack))
            {
                return $"{change.Context.Chain.GetLabel(account)} was left owing {Dollars(owed)}, with collateral for {Dollars(power)}";
            }
        }

        return null;
    }

    public static async Task<string?> LiquidationsKeepTheRulesAsync(Change change)
    {
        if (Liquidations(change).ToArray() is not [var (debt, liquidation)] || Array.IndexOf(change.After.Holders, liquidation.Borrower) is not (>= 0 and var holder))
        {
            return null;
        }

        Comptroller comptroller = ComptrollerOf(change);
        MarketBooks[] markets = [.. change.After.Markets.Select(market => market.Address == liquidation.CTokenCollateral ? BeforeSeizure(change, market, holder, liquidation) : market)];
        MarketBooks collateral = markets.First(market => market.Address == liquidation.CTokenCollateral);
        var repaid = (BigInteger)liquidation.RepayAmount;
        BigInteger paid = repaid * await PriceAsync(change, debt).ConfigureAwait(false), unitPrice = await PriceAsync(change, collateral).ConfigureAwait(false);
        BigInteger seized = (BigInteger)liquidation.SeizeTokens * collateral.ExchangeRate * unitPrice / One;
        BigInteger due = paid * (BigInteger)await comptroller.LiquidationIncentiveMantissa().CallAsync().ConfigureAwait(false) / One;
        if (ClearlyExceeds(seized, due))
        {
            return $"collateral worth {Dollars(seized)} was seized, where the repayment and its bonus come to {Dollars(due)}";
        }

        if (await comptroller.IsDeprecated(debt.Address).CallAsync().ConfigureAwait(false))
        {
            return null;
        }

        BigInteger most = (debt.Holdings[holder].Debt + repaid) * (BigInteger)await comptroller.CloseFactorMantissa().CallAsync().ConfigureAwait(false) / One;
        (BigInteger power, BigInteger owed) = await ValueAsync(change, liquidation.Borrower, markets).ConfigureAwait(false);
        return repaid > most ? $"{repaid} units were repaid, and the close factor allows {most}"
            : ClearlyExceeds(power, owed + paid)
                ? $"{change.Context.Chain.GetLabel(liquidation.Borrower)} was liquidated while owing {Dollars(owed + paid)}, with collateral for {Dollars(power)}"
            : null;
    }

    private static Comptroller ComptrollerOf(Change change) => ((Compound)change.Context.Protocol).Comptroller;

    private static IEnumerable<(MarketBooks Debt, CErc20.LiquidateBorrowEvent Event)> Liquidations(Change change) =>
        change.After.Markets.SelectMany(market => change.Events<CErc20.LiquidateBorrowEvent>(market.Address).Select(liquidation => (market, liquidation)));

    /// <summary>The books with the borrower's shares given back, and the protocol's part of them out of the reserves again.</summary>
    private static MarketBooks BeforeSeizure(Change change, MarketBooks market, int holder, CErc20.LiquidateBorrowEvent liquidation)
    {
        MarketBooks before = change.Before.Markets.First(each => each.Address == market.Address);
        return market with
        {
            Cash = change.Events<CErc20.RepayBorrowEvent>(market.Address).Aggregate(before.CashAtAccrual(change), (cash, repayment) => cash + (BigInteger)repayment.RepayAmount),
            Shares = before.Shares,
            Reserves = change.Events<CErc20.ReservesAddedEvent>(market.Address).Aggregate(market.Reserves, (reserves, added) => reserves - (BigInteger)added.AddAmount),
            Holdings = [.. market.Holdings.Select((held, index) => index == holder ? (held.Shares + (BigInteger)liquidation.SeizeTokens, held.Debt) : held)],
        };
    }

    /// <summary>The Comptroller cuts each product at 18 decimals, so a millionth part and a hundred such last digits are no fault.</summary>
    private static bool ClearlyExceeds(BigInteger value, BigInteger bound) => value > bound + (bound / 1_000_000) + (100 * One);

    private static string Dollars(BigInteger value) => $"${FixedPoint.Format((UInt256)BigInteger.Max(value / One, 0), 18)}";

    private static async Task<BigInteger> PriceAsync(Change change, MarketBooks market)
    {
        SimplePriceOracle oracle = new(change.Context.Chain, await ComptrollerOf(change).Oracle().CallAsync().ConfigureAwait(false));
        return (BigInteger)await oracle.GetUnderlyingPrice(market.Address).CallAsync().ConfigureAwait(false);
    }

    /// <summary>What an account may borrow, and what it owes.</summary>
    private static async Task<(BigInteger Power, BigInteger Owed)> ValueAsync(Change change, Address account, MarketBooks[] markets)
    {
        Comptroller comptroller = ComptrollerOf(change);
        IReadOnlyList<Address> entered = await comptroller.GetAssetsIn(account).CallAsync().ConfigureAwait(false);
        (BigInteger power, BigInteger owed) = (0, 0);
        foreach (MarketBooks market in markets)
        {
            (BigInteger shares, BigInteger debt) = market.Holdings[Array.IndexOf(change.After.Holders, account)];
            shares = entered.Contains(market.Address) ? shares : 0;
            if (!shares.IsZero || !debt.IsZero)
            {
                BigInteger price = await PriceAsync(change, market).ConfigureAwait(false);
                var factor = (BigInteger)(await comptroller.Markets(market.Address).CallAsync().ConfigureAwait(false)).CollateralFactorMantissa;
                (power, owed) = (power + (shares * market.ExchangeRate * price * factor / One / One), owed + (debt * price));
            }
        }

        return (power, owed);
    }
}
