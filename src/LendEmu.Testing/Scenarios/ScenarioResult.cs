using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>One run of a scenario on one protocol.</summary>
public sealed class ScenarioResult
{
    internal ScenarioResult(Scenario scenario, ProtocolDefinition protocol, ScenarioContext? context, IReadOnlyList<StepResult> steps, string? unsupportedReason)
    {
        Gauges = protocol.Gauges;
        (Scenario, Protocol, Context, Steps, UnsupportedReason) = (scenario, protocol.Name, context, steps, unsupportedReason);
        bool isNative = Stage.IsNative(scenario, protocol);
        Failure = unsupportedReason is not null && isNative
            ? scenario.Section("assets").Error($"not supported by {Protocol}: {unsupportedReason}").Message
            : steps.FirstOrDefault(step => step.Status == StepStatus.Failed || (isNative && step.Status == StepStatus.Unsupported)) is { } failed ? Explain(failed) : null;
    }

    /// <summary>The scenario.</summary>
    public Scenario Scenario { get; }

    /// <summary>The name of the protocol that it ran on.</summary>
    public string Protocol { get; }

    /// <summary>The chain, deployment and accounts as the run left them; null if the protocol could not be deployed.</summary>
    public ScenarioContext? Context { get; }

    /// <summary>One result for each of the scenario's steps.</summary>
    public IReadOnlyList<StepResult> Steps { get; }

    /// <summary>Why the protocol cannot have the scenario's assets, in which case no step ran.</summary>
    public string? UnsupportedReason { get; }

    /// <summary>Whether no step failed, and none was unsupported on the protocol that the scenario names.</summary>
    public bool Passed => Failure is null;

    /// <summary>The file and line at which the run failed, expected and actual, and the decoded revert; null if it passed.</summary>
    public string? Failure { get; internal init; }

    /// <summary>The gas of all steps, without the deployment's.</summary>
    public long GasUsed => Steps.Sum(step => step.GasUsed);

    /// <summary>How long the deployment and the steps took on this machine.</summary>
    public TimeSpan Elapsed { get; internal init; }

    internal IReadOnlyList<Gauge> Gauges { get; }

    /// <summary>The failure, or a line that says that there was none.</summary>
    public override string ToString() => Failure ?? $"{Scenario} passed on {Protocol}.";

    private string Explain(StepResult step)
    {
        IEnumerable<string> details = step.Status == StepStatus.Unsupported
            ? [$"not supported by {Protocol}: {step.Note}"]
            : [$"expected: {step.Expected}", $"actual:   {step.Actual}", .. (step.Error as ContractRevertException)?.Message.Split('\n').Skip(1).Select(line => $"  {line}") ?? []];
        return string.Join("\n  ", details.Prepend(step.Step.Body.Error(step.Description).Message));
    }
}
