using System.Collections.Immutable;
using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Shows every execution to tracers. Only our engine has hooks, so with another each runs twice.</summary>
/// <param name="Inner">The engine whose results count.</param>
/// <param name="Observers">By whoever asked, what makes the tracer for one execution.</param>
internal sealed record ObservedEngine(IEngine Inner, ImmutableDictionary<object, Func<Tracer>> Observers) : IEngine
{
    public static IEngine Unobserved(IEngine engine) => (engine as ObservedEngine)?.Inner ?? engine;

    /// <summary>Adds or replaces an owner's observer, or with null removes it.</summary>
    public static IEngine With(IEngine engine, object owner, Func<Tracer>? observer)
    {
        ImmutableDictionary<object, Func<Tracer>> all = (engine as ObservedEngine)?.Observers ?? [];
        all = observer is null ? all.Remove(owner) : all.SetItem(owner, observer);
        return all.IsEmpty ? Unobserved(engine) : new ObservedEngine(Unobserved(engine), all);
    }

    public CallResult Execute(Transaction transaction, BlockContext block, IStateReader state, IStateWriter? writer, Waivers waivers)
    {
        var traced = new NativeEngine(new TracerGroup([.. Observers.Values.Select(start => start())]));
        if (Inner is NativeEngine)
        {
            return traced.Execute(transaction, block, state, writer, waivers);
        }

        // The inner engine goes first, since on a fork it fetches the state in bulk.
        StateCursor before = ((StateCursor)state).Copy();
        CallResult result = Inner.Execute(transaction, block, state, writer, waivers);
        traced.Execute(transaction, block, before, null, waivers);
        return result;
    }
}
