namespace LendEmu.Protocols;

/// <summary>What <see cref="Venus.DeployAsync"/> sets up. Ratios are fractions: 0.5 is 50%.</summary>
public sealed record VenusOptions
{
    /// <summary>The markets. <c>BNB</c> or <c>ETH</c> is the chain's own coin. Default: WETH, USDC, WBTC and BNB.</summary>
    public IReadOnlyList<VenusMarketOptions> Markets { get; init; } =
        [.. AssetOptions.Defaults.Select(asset => new VenusMarketOptions(asset)), new("BNB") { Price = 600, CollateralFactor = 0.75m, Borrowable = true }];

    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The blocks in the rate models' year. Default: as many as the chain mines.</summary>
    public ulong? BlocksPerYear { get; init; }

    /// <summary>The part of a debt that one liquidation may repay. Default: 50%.</summary>
    public decimal CloseFactor { get; init; } = 0.5m;

    /// <summary>Every market's bonus for liquidators, written as 0.1 or as 1.1. Default: 10%.</summary>
    public decimal LiquidationIncentive { get; init; } = 1.1m;

    /// <summary>The part of that bonus that the Liquidator contract keeps for the protocol. Default: 50%.</summary>
    public decimal TreasuryShare { get; init; } = 0.5m;

    /// <summary>Whether anyone may liquidate at a market directly. Default: false, only the Liquidator contract may, as on mainnet.</summary>
    public bool DirectLiquidation { get; init; }

    /// <summary>XVS per block for each side of each market. Default: 0.001.</summary>
    public decimal RewardSpeed { get; init; } = 0.001m;

    /// <summary>The age at which a price is refused. Default: 100 years.</summary>
    public TimeSpan MaxPriceAge { get; init; } = VenusFoundation.DefaultMaxPriceAge;

    /// <summary>The governor, the XVS vault, the stewards and other chains. Null puts a plain timelock in their place.</summary>
    public VenusDaoOptions? Dao { get; init; } = new();

    /// <summary>VAI, Prime and the sharing of income. Default: none, and income stays in one contract.</summary>
    public VenusEconomyOptions? Economy { get; init; }

    /// <summary>Whether the deployer stays admin and owner. Default: false, a timelock of two days is. The deployer keeps its access control permissions either way.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>A market of the core pool, with a jump rate model. Rates are per year, and the reserve factor defaults to 10%.</summary>
public sealed record VenusMarketOptions : AssetOptions
{
    /// <summary>A market for a symbol.</summary>
    public VenusMarketOptions(string symbol)
        : base(symbol)
    {
    }

    internal VenusMarketOptions(AssetOptions asset)
        : base(asset)
    {
    }

    /// <summary>The rate when nothing is borrowed. Default: 0.</summary>
    public decimal BaseRate { get; init; }

    /// <summary>The slope up to the kink. Default: 10%.</summary>
    public decimal Slope { get; init; } = 0.1m;

    /// <summary>The utilisation at which the slope changes. Default: 80%.</summary>
    public decimal Kink { get; init; } = 0.8m;

    /// <summary>The slope past the kink. Default: 250%.</summary>
    public decimal JumpSlope { get; init; } = 2.5m;

    /// <summary>The most whole tokens that may be supplied. Default: no limit.</summary>
    public decimal? SupplyCap { get; init; }

    /// <summary>The most whole tokens that may be borrowed. Default: no limit.</summary>
    public decimal? BorrowCap { get; init; }

    /// <summary>The fee on flash loans, which every borrowable token gives. The protocol gets 30% of it. Default: 0.09%.</summary>
    public decimal FlashLoanFee { get; init; } = 0.0009m;

    internal bool IsNative => Symbol.ToUpperInvariant() is "BNB" or "ETH";
}
