using System.Numerics;
using BouncyInteger = Org.BouncyCastle.Math.BigInteger;

namespace LendEmu.Evm.Cryptography;

/// <summary>Powers of big-endian numbers, by whichever arithmetic is fastest at their size.</summary>
internal static class ModularPower
{
    // BouncyCastle's Montgomery form beats the runtime's long division, given an odd modulus and enough squarings to repay its set-up.
    private const int MinMontgomeryExponentLength = 24;

    /// <summary>The power in as many bytes as the modulus has. The modulus must not be zero.</summary>
    public static byte[] Compute(ReadOnlySpan<byte> value, ReadOnlySpan<byte> exponent, ReadOnlySpan<byte> modulus)
    {
        exponent = exponent.TrimStart((byte)0);
        ReadOnlySpan<byte> power =
            value.Length <= 32 && modulus.Length <= 32 ? new Bytes32(OfWords(UInt256.FromBigEndian(value), exponent, UInt256.FromBigEndian(modulus))).ToArray()
            : (modulus[^1] & 1) != 0 && exponent.Length >= MinMontgomeryExponentLength
                ? new BouncyInteger(1, value).ModPow(new(1, exponent), new(1, modulus)).ToByteArrayUnsigned()
            : BigInteger.ModPow(Number(value), Number(exponent), Number(modulus)).ToByteArray(isUnsigned: true, isBigEndian: true);
        power = power.TrimStart((byte)0);
        byte[] padded = new byte[modulus.Length];
        power.CopyTo(padded.AsSpan(padded.Length - power.Length));
        return padded;
    }

    private static UInt256 OfWords(in UInt256 value, ReadOnlySpan<byte> exponent, in UInt256 modulus)
    {
        Span<UInt256> smallPowers = stackalloc UInt256[16];
        UInt256 power = smallPowers[0] = UInt256.One % modulus;
        for (int index = 1; index < smallPowers.Length; index++)
        {
            UInt256.MultiplyMod(smallPowers[index - 1], value, modulus, out smallPowers[index]);
        }

        for (int nibble = 0; nibble < 2 * exponent.Length; nibble++)
        {
            for (int bit = 0; bit < 4; bit++)
            {
                UInt256.MultiplyMod(power, power, modulus, out power);
            }

            UInt256.MultiplyMod(power, smallPowers[(exponent[nibble / 2] >> (nibble % 2 == 0 ? 4 : 0)) & 15], modulus, out power);
        }

        return power;
    }

    private static BigInteger Number(ReadOnlySpan<byte> bytes) => new(bytes, isUnsigned: true, isBigEndian: true);
}
