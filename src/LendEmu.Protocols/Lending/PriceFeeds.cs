using System.Numerics;
using LendEmu.Contracts;

namespace LendEmu.Protocols;

/// <summary>An asset's dollar feed, with Chainlink's eight decimals. It is named after the asset, as <c>WETHFeed</c>.</summary>
internal static class PriceFeeds
{
    public const byte Decimals = 8;

    /// <summary>The dollar, where an oracle wants an address for it: its ISO 4217 number.</summary>
    public static Address Dollar { get; } = Address.FromWord(840);

    public static TestPriceFeed? FeedOf(this Installation installation, Asset asset) => installation.Find<TestPriceFeed>(NameOf(asset));

    public static Task<TestPriceFeed> DeployFeedAsync(this Installation installation, Asset asset, decimal dollars) =>
        installation.DeployAsync(NameOf(asset), TestPriceFeed.Deploy(installation.Chain, Decimals, Answer(asset, dollars)));

    /// <summary>Names a feed that exists already, if it is one that can be set.</summary>
    public static async Task AddFeedAsync(this Installation installation, Asset asset, Address feed)
    {
        if (installation.FeedOf(asset) is null && KnownCode.IsOf(await installation.Chain.GetCodeAsync(feed).ConfigureAwait(false), TestPriceFeed.ContractCode)
            && new TestPriceFeed(installation.Chain, feed) is var ours && await ours.Decimals().CallAsync().ConfigureAwait(false) == Decimals)
        {
            installation.Add(NameOf(asset), ours);
        }
    }

    public static ContractCall Set(TestPriceFeed feed, Asset asset, decimal dollars) => feed.SetAnswer(Answer(asset, dollars));

    /// <summary>Any Chainlink-style feed's answer, for showing; 0 if it is negative.</summary>
    public static async Task<decimal> ReadAsync(Connection chain, Address feed)
    {
        var reader = new IPriceFeed(chain, feed);
        BigInteger answer = (await reader.LatestRoundData().CallAsync().ConfigureAwait(false)).Answer;
        return FixedPoint.Approximate((UInt256)BigInteger.Max(answer, 0), await reader.Decimals().CallAsync().ConfigureAwait(false));
    }

    private static string NameOf(Asset asset) => $"{asset.Symbol}Feed";

    private static BigInteger Answer(Asset asset, decimal dollars) => (BigInteger)FixedPoint.Scale(dollars, Decimals, $"The price of {asset}");
}
