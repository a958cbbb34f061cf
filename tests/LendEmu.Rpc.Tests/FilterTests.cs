using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Rpc.Tests;

public class FilterTests
{
    [Test]
    public void A_range_past_the_head_is_refused()
    {
        var node = new TestNode();
        node.Ask("anvil_mine", 5);
        Assert.That(node.Refusal("eth_getLogs", new { fromBlock = "0x0", toBlock = "0x9" }).Code, Is.EqualTo(-32602));
    }

    [Test]
    public void A_log_filter_gives_each_match_once([Values] bool fromStart)
    {
        var node = new TestNode();
        string counter = node.Install(Counter), other = node.Install(Counter);
        node.Send(counter);
        string id = node.Text("eth_newFilter", new { address = counter, fromBlock = fromStart ? "earliest" : null });
        node.Send(other);
        node.Send(counter);
        Assert.That(Changes(node, id), Is.EqualTo(fromStart ? "1 2" : "2"));
        Assert.That(Changes(node, id), Is.Empty);
        Assert.That(node.Ask("eth_getFilterLogs", id).AsArray(), Has.Count.EqualTo(2));
        Assert.That((bool)node.Ask("eth_uninstallFilter", id), Is.True);
        Assert.That(node.Refusal("eth_getFilterChanges", id).Message, Is.EqualTo("filter not found"));
    }

    [Test]
    public void A_filter_keeps_to_its_range()
    {
        var node = new TestNode();
        string counter = node.Install(Counter), id = node.Text("eth_newFilter", new { fromBlock = 2, toBlock = 3 });
        for (int count = 0; count < 4; count++)
        {
            node.Send(counter);
        }

        Assert.That(Changes(node, id), Is.EqualTo("2 3"));
    }

    [Test]
    public void Logs_that_a_revert_dropped_come_again_as_removed()
    {
        var node = new TestNode();
        string counter = node.Install(Counter), id = node.Text("eth_newFilter", new { });
        node.Send(counter);
        string snapshot = node.Text("evm_snapshot");
        node.Send(counter);
        node.Send(counter);
        Assert.That(Changes(node, id), Is.EqualTo("1 2 3"));
        node.Ask("evm_revert", snapshot);
        node.Send(counter);
        Assert.That(Changes(node, id), Is.EqualTo("-2 -3 2"));
    }

    [Test]
    public void Block_and_transaction_filters_follow_the_chain()
    {
        var node = new TestNode();
        string blocks = node.Text("eth_newBlockFilter"), transactions = node.Text("eth_newPendingTransactionFilter");
        string hash = (string)node.Send(Bob)["transactionHash"];
        node.Ask("anvil_mine", 3);
        Assert.That(Hashes(node, blocks), Is.EqualTo(Enumerable.Range(1, 4).Select(number => (string)node.Block(number)["hash"])));
        Assert.That(Hashes(node, transactions), Is.EqualTo(new[] { hash }));
        node.Ask("anvil_rollback", 1);
        Assert.That(Hashes(node, blocks), Is.Empty);
        node.Ask("anvil_mine", 1_000_000_000);
        Assert.That(Hashes(node, blocks), Has.Length.EqualTo(4096).And.Member((string)node.Block("latest")["hash"]));
    }

    [Test]
    public void Idle_filters_make_room_for_new_ones()
    {
        var node = new TestNode();
        string[] ids = [.. Enumerable.Range(0, 10_000).Select(_ => node.Text("eth_newBlockFilter"))];
        Assert.That(node.Refusal("eth_newBlockFilter").Message, Does.StartWith("too many filters"));
        node.Wait(301);
        node.Ask("eth_getFilterChanges", ids[0]);
        node.Ask("eth_newBlockFilter");
        Assert.That(((bool)node.Ask("eth_uninstallFilter", ids[0]), (bool)node.Ask("eth_uninstallFilter", ids[1])), Is.EqualTo((true, false)));
    }

    private static string[] Hashes(TestNode node, string id) => [.. node.Ask("eth_getFilterChanges", id).AsArray().Select(hash => (string)hash)];

    private static string Changes(TestNode node, string id) =>
        string.Join(' ', node.Ask("eth_getFilterChanges", id).AsArray().Select(log => Number(log["data"]) * ((bool)log["removed"] ? -1 : 1)));
}
