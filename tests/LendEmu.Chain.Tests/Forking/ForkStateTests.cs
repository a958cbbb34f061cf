using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

public class ForkStateTests : AnvilUpstream
{
    [TestCase(EngineKind.LendEmu)]
    [TestCase(EngineKind.Nethereum)]
    public async Task State_is_read_from_upstream_and_writes_stay_here(EngineKind engine)
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock, new() { Engine = engine });
        Assert.That(chain.Read(Summer), Is.EqualTo((UInt256)210));
        Assert.That(chain.Poke(Counter).Output.ToWord(), Is.EqualTo((UInt256)4));
        Assert.That(chain.Poke(Counter).Output.ToWord(), Is.EqualTo((UInt256)5));
        Assert.That(AsWord(Ask("eth_getStorageAt", Counter.ToHex(), "0x0", "latest")), Is.EqualTo((UInt256)4));
    }

    [Test]
    public async Task The_chain_takes_its_settings_from_the_fork_block()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        var (header, next) = (Ask("eth_getBlockByNumber", "0x64", false), Ask("eth_getBlockByNumber", "0x65", false));
        Assert.That(chain.Fork, Is.EqualTo(new ForkPoint(999_999, 100, UpstreamHash(100))));
        Assert.That((chain.ChainId, chain.BlockNumber, chain.Timestamp), Is.EqualTo((999_999, 100, header.Field("timestamp", AsUInt64))));

        chain.SkipBlocks(1);
        Assert.That(chain.LatestBlock.ParentHash, Is.EqualTo(UpstreamHash(100)));
        Assert.That(chain.LatestBlock.BaseFee, Is.EqualTo(next.Field("baseFeePerGas", AsWord)));
    }

    [Test]
    public async Task Options_that_are_given_replace_the_fork_blocks()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock, new() { ChainId = 31337, BaseFee = 0, GasLimit = 50_000_000, Timestamp = 4_000_000_000 });
        chain.SkipBlocks(1);
        Assert.That(chain.Run("465f5260205ff3").Output.ToWord(), Is.EqualTo((UInt256)31337));
        Assert.That((chain.LatestBlock.BaseFee, chain.LatestBlock.GasLimit, chain.Timestamp), Is.EqualTo((UInt256.Zero, 50_000_000, 4_000_000_000)));
        Assert.That(chain.Fork.ChainId, Is.EqualTo(999_999));
    }

    [TestCase(Hardfork.Prague, ExecutionStatus.InvalidOpcode)]
    [TestCase(Hardfork.Osaka, ExecutionStatus.Success)]
    public async Task On_an_unknown_chain_the_configured_rules_apply_at_once(Hardfork fork, ExecutionStatus countLeadingZeros)
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock, new() { Hardfork = fork });
        Assert.That(chain.Run("5f1e").Status, Is.EqualTo(countLeadingZeros));
    }

    [Test]
    public async Task A_slot_set_to_zero_stays_zero_until_a_snapshot_is_restored()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        var before = chain.Snapshot();
        chain.SetStorage(Summer, 20, 0);
        using var clone = chain.Clone();
        chain.Restore(before);
        Assert.That((clone.Read(Summer), chain.Read(Summer)), Is.EqualTo(((UInt256)190, (UInt256)210)));
    }

    [Test]
    public async Task A_destroyed_contract_does_not_come_back_from_upstream()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock, new() { Hardfork = Hardfork.Shanghai });
        chain.SetCode(Summer, Bytes.Parse("33ff"));
        chain.Poke(Summer);
        Assert.That(chain.GetCode(Summer).IsEmpty);
        chain.SetBalance(Summer, 1);
        Assert.That(chain.GetStorage(Summer, 7), Is.EqualTo(UInt256.Zero));
    }

    [Test]
    public async Task The_slots_of_a_new_contract_cost_no_request()
    {
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        var counter = chain.Send(new() { From = Alice, Data = Bytes.Parse($"72{Snippets.Counter}5f526013600df3") }).ContractAddress.Value;
        Assert.That(chain.Poke(counter).Output.ToWord(), Is.EqualTo(UInt256.One));
        Assert.That(proxy.Methods, Has.None.EqualTo("eth_getStorageAt"));
    }

    [Test]
    public async Task Any_account_can_send()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        chain.Send(new() { From = Holder, To = Summer, Value = 2 });
        chain.Send(new() { From = Summer, To = Counter, Value = 1 });
        Assert.That(new[] { Holder, Summer, Counter }.Select(account => chain.GetBalance(account)), Is.EqualTo(new UInt256[] { 3, 1, 1 }));
    }

    [Test]
    public async Task A_dev_account_loses_its_delegation_and_keeps_its_nonce()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock, new() { AccountBalance = 0 });
        Assert.That(chain.GetCode(chain.Accounts[0], 99).Length, Is.EqualTo(23));
        Assert.That(chain.GetCode(chain.Accounts[0]).IsEmpty);
        Assert.That(chain.GetNonce(Alice), Is.EqualTo(2));

        // Pays its caller with 2,300 gas, as WETH's withdraw does, which the delegate's code would overrun.
        var payer = chain.Install("5f5f5f5f6007335ff1");
        chain.SetBalance(payer, 7);
        chain.Poke(payer);
        Assert.That(chain.GetBalance(chain.Accounts[0]), Is.EqualTo((UInt256)7));
    }

    [Test]
    public async Task State_below_the_fork_point_is_upstreams_at_that_block()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        chain.Poke(Counter);
        Assert.That(new ulong[] { 90, 100, 101 }.Select(block => chain.GetStorage(Counter, 0, block)), Is.EqualTo(new UInt256[] { 1, 3, 4 }));
        Assert.That(chain.Read(Counter, 90), Is.EqualTo((UInt256)2));
    }

    [Test]
    public async Task Blocks_and_receipts_up_to_the_fork_point_are_upstreams()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        Assert.That(chain.GetBlock(50).Hash, Is.EqualTo(UpstreamHash(50)));
        Assert.That(chain.GetBlock(UpstreamHash(50)).Number, Is.EqualTo(50));
        Assert.That(chain.Run("6032405f5260205ff3").Output.ToWord(), Is.EqualTo(UpstreamHash(50).ToWord()));
        Assert.That(chain.LatestBlock.Transactions.Select(sent => sent.From), Is.EqualTo(new[] { Alice, Bob }));
        Assert.That(chain.LatestBlock.Receipts.Select(receipt => receipt.TransactionHash), Is.EqualTo(Pokes[1..3]));

        var receipt = chain.GetReceipt(Pokes[2]);
        Assert.That((receipt.BlockNumber, receipt.From, receipt.Succeeded), Is.EqualTo((100, Bob, true)));
        Assert.That(chain.Trace(receipt).Output.ToWord(), Is.EqualTo((UInt256)3));
    }

    [Test]
    public async Task What_upstream_mined_after_the_fork_point_does_not_exist()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        Assert.That(new object[] { chain.GetBlock(101), chain.GetBlock(UpstreamHash(101)), chain.GetReceipt(Pokes[3]), chain.GetReceipt(default) }, Is.All.Null);
    }

    [Test]
    public async Task Logs_span_the_fork_point_and_topics_go_upstream()
    {
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        var local = chain.Send(new() { From = Alice, To = Counter });
        var topic = new Bytes32(Alice.ToWord());

        var logs = chain.GetLogs(new() { Addresses = [Counter], Topics = [[topic]] });

        Assert.That(logs.Select(log => log.Receipt.TransactionHash), Is.EqualTo(new[] { Pokes[0], Pokes[1], local.TransactionHash }));
        Assert.That((string)proxy.Requests.Single(request => request.Has("eth_getLogs")).Body["params"][0]["topics"][0][0], Is.EqualTo(topic.ToString()));
        Assert.That(chain.GetLogs(new() { ToBlock = 99 }), Has.Count.EqualTo(1));
    }

    [Test]
    public async Task An_empty_filter_on_a_fresh_fork_gives_the_fork_blocks_logs()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        var logs = await chain.CreateWeb3(Alice).Eth.Filters.GetLogs.SendRequestAsync(new());
        Assert.That(logs.Select(log => (Bytes32.Parse(log.TransactionHash), (int)log.LogIndex.Value)), Is.EqualTo(new[] { (Pokes[1], 0), (Pokes[2], 1) }));
    }

    [TestCase(true, 3)]
    [TestCase(false, 20)]
    public async Task The_prestate_tracer_saves_round_trips(bool prefetch, int requests)
    {
        using var proxy = Proxy();
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url, Prefetch = prefetch });
        chain.GetCode(Summer);
        proxy.Requests.Clear();
        Assert.That(chain.Read(Summer), Is.EqualTo((UInt256)210));
        Assert.That(proxy.Requests, Has.Count.EqualTo(requests));
    }

    [Test]
    public async Task The_tracers_values_are_not_trusted()
    {
        using var proxy = Proxy();
        proxy.Intercept = request => request.Has("debug_traceCall") ? request.Result($$"""{"{{Summer}}":{"storage":{"0x9":"0x99"} } }""") : null;
        using var chain = await DevChain.ForkAsync(AtForkBlock with { Url = proxy.Url });
        Assert.That(chain.Read(Summer), Is.EqualTo((UInt256)210));
    }

    [Test]
    public async Task A_snapshot_of_another_fork_point_is_refused()
    {
        using var chain = await DevChain.ForkAsync(AtForkBlock);
        using var plain = new DevChain(chain.Options);
        Assert.That(() => plain.Restore(chain.Snapshot()), Throws.ArgumentException);
    }
}
