using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

public sealed partial class DevChain
{
    private Waivers GasCapWaiver => Options.EnforceTransactionGasCap ? Waivers.None : Waivers.GasCap;

    /// <summary>Mines a transaction from any address. One that reverts is mined too, and its receipt says so.</summary>
    /// <exception cref="InvalidTransactionException">No block can hold it. Nothing was changed.</exception>
    public Receipt Send(TransactionRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return Mine(block => request.Complete(block, MaxTransactionGas(block)), Waivers.Fee | Waivers.SenderCode);
    }

    /// <summary>Mines a signed transaction, under all of mainnet's checks.</summary>
    /// <exception cref="InvalidTransactionException">No block can hold it. Nothing was changed.</exception>
    public Receipt SendRaw(Bytes signedTransaction) => Mine(block => TransactionCodec.Decode(signedTransaction, block.Context.Rules, allowBlobs: true), Waivers.None);

    /// <summary>Runs a call and keeps none of its changes.</summary>
    /// <exception cref="InvalidTransactionException">It cannot start, as when the sender lacks its value.</exception>
    public CallResult Call(TransactionRequest request, BlockTag at = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        OpenBlock block = Head.At(at);
        return block.Try(request.Complete(block, block.Context.GasLimit), _engine);
    }

    /// <summary>A gas limit with which the transaction succeeds in the next block, or at the one named.</summary>
    /// <exception cref="ExecutionFailedException">It fails with any amount.</exception>
    public long EstimateGas(TransactionRequest request, BlockTag? at = null)
    {
        ArgumentNullException.ThrowIfNull(request);
        OpenBlock block = Head.At(at ?? BlockTag.Pending);
        return GasEstimator.Estimate(request.Complete(block, MaxTransactionGas(block)), block, ObservedEngine.Unobserved(_engine));
    }

    /// <summary>Runs a call as <see cref="Call"/> does, and returns its tree of calls.</summary>
    public CallTrace TraceCall(TransactionRequest request, BlockTag at = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        OpenBlock block = Head.At(at);
        return CallTracer.Trace(request.Complete(block, block.Context.GasLimit), block);
    }

    /// <summary>Runs a mined transaction again, in the state that it met, and returns its tree of calls.</summary>
    public CallTrace Trace(Receipt receipt)
    {
        ArgumentNullException.ThrowIfNull(receipt);
        (Transaction transaction, OpenBlock before) = Head.InclusionOf(receipt);
        return CallTracer.Trace(transaction, before);
    }

    /// <summary>
    /// Mines all that is sent inside <paramref name="sends"/> in one block. Receipts come at once, and calls see that block.
    /// If it throws, the chain is as it was before.
    /// </summary>
    public void MineTogether(Action sends)
    {
        ArgumentNullException.ThrowIfNull(sends);
        MineTogetherAsync(() =>
        {
            sends();
            return Task.CompletedTask;
        }).GetAwaiter().GetResult();
    }

    /// <inheritdoc cref="MineTogether"/>
    public async Task MineTogetherAsync(Func<Task> sends)
    {
        ArgumentNullException.ThrowIfNull(sends);
        ChainHead before = Head;
        Change(_ => (before = SettledHead) with { Open = before.Pending() });
        try
        {
            await sends().ConfigureAwait(false);
        }
        catch
        {
            Change(_ => before);
            throw;
        }

        Change(head => head.Seal(head.Pending()));
    }

    private long MaxTransactionGas(OpenBlock block) =>
        Options.EnforceTransactionGasCap ? Math.Min(block.GasLeft, block.Context.Rules.MaxTransactionGas) : block.GasLeft;

    private Receipt Mine(Func<OpenBlock, Transaction> transactionFor, Waivers waivers)
    {
        lock (_writing)
        {
            ChainHead head = Head;
            OpenBlock block = head.Pending();
            block = block.Add(transactionFor(block), _engine, waivers | GasCapWaiver, out Receipt receipt);
            _head = head.Open is null ? head.Seal(block) : head with { Open = block };
            return receipt;
        }
    }
}
