using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace LendEmu.TestSupport;

/// <summary>Stands in front of a real node, to record its traffic and to cause faults.</summary>
public sealed class RpcProxy : IDisposable
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly Uri _node;

    public RpcProxy(Uri node)
    {
        _node = node;
        _listener.Start();
        Url = $"http://{_listener.LocalEndpoint}";
        OnOwnThread(() =>
        {
            while (true)
            {
                TcpClient client = _listener.AcceptTcpClient();
                OnOwnThread(() => Serve(client));
            }
        });
    }

    public string Url { get; }

    public ConcurrentQueue<ProxiedRequest> Requests { get; } = [];

    public IEnumerable<string> Methods => Requests.SelectMany(request => request.Methods);

    /// <summary>Gives the answer to a request in the node's place, or null to pass it on.</summary>
    public Func<ProxiedRequest, ProxyAnswer?> Intercept { get; set; } = _ => null;

    /// <summary>The node's own answer.</summary>
    public ProxyAnswer Forward(ProxiedRequest request)
    {
        using var message = new HttpRequestMessage(HttpMethod.Post, _node) { Content = new StringContent(request.Body.ToJsonString(), Encoding.UTF8, "application/json") };
        using HttpResponseMessage response = Http.Send(message);
        using var reader = new StreamReader(response.Content.ReadAsStream());
        return new((int)response.StatusCode, reader.ReadToEnd());
    }

    public void Dispose() => _listener.Dispose();

    // Forks block their caller's thread, so the pool's may all be waiting for this server.
    private static void OnOwnThread(Action work) => new Thread(() =>
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException or HttpRequestException)
        {
            // One side has hung up.
        }
    })
    { IsBackground = true }.Start();

    private void Serve(TcpClient client)
    {
        using TcpClient connection = client;
        using var reader = new StreamReader(client.GetStream(), Encoding.Latin1);
        List<string> head = [];
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            head.Add(line);
        }

        char[] body = new char[int.Parse(head.First(line => line.StartsWith("Content-Length:", StringComparison.OrdinalIgnoreCase)).Split(':')[1], CultureInfo.InvariantCulture)];
        reader.ReadBlock(body);
        var request = new ProxiedRequest(string.Join('\n', head), JsonNode.Parse(new string(body))!);
        Requests.Enqueue(request);
        ProxyAnswer answer = Intercept(request) ?? Forward(request);
        if (answer == ProxyAnswer.Silence)
        {
            reader.Read();
        }
        else if (answer != ProxyAnswer.HangUp)
        {
            string header = answer.Header is null ? "" : $"{answer.Header}\r\n";
            client.GetStream().Write(Encoding.UTF8.GetBytes(
                $"HTTP/1.1 {answer.Status} X\r\n{header}Connection: close\r\nContent-Type: application/json\r\nContent-Length: {Encoding.UTF8.GetByteCount(answer.Body)}\r\n\r\n{answer.Body}"));
        }
    }
}

public sealed record ProxiedRequest(string Head, JsonNode Body)
{
    public IEnumerable<JsonNode> Calls => Body is JsonArray batch ? batch.OfType<JsonNode>() : [Body];

    public IEnumerable<string> Methods => Calls.Select(call => (string)call["method"]!);

    public bool Has(string method) => Methods.Contains(method);

    public ProxyAnswer Error(int code, string message) => Answer("error", () => new JsonObject { ["code"] = code, ["message"] = message });

    public ProxyAnswer Result(string json) => Answer("result", () => JsonNode.Parse(json));

    private ProxyAnswer Answer(string key, Func<JsonNode?> value)
    {
        JsonNode[] replies = [.. Calls.Select(call => new JsonObject { ["jsonrpc"] = "2.0", ["id"] = call["id"]!.DeepClone(), [key] = value() })];
        return new(200, (Body is JsonArray ? new JsonArray(replies) : replies[0]).ToJsonString());
    }
}

public sealed record ProxyAnswer(int Status, string Body = "", string? Header = null)
{
    public static ProxyAnswer HangUp { get; } = new(-1);

    public static ProxyAnswer Silence { get; } = new(-2);
}
