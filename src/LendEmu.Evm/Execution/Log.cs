using System.Collections.Immutable;

namespace LendEmu;

/// <summary>An event as the EVM records it. Logs compare by value.</summary>
/// <param name="Address">The contract that emitted it.</param>
/// <param name="Topics">The event's signature, unless it is anonymous, then its indexed arguments.</param>
/// <param name="Data">The other arguments.</param>
public sealed record Log(Address Address, ImmutableArray<Bytes32> Topics, Bytes Data)
{
    /// <inheritdoc/>
    public bool Equals(Log? other) => other is not null && Address == other.Address && Topics.AsSpan().SequenceEqual(other.Topics.AsSpan()) && Data == other.Data;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Address, Topics.Length, Data);

    /// <inheritdoc/>
    public override string ToString() => $"{Address} [{string.Join(", ", Topics)}] {Data}";
}
