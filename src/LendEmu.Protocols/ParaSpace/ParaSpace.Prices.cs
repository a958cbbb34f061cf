using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

public sealed partial class ParaSpace
{
    /// <summary>Sets a collection's floor in ether, at once.</summary>
    public Task<IReadOnlyList<Receipt>> SetFloorAsync(Asset collection, decimal ether) => SetFloorAsync(collection, FixedPoint.Scale(ether, 18, $"The floor of {collection}"));

    /// <summary>Sets a token's price in dollars, or a collection's floor at ether's price of now. APE, cAPE and sAPE have one price.</summary>
    public override async Task<IReadOnlyList<Receipt>> SetPriceAsync(Asset asset, decimal dollars) => await (Listed(asset).IsCollection
        ? SetFloorAsync(asset, Wad.Of(dollars) * Wad.One / UInt256.Max(Wad.Of(await DollarsPerEtherAsync().ConfigureAwait(false)), 1))
        : base.SetPriceAsync(asset, dollars)).ConfigureAwait(false);

    /// <summary>Publishes the floors again; only they expire.</summary>
    public override Task<IReadOnlyList<Receipt>> RefreshPricesAsync() => RunAsync(async procedure =>
    {
        foreach (Asset collection in Assets.Where(asset => asset.IsCollection))
        {
            if (Installation.Find<NFTFloorOracle>(nameof(NFTFloorOracle)) is { } floors && (await floors.AssetPriceMap(collection.TokenAddress).CallAsync().ConfigureAwait(false)).Twap is { IsZero: false } floor)
            {
                await procedure.SendAsync(Installation.Operator, floors.SetEmergencyPrice(collection.TokenAddress, floor)).ConfigureAwait(false);
            }
        }
    });

    /// <summary>Reads an asset's price and rates. A collection whose tokens have prices of their own has a price of 0.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        Pool.ReserveData reserve = await Pool.GetReserveData(Listed(asset).TokenAddress).CallAsync().ConfigureAwait(false);
        UInt256 wei = asset.IsCollection && await NToken(asset).GetAtomicPricingConfig().CallAsync().ConfigureAwait(false) ? 0 : await Oracle.GetAssetPrice(asset.TokenAddress).CallAsync().ConfigureAwait(false);
        decimal dollars = Math.Round(FixedPoint.Approximate(wei * Wad.Of(await DollarsPerEtherAsync().ConfigureAwait(false)), 36), PriceFeeds.Decimals);
        return new(asset, dollars, FixedPoint.Approximate(reserve.CurrentVariableBorrowRate, 27), FixedPoint.Approximate(reserve.CurrentLiquidityRate, 27));
    }

    private async Task<decimal> DollarsPerEtherAsync() => await PriceFeeds.ReadAsync(
        Chain, Installation.FeedOf(this.Asset("WETH")) ?? throw Unsupported("Its prices are in ether, and this deployment has no feed of ether in dollars.")).ConfigureAwait(false);

    private Task<IReadOnlyList<Receipt>> SetFloorAsync(Asset collection, UInt256 wei) => RunAsync(async procedure => await procedure.SendAsync(
        Installation.Operator,
        Listed(collection).IsCollection && !await NToken(collection).GetAtomicPricingConfig().CallAsync().ConfigureAwait(false) && Installation.Find<NFTFloorOracle>(nameof(NFTFloorOracle)) is { } floors
            ? floors.SetEmergencyPrice(collection.TokenAddress, wei)
            : throw Unsupported($"{collection} has no floor that can be set.")).ConfigureAwait(false));
}
