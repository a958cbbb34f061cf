namespace LendEmu.Protocols;

/// <summary>An asset to deploy, in terms that every protocol understands. Ratios are fractions: 0.75 is 75%.</summary>
/// <param name="Symbol">The token's symbol. <c>ETH</c> means the chain's own coin where the protocol can lend that.</param>
public record AssetOptions(string Symbol)
{
    /// <summary>The decimal places in one token. The default is 18.</summary>
    public byte Decimals { get; init; } = 18;

    /// <summary>Dollars per whole token. The default is 1.</summary>
    public decimal Price { get; init; } = 1;

    /// <summary>The part of the asset's value that can be borrowed against. The default is 0: it is no collateral.</summary>
    public decimal CollateralFactor { get; init; }

    /// <summary>
    /// The part of the asset's value at which a loan can be liquidated, where the protocol keeps the two apart.
    /// The default is the legal value nearest to <see cref="CollateralFactor"/>.
    /// </summary>
    public decimal? LiquidationThreshold { get; init; }

    /// <summary>Whether the asset can be borrowed. The default is false.</summary>
    public bool Borrowable { get; init; }

    /// <summary>The part of interest that the protocol keeps. The default is the protocol's own.</summary>
    public decimal? ReserveFactor { get; init; }

    /// <summary>The floor price in ether, which makes the asset an NFT collection; its price and decimals then do not count. The default is none.</summary>
    public decimal? Floor { get; init; }

    /// <summary>What a protocol lends unless it is told otherwise.</summary>
    internal static IReadOnlyList<AssetOptions> Defaults { get; } =
    [
        new("WETH") { Price = 3_000, CollateralFactor = 0.75m, Borrowable = true },
        new("USDC") { Decimals = 6, CollateralFactor = 0.8m, Borrowable = true },
        new("WBTC") { Decimals = 8, Price = 60_000, CollateralFactor = 0.7m, Borrowable = true },
    ];

    internal static void CheckSymbols(IEnumerable<AssetOptions> assets)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (AssetOptions asset in assets)
        {
            if (string.IsNullOrWhiteSpace(asset.Symbol))
            {
                throw new InputException("An asset has no symbol.");
            }

            if (!seen.Add(asset.Symbol))
            {
                throw new InputException($"The asset {Printable.Quote(asset.Symbol)} is listed twice.");
            }
        }
    }
}
