using System.Collections.ObjectModel;

namespace LendEmu.Protocols;

/// <summary>What <see cref="InitCapital.DeployAsync"/> sets up. Ratios are fractions.</summary>
public sealed record InitCapitalOptions
{
    /// <summary>The assets, each with a pool. Mode 1 has them all, with their collateral factors and a borrow factor of 1. Default: WETH, USDC and WBTC.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } = AssetOptions.Defaults;

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>Further modes, or changes to mode 1. Default: none.</summary>
    public IReadOnlyList<InitCapitalMode> Modes { get; init; } = [];

    /// <summary>Swap pools whose wrapped shares are collateral in mode 1. Default: none.</summary>
    public IReadOnlyList<InitCapitalLp> LpCollaterals { get; init; } = [];

    /// <summary>The most health that a liquidation may leave. Default: 1.2.</summary>
    public decimal MaxHealthAfterLiquidation { get; init; } = 1.2m;

    /// <summary>The least that a liquidator's bonus is. Above that it is half of how far the borrow credit is over the collateral credit. Default: 2%.</summary>
    public decimal MinLiquidationIncentive { get; init; } = 0.02m;

    /// <summary>The most that the bonus is. Default: 15%.</summary>
    public decimal MaxLiquidationIncentive { get; init; } = 0.15m;

    /// <summary>How old a price may be. Default: 1 day.</summary>
    public TimeSpan MaxPriceAge { get; init; } = TimeSpan.FromDays(1);

    /// <summary>Whether the deployer stays governor, guardian and treasury. Default: false, a timelock of two days is all three.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>A set of assets that a position may hold and owe, by symbol.</summary>
/// <param name="Id">Its number, from 1.</param>
public sealed record InitCapitalMode(ushort Id)
{
    /// <summary>What it takes as collateral, and at what part of its value.</summary>
    public IReadOnlyDictionary<string, decimal> CollateralFactors { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;

    /// <summary>What it borrows, and how many times its value that counts: 1 or more.</summary>
    public IReadOnlyDictionary<string, decimal> BorrowFactors { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;

    /// <summary>The whole tokens that all its positions may owe. Default: no limit.</summary>
    public IReadOnlyDictionary<string, decimal> DebtCeilings { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;
}

/// <summary>A swap pool of two assets, by symbol, with the collateral factor of its shares.</summary>
public sealed record InitCapitalLp(string First, string Second, decimal CollateralFactor);
