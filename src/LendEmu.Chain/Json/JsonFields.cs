using System.Text.Json;

namespace LendEmu.Chain;

/// <summary>Reads Ethereum's JSON. Whatever is missing or malformed is a <see cref="FormatException"/> that names the field.</summary>
internal static class JsonFields
{
    /// <summary>Null if the field is absent or null.</summary>
    public static JsonElement? Optional(this JsonElement parent, string name) =>
        parent.Expect(JsonValueKind.Object).TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static JsonElement Field(this JsonElement parent, string name) => parent.Optional(name) ?? throw new FormatException($"'{name}' is missing.");

    public static T Field<T>(this JsonElement parent, string name, Func<JsonElement, T> read)
    {
        JsonElement value = parent.Field(name);
        try
        {
            return read(value);
        }
        catch (FormatException error)
        {
            throw new FormatException($"{name}: {error.Message}", error);
        }
    }

    public static T? Optional<T>(this JsonElement parent, string name, Func<JsonElement, T> read)
        where T : struct => parent.Optional(name) is null ? null : parent.Field(name, read);

    public static string? OptionalText(this JsonElement parent, string name) => parent.Optional(name) is null ? null : parent.Field(name, AsText);

    public static List<T>? OptionalList<T>(this JsonElement parent, string name, Func<JsonElement, T> read) =>
        parent.Optional(name) is null ? null : parent.Field(name, list => list.Items().Select(read).ToList());

    public static JsonElement.ArrayEnumerator Items(this JsonElement array) => array.Expect(JsonValueKind.Array).EnumerateArray();

    public static JsonElement.ObjectEnumerator Members(this JsonElement parent) => parent.Expect(JsonValueKind.Object).EnumerateObject();

    public static string AsText(JsonElement value)
    {
        try
        {
            return value.Expect(JsonValueKind.String).GetString()!;
        }
        catch (InvalidOperationException error)
        {
            throw new FormatException("The text is not valid Unicode.", error);
        }
    }

    public static bool AsBoolean(JsonElement value) => value.ValueKind != JsonValueKind.False && value.Expect(JsonValueKind.True).GetBoolean();

    /// <summary>A JSON number, or decimal or hex text. Some nodes write zero as a bare <c>0x</c>.</summary>
    public static UInt256 AsWord(JsonElement value) =>
        (value.ValueKind == JsonValueKind.Number ? value.GetRawText() : AsText(value)) is not "0x" and var text ? UInt256.Parse(text) : default;

    public static ulong AsUInt64(JsonElement value) => AsWord(value) is { IsUInt64: true } word ? word.U0 : throw new FormatException("The number is over 64 bits.");

    public static long AsInt64(JsonElement value) => AsUInt64(value) is <= long.MaxValue and var number ? (long)number : throw new FormatException("The number is over 63 bits.");

    public static long AsGasLimit(JsonElement value) => AsInt64(value) is > 0 and var gas ? gas : throw new FormatException("A block's gas limit cannot be 0.");

    public static UInt256 AsBaseFee(JsonElement value) => AsWord(value) is { BitLength: <= 128 } fee ? fee : throw new FormatException("A base fee has at most 128 bits.");

    public static Address AsAddress(JsonElement value) => Address.Parse(AsText(value));

    public static Bytes32 AsBytes32(JsonElement value) => Bytes32.Parse(AsText(value));

    public static Bytes AsBytes(JsonElement value) => Bytes.Parse(AsText(value));

    private static JsonElement Expect(this JsonElement value, JsonValueKind kind) =>
        value.ValueKind == kind ? value : throw new FormatException($"Expected {Describe(kind)}, not {Describe(value.ValueKind)}.");

    private static string Describe(JsonValueKind kind) => kind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "an array",
        JsonValueKind.String => "a string",
        JsonValueKind.Number => "a number",
        JsonValueKind.True or JsonValueKind.False => "a boolean",
        _ => "null",
    };
}
