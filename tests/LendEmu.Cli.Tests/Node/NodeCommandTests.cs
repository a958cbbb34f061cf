using System.Diagnostics;
using System.Text.Json.Nodes;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Cli.Tests;

[Parallelizable]
public class NodeCommandTests
{
    private const string Phrase = "abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon abandon about";

    private static readonly string[] Facts = ["eth_chainId", "eth_accounts", "eth_gasPrice", "eth_coinbase", "anvil_getAutomine", "anvil_getIntervalMining", "anvil_getGenesisTime"];

    [TestCase]
    [TestCase("--chain-id", "5", "-a", "3", "--balance", "7", "-m", Phrase, "--gas-limit", "9000000", "--base-fee", "800", "--no-mining")]
    [TestCase("--hardfork", "berlin", "--gas-price", "5", "--block-time", "3600", "--steps-tracing", "--prune-history")]
    public async Task Flags_and_defaults_are_anvils(params string[] flags)
    {
        flags = ["--timestamp", "1750000000", .. flags];
        await using Anvil process = await Anvil.StartAsync(flags);
        await using RunningNode node = await RunningNode.StartAsync(flags);
        Assert.That(Describe(node), Is.EqualTo(Describe(new(Over(process.Url)))));

        static string[] Describe(RpcCaller node)
        {
            string first = (string)node.Ask("eth_accounts")[0];
            JsonNode genesis = node.Block(0);
            string[] facts = [.. Facts.Select(method => $"{method} {node.Ask(method)}"), node.Text("eth_getBalance", first, "latest"), $"{genesis["gasLimit"]} {genesis["timestamp"]}"];
            string hash = node.Text("eth_sendTransaction", new { from = first, to = Bob, value = "0x1", gasPrice = "0x77359400" });
            node.Ask("evm_mine");
            return [.. facts, hash, $"{node.Ask("eth_getTransactionReceipt", hash)["blockNumber"]} {node.Block(1)["baseFeePerGas"]}", node.Text("eth_sign", first, "0x1234")];
        }
    }

    [Test]
    public async Task Blocks_have_the_wall_clocks_time_and_the_log_shows_them()
    {
        long before = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        await using RunningNode node = await RunningNode.StartAsync();
        string hash = (string)node.Send("0x000000000000000000636f6e736f6c652e6c6f67", "0xf82c50f1" + Word(424242)[2..])["transactionHash"];
        Assert.That(node.TimeOf(1), Is.InRange(before, DateTimeOffset.UtcNow.ToUnixTimeSeconds()));
        await node.DisposeAsync();
        Assert.That(node.Output, Does.Contain("Listening on 127.0.0.1:").And.Contain("eth_sendTransactionSync").And.Contain(hash));
        Assert.That(node.Output.Split('\n').Count(line => line.Trim() == "424242"), Is.EqualTo(1));
    }

    [Test]
    public async Task Limits_on_code_and_gas_follow_their_flags([Values] bool flagged)
    {
        await using RunningNode node = await RunningNode.StartAsync(flagged ? ["--disable-code-size-limit", "--enable-tx-gas-limit", "--no-create2"] : []);
        Assert.That(Number(node.Send(null, "0x6175305ff3")["status"]), Is.EqualTo(flagged ? 1 : 0));
        Assert.That(node.Post(Request("eth_sendTransaction", new { to = Bob, gas = 20_000_000 }))["error"] is not null, Is.EqualTo(flagged));
        Assert.That(node.Text("eth_getCode", "0x4e59b44847b379578588920ca78fbf26c0b4956c") == "0x", Is.EqualTo(flagged));
    }

    [Test]
    public async Task A_deployed_protocol_is_where_its_manifest_says_and_a_restart_keeps_it()
    {
        using var folder = new TempFolder();
        string[] flags = ["--deploy", "Compound", "--deploy-out", folder.PathOf("out/addresses.json"), "--state", folder.Root];
        long height = 0;
        foreach (int round in new[] { 0, 1 })
        {
            await using RunningNode node = await RunningNode.StartAsync(flags);
            JsonNode manifest = JsonNode.Parse(File.ReadAllText(flags[3])), sample = JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/LendEmu.Cli.Tests/formats/deployment-1.json")));
            Assert.That(manifest.AsObject().Select(field => (field.Key, field.Value.GetValueKind())), Is.SupersetOf(sample.AsObject().Select(field => (field.Key, field.Value.GetValueKind()))));
            Assert.That(manifest["contracts"].AsObject().Select(entry => node.Text("eth_getCode", (string)entry.Value)), Has.Some.Not.Null.And.None.EqualTo("0x"));
            Assert.That(node.Count("eth_call", new { to = (string)manifest["assets"]["USDC"]["address"], data = "0x313ce567" }), Is.EqualTo(6));
            height = round == 0 ? (long)manifest["blockNumber"] : height;
            Assert.That(node.Count("eth_blockNumber"), Is.EqualTo(height + round));
            Assert.That(node.TimeOf("latest"), Is.LessThanOrEqualTo(DateTimeOffset.UtcNow.ToUnixTimeSeconds() + 1));
            node.Send(Bob);
            File.Delete(flags[3]);
        }
    }

