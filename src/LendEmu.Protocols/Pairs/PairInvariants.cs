namespace LendEmu.Protocols;

internal static class PairInvariants
{
    /// <summary>An invariant that each pair keeps by itself. The check gets the pair's books before and after.</summary>
    public static Invariant Of<TBooks>(string name, Func<ScenarioContext, Task<TBooks[]>> read, Func<TBooks, IsolatedPair> pairOf, Func<Transition<TBooks[]>, TBooks, TBooks, string?> check) =>
        Invariant.Of(name, read, change => change.Before
            .Zip(change.After, (before, after) => check(change, before, after) is { } fault ? $"in {Printable.Escape(pairOf(after).Name)}, {fault}" : null)
            .FirstOrDefault(fault => fault is not null));
}
