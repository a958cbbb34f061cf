using System.Text.Json.Nodes;
using static LendEmu.Rpc.Tests.TestNode;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Rpc.Tests;

public class CheatTests
{
    [Test]
    public async Task An_impersonated_contract_sends_and_keeps_its_code()
    {
        var node = new TestNode();
        string tank = (await Tank.Deploy(node.Chain, 15).SendAsync(node.Chain.Accounts[2])).Address, counter = node.Install(Counter);
        node.Ask("anvil_setBalance", tank, "0xde0b6b3a7640000");
        Assert.That(node.Refusal("eth_sendTransaction", new { from = tank, to = counter }).Message, Does.StartWith("No Signer available"));
        node.Ask("hardhat_impersonateAccount", tank);
        Assert.That((string)node.Ask("eth_sendTransactionSync", new { from = tank, to = counter })["logs"][0]["topics"][0], Does.EndWith(tank[2..].ToLowerInvariant()));
        Assert.That(node.Text("eth_call", new { to = tank, data = Calls.Of("level()") }), Is.EqualTo(Word(0)));
        node.Ask("anvil_stopImpersonatingAccount", tank);
        Assert.That(node.Refusal("eth_sendTransaction", new { from = tank, to = counter }).Code, Is.EqualTo(-32602));
    }

    [Test]
    public void An_impersonated_signature_recovers_to_its_address()
    {
        var node = new TestNode();
        string Recover(int v) => node.Text("eth_call", new { to = $"0x{1:x40}", data = Word(9) + Word(v)[2..] + Word(0)[2..] + Word(2)[2..] });
        node.Ask("anvil_impersonateSignature", Word(0) + Word(2)[2..] + "1b", Bob);
        Assert.That(Recover(27), Does.EndWith(Bob[2..]));
        node.Ask("evm_mine");
        Assert.That((Recover(27)[26..], Recover(28)), Is.EqualTo((Bob[2..], "0x")));
    }

    [Test]
    public async Task A_proxied_token_is_dealt_and_approved()
    {
        var node = new TestNode();
        Ledger logic = await Ledger.Deploy(node.Chain).SendAsync(node.Chain.Accounts[2]);
        string token = node.Install($"0x365f5f375f5f365f73{logic.Address.ToHex()[2..]}5af43d5f5f3e3d5ff3");
        node.Ask("anvil_dealERC20", Alice, token, 1000);
        node.Ask("anvil_setERC20Allowance", Alice, Bob, token, 7);
        long Get(string signature, params string[] arguments) => node.Count("eth_call", new { to = token, data = Calls.Of(signature, arguments) });
        Assert.That((Get("balanceOf(address)", Alice), Get("balanceOf(address)", Bob)), Is.EqualTo((1000, 0)));
        Assert.That((Get("allowance(address,address)", Alice, Bob), Get("allowance(address,address)", Bob, Alice)), Is.EqualTo((7, 0)));
    }

    [Test]
    public async Task A_computed_balance_is_refused_with_advice()
    {
        var node = new TestNode();
        string token = (await GrowingLedger.Deploy(node.Chain).SendAsync(node.Chain.Accounts[2])).Address, before = node.Text("anvil_dumpState");
        Assert.That(node.Refusal("anvil_dealERC20", Alice, token, 1000).Message, Does.Contain("deal the underlying asset"));
        Assert.That(node.Text("anvil_dumpState"), Is.EqualTo(before));
    }

    [Test]
    public void A_second_revert_to_one_id_changes_nothing()
    {
        var node = new TestNode();
        string id = node.Text("evm_snapshot"), later = node.Text("evm_snapshot");
        node.Send(Bob);
        Assert.That((bool)node.Ask("evm_revert", id), Is.True);
        node.Send(Bob);
        Assert.That(((bool)node.Ask("evm_revert", id), (bool)node.Ask("evm_revert", later)), Is.EqualTo((false, false)));
        Assert.That((node.Count("eth_blockNumber"), node.Count("eth_getTransactionCount", Alice)), Is.EqualTo((1, 1)));
    }

