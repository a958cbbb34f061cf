using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Looks for fewer and plainer steps that bring out the same fault. Its budget counts steps, not time, so a seed gives one result.</summary>
internal sealed class Shrinker(ITrial trial, Finding finding, CancellationToken cancellation)
{
    private const int MaxLengthForPairs = 16;

    private Finding _best = finding;
    private int _budget = trial.IsSlow ? 1_000 : 30_000;

    private bool CanGoOn => _budget > 0 && !cancellation.IsCancellationRequested;

    public async Task<Finding> ShrinkAsync()
    {
        await DropRunsAsync().ConfigureAwait(false);
        while (CanGoOn && (await TryAnyAsync(Shorter()).ConfigureAwait(false) || await SimplifyAsync().ConfigureAwait(false)))
        {
            await DropRunsAsync().ConfigureAwait(false);
        }

        return _best;
    }

    private static Step[] Without(IEnumerable<Step> steps, int start, int count = 1) => [.. steps.Where((_, index) => index < start || index >= start + count)];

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

    private async Task<bool> TryAsync(IReadOnlyList<Step> candidate)
    {
        await trial.RestartAsync().ConfigureAwait(false);
        List<Step> taken = [];
        foreach (Step step in candidate.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            _budget--;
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
