using System.Net;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Cli.Tests;

[Parallelizable]
public class NodeServerTests
{
    private RunningNode _node;

    [OneTimeSetUp]
    public async Task Start() => _node = await RunningNode.StartAsync("--allow-origin", "https://app.example/", "--allow-host", "chain.example", "--max-request-size", "100000");

    [OneTimeTearDown]
    public async Task Stop() => await _node.DisposeAsync();

    [TearDown]
    public void It_stays_up() => Assert.That(_node.Count("eth_chainId"), Is.EqualTo(31337));

    [TestCase("", -32700)]
    [TestCase("{\"jsonrpc\":", -32700)]
    [TestCase("[]", -32600)]
    [TestCase("7", -32600)]
    [TestCase("""{"id":1,"method":"eth_chainId"}""", -32600)]
    [TestCase("""{"jsonrpc":"2.0","id":{},"method":"eth_chainId"}""", -32600)]
    [TestCase("""{"jsonrpc":"2.0","id":1,"method":7}""", -32600)]
    [TestCase("""{"jsonrpc":"2.0","id":1,"method":"\ud800"}""", -32600)]
    [TestCase("""{"jsonrpc":"2.0","id":1,"method":"eth_nothing"}""", -32601)]
    [TestCase("""{"jsonrpc":"2.0","id":1,"method":"eth_subscribe","params":["newHeads"]}""", -32601)]
    [TestCase("""{"jsonrpc":"2.0","id":1,"method":"eth_getBalance","params":{}}""", -32602)]
    [TestCase("""{"jsonrpc":"2.0","id":1,"method":"eth_getBalance","params":["0x12"]}""", -32602)]
    public void A_malformed_request_gets_its_error(string body, int code) => Assert.That((int)_node.Post(body)["error"]["code"], Is.EqualTo(code));

    [Test]
    public void A_batch_answers_each_request_but_its_notifications()
    {
        JsonNode answers = _node.Post("""[{"jsonrpc":"2.0","id":123456789012345678901234567890,"method":"net_version"},{"jsonrpc":"2.0","method":"eth_chainId"},1]""");
        Assert.That(answers.AsArray(), Has.Count.EqualTo(2));
        Assert.That(answers[0].ToJsonString(), Is.EqualTo("""{"jsonrpc":"2.0","id":123456789012345678901234567890,"result":"31337"}"""));
        Assert.That((int)answers[1]["error"]["code"], Is.EqualTo(-32600));
        Assert.That(_node.Post("""{"jsonrpc":"2.0","method":"eth_chainId"}"""), Is.Null);
    }

    [Test]
    public void Requests_past_a_limit_are_refused_by_name()
    {
        static string Batch(int length) => $"[{string.Join(',', Enumerable.Repeat(Request("eth_chainId"), length))}]";
        Assert.That(_node.Post(Batch(1000)).AsArray(), Has.Count.EqualTo(1000));
        Assert.That((string)_node.Post(Batch(1001))["error"]["message"], Does.Contain("from 1 to 1000 requests"));
        Assert.That((string)_node.Post(new string('[', 50_000))["error"]["message"], Does.Contain("depth of 64"));
        Assert.That(_node.Refusal("web3_sha3", new string('0', 100_000)).Message, Does.Contain("limit of 100000 bytes"));
    }

