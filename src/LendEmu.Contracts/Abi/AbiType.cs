using System.Globalization;
using System.Text.RegularExpressions;

namespace LendEmu.Contracts;

/// <summary>A type of the contract ABI.</summary>
public sealed partial class AbiType
{
    internal const int WordSize = 32;
    private const int MaxDepth = 32;
    private const int MaxHeadSize = 16 * 1024 * 1024;

    private readonly int _depth;

    private AbiType(AbiKind kind, string name, int size = 0, AbiType? element = null, IReadOnlyList<AbiParameter>? fields = null)
    {
        (Kind, Name, Size, Element, Fields) = (kind, name, size, element, fields ?? []);
        IsDynamic = kind is AbiKind.Bytes or AbiKind.String
            || (element is not null && (size == 0 || element.IsDynamic))
            || Fields.Any(part => part.Type.IsDynamic);
        _depth = 1 + (element?._depth ?? Fields.Select(part => part.Type._depth).DefaultIfEmpty().Max());
        long contentSize = element is not null ? (long)size * element.HeadSize
            : kind == AbiKind.Tuple ? Fields.Sum(part => part.Indexed ? 0L : part.Type.HeadSize)
            : WordSize;
        if (_depth > MaxDepth || contentSize > MaxHeadSize)
        {
            throw new FormatException($"the type {Printable.Quote(name)} is over the limit of {MaxDepth} levels or 16 MiB.");
        }

        ContentSize = (int)contentSize;
    }

    /// <summary>Its family.</summary>
    public AbiKind Kind { get; }

    /// <summary>Its spelling in a signature, such as <c>(address,uint256)[]</c>.</summary>
    public string Name { get; }

    /// <summary>The bits of an integer, the bytes of <c>bytesN</c> or the length of a fixed array; otherwise 0.</summary>
    public int Size { get; }

    /// <summary>The type of an array's items.</summary>
    public AbiType? Element { get; }

    /// <summary>A struct's fields.</summary>
    public IReadOnlyList<AbiParameter> Fields { get; }

    /// <summary>A struct's name in Solidity, such as <c>IVault.Loan</c>, where the ABI gives it.</summary>
    internal string? StructName { get; private init; }

    /// <summary>The type without its array dimensions.</summary>
    internal AbiType Innermost => Element?.Innermost ?? this;

    internal bool IsDynamic { get; }

    /// <summary>The bytes that the heads of a struct's fields, or of a fixed array's items, take.</summary>
    internal int ContentSize { get; }

    internal int HeadSize => IsDynamic ? WordSize : ContentSize;

    /// <summary>Checks a value, or parses text, and gives it in the form that decoding gives.</summary>
    /// <exception cref="ArgumentException">The value does not fit this type.</exception>
    public object Convert(object? value)
    {
        AbiType holder = Tuple([new("value", this)]);
        return new AbiReader(holder, new AbiWriter(holder).WriteValue(value).ToBytes()).ReadValue();
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static AbiType Tuple(IReadOnlyList<AbiParameter> fields, string? structName = null) =>
        new(AbiKind.Tuple, $"({string.Join(',', fields.Select(part => part.Type.Name))})", fields: fields) { StructName = structName };

    /// <summary>Parses the <c>type</c> of an ABI's JSON; <paramref name="tuple"/> is what the word <c>tuple</c> stands for.</summary>
    internal static AbiType Parse(string text, AbiType? tuple = null)
    {
        Match match = Spelling().Match(text.Trim());
        string word = match.Groups["word"].Value, digits = match.Groups["size"].Value, places = match.Groups["places"].Value;
        int size = digits.Length == 0 ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);
        bool isBits = size is > 0 and <= 256 && size % 8 == 0;
        AbiType type = (word, size, places) switch
        {
            ("uint", 0, "") => new(AbiKind.UInt, "uint256", 256),
            ("int", 0, "") => new(AbiKind.Int, "int256", 256),
            ("uint", _, "") or ("ufixed", _, not "") when isBits => new(AbiKind.UInt, word + digits + places, size),
            ("int", _, "") or ("fixed", _, not "") when isBits => new(AbiKind.Int, word + digits + places, size),
            ("address", 0, "") => new(AbiKind.Address, word),
            ("bool", 0, "") => new(AbiKind.Bool, word),
            ("string", 0, "") => new(AbiKind.String, word),
            ("bytes", 0, "") => new(AbiKind.Bytes, word),
            ("bytes", <= WordSize, "") => new(AbiKind.FixedBytes, word + digits, size),
            ("function", 0, "") => new(AbiKind.FixedBytes, word, 24),
            ("tuple", 0, "") => tuple is { Fields.Count: > 0 } ? tuple : throw new FormatException("a tuple needs 'components'."),
            _ => throw new FormatException($"{Printable.Quote(text)} is not an ABI type."),
        };
        foreach (Capture length in match.Groups["length"].Captures)
        {
            type = new(AbiKind.Array, $"{type.Name}[{length}]", length.Length == 0 ? 0 : int.Parse(length.ValueSpan, CultureInfo.InvariantCulture), type);
        }

        return type;
    }

    internal AbiType PartAt(int index) => Element ?? Fields[index].Type;

    [GeneratedRegex(@"^(?<word>[a-z]+)(?<size>[1-9][0-9]{0,2})?(?<places>x[1-9][0-9]?)?(\[(?<length>([1-9][0-9]{0,8})?)\])*\z")]
    private static partial Regex Spelling();
}
