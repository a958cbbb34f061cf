using System.Text.Json.Nodes;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Cli.Tests;

/// <summary>Forks of a real anvil, whose block N has the counter at N.</summary>
[Parallelizable]
public class NodeForkTests
{
    private const string Secret = "s3cr3t-key";

    private Anvil _anvil;
    private RpcCaller _upstream;
    private string _counter;

    [OneTimeSetUp]
    public async Task Start()
    {
        _anvil = await Anvil.StartAsync("--chain-id", "999", "--timestamp", "1750000000");
        _upstream = new(Over(_anvil.Url));
        _counter = _upstream.Install(Counter);
        for (int block = 0; block < 5; block++)
        {
            _upstream.Send(_counter);
        }
    }

    [OneTimeTearDown]
    public async Task Stop() => await _anvil.DisposeAsync();

    [Test]
    public async Task What_lies_below_the_fork_point_is_upstreams_and_is_there_offline()
    {
        using var folder = new TempFolder();
        string hash = (string)_upstream.Block(2)["transactions"][0];
        string[] questions =
        [
            Request("eth_chainId"), Request("eth_getBlockByNumber", "0x2", true), Request("eth_getBlockByHash", (string)_upstream.Block(3)["hash"], false),
            Request("eth_getTransactionByHash", hash), Request("eth_getTransactionReceipt", hash), Request("eth_getBlockReceipts", "0x1"), Request("eth_getRawTransactionByHash", hash),
            Request("eth_getLogs", new { fromBlock = "0x1", toBlock = "0x3" }), Request("eth_getStorageAt", _counter, "0x0", "0x2"), Request("eth_call", new { to = _counter }, "0x1"),
            Request("debug_traceTransaction", hash, new { tracer = "prestateTracer", tracerConfig = new { diffMode = true, disableCode = true } }),
        ];
        string[][] sources = [["--fork-url", _anvil.Url.ToString()], ["--offline"]];
        foreach (string[] source in sources)
        {
            await using RunningNode node = await RunningNode.StartAsync([.. source, "--fork-block-number", "3", "--fork-cache", folder.Root]);
            Assert.That(questions[..^1].Where(question => !JsonNode.DeepEquals(node.Post(question), _upstream.Post(question))), Is.Empty);
            Assert.That((string)node.Post(questions[^1])["result"]["post"][_counter]["storage"][Word(0)], Is.EqualTo(Word(2)));
            Assert.That(node.Ask("eth_feeHistory", 2, "latest", new[] { 50 })["reward"].ToJsonString(), Is.EqualTo("""[["0x3b9aca00"],["0x3b9aca00"]]"""));
            Assert.That(Number(node.Send(_counter)["logs"][0]["data"]), Is.EqualTo(4));
            Assert.That(node.Ask("eth_getLogs", new { fromBlock = "0x3" }).AsArray().Select(log => Number(log["blockNumber"])), Is.EqualTo(new[] { 3, 4 }));
            Assert.That(node.TimeOf(4) - _upstream.TimeOf(3), Is.InRange(0, 600));
            Assert.That(node.Post(Request("eth_getStorageAt", _counter, "0x7" + source.Length))["error"]?["message"].ToString(), source.Length == 1 ? Does.Contain("cache lacks") : Is.Null);
        }
    }

    [Test]
    public async Task A_reset_forgets_nonces_and_the_pool_or_moves_to_another_block()
    {
        await using RunningNode node = await RunningNode.StartAsync("--fork-url", _anvil.Url.ToString(), "--fork-block-number", "3", "--no-fork-cache");
        node.Ask("eth_sendTransaction", new { from = Bob, to = _counter });
        node.Ask("eth_sendTransaction", new { from = Bob, to = _counter, nonce = 5 });
        string blocks = node.Text("eth_newBlockFilter");
        node.Ask("anvil_reset", new { forking = new { } });
        Assert.That((node.Count("eth_getTransactionCount", Bob, "pending"), Number(node.Ask("txpool_status")["queued"]), node.Count("eth_blockNumber")), Is.EqualTo((0, 0, 3)));
        node.Ask("hardhat_reset", new { forking = new { blockNumber = 1 } });
        Assert.That((node.Read(_counter), (int)node.Ask("anvil_metadata")["forkedNetwork"]["forkBlockNumber"]), Is.EqualTo((2, 1)));
        Assert.That(node.Refusal("anvil_reset", new { forking = new { blockNumber = 99 } }).Message, Does.Contain("no such block"));
        Assert.That(node.Count("eth_blockNumber"), Is.EqualTo(1));
        Assert.That(node.Ask("eth_getFilterChanges", blocks).AsArray().Select(hash => (string)hash), Is.SubsetOf(new[] { (string)_upstream.Block(1)["hash"] }));
    }

