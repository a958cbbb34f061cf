using System.Diagnostics.CodeAnalysis;
using LendEmu.Contracts;

namespace LendEmu;

/// <summary>Typed events of a transaction.</summary>
public static class ReceiptEvents
{
    /// <summary>The events of one type, in order, from any contract or from <paramref name="emitter"/> alone.</summary>
    public static IReadOnlyList<TEvent> Events<TEvent>(this Receipt receipt, Address? emitter = null)
        where TEvent : class, IContractEvent<TEvent> =>
        [.. receipt.Logs.Where(log => emitter is null || log.Address == emitter.Value).Select(As<TEvent>).OfType<TEvent>()];

    /// <summary>The one event of a type, from any contract or from <paramref name="emitter"/> alone.</summary>
    /// <exception cref="InvalidOperationException">There is none, or more than one.</exception>
    [SuppressMessage("Naming", "CA1720", Justification = "Single as in LINQ, not the number type.")]
    public static TEvent Single<TEvent>(this Receipt receipt, Address? emitter = null)
        where TEvent : class, IContractEvent<TEvent>
    {
        IReadOnlyList<TEvent> found = receipt.Events<TEvent>(emitter);
        return found.Count == 1 ? found[0] : throw new InvalidOperationException(
            $"Expected one {TEvent.Abi} event{(emitter is null ? "" : $" from {emitter}")}, but found {found.Count} among the {receipt.Logs.Count} logs."
            + (found.Count > 1 && emitter is null ? " Pass the emitter, or use Events." : ""));
    }

    /// <summary>The log as an event of this type, or null if it is another.</summary>
    public static TEvent? As<TEvent>(this Log log)
        where TEvent : class, IContractEvent<TEvent> => TEvent.Abi.TryRead(log, TEvent.Read);
}
