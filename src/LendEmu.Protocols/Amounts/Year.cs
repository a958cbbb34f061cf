namespace LendEmu.Protocols;

/// <summary>Converts between a protocol's rates per block or per second and the yearly ones of <see cref="MarketState"/>.</summary>
internal static class Year
{
    public const ulong Seconds = 365 * 24 * 60 * 60;
    private const ulong NodeBlockSeconds = 12;

    public static ulong Blocks(Connection chain) => Seconds / Math.Max(chain.Chain?.Head.BlockSeconds ?? NodeBlockSeconds, 1);

    /// <summary>A yearly rate per second, with 18 decimals, rounded down.</summary>
    public static UInt256 PerSecond(decimal yearlyRate) => Wad.Of(yearlyRate) / Seconds;

    public static decimal RateOf(UInt256 ratePerPeriod, int decimals, ulong periods) => FixedPoint.Approximate(ratePerPeriod * periods, decimals);
}
