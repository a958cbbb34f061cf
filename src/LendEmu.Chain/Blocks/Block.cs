using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>A mined block.</summary>
public sealed class Block
{
    private readonly BlockRun _run;

    internal Block(BlockRun run, ulong number) => (_run, Context) = (run, run.ContextOf(number));

    /// <summary>Its height.</summary>
    public ulong Number => Context.Number;

    /// <summary>Its time, in seconds since 1970.</summary>
    public ulong Timestamp => Context.Timestamp;

    /// <summary>Its identity: the same steps give the same hash. It is not the hash of an RLP header.</summary>
    public Bytes32 Hash => _run.HashOf(Number);

    /// <summary>The hash of the block before, or zero for block 0.</summary>
    public Bytes32 ParentHash => Number == 0 ? default : _run.HashOf(Number - 1);

    /// <summary>Who gets the tips.</summary>
    public Address Coinbase => Context.Coinbase;

    /// <summary>The wei burnt for each unit of gas.</summary>
    public UInt256 BaseFee => Context.BaseFee;

    /// <summary>The most gas that its transactions may use.</summary>
    public long GasLimit => Context.GasLimit;

    /// <summary>The gas that its transactions used.</summary>
    public long GasUsed => _run.First.GasUsed;

    /// <summary>Its transactions, in order.</summary>
    public IReadOnlyList<Transaction> Transactions => [.. Receipts.Select(receipt => receipt.Local.Transaction)];

    /// <summary>Their receipts.</summary>
    public IReadOnlyList<Receipt> Receipts => _run.First.Receipts;

    internal BlockContext Context { get; }

    internal long BlobGasUsed => _run.First.BlobGasUsed;

    /// <summary>The root of the state that the block left. This hashes every account and slot.</summary>
    public Bytes32 ComputeStateRoot() => _run.First.State.ComputeRoot();

    /// <inheritdoc/>
    public override string ToString() => $"Block {Number} at {Timestamp}: {Receipts.Count} transactions";
}
