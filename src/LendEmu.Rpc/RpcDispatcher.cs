using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;

namespace LendEmu.Rpc;

/// <summary>Answers JSON-RPC requests from a node. It knows no transport.</summary>
internal sealed class RpcDispatcher
{
    private const string Subscribe = "eth_subscribe";
    private const string Unsubscribe = "eth_unsubscribe";

    private readonly MethodTable _methods = new();

    public RpcDispatcher(DevNode node)
    {
        Node = node;
        new InfoMethods(node).AddTo(_methods);
        new StateMethods(node).AddTo(_methods);
        new BlockMethods(node).AddTo(_methods);
        new FeeMethods(node).AddTo(_methods);
        new CallMethods(node).AddTo(_methods);
        new SendMethods(node).AddTo(_methods);
        new PoolMethods(node).AddTo(_methods);
        new FilterMethods(node).AddTo(_methods);
        new TraceMethods(node).AddTo(_methods);
        new MiningMethods(node).AddTo(_methods);
        new CheatMethods(node).AddTo(_methods);
    }

    public DevNode Node { get; }

    public IEnumerable<string> MethodNames => [.. _methods.Names, Subscribe, Unsubscribe];

    public static JsonObject Refusal(RpcException error, JsonNode? id = null) => new()
    {
        ["jsonrpc"] = "2.0",
        ["id"] = id,
        ["error"] = new JsonObject { ["code"] = error.Code, ["message"] = error.Message }.AddAny("data", error.Details),
    };

    public static JsonNode? IdOf(JsonElement request) =>
        request.ValueKind == JsonValueKind.Object && request.Optional("id") is { ValueKind: JsonValueKind.Number or JsonValueKind.String } id ? RawJson.Of(id) : null;

    /// <summary>Null for a notification, which is a valid request with no id.</summary>
    /// <param name="request">Any JSON.</param>
    /// <param name="subscriptions">Those of the connection, if it can have any.</param>
    /// <param name="cancellation">Ends a wait for a receipt.</param>
    public async ValueTask<JsonObject?> AnswerAsync(JsonElement request, Subscriptions? subscriptions = null, CancellationToken cancellation = default)
    {
        JsonNode? id = null;
        bool wantsAnswer = true;
        try
        {
            id = IdOf(request);
            string method = MethodOf(request);
            wantsAnswer = request.TryGetProperty("id", out _);
            var arguments = new RpcParams(request.Optional("params"));
            if (Node.Options.Log is not null)
            {
                Node.Log(_methods.Has(method) ? method : Printable.Quote(method));
            }

            JsonNode? result = method switch
            {
                Subscribe => Require(subscriptions).Add(arguments),
                Unsubscribe => Require(subscriptions).Remove(arguments),
                _ => await _methods.InvokeAsync(method, arguments, cancellation).ConfigureAwait(false),
            };
            return wantsAnswer ? new() { ["jsonrpc"] = "2.0", ["id"] = id, ["result"] = result } : null;
        }
        catch (Exception error) when (error is not ObjectDisposedException && !cancellation.IsCancellationRequested)
        {
            var refusal = RpcException.From(error);
            Node.Log($"    Error: {Printable.Escape(refusal.Code == RpcException.InternalError ? error.ToString() : refusal.Message)}");
            return wantsAnswer ? Refusal(refusal, id) : null;
        }
    }

    private static Subscriptions Require(Subscriptions? subscriptions) =>
        subscriptions ?? throw new RpcException(RpcException.MethodNotFound, "notifications not supported: subscriptions need a WebSocket");

    private static string MethodOf(JsonElement request)
    {
        try
        {
            return request.Field("jsonrpc", JsonFields.AsText) != "2.0" ? throw new FormatException("'jsonrpc' must be \"2.0\".")
                : request.Optional("id") is { ValueKind: not (JsonValueKind.Number or JsonValueKind.String) } ? throw new FormatException("'id' must be a number or a string.")
                : request.Field("method", JsonFields.AsText);
        }
        catch (FormatException error)
        {
            throw new RpcException(RpcException.InvalidRequest, $"invalid request: {error.Message}");
        }
    }
}
