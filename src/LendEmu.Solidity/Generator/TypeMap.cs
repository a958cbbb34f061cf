using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>For each ABI type: its C# type, and the code that writes and reads it.</summary>
/// <param name="names">The wrapper's names.</param>
/// <param name="wrapper">The wrapper's full name. Every type is written in full, so that no ABI name can hide one.</param>
internal sealed class TypeMap(WrapperNames names, string wrapper)
{
    public const string Core = "global::LendEmu";
    public const string Runtime = "global::LendEmu.Contracts";

    public static string[] FieldNames(AbiType tuple, string record) => new NameScope([.. NameScope.OfRecord, record]).Claim(tuple.Fields, CSharp.MemberName, "Value");

    public string Nested(string name) => $"{wrapper}.{name}";

    public string TypeOf(AbiType type) => type switch
    {
        { Kind: AbiKind.UInt or AbiKind.Int } when SmallInteger(type) is { } small => small,
        { Kind: AbiKind.Int } => "global::System.Numerics.BigInteger",
        { Kind: AbiKind.UInt } => $"{Core}.UInt256",
        { Kind: AbiKind.Bool or AbiKind.String } => type.Name,
        { Element: { } element } => $"global::System.Collections.Generic.IReadOnlyList<{TypeOf(element)}>",
        { Kind: AbiKind.Tuple } => Nested(names.Of(type)),
        _ => $"{Core}.{Verb(type)}",
    };

    /// <summary>The calls to append to a writer, one for each value.</summary>
    public string WriteAll(AbiType tuple, IEnumerable<string> values) => string.Concat(tuple.Fields.Zip(values, (field, value) => Write(field.Type, value)));

    /// <summary>Reads from the reader <c>r</c>.</summary>
    public string Read(AbiType type) => type switch
    {
        { Kind: AbiKind.UInt } when SmallInteger(type) is { } small => $"({small})(ulong)r.ReadUInt()",
        { Kind: AbiKind.Int } when SmallInteger(type) is { } small => $"({small})r.ReadInt()",
        { Element: { } element } => $"r.ReadList(static r => {Read(element)})",
        { Kind: AbiKind.Tuple } => $"r.ReadTuple(static r => {ReadRecord(type, names.Of(type))})",
        _ => $"r.Read{Verb(type)}()",
    };

    public string ReadRecord(AbiType tuple, string record) => $"new {Nested(record)}({string.Join(", ", tuple.Fields.Select(field => Read(field.Type)))})";

    private static string Verb(AbiType type) => type.Kind != AbiKind.FixedBytes ? type.Kind.ToString() : type.Size == AbiType.WordSize ? "Bytes32" : "Bytes";

    private static string? SmallInteger(AbiType type) => (type.Size, type.Kind == AbiKind.Int) switch
    {
        (8, bool signed) => signed ? "sbyte" : "byte",
        (16, bool signed) => signed ? "short" : "ushort",
        ( <= 32, bool signed) => signed ? "int" : "uint",
        ( <= 64, bool signed) => signed ? "long" : "ulong",
        _ => null,
    };

    private string Write(AbiType type, string value) => type switch
    {
        { Element: { } element } => $".WriteList({value}, static (w, x) => w{Write(element, "x")})",
        { Kind: AbiKind.Tuple } => $".WriteTuple({value}, static (w, x) => w{WriteAll(type, FieldNames(type, names.Of(type)).Select(field => $"x.{field}"))})",
        _ => $".Write{Verb(type)}({value})",
    };
}
