namespace LendEmu.Protocols;

/// <summary>A message between chains.</summary>
/// <param name="From">The id of the chain that it left.</param>
/// <param name="Sender">The contract that sent it.</param>
/// <param name="To">The id of the chain that it goes to.</param>
/// <param name="Receiver">The contract that it is for.</param>
/// <param name="Nonce">Its place among the sender's messages to that chain, from 1.</param>
/// <param name="Gas">What the receiver gets.</param>
/// <param name="Payload">Its content.</param>
public sealed record Packet(ushort From, Address Sender, ushort To, Address Receiver, ulong Nonce, UInt256 Gas, Bytes Payload)
{
    /// <summary>The sender followed by the receiver, as the destination knows the route.</summary>
    public Bytes Path => new([.. Sender.ToArray(), .. Receiver.ToArray()]);
}
