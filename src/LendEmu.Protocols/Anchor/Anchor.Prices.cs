using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols;

public sealed partial class Anchor
{
    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SetPriceAsync(Asset asset, decimal dollars) =>
        RunAsync(procedure => procedure.SendAsync(Installation.Operator, Oracle.FeedPrice([PriceOf(Listed(asset), dollars)])));

    /// <inheritdoc/>
    public override async Task<IReadOnlyList<Receipt>> RefreshPricesAsync() =>
        await FeedAgainAsync(_ => true).ConfigureAwait(false) is { } receipt ? [receipt] : [];

    /// <summary>
    /// A price lasts five blocks, so this first feeds again those that are past half their time, as a feeder would.
    /// One that has expired stays so until <see cref="RefreshPricesAsync"/>.
    /// </summary>
    public override Task<Receipt> SendAsync(Address sender, ContractCall call) => Procedure.AtomicallyAsync(Chain, async () =>
    {
        (UInt256 now, UInt256 timeframe) = (await Chain.GetTimestampAsync().ConfigureAwait(false), (await Overseer.Config().CallAsync().ConfigureAwait(false)).PriceTimeframe);
        await FeedAgainAsync(fedAt => now - fedAt > timeframe / 2 && now - fedAt <= timeframe).ConfigureAwait(false);
        return await base.SendAsync(sender, call).ConfigureAwait(false);
    });

    /// <summary>The oracle's base asset is a dollar with 18 decimals, and its prices are of smallest units.</summary>
    internal static Oracle.AssetPrice PriceOf(Asset asset, decimal dollars) =>
        new(asset.TokenAddress, FixedPoint.Scale(dollars, PriceDecimals(asset), $"The price of {asset}"));

    private static int PriceDecimals(Asset asset) => 36 - asset.Decimals;

    private async Task<Receipt?> FeedAgainAsync(Func<UInt256, bool> isDue)
    {
        List<Oracle.AssetPrice> due = [];
        for (Address last = default; await Oracle.Prices(last, uint.MaxValue).CallAsync().ConfigureAwait(false) is [.., var end] page; last = end.Asset)
        {
            foreach (Oracle.PricesResponseElem price in page.Where(price => isDue(price.LastUpdatedTime)))
            {
                due.AddRange(await Oracle.Feeder(price.Asset).CallAsync().ConfigureAwait(false) == Installation.Operator ? [new(price.Asset, price.Price)] : []);
            }
        }

        return due.Count == 0 ? null : await Oracle.FeedPrice(due).SendAsync(Installation.Operator).ConfigureAwait(false);
    }
}
