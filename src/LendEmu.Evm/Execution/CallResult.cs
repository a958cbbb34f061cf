namespace LendEmu;

/// <summary>What running a transaction or a call gave. A revert is a result, not an exception.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Output">The return data, the revert data, or a new contract's code.</param>
/// <param name="GasUsed">The gas charged, after refunds.</param>
/// <param name="Logs">The events, in order; none if it failed.</param>
public sealed record CallResult(ExecutionStatus Status, Bytes Output, long GasUsed, IReadOnlyList<Log> Logs)
{
    /// <summary>Whether its changes stand.</summary>
    public bool Succeeded => Status == ExecutionStatus.Success;

    /// <summary>The gas that was spent and then refunded, which a gas limit must still cover.</summary>
    internal long GasRefunded { get; init; }
}
