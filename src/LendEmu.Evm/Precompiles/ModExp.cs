using LendEmu.Evm.Cryptography;

namespace LendEmu.Evm.Precompiles;

/// <summary>0x05, EIP-198: base^exponent mod modulus, for numbers of any length.</summary>
internal sealed class ModExp(Hardfork fork) : Precompile
{
    private const ulong HeaderSize = 96;

    // EIP-7823.
    private const ulong OsakaMaxLength = 1024;

    // These keep numbers inside BigInteger's range. A call that reaches either has paid over 3·10^10 gas, for the work or for memory.
    private const ulong MaxOperandLength = 1 << 24;
    private const ulong MaxExponentLength = 1 << 27;

    public override long Gas(ReadOnlySpan<byte> input)
    {
        // Any length from 2^80 on saturates the price, and below it no product overflows a word.
        UInt256 cap = new(0, 1 << 16);
        UInt256 baseLength = UInt256.Min(PaddedInput.Word(input, 0), cap);
        UInt256 exponentLength = UInt256.Min(PaddedInput.Word(input, 32), cap);
        UInt256 length = UInt256.Max(baseLength, UInt256.Min(PaddedInput.Word(input, 64), cap));

        int headLength = (int)Math.Min(exponentLength.Saturated, 32);
        UInt256 head = PaddedInput.Word(input, (baseLength + HeaderSize).Saturated, headLength);
        UInt256 tailBits = (exponentLength - headLength) * (fork >= Hardfork.Osaka ? 16 : 8);
        UInt256 iterations = UInt256.Max(tailBits + Math.Max(head.BitLength - 1, 0), 1);

        UInt256 limbs = (length + 7) >> 3;
        UInt256 gas = fork switch
        {
            >= Hardfork.Osaka => UInt256.Max((length <= 32 ? 16 : 2 * limbs * limbs) * iterations, 500), // EIP-7883
            >= Hardfork.Berlin => UInt256.Max(limbs * limbs * iterations / 3, 200), // EIP-2565
            _ => ByzantiumComplexity(length) * iterations / 20,
        };
        return (long)Math.Min(gas.Saturated, long.MaxValue);
    }

    public override byte[]? Run(ReadOnlySpan<byte> input)
    {
        ulong baseLength = PaddedInput.Word(input, 0).Saturated;
        ulong exponentLength = PaddedInput.Word(input, 32).Saturated;
        ulong modulusLength = PaddedInput.Word(input, 64).Saturated;
        ulong length = Math.Max(baseLength, modulusLength);
        if (length > MaxOperandLength || (fork >= Hardfork.Osaka && Math.Max(length, exponentLength) > OsakaMaxLength))
        {
            return null;
        }

        // The modulus comes last: unless it is zero, the base and the exponent lie wholly inside the input.
        byte[] modulus = new byte[modulusLength];
        ulong modulusOffset = HeaderSize + baseLength + Math.Min(exponentLength, int.MaxValue);
        PaddedInput.Copy(input, modulusOffset, modulus);
        if (!modulus.AsSpan().ContainsAnyExcept((byte)0))
        {
            return modulus;
        }

        if (exponentLength > MaxExponentLength)
        {
            return null;
        }

        return ModularPower.Compute(
            PaddedInput.Present(input, HeaderSize, baseLength), PaddedInput.Present(input, HeaderSize + baseLength, exponentLength), modulus);
    }

    private static UInt256 ByzantiumComplexity(in UInt256 length) =>
        length <= 64 ? length * length
        : length <= 1024 ? (length * length / 4) + (96 * length) - 3_072
        : (length * length / 16) + (480 * length) - 199_680;
}
