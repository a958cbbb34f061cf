using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>A block with what it took from the pool, what is left there, and what turned out never to fit.</summary>
internal sealed record FilledBlock(OpenBlock Block, TransactionPool Left, IReadOnlyList<(Bytes32 Hash, string Cause)> Dropped);

internal static class BlockFiller
{
    /// <summary>Takes each sender's transactions in the order of their nonces. One that lacks only room or a lower base fee waits.</summary>
    public static FilledBlock Fill(OpenBlock block, TransactionPool pool, IEngine engine, PoolOrder order)
    {
        List<(Bytes32, string)> dropped = [];
        var ready = new PriorityQueue<PooledTransaction, (UInt256 Cheapness, long Arrival)>();
        foreach (Address sender in pool.Senders)
        {
            Offer(sender);
        }

        while (block.GasLeft >= GasCosts.Transaction && ready.TryDequeue(out PooledTransaction? entry, out _))
        {
            if (entry.Transaction.Gas > (ulong)block.GasLeft)
            {
                continue;
            }

            try
            {
                block = block.Add(entry.Transaction, engine, entry.Waivers, out _);
            }
            catch (InvalidTransactionException refusal) when (refusal.Reason is Rejection.FeeTooLow or Rejection.TooManyBlobs)
            {
                continue;
            }
            catch (InvalidTransactionException refusal)
            {
                dropped.Add((entry.Hash, refusal.Message));
            }

            pool = pool.Without(entry);
            Offer(entry.Transaction.From);
        }

        return new(block, pool, dropped);

        void Offer(Address sender)
        {
            ulong nonce = block.State.GetAccount(sender)?.Nonce ?? 0;
            foreach (PooledTransaction stale in pool.From(sender).TakeWhile(entry => entry.Transaction.Nonce < nonce))
            {
                dropped.Add((stale.Hash, "nonce too low"));
                pool = pool.Without(stale);
            }

            if (pool.Find(sender, nonce) is { } next)
            {
                ready.Enqueue(next, (order == PoolOrder.Fees ? ~next.Transaction.GasPriceAt(block.Context.BaseFee) : default, next.Arrival));
            }
        }
    }
}
