using System.Buffers.Binary;
using System.Text;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>Keccak-256, Ethereum's hash function.</summary>
public static class Keccak
{
    private const int Rate = 136;

    /// <summary>Hashes the UTF-8 bytes of a text, such as an event's signature.</summary>
    public static Bytes32 Hash(string text) => Hash(Encoding.UTF8.GetBytes(text));

    /// <summary>Hashes bytes.</summary>
    public static Bytes32 Hash(ReadOnlySpan<byte> data)
    {
        KeccakPermutation.State state = default;
        for (; data.Length >= Rate; data = data[Rate..])
        {
            Absorb(ref state, data[..Rate]);
            KeccakPermutation.Apply(ref state);
        }

        int wholeLanes = data.Length / 8;
        Absorb(ref state, data);
        ulong lastLane = 0x01;
        for (int index = data.Length - 1; index >= wholeLanes * 8; index--)
        {
            lastLane = (lastLane << 8) | data[index];
        }

        state[wholeLanes] ^= lastLane;
        state[(Rate / 8) - 1] ^= 1UL << 63;
        KeccakPermutation.Apply(ref state);
        return new(new UInt256(
            BinaryPrimitives.ReverseEndianness(state[3]),
            BinaryPrimitives.ReverseEndianness(state[2]),
            BinaryPrimitives.ReverseEndianness(state[1]),
            BinaryPrimitives.ReverseEndianness(state[0])));
    }

    private static void Absorb(ref KeccakPermutation.State state, ReadOnlySpan<byte> data)
    {
        for (int lane = 0; lane < data.Length / 8; lane++)
        {
            state[lane] ^= BinaryPrimitives.ReadUInt64LittleEndian(data[(lane * 8)..]);
        }
    }
}
