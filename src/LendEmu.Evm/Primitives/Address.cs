using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace LendEmu;

/// <summary>A 20-byte account address.</summary>
public readonly struct Address : IEquatable<Address>
{
    private const int Size = 20;

    // The limbs of the address as a number, so that it moves to and from the stack with no byte swapping.
    private readonly ulong _low;
    private readonly ulong _middle;
    private readonly uint _high;

    /// <summary>Copies exactly 20 bytes.</summary>
    public Address(ReadOnlySpan<byte> bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, Size);
        this = FromWord(UInt256.FromBigEndian(bytes));
    }

    private Address(ulong low, ulong middle, uint high) => (_low, _middle, _high) = (low, middle, high);

    /// <summary>All zeros.</summary>
    public static Address Zero => default;

    /// <summary>Compares by value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator ==(in Address left, in Address right) =>
        left._low == right._low && left._middle == right._middle && left._high == right._high;

    /// <summary>Compares by value.</summary>
    public static bool operator !=(in Address left, in Address right) => !(left == right);

    /// <summary>The checksummed text, which is how Nethereum takes an address.</summary>
    public static implicit operator string(Address address) => address.ToString();

    /// <summary>The low 160 bits of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Address FromWord(in UInt256 word) => new(word.U0, word.U1, (uint)word.U2);

    /// <summary>Parses 40 hex digits in any letter case, with or without <c>0x</c>.</summary>
    /// <exception cref="FormatException">The text is something else.</exception>
    public static Address Parse(ReadOnlySpan<char> hex) =>
        TryParse(hex, out Address address) ? address : throw new FormatException($"{Printable.Quote(hex)} is not an address of 40 hex digits.");

    /// <summary>Parses 40 hex digits in any letter case, with or without <c>0x</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> hex, out Address address)
    {
        Span<byte> bytes = stackalloc byte[Size];
        bool valid = Hex.TryDecodeDigits(Hex.Digits(hex), bytes);
        address = valid ? new(bytes) : default;
        return valid;
    }

    /// <summary>The address as a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UInt256 ToWord() => new(_low, _middle, _high);

    /// <summary>Writes the 20 bytes.</summary>
    public void CopyTo(Span<byte> destination)
    {
        Span<byte> word = stackalloc byte[32];
        ToWord().WriteBigEndian(word);
        word[^Size..].CopyTo(destination);
    }

    /// <summary>A copy of the bytes.</summary>
    public byte[] ToArray()
    {
        byte[] bytes = new byte[Size];
        CopyTo(bytes);
        return bytes;
    }

    /// <summary>The JSON-RPC form: <c>0x</c> and lower-case hex digits.</summary>
    public string ToHex() => Hex.Encode(ToArray());

    /// <summary>The mixed-case checksum form of EIP-55.</summary>
    public override string ToString()
    {
        char[] text = ToHex().ToCharArray();
        byte[] hash = Keccak.Hash(Encoding.ASCII.GetBytes(text, 2, Size * 2)).ToArray();
        for (int digit = 0; digit < Size * 2; digit++)
        {
            if ((hash[digit / 2] & (digit % 2 == 0 ? 0x80 : 0x08)) != 0)
            {
                text[digit + 2] = char.ToUpperInvariant(text[digit + 2]);
            }
        }

        return new string(text);
    }

    /// <inheritdoc/>
    public bool Equals(Address other) => this == other;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Address other && this == other;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int GetHashCode() => (int)BitOperations.Crc32C(BitOperations.Crc32C(_high, _low), _middle);
}
