using System.Globalization;
using System.Numerics;

namespace LendEmu.Protocols;

/// <summary>Converts between decimal numbers and scaled integers. Only <see cref="Approximate"/> rounds.</summary>
internal static class FixedPoint
{
    /// <summary>Multiplies by 10^<paramref name="decimals"/>. <paramref name="what"/> names the number in an error.</summary>
    public static UInt256 Scale(decimal value, int decimals, string what)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        BigInteger digits = new UInt128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
        int shift = decimals - value.Scale;
        (BigInteger scaled, BigInteger lost) = BigInteger.DivRem(
            digits * BigInteger.Pow(10, Math.Max(shift, 0)), BigInteger.Pow(10, Math.Max(-shift, 0)));

        string? fault =
            value < 0 ? "is negative"
            : !lost.IsZero ? $"has more than {decimals} decimal places"
            : scaled > (BigInteger)UInt256.MaxValue ? "does not fit 256 bits"
            : null;
        return fault is null
            ? (UInt256)scaled
            : throw new InputException(string.Create(CultureInfo.InvariantCulture, $"{what} {fault}: {value}."));
    }

    /// <summary>Divides by 10^<paramref name="decimals"/>, for showing: rounded to a decimal's 28 digits, and capped at its largest value.</summary>
    public static decimal Approximate(UInt256 scaled, int decimals) =>
        decimal.TryParse(Format(scaled, decimals), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value) ? value : decimal.MaxValue;

    /// <summary>Writes all digits but the trailing zeros, in the invariant culture.</summary>
    public static string Format(UInt256 scaled, int decimals)
    {
        string digits = scaled.ToString().PadLeft(decimals + 1, '0');
        string fraction = digits[^decimals..].TrimEnd('0');
        return fraction.Length == 0 ? digits[..^decimals] : $"{digits[..^decimals]}.{fraction}";
    }
}
