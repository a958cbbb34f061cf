using System.Text.Json.Nodes;
using static LendEmu.Rpc.Tests.TestNode;
using static LendEmu.TestSupport.RpcCaller;

namespace LendEmu.Rpc.Tests;

public class CallTests
{
    [Test]
    public async Task An_estimate_counts_the_work_that_a_new_second_brings([Values(null, "latest", "pending")] string? tag)
    {
        var node = new TestNode();
        string to = (await Accruer.Deploy(node.Chain).SendAsync(node.Chain.Accounts[2])).Address, data = Calls.Of("poke()");
        node.Send(to, data);
        string gas = node.Text("eth_estimateGas", new { from = Alice, to, data }, tag);
        node.Wait(20);
        JsonNode receipt = node.Ask("eth_sendTransactionSync", new { from = Alice, to, data, gas });
        Assert.That((Number(receipt["status"]), Number(receipt["gasUsed"]) > 45_000), Is.EqualTo((1, true)));
    }

    [Test]
    public async Task An_estimate_sees_the_next_blocks_time()
    {
        var node = new TestNode();
        var claim = new { to = (string)(await Accruer.Deploy(node.Chain).SendAsync(node.Chain.Accounts[2])).Address, data = Calls.Of("claim(uint256)", Hex(Start + 100)) };
        Assert.That(node.Refusal("eth_estimateGas", claim).Message, Is.EqualTo("execution reverted: too early"));
        node.Ask("evm_setNextBlockTimestamp", Start + 100);
        Assert.That(node.Count("eth_estimateGas", claim), Is.GreaterThan(21_000));
    }

    [Test]
    public async Task An_estimate_covers_the_gas_that_calls_keep_back()
    {
        var node = new TestNode();
        string to = (await Relay.Deploy(node.Chain).SendAsync(node.Chain.Accounts[2])).Address, data = Calls.Of("burn(uint256)", "0x2");
        long gas = node.Count("eth_estimateGas", new { to, data });
        JsonNode receipt = node.Ask("eth_sendTransactionSync", new { to, data, gas });
        Assert.That((Number(receipt["status"]), gas > Number(receipt["gasUsed"])), Is.EqualTo((1, true)));
    }

    [Test]
    public void An_estimate_takes_a_future_nonce() => Assert.That(new TestNode().Count("eth_estimateGas", new { from = Alice, to = Bob, nonce = 1 }), Is.EqualTo(21_000));

    [Test]
    public void A_call_may_offer_less_than_the_base_fee()
    {
        var node = new TestNode();
        var call = new { from = Alice, to = node.Install("0x3a5f5260205ff3"), gasPrice = 3 };
        Assert.That(node.Count("eth_call", call), Is.EqualTo(3));
        Assert.That(node.Ask("debug_traceCall", call, "latest", new { tracer = "prestateTracer" })[Alice], Is.Not.Null);
        Assert.That(node.Refusal("eth_sendTransaction", call).Message, Does.StartWith("max fee per gas less than block base fee"));
    }

    [Test]
    public void Custom_error_bytes_stay_out_of_the_message([Values("eth_call", "eth_estimateGas")] string method)
    {
        var node = new TestNode();
        Assert.That(node.Refusal(method, new { to = node.Install("0x63deadbeef5f526004601cfd") }), Is.EqualTo((3, "execution reverted", "0xdeadbeef")));
    }

    [Test]
    public void Exp_invalid_and_a_long_copy_cost_and_give_what_they_should()
    {
        var node = new TestNode();
        JsonNode invalid = node.Ask("eth_sendTransactionSync", new { to = node.Install("0xfe"), gas = 90_000 });
        Assert.That(Number(node.Send(node.Install("0x600260020a"))["gasUsed"]), Is.EqualTo(21_066));
        Assert.That((Number(invalid["status"]), Number(invalid["gasUsed"])), Is.EqualTo((0, 90_000)));
        Assert.That(node.Read(node.Install("0x602060006000375960005260206000f3")), Is.EqualTo(32));
    }

    [Test]
    public void Overrides_hold_for_one_call()
    {
        var node = new TestNode();
        string to = node.Install(Counter);
        node.Send(to);
        long With(object account) => node.Count("eth_call", new { to }, "latest", new Dictionary<string, object> { [to] = account }, new { number = 77 });
        Assert.That(With(new { stateDiff = new Dictionary<string, string> { [Word(0)] = Word(40) } }), Is.EqualTo(41));
        Assert.That(With(new { stateDiff = new Dictionary<string, string> { [Word(1)] = Word(40) } }), Is.EqualTo(2));
        Assert.That(With(new { state = new Dictionary<string, string> { [Word(1)] = Word(40) } }), Is.EqualTo(1));
        Assert.That(With(new { code = Height }), Is.EqualTo(77));
        Assert.That((node.Read(to), node.Read(to, "earliest")), Is.EqualTo((2, 1)));
    }

    [Test]
    public void Gas_over_the_limit_is_refused([Values("eth_call", "eth_estimateGas", "eth_createAccessList", "debug_traceCall", "eth_sendTransaction")] string method)
    {
        var node = new TestNode();
        Assert.That(node.Refusal(method, new { to = node.Install("0x5b5f56"), gas = long.MaxValue }).Message, Does.Contain("limit of 1073741824"));
    }

    [TestCase("0x5f620f0000525b600656", null)]
    [TestCase("0x5b5f5f620f00005f5f5f5af1505f56", "callTracer")]
    public void A_huge_trace_is_refused(string loop, string? tracer)
    {
        var node = new TestNode();
        Assert.That(node.Refusal("debug_traceCall", new { to = node.Install(loop) }, "latest", new { tracer, enableMemory = true }).Message, Does.StartWith("the trace is over the limit"));
    }

    [Test]
    public void A_trace_can_be_limited_or_a_thousand_calls_deep()
    {
        var node = new TestNode(new(new() { Hardfork = Hardfork.Homestead }));
        Assert.That(node.Ask("debug_traceCall", new { to = node.Install("0x5b600056") }, "latest", new { limit = 5 })["structLogs"].AsArray(), Has.Count.EqualTo(5));
        JsonNode call = node.Ask("debug_traceCall", new { to = node.Install("0x6000808080803060645a03f1") }, "latest", new { tracer = "callTracer" });
        int depth = 0;
        for (; call["calls"] is { } inner; depth++)
        {
            call = inner[0];
        }

        Assert.That((depth, (string)call["error"]), Is.EqualTo((1025, "max call depth exceeded")));
    }
}
