using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>An invariant that a step broke, and how.</summary>
internal sealed record Violation(Invariant Invariant, string Detail);

/// <summary>Checks a scenario's invariants on one stage, from step to step.</summary>
internal sealed class InvariantWatch
{
    private readonly ScenarioContext _context;
    private readonly Invariant[] _invariants;
    private Dictionary<Delegate, object?>? _states;

    /// <exception cref="InputException">The scenario names an invariant that does not exist, or has a malformed one.</exception>
    public InvariantWatch(Scenario scenario, Stage stage) => (_context, _invariants) =
        (stage.Context, [.. scenario.Section("invariants").AsList().SelectMany(item => Resolve(item, scenario, stage)).Concat(scenario.Invariants).Distinct()]);

    public IEnumerable<string> Names => _invariants.Select(invariant => invariant.Name);

    /// <summary>Takes the chain as it stands for the start, and checks that.</summary>
    public Task<Violation?> StartAsync()
    {
        _states = null;
        return CheckAsync(null, []);
    }

    public async Task<Violation?> CheckAsync(Step? step, IReadOnlyList<Receipt> receipts)
    {
        Dictionary<Delegate, object?> states = [];
        foreach (Invariant invariant in _invariants)
        {
            string? fault;
            try
            {
                object? after = states.TryGetValue(invariant.Source, out object? shared) ? shared : states[invariant.Source] = await invariant.Read(_context).ConfigureAwait(false);
                fault = await invariant.Check(new(_context, step, receipts, _states is null ? after : _states[invariant.Source], after)).ConfigureAwait(false);
            }
            catch (Exception error) when (Refusals.Is(error))
            {
                fault = $"it cannot be read: {Refusals.Describe(error)}";
            }

            if (fault is not null)
            {
                return new(invariant, Printable.Escape(fault));
            }
        }

        _states = states;
        return null;
    }

    private static IEnumerable<Invariant> Resolve(Field item, Scenario scenario, Stage stage)
    {
        IReadOnlyList<Invariant> own = stage.Definition.Invariants;
        if (item.Entries is null)
        {
            return item.Is("all") || item.TryBool() is true ? own
                : item.TryBool() is false ? []
                : own.FirstOrDefault(invariant => item.Is(invariant.Name)) is { } named ? [named]
                : Stage.IsNative(scenario, stage.Definition) ? throw item.Unknown("invariant", own.Select(invariant => invariant.Name).Prepend("all"))
                : [];
        }

        BoundStep check = stage.Bind(ScenarioReader.Step(item, scenario.Protocol));
        return !check.IsCheck ? throw item.Error("an invariant only reads the chain: use 'expect' or 'call'.") :
        [
            Invariant.Of(StepCatalog.Describe(check.Step, stage.Definition), _ => check.ApplyAsync(), change =>
                change.After.Error is not UnsupportedActionException && check.Judge(change.After) is { } mismatch ? $"expected {mismatch.Expected}, got {mismatch.Actual}" : null),
        ];
    }
}
