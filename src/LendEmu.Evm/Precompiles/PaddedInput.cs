namespace LendEmu.Evm.Precompiles;

/// <summary>Reads input as the older precompiles see it: followed by endless zeros.</summary>
internal static class PaddedInput
{
    /// <summary>The part of a range that the input really holds.</summary>
    public static ReadOnlySpan<byte> Present(ReadOnlySpan<byte> input, ulong offset, ulong length) =>
        offset >= (ulong)input.Length ? [] : input.Slice((int)offset, (int)Math.Min(length, (ulong)input.Length - offset));

    public static void Copy(ReadOnlySpan<byte> input, ulong offset, Span<byte> destination)
    {
        destination.Clear();
        Present(input, offset, (ulong)destination.Length).CopyTo(destination);
    }

    /// <summary>A big-endian number of up to 32 bytes.</summary>
    public static UInt256 Word(ReadOnlySpan<byte> input, ulong offset, int length = 32)
    {
        Span<byte> bytes = stackalloc byte[length];
        Copy(input, offset, bytes);
        return UInt256.FromBigEndian(bytes);
    }
}