    [TestCase(null, null, 200)]
    [TestCase("localhost:1234", "http://localhost:3000", 200)]
    [TestCase("[::1]", "http://127.0.0.1:5173", 200)]
    [TestCase("Chain.Example:80", "https://app.example", 200)]
    [TestCase("other.example", null, 403)]
    [TestCase("localhost.other.example", null, 403)]
    [TestCase("192.0.2.1", null, 403)]
    [TestCase(null, "https://other.example", 403)]
    [TestCase(null, "http://localhost.other.example", 403)]
    [TestCase(null, "http://app.example", 403)]
    [TestCase(null, "null", 403)]
    public async Task A_foreign_host_or_origin_is_refused(string? host, string? origin, int status)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, _node.Url) { Content = new StringContent(Request("eth_chainId")), Headers = { Host = host } };
        request.Headers.Add("Origin", origin is null ? [] : [origin]);
        using HttpResponseMessage response = await Http.SendAsync(request);
        Assert.That((int)response.StatusCode, Is.EqualTo(status));
        Assert.That(response.Headers.Contains("Access-Control-Allow-Origin"), Is.EqualTo(status == 200 && origin is not null));
    }

    [Test]
    public async Task A_browsers_preflight_is_answered_and_a_get_explained()
    {
        using var request = new HttpRequestMessage(HttpMethod.Options, _node.Url) { Headers = { { "Origin", "https://app.example" }, { "Access-Control-Request-Headers", "content-type" } } };
        using HttpResponseMessage preflight = await Http.SendAsync(request), get = await Http.GetAsync(_node.Url);
        Assert.That(preflight.Headers.GetValues("Access-Control-Allow-Headers"), Is.EqualTo(new[] { "content-type" }));
        Assert.That(get.StatusCode, Is.EqualTo(HttpStatusCode.MethodNotAllowed));
    }

    [Test]
    public async Task A_socket_has_the_same_guards()
    {
        using var foreign = new ClientWebSocket();
        foreign.Options.SetRequestHeader("Origin", "https://other.example");
        Assert.That(() => foreign.ConnectAsync(_node.SocketUrl, Http, default), Throws.TypeOf<WebSocketException>().With.Message.Contains("403"));

        using ClientWebSocket socket = await ConnectAsync(_node);
        Assert.That((int)(await AskAsync(socket, "{"))["error"]["code"], Is.EqualTo(-32700));
        Assert.That((string)(await AskAsync(socket, new string(' ', 100_001)))["error"]["message"], Does.Contain("limit of 100000 bytes"));
    }

    [Test]
    public async Task Subscriptions_tell_of_transactions_blocks_and_logs()
    {
        await using RunningNode node = await RunningNode.StartAsync("--no-mining");
        using ClientWebSocket socket = await ConnectAsync(node);
        string counter = node.Install(Counter);
        string pending = (string)(await AskAsync(socket, Request("eth_subscribe", "newPendingTransactions")))["result"];
        string heads = (string)(await AskAsync(socket, Request("eth_subscribe", "newHeads")))["result"];
        string logs = (string)(await AskAsync(socket, Request("eth_subscribe", "logs", new { address = counter })))["result"];

        // The socket stays free while this waits for its block.
        JsonNode announced = (await AskAsync(socket, Request("eth_sendTransactionSync", new { to = counter })))["params"];
        JsonNode[] later = [await AskAsync(socket, Request("evm_mine")), await ReadAsync(socket), await ReadAsync(socket), await ReadAsync(socket)];
        JsonNode Notice(string id) => later.Single(message => (string)message["params"]?["subscription"] == id)["params"]["result"];
        string hash = (string)node.Block(1)["transactions"][0];
        Assert.That(((string)announced["subscription"], (string)announced["result"]), Is.EqualTo((pending, hash)));
        Assert.That(((string)Notice(heads)["hash"], (string)Notice(logs)["transactionHash"]), Is.EqualTo(((string)node.Block(1)["hash"], hash)));
        Assert.That(later.Count(message => message["result"] is JsonObject receipt && (string)receipt["transactionHash"] == hash), Is.EqualTo(1));

        Assert.That((bool)(await AskAsync(socket, Request("eth_unsubscribe", heads)))["result"], Is.True);
        node.Ask("evm_mine");
        Assert.That((string)(await AskAsync(socket, Request("eth_blockNumber")))["result"], Is.EqualTo("0x2"));
    }

    [TestCase]
    [TestCase("--block-time", "0.01")]
    public async Task Thirty_two_clients_at_once_lose_nothing(params string[] flags)
    {
        await using RunningNode node = await RunningNode.StartAsync(flags);
        string counter = node.Install(Counter);
        string[] senders = [.. node.Ask("eth_accounts").AsArray().Select(account => (string)account)];
        long[][] seen = await Task.WhenAll(Enumerable.Range(0, 32).Select(client => Task.Factory.StartNew(
            () => Enumerable.Range(0, 20).Select(_ => Number(node.Ask("eth_sendTransactionSync", new { from = senders[client % 10], to = counter })["logs"][0]["data"])).ToArray(),
            TaskCreationOptions.LongRunning)));
        Assert.That(seen.SelectMany(values => values).Order(), Is.EqualTo(Enumerable.Range(1, 640)));
        Assert.That(senders.Sum(sender => node.Count("eth_getTransactionCount", sender)), Is.EqualTo(640));
    }

    [Test]
    public async Task The_Venus_tape_plays_with_no_mismatch()
    {
        string tape = SharedData.PathOf("tapes/venus-isolated-pool.jsonl.gz"), player = SharedData.PathOf("tools/play-tape.mjs");
        await using RunningNode node = await RunningNode.StartAsync("--hardfork prague --base-fee 0 --gas-price 0 --gas-limit 30000000 --timestamp 1750000000 --auto-impersonate".Split(' '));

        // It starts by itself only when it is named by its real path.
        const string Script = "process.argv[1] = require('fs').realpathSync(process.argv[1]); import(require('url').pathToFileURL(process.argv[1]))";
        JsonNode result = JsonNode.Parse(Command.Run("node", ["-e", Script, player, tape, node.Url.ToString()]).EnsureSuccess().Output);
        Assert.That(((int)result["steps"], (int)result["mismatches"]), Is.EqualTo((7432, 0)));
    }

    private static async Task<ClientWebSocket> ConnectAsync(RunningNode node)
    {
        var socket = new ClientWebSocket();
        await socket.ConnectAsync(node.SocketUrl, Http, default);
        return socket;
    }

    private static async Task<JsonNode> AskAsync(ClientWebSocket socket, string message)
    {
        await socket.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, true, default);
        return await ReadAsync(socket);
    }

    private static async Task<JsonNode> ReadAsync(ClientWebSocket socket)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await using Stream message = WebSocketStream.CreateReadableMessageStream(socket);
        return await JsonNode.ParseAsync(message, cancellationToken: patience.Token);
    }
}
