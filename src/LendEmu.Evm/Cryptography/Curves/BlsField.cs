using System.Numerics;
using System.Runtime.InteropServices;
using Neo.Cryptography.BLS12_381;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>
/// Neo's field of BLS12-381, in the encoding of EIP-2537: 16 zero bytes, then 48. Neo's test for zero runs in constant time and costs
/// as much as a multiplication, and its negation and subtraction call it; so these three work on its six limbs directly.
/// </summary>
internal readonly struct BlsField(Fp value) : IPrimeField<BlsField>
{
    public readonly Fp Value = value;

    private const int Padding = 16;

    private static readonly byte[] EncodedModulus = Convert.FromHexString(
        "000000000000000000000000000000001a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab");

    public static BlsField One => new(Fp.One);

    public static int EncodedSize => 64;

    public static BigInteger Modulus => new(EncodedModulus, isUnsigned: true, isBigEndian: true);

    public static bool IsImaginaryPartFirst => false;

    public bool IsZero => !Limbs(in Value).ContainsAnyExcept(0UL);

    public bool IsOdd => (Value.ToArray()[^1] & 1) != 0;

    private static ReadOnlySpan<ulong> ModulusLimbs =>
        [0xB9FEFFFFFFFFAAAB, 0x1EABFFFEB153FFFF, 0x6730D2A0F6B0F624, 0x64774B84F38512BF, 0x4B1BA7B6434BACD7, 0x1A0111EA397FE69A];

    public static BlsField operator +(in BlsField a, in BlsField b) => new(a.Value + b.Value);

    public static BlsField operator -(in BlsField a, in BlsField b) => a + -b;

    public static BlsField operator -(in BlsField a)
    {
        Fp negative = default;
        if (!a.IsZero)
        {
            ReadOnlySpan<ulong> limbs = Limbs(in a.Value);
            Span<ulong> result = MemoryMarshal.Cast<Fp, ulong>(new Span<Fp>(ref negative));
            ulong borrow = 0;
            for (int index = 0; index < ModulusLimbs.Length; index++)
            {
                // No limb of the modulus is zero, so the borrow cannot wrap it.
                ulong minuend = ModulusLimbs[index] - borrow;
                result[index] = minuend - limbs[index];
                borrow = minuend < limbs[index] ? 1UL : 0;
            }
        }

        return new(negative);
    }

    public static BlsField operator *(in BlsField a, in BlsField b) => new(a.Value * b.Value);

    public static BlsField? Read(ReadOnlySpan<byte> bytes) =>
        bytes[..EncodedSize].SequenceCompareTo(EncodedModulus) < 0 ? new BlsField(Fp.FromBytes(bytes[Padding..EncodedSize])) : null;

    /// <summary>ξ is 1 + i.</summary>
    public static Fp2<BlsField> TimesXi(in Fp2<BlsField> value) => new(value.Real - value.Imaginary, value.Real + value.Imaginary);

    public void Write(Span<byte> bytes)
    {
        bytes[..Padding].Clear();
        Value.TryWrite(bytes[Padding..EncodedSize]);
    }

    public BlsField Square() => new(Value.Square());

    public BlsField Invert() => Field.Invert(this);

    private static ReadOnlySpan<ulong> Limbs(ref readonly Fp value) => MemoryMarshal.Cast<Fp, ulong>(new ReadOnlySpan<Fp>(in value));
}
