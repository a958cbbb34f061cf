using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Looks for fewer and plainer steps that bring out the same fault. Its budget counts steps, not time, so a seed gives one result.</summary>
internal sealed class Shrinker(ITrial trial, Finding finding, CancellationToken cancellation)
{
    private const int MaxLengthForPairs = 16;
    private const int RedrawsPerStep = 60;
    private const int MaxDraws = 24;

    private Finding _best = finding;
    private int _budget = trial.IsSlow ? 1_000 : 30_000;

    private bool CanGoOn => _budget > 0 && !cancellation.IsCancellationRequested;

    public async Task<Finding> ShrinkAsync()
    {
        await DropRunsAsync().ConfigureAwait(false);
        while (CanGoOn && (await TryAnyAsync(Shorter()).ConfigureAwait(false) || await SimplifyAsync().ConfigureAwait(false) || await RedrawAsync().ConfigureAwait(false)))
        {
            await DropRunsAsync().ConfigureAwait(false);
        }

        return _best;
    }

    private static Step[] Without(IEnumerable<Step> steps, int start, int count = 1) => [.. steps.Where((_, index) => index < start || index >= start + count)];

    /// <summary>Another step of the same action by the same account; the step itself if none comes.</summary>
    private static async Task<Step> RedrawAsync(FuzzContext fuzz, Step step)
    {
        fuzz.Forget();
        for (int draw = 0; draw < MaxDraws; draw++)
        {
            if (await step.Source!.Next(fuzz).ConfigureAwait(false) is { } other && other["by"] == step["by"])
            {
                return other.MadeBy(step.Source);
            }
        }

        return step;
    }

    private async Task DropRunsAsync()
    {
        for (int size = Math.Max(_best.Steps.Count / 2, 1); size > 0; size /= 2)
        {
            for (int start = _best.Steps.Count - 1 - size; start > -size && CanGoOn; start = Math.Min(start, _best.Steps.Count - 1) - size)
            {
                await TryAsync(Without(_best.Steps, Math.Max(start, 0), size + Math.Min(start, 0))).ConfigureAwait(false);
            }
        }
    }

    /// <summary>What dropping runs of steps misses: steps that only go together, and a step that another account or asset makes needless.</summary>
    private IEnumerable<IReadOnlyList<Step>> Shorter()
    {
        IReadOnlyList<Step> steps = _best.Steps;
        IEnumerable<int> places = Enumerable.Range(0, steps.Count - 1);
        ScenarioContext context = trial.Stage.Context;
        IEnumerable<IReadOnlyList<Step>> singles = places.Select(place => Without(steps, place));
        return steps.Count > MaxLengthForPairs ? singles : singles
            .Concat(places.SelectMany(second => Enumerable.Range(0, second).Select(first => Without(Without(steps, second), first))))
            .Concat(Simpler.Renamings(steps, [.. context.Accounts.Keys]).Concat(Simpler.Renamings(steps, [.. context.Protocol.Assets.Select(asset => asset.Symbol)]))
                .SelectMany(renamed => places.Select(place => Without(renamed, place))));
    }

    private async Task<bool> SimplifyAsync()
    {
        bool changed = false;

        // From the end, since a smaller loan frees the steps that funded it.
        for (int place = _best.Steps.Count - 1; place >= 0; place = Math.Min(place, _best.Steps.Count) - 1)
        {
            while (place < _best.Steps.Count && _best.Steps is var steps
                && await TryAnyAsync(Simpler.Versions(steps[place]).Select(plainer => (Step[])[.. steps.Take(place), plainer, .. steps.Skip(place + 1)])).ConfigureAwait(false))
            {
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>Many steps only bring an account to the edge that a later one crosses. Drawn anew for a state without them, that one may cross it too.</summary>
    private async Task<bool> RedrawAsync()
    {
        IReadOnlyList<Step> steps = _best.Steps;
        for (int attempt = 0; attempt < RedrawsPerStep * (steps.Count - 2) && CanGoOn; attempt++)
        {
            var fuzz = new FuzzContext(trial.Stage.Context, 0, _budget--);
            Step[] kept = [.. Without(steps.SkipLast(1), fuzz.Below(steps.Count - 1)).Where(_ => fuzz.Chance(65)), steps[^1]];
            if (await TryAsync(kept, step => step == steps[^1] || fuzz.Chance(50) ? RedrawAsync(fuzz, step) : Task.FromResult(step)).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<bool> TryAnyAsync(IEnumerable<IReadOnlyList<Step>> candidates)
    {
        foreach (IReadOnlyList<Step> candidate in candidates.TakeWhile(_ => CanGoOn))
        {
            if (await TryAsync(candidate).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<bool> TryAsync(IReadOnlyList<Step> candidate, Func<Step, Task<Step>>? adapt = null)
    {
        await trial.RestartAsync().ConfigureAwait(false);
        List<Step> taken = [];
        foreach (Step planned in candidate.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            _budget--;
            Step step = adapt is null ? planned : await adapt(planned).ConfigureAwait(false);
            if (!trial.Stage.Accepts(step))
            {
                return false;
            }

            (StepOutcome outcome, Fault? fault) = await trial.ApplyAsync(step).ConfigureAwait(false);
            if (fault is not null)
            {
                _best = fault.Kind == _best.Fault.Kind ? new([.. taken, step], fault) : _best;
                return fault.Kind == _best.Fault.Kind;
            }

            if (outcome.Error is null)
            {
                taken.Add(step);
            }
        }

        return false;
    }
}
