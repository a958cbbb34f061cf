using System.Security.Cryptography;
using System.Text.Json.Nodes;
using LendEmu.Chain;

namespace LendEmu.Rpc;

/// <summary>Gives what is new since it was last called. One thread at a time may call it.</summary>
internal delegate IReadOnlyList<JsonNode> Feed();

/// <summary>What filters and subscriptions read. A feed keeps only its place, so one that nobody reads costs the miner nothing.</summary>
internal static class Feeds
{
    /// <summary>Random, so that a client of a restarted node does not read another's filter. The top bit keeps its length even.</summary>
    public static UInt256 NewId() => UInt256.FromBigEndian(RandomNumberGenerator.GetBytes(16)) | (UInt256.One << 127);

    public static Feed Blocks(DevNode node, Func<Block, JsonNode> write) => Following(node, (_, now, firstNew) =>
    {
        ulong count = firstNew > now.LastNumber ? 0 : Math.Min(now.LastNumber - firstNew, RpcLimits.NewBlocks - 1) + 1;
        return Enumerable.Range(1, (int)count).Select(index => write(now.BlockAt(now.LastNumber - count + (ulong)index)));
    });

    /// <summary>The logs of blocks that a revert or a reorganisation has dropped come again, marked as removed.</summary>
    public static Feed Logs(DevNode node, LogFilter filter, bool withPast)
    {
        ChainHead start = node.Chain.Head;
        ulong last = Math.Min(filter.ToBlock ?? ulong.MaxValue, start.History.LastNumber);
        return Following(node, (before, now, firstNew) =>
        {
            IEnumerable<MinedLog> past = withPast && filter.FromBlock <= last ? start.GetLogs(filter with { ToBlock = last }) : [];
            withPast = false;
            return [.. past.Select(log => ResultJson.Of(log, start.History)), .. Own(before).Select(log => log.AddAny("removed", true)), .. Own(now)];

            IEnumerable<JsonObject> Own(BlockRun history) => (history.Find(Math.Min(filter.ToBlock ?? ulong.MaxValue, history.LastNumber))?.Logs(filter with { FromBlock = Math.Max(filter.FromBlock, firstNew) }) ?? [])
                .Select(log => ResultJson.Of(log, history));
        });
    }

    public static Feed Transactions(DevNode node, bool whole)
    {
        Arrival seen = node.LastArrival;
        return () =>
        {
            List<JsonNode> found = [];
            for (; seen.Next is { Entry: { } entry } next; seen = next)
            {
                found.Add(whole ? ResultJson.Of(entry.Transaction, entry.Hash) : entry.Hash.ToString());
            }

            return found;
        };
    }

    private static Feed Following(DevNode node, Func<BlockRun, BlockRun, ulong, IEnumerable<JsonNode>> describe)
    {
        BlockRun seen = node.Chain.Head.History;
        return () =>
        {
            BlockRun now = node.Chain.Head.History;
            JsonNode[] found = [.. describe(seen, now, FirstDifference(seen, now))];
            seen = now;
            return found;
        };
    }

    /// <summary>The lowest block that two histories do not share. A run that was cut short keeps its first block.</summary>
    private static ulong FirstDifference(BlockRun before, BlockRun now)
    {
        ulong first = Math.Min(before.LastNumber, now.LastNumber) + 1;
        while (first > 0 && before.Find(first - 1) is { } old && now.Find(first - 1) is { } young && !ReferenceEquals(old.First, young.First))
        {
            first = Math.Max(old.FirstNumber, young.FirstNumber);
        }

        // Another fork's upstream blocks are no news.
        return now.Find(first) is null ? Math.Max(first, now.LastNumber + 1) : first;
    }
}
