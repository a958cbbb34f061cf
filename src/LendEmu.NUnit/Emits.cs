using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using LendEmu.Contracts;
using NUnit.Framework.Constraints;

namespace LendEmu.NUnit;

/// <summary>Constraints on the events of a receipt, or of a list of receipts: <c>Assert.That(receipt, Emits.Event(new Vault.OpenedEvent(loan)))</c>.</summary>
public static class Emits
{
    /// <summary>This event, with these arguments.</summary>
    public static EventConstraint Event<TEvent>(TEvent expected)
        where TEvent : class, IContractEvent<TEvent> => new EventConstraint([]).Then(expected);

    /// <summary>An event of this type that meets the condition, if one is given.</summary>
    public static EventConstraint Event<TEvent>(Func<TEvent, bool>? condition = null, [CallerArgumentExpression(nameof(condition))] string? conditionText = null)
        where TEvent : class, IContractEvent<TEvent> => new EventConstraint([]).Then(condition, conditionText);

    /// <summary>No event of this type.</summary>
    public static Constraint No<TEvent>()
        where TEvent : class, IContractEvent<TEvent> => new NotConstraint(Event<TEvent>());
}

/// <summary>Events that must come in this order, with any others between them.</summary>
public sealed class EventConstraint : Constraint
{
    private readonly ImmutableList<Expected> _events;

    internal EventConstraint(ImmutableList<Expected> events) => _events = events;

    /// <inheritdoc/>
    public override string Description => string.Join(", then ", _events.Select(expected => expected.Text));

    /// <summary>The last event named must come from this contract.</summary>
    public EventConstraint From(Address emitter) => new(_events.SetItem(_events.Count - 1, _events[^1] with { Text = $"{_events[^1].Text} from {emitter}", Emitter = emitter }));

    /// <summary>Later, this event with these arguments.</summary>
    public EventConstraint Then<TEvent>(TEvent expected)
        where TEvent : class, IContractEvent<TEvent> => Add<TEvent>(Printable.Escape($"{expected}"), expected.Equals);

    /// <summary>Later, an event of this type that meets the condition, if one is given.</summary>
    public EventConstraint Then<TEvent>(Func<TEvent, bool>? condition = null, [CallerArgumentExpression(nameof(condition))] string? conditionText = null)
        where TEvent : class, IContractEvent<TEvent> => Add($"{TEvent.Abi}{(condition is null ? "" : $" where {conditionText}")}", condition ?? (_ => true));

    /// <inheritdoc/>
    public override ConstraintResult ApplyTo<TActual>(TActual actual)
    {
        Log[] logs = [.. Verdict.ReceiptsIn(actual).SelectMany(receipt => receipt.Logs)];
        int found = logs.Aggregate(0, (next, log) => next < _events.Count && _events[next].IsMetBy(log) ? next + 1 : next);
        return new Verdict(this, actual, found == _events.Count, () => Describe(logs));
    }

    private EventConstraint Add<TEvent>(string text, Func<TEvent, bool> condition)
        where TEvent : class, IContractEvent<TEvent> => new(_events.Add(new(text, log => log.As<TEvent>(), decoded => condition((TEvent)decoded))));

    private string Describe(Log[] logs)
    {
        string[] alike = [.. from log in logs
                             let decoded = _events.Select(expected => expected.Decode(log)).FirstOrDefault(decoded => decoded is not null)
                             where decoded is not null
                             select Printable.Escape($"{decoded} from {log.Address}")];
        return alike.Length == 0 ? $"no such event among {logs.Length} logs" : string.Join("\n            ", alike);
    }

    internal sealed record Expected(string Text, Func<Log, object?> Decode, Func<object, bool> Condition, Address? Emitter = null)
    {
        public bool IsMetBy(Log log) => (Emitter ?? log.Address) == log.Address && Decode(log) is { } decoded && Condition(decoded);
    }
}
