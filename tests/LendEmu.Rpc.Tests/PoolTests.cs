using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Rpc.Tests.TestNode;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Rpc.Tests;

public class PoolTests
{
    [Test]
    public void Shuffled_nonces_from_thirty_threads_are_all_mined_in_order()
    {
        var node = new TestNode();
        int[] nonces = [.. Enumerable.Range(0, 30)];
        new Random(1).Shuffle(nonces);
        Task.WaitAll(nonces.Select(nonce => Task.Factory.StartNew(() => Send(node, Alice, nonce), TaskCreationOptions.LongRunning)));
        IEnumerable<JsonNode> mined = Enumerable.Range(1, (int)node.Count("eth_blockNumber")).SelectMany(number => node.Block(number, full: true)["transactions"].AsArray());
        Assert.That(mined.Select(transaction => Number(transaction["nonce"])), Is.EqualTo(Enumerable.Range(0, 30)));
    }

    [Test]
    public void Automatic_nonces_count_the_pool()
    {
        TestNode node = Paused();
        string[] hashes = [Send(node, Alice), Send(node, Alice)];
        Assert.That(hashes.Select(hash => Number(node.Ask("eth_getTransactionByHash", hash)["nonce"])), Is.EqualTo(new[] { 0, 1 }));
        Assert.That((node.Count("eth_getTransactionCount", Alice, "pending"), node.Count("eth_getTransactionCount", Alice, "latest")), Is.EqualTo((2, 0)));
        Assert.That(node.Ask("eth_getTransactionReceipt", hashes[0]), Is.Null);
        Assert.That(HashesIn(node, "pending"), Is.EqualTo(hashes));
        node.Ask("evm_mine");
        Assert.That(HashesIn(node, 1), Is.EqualTo(hashes));
    }

    [Test]
    public void A_gap_queues_until_it_is_closed([Values] bool bySetting)
    {
        var node = new TestNode();
        string queued = Send(node, Alice, 1);
        Assert.That(node.Ask("txpool_status").ToJsonString(), Is.EqualTo("""{"pending":"0x0","queued":"0x1"}"""));
        Assert.That((string)node.Ask("txpool_content")["queued"][Alice]["1"]["hash"], Is.EqualTo(queued));
        _ = bySetting ? node.Text("anvil_setNonce", Alice, 1) : Send(node, Alice, 0);
        Assert.That(Number(node.Ask("eth_getTransactionReceipt", queued)["status"]), Is.EqualTo(1));
    }

    [Test]
    public void Only_a_higher_price_replaces()
    {
        TestNode node = Paused();
        string first = Send(node, Alice, 0, 2 * Gwei);
        Assert.That(node.Refusal("eth_sendTransaction", new { from = Alice, to = Bob, nonce = 0, gasPrice = 2 * Gwei }).Message, Is.EqualTo("transaction already imported"));
        Assert.That(node.Refusal("eth_sendTransaction", new { from = Alice, to = Alice, nonce = 0, gasPrice = 2 * Gwei }).Message, Does.StartWith("replacement transaction underpriced"));
        string second = Send(node, Alice, 0, 3 * Gwei);
        node.Ask("evm_mine");
        Assert.That(HashesIn(node, 1), Is.EqualTo(new[] { second }));
        Assert.That(node.Ask("eth_getTransactionByHash", first), Is.Null);
    }

    [Test]
    public void Blocks_take_the_best_tip_or_the_first_to_come([Values] bool fifo)
    {
        var node = new TestNode(options: new() { Automine = false, Order = fifo ? PoolOrder.Fifo : PoolOrder.Fees });
        string cheap = Send(node, Alice, 0, 2 * Gwei), rich = Send(node, Alice, 1, 9 * Gwei), middle = Send(node, Bob, 0, 5 * Gwei);
        node.Ask("evm_mine");
        Assert.That(HashesIn(node, 1), Is.EqualTo(fifo ? [cheap, rich, middle] : new[] { middle, cheap, rich }));
    }

    [Test]
    public void What_lacks_room_or_a_lower_base_fee_waits()
    {
        TestNode node = Paused();
        node.Ask("evm_setBlockGasLimit", 50_000);
        string[] hashes = [.. Enumerable.Range(0, 3).Select(nonce => Send(node, Alice, nonce, 2 * Gwei))];
        node.Ask("anvil_setNextBlockBaseFeePerGas", (2 * Gwei) + 1);
        node.Ask("anvil_mine", 100);
        Assert.That(new[] { HashesIn(node, 1), HashesIn(node, 2), HashesIn(node, 3) }, Is.EqualTo(new[] { [], hashes[..2], hashes[2..] }));
    }

    [Test]
    public void What_can_no_longer_be_paid_for_is_dropped()
    {
        TestNode node = Paused();
        string poor = Send(node, Alice), other = Send(node, Bob);
        node.Ask("anvil_setBalance", Alice, 0);
        node.Ask("evm_setAutomine", true);
        Assert.That(HashesIn(node, 1), Is.EqualTo(new[] { other }));
        Assert.That(node.Ask("eth_getTransactionByHash", poor), Is.Null);
    }

