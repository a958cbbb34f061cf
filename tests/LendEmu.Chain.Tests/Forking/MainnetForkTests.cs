using System.Text.Json.Nodes;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

public class MainnetForkTests
{
    [Test]
    public async Task The_lending_transactions_replay_exactly_and_again_offline()
    {
        using var folder = new TempFolder();
        var listed = Vectors.Read(Path.Combine(SharedData.Vectors("mainnet"), "lending_transactions.json")).Items().ToList();
        foreach (var block in listed.GroupBy(entry => entry.Field("block", AsUInt64)))
        {
            await using var node = await RecordedBlockNode.StartAsync(RecordedBlockNode.FileOf(block.Key));
            await AssertExact(block, new() { Url = node.Url, CacheDirectory = folder.Root });
        }

        await AssertExact(listed, new() { Offline = true, CacheDirectory = folder.Root });
        Assert.That(listed, Has.Count.EqualTo(13));

        static async Task AssertExact(IEnumerable<System.Text.Json.JsonElement> entries, ForkOptions fork)
        {
            foreach (var entry in entries)
            {
                var replayed = (await HistoryReplay.TransactionAsync(fork, entry.Field("hash", AsBytes32))).Transactions.Single();
                Assert.That(replayed.Differences, Is.Empty);
                Assert.That((replayed.Index, replayed.Replayed.GasUsed), Is.EqualTo((entry.Field("index", AsInt64), entry.Field("gasUsed", AsInt64))));
            }
        }
    }

    [Test]
    public void Every_recorded_block_gets_its_own_rules()
    {
        foreach (var json in Vectors.Files("mainnet", "blocks").Select(Vectors.Read))
        {
            var header = json.Field("block");
            Assert.That(KnownChains.At(1, header.Field("number", AsUInt64), header.Field("timestamp", AsUInt64)).Fork, Is.EqualTo(HardforkNames.Parse(json.Field("fork", AsText))));
        }
    }

    [TestCase(1, 24_000_000, 1_765_290_070, Hardfork.Osaka, null)]
    [TestCase(1, 24_000_000, 1_765_290_071, Hardfork.Osaka, 15)]
    [TestCase(1, 24_200_000, 1_767_747_671, Hardfork.Osaka, 21)]
    [TestCase(11_155_111, 7_800_000, 1_741_159_775, Hardfork.Cancun, null)]
    [TestCase(11_155_111, 7_800_000, 1_741_159_776, Hardfork.Prague, null)]
    [TestCase(56, 31_302_047, 1_693_000_000, Hardfork.Istanbul, null)]
    [TestCase(56, 47_618_307, 1_742_436_600, Hardfork.Prague, 6)]
    public void Rules_follow_the_chain_and_the_block(int chain, int number, int time, Hardfork fork, int? ownBlobLimit) =>
        Assert.That(KnownChains.At((ulong)chain, (ulong)number, (ulong)time), Has.Property("Fork").EqualTo(fork).And.Matches<Upgrade>(upgrade => upgrade.Blobs?.Max == ownBlobLimit));

    [Test]
    public async Task Newer_rules_run_over_a_block_without_blob_fields()
    {
        await using var node = await RecordedBlockNode.StartAsync(RecordedBlockNode.FileOf(11_114_732));
        using var asItWas = await DevChain.ForkAsync(new() { Url = node.Url, BlockNumber = 11_114_731 });
        using var prague = await DevChain.ForkAsync(new() { Url = node.Url, BlockNumber = 11_114_731 }, new() { Hardfork = Hardfork.Prague });
        const string BlobBaseFee = "4a5f5260205ff3";
        Assert.That((asItWas.Options.Hardfork, asItWas.Run(BlobBaseFee).Status), Is.EqualTo((Hardfork.Istanbul, ExecutionStatus.InvalidOpcode)));
        Assert.That(prague.Run(BlobBaseFee).Output.ToWord(), Is.EqualTo(UInt256.One));
        Assert.That(prague.Poke(prague.Install(BlobBaseFee)).Succeeded);
    }

    [Test]
    public async Task Logs_come_from_receipts_where_the_node_has_no_log_search()
    {
        string file = RecordedBlockNode.FileOf(12_520_364);
        await using var node = await RecordedBlockNode.StartAsync(file);
        var upstream = Upstream.Open(new() { Url = node.Url }, new());
        Assert.That(
            upstream.GetLogs(new() { FromBlock = 12_520_364 }, 12_520_364).Select(mined => mined.Log),
            Is.EqualTo(Vectors.Read(file).Field("receipts").Items().SelectMany(receipt => receipt.OptionalList("logs", ChainJson.ReadLog))));
    }

    [Test]
    public async Task A_block_replays_and_each_kind_of_difference_is_found()
    {
        using var folder = new TempFolder();
        var json = JsonNode.Parse(File.ReadAllText(RecordedBlockNode.FileOf(11_114_732)));
        (json["receipts"][14]["gasUsed"], json["receipts"][17]["status"], json["receipts"][86]["logs"][1]["data"]) = ("0x31821", "0x0", "0x");
        await using var node = await RecordedBlockNode.StartAsync(folder.Write("block.json", json.ToJsonString()));

        var report = await HistoryReplay.BlockAsync(new() { Url = node.Url }, 11_114_732);

        Assert.That((report.Matches, report.Transactions.Count), Is.EqualTo((false, json["receipts"].AsArray().Count)));
        Assert.That(report.Transactions.SelectMany(transaction => transaction.Differences.Select(line => $"{transaction.Index} {line.Split(':')[0]}")), Is.EqualTo(new[] { "14 gas used", "17 status", "86 log 1" }));
    }
}
