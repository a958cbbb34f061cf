using System.Buffers.Binary;
using LendEmu.Evm.Cryptography;

namespace LendEmu.Evm.Precompiles;

/// <summary>0x09, EIP-152: BLAKE2b's compression function, at one gas a round.</summary>
internal sealed class Blake2F : Precompile
{
    private const int InputSize = 213;

    public override long Gas(ReadOnlySpan<byte> input) => input.Length == InputSize ? BinaryPrimitives.ReadUInt32BigEndian(input) : 0;

    public override byte[]? Run(ReadOnlySpan<byte> input)
    {
        if (input.Length != InputSize || input[^1] > 1)
        {
            return null;
        }

        // Eight words of state, sixteen of message, two of offset.
        Span<ulong> words = stackalloc ulong[26];
        for (int index = 0; index < words.Length; index++)
        {
            words[index] = BinaryPrimitives.ReadUInt64LittleEndian(input[(4 + (8 * index))..]);
        }

        Blake2b.Compress(words[..8], words[8..24], words[24], words[25], isLast: input[^1] == 1, BinaryPrimitives.ReadUInt32BigEndian(input));
        byte[] output = new byte[64];
        for (int index = 0; index < 8; index++)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(output.AsSpan(8 * index), words[index]);
        }

        return output;
    }
}
