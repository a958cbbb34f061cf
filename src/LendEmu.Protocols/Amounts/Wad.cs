namespace LendEmu.Protocols;

/// <summary>Numbers with 18 decimals, which is how most contracts take ratios and rates.</summary>
public static class Wad
{
    /// <summary>One, that is 10^18.</summary>
    public static UInt256 One => 1_000_000_000_000_000_000UL;

    /// <summary>Scales a number by 10^18: <c>Wad.Of(0.6m)</c> is 600000000000000000.</summary>
    /// <exception cref="InputException">The number is negative, or has more than 18 decimal places.</exception>
    public static UInt256 Of(decimal value) => FixedPoint.Scale(value, 18, "The number");
}
