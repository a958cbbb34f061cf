using System.Runtime.CompilerServices;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>One mined block, or any number of empty ones, and through its links the whole chain before it. Immutable.</summary>
internal sealed class BlockRun : IBlockHashes
{
    private readonly ulong _depth;

    // A far ancestor, chosen as in a skew-binary list, so that any block is found in logarithmic time.
    private readonly BlockRun? _shortcut;
    private readonly UpstreamBlock? _forkBlock;
    private readonly PersistentMap<Bytes32, ulong> _givenHashes;
    private StrongBox<Bytes32>? _seed;
    private StrongBox<PersistentMap<Bytes32, Receipt>>? _receiptIndex;

    /// <param name="previous">Null for the chain's first block.</param>
    /// <param name="parentState">The state at the block before, with all that was set by hand since that was mined.</param>
    /// <param name="first">The run's first block, finished.</param>
    /// <param name="count">Over one only for empty blocks.</param>
    /// <param name="interval">The seconds between its blocks.</param>
    /// <param name="hash">The hash of a single block that another node mined.</param>
    public BlockRun(BlockRun? previous, WorldState parentState, OpenBlock first, ulong count = 1, ulong interval = 0, Bytes32? hash = null)
    {
        (GivenHash, _givenHashes) = (hash, previous?._givenHashes ?? default);
        _givenHashes = hash is { } given ? _givenHashes.With(given, first.Context.Number) : _givenHashes;
        (Previous, ParentState, First, Interval, Upstream) = (previous, parentState, first, interval, previous?.Upstream);
        LastNumber = checked(FirstNumber + (count - 1));
        LastTimestamp = checked(first.Context.Timestamp + ((count - 1) * interval));
        _depth = previous is null ? 0 : previous._depth + 1;
        _shortcut = previous is { _shortcut: { _shortcut: { } far } near } && previous._depth - near._depth == near._depth - far._depth ? far : previous;
    }

    /// <summary>The first run of a fork, which stands for upstream's block.</summary>
    public BlockRun(Upstream upstream, OpenBlock first)
        : this(null, first.State, first) => (Upstream, _forkBlock, _seed) = (upstream, upstream.BlockAt(FirstNumber), new(upstream.Point.BlockHash));

    public BlockRun? Previous { get; }

    /// <summary>On a fork, what holds the blocks up to the fork point.</summary>
    public Upstream? Upstream { get; }

    public WorldState ParentState { get; }

    public OpenBlock First { get; }

    public ulong Interval { get; }

    public Bytes32? GivenHash { get; }

    public ulong FirstNumber => First.Context.Number;

    public ulong LastNumber { get; }

    public ulong LastTimestamp { get; }

    public UInt256 NextBaseFee => _forkBlock is not null ? BaseFeeAfter(_forkBlock)
        : FirstNumber == LastNumber ? BaseFees.Next(First.Context.BaseFee, First.GasUsed, First.Context.GasLimit)
        : BaseFees.AfterEmptyBlocks(First.Context.BaseFee, LastNumber - FirstNumber + 1);

    public ulong NextExcessBlobGas => ExcessBlobGasAfter(LastNumber - FirstNumber + 1);

    /// <summary>The run that holds a block, if this one or one before it does.</summary>
    public BlockRun? Find(ulong number)
    {
        BlockRun? run = number <= LastNumber ? this : null;
        while (run is not null && run.FirstNumber > number)
        {
            run = run._shortcut?.LastNumber >= number ? run._shortcut : run.Previous;
        }

        return run;
    }

    /// <summary>This run, cut off after one of its own blocks.</summary>
    public BlockRun Until(ulong number) => number == LastNumber ? this : new(Previous, ParentState, First, number - FirstNumber + 1, Interval);

    /// <summary>A block up to this run's last, which on a fork may be upstream's.</summary>
    public Block BlockAt(ulong number) => number <= Upstream?.Point.BlockNumber
        ? new(Upstream.BlockAt(number))
        : new(Find(number) ?? throw new ArgumentOutOfRangeException(nameof(number)), number);

