namespace LendEmu;

/// <summary>An event, and where it was emitted.</summary>
/// <param name="Event">Its arguments.</param>
/// <param name="BlockNumber">The block that holds it.</param>
/// <param name="TransactionHash">The transaction that emitted it.</param>
public sealed record PastEvent<T>(T Event, ulong BlockNumber, Bytes32 TransactionHash);
