namespace LendEmu.Protocols;

/// <summary>The protocol has no way to do what was asked. That is not a refusal: no contract was called.</summary>
/// <param name="protocol">The protocol's name.</param>
/// <param name="reason">Why not, as a sentence.</param>
public sealed class UnsupportedActionException(string protocol, string reason)
    : NotSupportedException($"Not supported by {protocol}: {reason}")
{
    /// <summary>The protocol's name.</summary>
    public string Protocol { get; } = protocol;

    /// <summary>Why not, as a sentence.</summary>
    public string Reason { get; } = reason;
}
