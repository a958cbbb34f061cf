namespace LendEmu.Protocols;

/// <summary>What <see cref="Venus.DeployAsync"/> sets up. Ratios are fractions: 0.5 is 50%.</summary>
public sealed record VenusOptions : VenusPoolOptions
{
    /// <summary>The markets. <c>BNB</c> or <c>ETH</c> is the chain's own coin. Default: WETH, USDC, WBTC and BNB.</summary>
    public IReadOnlyList<VenusMarketOptions> Markets { get; init; } =
        [.. AssetOptions.Defaults.Select(asset => new VenusMarketOptions(asset)), new("BNB") { Price = 600, CollateralFactor = 0.75m, Borrowable = true }];

    /// <summary>The part of a liquidator's bonus that the Liquidator contract keeps for the protocol. Default: 50%.</summary>
    public decimal TreasuryShare { get; init; } = 0.5m;

    /// <summary>Whether anyone may liquidate at a market directly. Default: false, only the Liquidator contract may, as on mainnet.</summary>
    public bool DirectLiquidation { get; init; }
}

/// <summary>A market of the core pool, with a jump rate model. Rates are per year, and the reserve factor defaults to 10%.</summary>
public sealed record VenusMarketOptions : VenusAssetOptions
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

    /// <summary>The fee on flash loans, which every borrowable token gives. The protocol gets 30% of it. Default: 0.09%.</summary>
    public decimal FlashLoanFee { get; init; } = 0.0009m;

    internal bool IsNative => Symbol.ToUpperInvariant() is "BNB" or "ETH";
}
