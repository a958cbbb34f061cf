namespace LendEmu.Protocols;

/// <summary>What <see cref="ParaSpace.DeployAsync"/> sets up. Ratios are fractions.</summary>
public sealed record ParaSpaceOptions
{
    /// <summary>
    /// The tokens and collections; a <see cref="ParaSpaceAssetOptions"/> can say more. WETH is added if it is missing. APE brings staking, with cAPE and any of
    /// BAYC, MAYC and BAKC that are missing. Default: WETH, DAI, USDC, APE and those collections, with the original's settings.
    /// </summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } = ParaSpaceAssetOptions.Shipped;

    /// <summary>The whole tokens of each fungible asset but cAPE that each of the chain's accounts gets. Default: 1,000,000.</summary>
    public decimal StartingBalance { get; init; } = 1_000_000;

    /// <summary>The NFT health factor from which auctions can be ended. Default: 1.5.</summary>
    public decimal AuctionRecoveryHealth { get; init; } = 1.5m;

    /// <summary>The APE that each staking pool pays in an hour, for three years. Default: 3,600.</summary>
    public decimal ApeRewardsPerHour { get; init; } = 3_600;

    /// <summary>The part of compounded rewards that the caller gets. Default: 0.3%.</summary>
    public decimal CompoundFee { get; init; } = 0.003m;

    /// <summary>Whether the deployer stays the admin. Default: false, a timelock of two days is.</summary>
    public bool DeployerStaysAdmin { get; init; }
}

/// <summary>An asset with the settings that only ParaSpace has. A bonus, reserve factor or curve that is not set is the original's for the symbol, or else WETH's or BAYC's.</summary>
public sealed record ParaSpaceAssetOptions : AssetOptions
{
    /// <summary>Describes an asset.</summary>
    public ParaSpaceAssetOptions(string symbol)
        : base(symbol)
    {
    }

    private ParaSpaceAssetOptions(AssetOptions neutral)
        : base(neutral)
    {
    }

    /// <summary>A liquidator's bonus, written as 0.05 or as 1.05. The default is cut to what the threshold leaves room for.</summary>
    public decimal? LiquidationIncentive { get; init; }

    /// <summary>The treasury's part of the bonus. Default: 0.</summary>
    public decimal ProtocolFee { get; init; }

    /// <summary>A token's rate curve.</summary>
    public ParaSpaceRates? Rates { get; init; }

    /// <summary>A collection's auction curve.</summary>
    public ParaSpaceAuction? Auction { get; init; }

    /// <summary>Whether a collection is sold by auction, and not at once with the bonus as a discount. Default: true.</summary>
    public bool Auctioned { get; init; } = true;

    internal static IReadOnlyList<ParaSpaceAssetOptions> Shipped { get; } =
    [
        new("WETH") { Price = 3_000, CollateralFactor = 0.825m, LiquidationThreshold = 0.86m, LiquidationIncentive = 0.045m, Borrowable = true, Rates = new(0.7m, 0.025m, 0.08m, 0.9m) },
        new("DAI") { CollateralFactor = 0.77m, LiquidationThreshold = 0.9m, LiquidationIncentive = 0.04m, Borrowable = true, Rates = new(0.8m, 0, 0.04m, 0.75m) },
        new("USDC") { Decimals = 6, CollateralFactor = 0.87m, LiquidationThreshold = 0.89m, LiquidationIncentive = 0.045m, Borrowable = true, Rates = new(0.9m, 0, 0.04m, 0.6m) },
        new("APE") { Price = 4, CollateralFactor = 0.2m, LiquidationThreshold = 0.7m, LiquidationIncentive = 0.05m, ReserveFactor = 0.025m, Borrowable = true, Rates = new(0.9m, 0.7m, 0.45m, 0.55m) },
        new("BAYC") { Floor = 50, CollateralFactor = 0.4m, LiquidationThreshold = 0.8m, LiquidationIncentive = 0.05m, Auction = new() },
        new("MAYC") { Floor = 20, CollateralFactor = 0.325m, LiquidationThreshold = 0.7m, LiquidationIncentive = 0.05m, Auction = new() { Max = 2, LinearStep = 0.01830333903m, ExponentialStep = 0.02337453645m } },
        new("BAKC") { Floor = 10, CollateralFactor = 0.4m, LiquidationThreshold = 0.8m, LiquidationIncentive = 0.05m, Auction = new() },
    ];

    internal static ParaSpaceAssetOptions Of(AssetOptions asset) => asset as ParaSpaceAssetOptions ?? new(asset);

    internal static ParaSpaceAssetOptions? ShippedAs(string symbol) => Shipped.FirstOrDefault(asset => asset.Is(symbol));

    internal bool Is(string symbol) => Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase);

    internal ParaSpaceAssetOptions Completed()
    {
        ParaSpaceAssetOptions model = Shipped.FirstOrDefault(asset => Is(asset.Symbol) && (asset.Floor is null) == (Floor is null)) ?? ShippedAs(Floor is null ? "WETH" : "BAYC")!;
        decimal threshold = LiquidationThreshold ?? CollateralFactor;
        return this with
        {
            LiquidationThreshold = threshold,
            LiquidationIncentive = LiquidationIncentive ?? Math.Clamp(Math.Round(1 / Math.Max(threshold, 0.5m), 4, MidpointRounding.ToZero) - 1, 0, model.LiquidationIncentive!.Value),
            ReserveFactor = ReserveFactor ?? model.ReserveFactor ?? 0.1m,
            Rates = Rates ?? model.Rates,
            Auction = Auction ?? model.Auction,
        };
    }
}

/// <summary>A yearly borrow rate with a kink.</summary>
/// <param name="Kink">The utilization at the kink.</param>
/// <param name="BaseRate">The rate when nothing is lent.</param>
/// <param name="Slope1">What it gains up to the kink.</param>
/// <param name="Slope2">What it gains from there until all is lent.</param>
public sealed record ParaSpaceRates(decimal Kink, decimal BaseRate, decimal Slope1, decimal Slope2);

/// <summary>An auction's price, in multiples of the floor. The defaults are BAYC's.</summary>
public sealed record ParaSpaceAuction
{
    /// <summary>Where it starts.</summary>
    public decimal Max { get; init; } = 2.5m;

    /// <summary>Where its fall turns from exponential to linear.</summary>
    public decimal Knee { get; init; } = 1.2m;

    /// <summary>Where it ends.</summary>
    public decimal Min { get; init; } = 0.8m;

    /// <summary>The linear fall in a tick.</summary>
    public decimal LinearStep { get; init; } = 0.01102276665m;

    /// <summary>The exponential fall in a tick.</summary>
    public decimal ExponentialStep { get; init; } = 0.02022592736m;

    /// <summary>The length of a tick.</summary>
    public TimeSpan Tick { get; init; } = TimeSpan.FromMinutes(15);
}
