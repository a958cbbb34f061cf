using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Two stages that take each step together.</summary>
internal sealed class Lockstep(Stage left, Stage right, bool hasSameCode) : ITrial
{
    private readonly ContractCall[] _leftViews = [.. left.Definition.Views(left.Context)];
    private readonly ContractCall[] _rightViews = [.. left.Definition.Views(right.Context)];
    private Roles _roles = new(left.Context, right.Context);
    private Func<Task>[] _rewinds = [];

    public Stage Stage => left;

    public bool IsSlow => left.IsSlow || right.IsSlow;

    public bool HasSameCode => hasSameCode;

    private SideComparison Compare => new(left.Context, right.Context, _roles);

    public static async Task<Lockstep> StartAsync(Stage left, Stage right)
    {
        // Other addresses are other call data, which costs other gas.
        bool isSame = new Roles(left.Context, right.Context).AreSameAddresses;
        foreach (Address address in left.Context.Chain.Book.Addresses.Union(right.Context.Chain.Book.Addresses).TakeWhile(_ => isSame))
        {
            isSame = await left.Context.Chain.GetCodeAsync(address).ConfigureAwait(false) == await right.Context.Chain.GetCodeAsync(address).ConfigureAwait(false);
        }

        return new(left, right, isSame);
    }

    /// <summary>Makes this moment the start of every sequence.</summary>
    public async Task CheckpointAsync()
    {
        Roles roles = _roles.Copy();
        _rewinds =
        [
            await left.CheckpointAsync().ConfigureAwait(false),
            await right.CheckpointAsync().ConfigureAwait(false),
            () => Task.FromResult(_roles = roles.Copy()),
        ];
    }

    public Task RestartAsync() => Task.WhenAll(_rewinds.Select(rewind => rewind()));

    public async Task<(StepOutcome Outcome, Fault? Fault)> ApplyAsync(Step step)
    {
        var storage = hasSameCode ? new StorageComparison(left.Context.Chain, right.Context.Chain) : null;
        BoundStep bound = left.Bind(step);
        (StepOutcome first, StepOutcome second) = (await bound.ApplyAsync().ConfigureAwait(false), await right.Bind(step).ApplyAsync().ConfigureAwait(false));
        foreach ((Receipt one, Receipt other) in first.Effect.Receipts.Zip(second.Effect.Receipts))
        {
            _roles.Match(one.ContractAddress ?? default, other.ContractAddress ?? one.ContractAddress ?? default);
        }

        Difference? difference = Compare.Outcomes(first, second, withGas: hasSameCode);
        if (difference is null && first.Error is null && !bound.IsCheck)
        {
            difference = await CompareStateAsync().ConfigureAwait(false) ?? (storage is null ? null : await storage.FindAsync().ConfigureAwait(false));
        }

        return (first, difference is null ? null : new(nameof(Difference), difference with { Step = step }));
    }

    public async Task<Difference?> CompareStateAsync() =>
        await Compare.ViewsAsync(_leftViews, _rightViews).ConfigureAwait(false) ?? await Compare.PositionsAsync().ConfigureAwait(false);

    public async Task<ITrial?> CloneAsync()
    {
        if (left.Clone() is not { } first || right.Clone() is not { } second)
        {
            return null;
        }

        var clone = new Lockstep(first, second, hasSameCode) { _roles = _roles.Copy() };
        await clone.CheckpointAsync().ConfigureAwait(false);
        return clone;
    }
}
