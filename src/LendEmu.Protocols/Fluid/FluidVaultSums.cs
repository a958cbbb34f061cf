using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>A vault's totals beside its positions, raw. The totals may be higher by what the rounding of liquidated positions leaves behind, and never lower.</summary>
internal sealed record FluidVaultSums(FluidVault Vault, FluidProbe.Books Books, IReadOnlyList<FluidProbe.Holding> Holdings)
{
    // Debt factors have 35 bits, and a position may have been through many.
    private const int FactorPrecision = 100_000_000;

    // A branch keeps 100 units of debt whatever leaves it, and each stop of a walk rounds by a unit or two.
    private const int StrayUnits = 200;

    public bool HasEveryPosition => (ulong)Holdings.Count == Books.Head.PositionCount;

    /// <summary>Liquidators pay dust too, so an emptied position counts as minus its dust.</summary>
    public BigInteger SpareDebt => (BigInteger)Books.Head.RawDebt + (BigInteger)Books.AbsorbedDust + Sum(raw => raw.Dust) - Sum(raw => raw.GrossDebt) - (BigInteger)Books.AbsorbedDebt;

    public BigInteger SpareCollateral => (BigInteger)Books.Head.RawCollateral - Sum(raw => raw.Collateral) - (BigInteger)Books.AbsorbedCollateral;

    /// <summary>Says what is wrong with the step from the earlier sums to these, or gives null.</summary>
    public string? Fault(FluidVaultSums before, bool liquidates)
    {
        // A liquidated position loses 0.01%, and all of it once 1% or less is left.
        FluidProbe.Standing[] cut = liquidates ? [.. Holdings.Select(held => held.Raw).Where(raw => raw.WasLiquidated)] : [];
        FluidProbe.Standing[] wiped = liquidates ? [.. before.Holdings.Where(held => Holdings.Any(now => now.NftId == held.NftId && now.Raw is { WasLiquidated: true, GrossDebt.IsZero: true })).Select(held => held.Raw)] : [];
        BigInteger debtCut = Sum(cut, raw => raw.GrossDebt / 9_999) + Sum(wiped, raw => UInt256.Min(raw.GrossDebt, raw.PlacedGrossDebt / 99));
        BigInteger collateralCut = Sum(cut, raw => raw.Collateral / 9_999) + Sum(wiped, raw => raw.Collateral);
        return Fault("debt", before.SpareDebt, SpareDebt, debtCut, before.DebtRounding() + DebtRounding())
            ?? Fault("collateral", before.SpareCollateral, SpareCollateral, collateralCut, before.CollateralRounding() + CollateralRounding());
    }

    private static string? Fault(string side, BigInteger before, BigInteger after, BigInteger cut, BigInteger rounding) =>
        after >= BigInteger.Min(before, 0) - rounding && after <= BigInteger.Max(before, 0) + cut + rounding
            ? null
            : $"the total {side} went from {before} to {after} raw units over the positions', where rounding explains {rounding} and liquidation's cut {cut}";

    private static BigInteger Sum(IEnumerable<FluidProbe.Standing> positions, Func<FluidProbe.Standing, UInt256> part) => positions.Aggregate(BigInteger.Zero, (sum, raw) => sum + (BigInteger)part(raw));

    private BigInteger Sum(Func<FluidProbe.Standing, UInt256> part) => Sum(Holdings.Select(held => held.Raw), part);

    /// <summary>A unit of collateral can be many of debt.</summary>
    private BigInteger DebtRounding() =>
        ((BigInteger)Books.Head.RawDebt / FactorPrecision) + StrayUnits + (2 * Sum(raw => raw.PlacedGrossDebt / UInt256.Max(raw.PlacedCollateral, 1)));

    private BigInteger CollateralRounding() =>
        ((BigInteger)Books.Head.RawCollateral / FactorPrecision) + (StrayUnits * (1 + Sum(raw => raw.GrossDebt.IsZero ? 0 : raw.Collateral / raw.GrossDebt)));
}
