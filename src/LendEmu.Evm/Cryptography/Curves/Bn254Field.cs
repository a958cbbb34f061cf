using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>A number modulo the 254-bit prime p of EIP-196, held in Montgomery form: times 2^256, and below p.</summary>
internal readonly struct Bn254Field(ulong l0, ulong l1, ulong l2, ulong l3) : IPrimeField<Bn254Field>
{
    private const ulong P0 = 0x3C208C16D87CFD47, P1 = 0x97816A916871CA8D, P2 = 0xB85045B68181585D, P3 = 0x30644E72E131A029;

    // −1/p modulo 2^64.
    private const ulong NegativeInverse = 0x87D20782E4866389;

    private readonly ulong _l0 = l0, _l1 = l1, _l2 = l2, _l3 = l3;

    // 2^256 modulo p.
    public static Bn254Field One => new(0xD35D438DC58F0D9D, 0x0A78EB28F5C70B3D, 0x666EA36F7879462C, 0x0E0A77C19A07DF2F);

    public static int EncodedSize => 32;

    public static BigInteger Modulus => new UInt256(P0, P1, P2, P3);

    public static bool IsImaginaryPartFirst => true;

    public bool IsZero => (_l0 | _l1 | _l2 | _l3) == 0;

    // 2^512 modulo p: a product with it is in Montgomery form.
    private static Bn254Field RadixSquared => new(0xF32CFC5B538AFA89, 0xB5E71911D44501FB, 0x47AB1EFF0A417FF6, 0x06D89F71CAB8351F);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Bn254Field operator +(in Bn254Field a, in Bn254Field b)
    {
        ulong carry = 0;
        ulong s0 = Add(a._l0, b._l0, ref carry), s1 = Add(a._l1, b._l1, ref carry), s2 = Add(a._l2, b._l2, ref carry);
        return Difference(s0, s1, s2, a._l3 + b._l3 + carry, P0, P1, P2, P3);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Bn254Field operator -(in Bn254Field a, in Bn254Field b) => Difference(a._l0, a._l1, a._l2, a._l3, b._l0, b._l1, b._l2, b._l3);

    public static Bn254Field operator -(in Bn254Field a) => default(Bn254Field) - a;

    /// <summary>Each round adds one limb's product and the multiple of p that clears the low limb, then drops that limb.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Bn254Field operator *(in Bn254Field a, in Bn254Field b)
    {
        // The sum stays below 2p, which fits four limbs.
        ulong t0 = 0, t1 = 0, t2 = 0, t3 = 0;
        Round(a, b._l0, ref t0, ref t1, ref t2, ref t3);
        Round(a, b._l1, ref t0, ref t1, ref t2, ref t3);
        Round(a, b._l2, ref t0, ref t1, ref t2, ref t3);
        Round(a, b._l3, ref t0, ref t1, ref t2, ref t3);
        return Difference(t0, t1, t2, t3, P0, P1, P2, P3);
    }

    public static Bn254Field? Read(ReadOnlySpan<byte> bytes)
    {
        var number = UInt256.FromBigEndian(bytes[..EncodedSize]);
        return number < new UInt256(P0, P1, P2, P3) ? new Bn254Field(number.U0, number.U1, number.U2, number.U3) * RadixSquared : null;
    }

    /// <summary>ξ is 9 + i.</summary>
    public static Fp2<Bn254Field> TimesXi(in Fp2<Bn254Field> value)
    {
        Fp2<Bn254Field> nine = value.Twice().Twice().Twice() + value;
        return new(nine.Real - value.Imaginary, nine.Imaginary + value.Real);
    }

    public void Write(Span<byte> bytes)
    {
        Bn254Field number = this * new Bn254Field(1, 0, 0, 0);
        new UInt256(number._l0, number._l1, number._l2, number._l3).WriteBigEndian(bytes);
    }

    public Bn254Field Square() => this * this;

    public Bn254Field Invert() => Field.Invert(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Round(in Bn254Field a, ulong factor, ref ulong t0, ref ulong t1, ref ulong t2, ref ulong t3)
    {
        ulong carry = 0, reductionCarry = 0;
        ulong low = Accumulate(t0, a._l0, factor, ref carry), multiple = low * NegativeInverse;
        Accumulate(low, P0, multiple, ref reductionCarry);
        t0 = Accumulate(Accumulate(t1, a._l1, factor, ref carry), P1, multiple, ref reductionCarry);
        t1 = Accumulate(Accumulate(t2, a._l2, factor, ref carry), P2, multiple, ref reductionCarry);
        t2 = Accumulate(Accumulate(t3, a._l3, factor, ref carry), P3, multiple, ref reductionCarry);
        t3 = carry + reductionCarry;
    }

    /// <summary>a − b, plus p if that is negative. A mask decides, as a branch would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bn254Field Difference(ulong a0, ulong a1, ulong a2, ulong a3, ulong b0, ulong b1, ulong b2, ulong b3)
    {
        ulong borrow = 0, carry = 0;
        ulong d0 = Subtract(a0, b0, ref borrow), d1 = Subtract(a1, b1, ref borrow), d2 = Subtract(a2, b2, ref borrow), d3 = a3 - b3 - borrow;
        ulong negative = (ulong)((long)d3 >> 63);
        return new(Add(d0, P0 & negative, ref carry), Add(d1, P1 & negative, ref carry), Add(d2, P2 & negative, ref carry), d3 + (P3 & negative) + carry);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Add(ulong a, ulong b, ref ulong carry)
    {
        ulong partial = a + b, sum = partial + carry;
        carry = Below(partial, a) | Below(sum, partial);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Subtract(ulong a, ulong b, ref ulong borrow)
    {
        ulong partial = a - b, difference = partial - borrow;
        borrow = Below(a, b) | Below(partial, borrow);
        return difference;
    }

    /// <summary>The low limb of total + a·b + carry; the high limb becomes the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Accumulate(ulong total, ulong a, ulong b, ref ulong carry)
    {
        ulong high = Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b)
            : ArmBase.Arm64.IsSupported ? ArmBase.Arm64.MultiplyHigh(a, b)
            : Math.BigMul(a, b, out _);
        ulong partial = total + (a * b), sum = partial + carry;
        carry = high + Below(partial, total) + Below(sum, partial);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Below(ulong a, ulong b) => Unsafe.BitCast<bool, byte>(a < b);
}
