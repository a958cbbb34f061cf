using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace LendEmu;

// In all of these the result may be the same variable as an operand: the interpreter works inside its stack slots.
public readonly partial struct UInt256
{
    /// <summary>Adds modulo 2^256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(in UInt256 a, in UInt256 b, out UInt256 result) => AddOverflow(a, b, out result);

    /// <summary>Subtracts modulo 2^256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(in UInt256 a, in UInt256 b, out UInt256 result) => SubtractUnderflow(a, b, out result);

    /// <summary>Adds modulo 2^256, and says whether the sum wrapped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AddOverflow(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        if (!Vector256.IsHardwareAccelerated)
        {
            return AddLimbs(a, b, 0, out result) != 0;
        }

        Vector256<ulong> left = Lanes(a), sum = left + Lanes(b);
        uint carries = Vector256.LessThan(sum, left).ExtractMostSignificantBits();
        if (carries != 0)
        {
            carries = Ripple(carries, Vector256.Equals(sum, Vector256<ulong>.AllBitsSet).ExtractMostSignificantBits());
            sum -= MinusOneWhere(carries);
        }

        Store(sum, out result);
        return carries > 0b1111;
    }

    /// <summary>Subtracts modulo 2^256, and says whether the difference wrapped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SubtractUnderflow(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        if (!Vector256.IsHardwareAccelerated)
        {
            return AddLimbs(a, ~b, 1, out result) == 0;
        }

        Vector256<ulong> left = Lanes(a), right = Lanes(b), difference = left - right;
        uint borrows = Vector256.LessThan(left, right).ExtractMostSignificantBits();
        if (borrows != 0)
        {
            borrows = Ripple(borrows, Vector256.Equals(left, right).ExtractMostSignificantBits());
            difference += MinusOneWhere(borrows);
        }

        Store(difference, out result);
        return borrows > 0b1111;
    }

    /// <summary>Multiplies modulo 2^256.</summary>
    public static void Multiply(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        ulong a0 = a.U0, a1 = a.U1, b0 = b.U0, b1 = b.U1;
        ulong carry = MultiplyHigh(a0, b0), r0 = a0 * b0;
        ulong r1 = MultiplyAdd(a1, b0, 0, ref carry);
        ulong r2 = MultiplyAdd(a.U2, b0, 0, ref carry);
        ulong r3 = (a.U3 * b0) + carry;

        carry = 0;
        r1 = MultiplyAdd(a0, b1, r1, ref carry);
        r2 = MultiplyAdd(a1, b1, r2, ref carry);
        r3 += (a.U2 * b1) + carry;

        carry = 0;
        r2 = MultiplyAdd(a0, b.U2, r2, ref carry);
        r3 += (a1 * b.U2) + (a0 * b.U3) + carry;
        Store(r0, r1, r2, r3, out result);
    }

    /// <summary>Multiplies if both factors fit one limb, as most do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryMultiplyLimbs(in UInt256 a, in UInt256 b, ref UInt256 result)
    {
        if ((a.U1 | b.U1 | a.U2 | b.U2 | a.U3 | b.U3) != 0)
        {
            return false;
        }

        Store(a.U0 * b.U0, MultiplyHigh(a.U0, b.U0), 0, 0, out result);
        return true;
    }

    /// <summary>Multiplies modulo 2^256, and says whether the product wrapped.</summary>
    public static bool MultiplyOverflow(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        if (a.BitLength + b.BitLength <= 256)
        {
            Multiply(a, b, out result);
            return false;
        }

        WideLimbs product = MultiplyWide(a, b);
        result = new(product[0], product[1], product[2], product[3]);
        return (product[4] | product[5] | product[6] | product[7]) != 0;
    }

    /// <summary>Raises to a power modulo 2^256.</summary>
    public static void Exp(in UInt256 value, in UInt256 exponent, out UInt256 result)
    {
        // Solidity packs storage with powers of 256.
        if (value.IsUInt64 && ulong.IsPow2(value.U0) && exponent.IsUInt64 && exponent.U0 <= 256)
        {
            LeftShift(One, ulong.Log2(value.U0) * exponent.U0, out result);
            return;
        }

        UInt256 power = One;
        for (int bit = exponent.BitLength - 1; bit >= 0; bit--)
        {
            Multiply(power, power, out power);
            if (((Limbs(exponent)[bit >> 6] >> bit) & 1) != 0)
            {
                Multiply(power, value, out power);
            }
        }

        result = power;
    }

    /// <summary>Shifts left; 256 bits or more give 0.</summary>
    public static void LeftShift(in UInt256 value, ulong bits, out UInt256 result)
    {
        (ulong r0, ulong r1, ulong r2, ulong r3) = (bits >> 6) switch
        {
            0 => (value.U0, value.U1, value.U2, value.U3),
            1 => (0UL, value.U0, value.U1, value.U2),
            2 => (0UL, 0UL, value.U0, value.U1),
            3 => (0UL, 0UL, 0UL, value.U0),
            _ => (0UL, 0UL, 0UL, 0UL),
        };
        int shift = (int)bits & 63;
        Store(r0 << shift, FunnelLeft(r1, r0, shift), FunnelLeft(r2, r1, shift), FunnelLeft(r3, r2, shift), out result);
    }

    /// <summary>Shifts right; 256 bits or more give 0.</summary>
    public static void RightShift(in UInt256 value, ulong bits, out UInt256 result) => RightShift(value, bits, 0, out result);

    /// <summary>Shifts right, bringing in the bits of <paramref name="fill"/>.</summary>
    internal static void RightShift(in UInt256 value, ulong bits, ulong fill, out UInt256 result)
    {
        (ulong r0, ulong r1, ulong r2, ulong r3) = (bits >> 6) switch
        {
            0 => (value.U0, value.U1, value.U2, value.U3),
            1 => (value.U1, value.U2, value.U3, fill),
            2 => (value.U2, value.U3, fill, fill),
            3 => (value.U3, fill, fill, fill),
            _ => (fill, fill, fill, fill),
        };
        int shift = (int)bits & 63;
        Store(FunnelRight(r1, r0, shift), FunnelRight(r2, r1, shift), FunnelRight(r3, r2, shift), FunnelRight(fill, r3, shift), out result);
    }

    // Two shifts in place of one by 64 - shift, which the processor would take modulo 64.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FunnelLeft(ulong high, ulong low, int shift) => (high << shift) | (low >> 1 >> (63 - shift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FunnelRight(ulong high, ulong low, int shift) => (low >> shift) | (high << 1 << (63 - shift));

    /// <summary>
    /// From the limbs that make a carry and those that pass one on, the limbs that receive one; bit 4 is the carry out.
    /// .NET has no add-with-carry intrinsic, so one integer addition does the rippling.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Ripple(uint generated, uint propagating) => ((generated << 1) + propagating) ^ propagating;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> MinusOneWhere(uint limbs) =>
        Vector256.Equals(Vector256.Create((ulong)limbs) & Vector256.Create(1UL, 2, 4, 8), Vector256.Create(1UL, 2, 4, 8));

    private static ulong AddLimbs(in UInt256 a, in UInt256 b, ulong carry, out UInt256 result)
    {
        result = new(AddCarry(a.U0, b.U0, ref carry), AddCarry(a.U1, b.U1, ref carry), AddCarry(a.U2, b.U2, ref carry), AddCarry(a.U3, b.U3, ref carry));
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AddCarry(ulong a, ulong b, ref ulong carry)
    {
        ulong partial = a + b, sum = partial + carry;
        carry = (partial < a ? 1UL : 0) | (sum < partial ? 1UL : 0);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MultiplyHigh(ulong a, ulong b) =>
        Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b)
        : ArmBase.Arm64.IsSupported ? ArmBase.Arm64.MultiplyHigh(a, b)
        : Math.BigMul(a, b, out _);

    /// <summary>The low limb of a·b + addend + carry; the high limb becomes the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MultiplyAdd(ulong a, ulong b, ulong addend, ref ulong carry)
    {
        ulong partial = (a * b) + addend, sum = partial + carry;
        carry = MultiplyHigh(a, b) + (partial < addend ? 1UL : 0) + (sum < partial ? 1UL : 0);
        return sum;
    }

    private static WideLimbs MultiplyWide(in UInt256 a, in UInt256 b)
    {
        WideLimbs product = default;
        ReadOnlySpan<ulong> factors = Limbs(b);
        for (int row = 0; row < 4; row++)
        {
            ulong factor = factors[row], carry = 0;
            if (factor != 0)
            {
                product[row] = MultiplyAdd(a.U0, factor, product[row], ref carry);
                product[row + 1] = MultiplyAdd(a.U1, factor, product[row + 1], ref carry);
                product[row + 2] = MultiplyAdd(a.U2, factor, product[row + 2], ref carry);
                product[row + 3] = MultiplyAdd(a.U3, factor, product[row + 3], ref carry);
                product[row + 4] = carry;
            }
        }

        return product;
    }
}
