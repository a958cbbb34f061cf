using System.Diagnostics;
using LendEmu.Protocols;

namespace LendEmu.Testing;

internal static class ScenarioRunner
{
    public static async Task<ScenarioResult> RunAsync(Scenario scenario, Target target, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        ProtocolDefinition protocol = Stage.ProtocolOf(scenario, target);
        Stage stage;
        try
        {
            stage = await Stage.SetAsync(scenario, target).ConfigureAwait(false);
        }
        catch (UnsupportedActionException unsupported)
        {
            return new(scenario, protocol, null, [.. scenario.Steps.Select(step => new StepResult(step, protocol, StepStatus.Unsupported))], unsupported.Reason);
        }

        return await RunAsync(scenario, stage, start, cancellation).ConfigureAwait(false);
    }

    public static async Task<ScenarioResult> RunAsync(Scenario scenario, Stage stage, long start, CancellationToken cancellation)
    {
        ProtocolDefinition protocol = stage.Definition;
        bool isNative = Stage.IsNative(scenario, protocol);
        BoundStep[] steps = [.. scenario.Steps.Select(stage.Bind)];
        InvariantWatch watch = new(scenario, stage);
        if (await watch.StartAsync().ConfigureAwait(false) is { } broken)
        {
            string failure = scenario.Section("invariants").Error($"{broken.Invariant} is broken before the first step: {broken.Detail}").Message;
            return new(scenario, protocol, stage.Context, [.. scenario.Steps.Select(step => new StepResult(step, protocol, StepStatus.Skipped))], null) { Failure = failure };
        }

        List<StepResult> results = [];
        Step? missed = null;
        foreach (BoundStep step in steps)
        {
            cancellation.ThrowIfCancellationRequested();
            if (results is [.., { Status: StepStatus.Failed or StepStatus.Skipped }] || (isNative && results is [.., { Status: StepStatus.Unsupported }]))
            {
                results.Add(new(step.Step, protocol, StepStatus.Skipped));
                continue;
            }

            StepResult result = await RunAsync(stage, watch, step, results.LastOrDefault()).ConfigureAwait(false);
            results.Add(result.Status == StepStatus.Failed && missed is not null
                ? result with { Status = StepStatus.Unsupported, Note = $"It does not hold without the unsupported step on line {missed.Line}." }
                : result);
            missed ??= result.Status == StepStatus.Unsupported && !step.IsCheck ? step.Step : null;
        }

        return new(scenario, protocol, stage.Context, results, null) { Elapsed = Stopwatch.GetElapsedTime(start) };
    }

    private static async Task<StepResult> RunAsync(Stage stage, InvariantWatch watch, BoundStep step, StepResult? previous)
    {
        Connection chain = stage.Context.Chain;
        (ChainSnapshot? before, Action? rewindRemotes) = (chain.Chain?.Snapshot(), stage.Context.MarkRemotes());
        StepOutcome outcome = await step.ApplyAsync().ConfigureAwait(false);
        bool isUnsupported = outcome.Error is UnsupportedActionException;
        Mismatch? mismatch = isUnsupported ? null : step.Judge(outcome);
        if (mismatch is null && outcome.Error is null && !step.IsCheck && await watch.CheckAsync(step.Step, outcome.Effect.Receipts).ConfigureAwait(false) is { } broken)
        {
            mismatch = new($"the invariant {broken.Invariant}", broken.Detail);
        }

        StepResult result = new(step.Step, stage.Definition, isUnsupported ? StepStatus.Unsupported : mismatch is null ? StepStatus.Passed : StepStatus.Failed)
        {
            Receipts = outcome.Effect.Receipts,
            Moments = before is null ? null : (before, chain.Chain!.Snapshot()),
            Error = outcome.Error,
            Note = outcome.Error is { } error ? Refusals.Reason(error) : outcome.Effect.Returned,
            Expected = mismatch?.Expected,
            Actual = mismatch?.Actual,
            BlockNumber = await chain.GetBlockNumberAsync().ConfigureAwait(false),
            Timestamp = await chain.GetTimestampAsync().ConfigureAwait(false),
            Positions = step.IsCheck && previous is { Status: StepStatus.Passed } ? previous.Positions : await stage.Context.ReadPositionsAsync().ConfigureAwait(false),
        };
        if (mismatch is not null && before is not null)
        {
            chain.Chain!.Restore(before);
            rewindRemotes?.Invoke();
        }

        return result;
    }
}
