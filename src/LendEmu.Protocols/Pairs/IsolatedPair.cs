namespace LendEmu.Protocols;

/// <summary>A market of one asset that is lent and one that backs its loans.</summary>
/// <param name="Name">Its name among the contracts, such as <c>fFRAX-WETH</c>.</param>
/// <param name="Address">Where it is.</param>
/// <param name="Asset">What it lends.</param>
/// <param name="Collateral">What backs its loans.</param>
internal sealed record IsolatedPair(string Name, Address Address, Asset Asset, Asset Collateral)
{
    /// <summary>A pair for each borrowable asset and each other asset with a collateral factor.</summary>
    /// <exception cref="UnsupportedActionException">That makes none, or too many.</exception>
    public static (AssetOptions Lent, AssetOptions Pledged)[] Among(IReadOnlyList<AssetOptions> assets, string protocol)
    {
        const int MaxPairs = 100;
        AssetOptions.CheckSymbols(assets);
        (AssetOptions, AssetOptions)[] pairs = [.. from lent in assets from pledged in assets where lent.Borrowable && pledged.CollateralFactor > 0 && lent != pledged select (lent, pledged)];
        return pairs.Length is > 0 and <= MaxPairs
            ? pairs
            : throw new UnsupportedActionException(protocol, $"It needs 1 to {MaxPairs} pairs of a borrowable asset and another with a collateral factor, and these assets make {pairs.Length}.");
    }
}

/// <summary>An account in one pair, with interest up to now. Health has 18 decimals, and is the largest number without debt.</summary>
internal sealed record PairHolding(IsolatedPair Pair, UInt256 Supplied, UInt256 Debt, UInt256 Collateral, UInt256 HealthWad, bool IsLiquidatable);

/// <summary>What a pair can pay out, and its yearly rates.</summary>
internal sealed record PairState(UInt256 Cash, decimal BorrowRate, decimal SupplyRate);
