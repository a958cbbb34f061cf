namespace LendEmu.Protocols;

/// <summary>Splits one verb's amount over the isolated pairs or positions that an account has.</summary>
internal static class Spread
{
    /// <summary>
    /// Each place in turn gets up to its limit. The last that has anything gets all that is left, or the first if none has,
    /// so that asking for too much is refused by the protocol in its own words.
    /// </summary>
    public static IEnumerable<(T Place, UInt256 Units)> Over<T>(IReadOnlyList<T> places, TokenAmount amount, Func<T, UInt256> limitOf)
    {
        T[] used = [.. places.Where(place => !limitOf(place).IsZero).DefaultIfEmpty(places[0])];
        UInt256 left = amount.Units;
        for (int index = 0; index < used.Length && (index == 0 || !left.IsZero); index++)
        {
            UInt256 units = index == used.Length - 1 && !amount.IsAll ? left : UInt256.Min(left, limitOf(used[index]));
            left -= units;
            yield return (used[index], units);
        }
    }
}
