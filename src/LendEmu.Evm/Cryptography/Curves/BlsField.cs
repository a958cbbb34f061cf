using System.Numerics;
using Neo.Cryptography.BLS12_381;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>Neo's field of BLS12-381, in the encoding of EIP-2537: 16 zero bytes, then 48.</summary>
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

    public bool IsZero => Value.IsZero;

    public bool IsOdd => (Value.ToArray()[^1] & 1) != 0;

    public static BlsField operator +(in BlsField a, in BlsField b) => new(a.Value + b.Value);

    public static BlsField operator -(in BlsField a, in BlsField b) => new(a.Value - b.Value);

    public static BlsField operator -(in BlsField a) => new(-a.Value);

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
}