    [Test]
    public void Gas_is_estimated_after_what_the_pool_holds()
    {
        TestNode node = Paused();
        node.Ask("eth_sendTransaction", new { from = Alice, data = "0x72" + Counter[2..] + "5f526013600df3" });
        string hash = node.Text("eth_sendTransaction", new { from = Alice, to = "0x5fbdb2315678afecb367f032d93f642f64180aa3" });
        node.Ask("evm_mine");
        Assert.That(node.Ask("eth_getTransactionReceipt", hash)["logs"].AsArray(), Has.Count.EqualTo(1));
    }

    [Test]
    public void Estimates_follow_the_pool_as_it_grows_and_changes()
    {
        TestNode node = Paused();
        string counter = node.Install(Counter);

        // Only the first write to the slot is dear.
        bool IsFirst() => node.Count("eth_estimateGas", new { to = counter }) > 40_000;
        Send(node, Bob);
        Assert.That(IsFirst(), Is.True);
        node.Ask("eth_sendTransaction", new { from = Alice, to = counter, nonce = 1 });
        Assert.That(IsFirst(), Is.True);
        Send(node, Alice, 0);
        Assert.That(IsFirst(), Is.False);
        Send(node, Alice, 1, 9 * Gwei);
        Assert.That(IsFirst(), Is.True);
        node.Ask("eth_sendTransaction", new { from = Alice, to = counter });
        Assert.That(IsFirst(), Is.False);
        node.Ask("anvil_removePoolTransactions", Alice);
        Assert.That(IsFirst(), Is.True);
    }

    [Test]
    public void A_timer_mines_until_it_is_stopped()
    {
        var node = new TestNode();
        node.Ask("evm_setIntervalMining", 5);
        string hash = Send(node, Alice);
        Assert.That(node.Count("eth_blockNumber"), Is.Zero);
        node.Wait(5);
        node.Wait(5);
        node.Ask("evm_setIntervalMining", 0);
        node.Wait(60);
        Assert.That((node.Count("eth_blockNumber"), HashesIn(node, 1).Single(), node.TimeOf(2)), Is.EqualTo((2, hash, Start + 10)));
    }

    [TestCase("evm_mine", "result")]
    [TestCase("anvil_dropAllTransactions", "-32003")]
    [TestCase(null, "4")]
    public async Task A_synchronous_send_waits_for_its_fate(string? method, string outcome)
    {
        TestNode node = Paused();
        Task<JsonObject> sending = node.Dispatcher.AnswerAsync(System.Text.Json.JsonElement.Parse(Request("eth_sendTransactionSync", new { to = Bob }))).AsTask();
        Assert.That(sending.IsCompleted, Is.False);
        node.Wait(method is null ? 30 : 0);
        node.Ask(method ?? "eth_chainId");
        JsonObject answer = await sending;
        Assert.That(answer["error"]?["code"].ToString() ?? "result", Is.EqualTo(outcome));
    }

    [Test]
    public void Transactions_can_be_dropped()
    {
        TestNode node = Paused();
        string[] hashes = [Send(node, Alice), Send(node, Alice), Send(node, Bob)];
        Assert.That(node.Text("anvil_dropTransaction", hashes[0]), Is.EqualTo(hashes[0]));
        node.Ask("anvil_removePoolTransactions", Bob);
        Assert.That(node.Ask("txpool_inspect").ToJsonString(), Does.StartWith($$$"""{"pending":{},"queued":{"{{{Alice}}}":{"1":"{{{Bob}}}: 0 wei"""));
    }

    [Test]
    public void A_full_pool_refuses_newcomers_but_not_replacements()
    {
        static PooledTransaction Entry(int nonce, int price) => new(new() { Nonce = (ulong)nonce, MaxFeePerGas = price }, new(new UInt256((ulong)nonce, (ulong)price)), default, nonce);
        TransactionPool full = Enumerable.Range(0, 50_000).Aggregate(TransactionPool.Empty, (pool, nonce) => pool.With(Entry(nonce, 1)));
        Assert.That(() => full.With(Entry(50_000, 1)), Throws.TypeOf<PoolException>().With.Message.StartsWith("txpool is full"));
        Assert.That((int)full.With(Entry(7, 2)).Find(default, 7).Transaction.MaxFeePerGas, Is.EqualTo(2));
    }

    private static TestNode Paused() => new(options: new() { Automine = false });

    private static string Send(TestNode node, string from, int? nonce = null, long? gasPrice = null) => node.Text("eth_sendTransaction", new { from, to = Bob, nonce, gasPrice });

    private static string[] HashesIn(TestNode node, object block) => [.. node.Block(block)["transactions"].AsArray().Select(hash => (string)hash)];
}
