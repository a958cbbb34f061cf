using System.Runtime.InteropServices;

namespace LendEmu.Evm;

/// <summary>Recent hashes of 64-byte inputs, which is how Solidity finds a mapping's slot again and again.</summary>
internal sealed class KeccakCache
{
    private const int Capacity = 4096;

    private readonly Entry[] _entries = new Entry[Capacity];

    public UInt256 Hash(ReadOnlySpan<byte> input)
    {
        if (input.Length != 64)
        {
            return Keccak.Hash(input).ToWord();
        }

        ReadOnlySpan<UInt256> halves = MemoryMarshal.Cast<byte, UInt256>(input);
        ref Entry entry = ref _entries[halves[0].Mix(halves[1].Mix(0)) % Capacity];
        if (entry.First != halves[0] || entry.Second != halves[1] || entry.Hash.IsZero)
        {
            entry = new(halves[0], halves[1], Keccak.Hash(input).ToWord());
        }

        return entry.Hash;
    }

    private readonly struct Entry(UInt256 first, UInt256 second, UInt256 hash)
    {
        public readonly UInt256 First = first;
        public readonly UInt256 Second = second;
        public readonly UInt256 Hash = hash;
    }
}
