using System.Diagnostics.CodeAnalysis;

namespace LendEmu;

/// <summary>Thirty-two bytes: a hash, a log topic or Solidity's <c>bytes32</c>.</summary>
public readonly struct Bytes32 : IEquatable<Bytes32>
{
    private readonly UInt256 _word;

    /// <summary>The big-endian bytes of a word.</summary>
    public Bytes32(in UInt256 word) => _word = word;

    /// <summary>Copies exactly 32 bytes.</summary>
    public Bytes32(ReadOnlySpan<byte> bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, 32);
        _word = UInt256.FromBigEndian(bytes);
    }

    /// <summary>All zeros.</summary>
    public static Bytes32 Zero => default;

    /// <summary>Compares by value.</summary>
    public static bool operator ==(in Bytes32 left, in Bytes32 right) => left._word == right._word;

    /// <summary>Compares by value.</summary>
    public static bool operator !=(in Bytes32 left, in Bytes32 right) => left._word != right._word;

    /// <summary>Parses 64 hex digits, with or without <c>0x</c>.</summary>
    /// <exception cref="FormatException">The text is something else.</exception>
    public static Bytes32 Parse(ReadOnlySpan<char> hex) =>
        TryParse(hex, out Bytes32 value) ? value : throw new FormatException($"{Printable.Quote(hex)} is not 32 bytes in hex.");

    /// <summary>Parses 64 hex digits, with or without <c>0x</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> hex, out Bytes32 value)
    {
        Span<byte> bytes = stackalloc byte[32];
        bool valid = Hex.TryDecodeDigits(Hex.Digits(hex), bytes);
        value = valid ? new(bytes) : default;
        return valid;
    }

    /// <summary>The bytes read as a big-endian number.</summary>
    public UInt256 ToWord() => _word;

    /// <summary>Writes the 32 bytes.</summary>
    public void CopyTo(Span<byte> destination) => _word.WriteBigEndian(destination);

    /// <summary>A copy of the bytes.</summary>
    public byte[] ToArray()
    {
        byte[] bytes = new byte[32];
        CopyTo(bytes);
        return bytes;
    }

    /// <inheritdoc/>
    public bool Equals(Bytes32 other) => this == other;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Bytes32 other && this == other;

    /// <inheritdoc/>
    public override int GetHashCode() => _word.GetHashCode();

    /// <summary><c>0x</c> and 64 lower-case hex digits.</summary>
    public override string ToString() => Hex.Encode(ToArray());
}
