using LendEmu.Evm;

namespace LendEmu;

/// <summary>One call and the calls that it made.</summary>
public sealed record CallTrace
{
    /// <summary>How it was entered.</summary>
    public CallKind Kind { get; init; }

    /// <summary>The account that made it.</summary>
    public Address From { get; init; }

    /// <summary>The account whose code ran, or the contract created.</summary>
    public Address To { get; init; }

    /// <summary>The wei sent, or for a delegate call inherited.</summary>
    public UInt256 Value { get; init; }

    /// <summary>The calldata, or the creation code.</summary>
    public Bytes Input { get; init; }

    /// <summary>The return or revert data.</summary>
    public Bytes Output { get; init; }

    /// <summary>The gas that it was given.</summary>
    public long Gas { get; init; }

    /// <summary>The gas that it used, inner calls included. At the root, the transaction's.</summary>
    public long GasUsed { get; init; }

    /// <summary>How it ended.</summary>
    public ExecutionStatus Status { get; init; }

    /// <summary>The calls that it made, in order.</summary>
    public IReadOnlyList<CallTrace> Calls { get; init; } = [];

    /// <summary>The logs that its own code emitted, also those that a failure then undid.</summary>
    public IReadOnlyList<Log> Logs { get; init; } = [];

    /// <summary>For each of <see cref="Logs"/>, how many of <see cref="Calls"/> came before it.</summary>
    public IReadOnlyList<int> LogPositions { get; init; } = [];

    /// <summary>The creation code that ran, or the code that the callee had before the transaction.</summary>
    internal Bytecode? Code { get; init; }

    /// <summary>Whether it, or a call inside it, is a <c>console.log</c>.</summary>
    internal bool Prints { get; init; }

    /// <summary>At the root, shows the same execution to another tracer.</summary>
    internal Action<Tracer>? RunAgain { get; init; }
}
