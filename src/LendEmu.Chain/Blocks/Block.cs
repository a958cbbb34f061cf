using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>A mined block.</summary>
public sealed class Block
{
    private readonly BlockRun? _run;

    internal Block(BlockRun run, ulong number) => (_run, Context) = (run, run.ContextOf(number));

    internal Block(UpstreamBlock block) => (Upstream, Context) = (block, block.Context);

    /// <summary>Its height.</summary>
    public ulong Number => Context.Number;

    /// <summary>Its time, in seconds since 1970.</summary>
    public ulong Timestamp => Context.Timestamp;

    /// <summary>Its identity: the same steps give the same hash. It is not the hash of an RLP header, unless the block is upstream's.</summary>
    public Bytes32 Hash => Upstream?.Hash ?? Run.HashOf(Number);

    /// <summary>The hash of the block before, or zero for block 0.</summary>
    public Bytes32 ParentHash => Upstream?.ParentHash ?? (Number == 0 ? default : Run.HashOf(Number - 1));

    /// <summary>Who gets the tips.</summary>
    public Address Coinbase => Context.Coinbase;

    /// <summary>The wei burnt for each unit of gas.</summary>
    public UInt256 BaseFee => Context.BaseFee;

    /// <summary>The most gas that its transactions may use.</summary>
    public long GasLimit => Context.GasLimit;

    /// <summary>The gas that its transactions used.</summary>
    public long GasUsed => Upstream?.GasUsed ?? Run.First.GasUsed;

    /// <summary>Its transactions, in order.</summary>
    public IReadOnlyList<Transaction> Transactions => Upstream?.Transactions ?? [.. Receipts.Select(receipt => receipt.Transaction)];

    /// <summary>Their receipts.</summary>
    public IReadOnlyList<Receipt> Receipts => Upstream?.Receipts ?? Run.First.Receipts;

    internal BlockContext Context { get; }

    internal long BlobGasUsed => Upstream?.BlobGasUsed ?? Run.First.BlobGasUsed;

    /// <summary>Set for a block at or below a fork point.</summary>
    internal UpstreamBlock? Upstream { get; }

    private BlockRun Run => _run ?? throw new InvalidOperationException($"Block {Number} is upstream's.");

    /// <summary>The root of the state that the block left. This hashes every account and slot.</summary>
    /// <exception cref="InvalidOperationException">It was mined on a fork, which does not hold the whole state.</exception>
    public Bytes32 ComputeStateRoot() => Upstream?.Header.Field("stateRoot", JsonFields.AsBytes32) ?? Run.First.State.ComputeRoot();

    /// <inheritdoc/>
    public override string ToString() => $"Block {Number} at {Timestamp}: {Upstream?.TransactionHashes.Count ?? Receipts.Count} transactions";
}