    [Test]
    public async Task The_URL_can_move_to_a_node_with_the_same_block()
    {
        using var proxy = new RpcProxy(_anvil.Url);
        await using RunningNode node = await RunningNode.StartAsync("--fork-url", _anvil.Url.ToString()), stranger = await RunningNode.StartAsync();
        stranger.Ask("anvil_mine", 5);
        Assert.That(node.Refusal("anvil_setRpcUrl", stranger.Url).Message, Does.Contain("and this is a fork of block 5"));
        node.Ask("anvil_setRpcUrl", proxy.Url);
        Assert.That(node.Read(_counter), Is.EqualTo(6));
        Assert.That(proxy.Methods, Does.Contain("eth_getStorageAt"));
    }

    [Test]
    public async Task A_plain_node_becomes_a_fork()
    {
        await using RunningNode node = await RunningNode.StartAsync();
        node.Ask("anvil_reset", new { forking = new { jsonRpcUrl = _anvil.Url } });
        Assert.That((Number(node.Send(_counter)["logs"][0]["data"]), node.Count("eth_chainId"), node.Count("eth_blockNumber")), Is.EqualTo((6, 999, 6)));
    }

    [Test]
    public async Task An_upstream_failure_is_an_error_that_shows_no_secret()
    {
        using var proxy = new RpcProxy(_anvil.Url);
        await using RunningNode node = await RunningNode.StartAsync("--fork-url", $"{proxy.Url}/v2/{Secret}", "--retries", "0");
        proxy.Intercept = request => request.Error(-32000, $"the key {Secret} is over its quota");
        (int code, string message, _) = node.Refusal("eth_sendTransaction", new { to = _counter });
        Assert.That((code, node.Count("eth_blockNumber")), Is.EqualTo((-32002, 5)));
        proxy.Intercept = _ => null;
        Assert.That(Number(node.Send(_counter)["logs"][0]["data"]), Is.EqualTo(6));
        string info = node.Ask("anvil_nodeInfo").ToJsonString();
        await node.DisposeAsync();
        Assert.That(message + info + node.Output, Does.Contain("over its quota").And.Not.Contain(Secret));
    }

    [Test]
    public async Task A_forks_dump_loads_on_its_own_block_and_no_other()
    {
        using var folder = new TempFolder();
        using var proxy = new RpcProxy(_anvil.Url);
        string[] flags = ["--fork-url", $"{proxy.Url}/{Secret}", "--no-fork-cache", "--state", folder.PathOf("state.json")];
        string height = Bob, hash;
        await using (RunningNode first = await RunningNode.StartAsync([.. flags, "--fork-block-number", "2"]))
        {
            first.Ask("anvil_setCode", height, Height);
            hash = (string)first.Send(_counter)["blockHash"];
            first.Ask("anvil_setStorageAt", _counter, Word(0), Word(0));
        }

        Assert.That(File.ReadAllText(flags[^1]), Does.Not.Contain(Secret).And.Not.Contain("127.0.0.1"));
        Assert.That((await Tool.RunAsync(["node", "--port", "0", .. flags, "--fork-block-number", "4"])).Error, Does.Contain("It was made on a fork of block 2"));
        await using RunningNode node = await RunningNode.StartAsync(flags);
        Assert.That(Number(node.Send(_counter)["logs"][0]["data"]), Is.EqualTo(1));
        Assert.That((node.Read(height), node.Count("eth_blockNumber"), (string)node.Block(3)["hash"]), Is.EqualTo((4, 4, hash)));
    }
}
