using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LendEmu.Rpc.Tests;

/// <summary>The recorded exchanges of the execution API. Values are compared, even where the recording asks only for the shape.</summary>
public partial class SpecificationTests
{
    /// <summary>The recordings that we do not match, by cause. The test fails if one of them starts to match.</summary>
    private static readonly string[] Departures =
    [
        // A block's hash is not that of an RLP header, so there is no raw header, and a simulated block has another hash.
        .. Of("debug_getRawBlock/", "get-block-n get-genesis get-invalid-number"),
        .. Of("debug_getRawHeader/", "get-block-n get-genesis get-invalid-number"),
        .. Of("eth_simulateV1/ethSimulate-", "blockhash-complex blockhash-start-before-head add-more-non-defined-BlockStateCalls-than-fit-but-now-with-fit"),

        // These return the gas that they have left, and geth's default is its own setting of 50 million.
        .. Of("eth_simulateV1/ethSimulate-", "contract-calls-itself get-block-properties overwrite-existing-contract"),

        // Receipts have a status before Byzantium too, in place of a state root.
        "debug_getRawReceipts/get-block-n", "eth_getBlockByHash/get-block-by-hash",
        .. Of("eth_getBlockReceipts/get-block-receipts-", "by-hash n"),
        .. Of("eth_getTransactionReceipt/get-legacy-", "contract input receipt"),

        // Decimal numbers, hex with no prefix and leading zeros are accepted.
        "debug_getRawReceipts/get-invalid-number", "debug_getRawTransaction/get-invalid-hash", "debug_traceBlockByNumber/trace-block-invalid-number",
        "eth_getStorageAt/get-storage-invalid-key-too-large",

        // As on anvil: a free call sees the real base fee, and the pool names senders in lower case.
        "eth_call/call-callenv", "txpool_content/get-content",

        // The recording node's own settings, pool and slack in estimates.
        "eth_capabilities/get-capabilities", "eth_config/get-config", "txpool_status/get-status",
        .. Of("eth_estimateGas/estimate-", "successful-call with-eip7702"),

        // geth calls a spent nonce an internal error, and counts the logs of failed calls.
        .. Of("eth_simulateV1/ethSimulate-", "overflow-nonce-validation use-as-many-features-as-possible"),
    ];

    [Test]
    public void Every_answer_is_the_recorded_one()
    {
        string folder = Path.Combine(SharedData.Vectors("json_rpc"), "tests");
        var node = new TestNode(SpecificationChain.Import(folder), new() { Automine = false });

        // The pool's recordings follow those that fill it.
        string[] files = [.. Directory.GetFiles(folder, "*.io", SearchOption.AllDirectories).Order(StringComparer.Ordinal)];
        var differences = files.Select(file => (Name: Path.GetRelativePath(folder, file)[..^3].Replace('\\', '/'), Lines: Differences(node, file).Take(3).ToList()))
            .Where(result => result.Lines.Count > 0).ToList();
        Assert.That(files, Has.Length.EqualTo(228));
        Assert.That(string.Join('\n', differences.Where(result => !Departures.Contains(result.Name)).SelectMany(result => result.Lines.Select(line => $"{result.Name} {line}"))), Is.Empty);
        Assert.That(differences.Select(result => result.Name), Is.EquivalentTo(Departures));
    }

    private static IEnumerable<string> Of(string prefix, string names) => names.Split(' ').Select(name => prefix + name);

    private static IEnumerable<string> Differences(TestNode node, string file)
    {
        string[] lines = [.. File.ReadLines(file).Where(line => line is ['<' or '>', ..]).Select(line => line[3..])];
        Regex shapeOnly = file.Contains("eth_simulateV1", StringComparison.Ordinal) ? OwnInSimulations() : Own();
        return lines.Chunk(2).SelectMany(exchange => JsonDifferences.Between(JsonNode.Parse(exchange[1]), node.Post(exchange[0]), shapeOnly.IsMatch, Optional().IsMatch));
    }

    /// <summary>The wording of errors, and the header fields that a development chain does not keep.</summary>
    [GeneratedRegex(@"^\.error\.message$|\.(stateRoot|size|extraData|parentBeaconBlockRoot|requestsHash|withdrawals|withdrawalsRoot|uncles|sha3Uncles)$")]
    private static partial Regex Own();

    /// <summary>Also the hashes of simulated blocks and unsigned transactions, and the gas that a call gets by default.</summary>
    [GeneratedRegex(@"^\.error\.message$|\.(stateRoot|size|hash|parentHash|blockHash|transactionHash|transactionsRoot|r|s|gas|transactions\[\d+\])$")]
    private static partial Regex OwnInSimulations();

    /// <summary>anvil has it, and geth no longer.</summary>
    [GeneratedRegex(@"\.totalDifficulty$")]
    private static partial Regex Optional();
}
