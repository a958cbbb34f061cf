using System.Diagnostics;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A sequence that ends in a fault. All its steps but the last went through.</summary>
internal sealed record Finding(IReadOnlyList<Step> Steps, Fault Fault);

/// <summary>
/// Runs seeded sequences on all cores. Each depends on the seed and its number alone, and they are counted in order
/// up to the first that fails, so the result does not depend on which core ran what.
/// </summary>
internal sealed class Campaign(IReadOnlyList<FuzzAction> actions, CampaignOptions options, CancellationToken cancellation)
{
    private const int MaxDraws = 200;

    private readonly int _totalWeight = actions.Sum(action => action.Weight);
    private readonly Lock _counting = new();
    private readonly Dictionary<long, Sequence> _waiting = [];
    private readonly ActionTally[] _tallies = [.. actions.Select(action => new ActionTally(action.Name, 0, 0, 0))];
    private long _taken;
    private long _counted;
    private long _stepsDone;
    private long _last = (options.Steps - 1) / options.Depth;
    private Finding? _finding;

    /// <summary>Gives the summary, and the first fault, shrunk.</summary>
    public static async Task<(CampaignSummary Summary, Finding? Finding)> RunAsync(ITrial trial, CampaignOptions options, CancellationToken cancellation)
    {
        var campaign = new Campaign(Choose(trial.Stage, options), options, cancellation);
        List<ITrial> trials = [trial];
        await trial.RestartAsync().ConfigureAwait(false);
        while (trials.Count < Math.Min(Math.Min(options.Cores, 256), campaign._last + 1) && await trial.CloneAsync().ConfigureAwait(false) is { } clone)
        {
            trials.Add(clone);
        }

        long start = Stopwatch.GetTimestamp();
        await Task.WhenAll(trials.Select(each => Task.Run(() => campaign.WorkAsync(each), CancellationToken.None))).ConfigureAwait(false);
        CampaignSummary summary = new(options.Seed, campaign._tallies, Stopwatch.GetElapsedTime(start), cancellation.IsCancellationRequested);
        return (summary, campaign._finding is { } finding ? await new Shrinker(trial, finding, cancellation).ShrinkAsync().ConfigureAwait(false) : null);
    }

    private static FuzzAction[] Choose(Stage stage, CampaignOptions options)
    {
        FuzzAction[] all = [.. stage.Definition.Actions(stage.Context), .. options.Actions];
        if (options.Skip.FirstOrDefault(name => !all.Any(action => action.Name.Equals(name, StringComparison.OrdinalIgnoreCase))) is { } unknown)
        {
            throw new InputException(Suggestions.Unknown("action", unknown, all.Select(action => action.Name)));
        }

        FuzzAction[] chosen =
            [.. all.Where(action => !options.Skip.Contains(action.Name, StringComparer.OrdinalIgnoreCase) && !(action.NeedsManyBlocks && stage.Context.Chain.SkipsOneBlock))];
        return chosen.Length == 0 ? throw new InputException("Every action is skipped.")
            : stage.Context.Protocol.Assets.Count == 0 ? throw new InputException("The deployment has no assets to act on.")
            : chosen;
    }

    private async Task WorkAsync(ITrial trial)
    {
        try
        {
            while (!cancellation.IsCancellationRequested && Interlocked.Increment(ref _taken) - 1 is var number && number <= Volatile.Read(ref _last))
            {
                Count(number, await RunSequenceAsync(trial, number).ConfigureAwait(false));
            }
        }
        catch
        {
            lock (_counting)
            {
                _last = -1;
            }

            throw;
        }
    }

    private async Task<Sequence> RunSequenceAsync(ITrial trial, long number)
    {
        await trial.RestartAsync().ConfigureAwait(false);
        var fuzz = new FuzzContext(trial.Stage.Context, options.Seed, number);
        long length = Math.Min(options.Depth, options.Steps - (number * options.Depth));
        List<(int Action, Step Step, StepOutcome Outcome)> done = [];
        while (done.Count < length && !cancellation.IsCancellationRequested && number <= Volatile.Read(ref _last)
            && await DrawAsync(fuzz).ConfigureAwait(false) is var (action, step))
        {
            (StepOutcome outcome, Fault? fault) = await trial.ApplyAsync(step).ConfigureAwait(false);
            done.Add((action, step, outcome));
            if (fault is not null)
            {
                // A step that was refused changed nothing, so it has no part in the fault.
                return new(done, new([.. done.SkipLast(1).Where(each => each.Outcome.Error is null).Select(each => each.Step), step], fault));
            }

            if (outcome.Error is null)
            {
                fuzz.Forget(step);
            }
        }

        return new(done, null);
    }

    private async Task<(int Action, Step Step)?> DrawAsync(FuzzContext fuzz)
    {
        for (int draw = 0; draw < MaxDraws; draw++)
        {
            int index = 0;
            for (int ticket = fuzz.Below(_totalWeight); (ticket -= actions[index].Weight) >= 0;)
            {
                index++;
            }

            if (await actions[index].Next(fuzz).ConfigureAwait(false) is { } step)
            {
                return (index, step.MadeBy(actions[index]));
            }
        }

        return null;
    }

    private void Count(long number, Sequence sequence)
    {
        lock (_counting)
        {
            _last = sequence.Finding is null ? _last : Math.Min(_last, number);
            _waiting[number] = sequence;
            for (; _finding is null && _waiting.Remove(_counted, out Sequence? next); _counted++)
            {
                foreach ((int action, _, StepOutcome outcome) in next.Steps)
                {
                    ActionTally tally = _tallies[action];
                    _tallies[action] = outcome.Error is null ? tally with { Succeeded = tally.Succeeded + 1 }
                        : outcome.IsRefused ? tally with { Reverted = tally.Reverted + 1 }
                        : tally with { Unsupported = tally.Unsupported + 1 };
                }

                _finding = next.Finding;
                options.Progress?.Report(_stepsDone += next.Steps.Count);
            }
        }
    }

    private sealed record Sequence(List<(int Action, Step Step, StepOutcome Outcome)> Steps, Finding? Finding);
}
