using System.Diagnostics;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Runs random steps against invariants, and shrinks what breaks one to a short scenario.</summary>
public static class Fuzzer
{
    /// <summary>Runs a campaign. A node is left as it was found.</summary>
    /// <param name="scenario">
    /// Where each sequence starts: its set-up, after its steps. With no accounts it gets four rich ones, and with no
    /// <c>invariants</c> key the protocol's own.
    /// </param>
    /// <param name="options">The seed, the size and the actions.</param>
    /// <param name="target">Where to run; by default the scenario's protocol on new chains.</param>
    /// <param name="cancellation">Ends the campaign early. It still gives its result.</param>
    /// <exception cref="InputException">The scenario or the options are malformed.</exception>
    public static async Task<FuzzResult> RunAsync(Scenario scenario, CampaignOptions? options = null, Target? target = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        (options ??= new()).Validate();
        target ??= new();
        scenario = scenario.On(target);
        scenario = scenario.Header.Find("invariants") is null ? scenario.With("invariants", "all") : scenario;
        Connection chain = await Chains.StartAsync(scenario, target).ConfigureAwait(false);
        return await chain.BorrowAsync(() => RunAsync(scenario, options, target with { Chain = chain }, chain, cancellation)).ConfigureAwait(false);
    }

    private static async Task<FuzzResult> RunAsync(Scenario scenario, CampaignOptions options, Target target, Connection chain, CancellationToken cancellation)
    {
        (scenario, Stage stage) = await Cast.SetAsync(scenario.PinnedTo(chain), target).ConfigureAwait(false);
        string[] invariants = [.. new InvariantWatch(scenario, stage).Names];
        ScenarioResult start = invariants.Length > 0
            ? await ScenarioRunner.RunAsync(scenario, stage, Stopwatch.GetTimestamp(), CancellationToken.None).ConfigureAwait(false)
            : throw scenario.Section("invariants").Error("there is no invariant to check.");
        if (!start.Passed)
        {
            return new(stage.Definition.Name, invariants, new(options.Seed, [], default, false), start.Failure, null, null);
        }

        (CampaignSummary summary, Finding? finding) =
            await Campaign.RunAsync(await Trial.StartAsync(scenario, stage).ConfigureAwait(false), options, cancellation).ConfigureAwait(false);
        if (finding?.Fault.Detail is Violation violation)
        {
            Scenario reproduction = scenario.WithSteps([.. scenario.Steps, .. finding.Steps]).With("name", $"Seed {options.Seed} breaks {violation.Invariant.Name}");
            return new(stage.Definition.Name, invariants, summary, $"{violation.Invariant} is broken: {violation.Detail}", violation.Invariant.Name, reproduction);
        }

        string? idle = summary is { WasInterrupted: false, NeverSucceeded: [_, ..] names }
            ? $"{Printable.Escape(string.Join(", ", names))} never succeeded, and so went untested. Run more steps, give the accounts what is needed, or skip what cannot work."
            : null;
        return new(stage.Definition.Name, invariants, summary, idle, null, null);
    }

    private sealed class Trial(Scenario scenario, Stage stage, Func<Task> rewind) : ITrial
    {
        private readonly InvariantWatch _watch = new(scenario, stage);

        public Stage Stage => stage;

        public bool IsSlow => stage.IsSlow;

        public static async Task<Trial> StartAsync(Scenario scenario, Stage stage) => new(scenario, stage, await stage.CheckpointAsync().ConfigureAwait(false));

        public async Task RestartAsync()
        {
            await rewind().ConfigureAwait(false);
            await _watch.StartAsync().ConfigureAwait(false);
        }

        public async Task<(StepOutcome Outcome, Fault? Fault)> ApplyAsync(Step step)
        {
            StepOutcome outcome = await stage.Bind(step).ApplyAsync().ConfigureAwait(false);
            return outcome.Error is null && await _watch.CheckAsync(step, outcome.Effect.Receipts).ConfigureAwait(false) is { } violation
                ? (outcome, new(violation.Invariant.Name, violation))
                : (outcome, null);
        }

        public async Task<ITrial?> CloneAsync() => stage.Clone() is { } clone ? await StartAsync(scenario, clone).ConfigureAwait(false) : null;
    }
}
