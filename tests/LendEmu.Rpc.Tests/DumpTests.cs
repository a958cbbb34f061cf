using LendEmu.Chain;
using static LendEmu.Rpc.Tests.TestNode;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Rpc.Tests;

public class DumpTests
{
    private static string Sample => Repository.PathOf("tests/LendEmu.Rpc.Tests/formats/state-1.json");

    [Test]
    public void A_loaded_chain_answers_as_the_dumped_one_did()
    {
        var node = new TestNode();
        string counter = Work(node);
        TestNode loaded = node.Reloaded();
        string hash = (string)node.Block(1)["transactions"][0];
        IEnumerable<string> questions =
        [
            Request("eth_getLogs", new { fromBlock = 0 }),
            Request("debug_traceTransaction", hash),
            .. Enumerable.Range(0, (int)node.Count("eth_blockNumber") + 1).Select(number => Hex(number)).SelectMany(block => new[]
            {
                Request("eth_getBlockByNumber", block, true), Request("eth_getBlockReceipts", block), Request("eth_getProof", counter, new[] { "0x0" }, block),
            }),
        ];
        Assert.That(questions.SelectMany(question => JsonDifferences.Between(node.Post(question)["result"] ?? "no answer", loaded.Post(question)["result"])), Is.Empty);
    }

    [Test]
    public void Time_goes_on_after_a_jump_and_a_load([Values] bool mined)
    {
        var node = new TestNode();
        node.Ask("evm_increaseTime", 864_000);
        node.Ask("anvil_mine", mined ? 1 : 0);
        TestNode loaded = node.Reloaded();
        loaded.Ask("evm_mine");
        Assert.That(loaded.TimeOf("latest"), Is.EqualTo(Start + 864_000 + (mined ? 1 : 0)));
    }

    [Test]
    public void A_loaded_chain_rolls_back()
    {
        var node = new TestNode();
        node.Ask("anvil_mine", 4);
        TestNode loaded = node.Reloaded();
        loaded.Ask("anvil_rollback", 1);
        Assert.That((string)loaded.Block("latest")["hash"], Is.EqualTo((string)node.Block(3)["hash"]));
    }

    [Test]
    public void Over_RPC_accounts_that_the_dump_lacks_stay_and_in_CSharp_they_go()
    {
        var node = new TestNode();
        using var folder = new TempFolder();
        node.Chain.DumpState(folder.PathOf("state.json"));
        string dump = node.Text("anvil_dumpState"), clock = node.Install(Clock);
        node.Ask("anvil_loadState", dump);
        Assert.That(node.Text("eth_getCode", clock), Is.EqualTo(Clock));
        node.Chain.LoadState(folder.PathOf("state.json"));
        Assert.That(node.Text("eth_getCode", clock), Is.EqualTo("0x"));
    }

