namespace LendEmu.Protocols;

/// <summary>How to deploy an isolated pool. Ratios are fractions: 0.5 is 50%.</summary>
public sealed record VenusIsolatedOptions : VenusPoolOptions
{
    /// <summary>The markets. The default is WETH, USDC and WBTC. A WETH or WBNB of 18 decimals wraps the chain's coin, and gets the gateway.</summary>
    public IReadOnlyList<VenusIsolatedMarketOptions> Markets { get; init; } = [.. AssetOptions.Defaults.Select(asset => new VenusIsolatedMarketOptions(asset))];

    /// <summary>Whether interest and rewards count seconds. The default is blocks.</summary>
    public bool TimeBased { get; init; }

    /// <summary>The dollars of collateral at or below which an account is liquidated whole or healed. The default is 100.</summary>
    public decimal MinLiquidatableCollateral { get; init; } = 100;
}

/// <summary>One market of an isolated pool.</summary>
/// <remarks>A market that is not borrowable has a borrow cap of 0. The default reserve factor is 0.1.</remarks>
public sealed record VenusIsolatedMarketOptions : VenusAssetOptions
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
}
