namespace LendEmu.Protocols;

/// <summary>What <see cref="CoreLend.DeployAsync"/> sets up: a pool for each borrowable asset and each other asset with a collateral factor. Ratios are fractions.</summary>
public sealed record CoreLendOptions
{
    /// <summary>The assets. A pool takes its collateral's factor and threshold. Default: WETH, USDC and WBTC, each lent against the others.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } = AssetOptions.Defaults;

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The part of a debt that one liquidation may repay. Default: 0.5.</summary>
    public decimal CloseFactor { get; init; } = 0.5m;

    /// <summary>A liquidator's bonus, written as 0.05 or as 1.05. Default: 5%.</summary>
    public decimal LiquidationIncentive { get; init; } = 0.05m;

    /// <summary>The factory's bound on collateral factors. Default: 0.9.</summary>
    public decimal MaxCollateralFactor { get; init; } = 0.9m;

    /// <summary>The factory's bound on liquidation thresholds. Default: 0.95.</summary>
    public decimal MaxLiquidationThreshold { get; init; } = 0.95m;

    /// <summary>How long looser parameters wait. Default: 2 days.</summary>
    public TimeSpan LooseningDelay { get; init; } = TimeSpan.FromDays(2);

    /// <summary>How old a price may be. Default: 1 day.</summary>
    public TimeSpan MaxPriceAge { get; init; } = TimeSpan.FromDays(1);

    /// <summary>The blocks between a proposal and its vote, and the floor under that. Default: 1.</summary>
    public uint VotingDelayBlocks { get; init; } = 1;

    /// <summary>The blocks for which a vote is open, and the floor under that. Default: 50, which a node mines quickly.</summary>
    public uint VotingPeriodBlocks { get; init; } = 50;

    /// <summary>The timelock's delay, and the floor under that. Default: 2 days.</summary>
    public TimeSpan TimelockDelay { get; init; } = TimeSpan.FromDays(2);

    /// <summary>Whether the deployer stays owner of the factory and the router, and operator of the pools. Default: false, the timelock is.</summary>
    public bool DeployerStaysAdmin { get; init; }
}
