using System.Runtime.CompilerServices;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Many scenarios, run side by side, each on a chain of its own.</summary>
/// <param name="Scenarios">What to run, as <see cref="Scenario.LoadAll"/> gives it.</param>
public sealed record ScenarioSuite(IReadOnlyList<Scenario> Scenarios)
{
    /// <summary>The protocols that every scenario runs on. Default: its own.</summary>
    public IReadOnlyList<ProtocolDefinition> Protocols { get; init; } = [];

    /// <summary>Gives a scenario its engine, fork and coverage.</summary>
    public Func<Scenario, Target> TargetFor { get; init; } = _ => new();

    /// <summary>The part to run here. Default: all of it.</summary>
    public Shard Shard { get; init; }

    /// <summary>The most runs at a time. Default: the number of cores.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Gives the results in the order of the scenarios, however many cores there are.</summary>
    /// <exception cref="InputException">A scenario names something that does not exist, or has a malformed amount.</exception>
    public async IAsyncEnumerable<ScenarioResult> RunAsync([EnumeratorCancellation] CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Jobs, 1);
        (Scenario Scenario, Target Target)[] runs = [.. Scenarios.SelectMany(RunsOf).Where((_, index) => Shard.Holds(index))];
        TaskCompletionSource<ScenarioResult>[] results = [.. runs.Select(_ => new TaskCompletionSource<ScenarioResult>(TaskCreationOptions.RunContinuationsAsynchronously))];
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task all = Parallel.ForAsync(0, runs.Length, new ParallelOptions { MaxDegreeOfParallelism = Jobs, CancellationToken = stop.Token }, async (index, token) =>
        {
            Task<ScenarioResult> run = runs[index].Scenario.RunAsync(runs[index].Target, token);
            await ((Task)run).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            results[index].SetFromTask(run);
        });
        try
        {
            foreach (TaskCompletionSource<ScenarioResult> result in results)
            {
                yield return await result.Task.WaitAsync(cancellation).ConfigureAwait(false);
            }
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private IEnumerable<(Scenario, Target)> RunsOf(Scenario scenario) =>
        TargetFor(scenario) is var target && Protocols.Count == 0 ? [(scenario, target)] : Protocols.Select(protocol => (scenario, target with { Protocol = protocol }));
}
