namespace LendEmu.Protocols;

/// <summary>A setting that governance can change, under one name on every protocol that has it.</summary>
public sealed class Parameter
{
    private Parameter(string name, bool isPerAsset, bool isRatio) => (Name, IsPerAsset, IsRatio) = (name, isPerAsset, isRatio);

    /// <summary>The part of an asset's value that can be borrowed against.</summary>
    public static Parameter CollateralFactor { get; } = new("collateralFactor", isPerAsset: true, isRatio: true);

    /// <summary>The part of an asset's value at which a loan can be liquidated.</summary>
    public static Parameter LiquidationThreshold { get; } = new("liquidationThreshold", isPerAsset: true, isRatio: true);

    /// <summary>The part of an asset's interest that the protocol keeps.</summary>
    public static Parameter ReserveFactor { get; } = new("reserveFactor", isPerAsset: true, isRatio: true);

    /// <summary>The limit on an asset's total debt, in whole tokens.</summary>
    public static Parameter BorrowCap { get; } = new("borrowCap", isPerAsset: true, isRatio: false);

    /// <summary>The limit on an asset's total supply, in whole tokens.</summary>
    public static Parameter SupplyCap { get; } = new("supplyCap", isPerAsset: true, isRatio: false);

    /// <summary>The part of a debt that one liquidation may repay.</summary>
    public static Parameter CloseFactor { get; } = new("closeFactor", isPerAsset: false, isRatio: true);

    /// <summary>A liquidator's bonus. Both 0.08 and 1.08 mean 8%, since protocols write it either way.</summary>
    public static Parameter LiquidationIncentive { get; } = new("liquidationIncentive", isPerAsset: false, isRatio: true);

    /// <summary>Every parameter.</summary>
    public static IReadOnlyList<Parameter> All { get; } =
        [CollateralFactor, LiquidationThreshold, ReserveFactor, BorrowCap, SupplyCap, CloseFactor, LiquidationIncentive];

    /// <summary>The name, as a scenario writes it.</summary>
    public string Name { get; }

    /// <summary>Whether each asset has its own value.</summary>
    public bool IsPerAsset { get; }

    /// <summary>Whether the value is a fraction (0.6 is 60%). Otherwise it counts whole tokens.</summary>
    public bool IsRatio { get; }

    /// <summary>Describes a change of a protocol-wide parameter.</summary>
    /// <exception cref="InputException">The parameter needs an asset.</exception>
    public ParameterChange To(decimal value) =>
        IsPerAsset ? throw new InputException($"{Name} is set per asset: name one.") : new(this, null, value);

    /// <summary>Describes a change for one asset.</summary>
    /// <exception cref="InputException">The parameter is protocol-wide.</exception>
    public ParameterChange To(Asset asset, decimal value)
    {
        ArgumentNullException.ThrowIfNull(asset);
        return IsPerAsset ? new(this, asset, value) : throw new InputException($"{Name} holds for all assets: name none.");
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Reads a <see cref="LiquidationIncentive"/> as collateral per dollar repaid.</summary>
    internal static decimal IncentiveAsMultiplier(decimal value) => value is >= 0 and < 1 ? 1 + value : value;
}
