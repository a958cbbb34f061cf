using System.Numerics;
using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>Compound's stored figures at one moment, with no interest accrued for the reading.</summary>
/// <param name="Holders">The scenario's accounts and the deployer.</param>
/// <param name="Markets">The books of each market.</param>
/// <param name="CompAccrued">The COMP that the holders have not claimed yet.</param>
internal sealed record CompoundBooks(Address[] Holders, MarketBooks[] Markets, BigInteger CompAccrued)
{
    public static async Task<CompoundBooks> ReadAsync(ScenarioContext context)
    {
        var compound = (Compound)context.Protocol;
        Address[] holders = [.. context.Accounts.Values.Append(context.Deployer).Distinct()];
        var markets = new MarketBooks[compound.Markets.Count];
        for (int index = 0; index < markets.Length; index++)
        {
            markets[index] = await MarketBooks.ReadAsync(compound.Markets[index], holders).ConfigureAwait(false);
        }

        BigInteger accrued = 0;
        foreach (Address holder in holders)
        {
            accrued += (BigInteger)await compound.Comptroller.CompAccrued(holder).CallAsync().ConfigureAwait(false);
        }

        return new(holders, markets, accrued);
    }

    /// <summary>What a differential run compares after each step, besides the positions.</summary>
    public static IEnumerable<ContractCall> Views(ScenarioContext context)
    {
        var compound = (Compound)context.Protocol;
        return
        [
            .. compound.Markets.Select(market => market.CToken).SelectMany(cToken => (ContractCall[])
            [
                cToken.GetCash(), cToken.TotalSupply(), cToken.TotalBorrows(), cToken.TotalReserves(), cToken.BorrowIndex(),
                cToken.AccrualBlockNumber(), cToken.BorrowRatePerBlock(), cToken.SupplyRatePerBlock(),
                .. context.Accounts.Values.Select(cToken.GetAccountSnapshot),
            ]),
            .. context.Accounts.Values.SelectMany(account => (ContractCall[])
                [compound.Comptroller.GetAccountLiquidity(account), compound.Comptroller.CompAccrued(account), compound.Comp.BalanceOf(account)]),
        ];
    }
}

/// <summary>One market's figures. <paramref name="Holdings"/> is in the order of <see cref="CompoundBooks.Holders"/>.</summary>
internal sealed record MarketBooks(
    CompoundMarket Market,
    BigInteger Cash,
    BigInteger Borrows,
    BigInteger Reserves,
    BigInteger Shares,
    BigInteger BorrowIndex,
    BigInteger AccrualBlock,
    BigInteger BorrowRate,
    (BigInteger Shares, BigInteger Debt)[] Holdings)
{
    public static BigInteger One { get; } = (BigInteger)Wad.One;

    public Address Address => Market.CToken;

    /// <summary>The assets behind all shares.</summary>
    public BigInteger Backing => Cash + Borrows - Reserves;

    /// <summary>Assets per share with 18 decimals; 0 while there are no shares.</summary>
    public BigInteger ExchangeRate => Shares.IsZero ? 0 : Backing * One / Shares;

    public BigInteger SharesOfOthers => Holdings.Aggregate(Shares, (rest, held) => rest - held.Shares);

    public BigInteger DebtOfOthers => Holdings.Aggregate(Borrows, (rest, held) => rest - held.Debt);

    /// <summary>The cash when the next step accrued interest. Only that of a savings market is then not <see cref="Cash"/>.</summary>
    public BigInteger CashAtAccrual(Transition<CompoundBooks> next) =>
        next.Events<CErc20.AccrueInterestEvent>(Address) is [var first, ..] ? (BigInteger)first.CashPrior : Cash;

    public static async Task<MarketBooks> ReadAsync(CompoundMarket market, Address[] holders)
    {
        CErc20 cToken = market.CToken;
        var holdings = new (BigInteger Shares, BigInteger Debt)[holders.Length];
        for (int index = 0; index < holders.Length; index++)
        {
            // One read in place of two, unless the exchange rate that comes with it has no value.
            holdings[index] = await cToken.GetAccountSnapshot(holders[index]).TryReadAsync().ConfigureAwait(false) is { } snapshot
                ? ((BigInteger)snapshot.Shares, (BigInteger)snapshot.DebtAssets)
                : ((BigInteger)await cToken.BalanceOf(holders[index]).CallAsync().ConfigureAwait(false),
                    (BigInteger)await cToken.BorrowBalanceStored(holders[index]).CallAsync().ConfigureAwait(false));
        }

        // The rate has no value once reserves exceed cash and debts, and then nothing accrues either.
        return new(
            market,
            (BigInteger)await cToken.GetCash().CallAsync().ConfigureAwait(false),
            (BigInteger)await cToken.TotalBorrows().CallAsync().ConfigureAwait(false),
            (BigInteger)await cToken.TotalReserves().CallAsync().ConfigureAwait(false),
            (BigInteger)await cToken.TotalSupply().CallAsync().ConfigureAwait(false),
            (BigInteger)await cToken.BorrowIndex().CallAsync().ConfigureAwait(false),
            (BigInteger)await cToken.AccrualBlockNumber().CallAsync().ConfigureAwait(false),
            (BigInteger)await cToken.BorrowRatePerBlock().TryReadAsync().ConfigureAwait(false),
            holdings);
    }
}
