using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace LendEmu.Rpc;

/// <summary>Turns the bytes of a request or a batch into the bytes of its answer.</summary>
internal static class RpcMessages
{
    // A call trace nests twice for each of up to 1,024 calls.
    private static readonly JsonWriterOptions Writing = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true, MaxDepth = 4096 };

    /// <summary>Empty if the message held only notifications.</summary>
    public static async ValueTask<ReadOnlyMemory<byte>> AnswerAsync(
        this RpcDispatcher dispatcher, ReadOnlyMemory<byte> message, Subscriptions? subscriptions, CancellationToken cancellation)
    {
        JsonDocument document;
        try
        {
            document = Utf8.IsValid(message.Span)
                ? JsonDocument.Parse(message.Span is [0xEF, 0xBB, 0xBF, ..] ? message[3..] : message, new() { MaxDepth = RpcLimits.JsonDepth })
                : throw new JsonException("The request is not UTF-8.");
        }
        catch (JsonException error)
        {
            return Refusal(RpcException.ParseError, $"parse error: {error.Message}");
        }

        using (document)
        {
            JsonElement root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Array)
            {
                return await dispatcher.AnswerAsync(root, subscriptions, cancellation).ConfigureAwait(false) is { } answer ? ToBytes(answer) : default;
            }

            return root.GetArrayLength() is (0 or > RpcLimits.BatchLength) and var length
                ? Refusal(RpcException.InvalidRequest, $"invalid request: a batch holds from 1 to {RpcLimits.BatchLength} requests, not {length}")
                : await AnswerBatchAsync(dispatcher, root, subscriptions, cancellation).ConfigureAwait(false);
        }
    }

    public static ReadOnlyMemory<byte> Refusal(int code, string message) => ToBytes(RpcDispatcher.Refusal(new(code, message)));

    public static ReadOnlyMemory<byte> ToBytes(JsonNode json)
    {
        var output = new ArrayBufferWriter<byte>(1024);
        Write(json, output);
        return output.WrittenMemory;
    }

    private static async ValueTask<ReadOnlyMemory<byte>> AnswerBatchAsync(RpcDispatcher dispatcher, JsonElement batch, Subscriptions? subscriptions, CancellationToken cancellation)
    {
        var output = new ArrayBufferWriter<byte>();
        foreach (JsonElement request in batch.EnumerateArray())
        {
            cancellation.ThrowIfCancellationRequested();
            JsonObject? answer = output.WrittenCount < RpcLimits.BatchAnswerBytes
                ? await dispatcher.AnswerAsync(request, subscriptions, cancellation).ConfigureAwait(false)
                : RpcDispatcher.Refusal(new(RpcException.ServerError, $"not run: the batch's answers are over the limit of {RpcLimits.BatchAnswerBytes} bytes"), RpcDispatcher.IdOf(request));
            if (answer is not null)
            {
                output.Write(output.WrittenCount == 0 ? "["u8 : ","u8);
                Write(answer, output);
            }
        }

        output.Write(output.WrittenCount == 0 ? [] : "]"u8);
        return output.WrittenMemory;
    }

    private static void Write(JsonNode json, ArrayBufferWriter<byte> output)
    {
        using var writer = new Utf8JsonWriter(output, Writing);
        json.WriteTo(writer, RawJson.Options);
    }
}
