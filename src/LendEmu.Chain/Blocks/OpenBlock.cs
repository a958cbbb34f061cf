using System.Collections.Immutable;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>A block that is taking transactions. It is immutable, so a refused or broken transaction leaves no trace.</summary>
internal sealed record OpenBlock(BlockContext Context, WorldState State, IBlockHashes Hashes)
{
    public ImmutableList<Receipt> Receipts { get; private init; } = [];

    public long GasUsed { get; private init; }

    public long BlobGasUsed { get; private init; }

    public int LogCount { get; private init; }

    public long GasLeft => Context.GasLimit - GasUsed;

    /// <exception cref="InvalidTransactionException">The block cannot hold the transaction.</exception>
    public OpenBlock Add(Transaction transaction, IEngine engine, Waivers waivers, out Receipt receipt)
    {
        if (transaction.Gas > (ulong)GasLeft)
        {
            throw new InvalidTransactionException(Rejection.GasTooHigh, $"exceeds block gas limit: the transaction has {transaction.Gas}, and the block {GasLeft} left");
        }

        if (Context.Blobs is { } blobs && BlobGasUsed + transaction.BlobGas > (long)blobs.Max * GasCosts.PerBlob)
        {
            throw new InvalidTransactionException(Rejection.TooManyBlobs, $"too many blobs: a block may have {blobs.Max}");
        }

        var cursor = new StateCursor(State, Hashes);
        CallResult result = engine.Execute(transaction, Context, cursor, cursor, waivers);
        receipt = new(new(transaction, this), result);
        return Append(receipt, cursor.State);
    }

    /// <summary>Takes a transaction that has run already, with the state that it left.</summary>
    public OpenBlock Append(Receipt receipt, WorldState after) => this with
    {
        State = after,
        Receipts = Receipts.Add(receipt),
        GasUsed = GasUsed + receipt.GasUsed,
        BlobGasUsed = BlobGasUsed + receipt.Local.Transaction.BlobGas,
        LogCount = LogCount + receipt.Logs.Count,
    };

    /// <summary>Runs a transaction and keeps none of its changes.</summary>
    public CallResult Try(Transaction transaction, IEngine engine, Waivers waivers = Waivers.Call) =>
        engine.Execute(transaction, Context, new StateCursor(State, Hashes), null, waivers);
}
