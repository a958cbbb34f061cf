namespace LendEmu.Protocols;

/// <summary>What <see cref="Anchor.DeployAsync"/> sets up. Ratios are fractions, rates are yearly, and amounts are whole coins.</summary>
public sealed record AnchorOptions
{
    /// <summary>The stablecoin, which is the first borrowable asset at $1 or else the first borrowable one, and the collaterals. Default: UST, bLUNA and bETH.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } =
    [
        new("UST") { Decimals = 6, Borrowable = true },
        new("bLUNA") { Decimals = 6, Price = 80, CollateralFactor = 0.8m },
        new("bETH") { Decimals = 6, Price = 3_000, CollateralFactor = 0.75m },
    ];

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The borrow rate when nothing is lent. Default: 2%.</summary>
    public decimal BaseRate { get; init; } = 0.02m;

    /// <summary>What is added to that when all is lent. Default: 42%.</summary>
    public decimal InterestMultiplier { get; init; } = 0.42m;

    /// <summary>The deposit rate that the yield reserve tops up to. Default: 19.5%.</summary>
    public decimal ThresholdDepositRate { get; init; } = 0.195m;

    /// <summary>The deposit rate above which interest goes to the reserves. Default: 20.5%.</summary>
    public decimal TargetDepositRate { get; init; } = 0.205m;

    /// <summary>What collateral earns by staking, on its first price. Default: 6%.</summary>
    public decimal StakingYield { get; init; } = 0.06m;

    /// <summary>The least time between epochs. Default: 3 hours.</summary>
    public TimeSpan EpochPeriod { get; init; } = TimeSpan.FromHours(3);

    /// <summary>What the yield reserve starts with. Default: nothing.</summary>
    public decimal YieldReserve { get; init; }

    /// <summary>The most of the yield reserve that one epoch pays out. Default: 10%.</summary>
    public decimal BufferDistributionFactor { get; init; } = 0.1m;

    /// <summary>The part of the yield reserve's growth that buys ANC. Default: 10%.</summary>
    public decimal AncPurchaseFactor { get; init; } = 0.1m;

    /// <summary>The tax on each payment out of a contract. Default: none.</summary>
    public decimal TaxRate { get; init; }

    /// <summary>The most that one payment is taxed. Default: 1.</summary>
    public decimal TaxCap { get; init; } = 1;

    /// <summary>The total of a collateral's bids from which a new one waits ten minutes. Default: 1,000,000.</summary>
    public decimal BidThreshold { get; init; } = 1_000_000;

    /// <summary>Whether the deployer stays the owner. Default: false, a timelock of two days is. The deployer feeds prices either way.</summary>
    public bool DeployerStaysAdmin { get; init; }
}
