namespace LendEmu.Contracts;

/// <summary>A log decoded with an ABI that was found at run time.</summary>
/// <param name="Emitter">The contract that emitted it.</param>
/// <param name="Event">The event in the ABI.</param>
/// <param name="Arguments">The values, in order. Of an indexed string, array or struct only the hash is left.</param>
public sealed record DecodedEvent(Address Emitter, AbiEvent Event, IReadOnlyList<object> Arguments)
{
    /// <summary>Such as <c>Transfer(from: 0x…, to: 0x…, amount: 5)</c>.</summary>
    public override string ToString() => Event.Format(Arguments);
}
