namespace LendEmu.Protocols;

/// <summary>What <see cref="Maven.DeployAsync"/> sets up.</summary>
public sealed record MavenOptions
{
    /// <summary>
    /// The assets. Maven has one collateral ratio and one liquidation ratio, which follow from the lowest collateral factor and threshold here.
    /// Default: USDT, ETH and MVN, at 200% and 150%.
    /// </summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } =
    [
        new("USDT") { Decimals = 6, CollateralFactor = 0.5m, LiquidationThreshold = 2 / 3m, Borrowable = true },
        new("ETH") { Price = 3_000, CollateralFactor = 0.5m, LiquidationThreshold = 2 / 3m, Borrowable = true },
        new("MVN") { Decimals = 9, Price = 2, CollateralFactor = 0.5m, LiquidationThreshold = 2 / 3m },
    ];

    /// <summary>The symbols of those that are collateral only while staked, each with a doorman. Default: MVN, if it is an asset.</summary>
    public IReadOnlyList<string> StakedAssets { get; init; } = ["MVN"];

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The grace after a mark, in whole minutes. Default: 2 hours.</summary>
    public TimeSpan LiquidationDelay { get; init; } = TimeSpan.FromHours(2);

    /// <summary>The time from a mark until it lapses, in whole minutes. Default: 1 day.</summary>
    public TimeSpan LiquidationMaxDuration { get; init; } = TimeSpan.FromDays(1);

    /// <summary>Whether the deployer stays the admin. Default: false, a timelock of two days is. The deployer can break the glass either way.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>The fields that the lending controller's <c>updateConfig</c> sets.</summary>
public enum MavenConfigAction
{
    /// <summary>What a loan needs to grow, per mille.</summary>
    CollateralRatio,

    /// <summary>Below this a vault is liquidatable, per mille.</summary>
    LiquidationRatio,

    /// <summary>The liquidator's bonus, in basis points.</summary>
    LiquidationFeePercent,

    /// <summary>The treasury's cut of a liquidation, in basis points.</summary>
    AdminLiquidationFee,

    /// <summary>The fee on each loan, in basis points.</summary>
    MinimumLoanFeePercent,

    /// <summary>The treasury's part of that fee, in basis points.</summary>
    MinLoanFeeTreasuryShare,

    /// <summary>The treasury's part of interest, in basis points.</summary>
    InterestTreasuryShare,

    /// <summary>The seconds that a price holds.</summary>
    LastCompletedDataMaxDelay,

    /// <summary>The most of a debt that one liquidation repays, in basis points.</summary>
    MaxVaultLiqPercent,

    /// <summary>The grace after a mark, in minutes.</summary>
    LiquidationDelayInMins,

    /// <summary>The minutes from a mark until it lapses.</summary>
    LiquidationMaxDuration,
}