    /// <summary>The context of one of this run's own blocks.</summary>
    public BlockContext ContextOf(ulong number) => number == FirstNumber ? First.Context : First.Context with
    {
        Number = number,
        Timestamp = First.Context.Timestamp + ((number - FirstNumber) * Interval),
        BaseFee = BaseFees.AfterEmptyBlocks(First.Context.BaseFee, number - FirstNumber),
        ExcessBlobGas = ExcessBlobGasAfter(number - FirstNumber),
        PrevRandao = PrevRandaoOf(number),
    };

    /// <summary>A stand-in for the beacon chain's randomness that differs by block and repeats on every run.</summary>
    public static UInt256 PrevRandaoOf(ulong number)
    {
        Span<byte> bytes = stackalloc byte[32];
        new UInt256(number).WriteBigEndian(bytes);
        return Keccak.Hash(bytes).ToWord();
    }

    /// <summary>
    /// A digest of the chain up to a block, not the hash of a header: that would need every earlier state root.
    /// The block's number is folded into it, so that a block in a run of millions is found by hash with no index.
    /// </summary>
    public Bytes32 HashOf(ulong number)
    {
        if (number <= Upstream?.Point.BlockNumber)
        {
            return Upstream.HashOf(number);
        }

        BlockRun? run = Find(number);
        if (run is not { GivenHash: null })
        {
            return run?.GivenHash ?? default;
        }

        UInt256 digest = new RlpWriter().Write(run.Seed()).Write(number).Hash().ToWord();
        return new(new UInt256(digest.U0, digest.U1, digest.U2, digest.U2 ^ number));
    }

    public ulong? NumberOf(in Bytes32 hash) =>
        hash.ToWord() is var word && (word.U3 ^ word.U2) is var number && Find(number) is not null && HashOf(number) == hash ? number
        : _givenHashes.TryGet(hash, out ulong given) ? given
        : Upstream?.FindBlock(hash)?.Number;

    public Receipt? FindReceipt(in Bytes32 transactionHash)
    {
        Stack<BlockRun> unindexed = Since(run => run._receiptIndex is not null, out BlockRun? indexed);
        PersistentMap<Bytes32, Receipt> index = indexed?._receiptIndex?.Value ?? default;
        foreach (Receipt receipt in unindexed.SelectMany(run => run.First.Receipts))
        {
            index = index.With(receipt.TransactionHash, receipt);
        }

        _receiptIndex ??= new(index);
        return index.GetOrDefault(transactionHash);
    }

    /// <summary>The runs after the newest that meets a condition, up to this one, oldest first.</summary>
    public Stack<BlockRun> Since(Func<BlockRun, bool> condition, out BlockRun? found)
    {
        var runs = new Stack<BlockRun>();
        for (found = this; found is not null && !condition(found); found = found.Previous)
        {
            runs.Push(found);
        }

        return runs;
    }

    private UInt256 BaseFeeAfter(UpstreamBlock block) =>
        !block.Context.Rules.HasBaseFee ? 0 : Upstream?.GivenOptions.NamedBaseFee ?? BaseFees.Next(block.Context.BaseFee, block.GasUsed, block.Context.GasLimit);

    private Bytes32 Seed()
    {
        Stack<BlockRun> unhashed = Since(run => run._seed is not null, out BlockRun? hashed);
        Bytes32 seed = hashed?._seed?.Value ?? default;
        foreach (BlockRun run in unhashed)
        {
            BlockContext block = run.First.Context;
            seed = new RlpWriter().Write(seed).Write(block.ChainId).Write(block.Timestamp).Write(run.Interval).Write(block.Coinbase).Write(block.BaseFee)
                .WriteList(run.First.Receipts, (list, receipt) => list.Write(receipt.TransactionHash).Write(receipt.GasUsed)).Hash();
            run._seed = new(seed);
        }

        return seed;
    }

    private ulong ExcessBlobGasAfter(ulong blocks)
    {
        BlockContext first = First.Context;
        (ulong excess, ulong used, UInt256 baseFee) = (first.ExcessBlobGas, (ulong)(_forkBlock?.BlobGasUsed ?? First.BlobGasUsed), first.BaseFee);
        for (; blocks > 0 && excess + used > 0 && first.Blobs is { } schedule; blocks--)
        {
            (excess, used, baseFee) = (schedule.NextExcess(first.Rules, excess, used, baseFee), 0, BaseFees.AfterEmptyBlocks(baseFee, 1));
        }

        return excess;
    }
}
