using LendEmu.Evm;

namespace LendEmu.Chain.Tests;

[TestFixture(EngineKind.LendEmu)]
[TestFixture(EngineKind.Nethereum)]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class SendingTests(EngineKind engine) : IDisposable
{
    private readonly DevChain _chain = new(new() { Engine = engine, BaseFee = 800, Coinbase = Address.FromWord(0xC0FFEE) });

    private Address Alice => _chain.Accounts[1];

    private Address Bob => _chain.Accounts[2];

    public void Dispose() => _chain.Dispose();

    [Test]
    public void With_no_fee_only_the_value_moves()
    {
        Receipt receipt = _chain.Send(new() { From = Alice, To = Bob, Value = 5 });
        Assert.That((receipt.Succeeded, receipt.GasUsed, receipt.BlockNumber), Is.EqualTo((true, 21_000L, 1UL)));
        Assert.That((_chain.GetBalance(Alice), _chain.GetBalance(Bob)), Is.EqualTo((UInt256.Pow10(22) - 5, UInt256.Pow10(22) + 5)));
    }

    [Test]
    public void A_signed_transaction_burns_the_base_fee_and_tips_the_coinbase()
    {
        var unsigned = new Transaction { Type = TransactionType.DynamicFee, ChainId = 31337, To = Bob, Gas = 50_000, MaxFeePerGas = 1000, MaxPriorityFeePerGas = 3 };
        Bytes raw = TransactionCodec.Encode(TransactionCodec.Sign(unsigned, _chain.GetPrivateKey(Alice)));
        Receipt receipt = _chain.SendRaw(raw);

        Assert.That((receipt.From, receipt.TransactionHash), Is.EqualTo((Alice, Keccak.Hash(raw))));
        Assert.That(UInt256.Pow10(22) - _chain.GetBalance(Alice), Is.EqualTo(21_000 * 703));
        Assert.That(_chain.GetBalance(_chain.Options.Coinbase), Is.EqualTo(21_000 * 3));
        Assert.That(() => _chain.SendRaw(raw), Refusal(Rejection.NonceTooLow));
    }

    [Test]
    public void A_contract_can_send_and_keeps_its_code()
    {
        Address counter = _chain.Install(Snippets.Counter);
        Assert.That(_chain.Send(new() { From = counter, To = counter }).Output.ToWord(), Is.EqualTo(1));
        Assert.That(_chain.Read(counter), Is.EqualTo(2));
    }

    [Test]
    public void A_deployment_lands_where_it_would_on_any_node()
    {
        Receipt receipt = _chain.Send(new() { From = _chain.Accounts[0], Data = Bytes.Parse($"66{Snippets.Clock}5f5260076019f3") });
        Assert.That(receipt.ContractAddress, Is.EqualTo(Address.Parse("0x5FbDB2315678afecb367f032d93F642f64180aa3")));
        Assert.That(_chain.GetCode(receipt.ContractAddress.Value), Is.EqualTo(Bytes.Parse(Snippets.Clock)));
    }

    [Test]
    public void A_revert_is_mined_with_its_data_and_without_its_changes()
    {
        Address failing = _chain.Install("60015f555f5fa063deadbeef5f526004601cfd");
        Receipt receipt = _chain.Poke(failing);

        Assert.That((receipt.Status, receipt.Output, receipt.Logs.Count), Is.EqualTo((ExecutionStatus.Revert, Bytes.Parse("deadbeef"), 0)));
        Assert.That((_chain.GetStorage(failing, 0), _chain.GetNonce(_chain.Accounts[0])), Is.EqualTo((UInt256.Zero, 1UL)));
    }

    [Test]
    public void A_refused_transaction_says_why_and_changes_nothing()
    {
        var transfer = new TransactionRequest { From = Alice, To = Bob };
        Assert.That(() => _chain.Send(transfer with { Value = UInt256.Pow10(23) }), Refusal(Rejection.InsufficientFunds));
        Assert.That(() => _chain.Send(transfer with { Gas = 20_999 }), Refusal(Rejection.GasTooLow));
        Assert.That(() => _chain.Send(transfer with { Gas = 30_000_001 }), Refusal(Rejection.GasTooHigh));
        Assert.That(() => _chain.Send(transfer with { Nonce = 1 }), Refusal(Rejection.NonceTooHigh));
        Assert.That(() => _chain.Send(transfer with { GasPrice = 699 }), Refusal(Rejection.FeeTooLow));
        Assert.That(() => _chain.SendRaw(Bytes.Parse("02c0")), Refusal(Rejection.Malformed));
        Assert.That((_chain.BlockNumber, _chain.GetNonce(Alice)), Is.EqualTo((0UL, 0UL)));
    }

    [Test]
    public void Transactions_mined_together_share_a_block_and_a_failure_undoes_them_all()
    {
        Address counter = _chain.Install(Snippets.Counter);
        _chain.MineTogether(() => Parallel.For(0, 3, _ => _chain.Poke(counter)));
        Assert.That(
            () => _chain.MineTogether(() =>
            {
                _chain.Poke(counter);
                _chain.SkipBlocks(1);
            }),
            Throws.InvalidOperationException);

        Assert.That(_chain.GetLogs(new()).Select(log => (log.Receipt.BlockNumber, log.LogIndex)), Is.EqualTo(new[] { (1UL, 0), (1UL, 1), (1UL, 2) }));
        Assert.That((_chain.BlockNumber, _chain.GetStorage(counter, 0)), Is.EqualTo((1UL, (UInt256)3)));
    }

    [Test]
    public void Logs_are_found_by_block_emitter_and_topic()
    {
        Address one = _chain.Install(Snippets.Counter), other = _chain.Install(Snippets.Counter + "00");
        foreach (var (from, to) in new[] { (Alice, one), (Bob, one), (Alice, other) })
        {
            _chain.Send(new() { From = from, To = to });
        }

        IEnumerable<int> Blocks(LogFilter filter) => _chain.GetLogs(filter).Select(log => (int)log.Receipt.BlockNumber);
        Assert.That(Blocks(new() { Addresses = [one] }), Is.EqualTo(new[] { 1, 2 }));
        Assert.That(Blocks(new() { Topics = [[new(Alice.ToWord())]] }), Is.EqualTo(new[] { 1, 3 }));
        Assert.That(Blocks(new() { FromBlock = 2, ToBlock = 2, Topics = [[]] }), Is.EqualTo(new[] { 2 }));
        Assert.That(() => _chain.GetLogs(new() { ToBlock = 9 }), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void A_trace_replays_the_state_that_the_transaction_met()
    {
        Address counter = _chain.Install(Snippets.Counter), outer = _chain.Install($"5f5f5f5f5f73{counter.ToHex()[2..]}5af1");
        Receipt receipt = _chain.Poke(outer);
        _chain.Poke(outer);
        CallTrace trace = _chain.Trace(receipt), inner = trace.Calls.Single();

        Assert.That((trace.GasUsed, inner.From, inner.To, inner.Output.ToWord()), Is.EqualTo((receipt.GasUsed, outer, counter, UInt256.One)));
        Assert.That(inner.Logs, Is.EqualTo(receipt.Logs));
    }

    private static NUnit.Framework.Constraints.IResolveConstraint Refusal(Rejection reason) =>
        Throws.TypeOf<InvalidTransactionException>().With.Property(nameof(InvalidTransactionException.Reason)).EqualTo(reason);
}
