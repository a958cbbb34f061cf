using LendEmu.Contracts.Evc;
using static LendEmu.Contracts.Evc.LightweightOrderOperator;

namespace LendEmu.Protocols.Tests.OnEvc;

public class OperatorTests : EvcFixture
{
    private LightweightOrderOperator Orders => Get<LightweightOrderOperator>("LightweightOrderOperator");

    private SimpleConditionsEnforcer Enforcer => Get<SimpleConditionsEnforcer>("SimpleConditionsEnforcer");

    [Test]
    public void Anybody_pulls_what_a_busy_vault_can_pay_to_the_owner_for_one_percent()
    {
        SimpleWithdrawOperator watcher = Get<SimpleWithdrawOperator>("SimpleWithdrawOperator");
        (Address sub, Address stranger) = (Evc.SubAccount(Carol, 1), Address.FromWord(0xbeef00));
        SetRate(0);
        Open();
        Lender.Transfer(sub, 50 * E).By(Alice);
        watcher.WithdrawOnBehalf(Lender, sub).Reverts(Bob, "EVC_NotAuthorized");
        Connector.SetAccountOperator(sub, watcher, true).By(Carol);

        watcher.WithdrawOnBehalf(Lender, sub).By(stranger).Emits(new TestToken.TransferEvent(watcher, stranger, Wad.Of(0.15m)), new TestToken.TransferEvent(watcher, Carol, Wad.Of(14.85m)));

        watcher.WithdrawOnBehalf(Lender, sub).By(stranger).EmitsNo<TestToken.TransferEvent>();
    }

    [Test]
    public async Task An_order_is_relayed_waits_for_its_condition_and_tips_both_helpers()
    {
        Order order = Deposit(Enforcer.CurrentBlockNumber(1, Chain.BlockNumber + 20)) with { SubmissionTipToken = VaultA };
        Bytes32 hash = Keccak.Hash(Orders.Submit(order).EncodedArguments.Span);
        ContractCall permit = await Deployed.SignPermitAsync(Alice, Deployed.Batch(Alice, Connector.SetAccountOperator(Alice, Orders, true), VaultA.Deposit(2, Orders), Orders.Submit(order)));
        permit.Reverts(Bob, "InvalidTip");
        Deployed.Batch(Bob, Orders.SetTipReceiver(Bob), permit).By(Bob).Emits(new OrderPendingEvent(order));
        ContractCall execute = Deployed.Batch(Carol, Orders.SetTipReceiver(Carol), Orders.Execute(order));
        execute.Reverts(Carol, "ConditionNotMet");
        Deployed.Batch(Alice, Orders.Submit(order)).Reverts(Alice, "InvalidOrderState");
        Chain.SkipBlocks(20);

        execute.By(Carol).Emits(new OrderExecutedEvent(hash, Carol));

        Assert.That(new[] { Alice, Bob, Carol }.Select(account => VaultA.BalanceOf(account).Read()), Is.EqualTo((UInt256[])[97, 2, 3]));
        Orders.OrderLookup(hash).Gives((byte)3);
        execute.Reverts(Carol, "InvalidOrderState");
        Deployed.Batch(Alice, Orders.Cancel(order)).Reverts(Alice, "InvalidOrderState");
    }

    [Test]
    public void Only_its_owner_submits_cancels_or_runs_an_unpublished_order()
    {
        Order order = Deposit();
        Bytes32 hash = Keccak.Hash(Orders.Submit(order).EncodedArguments.Span);
        Deployed.Batch(Alice, Connector.SetAccountOperator(Alice, Orders, true), Connector.SetAccountOperator(Alice, Bob, true), Orders.SetTipReceiver(Alice)).By(Alice);
        Array.ForEach([Orders.Submit(order), Orders.Execute(order), Orders.Cancel(order)], call => call.Reverts(Alice, "NotAuthorized"));
        Deployed.Batch(Alice, Orders.Submit(order)).Reverts(Bob, "NotAuthorized");
        Deployed.Batch(Evc.SubAccount(Alice, 1), Orders.Submit(order)).Reverts(Alice, "NotAuthorized");
        Deployed.Batch(Bob, Orders.Execute(order)).Reverts(Bob, "InvalidEVCOperations");
        Deployed.Batch(Alice, Orders.Submit(order with { EVCOperations = [] })).Reverts(Alice, "InvalidEVCOperations");
        Deployed.Batch(Alice, Orders.Submit(Deposit(Connector.Batch([])))).Reverts(Alice, "InvalidNonEVCOperations");

        Deployed.Batch(Alice, Orders.Submit(order), Orders.Execute(order with { Salt = 1 })).By(Alice);
        Deployed.Batch(Bob, Orders.Cancel(order)).Reverts(Bob, "NotAuthorized");
        Deployed.Batch(Alice, Orders.Cancel(order)).By(Alice).Emits(new OrderCancelledEvent(hash));

        Deployed.Batch(Bob, Orders.Execute(order)).Reverts(Bob, "InvalidOrderState");
        VaultA.BalanceOf(Alice).Gives(100u);
    }

    [TestCase(0, false, true, false)]
    [TestCase(1, true, false, false)]
    [TestCase(2, false, false, true)]
    [TestCase(3, true, true, false)]
    [TestCase(4, false, true, true)]
    public void Each_comparison_holds_on_its_side(byte comparison, bool withLess, bool withEqual, bool withMore)
    {
        IEnumerable<bool> held = new ulong[] { 0, 1, 2 }.Select(offset => Enforcer.CurrentBlockNumber(comparison, Chain.BlockNumber + offset).PreviewAsync(Alice).IsCompletedSuccessfully);

        Assert.That(held, Is.EqualTo(new[] { withLess, withEqual, withMore }));
    }

    /// <summary>Deposits 100 units for Alice, of which three are the tip.</summary>
    private Order Deposit(params ContractCall[] conditions) => new(
        [.. conditions.Select(call => new NonEVCBatchItem(call.Target, call.Data))],
        [new(VaultA, Alice, 0, VaultA.Deposit(100, Alice).Data), new(VaultA, Alice, 0, VaultA.Transfer(Orders, 3).Data)],
        Address.Zero,
        VaultA,
        0);
}
