using LendEmu.Chain;

namespace LendEmu;

public sealed partial class DevChain
{
    /// <summary>The latest block's height.</summary>
    public ulong BlockNumber => Head is var head && head.Open is { } open ? open.Context.Number : head.History.LastNumber;

    /// <summary>The latest block's time, in seconds since 1970.</summary>
    public ulong Timestamp => Head is var head && head.Open is { } open ? open.Context.Timestamp : head.History.LastTimestamp;

    /// <summary>The last block mined.</summary>
    public Block LatestBlock
    {
        get
        {
            BlockRun history = Head.History;
            return history.BlockAt(history.LastNumber);
        }
    }

    /// <summary>A block by height, or null.</summary>
    public Block? GetBlock(ulong number) => Head.History is var history && (number <= history.Upstream?.Point.BlockNumber || history.Find(number) is not null) ? history.BlockAt(number) : null;

    /// <summary>A block by hash, or null.</summary>
    public Block? GetBlock(Bytes32 hash) => Head.History is var history && history.NumberOf(hash) is { } number ? history.BlockAt(number) : null;

    /// <summary>A transaction's receipt, or null.</summary>
    public Receipt? GetReceipt(Bytes32 transactionHash) => Head is var head && head.Open?.Receipts.Find(receipt => receipt.TransactionHash == transactionHash) is { } open
        ? open
        : head.History.FindReceipt(transactionHash) ?? head.History.Upstream?.FindReceipt(transactionHash);

    /// <summary>The logs that match, oldest first.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is reversed, or ends past the latest block.</exception>
    public IReadOnlyList<MinedLog> GetLogs(LogFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return Head.GetLogs(filter);
    }

    /// <summary>Moves the clock by exactly this much, and the height by the blocks that fit in it (at least one), at no cost.</summary>
    public void Skip(TimeSpan duration)
    {
        ulong seconds = Seconds.Of(duration, nameof(duration));
        Change(head =>
        {
            if (seconds == 0)
            {
                return head;
            }

            // The first block takes the odd seconds, and any jump that was set for it.
            ulong interval = head.BlockSeconds, blocks = interval == 0 ? 1 : Math.Max(seconds / interval, 1);
            ulong first = checked((head.NextTimestamp ?? head.History.LastTimestamp) + seconds - ((blocks - 1) * interval));
            return (head with { NextTimestamp = first }).MineEmpty(blocks, interval);
        });
    }

    /// <summary>Mines empty blocks at no cost, <see cref="ChainOptions.BlockTime"/> apart unless an interval is given.</summary>
    public void SkipBlocks(ulong count, TimeSpan? interval = null) =>
        Change(head => head.MineEmpty(count, interval is { } given ? Seconds.Of(given, nameof(interval)) : head.BlockSeconds));

    /// <summary>Sets the time of the next block, in seconds since 1970. It may equal the latest block's, but not be before it.</summary>
    public void SetNextTimestamp(ulong timestamp) => Change(head => timestamp >= head.History.LastTimestamp
        ? SettledHead with { NextTimestamp = timestamp }
        : throw new ArgumentOutOfRangeException(nameof(timestamp), $"{timestamp} is before the latest block's time, {head.History.LastTimestamp}."));
}
