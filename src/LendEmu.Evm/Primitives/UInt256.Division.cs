using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace LendEmu;

public readonly partial struct UInt256
{
    /// <summary>Divides rounding down; a zero divisor gives 0.</summary>
    public static void Divide(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        if (b.IsUInt64)
        {
            DivideByLimb(a, b.U0, out result);
        }
        else if (a < b)
        {
            result = default;
        }
        else if ((b.U2 | b.U3) == 0)
        {
            DivideByTwoLimbs(a, b.U1, b.U0, out result);
        }
        else
        {
            WideLimbs dividend = Widen(a), quotient = default;
            LongDivide(ref dividend, b, ref quotient);
            Store(quotient[0], quotient[1], 0, 0, out result);
        }
    }

    /// <summary>The remainder of a division; a zero divisor gives 0.</summary>
    public static void Mod(in UInt256 a, in UInt256 b, out UInt256 result)
    {
        WideLimbs dividend = Widen(a);
        result = Remainder(ref dividend, b);
    }

    /// <summary>(a + b) mod m, with no overflow in between; a zero modulus gives 0.</summary>
    public static void AddMod(in UInt256 a, in UInt256 b, in UInt256 m, out UInt256 result)
    {
        bool carry = AddOverflow(a, b, out UInt256 low);
        WideLimbs sum = Widen(low);
        sum[4] = carry ? 1UL : 0;
        result = Remainder(ref sum, m);
    }

    /// <summary>(a · b) mod m, with no overflow in between; a zero modulus gives 0.</summary>
    public static void MultiplyMod(in UInt256 a, in UInt256 b, in UInt256 m, out UInt256 result)
    {
        WideLimbs product = MultiplyWide(a, b);
        result = Remainder(ref product, m);
    }

    private static ReadOnlySpan<ulong> Limbs(in UInt256 value) => MemoryMarshal.Cast<UInt256, ulong>(new ReadOnlySpan<UInt256>(in value));

    private static WideLimbs Widen(in UInt256 value)
    {
        WideLimbs wide = default;
        (wide[0], wide[1], wide[2], wide[3]) = (value.U0, value.U1, value.U2, value.U3);
        return wide;
    }

    private static UInt256 Remainder(ref WideLimbs dividend, in UInt256 divisor)
    {
        if (divisor.IsZero)
        {
            return default;
        }

        if (divisor.IsUInt64)
        {
            ulong remainder = 0;
            for (int limb = SignificantLimbs(dividend) - 1; limb >= 0; limb--)
            {
                DivideStep(ref remainder, dividend[limb], divisor.U0);
            }

            return new(remainder);
        }

        WideLimbs quotient = default;
        return LongDivide(ref dividend, divisor, ref quotient);
    }

    private static int SignificantLimbs(ReadOnlySpan<ulong> limbs)
    {
        int count = limbs.Length;
        while (count > 0 && limbs[count - 1] == 0)
        {
            count--;
        }

        return count;
    }

    /// <summary>Divides remainder·2^64 + low; the remainder must be below the divisor, and is replaced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong DivideStep(ref ulong remainder, ulong low, ulong divisor)
    {
        ulong quotient;
#pragma warning disable SYSLIB5004 // Marked experimental because the JIT may still improve its code, not for its results.
        if (X86Base.X64.IsSupported)
        {
            (quotient, remainder) = X86Base.X64.DivRem(low, remainder, divisor);
            return quotient;
        }
#pragma warning restore SYSLIB5004

        quotient = remainder == 0 ? low / divisor : (ulong)(new UInt128(remainder, low) / divisor);
        remainder = low - (quotient * divisor);
        return quotient;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DivideByLimb(in UInt256 a, ulong divisor, out UInt256 result)
    {
        if (divisor <= 1)
        {
            result = divisor == 0 ? default : a;
            return;
        }

        ulong remainder = 0, q3 = 0, q2 = 0;
        if ((a.U3 | a.U2) != 0)
        {
            q3 = DivideStep(ref remainder, a.U3, divisor);
            q2 = DivideStep(ref remainder, a.U2, divisor);
        }

        ulong q1 = DivideStep(ref remainder, a.U1, divisor);
        Store(DivideStep(ref remainder, a.U0, divisor), q1, q2, q3, out result);
    }

    /// <summary>Long division kept in registers, for divisors such as 10^27 and 10^36.</summary>
    private static void DivideByTwoLimbs(in UInt256 a, ulong high, ulong low, out UInt256 result)
    {
        int shift = BitOperations.LeadingZeroCount(high);
        (high, low) = (FunnelLeft(high, low, shift), low << shift);
        ulong top = FunnelLeft(0, a.U3, shift), middle = FunnelLeft(a.U3, a.U2, shift);
        ulong q2 = ThreeByTwo(ref top, ref middle, FunnelLeft(a.U2, a.U1, shift), high, low);
        ulong q1 = ThreeByTwo(ref top, ref middle, FunnelLeft(a.U1, a.U0, shift), high, low);
        Store(ThreeByTwo(ref top, ref middle, a.U0 << shift, high, low), q1, q2, 0, out result);
    }

    /// <summary>Divides three limbs by two, leaving the remainder in the first two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ThreeByTwo(ref ulong top, ref ulong middle, ulong bottom, ulong high, ulong low)
    {
        ulong digit = top == 0 && middle < high ? 0 : EstimateDigit(top, middle, bottom, high, low);
        ulong subtrahend = digit * low;
        top = middle - (digit * high) - MultiplyHigh(digit, low) - (bottom < subtrahend ? 1UL : 0);
        middle = bottom - subtrahend;
        return digit;
    }

    /// <summary>Step D3 of Knuth's algorithm D: exact for a two-limb divisor, at most one too large for a longer one.</summary>
    private static ulong EstimateDigit(ulong top, ulong middle, ulong bottom, ulong high, ulong low)
    {
        ulong digit, rest = top;
        if (top >= high)
        {
            digit = ulong.MaxValue;
            rest = middle + high;
            if (rest < high)
            {
                return digit;
            }
        }
        else
        {
            digit = DivideStep(ref rest, middle, high);
        }

        while (new UInt128(MultiplyHigh(digit, low), digit * low) > new UInt128(rest, bottom))
        {
            digit--;
            rest += high;
            if (rest < high)
            {
                break;
            }
        }

        return digit;
    }

    /// <summary>Knuth's algorithm D for a divisor of two limbs or more. Returns the remainder and spoils the dividend.</summary>
    private static UInt256 LongDivide(ref WideLimbs dividend, in UInt256 divisor, ref WideLimbs quotient)
    {
        int width = SignificantLimbs(Limbs(divisor)), length = SignificantLimbs(dividend);
        int shift = BitOperations.LeadingZeroCount(Limbs(divisor)[width - 1]);
        LeftShift(divisor, (ulong)shift, out UInt256 normalised);
        ReadOnlySpan<ulong> by = Limbs(normalised)[..width];
        for (int limb = length; limb > 0; limb--)
        {
            dividend[limb] = FunnelLeft(dividend[limb], dividend[limb - 1], shift);
        }

        dividend[0] <<= shift;
        for (int position = length - width; position >= 0; position--)
        {
            Span<ulong> window = ((Span<ulong>)dividend).Slice(position, width + 1);
            ulong digit = EstimateDigit(window[^1], window[^2], window[^3], by[^1], by[^2]), carry = 0;
            for (int limb = 0; limb < by.Length; limb++)
            {
                ulong subtrahend = MultiplyAdd(digit, by[limb], 0, ref carry);
                carry += window[limb] < subtrahend ? 1UL : 0;
                window[limb] -= subtrahend;
            }

            if (window[^1] < carry)
            {
                digit--;
                carry = 0;
                for (int limb = 0; limb < by.Length; limb++)
                {
                    window[limb] = AddCarry(window[limb], by[limb], ref carry);
                }
            }

            window[^1] = 0;
            quotient[position] = digit;
        }

        RightShift(new UInt256(dividend[0], dividend[1], dividend[2], dividend[3]), (ulong)shift, out UInt256 remainder);
        return remainder;
    }

    /// <summary>A 512-bit product, and one limb more for normalising it.</summary>
    [InlineArray(9)]
    private struct WideLimbs
    {
        private ulong _first;
    }
}
