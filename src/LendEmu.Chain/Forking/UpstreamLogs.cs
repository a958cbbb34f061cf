using System.Text.Json;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.UpstreamSource;

namespace LendEmu.Chain;

internal static class UpstreamLogs
{
    private const ulong MaxBlocksByReceipts = 128;

    /// <summary>The matching logs from the filter's first block to <paramref name="last"/> or the fork point, whichever is lower.</summary>
    public static List<MinedLog> GetLogs(this Upstream upstream, LogFilter filter, ulong last)
    {
        (ulong first, last) = (filter.FromBlock, Math.Min(last, upstream.Point.BlockNumber));
        if (first > last)
        {
            return [];
        }

        string[] addresses = [.. filter.Addresses.Select(address => address.ToHex())];
        string[]?[] topics = [.. filter.Topics.Select(allowed => allowed.Count == 0 ? null : allowed.Select(topic => topic.ToString()).ToArray())];
        var query = new { fromBlock = Quantity(first), toBlock = Quantity(last), address = addresses, topics };
        return upstream.Source.Read(
            $"logs {first} {last} {string.Join('|', addresses)} {string.Join(',', topics.Select(allowed => string.Join('|', allowed ?? ["*"])))}".TrimEnd(),
            $"the logs of blocks {first} to {last}",
            Fetch,
            logs => logs.Items().Select(log => Parse(upstream, log)).Where(mined => filter.Matches(mined.Log)).ToList());

        JsonElement Fetch(UpstreamClient client)
        {
            try
            {
                return client.Ask("eth_getLogs", query);
            }
            catch (UpstreamFailure failure) when (failure.IsUnknownMethod && last - first < MaxBlocksByReceipts)
            {
                return JsonSerializer.SerializeToElement(
                    from offset in Enumerable.Range(0, (int)(last - first) + 1)
                    from receipt in upstream.BlockAt(first + (ulong)offset).Receipts
                    from log in receipt.Upstream!.Json.Field("logs").Items()
                    where filter.Matches(ChainJson.ReadLog(log))
                    select log);
            }
        }
    }

    private static MinedLog Parse(Upstream upstream, JsonElement log) => new(
        ChainJson.ReadLog(log),
        new(new UpstreamReceipt(upstream, log.Field("transactionHash", AsBytes32), log.Field("blockNumber", AsUInt64))),
        (int)log.Field("logIndex", AsInt64))
    { UpstreamJson = log };
}
