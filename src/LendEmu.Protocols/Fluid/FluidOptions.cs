namespace LendEmu.Protocols;

/// <summary>
/// What <see cref="Fluid.DeployAsync"/> sets up: an fToken for each asset, and a vault for each borrowable asset and each other asset with a collateral factor.
/// Ratios are fractions: 0.05 is 5%.
/// </summary>
public sealed record FluidOptions
{
    private static readonly IReadOnlyList<AssetOptions> DefaultAssets =
    [
        new("ETH") { Price = 3_000, CollateralFactor = 0.8m, LiquidationThreshold = 0.85m, Borrowable = true },
        new("wstETH") { Price = 3_600, CollateralFactor = 0.75m, LiquidationThreshold = 0.8m },
        new("USDC") { Decimals = 6, Borrowable = true },
        new("USDT") { Decimals = 6, Borrowable = true },
    ];

    private readonly IReadOnlyList<FluidPoolOptions>? _pools;
    private readonly IReadOnlyList<FluidSmartVaultOptions>? _smartVaults;
    private readonly IReadOnlyDictionary<string, decimal>? _stakingAprs;

    /// <summary>The assets, of 6 to 18 decimals. A reserve factor is the Liquidity layer's fee, 10% by default. Default: ETH, wstETH, USDC and USDT.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } = DefaultAssets;

    /// <summary>The pools, each with a smart lending. Default: USDC-USDT with the default assets, and none with others.</summary>
    public IReadOnlyList<FluidPoolOptions> Pools { get => _pools ?? (HasDefaultAssets ? [new("USDC", "USDT")] : []); init => _pools = value; }

    /// <summary>The vaults with a pool on either side. Default: one of each type with the default assets and pools, and none with others.</summary>
    public IReadOnlyList<FluidSmartVaultOptions> SmartVaults
    {
        get => _smartVaults ?? (HasDefaultAssets && _pools is null ? [new("USDC-USDT", "USDC"), new("ETH", "USDC-USDT"), new("USDC-USDT", "USDC-USDT")] : []);
        init => _smartVaults = value;
    }

    /// <summary>What assets earn by themselves in a year, by symbol. Only the rates API shows it. Default: 3% for the default assets' wstETH.</summary>
    public IReadOnlyDictionary<string, decimal> StakingAprs
    {
        get => _stakingAprs ?? (HasDefaultAssets ? new Dictionary<string, decimal> { ["wstETH"] = 0.03m } : []);
        init => _stakingAprs = value;
    }

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>Every asset's borrow rate. Default: 4% when idle, 10% at 80% utilisation, and 150% when all is lent.</summary>
    public FluidRateCurve RateCurve { get; init; } = new(0.04m, 0.8m, 0.1m, 1.5m);

    /// <summary>A liquidator's bonus, written as 0.02 or as 1.02; at most 10.23%. Default: 2%.</summary>
    public decimal LiquidationIncentive { get; init; } = 0.02m;

    /// <summary>The ratio above which a position is absorbed whole. Default: 90%, or for a threshold over 80%, halfway from there to what the bonus allows.</summary>
    public decimal? LiquidationMaxLimit { get; init; }

    /// <summary>The part of a vault's collateral, above its withdrawal floor, that only liquidations may take. Default: 5%.</summary>
    public decimal WithdrawalGap { get; init; } = 0.05m;

    /// <summary>The fee on new debt. Default: none.</summary>
    public decimal BorrowFee { get; init; }

    /// <summary>The expanding limits of every user of the Liquidity layer. Default: out of reach.</summary>
    public FluidLimits? Limits { get; init; }

    /// <summary>
    /// The debt of a position that the dead address holds in each vault, with enough lent for it. Default: $10.
    /// Debts are rounded up a little past the vault's own, so without one the last borrower cannot pay all back.
    /// Unless it is 0, smart lendings get a small holder too, for the same reason.
    /// </summary>
    public decimal SeedDollars { get; init; } = 10;

    /// <summary>Whether the deployer stays owner of everything. Default: false, a timelock of two days is.</summary>
    public bool DeployerStaysAdmin { get; init; }

    private bool HasDefaultAssets => ReferenceEquals(Assets, DefaultAssets);
}

/// <summary>A yearly borrow rate in two straight lines over utilisation.</summary>
/// <param name="BaseRate">The rate when nothing is borrowed.</param>
/// <param name="Kink">The utilisation where the lines meet.</param>
/// <param name="KinkRate">The rate there.</param>
/// <param name="MaxRate">The rate when all is borrowed.</param>
public sealed record FluidRateCurve(decimal BaseRate, decimal Kink, decimal KinkRate, decimal MaxRate);

/// <summary>How fast a user of the Liquidity layer may withdraw and borrow. Dollars are at the deployment's prices.</summary>
/// <param name="BaseDollars">The supply or debt under which there is no limit.</param>
/// <param name="MaxDebtDollars">The debt that is never exceeded.</param>
/// <param name="Expansion">The part of a supply that can leave at once, or by which a debt can grow.</param>
/// <param name="ExpansionTime">The time in which that room comes back.</param>
public sealed record FluidLimits(decimal BaseDollars, decimal MaxDebtDollars, decimal Expansion, TimeSpan ExpansionTime);

/// <summary>A pool of two assets, centred on their prices. It is named by their symbols in alphabetical order, as <c>USDC-USDT</c>.</summary>
/// <param name="First">One asset's symbol.</param>
/// <param name="Second">The other's.</param>
public sealed record FluidPoolOptions(string First, string Second)
{
    /// <summary>The fee on trades. Default: 0.1%.</summary>
    public decimal Fee { get; init; } = 0.001m;

    /// <summary>The protocol's part of the fee, in whole percent. Default: 10%.</summary>
    public decimal RevenueCut { get; init; } = 0.1m;

    /// <summary>The range's width on each side of the centre. Default: 10%.</summary>
    public decimal Range { get; init; } = 0.1m;

    /// <summary>The seed of each token on the collateral side, which 0 leaves off. Default: $1,000,000.</summary>
    public decimal CollateralDollars { get; init; } = 1_000_000;

    /// <summary>The seed of each token on the debt side, which 0 leaves off. Default: $500,000.</summary>
    public decimal DebtDollars { get; init; } = 500_000;

    /// <summary>The smart lending's yearly reward, or under 0 its fee. Default: none.</summary>
    public decimal FeeOrReward { get; init; }
}

/// <summary>A vault with a pool's shares on one side or both.</summary>
/// <param name="Collateral">An asset's symbol, or a pool's name.</param>
/// <param name="Debt">The same.</param>
public sealed record FluidSmartVaultOptions(string Collateral, string Debt)
{
    /// <summary>The part of the collateral's value that can be borrowed. Default: 80%.</summary>
    public decimal CollateralFactor { get; init; } = 0.8m;

    /// <summary>Where liquidation begins. Default: the legal value nearest to <see cref="CollateralFactor"/>.</summary>
    public decimal? LiquidationThreshold { get; init; }
}
