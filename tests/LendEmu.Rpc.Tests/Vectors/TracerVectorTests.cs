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
