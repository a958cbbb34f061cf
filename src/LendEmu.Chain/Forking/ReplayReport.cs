namespace LendEmu;

/// <summary>What running real history again gave.</summary>
/// <param name="ChainId">The chain.</param>
/// <param name="BlockNumber">The block.</param>
/// <param name="Hardfork">The rules that it ran under.</param>
/// <param name="Transactions">The transactions that were compared, in order.</param>
public sealed record ReplayReport(ulong ChainId, ulong BlockNumber, Hardfork Hardfork, IReadOnlyList<ReplayedTransaction> Transactions)
{
    /// <summary>Whether no transaction differs from its receipt.</summary>
    public bool Matches => Transactions.All(transaction => transaction.Differences.Count == 0);
}

/// <summary>A real transaction beside its second run.</summary>
/// <param name="Index">Its position in its block.</param>
/// <param name="Recorded">The chain's own receipt.</param>
/// <param name="Replayed">Ours, which <see cref="DevChain.Trace"/> takes. Null if it was refused or skipped.</param>
/// <param name="Differences">One line for each of status, gas and logs that differs.</param>
public sealed record ReplayedTransaction(int Index, Receipt Recorded, Receipt? Replayed, IReadOnlyList<string> Differences)
{
    /// <summary>Whether it is one of BNB Chain's system transactions, which are not run.</summary>
    public bool WasSkipped => Replayed is null && Differences.Count == 0;
}
