using System.Numerics;
using Org.BouncyCastle.Utilities;
using BouncyInteger = Org.BouncyCastle.Math.BigInteger;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>What is done in the same way in every field.</summary>
internal static class Field
{
    /// <summary>A constant, which must be below the modulus.</summary>
    public static T From<T>(BigInteger value)
        where T : struct, IPrimeField<T>
    {
        Span<byte> bytes = stackalloc byte[T.EncodedSize];
        value.TryWriteBytes(bytes[^value.GetByteCount(isUnsigned: true)..], out _, isUnsigned: true, isBigEndian: true);
        return T.Read(bytes) ?? throw new ArgumentOutOfRangeException(nameof(value));
    }

    public static T Power<T>(in T value, BigInteger exponent)
        where T : struct, IField<T>
    {
        T power = T.One;
        foreach (byte digit in exponent.ToByteArray(isUnsigned: true, isBigEndian: true))
        {
            for (int bit = 7; bit >= 0; bit--)
            {
                power = ((digit >> bit) & 1) == 0 ? power.Square() : power.Square() * value;
            }
        }

        return power;
    }

    /// <summary>By a greatest common divisor, which is many times faster than Fermat's power.</summary>
    public static T Invert<T>(T value)
        where T : struct, IPrimeField<T>
    {
        Span<byte> bytes = stackalloc byte[T.EncodedSize];
        value.Write(bytes);
        BigIntegers.AsUnsignedByteArray(BigIntegers.ModOddInverseVar(Prime<T>.Modulus, new BouncyInteger(1, bytes)), bytes);
        return T.Read(bytes).GetValueOrDefault();
    }

    private static class Prime<T>
        where T : struct, IPrimeField<T>
    {
        public static readonly BouncyInteger Modulus = new(1, T.Modulus.ToByteArray(isUnsigned: true, isBigEndian: true));
    }
}
