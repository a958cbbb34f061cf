namespace LendEmu.Protocols;

/// <summary>Something that must hold after every step. It keeps no state, so one serves any number of chains at once.</summary>
public sealed class Invariant
{
    private Invariant(string name, Delegate source, Func<ScenarioContext, Task<object?>> read, Func<Transition<object?>, Task<string?>> check) =>
        (Name, Source, Read, Check) = (name, source, read, check);

    /// <summary>Its name in reports and in a scenario's <c>invariants</c>.</summary>
    public string Name { get; }

    /// <summary>Invariants with equal sources share one reading.</summary>
    internal Delegate Source { get; }

    internal Func<ScenarioContext, Task<object?>> Read { get; }

    internal Func<Transition<object?>, Task<string?>> Check { get; }

    /// <summary>A condition on the chain as it stands.</summary>
    public static Invariant Of(string name, Func<ScenarioContext, Task<bool>> holds) =>
        Of(name, holds, change => change.After ? null : "it does not hold");

    /// <summary>A condition on what a step changed.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="read">Reads the state. Invariants with the same method share one reading a step.</param>
    /// <param name="check">Says what is wrong, or gives null.</param>
    public static Invariant Of<TState>(string name, Func<ScenarioContext, Task<TState>> read, Func<Transition<TState>, string?> check) =>
        Of(name, read, change => Task.FromResult(check(change)));

    /// <summary>A condition on what a step changed, which reads more of the chain when it needs to.</summary>
    /// <inheritdoc cref="Of{TState}(string, Func{ScenarioContext, Task{TState}}, Func{Transition{TState}, string})"/>
    public static Invariant Of<TState>(string name, Func<ScenarioContext, Task<TState>> read, Func<Transition<TState>, Task<string?>> check)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(read);
        ArgumentNullException.ThrowIfNull(check);
        return new(
            name,
            read,
            async context => await read(context).ConfigureAwait(false),
            change => check(new(change.Context, change.Step, change.Receipts, (TState)change.Before!, (TState)change.After!)));
    }

    /// <inheritdoc/>
    public override string ToString() => Printable.Escape(Name);
}

/// <summary>A step that succeeded, with the state on either side of it.</summary>
/// <param name="Context">The deployment, as the step left it.</param>
/// <param name="Step">The step; null for the check before the first, where both states are the same.</param>
/// <param name="Receipts">The transactions that it mined.</param>
/// <param name="Before">The state before.</param>
/// <param name="After">The state after.</param>
public sealed record Transition<TState>(ScenarioContext Context, Step? Step, IReadOnlyList<Receipt> Receipts, TState Before, TState After)
{
    /// <summary>The step's events of one type from one contract.</summary>
    public IReadOnlyList<TEvent> Events<TEvent>(Address emitter)
        where TEvent : class, Contracts.IContractEvent<TEvent> => [.. Receipts.SelectMany(receipt => receipt.Events<TEvent>(emitter))];
}
