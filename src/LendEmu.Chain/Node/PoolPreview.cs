using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>The state that a pool would leave. It is kept as the pool grows, so that estimating a thousand sends does not run the pool a thousand times.</summary>
internal sealed record PoolPreview(ChainHead Head, TransactionPool Pool, WorldState State)
{
    public bool IsOf(ChainHead head, TransactionPool pool) => ReferenceEquals(head, Head) && ReferenceEquals(pool, Pool);

    /// <summary>Null unless the newcomer simply follows the rest.</summary>
    public PoolPreview? With(PooledTransaction entry, TransactionPool grown, OpenBlock block, IEngine engine)
    {
        try
        {
            return grown.Find(entry.Transaction.From, entry.Transaction.Nonce + 1) is null
                ? new(Head, grown, (block with { State = State }).Add(entry.Transaction, engine, entry.Waivers, out _).State)
                : null;
        }
        catch (Exception error) when (error is InvalidTransactionException or ForkException)
        {
            return null;
        }
    }
}
