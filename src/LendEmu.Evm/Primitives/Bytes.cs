using System.Diagnostics.CodeAnalysis;

namespace LendEmu;

/// <summary>An immutable string of bytes that compares by value and prints as hex. The default is empty.</summary>
public readonly struct Bytes : IEquatable<Bytes>
{
    private readonly byte[]? _array;

    /// <summary>Copies the bytes.</summary>
    public Bytes(ReadOnlySpan<byte> bytes) => _array = bytes.ToArray();

    private Bytes(byte[]? array, bool _) => _array = array;

    /// <summary>No bytes.</summary>
    public static Bytes Empty => default;

    /// <summary>The bytes.</summary>
    public ReadOnlySpan<byte> Span => _array;

    /// <summary>The number of bytes.</summary>
    public int Length => Span.Length;

    /// <summary>Whether there are no bytes.</summary>
    public bool IsEmpty => Span.IsEmpty;

    /// <summary>Copies the bytes.</summary>
    public static implicit operator Bytes(byte[]? bytes) => new(bytes);

    /// <summary>The bytes.</summary>
    public static implicit operator ReadOnlySpan<byte>(Bytes bytes) => bytes.Span;

    /// <summary>Compares by value.</summary>
    public static bool operator ==(Bytes left, Bytes right) => left.Equals(right);

    /// <summary>Compares by value.</summary>
    public static bool operator !=(Bytes left, Bytes right) => !left.Equals(right);

    /// <summary>Parses pairs of hex digits, with or without <c>0x</c>.</summary>
    /// <exception cref="FormatException">The text is something else.</exception>
    public static Bytes Parse(ReadOnlySpan<char> hex) =>
        TryParse(hex, out Bytes bytes) ? bytes : throw new FormatException($"{Printable.Quote(hex)} is not an even number of hex digits.");

    /// <summary>Parses pairs of hex digits, with or without <c>0x</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> hex, out Bytes bytes)
    {
        ReadOnlySpan<char> digits = Hex.Digits(hex);
        byte[] array = new byte[digits.Length / 2];
        bool valid = Hex.TryDecodeDigits(digits, array);
        bytes = valid ? Own(array) : default;
        return valid;
    }

    /// <summary>A copy of the bytes.</summary>
    public byte[] ToArray() => Span.ToArray();

    /// <inheritdoc/>
    public bool Equals(Bytes other) => Span.SequenceEqual(other.Span);

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Bytes other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(Span);
        return hash.ToHashCode();
    }

    /// <summary><c>0x</c> and lower-case hex digits.</summary>
    public override string ToString() => Hex.Encode(Span);

    /// <summary>Takes an array that nobody will write to again, without copying it.</summary>
    internal static Bytes Own(byte[] array) => new(array, true);
}
