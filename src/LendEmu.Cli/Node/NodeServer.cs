using System.Net;
using System.Net.Sockets;
using LendEmu.Rpc;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.AspNetCore.WebSockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace LendEmu.Cli.Node;

internal sealed record ServerOptions(IReadOnlyList<IPAddress> Addresses, int Port, AccessPolicy Access, int MaxRequestBytes);

/// <summary>Serves JSON-RPC over HTTP and WebSocket on one port. Kestrel runs bare, since a generic host would read settings files and slow the start.</summary>
internal sealed class NodeServer : IHttpApplication<HttpContext>, IAsyncDisposable
{
    private static readonly TimeSpan ShutdownWait = TimeSpan.FromSeconds(2);

    private readonly RpcDispatcher _dispatcher;
    private readonly ProtocolApi _api;
    private readonly ServerOptions _options;
    private readonly KestrelServer _kestrel;
    private readonly WebSocketMiddleware _webSockets;
    private readonly List<ListenOptions> _listeners = [];
    private readonly CancellationTokenSource _stopping = new();

    private NodeServer(RpcDispatcher dispatcher, ServerOptions options)
    {
        (_dispatcher, _api, _options) = (dispatcher, new(dispatcher.Node), options);
        var kestrel = new KestrelServerOptions { AddServerHeader = false, Limits = { MaxRequestBodySize = options.MaxRequestBytes } };
        foreach (IPAddress address in options.Addresses)
        {
            kestrel.Listen(address, options.Port, _listeners.Add);
        }

        _listeners.ForEach(listener => listener.Protocols = HttpProtocols.Http1);

        // A request runs on the pool thread that read it, which saves two hand-overs, and is read with one system call.
        var transport = new SocketTransportOptions { UnsafePreferInlineScheduling = true, WaitForDataBeforeAllocatingBuffer = false };
        _kestrel = new(Options.Create(kestrel), new SocketTransportFactory(Options.Create(transport), NullLoggerFactory.Instance), NullLoggerFactory.Instance);
        _webSockets = new(ServeAsync, Options.Create(new WebSocketOptions()), NullLoggerFactory.Instance);
    }

    public IEnumerable<IPEndPoint> Endpoints => _listeners.Select(listener => listener.IPEndPoint!);

    /// <exception cref="InputException">The port is taken, or an address is not this machine's.</exception>
    public static async Task<NodeServer> StartAsync(RpcDispatcher dispatcher, ServerOptions options)
    {
        var server = new NodeServer(dispatcher, options);
        try
        {
            await server._kestrel.StartAsync(server, default);
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.DisposeAsync();
            throw new InputException($"Cannot listen on {string.Join(", ", server.Endpoints)}: {(error.InnerException ?? error).Message}. Choose another --port or --host.", error);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync();
        using var patience = new CancellationTokenSource(ShutdownWait);
        await _kestrel.StopAsync(patience.Token);
        _kestrel.Dispose();
        _stopping.Dispose();
    }

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public Task ProcessRequestAsync(HttpContext context) => _webSockets.Invoke(context);

    public void DisposeContext(HttpContext context, Exception? exception)
    {
    }

    private static async Task RespondAsync(HttpResponse response, int status, ReadOnlyMemory<byte> body)
    {
        response.StatusCode = body.IsEmpty ? StatusCodes.Status204NoContent : status;
        if (!body.IsEmpty)
        {
            (response.ContentType, response.ContentLength) = ("application/json", body.Length);
            await response.BodyWriter.WriteAsync(body);
        }
    }

    private static Task RefuseAsync(HttpResponse response, int status, string message) => RespondAsync(response, status, RpcMessages.Refusal(RpcException.InvalidRequest, message));

    private async Task ServeAsync(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        string? origin = request.Headers.Origin;
        if (_options.Access.Refusal(request.Host.Host, origin, context.Connection.LocalIpAddress) is { } refusal)
        {
            _dispatcher.Node.Log($"Refused: {refusal}");
            await RefuseAsync(response, StatusCodes.Status403Forbidden, refusal);
            return;
        }

        if (origin is not null)
        {
            (response.Headers.AccessControlAllowOrigin, response.Headers.Vary) = (origin, "Origin");
        }

        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, _stopping.Token);
        if (HttpMethods.IsPost(request.Method))
        {
            await AnswerAsync(request, response, ended.Token);
        }
        else if (context.WebSockets.IsWebSocketRequest)
        {
            using var session = new SocketSession(await context.WebSockets.AcceptWebSocketAsync(), _dispatcher, _options.MaxRequestBytes);
            await session.RunAsync(ended.Token);
        }
        else if (HttpMethods.IsGet(request.Method) && await _api.GetAsync(request.Path.Value ?? "") is var (status, body))
        {
            await RespondAsync(response, status, body);
        }
        else if (HttpMethods.IsOptions(request.Method))
        {
            (response.Headers.AccessControlAllowMethods, response.Headers.AccessControlAllowHeaders) = ("POST", request.Headers.AccessControlRequestHeaders);
            response.StatusCode = StatusCodes.Status204NoContent;
        }
        else
        {
            response.Headers.Allow = "POST, OPTIONS";
            await RefuseAsync(response, StatusCodes.Status405MethodNotAllowed, "invalid request: send JSON-RPC with POST, or over a WebSocket");
        }
    }

    private async Task AnswerAsync(HttpRequest request, HttpResponse response, CancellationToken cancellation)
    {
        using var body = new MemoryStream();
        try
        {
            await request.BodyReader.CopyToAsync(body, cancellation);
        }
        catch (Microsoft.AspNetCore.Http.BadHttpRequestException error)
        {
            await RefuseAsync(response, error.StatusCode, error.StatusCode == StatusCodes.Status413PayloadTooLarge ? SocketSession.TooLarge(_options.MaxRequestBytes) : error.Message);
            return;
        }

        await RespondAsync(response, StatusCodes.Status200OK, await _dispatcher.AnswerAsync(body.GetBuffer().AsMemory(0, (int)body.Length), null, cancellation));
    }
}