    [Test]
    public async Task Nested_snapshots_leak_nothing_into_a_capped_supply()
    {
        var node = new TestNode();
        string tank = (await Tank.Deploy(node.Chain, 15).SendAsync(node.Chain.Accounts[2])).Address;
        for (int round = 0; round < 10; round++)
        {
            string outer = node.Text("evm_snapshot");
            Assert.That(Number(node.Send(tank, Calls.Of("fill(uint256)", "0xa"))["status"]), Is.EqualTo(1));
            node.Ask("evm_revert", node.Text("evm_snapshot"));
            node.Ask("evm_revert", outer);
        }
    }

    [Test]
    public void A_revert_puts_back_the_pool()
    {
        var node = new TestNode(options: new() { Automine = false });
        string kept = node.Text("eth_sendTransaction", new { to = Bob }), id = node.Text("evm_snapshot");
        node.Ask("evm_mine");
        node.Ask("eth_sendTransaction", new { to = Bob });
        node.Ask("evm_revert", id);
        Assert.That(node.Ask("eth_pendingTransactions").AsArray().Select(transaction => (string)transaction["hash"]), Is.EqualTo(new[] { kept }));
    }

    [Test]
    public void A_reset_forgets_nonces_the_pool_and_time_jumps()
    {
        var node = new TestNode();
        node.Ask("evm_increaseTime", 1000);
        node.Send(Bob);
        node.Ask("eth_sendTransaction", new { to = Bob, nonce = 9 });
        node.Wait(5);
        node.Ask("anvil_reset");
        node.Ask("evm_mine");
        Assert.That((node.Count("eth_getTransactionCount", Alice), Number(node.Ask("txpool_status")["queued"]), node.TimeOf(1)), Is.EqualTo((0, 0, Start + 5)));
    }

    [Test]
    public void A_reorganisation_replaces_blocks_or_fails_whole()
    {
        var node = new TestNode();
        string counter = node.Install(Counter);
        string[] hashes = [.. Enumerable.Range(0, 3).Select(_ => (string)node.Send(counter)["transactionHash"])];
        Assert.That(node.Refusal("anvil_reorg", 2, new[] { new object[] { "0x00", 1 } }).Code, Is.EqualTo(-32003));
        Assert.That(node.Ask("eth_getTransactionReceipt", hashes[2]), Is.Not.Null);
        node.Ask("anvil_reorg", 2, new[] { new object[] { new { from = Bob, to = counter }, 1 } });
        Assert.That((node.Count("eth_blockNumber"), node.Count("eth_getStorageAt", counter, "0x0")), Is.EqualTo((3, 2)));
        Assert.That(((string)node.Block(3, full: true)["transactions"][0]["from"], node.Ask("eth_getTransactionReceipt", hashes[2])), Is.EqualTo((Bob, (JsonNode)null)));
    }

    [Test]
    public void Every_method_is_in_the_manual()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/node.md"));
        Assert.That(new TestNode().Dispatcher.MethodNames.Where(name => !manual.Contains($"`{name}`", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void No_arguments_of_any_kind_cause_an_internal_error()
    {
        object[] values = [null, true, -1, 1.5, 2, "", "0x", "latest", Alice, Word(1), new string('9', 90), ulong.MaxValue, new { }, new { to = 1, topics = 1, tracer = 1 }, new[] { 1 }];
        foreach (string method in new TestNode().Dispatcher.MethodNames.Where(name => !name.EndsWith("Sync", StringComparison.Ordinal)))
        {
            var node = new TestNode();
            foreach ((object first, object second) in values.SelectMany(first => values.Select(second => (first, second))))
            {
                string request = Request(method, first, second, second);
                JsonNode error = node.Post(request)["error"];
                Assert.That((int?)error?["code"], Is.Not.EqualTo(-32603), $"{request}: {error}");
            }

            Assert.That(node.Block("latest"), Is.Not.Null);
        }
    }
}
