namespace LendEmu.Testing;

/// <summary>How a fuzzing campaign ended.</summary>
public sealed class FuzzResult
{
    internal FuzzResult(string protocol, IReadOnlyList<string> invariants, CampaignSummary summary, string? failure, string? brokenInvariant, Scenario? reproduction) =>
        (Protocol, Invariants, Summary, Failure, BrokenInvariant, Reproduction) = (protocol, invariants, summary, failure, brokenInvariant, reproduction);

    /// <summary>The protocol's name.</summary>
    public string Protocol { get; }

    /// <summary>The names of the invariants that were checked.</summary>
    public IReadOnlyList<string> Invariants { get; }

    /// <summary>The count of steps by action.</summary>
    public CampaignSummary Summary { get; }

    /// <summary>Whether it ran to its end, every invariant held, and every action succeeded at least once.</summary>
    public bool Passed => Failure is null && !Summary.WasInterrupted;

    /// <summary>What went wrong, safe to print; null if nothing did.</summary>
    public string? Failure { get; }

    /// <summary>The name of the invariant that the random steps broke, if any.</summary>
    public string? BrokenInvariant { get; }

    /// <summary>For a broken invariant: a short scenario that fails in the same way.</summary>
    public Scenario? Reproduction { get; }

    /// <summary>The failure with its scenario, or a line that says that there was none.</summary>
    public override string ToString() => Failure is null
        ? FormattableString.Invariant($"The invariants held for {Summary.Steps:N0} steps{(Summary.WasInterrupted ? ", until the campaign was interrupted" : "")}.")
        : $"{Failure}\n{Reproduction?.ToYaml()}";
}
