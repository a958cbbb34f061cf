using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LendEmu;

// Assertion libraries find these interfaces by reflection, so `Is.EqualTo(5)` and `Is.LessThan(big)` work on a word.
public readonly partial struct UInt256
    : IEquatable<int>, IEquatable<long>, IEquatable<BigInteger>, IComparable<int>, IComparable<long>, IComparable<BigInteger>
{
    /// <summary>Widens a number.</summary>
    public static implicit operator UInt256(byte value) => new(value);

    /// <summary>Widens a number.</summary>
    public static implicit operator UInt256(ushort value) => new(value);

    /// <summary>Widens a number.</summary>
    public static implicit operator UInt256(uint value) => new(value);

    /// <summary>Widens a number.</summary>
    public static implicit operator UInt256(ulong value) => new(value);

    /// <summary>Widens a number, which must not be negative.</summary>
    public static implicit operator UInt256(int value) => new(checked((ulong)value));

    /// <summary>Widens a number, which must not be negative.</summary>
    public static implicit operator UInt256(long value) => new(checked((ulong)value));

    /// <summary>Widens a word.</summary>
    public static implicit operator BigInteger(in UInt256 value)
    {
        Span<byte> bytes = stackalloc byte[32];
        value.WriteBigEndian(bytes);
        return new BigInteger(bytes, isUnsigned: true, isBigEndian: true);
    }

    /// <summary>Narrows a number, or throws <see cref="OverflowException"/>.</summary>
    public static explicit operator UInt256(BigInteger value)
    {
        Span<byte> bytes = stackalloc byte[32];
        return value.Sign >= 0 && value.TryWriteBytes(bytes, out int length, isUnsigned: true, isBigEndian: true)
            ? FromBigEndian(bytes[..length])
            : throw new OverflowException($"{value} is outside the range of a uint256.");
    }

    /// <summary>Narrows a word, or throws <see cref="OverflowException"/>.</summary>
    public static explicit operator ulong(in UInt256 value) =>
        value.IsUInt64 ? value.U0 : throw new OverflowException($"{value} does not fit 64 bits.");

    /// <summary>Narrows a word, or throws <see cref="OverflowException"/>.</summary>
    public static explicit operator long(in UInt256 value) => checked((long)(ulong)value);

    /// <summary>Narrows a word, or throws <see cref="OverflowException"/>.</summary>
    public static explicit operator int(in UInt256 value) => checked((int)(ulong)value);

    /// <summary>Adds, or throws <see cref="OverflowException"/>.</summary>
    public static UInt256 operator +(in UInt256 a, in UInt256 b) => AddOverflow(a, b, out UInt256 sum) ? throw Overflow(a, '+', b) : sum;

    /// <summary>Subtracts, or throws <see cref="OverflowException"/>.</summary>
    public static UInt256 operator -(in UInt256 a, in UInt256 b) =>
        SubtractUnderflow(a, b, out UInt256 difference) ? throw Overflow(a, '-', b) : difference;

    /// <summary>Multiplies, or throws <see cref="OverflowException"/>.</summary>
    public static UInt256 operator *(in UInt256 a, in UInt256 b) =>
        MultiplyOverflow(a, b, out UInt256 product) ? throw Overflow(a, '*', b) : product;

    /// <summary>Divides rounding down, or throws <see cref="DivideByZeroException"/>.</summary>
    public static UInt256 operator /(in UInt256 a, in UInt256 b)
    {
        Divide(a, b, out UInt256 quotient);
        return b.IsZero ? throw new DivideByZeroException() : quotient;
    }

    /// <summary>The remainder, or throws <see cref="DivideByZeroException"/>.</summary>
    public static UInt256 operator %(in UInt256 a, in UInt256 b)
    {
        Mod(a, b, out UInt256 remainder);
        return b.IsZero ? throw new DivideByZeroException() : remainder;
    }

    /// <summary>Bitwise and.</summary>
    public static UInt256 operator &(in UInt256 a, in UInt256 b) => new(a.U0 & b.U0, a.U1 & b.U1, a.U2 & b.U2, a.U3 & b.U3);

    /// <summary>Bitwise or.</summary>
    public static UInt256 operator |(in UInt256 a, in UInt256 b) => new(a.U0 | b.U0, a.U1 | b.U1, a.U2 | b.U2, a.U3 | b.U3);

    /// <summary>Bitwise exclusive or.</summary>
    public static UInt256 operator ^(in UInt256 a, in UInt256 b) => new(a.U0 ^ b.U0, a.U1 ^ b.U1, a.U2 ^ b.U2, a.U3 ^ b.U3);

    /// <summary>Bitwise complement.</summary>
    public static UInt256 operator ~(in UInt256 a) => new(~a.U0, ~a.U1, ~a.U2, ~a.U3);

    /// <summary>Shifts left; 256 bits or more give 0.</summary>
    public static UInt256 operator <<(in UInt256 a, int bits)
    {
        LeftShift(a, checked((ulong)bits), out UInt256 result);
        return result;
    }

    /// <summary>Shifts right; 256 bits or more give 0.</summary>
    public static UInt256 operator >>(in UInt256 a, int bits)
    {
        RightShift(a, checked((ulong)bits), out UInt256 result);
        return result;
    }

    /// <summary>Compares two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator ==(in UInt256 a, in UInt256 b) =>
        Vector256.IsHardwareAccelerated ? Lanes(a) == Lanes(b) : ((a.U0 ^ b.U0) | (a.U1 ^ b.U1) | (a.U2 ^ b.U2) | (a.U3 ^ b.U3)) == 0;

    /// <summary>Compares two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator !=(in UInt256 a, in UInt256 b) => !(a == b);

    /// <summary>Compares two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(in UInt256 a, in UInt256 b)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            // The highest limb that differs decides, and it owns the highest bit of one of the two masks.
            Vector256<ulong> left = Lanes(a), right = Lanes(b);
            return Vector256.LessThan(left, right).ExtractMostSignificantBits() > Vector256.GreaterThan(left, right).ExtractMostSignificantBits();
        }

        return a.U3 != b.U3 ? a.U3 < b.U3 : a.U2 != b.U2 ? a.U2 < b.U2 : a.U1 != b.U1 ? a.U1 < b.U1 : a.U0 < b.U0;
    }

    /// <summary>Compares two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >(in UInt256 a, in UInt256 b) => b < a;

    /// <summary>Compares two words.</summary>
    public static bool operator <=(in UInt256 a, in UInt256 b) => !(b < a);

    /// <summary>Compares two words.</summary>
    public static bool operator >=(in UInt256 a, in UInt256 b) => !(a < b);

    /// <summary>The smaller of two words.</summary>
    public static UInt256 Min(in UInt256 a, in UInt256 b) => a < b ? a : b;

    /// <summary>The larger of two words.</summary>
    public static UInt256 Max(in UInt256 a, in UInt256 b) => a < b ? b : a;

    /// <summary>10 to a power from 0 to 77.</summary>
    public static UInt256 Pow10(int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(exponent, 77);
        Exp(10, exponent, out UInt256 power);
        return power;
    }

    /// <inheritdoc/>
    public bool Equals(int other) => CompareTo((BigInteger)other) == 0;

    /// <inheritdoc/>
    public bool Equals(long other) => CompareTo((BigInteger)other) == 0;

    /// <inheritdoc/>
    public bool Equals(BigInteger other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public int CompareTo(int other) => CompareTo((BigInteger)other);

    /// <inheritdoc/>
    public int CompareTo(long other) => CompareTo((BigInteger)other);

    /// <inheritdoc/>
    public int CompareTo(BigInteger other) => BigInteger.Compare(this, other);

    private static OverflowException Overflow(in UInt256 a, char operation, in UInt256 b) =>
        new($"{a} {operation} {b} is outside the range of a uint256.");
}
