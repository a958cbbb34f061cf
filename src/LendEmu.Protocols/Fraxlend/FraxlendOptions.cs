using LendEmu.Contracts;

namespace LendEmu.Protocols;

/// <summary>What <see cref="Fraxlend.DeployAsync"/> sets up: a pair for each borrowable asset and each other asset with a collateral factor.</summary>
public sealed record FraxlendOptions
{
    /// <summary>The assets. A collateral factor is its pairs' maximum loan-to-value, and a reserve factor their protocol fee. Default: FRAX, lent against WETH and WBTC.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } =
    [
        new("FRAX") { Borrowable = true, ReserveFactor = 0.1m },
        new("WETH") { Price = 3_000, CollateralFactor = 0.75m },
        new("WBTC") { Decimals = 8, Price = 60_000, CollateralFactor = 0.7m },
    ];

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>A liquidator's bonus, written as 0.1 or as 1.1. Default: 10%.</summary>
    public decimal LiquidationIncentive { get; init; } = 0.1m;

    /// <summary>The linear rate calculator's curve. Default: none, so pairs use the variable calculator.</summary>
    public FraxlendLinearRate? LinearRate { get; init; }

    /// <summary>The time from deployment to maturity. Default: none.</summary>
    public TimeSpan? Maturity { get; init; }

    /// <summary>The yearly rate after maturity. Default: 100%.</summary>
    public decimal PenaltyRate { get; init; } = 1;

    /// <summary>The only accounts that may borrow. Default: all may.</summary>
    public IReadOnlyList<Address> ApprovedBorrowers { get; init; } = [];

    /// <summary>The only accounts that may lend and liquidate. Default: all may.</summary>
    public IReadOnlyList<Address> ApprovedLenders { get; init; } = [];

    /// <summary>Whether pairs are the version that went on chain, whose liquidation writes off bad debt. Default: false, the documented one.</summary>
    public bool WritesOffBadDebt { get; init; }

    /// <summary>The dollars on each side of each pair's swap pool. Default: 100 million.</summary>
    public decimal SwapPoolDollars { get; init; } = 100_000_000;

    /// <summary>Whether the deployer stays owner and time lock of the pairs. Default: false, a timelock of two days is both.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>A rate in two straight lines over utilisation. Rates are fractions per year: 0.1 is 10%.</summary>
/// <param name="MinRate">The rate when nothing is borrowed.</param>
/// <param name="VertexRate">The rate where the lines meet.</param>
/// <param name="MaxRate">The rate when all is borrowed.</param>
/// <param name="VertexUtilization">The utilisation where the lines meet.</param>
public sealed record FraxlendLinearRate(decimal MinRate, decimal VertexRate, decimal MaxRate, decimal VertexUtilization)
{
    internal Bytes InitData => AbiValues.Encode(
        ("uint256", Year.PerSecond(MinRate)), ("uint256", Year.PerSecond(VertexRate)), ("uint256", Year.PerSecond(MaxRate)),
        ("uint256", FixedPoint.Scale(VertexUtilization, Fraxlend.RatioDecimals, "The vertex's utilisation")));
}
