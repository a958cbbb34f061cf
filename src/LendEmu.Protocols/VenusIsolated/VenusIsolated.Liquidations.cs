using System.Numerics;
using LendEmu.Contracts.VenusIsolated;

namespace LendEmu.Protocols;

public sealed partial class VenusIsolated
{
    /// <summary>
    /// Liquidates as much as the offer, the close factor and the collateral allow. An account at or below the minimum collateral
    /// is liquidated whole or healed, if the offer covers all that it owes.
    /// </summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        (VenusIsolatedMarket debt, VToken collateral) = (MarketOf(maxRepay.Asset), MarketOf(seize).VToken);
        await AccrueAsync(procedure, liquidator, (await Comptroller.GetAssetsIn(borrower).CallAsync().ConfigureAwait(false)).Except([debt.VToken, collateral])).ConfigureAwait(false);
        UInt256 offer = await ApproveAsync(procedure, liquidator, debt.VToken, maxRepay).ConfigureAwait(false);
        PoolProbe.ReportError report = await ProbeAsync(borrower, collateral).ConfigureAwait(false);
        PoolProbe.Holding owed = Markets.Zip(report.Holdings).First(pair => pair.First == debt).Second;
        bool isSmall = !owed.IsForced && report.Totals.HasShortfall && report.Totals.CollateralUsd <= await Comptroller.MinLiquidatableCollateral().CallAsync().ConfigureAwait(false);
        if (isSmall && !owed.DebtAssets.IsZero && offer > owed.DebtAssets && report.Holdings.Count(held => !held.DebtAssets.IsZero) == 1)
        {
            bool isCovered = report.Totals.DebtUsd * await Comptroller.LiquidationIncentiveMantissa().CallAsync().ConfigureAwait(false) / Wad.One < report.Totals.CollateralUsd;
            await (isCovered ? LiquidateAccountAsync(procedure, liquidator, borrower) : HealAsync(procedure, liquidator, borrower)).ConfigureAwait(false);
            return;
        }

        UInt256 most = owed.IsForced ? owed.DebtAssets : owed.DebtAssets * await Comptroller.CloseFactorMantissa().CallAsync().ConfigureAwait(false) / Wad.One;
        UInt256 units = UInt256.Min(offer, UInt256.Min(most, owed.AssetsThatBuySeizedShares));
        await procedure.SendAsync(liquidator, debt.VToken.LiquidateBorrow(borrower, units, collateral)).ConfigureAwait(false);
    });

    /// <summary>Takes all collateral of a small account that cannot cover its debts, pays for it, and leaves the rest as bad debt.</summary>
    public Task<IReadOnlyList<Receipt>> HealAsync(Address healer, Address borrower) => RunAsync(procedure => HealAsync(procedure, healer, borrower));

    /// <summary>Repays all debts of a small account, and takes its collaterals in the order of listing.</summary>
    public Task<IReadOnlyList<Receipt>> LiquidateAccountAsync(Address liquidator, Address borrower) => RunAsync(procedure => LiquidateAccountAsync(procedure, liquidator, borrower));

    private async Task HealAsync(Procedure procedure, Address healer, Address borrower)
    {
        await ApproveDebtsAsync(procedure, healer, borrower).ConfigureAwait(false);
        await procedure.SendAsync(healer, Comptroller.HealAccount(borrower)).ConfigureAwait(false);
    }

    private async Task LiquidateAccountAsync(Procedure procedure, Address liquidator, Address borrower)
    {
        await AccrueAsync(procedure, liquidator, await Comptroller.GetAssetsIn(borrower).CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        await ApproveDebtsAsync(procedure, liquidator, borrower).ConfigureAwait(false);

        // The orders must add up to the debts of the very block that they run in.
        IReadOnlyList<PoolProbe.Holding> holdings = (await ProbeAsync(borrower, at: BlockTag.Pending).ConfigureAwait(false)).Holdings;
        UInt256[] owed = [.. holdings.Select(held => held.DebtAssets)];
        List<Comptroller.LiquidationOrder> orders = [];
        foreach ((VenusIsolatedMarket collateral, PoolProbe.Holding held) in Markets.Zip(holdings).Where(pair => pair.Second is { IsEntered: true, Shares.IsZero: false }))
        {
            (UInt256 sharesLeft, IReadOnlyList<PoolProbe.Holding> quotes) = (held.Shares, (await ProbeAsync(borrower, collateral.VToken, BlockTag.Pending).ConfigureAwait(false)).Holdings);
            for (int index = 0; index < owed.Length; index++)
            {
                UInt256 units = UInt256.Min(owed[index], (UInt256)((BigInteger)quotes[index].AssetsThatBuySeizedShares * (BigInteger)sharesLeft / (BigInteger)held.Shares));
                if (!units.IsZero)
                {
                    orders.Add(new(collateral.VToken, Markets[index].VToken, units));
                    owed[index] -= units;
                    sharesLeft -= UInt256.Min(sharesLeft, (await Comptroller.LiquidateCalculateSeizeTokens(Markets[index].VToken, collateral.VToken, units).CallAsync().ConfigureAwait(false)).TokensToSeize);
                }
            }
        }

        await procedure.SendAsync(liquidator, Comptroller.LiquidateAccount(borrower, orders)).ConfigureAwait(false);
    }

    private async Task ApproveDebtsAsync(Procedure procedure, Address payer, Address borrower)
    {
        foreach (VenusIsolatedMarket market in Markets)
        {
            if (!(await market.VToken.BorrowBalanceStored(borrower).CallAsync().ConfigureAwait(false)).IsZero)
            {
                await ApproveAsync(procedure, payer, market.VToken, market.All).ConfigureAwait(false);
            }
        }
    }

    /// <summary>A liquidation is judged on stored debts, and a shortfall may come from interest that is not yet booked.</summary>
    private async Task AccrueAsync(Procedure procedure, Address sender, IEnumerable<Address> markets)
    {
        foreach (Address market in markets)
        {
            await procedure.SendAsync(sender, new VToken(Chain, market).AccrueInterest()).ConfigureAwait(false);
        }
    }
}
