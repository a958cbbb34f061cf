using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class TimelockTests : CompoundFixture
{
    private const ulong Day = 86_400;

    private Timelock _timelock;

    private ulong EarliestEta => Chain.Timestamp + 12 + (2 * Day);

    [SetUp]
    public void DeployTimelock() => _timelock = Deploy(Timelock.Deploy(Chain, Admin, 2 * Day));

    [Test]
    public void The_delay_lies_between_2_and_30_days()
    {
        _timelock.Delay().Gives(2 * Day);
        _timelock.MinimumDelay().Gives(2 * Day);
        _timelock.MaximumDelay().Gives(30 * Day);
        _timelock.GracePeriod().Gives(14 * Day);
        Calls.Reverts(() => Deploy(Timelock.Deploy(Chain, Admin, (2 * Day) - 1)), "Timelock::constructor: Delay must exceed minimum delay.");

        _timelock.SetDelay(3 * Day).Reverts(Admin, "Timelock::setDelay: Call must come from Timelock.");
        _timelock.SetDelay((2 * Day) - 1).Reverts(_timelock, "Timelock::setDelay: Delay must exceed minimum delay.");
        _timelock.SetDelay((30 * Day) + 1).Reverts(_timelock, "Timelock::setDelay: Delay must not exceed maximum delay.");
    }

    [Test]
    public void A_call_runs_once_between_its_time_and_the_end_of_its_grace()
    {
        (ulong eta, Bytes data) = (EarliestEta, Calls.Words(3 * Day));
        const string signature = "setDelay(uint256)";
        var execute = _timelock.ExecuteTransaction(_timelock, 0, signature, data, eta);
        Bytes32 key = Keccak.Hash(
            [.. Calls.Words(_timelock.Address.ToWord(), 0, 160, 224, eta, 17).Span, .. "setDelay(uint256)"u8, .. new byte[15], .. Calls.Words(32, 3 * Day).Span]);

        execute.Reverts(Bob, "Timelock::executeTransaction: Call must come from admin.");
        _timelock.QueueTransaction(_timelock, 0, signature, data, eta).Reverts(Bob, "Timelock::queueTransaction: Call must come from admin.");
        _timelock.QueueTransaction(_timelock, 0, signature, data, eta - 1)
            .Reverts(Admin, "Timelock::queueTransaction: Estimated execution block must satisfy delay.");
        _timelock.QueueTransaction(_timelock, 0, signature, data, eta).By(Admin)
            .Emits(new Timelock.QueueTransactionEvent(key, _timelock, 0, signature, data, eta));
        _timelock.QueuedTransactions(key).Gives(true);

        Chain.SetNextTimestamp(eta - 1);
        execute.Reverts(Admin, "Timelock::executeTransaction: Transaction hasn't surpassed time lock.");
        Chain.SetNextTimestamp(eta + (14 * Day) + 1);
        execute.Reverts(Admin, "Timelock::executeTransaction: Transaction is stale.");
        Chain.SetNextTimestamp(eta + (14 * Day));
        execute.By(Admin).Emits(new Timelock.NewDelayEvent(3 * Day), new Timelock.ExecuteTransactionEvent(key, _timelock, 0, signature, data, eta));
        execute.Reverts(Admin, "Timelock::executeTransaction: Transaction hasn't been queued.");
    }

    [Test]
    public void Without_a_signature_the_data_is_the_whole_call_and_an_inner_reason_is_lost()
    {
        (ulong eta, Bytes good, Bytes bad) = (EarliestEta + 12, _timelock.SetPendingAdmin(Bob).Data, _timelock.SetDelay(0).Data);
        _timelock.QueueTransaction(_timelock, 0, "", good, eta).By(Admin);
        _timelock.QueueTransaction(_timelock, 0, "", bad, eta).By(Admin);
        Chain.SetNextTimestamp(eta);

        _timelock.ExecuteTransaction(_timelock, 0, "", bad, eta).Reverts(Admin, "Timelock::executeTransaction: Transaction execution reverted.");
        _timelock.ExecuteTransaction(_timelock, 0, "", good, eta).By(Admin).Emits(new Timelock.NewPendingAdminEvent(Bob));

        _timelock.SetPendingAdmin(Bob).Reverts(Admin, "Timelock::setPendingAdmin: Call must come from Timelock.");
        _timelock.AcceptAdmin().Reverts(Alice, "Timelock::acceptAdmin: Call must come from pendingAdmin.");
        _timelock.AcceptAdmin().By(Bob).Emits(new Timelock.NewAdminEvent(Bob));
        _timelock.PendingAdmin().Gives(Address.Zero);
    }

    [Test]
    public void The_admin_cancels()
    {
        ulong eta = EarliestEta;
        Bytes32 key = _timelock.QueueTransaction(Bob, 1, "", Bytes.Empty, eta).By(Admin).Single<Timelock.QueueTransactionEvent>().TxHash;
        var cancel = _timelock.CancelTransaction(Bob, 1, "", Bytes.Empty, eta);

        cancel.Reverts(Bob, "Timelock::cancelTransaction: Call must come from admin.");
        cancel.By(Admin).Emits(new Timelock.CancelTransactionEvent(key, Bob, 1, "", Bytes.Empty, eta));
        _timelock.QueuedTransactions(key).Gives(false);
    }
}
