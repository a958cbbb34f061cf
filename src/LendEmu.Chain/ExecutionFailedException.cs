namespace LendEmu;

/// <summary>Gas cannot be estimated, because the call fails with any amount.</summary>
public sealed class ExecutionFailedException(CallResult result)
    : Exception(result.Status == ExecutionStatus.Revert ? $"The call reverts with {result.Output}." : $"The call fails: {result.Status}.")
{
    /// <summary>The outcome with the most gas that a transaction can have.</summary>
    public CallResult Result { get; } = result;
}
