using System.Collections.Immutable;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>A transaction that a node has accepted. <paramref name="Arrival"/> counts up.</summary>
internal sealed record PooledTransaction(Transaction Transaction, Bytes32 Hash, Waivers Waivers, long Arrival);

/// <summary>The transactions that wait for a block. It is immutable, so a snapshot keeps it for nothing.</summary>
internal sealed class TransactionPool
{
    public const int MaxCount = 50_000;

    private readonly ImmutableDictionary<Address, ImmutableSortedDictionary<ulong, PooledTransaction>> _bySender;
    private readonly ImmutableDictionary<Bytes32, PooledTransaction> _byHash;

    private TransactionPool(ImmutableDictionary<Address, ImmutableSortedDictionary<ulong, PooledTransaction>> bySender, ImmutableDictionary<Bytes32, PooledTransaction> byHash) =>
        (_bySender, _byHash) = (bySender, byHash);

    public static TransactionPool Empty { get; } = new([], []);

    public bool IsEmpty => _byHash.IsEmpty;

    public IEnumerable<Address> Senders => _bySender.Keys;

    public PooledTransaction? Find(Bytes32 hash) => _byHash.GetValueOrDefault(hash);

    public PooledTransaction? Find(Address sender, ulong nonce) => _bySender.GetValueOrDefault(sender)?.GetValueOrDefault(nonce);

    /// <summary>In the order of their nonces.</summary>
    public IEnumerable<PooledTransaction> From(Address sender) => _bySender.GetValueOrDefault(sender)?.Values ?? [];

    /// <summary>The first nonce that neither the chain nor the pool has. What lies below it is pending, and what lies above is queued.</summary>
    public ulong NextNonce(Address sender, WorldState state)
    {
        ulong nonce = state.GetAccount(sender)?.Nonce ?? 0;
        for (ImmutableSortedDictionary<ulong, PooledTransaction>? own = _bySender.GetValueOrDefault(sender); own?.ContainsKey(nonce) == true;)
        {
            nonce++;
        }

        return nonce;
    }

    /// <summary>Adds a transaction, in place of a cheaper one with its nonce.</summary>
    /// <exception cref="PoolException">It is here already, offers too little to replace another, or finds the pool full.</exception>
    public TransactionPool With(PooledTransaction entry)
    {
        Transaction transaction = entry.Transaction;
        PooledTransaction? rival = Find(transaction.From, transaction.Nonce);
        string? refusal = rival is null ? _byHash.Count < MaxCount ? null : $"txpool is full: it holds {MaxCount} transactions"
            : rival.Hash == entry.Hash ? "transaction already imported"
            : transaction.MaxFeePerGas <= rival.Transaction.MaxFeePerGas ? $"replacement transaction underpriced: it must offer over {rival.Transaction.MaxFeePerGas} wei per gas"
            : null;
        ImmutableSortedDictionary<ulong, PooledTransaction> own = _bySender.GetValueOrDefault(transaction.From) ?? ImmutableSortedDictionary<ulong, PooledTransaction>.Empty;
        return refusal is null
            ? new(_bySender.SetItem(transaction.From, own.SetItem(transaction.Nonce, entry)), (rival is null ? _byHash : _byHash.Remove(rival.Hash)).Add(entry.Hash, entry))
            : throw new PoolException(refusal);
    }

    public TransactionPool Without(PooledTransaction entry)
    {
        Address sender = entry.Transaction.From;
        ImmutableSortedDictionary<ulong, PooledTransaction> left = _bySender[sender].Remove(entry.Transaction.Nonce);
        return new(left.IsEmpty ? _bySender.Remove(sender) : _bySender.SetItem(sender, left), _byHash.Remove(entry.Hash));
    }

    public TransactionPool Without(IEnumerable<PooledTransaction> entries) => entries.Aggregate(this, (pool, entry) => pool.Without(entry));
}

/// <summary>The pool refused a transaction. The messages start as anvil's do, since clients match on them.</summary>
internal sealed class PoolException(string message) : Exception(message);
