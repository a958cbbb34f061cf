namespace LendEmu.Protocols;

/// <summary>What the core pool and an isolated pool both take. Ratios are fractions: 0.5 is 50%.</summary>
public abstract record VenusPoolOptions
{
    /// <inheritdoc cref="CompoundOptions.StartingBalance"/>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The blocks in the rate models' year. Default: as many as the chain mines.</summary>
    public ulong? BlocksPerYear { get; init; }

    /// <summary>The part of a debt that one liquidation may repay. Default: 50%.</summary>
    public decimal CloseFactor { get; init; } = 0.5m;

    /// <summary>Every market's bonus for liquidators, written as 0.1 or as 1.1. Default: 10%.</summary>
    public decimal LiquidationIncentive { get; init; } = 1.1m;

    /// <summary>Whole reward tokens (XVS in the core pool) per block, or per second where seconds count, for each side of each market. Default: 0.001.</summary>
    public decimal RewardSpeed { get; init; } = 0.001m;

    /// <summary>The age at which a price is refused. Default: 100 years.</summary>
    public TimeSpan MaxPriceAge { get; init; } = VenusFoundation.DefaultMaxPriceAge;

    /// <summary>The governor, the XVS vault, the stewards and other chains. Null puts a plain timelock in their place.</summary>
    public VenusDaoOptions? Dao { get; init; } = new();

    /// <summary>Prime and the sharing of income, with VAI in the core pool and auctions in an isolated one. Default: none, and income stays in one contract.</summary>
    public VenusEconomyOptions? Economy { get; init; }

    /// <summary>Whether the deployer stays admin and owner. Default: false, a timelock is. The deployer keeps its access control permissions either way.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>What a market of either kind of pool takes: a jump rate model, whose rates are per year, and caps.</summary>
public abstract record VenusAssetOptions : AssetOptions
{
    private protected VenusAssetOptions(string symbol)
        : base(symbol)
    {
    }

    private protected VenusAssetOptions(AssetOptions asset)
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
}
