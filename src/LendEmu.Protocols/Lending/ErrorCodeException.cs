namespace LendEmu.Protocols;

/// <summary>A contract refused by returning an error code or emitting a failure event, where others would revert.</summary>
/// <param name="message">What was attempted, and the code.</param>
/// <param name="errorName">The code's name.</param>
/// <param name="code">The code.</param>
public sealed class ErrorCodeException(string message, string errorName, UInt256 code) : Exception(message)
{
    /// <summary>The code's name, such as <c>UNAUTHORIZED</c>.</summary>
    public string ErrorName { get; } = errorName;

    /// <summary>The code.</summary>
    public UInt256 Code { get; } = code;

    /// <summary>Any further numbers that came with the code, which a differential run compares too.</summary>
    internal string Details { get; init; } = "";
}
