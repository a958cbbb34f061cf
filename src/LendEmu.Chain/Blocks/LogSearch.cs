namespace LendEmu.Chain;

internal static class LogSearch
{
    /// <inheritdoc cref="DevChain.GetLogs"/>
    public static IReadOnlyList<MinedLog> GetLogs(this ChainHead head, LogFilter filter)
    {
        BlockRun history = head.Open is { } open ? head.Seal(open).History : head.History;
        ulong last = filter.ToBlock ?? history.LastNumber;
        return filter.FromBlock <= last && last <= history.LastNumber
            ? [.. history.Upstream?.GetLogs(filter, last) ?? [], .. history.Find(last)?.Logs(filter) ?? []]
            : throw new ArgumentOutOfRangeException(nameof(filter), $"Blocks {filter.FromBlock} to {last} are not a range of this chain, whose latest is {history.LastNumber}.");
    }

    /// <summary>The matching logs of a chain's own blocks, from the filter's first up to this run.</summary>
    public static IEnumerable<MinedLog> Logs(this BlockRun newest, LogFilter filter) =>
        from run in newest.Since(run => run.LastNumber < filter.FromBlock, out _)
        from receipt in run.First.Receipts
        from log in receipt.Logs.Index()
        where filter.Matches(log.Item)
        select new MinedLog(log.Item, receipt, receipt.Local.Before.LogCount + log.Index);
}
