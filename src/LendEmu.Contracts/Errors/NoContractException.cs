namespace LendEmu;

/// <summary>A function was called on an address that has no code.</summary>
public sealed class NoContractException(string message, Address address) : Exception(message)
{
    /// <summary>The address.</summary>
    public Address Address { get; } = address;
}
