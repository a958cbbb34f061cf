namespace LendEmu.Chain;

internal sealed partial class DevNode
{
    private ITimer? _timer;

    /// <summary>Whether a transaction is mined as soon as it is ready. Set it inside <see cref="Change"/>.</summary>
    public bool Automine { get; set; }

    public TimeSpan? MiningInterval { get; private set; }

    /// <summary>Starts, or with null stops, mining on a timer.</summary>
    public void MineEvery(TimeSpan? interval)
    {
        lock (_gate)
        {
            ITimer? timer = interval is { } period ? (Options.Wall ?? TimeProvider.System).CreateTimer(_ => Tick(), null, period, period) : null;
            _timer?.Dispose();
            (_timer, MiningInterval) = (timer, interval);
        }
    }

    /// <summary>Mines blocks, with the pool's transactions while there are any that fit. The empty rest costs nothing.</summary>
    /// <param name="count">How many.</param>
    /// <param name="interval">The seconds between them. Default: as the clock has it.</param>
    /// <param name="firstTime">The time of the first.</param>
    public void Mine(ulong count, ulong? interval = null, ulong? firstTime = null) => Atomically(() =>
    {
        if (firstTime is { } time)
        {
            SetNextTimestamp(time);
        }

        for (bool mayTakeMore = true; count > 0 && mayTakeMore; count--)
        {
            if (interval is { } seconds && Chain.Head is { NextTimestamp: null } head)
            {
                SetNextTimestamp(NodeClock.Checked((UInt256)head.History.LastTimestamp + seconds));
            }

            // Empty blocks lower the base fee, which a transaction may be waiting for.
            UInt256 baseFee = NextBaseFee;
            mayTakeMore = MineBlock(evenIfEmpty: true) || (!Pool.IsEmpty && NextBaseFee < baseFee);
        }

        if (count > 0)
        {
            ulong step = interval ?? (Clock.FollowsWall ? 0 : Clock.Interval ?? Chain.Head.BlockSeconds);
            ulong last = NodeClock.Checked(((UInt256)step * count) + Chain.Timestamp);
            Chain.Change(head => head.MineEmpty(count, step));
            Clock = step > 0 ? Clock.SetTo(last) : Clock;
        }
    });

    /// <summary>Drops the newest blocks, and mines as many again if <paramref name="refill"/> is given, which sends the transactions of each.</summary>
    public void RollBack(ulong depth, Action<ulong>? refill = null) => Atomically(() =>
    {
        ulong height = Chain.BlockNumber;
        Chain.Change(head => head.RolledBackTo(depth <= height ? height - depth : throw new InputException($"Cannot drop {depth} blocks of {height}.")));
        Clock = Clock.SetTo(Chain.Timestamp);
        bool automine = Automine;
        try
        {
            Automine = false;
            for (ulong index = 0; refill is not null && index < depth; index++)
            {
                refill(index);
                MineBlock(evenIfEmpty: true);
            }
        }
        finally
        {
            Automine = automine;
        }
    });

    public void SetNextTimestamp(ulong time) => Change(() => Chain.SetNextTimestamp(time >= Chain.Timestamp
        ? NodeClock.Checked(time)
        : throw new InputException($"Timestamp error: {time} is lower than previous block's timestamp, {Chain.Timestamp}")));

    /// <summary>Returns the seconds by which the clock is now ahead of the wall's.</summary>
    public long IncreaseTime(ulong seconds) => Atomically(() =>
    {
        if (!Clock.FollowsWall || Chain.Head.NextTimestamp is not null)
        {
            SetNextTimestamp(NodeClock.Checked((UInt256)Clock.NextTimestamp(Chain.Head) + seconds));
        }

        Clock = Clock.Advanced(seconds);
        return Clock.Wall is null ? (long)seconds : Clock.Offset;
    });

    /// <summary>Returns the seconds that the clock moved forward.</summary>
    public ulong SetTime(ulong time) => Change(() =>
    {
        ulong before = Clock.NextTimestamp(Chain.Head);
        SetNextTimestamp(time);
        if (Clock.FollowsWall)
        {
            Chain.Change(head => head with { NextTimestamp = null });
        }

        Clock = Clock.SetTo(time);
        return time - Math.Min(time, before);
    });

    /// <summary>Returns whether a fixed step was set before.</summary>
    public bool SetTimestampInterval(ulong? seconds) => Change(() =>
    {
        bool had = Clock.Interval is not null;
        Clock = Clock with { Interval = seconds is { } step ? NodeClock.Checked(step) : null };
        return had;
    });

    /// <summary>For a change of several steps: if one fails, none stays.</summary>
    private T Atomically<T>(Func<T> change) => Change(() =>
    {
        Moment before = Now;
        try
        {
            return change();
        }
        catch
        {
            Chain.Change(_ => before.Head);
            (Pool, Clock) = (before.Pool, before.Clock);
            throw;
        }
    });

    private void Atomically(Action change) => Atomically(() =>
    {
        change();
        return true;
    });

    /// <summary>Returns whether the block took a transaction.</summary>
    private bool MineBlock(bool evenIfEmpty)
    {
        bool took = false;
        Chain.Change(head =>
        {
            OpenBlock empty = NextBlockOf(head);
            (OpenBlock block, TransactionPool left, IReadOnlyList<(Bytes32, string)> dropped) = BlockFiller.Fill(empty, Pool, Chain.Engine, Options.Order);
            took = block.Receipts.Count > empty.Receipts.Count;
            head = took || evenIfEmpty ? Finish(head, block) : head;
            Pool = left;
            foreach ((Bytes32 hash, string cause) in dropped)
            {
                Log($"    Dropped {hash}: {cause}");
            }

            return head;
        });
        return took;
    }

    /// <summary>The change that made them ready has happened, so it must not be reported as failed: they wait instead.</summary>
    private bool MineReady()
    {
        try
        {
            return MineBlock(evenIfEmpty: false);
        }
        catch (ForkException error)
        {
            Log($"No block was mined: {error.Message}");
            return false;
        }
    }

    private OpenBlock NextBlockOf(ChainHead head) => (head with { NextTimestamp = Clock.NextTimestamp(head) }).Pending();

    private ChainHead Finish(ChainHead head, OpenBlock block)
    {
        if (head.Open is not null)
        {
            return head with { Open = block };
        }

        // The clock runs on from a time that was set by hand.
        ulong time = block.Context.Timestamp;
        Clock = head.NextTimestamp is not null || time > Clock.Now ? Clock.SetTo(time) : Clock;
        if (Logs && Options.Log is { } log)
        {
            log($"    Block {block.Context.Number} at {time}");
            block.Receipts.ForEach(receipt => log(
                $"    {receipt.TransactionHash} {receipt.Status}, {receipt.GasUsed} gas{(receipt.ContractAddress is { } created ? $", created {created}" : "")}"));
        }

        return head.Seal(block);
    }

    private void Tick()
    {
        try
        {
            Mine(1);
        }
        catch (ObjectDisposedException)
        {
            MineEvery(null);
        }
        catch (Exception error)
        {
            // Nobody waits for this block, and an exception on a timer would end the process.
            Log($"No block was mined: {error.Message}");
        }
    }
}
