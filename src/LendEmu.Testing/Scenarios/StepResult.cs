using System.Collections.ObjectModel;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>How a step ended.</summary>
public enum StepStatus
{
    /// <summary>It did what the scenario says, which may be to revert.</summary>
    Passed,

    /// <summary>It did something else.</summary>
    Failed,

    /// <summary>The protocol has no way to do it.</summary>
    Unsupported,

    /// <summary>It did not run, because an earlier step ended the run.</summary>
    Skipped,
}

/// <summary>What one step did. Its texts are safe to print on a terminal.</summary>
public sealed record StepResult
{
    internal StepResult(Step step, ProtocolDefinition protocol, StepStatus status) =>
        (Step, Description, Status) = (step, StepCatalog.Describe(step, protocol), status);

    /// <summary>The step.</summary>
    public Step Step { get; }

    /// <summary>The step in words, such as <c>bob supplies 50000 USDC</c>.</summary>
    public string Description { get; }

    /// <summary>How it ended.</summary>
    public StepStatus Status { get; internal init; }

    /// <summary>The transactions that it mined, in order. A refused step has none.</summary>
    public IReadOnlyList<Receipt> Receipts { get; internal init; } = [];

    /// <summary>The gas of all its transactions.</summary>
    public long GasUsed => Receipts.Sum(receipt => receipt.GasUsed);

    /// <summary>The position of each named account after it, but for any that the protocol refused to give.</summary>
    public IReadOnlyDictionary<string, Position> Positions { get; internal init; } = ReadOnlyDictionary<string, Position>.Empty;

    /// <summary>The latest block after it; 0 if it did not run.</summary>
    public ulong BlockNumber { get; internal init; }

    /// <summary>That block's time, in Unix seconds.</summary>
    public ulong Timestamp { get; internal init; }

    /// <summary>The refusal, expected or not, such as a <see cref="ContractRevertException"/> with its trace.</summary>
    public Exception? Error { get; internal init; }

    /// <summary>Why it was refused or is unsupported, or what its function returned.</summary>
    public string? Note { get; internal init; }

    /// <summary>What a failed step should have given.</summary>
    public string? Expected { get; internal init; }

    /// <summary>What a failed step gave.</summary>
    public string? Actual { get; internal init; }

    /// <summary>The chain before and after it; null on a node, and if it did not run.</summary>
    internal (ChainSnapshot Before, ChainSnapshot After)? Moments { get; init; }
}
