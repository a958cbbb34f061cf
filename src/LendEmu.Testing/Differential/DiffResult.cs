namespace LendEmu.Testing;

/// <summary>How a differential run ended.</summary>
public sealed record DiffResult
{
    internal DiffResult(string protocol, bool comparedGasAndStorage) => (Protocol, ComparedGasAndStorage) = (protocol, comparedGasAndStorage);

    /// <summary>The protocol's name.</summary>
    public string Protocol { get; }

    /// <summary>Whether both sides had the same code at the same addresses, so that gas and storage had to agree too.</summary>
    public bool ComparedGasAndStorage { get; }

    /// <summary>The steps that were compared, the scenario's own and the random ones.</summary>
    public long Steps { get; internal init; }

    /// <summary>The count of random steps by action; null if there were none.</summary>
    public CampaignSummary? Summary { get; internal init; }

    /// <summary>The first difference; null if there was none.</summary>
    public Difference? Difference { get; internal init; }

    /// <summary>For a difference that random steps found: a short scenario that shows it on the same two targets.</summary>
    public Scenario? Reproduction { get; internal init; }

    /// <summary>Whether it was cancelled before its end.</summary>
    public bool WasInterrupted { get; internal init; }

    /// <summary>Whether it ran to its end with no difference.</summary>
    public bool Passed => Difference is null && !WasInterrupted;

    /// <summary>The difference with its scenario, or a line that says that there was none.</summary>
    public override string ToString() => Difference is null
        ? FormattableString.Invariant($"No difference in {Steps:N0} steps{(WasInterrupted ? ", until the run was interrupted" : "")}.")
        : $"{Difference}\n{Reproduction?.ToYaml()}";
}