    [Test]
    public void Version_1_loads_however_it_was_saved([Values("plain", "windows", "utf-16", "gzip", "hex")] string form)
    {
        using var folder = new TempFolder();
        string text = File.ReadAllText(Sample), path = folder.PathOf("state");
        File.WriteAllBytes(path, form switch
        {
            "plain" => File.ReadAllBytes(Sample),
            "windows" => [0xEF, 0xBB, 0xBF, .. System.Text.Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))],
            "utf-16" => [0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes(text)],
            "gzip" => Dump.Compress(text).ToArray(),
            _ => System.Text.Encoding.UTF8.GetBytes($"\"{Dump.Compress(text)}\"\n"),
        });
        using var chain = new DevChain();
        chain.LoadState(path);
        var counter = Address.Parse("0xc0de000000000000000000000000000000000001");
        Assert.That((chain.BlockNumber, (int)chain.GetStorage(counter, 0), (int)chain.GetStorage(counter, 0, 1), (int)chain.GetBalance(counter)), Is.EqualTo((8UL, 12, 10, 5)));
        Assert.That(chain.GetLogs(new()).Select(mined => (int)UInt256.FromBigEndian(mined.Log.Data)), Is.EqualTo(new[] { 1, 11, 12 }));
        Assert.That(chain.GetBlock(7).Receipts.Single().Status, Is.EqualTo(ExecutionStatus.Revert));
        Assert.That(chain.LatestBlock.Hash.ToString(), Is.EqualTo("0xffaf590d7f824e2bffaf590d7f824e238fdda078f8f703bc880023a9a7a1c9ac"));
    }

    [TestCase("\"version\":1", "\"version\":7", "version 7 of the format lendemu-state")]
    [TestCase("lendemu-state", "lendemu-wallet", "not a state dump")]
    [TestCase("\"number\":1,", "\"number\":3,", "blocks[1]: Block 3 stands in the place of block 1")]
    [TestCase("\"status\":\"Revert\"", "\"status\":\"1\"", "'1' is not a status")]
    [TestCase("\n],", "", "this is not valid JSON")]
    public void A_bad_dump_is_explained_and_changes_nothing(string good, string bad, string message)
    {
        using var folder = new TempFolder();
        using var chain = new DevChain();
        string path = folder.Write("state.json", File.ReadAllText(Sample).Replace(good, bad, StringComparison.Ordinal));
        Assert.That(() => chain.LoadState(path), Throws.TypeOf<InputException>().With.Message.Contains(message).And.Message.StartsWith(path));
        Assert.That(chain.BlockNumber, Is.Zero);
    }

    [Test]
    public async Task Anvils_own_dump_loads_with_its_blocks_and_receipts()
    {
        await using Anvil process = await Anvil.StartAsync();
        var anvil = new RpcCaller(Over(process.Url));
        string counter = Work(anvil);
        var node = new TestNode();
        node.Ask("anvil_loadState", anvil.Text("anvil_dumpState"));
        foreach (TestNode loaded in new[] { node, node.Reloaded() })
        {
            foreach (string question in new[] { 1, 6, 7, 8 }.Select(number => Request("eth_getBlockReceipts", Hex(number))).Append(Request("eth_getLogs", new { fromBlock = "0x0" })))
            {
                Assert.That(JsonDifferences.Between(anvil.Post(question), loaded.Post(question), optional: path => path.EndsWith("].blobGasPrice", StringComparison.Ordinal) || path.EndsWith("].blockTimestamp", StringComparison.Ordinal)), Is.Empty);
            }

            Assert.That(Number(loaded.Ask("eth_getBlockByHash", (string)anvil.Block(3)["hash"], true)["number"]), Is.EqualTo(3));
            Assert.That(loaded.Refusal("eth_getBalance", Alice, "0x1").Message, Does.Contain("was not saved"));
            Assert.That(loaded.Refusal("anvil_rollback", 1).Message, Does.Contain("was not saved"));
            Assert.That(Number(loaded.Send(counter)["logs"][0]["data"]), Is.EqualTo(13));
            Assert.That(((string)loaded.Block(9)["parentHash"], loaded.TimeOf(9) > anvil.TimeOf(8)), Is.EqualTo(((string)anvil.Block(8)["hash"], true)));
        }
    }

    /// <summary>Eight blocks: a signed transaction, edits by hand, empty blocks, two transactions together, a failure and a deployment.</summary>
    private static string Work(RpcCaller node)
    {
        const string Stranger = "0x00000000000000000000000000000000000000aa";
        string counter = node.Install(Counter);
        node.Send(counter);
        node.Ask("anvil_setStorageAt", counter, Word(0), Word(10));
        node.Ask("anvil_mine", "0x4", "0xc");
        node.Ask("anvil_setBalance", Stranger, "0xde0b6b3a7640000");
        node.Ask("anvil_impersonateAccount", Stranger);
        node.Ask("evm_setAutomine", false);
        node.Ask("eth_sendTransaction", new { from = Stranger, to = counter, gas = "0x186a0" });
        node.Ask("eth_sendTransaction", new { from = Bob, to = counter, gas = "0x186a0", gasPrice = "0x77359400" });
        node.Ask("evm_mine");
        node.Ask("evm_setAutomine", true);
        node.Send(node.Install("0x63deadbeef5f526004601cfd"));
        node.Send(null, "0x60016000f3");
        node.Ask("anvil_setBalance", counter, "0x5");
        return counter;
    }
}
