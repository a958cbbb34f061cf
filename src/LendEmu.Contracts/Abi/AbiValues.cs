using System.Collections;
using System.Globalization;
using System.Numerics;

namespace LendEmu.Contracts;

/// <summary>Encodes, compares and prints values.</summary>
public static class AbiValues
{
    /// <summary>Solidity's <c>abi.encode</c>, for arguments of the type <c>bytes</c>: <c>Encode(("address", usdc), ("uint256", 5))</c>.</summary>
    /// <exception cref="ArgumentException">A value does not fit its type.</exception>
    /// <exception cref="FormatException">A type is unknown, or is a tuple.</exception>
    public static Bytes Encode(params IReadOnlyList<(string Type, object Value)> values) => values
        .Aggregate(new AbiWriter(AbiType.Tuple([.. values.Select(value => new AbiParameter("", AbiType.Parse(value.Type)))])), (writer, value) => writer.WriteValue(value.Value))
        .ToBytes();

    /// <summary>Compares two values, and lists item by item.</summary>
    public static bool AreEqual(object? left, object? right) =>
        left is IEnumerable first and not string && right is IEnumerable second and not string
            ? first.Cast<object?>().SequenceEqual(second.Cast<object?>(), EqualityComparer<object?>.Create(AreEqual))
            : Equals(left, right);

    /// <summary>One line that is safe to print on a terminal.</summary>
    /// <param name="value">A decoded value.</param>
    /// <param name="type">Its type, which gives a struct's fields their names.</param>
    /// <param name="nameOf">Gives the text for an address.</param>
    public static string Format(object? value, AbiType? type = null, Func<Address, string>? nameOf = null) => value switch
    {
        string text => $"\"{Printable.Escape(text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal))}\"",
        bool flag => flag ? "true" : "false",
        Address address when nameOf is not null => nameOf(address),
        IEnumerable fields when type is { Kind: AbiKind.Tuple } =>
            $"({string.Join(", ", fields.Cast<object?>().Zip(type.Fields, (item, part) => Prefix(part) + Format(item, part.Type, nameOf)))})",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(item => Format(item, type?.Element, nameOf)))}]",
        _ => Printable.Escape(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    internal static BigInteger? ToInteger(object? value) => value switch
    {
        BigInteger number => number,
        UInt256 number => (BigInteger)number,
        ulong number => number,
        sbyte or byte or short or ushort or int or uint or long => Convert.ToInt64(value, CultureInfo.InvariantCulture),
        string text => ParseInteger(text.AsSpan().Trim()),
        _ => null,
    };

    internal static Bytes? ToBytes(object? value) => value switch
    {
        Bytes bytes => bytes,
        Bytes32 word => Bytes.Own(word.ToArray()),
        byte[] array => new Bytes(array),
        string text when Hex.HasPrefix(text.AsSpan().Trim()) && Bytes.TryParse(text.AsSpan().Trim(), out Bytes bytes) => bytes,
        _ => default(Bytes?),
    };

    private static BigInteger? ParseInteger(ReadOnlySpan<char> text)
    {
        bool negative = text is ['-', ..];
        return UInt256.TryParse(negative ? text[1..] : text, out UInt256 size) ? (negative ? -(BigInteger)size : (BigInteger)size) : default(BigInteger?);
    }

    private static string Prefix(AbiParameter part) => part.Name.Length == 0 ? "" : $"{Printable.Escape(part.Name)}: ";
}
