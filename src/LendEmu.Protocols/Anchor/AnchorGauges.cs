namespace LendEmu.Protocols;

/// <summary>What a report draws of Anchor, in whole coins and yearly rates.</summary>
internal static class AnchorGauges
{
    private const string Coins = "#,0.##";

    public static IReadOnlyList<Gauge> All { get; } =
    [
        InCoins("Yield reserve", "reserve", anchor => Wallets.BalanceAsync(anchor.Chain, anchor.Overseer, anchor.Stable)),
        InCoins("Deposits and loans", "deposits", async anchor => await anchor.ATerra.TotalSupply().CallAsync().ConfigureAwait(false) * await anchor.ExchangeRateAsync().ConfigureAwait(false) / Wad.One),
        InCoins("Deposits and loans", "loans", async anchor => (await anchor.Market.State(0).CallAsync().ConfigureAwait(false)).TotalLiabilities / Wad.One),
        Gauge.Of<Anchor>("Deposit rate in the last epoch", "0.##%", "with the subsidy", async anchor =>
            Year.RateOf((await anchor.Overseer.EpochState().CallAsync().ConfigureAwait(false)).DepositRate, 18, Year.Blocks(anchor.Chain))),
    ];

    private static Gauge InCoins(string chart, string name, Func<Anchor, Task<UInt256>> read) =>
        Gauge.Of<Anchor>(chart, Coins, name, async anchor => FixedPoint.Approximate(await read(anchor).ConfigureAwait(false), anchor.Stable.Decimals));
}
