using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc.Tests;

/// <summary>go-ethereum's cases for its tracers, each mined on a chain and asked for with debug_traceTransaction.</summary>
public class TracerVectorTests
{
    [TestCase("call_tracer", "callTracer", 13)]
    [TestCase("call_tracer_withLog", "callTracer", 8)]
    [TestCase("prestate_tracer", "prestateTracer", 11)]
    [TestCase("prestate_tracer_with_diff_mode", "prestateTracer", 12)]
    public void Every_trace_is_geths(string folder, string tracer, int count)
    {
        string[] files = Directory.GetFiles(Path.Combine(SharedData.Vectors("traced_transactions"), folder), "*.json");
        Assert.That(files, Has.Length.EqualTo(count));
        Assert.That(string.Join('\n', files.SelectMany(file => Differences(JsonElement.Parse(File.ReadAllBytes(file)), tracer).Select(line => $"{Path.GetFileName(file)} {line}"))), Is.Empty);
    }

    [Test]
    public async Task A_mainnet_block_below_the_fork_point_traces_as_on_a_real_node()
    {
        // That node was older than codeHash, and listed empty accounts unasked.
        const ulong Number = 22_244_135;
        await using RecordedBlockNode upstream = await RecordedBlockNode.StartAsync(RecordedBlockNode.FileOf(Number));
        var node = new TestNode(await DevChain.ForkAsync(new() { Url = upstream.Url, BlockNumber = Number }, new() { AccountCount = 0 }));
        foreach ((string name, string tracer, bool diffMode) in new[] { ("calltrace", "callTracer", false), ("prestatetrace", "prestateTracer", false), ("difftrace", "prestateTracer", true) })
        {
            JsonNode expected = JsonNode.Parse(File.ReadAllText(Path.Combine(SharedData.Vectors("mainnet"), "node_traces", $"{Number}", $"{name}.json")))["result"];
            foreach (JsonObject pre in expected.AsArray().Select(trace => trace["result"]["pre"]).OfType<JsonObject>())
            {
                pre.Where(account => account.Value.ToJsonString() == """{"balance":"0x0"}""").ToList().ForEach(account => pre.Remove(account.Key));
            }

            JsonNode traces = node.Ask("debug_traceBlockByNumber", Number, new { tracer, tracerConfig = new { diffMode, includeEmpty = !diffMode } });
            Assert.That(string.Join('\n', JsonDifferences.Between(expected, traces, optional: path => path.EndsWith(".codeHash", StringComparison.Ordinal)).Take(25)), Is.Empty, name);
        }
    }

    private static IEnumerable<string> Differences(JsonElement test, string tracer)
    {
        (JsonElement genesis, JsonElement header) = (test.Field("genesis"), test.Field("context"));
        ForkRules rules = GenesisConfig.RulesAt(genesis.Field("config"), header.Field("number", AsUInt64), header.Field("timestamp", AsUInt64));
        BlockContext context = ChainJson.ReadContext(header, rules, genesis.Field("config").Field("chainId", AsUInt64));
        WorldState state = ChainJson.ReadAccounts(genesis.Field("alloc"));
        OpenBlock block = new OpenBlock(context, state, NoBlocks.Hashes)
            .Add(TransactionCodec.Decode(test.Field("input", AsBytes), ForkRules.For(Hardfork.Osaka)), NativeEngine.Untraced, Waivers.None, out Receipt receipt);
        var node = new TestNode();
        node.Chain.Change(head => head with { History = new(null, state, block), State = block.State });
        JsonNode trace = node.Ask("debug_traceTransaction", receipt.TransactionHash.ToString(), new { tracer, tracerConfig = test.Optional("tracerConfig") });

        // One recording is older than the logs' index, which geth's own test then reads as 0.
        JsonNode expected = JsonNode.Parse(test.Field("result").GetRawText());
        return JsonDifferences.Between(expected, trace, optional: path => path == ".calls[5].logs[0].index" && rules.Fork == Hardfork.Frontier);
    }
}
