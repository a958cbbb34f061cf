using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Something wrong that a step brought out. Shrinking keeps to faults of the same <paramref name="Kind"/>.</summary>
internal sealed record Fault(string Kind, object Detail);

/// <summary>What a campaign applies steps to: a stage under its invariants, or two stages in lockstep.</summary>
internal interface ITrial
{
    /// <summary>The stage that actions look at.</summary>
    Stage Stage { get; }

    /// <summary>Whether a step takes milliseconds, as on a node or on the second engine.</summary>
    bool IsSlow { get; }

    /// <summary>Goes back to where sequences start.</summary>
    Task RestartAsync();

    Task<(StepOutcome Outcome, Fault? Fault)> ApplyAsync(Step step);

    /// <summary>An independent trial from this moment; null on a node.</summary>
    Task<ITrial?> CloneAsync();
}
