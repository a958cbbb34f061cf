namespace LendEmu.Protocols;

/// <summary>How to deploy an isolated pool. Ratios are fractions: 0.5 is 50%.</summary>
public sealed record VenusIsolatedOptions
{
    /// <summary>The markets. The default is WETH, USDC and WBTC. A WETH or WBNB of 18 decimals wraps the chain's coin, and gets the gateway.</summary>
    public IReadOnlyList<VenusIsolatedMarketOptions> Markets { get; init; } = [.. AssetOptions.Defaults.Select(asset => new VenusIsolatedMarketOptions(asset))];

    /// <summary>The whole tokens of each asset that each of the chain's accounts gets. The default is 1,000,000.</summary>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>Whether interest and rewards count seconds. The default is blocks.</summary>
    public bool TimeBased { get; init; }

    /// <summary>The blocks in a year, where blocks are counted. The default follows from the chain's block time.</summary>
    public ulong? BlocksPerYear { get; init; }

    /// <summary>The part of a debt that one liquidation may repay. The default is 0.5.</summary>
    public decimal CloseFactor { get; init; } = 0.5m;

    /// <summary>The collateral seized for each dollar repaid. The default is 1.1.</summary>
    public decimal LiquidationIncentive { get; init; } = 1.1m;

    /// <summary>The dollars of collateral at or below which an account is liquidated whole or healed. The default is 100.</summary>
    public decimal MinLiquidatableCollateral { get; init; } = 100;

    /// <summary>The whole reward tokens per block or second, for each side of each market. The default is 0.001.</summary>
    public decimal RewardSpeed { get; init; } = 0.001m;

    /// <summary>How old a feed's answer may be. The default is a hundred years.</summary>
    public TimeSpan MaxPriceAge { get; init; } = VenusFoundation.DefaultMaxPriceAge;

    /// <summary>The governor, the XVS vault, the stewards and other chains. Null puts a plain timelock in their place.</summary>
    public VenusDaoOptions? Dao { get; init; } = new();

    /// <summary>Prime, the sharing of income and the auctions of bad debt. By default there are none, and income stays in one contract.</summary>
    public VenusEconomyOptions? Economy { get; init; }

    /// <summary>Whether the deployer keeps what the timelock would own. The default is false.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>One market of an isolated pool.</summary>
/// <remarks>A market that is not borrowable has a borrow cap of 0. The default reserve factor is 0.1.</remarks>
public sealed record VenusIsolatedMarketOptions : AssetOptions
{
    /// <summary>Describes a market with the defaults.</summary>
    /// <param name="symbol">The asset's symbol. The market's own is that with a <c>v</c> in front.</param>
    public VenusIsolatedMarketOptions(string symbol)
        : base(symbol)
    {
    }

    internal VenusIsolatedMarketOptions(AssetOptions asset)
        : base(asset)
    {
    }

    /// <summary>The yearly borrow rate when nothing is borrowed. The default is 0.</summary>
    public decimal BaseRate { get; init; }

    /// <summary>The yearly rate's slope over utilisation. The default is 0.1.</summary>
    public decimal Slope { get; init; } = 0.1m;

    /// <summary>The utilisation at which the slope changes. The default is 0.8.</summary>
    public decimal Kink { get; init; } = 0.8m;

    /// <summary>The slope past the kink. The default is 2.5.</summary>
    public decimal JumpSlope { get; init; } = 2.5m;

    /// <summary>The most whole tokens that may be supplied. The default is no limit.</summary>
    public decimal? SupplyCap { get; init; }

    /// <summary>The most whole tokens that may be owed. The default is no limit.</summary>
    public decimal? BorrowCap { get; init; }
}
