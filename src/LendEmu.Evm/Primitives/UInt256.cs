using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LendEmu;

/// <summary>
/// An EVM word: an unsigned 256-bit integer in four little-endian limbs.
/// The operators throw on overflow, as Solidity's do; the named methods wrap, as the opcodes do.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
public readonly partial struct UInt256 : IEquatable<UInt256>, IComparable<UInt256>, IFormattable
{
    internal readonly ulong U0;
    internal readonly ulong U1;
    internal readonly ulong U2;
    internal readonly ulong U3;

    /// <summary>Builds a word from its limbs, least significant first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UInt256(ulong u0, ulong u1 = 0, ulong u2 = 0, ulong u3 = 0) => (U0, U1, U2, U3) = (u0, u1, u2, u3);

    /// <summary>0.</summary>
    public static UInt256 Zero => default;

    /// <summary>1.</summary>
    public static UInt256 One => new(1);

    /// <summary>2^256 − 1.</summary>
    public static UInt256 MaxValue => new(ulong.MaxValue, ulong.MaxValue, ulong.MaxValue, ulong.MaxValue);

    /// <summary>Whether this is 0.</summary>
    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (U0 | U1 | U2 | U3) == 0;
    }

    /// <summary>Whether this fits a <see cref="ulong"/>.</summary>
    public bool IsUInt64
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (U1 | U2 | U3) == 0;
    }

    /// <summary>The number of bits up to the highest one that is set.</summary>
    public int BitLength =>
        U3 != 0 ? 256 - BitOperations.LeadingZeroCount(U3)
        : U2 != 0 ? 192 - BitOperations.LeadingZeroCount(U2)
        : U1 != 0 ? 128 - BitOperations.LeadingZeroCount(U1)
        : 64 - BitOperations.LeadingZeroCount(U0);

    internal int ByteLength => (BitLength + 7) >> 3;

    internal ulong Saturated => IsUInt64 ? U0 : ulong.MaxValue;

    /// <summary>Reads up to 32 big-endian bytes.</summary>
    public static UInt256 FromBigEndian(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length == 32)
        {
            return new(
                BinaryPrimitives.ReadUInt64BigEndian(bytes[24..]),
                BinaryPrimitives.ReadUInt64BigEndian(bytes[16..]),
                BinaryPrimitives.ReadUInt64BigEndian(bytes[8..]),
                BinaryPrimitives.ReadUInt64BigEndian(bytes));
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(bytes.Length, 32);
        Span<byte> padded = stackalloc byte[32];
        bytes.CopyTo(padded[(32 - bytes.Length)..]);
        return FromBigEndian(padded);
    }

    /// <summary>Parses decimal digits, or hexadecimal ones after <c>0x</c>.</summary>
    /// <exception cref="FormatException">The text is not a whole number that fits 256 bits.</exception>
    public static UInt256 Parse(ReadOnlySpan<char> text) =>
        TryParse(text, out UInt256 value) ? value : throw new FormatException($"{Printable.Quote(text)} is not an unsigned 256-bit integer.");

    /// <summary>Parses decimal digits, or hexadecimal ones after <c>0x</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out UInt256 value)
    {
        value = default;
        if (Hex.HasPrefix(text))
        {
            ReadOnlySpan<char> digits = text[2..].TrimStart('0');
            if (text.Length == 2 || digits.Length > 64)
            {
                return false;
            }

            Span<char> padded = stackalloc char[64];
            Span<byte> bytes = stackalloc byte[32];
            padded.Fill('0');
            digits.CopyTo(padded[(64 - digits.Length)..]);
            bool valid = Hex.TryDecodeDigits(padded, bytes);
            value = valid ? FromBigEndian(bytes) : default;
            return valid;
        }

        const int MaxDigits = 78;
        if (text.TrimStart('0').Length > MaxDigits
            || !BigInteger.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out BigInteger number)
            || number.GetBitLength() > 256)
        {
            return false;
        }

        value = (UInt256)number;
        return true;
    }

    /// <summary>Writes 32 big-endian bytes.</summary>
    public void WriteBigEndian(Span<byte> destination)
    {
        BinaryPrimitives.WriteUInt64BigEndian(destination[24..], U0);
        BinaryPrimitives.WriteUInt64BigEndian(destination[16..], U1);
        BinaryPrimitives.WriteUInt64BigEndian(destination[8..], U2);
        BinaryPrimitives.WriteUInt64BigEndian(destination, U3);
    }

    /// <summary>The JSON-RPC form: <c>0x</c> and no leading zeros.</summary>
    public string ToHex()
    {
        Span<byte> bytes = stackalloc byte[32];
        WriteBigEndian(bytes);
        return IsZero ? "0x0" : string.Concat("0x", Convert.ToHexStringLower(bytes).AsSpan().TrimStart('0'));
    }

    /// <summary>Decimal digits.</summary>
    public override string ToString() => ToString(null, CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) => ((BigInteger)this).ToString(format, formatProvider);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(UInt256 other) => this == other;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is UInt256 other && this == other;

    /// <inheritdoc/>
    public override int GetHashCode() => (int)Mix(0);

    /// <inheritdoc/>
    public int CompareTo(UInt256 other) => this < other ? -1 : this == other ? 0 : 1;

    /// <summary>A well-spread hash of the word and a seed, the same in every process.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal uint Mix(uint seed)
    {
        uint crc = BitOperations.Crc32C(BitOperations.Crc32C(BitOperations.Crc32C(BitOperations.Crc32C(seed, U0), U1), U2), U3);
        return (uint)((crc * 0x9E3779B97F4A7C15UL) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector256<ulong> Lanes(in UInt256 value) => Unsafe.As<UInt256, Vector256<ulong>>(ref Unsafe.AsRef(in value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Store(Vector256<ulong> lanes, out UInt256 result)
    {
        Unsafe.SkipInit(out result);
        Unsafe.As<UInt256, Vector256<ulong>>(ref result) = lanes;
    }

    /// <summary>One wide store where the hardware has it: a wide load right after four narrow stores stalls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Store(ulong u0, ulong u1, ulong u2, ulong u3, out UInt256 result)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Store(Vector256.Create(u0, u1, u2, u3), out result);
        }
        else
        {
            result = new(u0, u1, u2, u3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Store(ulong value, out UInt256 result)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            Store(Vector256.CreateScalar(value), out result);
        }
        else
        {
            result = new(value);
        }
    }
}