    [Test]
    public async Task Every_protocol_deploys_and_leaves_the_chain_in_the_present()
    {
        using var folder = new TempFolder();
        foreach (string name in Protocols.ProtocolRegistry.All.Select(protocol => protocol.Name))
        {
            await using RunningNode node = await RunningNode.StartAsync("--deploy", name, "--deploy-out", folder.PathOf(name));
            Assert.That((string)JsonNode.Parse(File.ReadAllText(folder.PathOf(name)))["protocol"], Is.EqualTo(name));
            Assert.That(node.TimeOf("latest"), Is.LessThanOrEqualTo(DateTimeOffset.UtcNow.ToUnixTimeSeconds()), name);
        }
    }

    [Test]
    public async Task The_state_is_saved_while_the_node_runs_on_either_engine([Values("lendemu", "nethereum")] string engine)
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("state.json");
        await using RunningNode node = await RunningNode.StartAsync("--state", path, "--state-interval", "0.02", "--engine", engine);
        string hash = (string)node.Send(node.Install(Counter))["logs"][0]["transactionHash"];
        Assert.That(() => File.Exists(path) ? File.ReadAllText(path) : "", Does.Contain(hash).After(60_000, 20));
    }

    [Test]
    public async Task An_estimate_made_just_after_a_borrow_is_enough_for_the_repayment()
    {
        using var folder = new TempFolder();
        await using RunningNode node = await RunningNode.StartAsync("--deploy", "compound", "--deploy-out", folder.PathOf("addresses.json"));
        string to = (string)JsonNode.Parse(File.ReadAllText(folder.PathOf("addresses.json")))["contracts"]["cETH"];
        foreach ((string function, string argument, long wei) in new[] { ("mint()", "", 1L << 60), ("borrow(uint256)", Word(1L << 50)[2..], 0), ("repayBorrow()", "", 1L << 49) })
        {
            string data = Keccak.Hash(function).ToString()[..10] + argument, gas = node.Text("eth_estimateGas", new { from = Bob, to, data, value = wei }, "latest");
            Assert.That(Number(node.Ask("eth_sendTransactionSync", new { from = Bob, to, data, value = wei, gas })["status"]), Is.EqualTo(1), function);
        }
    }

    [Test]
    [Platform(Exclude = "Win")]
    public async Task A_signal_saves_the_state()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("state.json");
        using Process process = Process.Start(new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "node", "--port", "0", "--dump-state", path]) { RedirectStandardOutput = true });
        try
        {
            Uri url = null;
            while (url is null)
            {
                url = RunningNode.UrlIn(await process.StandardOutput.ReadLineAsync());
            }

            string hash = (string)new RpcCaller(Over(url)).Send(Bob)["transactionHash"];
            Command.Run("sh", ["-c", $"kill -TERM {process.Id}"]).EnsureSuccess();
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
            await using RunningNode restarted = await RunningNode.StartAsync("--load-state", path);
            Assert.That((process.ExitCode, (string)restarted.Block(1, full: true)["transactions"][0]["hash"]), Is.EqualTo((0, hash)));
        }
        finally
        {
            process.Kill();
        }
    }

    [TestCase("--port 70000", "70000 is not from 0 to 65535")]
    [TestCase("--port 0 --hardfork praha", "'praha' is not a hardfork")]
    [TestCase("--port 0 --host 127", "is not an IP address")]
    [TestCase("--port 0 --block-time 0", "An interval is from")]
    [TestCase("--port 0 --block-time 1 --no-mining", "--no-mining cannot go with --block-time")]
    [TestCase("--port 0 --deploy aave", "There is no protocol 'aave'")]
    [TestCase("--port 0 --deploy compound --hardfork london", "Cannot deploy compound")]
    [TestCase("--port 0 --mnemonic words", "must have 12, 15")]
    [TestCase("--port 0 --load-state nowhere.json", "nowhere.json: no such file")]
    [TestCase("--port 0 --fork-block-number 3", "needs --fork-url")]
    public async Task Bad_flags_are_explained(string flags, string message)
    {
        CommandResult result = await Tool.RunAsync(["node", .. flags.Split(' ')]);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(message));
    }

    [Test]
    public async Task A_taken_port_or_a_bad_state_file_ends_the_start_and_loses_nothing()
    {
        using var folder = new TempFolder();
        string state = folder.Write("state.json", "{ \"precious\": 1 }");
        await using RunningNode node = await RunningNode.StartAsync();
        Assert.That((await Tool.RunAsync("node", "--port", $"{node.Url.Port}", "--dump-state", state)).Error, Does.Contain("Choose another --port"));
        Assert.That((await Tool.RunAsync("node", "--port", "0", "--state", state)).Error, Does.Contain("not a state dump"));
        Assert.That((await Tool.RunAsync("node", "--port", "0", "--dump-state", Path.Combine(state, "below"))).Error, Does.Contain("cannot be written"));
        Assert.That((File.ReadAllText(state), Directory.GetFiles(folder.Root).Length), Is.EqualTo(("{ \"precious\": 1 }", 1)));
    }
}
