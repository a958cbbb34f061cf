namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>The original's rounding, for working out expected values.</summary>
internal static class HalfUp
{
    public static UInt256 Percent(this UInt256 value, UInt256 points) => Round(value * points, 10_000);

    public static UInt256 OverPercent(this UInt256 value, UInt256 points) => Round(value * 10_000, points);

    public static UInt256 TimesRay(this UInt256 value, UInt256 ray) => Round(value * ray, UInt256.Pow10(27));

    public static UInt256 OverRay(this UInt256 value, UInt256 ray) => Round(value * UInt256.Pow10(27), ray);

    public static UInt256 OverWad(this UInt256 value, UInt256 wad) => Round(value * Wad.One, wad);

    private static UInt256 Round(UInt256 numerator, UInt256 denominator) => (numerator + (denominator / 2)) / denominator;
}
