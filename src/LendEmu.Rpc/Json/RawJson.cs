using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace LendEmu.Rpc;

/// <summary>JSON that is already text, as a node: a request's id, upstream's answer, or a trace too large to be a tree.</summary>
internal static class RawJson
{
    public static JsonSerializerOptions Options { get; } = new() { TypeInfoResolver = JsonTypeInfoResolver.Combine() };

    private static JsonTypeInfo<Text> TypeInfo { get; } = JsonMetadataServices.CreateValueInfo<Text>(Options, new Converter());

    public static JsonNode Of(ReadOnlyMemory<byte> json) => JsonValue.Create(new Text(json), TypeInfo)!;

    public static JsonNode Of(JsonElement json) => Of(JsonMarshal.GetRawUtf8Value(json).ToArray());

    private sealed record Text(ReadOnlyMemory<byte> Utf8);

    private sealed class Converter : JsonConverter<Text>
    {
        public override Text Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Text value, JsonSerializerOptions options) => writer.WriteRawValue(value.Utf8.Span, skipInputValidation: true);
    }
}
