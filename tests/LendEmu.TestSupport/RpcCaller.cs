using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NUnit.Framework;

namespace LendEmu.TestSupport;

/// <summary>A plain JSON-RPC client, so that one test can speak to our node and to anvil.</summary>
public class RpcCaller(Func<string, string> transport)
{
    public const string Alice = "0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266";
    public const string Bob = "0x70997970c51812dc3a010c7d01b50e0d17dc79c8";

    /// <summary>Returns <c>block.timestamp</c>.</summary>
    public const string Clock = "0x425f5260205ff3";

    /// <summary>Returns <c>block.number</c>.</summary>
    public const string Height = "0x435f5260205ff3";

    /// <summary>Adds one to slot 0, and logs and returns the new value, with the caller as topic.</summary>
    public const string Counter = "0x5f54600101805f555f523360205fa160205ff3";

    private int _installed;

    public static HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public static Func<string, string> Over(Uri url) => body =>
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = new StringContent(body, Encoding.UTF8, "application/json") };
        using HttpResponseMessage response = Http.Send(request);
        using var reader = new StreamReader(response.Content.ReadAsStream());
        return reader.ReadToEnd();
    };

    public static string Hex(long number) => $"0x{number:x}";

    public static string Word(long number) => $"0x{number:x64}";

    public static long Number(JsonNode hex) => Convert.ToInt64(((string)hex)[2..].TrimStart('0').PadLeft(1, '0'), 16);

    public static string Request(string method, params object[] arguments) => JsonSerializer.Serialize(new { jsonrpc = "2.0", id = 1, method, @params = arguments });

    /// <summary>The whole answer to any text, or null if there is none.</summary>
    public JsonNode Post(string body) => transport(body) is { Length: > 0 } answer ? JsonNode.Parse(answer, documentOptions: new() { MaxDepth = 4096 }) : null;

    public JsonNode Ask(string method, params object[] arguments)
    {
        JsonNode answer = Post(Request(method, arguments));
        return answer["error"] is { } error ? throw new AssertionException($"{method}: {error.ToJsonString()}") : answer["result"];
    }

    public string Text(string method, params object[] arguments) => (string)Ask(method, arguments);

    public long Count(string method, params object[] arguments) => Number(Ask(method, arguments));

    public (int Code, string Message, string Data) Refusal(string method, params object[] arguments) => Post(Request(method, arguments))["error"] is { } error
        ? ((int)error["code"], (string)error["message"], (string)error["data"])
        : throw new AssertionException($"{method} was not refused.");

    public string Install(string code)
    {
        string address = $"0xc0de{Interlocked.Increment(ref _installed):x36}";
        Ask("anvil_setCode", address, code);
        return address;
    }

    /// <summary>Sends from Alice, and returns the receipt.</summary>
    public JsonNode Send(string to, string data = "0x") => Ask("eth_sendTransactionSync", new { from = Alice, to, data });

    public long Read(string to, string block = "latest") => Count("eth_call", new { to }, block);

    public JsonNode Block(object tag, bool full = false) => Ask("eth_getBlockByNumber", tag is string ? tag : Hex(Convert.ToInt64(tag, null)), full);

    public long TimeOf(object tag) => Number(Block(tag)["timestamp"]);
}
