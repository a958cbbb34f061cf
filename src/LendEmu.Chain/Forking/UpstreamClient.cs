using System.Net;
using System.Text.Json;
using Polly;
using Polly.Retry;

namespace LendEmu.Chain;

/// <summary>JSON-RPC over HTTP, with batches and retries. It blocks, because the EVM that waits for it is synchronous.</summary>
internal sealed class UpstreamClient
{
    public static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private const int MaxReplyBytes = 256 * 1024 * 1024;
    private const int CallsPerAccount = 3;

    private static readonly HttpClient Direct = CreateHttpClient(useProxy: false);
    private static readonly HttpClient Proxied = CreateHttpClient(useProxy: true);

    private readonly ForkOptions _options;
    private readonly ResiliencePipeline _retries;
    private volatile int _batchSize = 100;

    public UpstreamClient(ForkOptions options)
    {
        (_options, Endpoint) = (options, Endpoint.Parse(options.Url));
        _retries = options.Retries == 0 ? ResiliencePipeline.Empty : new ResiliencePipelineBuilder().AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = new PredicateBuilder().Handle<UpstreamFailure>(failure => failure.IsTransient),
            MaxRetryAttempts = options.Retries,
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = true,
            Delay = options.RetryDelay,
            MaxDelay = LongestWait,
            DelayGenerator = retry => new((retry.Outcome.Exception as UpstreamFailure)?.RetryAfter),
        }).Build();
    }

    public Endpoint Endpoint { get; set; }

    /// <exception cref="UpstreamFailure">There is no answer, or it is an error.</exception>
    public JsonElement Ask(string method, params object?[] parameters) => Ask([new(method, parameters)])[0];

    /// <inheritdoc cref="Ask(string, object[])"/>
    public JsonElement[] Ask(IReadOnlyList<UpstreamCall> calls) => [.. Send(calls).Select(reply => reply.Failure is { } failure ? throw failure : reply.Result)];

    /// <summary>One attempt, for what is merely helpful: a call that fails gives null.</summary>
    public JsonElement?[] Try(IReadOnlyList<UpstreamCall> calls)
    {
        var replies = new UpstreamReply?[calls.Count];
        try
        {
            Fill(calls, replies);
        }
        catch (UpstreamFailure)
        {
            // The replies that did come are still good.
        }

        return [.. replies.Select(reply => reply is { Failure: null, Result: { ValueKind: not JsonValueKind.Null } result } ? result : (JsonElement?)null)];
    }

    private static HttpClient CreateHttpClient(bool useProxy) => new(new SocketsHttpHandler
    {
        UseProxy = useProxy,
        AllowAutoRedirect = false,
        AutomaticDecompression = DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    { Timeout = Timeout.InfiniteTimeSpan, MaxResponseContentBufferSize = MaxReplyBytes, DefaultRequestHeaders = { { "User-Agent", "lendemu" } } };

    private static JsonElement? ParseOrNull(Stream content)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement>(content);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private UpstreamReply[] Send(IReadOnlyList<UpstreamCall> calls)
    {
        var replies = new UpstreamReply?[calls.Count];
        try
        {
            _retries.Execute(() => Fill(calls, replies));
        }
        catch (UpstreamFailure failure) when (failure.IsTransient && _options.Retries > 0)
        {
            throw new UpstreamFailure($"{failure.Message} It was tried {_options.Retries + 1} times.") { IsTransient = true };
        }

        return [.. replies.Select(reply => reply.GetValueOrDefault())];
    }

    /// <summary>Sends the calls that have no reply yet, so that a retry repeats only what a rate limit turned away.</summary>
    private void Fill(IReadOnlyList<UpstreamCall> calls, UpstreamReply?[] replies)
    {
        while (Enumerable.Range(0, calls.Count).Where(id => replies[id] is null).Take(_batchSize).ToArray() is [_, ..] ids)
        {
            object[] requests = [.. ids.Select(id => new { jsonrpc = "2.0", id, method = calls[id].Method, @params = calls[id].Parameters })];
            JsonElement body = Post(requests is [var only] ? only : requests);
            UpstreamFailure? transient = null;
            foreach (JsonElement item in body.ValueKind == JsonValueKind.Array ? [.. body.EnumerateArray()] : new[] { body })
            {
                UpstreamReply reply = ReadReply(item);
                if (reply.Failure is { IsTransient: true })
                {
                    transient = reply.Failure;
                }
                else if (ids is [var id])
                {
                    replies[id] = reply;
                }
                else if (item.Optional("id") is { ValueKind: JsonValueKind.Number } given && given.TryGetInt32(out id) && ids.Contains(id)
                    && reply.Failure?.Message.Contains("batch", StringComparison.OrdinalIgnoreCase) != true)
                {
                    replies[id] = reply;
                }
            }

            if (transient is not null)
            {
                throw transient;
            }

            if (ids.Any(id => replies[id] is null))
            {
                // The provider limits batches, or has none.
                _batchSize = ids.Length > 10 ? 10 : ids.Length > CallsPerAccount ? CallsPerAccount : ids.Length > 1 ? 1 : throw new UpstreamFailure("its answer is empty.");
            }
        }
    }

    private UpstreamReply ReadReply(JsonElement item)
    {
        if (item.ValueKind == JsonValueKind.Object && item.Optional("error") is { } error)
        {
            bool isObject = error.ValueKind == JsonValueKind.Object;
            int code = isObject && error.Optional("code") is { ValueKind: JsonValueKind.Number } number && number.TryGetInt32(out int value) ? value : 0;
            string text = Endpoint.Hide(((isObject ? error.Optional("message") : null) ?? error).ToString());
            return new(default, UpstreamFailure.Of(new(code, text, isObject ? error.Optional("data") : null)));
        }

        return item.ValueKind == JsonValueKind.Object && item.TryGetProperty("result", out JsonElement result)
            ? new(result, null)
            : throw new UpstreamFailure("its answer is not JSON-RPC.");
    }

    private JsonElement Post(object body)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, Endpoint.Uri)
        {
            Content = new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(body)) { Headers = { ContentType = new("application/json") } },
            Headers = { Authorization = Endpoint.Credentials },
        };
        using var timeout = new CancellationTokenSource(_options.Timeout);
        try
        {
            using HttpResponseMessage response = (Endpoint.Uri.IsLoopback ? Direct : Proxied).Send(request, timeout.Token);
            return ReadBody(response);
        }
        catch (Exception error) when (error is HttpRequestException or IOException or InvalidDataException or OperationCanceledException)
        {
            // The exception is not kept as the inner one, since it may quote the URL.
            string cause = timeout.IsCancellationRequested
                ? FormattableString.Invariant($"it did not answer within {_options.Timeout.TotalSeconds} s.")
                : $"the connection failed: {Printable.Escape(Endpoint.Hide(error.GetBaseException().Message)).TrimEnd('.')}.";
            throw new UpstreamFailure(cause) { IsTransient = error is not HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } };
        }
    }

    private JsonElement ReadBody(HttpResponseMessage response)
    {
        int status = (int)response.StatusCode;
        JsonElement? json = ParseOrNull(response.Content.ReadAsStream());
        bool isReply = json is { ValueKind: JsonValueKind.Array } || (json is { ValueKind: JsonValueKind.Object } reply && (response.IsSuccessStatusCode || reply.Optional("error") is not null));
        if (json is { } body && isReply && status is not (401 or 408 or 429 or > 500))
        {
            return body;
        }

        TimeSpan? wait = response.Headers.RetryAfter is { } after ? after.Delta ?? (after.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow)) : null;
        string detail = isReply && json is { ValueKind: JsonValueKind.Object } error ? $", and {ReadReply(error).Failure?.Message}" : ".";
        throw status switch
        {
            _ when wait > LongestWait => new UpstreamFailure(FormattableString.Invariant($"it answered HTTP {status} and asks for a wait of {wait.Value.TotalSeconds:0} s, over the limit of {LongestWait.TotalSeconds}.")),
            408 or 429 or >= 500 => new UpstreamFailure($"it answered HTTP {status}{(status == 429 ? " (rate limit)" : "")}{detail}") { IsTransient = true, RetryAfter = wait > TimeSpan.Zero ? wait : null },
            401 or 403 => new UpstreamFailure($"it answered HTTP {status}{detail} Check the key in the URL."),
            >= 300 => new UpstreamFailure($"it answered HTTP {status}{detail}"),
            _ => new UpstreamFailure("its answer is not JSON-RPC.") { IsTransient = true },
        };
    }
}
