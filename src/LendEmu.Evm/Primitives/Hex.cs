using System.Buffers;

namespace LendEmu;

internal static class Hex
{
    public static bool HasPrefix(ReadOnlySpan<char> text) => text is ['0', 'x' or 'X', ..];

    public static ReadOnlySpan<char> Digits(ReadOnlySpan<char> text) => HasPrefix(text) ? text[2..] : text;

    public static string Encode(ReadOnlySpan<byte> bytes) => "0x" + Convert.ToHexStringLower(bytes);

    /// <summary>Succeeds only if the digits fill the destination exactly.</summary>
    public static bool TryDecodeDigits(ReadOnlySpan<char> digits, Span<byte> destination) =>
        digits.Length == destination.Length * 2 && Convert.FromHexString(digits, destination, out _, out _) == OperationStatus.Done;
}
