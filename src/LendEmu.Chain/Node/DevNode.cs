using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>What a node adds to a chain: a pool, ways to mine, a clock, unlocked accounts and numbered snapshots. Any thread may use it.</summary>
internal sealed partial class DevNode : IDisposable
{
    // Taken before the chain's own lock. It keeps the chain, the pool and the clock in step.
    private readonly Lock _gate = new();
    private readonly SortedDictionary<ulong, Moment> _snapshots = [];
    private Moment _start;
    private ulong _nextSnapshot;
    private int _nesting;
    private PoolPreview? _preview;
    private TaskCompletionSource? _changed;

    public DevNode(DevChain chain, NodeOptions options)
    {
        (Chain, Options, Automine, AutoImpersonate, GasPrice) = (chain, options, options.Automine, options.AutoImpersonate, options.GasPrice);
        Clock = NodeClock.Of(options.Wall);
        Clock = options.StartsAtChainTime ? Clock.SetTo(chain.Head.NextTimestamp ?? chain.Timestamp) : Clock;
        _start = Now;
    }

    /// <summary>A reset to another fork replaces it.</summary>
    public DevChain Chain { get; private set; }

    public NodeOptions Options { get; }

    public NodeClock Clock { get; private set; }

    public TransactionPool Pool { get; private set; } = TransactionPool.Empty;

    /// <summary>Differs after each reset, so that a client knows when to forget what it has cached.</summary>
    public Guid Instance { get; private set; } = Guid.NewGuid();

    public bool Logs { get; set; } = true;

    public ulong ChainId => Chain.Head is var head && head.Next.ChainId is { } id ? id : head.History.First.Context.ChainId;

    /// <summary>Ends at the next change. Take it before looking, so that none is missed.</summary>
    public Task Changed => Read(() => (_changed ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task);

    public IReadOnlyList<(ulong Id, BlockRun History)> Snapshots => Read(() => _snapshots.Select(entry => (entry.Key, entry.Value.Head.History)).ToList());

    /// <summary>For runs that the user did not ask for, which print no <c>console.log</c>.</summary>
    public IEngine QuietEngine => ObservedEngine.Unobserved(Chain.Engine);

    private Moment Now => new(Chain.Head, Pool, Clock, Clock.Now);

    /// <summary>The context and the state that a call at a block runs in. The pending block holds what it can of the pool.</summary>
    public OpenBlock At(BlockTag tag)
    {
        if (tag.IsPending)
        {
            (OpenBlock next, TransactionPool pool) = Read(() => (NextBlockOf(Chain.Head), Pool));
            return pool.IsEmpty ? next : BlockFiller.Fill(next, pool, QuietEngine, Options.Order).Block;
        }

        ChainHead head = Chain.Head;
        OpenBlock block = head.At(tag);
        return tag.Number is null && head.Next is not { ChainId: null, Rules: null } && new NextBlock { ChainId = head.Next.ChainId, Rules = head.Next.Rules } is var identity
            ? block with { Context = identity.ApplyTo(block.Context) }
            : block;
    }

    /// <summary>
    /// Where to estimate gas. The latest block has accrued its interest already, and the clock may tick before the
    /// transaction comes, so this is the next block, and never in the second of the latest.
    /// </summary>
    public OpenBlock ForEstimate(BlockTag tag) => tag.Number is not null ? At(tag) : Read(() =>
    {
        ChainHead head = Chain.Head;
        ulong time = Clock.NextTimestamp(head);
        bool mayTick = Clock.FollowsWall && head.NextTimestamp is null && time == head.History.LastTimestamp;
        OpenBlock block = (head with { NextTimestamp = mayTick ? time + 1 : time }).Pending();
        if (!tag.IsPending || Pool.IsEmpty)
        {
            return block;
        }

        _preview = _preview?.IsOf(head, Pool) == true ? _preview : new(head, Pool, BlockFiller.Fill(block, Pool, QuietEngine, Options.Order).Block.State);
        return block with { State = _preview.State };
    });

    /// <summary>Sees the chain and the pool at one moment.</summary>
    public T Read<T>(Func<T> read)
    {
        lock (_gate)
        {
            return read();
        }
    }

    /// <summary>Makes a change, mines what that has made ready, and wakes whoever waits.</summary>
    public T Change<T>(Func<T> change)
    {
        lock (_gate)
        {
            try
            {
                _nesting++;
                T result = change();
                while (_nesting == 1 && Automine && !Pool.IsEmpty && MineReady())
                {
                }

                return result;
            }
            finally
            {
                _nesting--;
                _changed?.SetResult();
                _changed = null;
            }
        }
    }

    /// <inheritdoc cref="Change{T}"/>
    public void Change(Action change) => Change(() =>
    {
        change();
        return true;
    });

    public ulong Snapshot() => Read(() =>
    {
        _snapshots[_nextSnapshot] = Now;
        return _nextSnapshot++;
    });

    /// <summary>Puts back the chain, the pool and the clock. It uses up the snapshot and all later ones.</summary>
    public bool Revert(ulong id) => Change(() =>
    {
        if (!_snapshots.TryGetValue(id, out Moment? moment))
        {
            return false;
        }

        Restore(moment);
        _snapshots.Keys.Where(other => other >= id).ToList().ForEach(other => _snapshots.Remove(other));
        return true;
    });

    /// <summary>Goes back to how the node started or, given a URL or a block, on to another fork.</summary>
    public void Reset(string? url, ulong? block)
    {
        DevChain? other = url is null && block is null ? null
            : (Options.Refork ?? throw new InputException("A chain in process cannot become another fork; make one with DevChain.ForkAsync."))(Chain, url, block);
        Change(() =>
        {
            if (other is not null)
            {
                (Chain, _start) = (other, new(other.Head, TransactionPool.Empty, Clock.SetTo(other.Timestamp), other.Timestamp));
            }

            Restore(_start);
            Clock = Options.StartsAtChainTime || other is not null ? Clock : _start.Clock;
            _snapshots.Clear();
            Instance = Guid.NewGuid();
        });
    }

    public void Log(string line)
    {
        if (Logs)
        {
            Options.Log?.Invoke(line);
        }
    }

    public void Dispose() => MineEvery(null);

    private void Restore(Moment moment)
    {
        Chain.Restore(new(moment.Head));
        (Pool, Clock) = (moment.Pool, moment.Clock.SetTo(moment.Time));
    }

    private sealed record Moment(ChainHead Head, TransactionPool Pool, NodeClock Clock, ulong Time);
}
