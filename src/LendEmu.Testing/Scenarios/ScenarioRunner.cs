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

        bool isNative = Stage.IsNative(scenario, protocol);
        List<StepResult> results = [];
        Step? missed = null;
        foreach (BoundStep step in scenario.Steps.Select(stage.Bind).ToArray())
        {
            cancellation.ThrowIfCancellationRequested();
            if (results is [.., { Status: StepStatus.Failed or StepStatus.Skipped }] || (isNative && results is [.., { Status: StepStatus.Unsupported }]))
            {
                results.Add(new(step.Step, protocol, StepStatus.Skipped));
                continue;
            }

            StepResult result = await RunAsync(stage, step, results.LastOrDefault()).ConfigureAwait(false);
            results.Add(result.Status == StepStatus.Failed && missed is not null
                ? result with { Status = StepStatus.Unsupported, Note = $"It does not hold without the unsupported step on line {missed.Line}." }
                : result);
            missed ??= result.Status == StepStatus.Unsupported && !step.IsCheck ? step.Step : null;
        }

        return new(scenario, protocol, stage.Context, results, null) { Elapsed = Stopwatch.GetElapsedTime(start) };
    }

    private static async Task<StepResult> RunAsync(Stage stage, BoundStep step, StepResult? previous)
    {
        Connection chain = stage.Context.Chain;
        ChainSnapshot? before = chain.Chain?.Snapshot();
        StepOutcome outcome = await step.ApplyAsync().ConfigureAwait(false);
        bool isUnsupported = outcome.Error is UnsupportedActionException;
        Mismatch? mismatch = isUnsupported ? null : step.Judge(outcome);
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
        }

        return result;
    }
}
