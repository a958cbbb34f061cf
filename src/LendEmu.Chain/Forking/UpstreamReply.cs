using System.Text.Json;

namespace LendEmu.Chain;

internal sealed record UpstreamCall(string Method, params object?[] Parameters);

internal readonly record struct UpstreamReply(JsonElement Result, UpstreamFailure? Failure);

/// <summary>A JSON-RPC error, with any secret cut from its text.</summary>
internal sealed record NodeError(int Code, string Text, JsonElement? Data);

/// <summary>What went wrong with a request, in words that hold no secret.</summary>
internal sealed class UpstreamFailure(string message, NodeError? error = null) : Exception(message)
{
    private const int MethodNotFound = -32601;
    private const int InternalError = -32603;
    private const int TooManyRequests = 429;

    // Long enough for a provider's advice, such as the block range that it allows.
    private const int MaxQuotedLength = 400;

    /// <summary>Null if the node gave no JSON-RPC answer.</summary>
    public NodeError? Error => error;

    /// <summary>Whether the same request may succeed later.</summary>
    public bool IsTransient { get; init; }

    public TimeSpan? RetryAfter { get; init; }

    /// <summary>Whether the node understood the request and turned it down for good.</summary>
    public bool IsRefusal => error is not null && !IsTransient;

    public bool IsUnknownMethod => error?.Code == MethodNotFound;

    /// <summary>Nodes share no codes for these cases, so their words decide.</summary>
    public static UpstreamFailure Of(NodeError error)
    {
        (int code, string text, _) = error;
        bool Says(params string[] phrases) => phrases.Any(phrase => text.Contains(phrase, StringComparison.OrdinalIgnoreCase));
        string message = $"it answered '{Printable.Escape(text.Length > MaxQuotedLength ? $"{text[..MaxQuotedLength]}..." : text)}' (code {code}).";
        return Says("missing trie node", "pruned", "historical state", "state is not available", "state unavailable", "archive", "BlockOutOfRange")
            ? new($"{message} This node has pruned the state of that block: use an archive node, or fork a recent block (a full node keeps about 128).", error)
            : new(message, error)
            {
                IsTransient = !Says("revert") && (code is TooManyRequests or InternalError
                    || Says("rate limit", "rate-limit", "request limit", "rate exceeded", "too many requests", "per second", "timeout", "timed out", "try again", "header not found")),
            };
    }
}
