using LendEmu.Contracts.Evc;
using static LendEmu.Contracts.Evc.EthereumVaultConnector;

namespace LendEmu.Protocols.Tests.OnEvc;

public class ConnectorTests : EvcFixture
{
    private static readonly UInt256 AtRest = UInt256.One << 200;
    private static readonly UInt256 Deferred = (UInt256)0xff << 160;

    private Bytes Prefix => Evc.Prefix(Alice);

    [Test]
    public void The_first_caller_owns_its_256_accounts_for_ever()
    {
        Address sub = Evc.SubAccount(Alice, 7);
        Connector.GetAccountOwner(sub).Gives(Address.Zero);
        Connector.EnableCollateral(sub, VaultA).By(Alice).Emits(new OwnerRegisteredEvent(Prefix, Alice), new CollateralStatusEvent(sub, VaultA, true));

        Connector.GetAccountOwner(sub).Gives(Alice);
        Connector.GetAddressPrefix(sub).Gives(Bytes.Parse(Alice.ToString().AsSpan(0, 40)));
        Connector.HaveCommonOwner(Alice, sub).Gives(true);
        Connector.HaveCommonOwner(Alice, Address.FromWord(Alice.ToWord() ^ 256)).Gives(false);
        Connector.EnableCollateral(sub, VaultB).Reverts(sub, "EVC_NotAuthorized");
        Connector.EnableCollateral(sub, VaultB).Reverts(Bob, "EVC_NotAuthorized");
        Chain.SetCode(sub, new([0]));
        Connector.EnableCollateral(sub, VaultB).Reverts(Alice, "EVC_NotAuthorized");
    }

    [Test]
    public void Sets_hold_ten_in_an_order_that_shows()
    {
        Address[] vaults = [.. Enumerable.Range(1, 11).Select(number => Address.FromWord((ulong)number))];
        Deployed.Batch(Alice, vaults[..10].Select(vault => Connector.EnableCollateral(Alice, vault))).By(Alice);
        Connector.EnableCollateral(Alice, vaults[10]).Reverts(Alice, "TooManyElements");
        Connector.EnableCollateral(Alice, vaults[0]).By(Alice).EmitsNo<CollateralStatusEvent>();
        Connector.DisableCollateral(Alice, vaults[10]).By(Alice).EmitsNo<CollateralStatusEvent>();

        Connector.DisableCollateral(Alice, vaults[1]).By(Alice).Emits(new CollateralStatusEvent(Alice, vaults[1], false));
        Connector.ReorderCollaterals(Alice, 0, 2).By(Alice);

        Connector.GetCollaterals(Alice).Gives([vaults[2], vaults[9], vaults[0], .. vaults[3..9]]);
        Connector.IsCollateralEnabled(Alice, vaults[1]).Gives(false);
        Connector.ReorderCollaterals(Alice, 2, 2).Reverts(Alice, "InvalidIndex");
        Connector.ReorderCollaterals(Alice, 0, 9).Reverts(Alice, "InvalidIndex");
        Connector.EnableCollateral(Alice, Connector).Reverts(Alice, "EVC_InvalidAddress");
        Connector.EnableController(Alice, Connector).Reverts(Alice, "EVC_InvalidAddress");
    }

    [Test]
    public void Two_controllers_can_meet_inside_a_batch_only_and_only_a_vault_lets_go()
    {
        Connector.EnableController(Alice, VaultA).By(Alice).Emits(new ControllerStatusEvent(Alice, VaultA, true), new AccountStatusCheckEvent(Alice, VaultA));
        Connector.GetLastAccountStatusCheckTimestamp(Alice).Gives(Chain.Timestamp);
        Connector.EnableController(Alice, VaultB).Reverts(Alice, "EVC_ControllerViolation");
        Connector.DisableController(Alice).By(Alice).EmitsNo<ControllerStatusEvent>();

        Deployed.Batch(Alice, Connector.EnableController(Alice, VaultB), VaultA.DisableController()).By(Alice).Emits(new ControllerStatusEvent(Alice, VaultA, false));

        Connector.GetControllers(Alice).Gives([VaultB]);
    }

    [Test]
    public void A_check_must_answer_with_exactly_its_selector()
    {
        ScriptedContract vault = Deploy(ScriptedContract.Deploy(Chain));
        Bytes selector = Calls.Words(UInt256.Parse("0xb168c58f") << 224);
        Connector.EnableController(Alice, Carol).Reverts(Alice, "EVC_EmptyError");
        foreach (Bytes answer in (Bytes[])[Calls.Words(1), new([.. selector.Span, 0])])
        {
            vault.Script("checkAccountStatus(address,address[])", answer).By(Admin);
            Connector.EnableController(Alice, vault).Reverts(Alice, answer);
        }

        vault.Script("checkAccountStatus(address,address[])", selector).By(Admin);
        Connector.EnableController(Alice, vault).By(Alice).Emits(new AccountStatusCheckEvent(Alice, vault));
        Connector.RequireVaultStatusCheck().Reverts(Alice, "EVC_EmptyError");
    }

    [Test]
    public void An_operator_acts_for_its_accounts_and_can_only_resign()
    {
        Address sub = Evc.SubAccount(Alice, 3);
        Connector.SetAccountOperator(sub, Bob, true).By(Alice).Emits(new OperatorStatusEvent(Prefix, Bob, 8));
        Connector.EnableCollateral(sub, VaultA).By(Bob);
        Connector.EnableCollateral(Alice, VaultA).Reverts(Bob, "EVC_NotAuthorized");
        Connector.SetAccountOperator(sub, Carol, true).Reverts(Bob, "EVC_NotAuthorized");
        Connector.SetOperator(Prefix, Bob, 9).Reverts(Bob, "EVC_NotAuthorized");
        Connector.SetOperator(Prefix, Bob, 8).Reverts(Alice, "EVC_InvalidOperatorStatus");
        Connector.SetOperator(Prefix, sub, 1).Reverts(Alice, "EVC_InvalidAddress");
        Connector.SetOperator(Prefix, Connector, 1).Reverts(Alice, "EVC_InvalidAddress");

        Connector.SetOperator(Prefix, Bob, 9).By(Alice);
        Connector.SetAccountOperator(sub, Bob, false).By(Bob);

        Connector.GetOperator(Prefix, Bob).Gives(UInt256.One);
        Connector.IsAccountOperatorAuthorized(sub, Bob).Gives(false);
    }

    [Test]
    public void Lockdown_stops_batches_but_not_the_owners_direct_calls_and_cannot_end_in_a_batch()
    {
        Connector.SetLockdownMode(Prefix, false).By(Alice).EmitsNo<LockdownModeStatusEvent>();
        Connector.SetLockdownMode(Prefix, true).By(Alice).Emits(new LockdownModeStatusEvent(Prefix, true));
        Connector.IsLockdownMode(Prefix).Gives(true);
        VaultA.Deposit(E, Alice).By(Alice);
        Deployed.Batch(Alice, VaultA.Deposit(E, Alice)).Reverts(Alice, "EVC_LockdownMode");
        Connector.EnableCollateral(Alice, VaultA).Reverts(Alice, "EVC_LockdownMode");
        Deployed.Batch(Alice, Connector.SetLockdownMode(Prefix, false)).Reverts(Alice, "EVC_NotAuthorized");
        Deployed.SignPermitAsync(Alice, Connector.SetLockdownMode(Prefix, false)).Result.Reverts(Bob, "EVC_NotAuthorized");
        Connector.SetNonce(Prefix, 5, 2).By(Alice).Emits(new NonceStatusEvent(Prefix, 5, 0, 2));
        Connector.SetNonce(Prefix, 5, 2).Reverts(Alice, "EVC_InvalidNonce");
        Connector.SetAccountOperator(Alice, Bob, true).By(Alice);

        Connector.SetLockdownMode(Prefix, false).By(Alice);

        Deployed.Batch(Alice, VaultA.Deposit(E, Alice)).By(Alice);
    }

    [Test]
    public void The_context_word_shows_the_account_and_each_flag()
    {
        ConnectorActor actor = Deploy(ConnectorActor.Deploy(Chain, Connector));
        Bytes look = actor.Look().Data;
        UInt256 inCall = AtRest | Deferred | Alice.ToWord();
        Connector.SetAccountOperator(Alice, Bob, true).By(Alice);
        Deployed.Batch(Alice, Connector.EnableCollateral(Alice, actor), Connector.EnableController(Alice, actor)).By(Alice);

        Connector.Call_(actor, Alice, 0, look).By(Alice).Emits(new CallWithContextEvent(Alice, Prefix, Alice, actor, look), new ConnectorActor.SeenEvent(inCall));
        Connector.Call_(actor, Alice, 0, look).By(Bob).Emits(new ConnectorActor.SeenEvent(inCall | ((UInt256)0xff << 184)));
        actor.Act(Connector, Connector.ControlCollateral(actor, Alice, 0, look).Data).By(Admin).Emits(new ConnectorActor.SeenEvent(inCall | ((UInt256)0xff << 176)));
        actor.Act(Connector, Connector.RequireVaultStatusCheck().Data).By(Admin).Emits(new ConnectorActor.SeenEvent(AtRest | ((UInt256)0xff << 168)), new VaultStatusCheckEvent(actor));

        // A contract that has itself called back may name any account.
        actor.Act(Connector, Connector.Call_(actor, Carol, 0, look).Data).By(Admin).Emits(new ConnectorActor.SeenEvent(AtRest | Deferred | Carol.ToWord()));
        Connector.GetRawExecutionContext().Gives(AtRest);
        Connector.GetCurrentOnBehalfOfAccount(Address.Zero).Reverts(Alice, "EVC_OnBehalfOfAccountNotAuthenticated");
        Bytes asked = Connector.Call_(actor, Alice, 0, actor.Act(Connector, Connector.GetCurrentOnBehalfOfAccount(actor).Data).Data).PreviewAsync(Alice).Result;
        Assert.That(asked, Is.EqualTo(Calls.Words(32, 64, Alice.ToWord(), 1)));
    }

    [Test]
    public void Ether_goes_out_with_calls_and_comes_in_during_them_only()
    {
        ConnectorActor actor = Deploy(ConnectorActor.Deploy(Chain, Connector));
        Connector.Call_(actor, Alice, 6, actor.Look().Data).WithValue(5).Reverts(Alice, "EVC_InvalidValue");
        actor.Act(Connector, default).WithValue(5).Reverts(Alice, "EVC_NotAuthorized");
        Connector.Call_(Connector, Alice, 0, Connector.Name().Data).Reverts(Alice, "EVC_InvalidAddress");
        Connector.Call_(Connector, Address.Zero, 1, Connector.Name().Data).Reverts(Alice, "EVC_InvalidValue");

        Connector.Batch([new(actor, Alice, 2, actor.Act(Connector, default).Data), new(actor, Alice, UInt256.MaxValue, actor.Look().Data)]).WithValue(5).By(Alice);

        Assert.That((Chain.GetBalance(actor), Chain.GetBalance(Connector)), Is.EqualTo(((UInt256)5, UInt256.Zero)));
    }

    [Test]
    public void Only_the_one_controller_controls_collateral_or_forgives_and_nothing_re_enters()
    {
        ConnectorActor actor = Deploy(ConnectorActor.Deploy(Chain, Connector));
        ContractCall As(ContractCall call) => actor.Act(call.Target, call.Data);
        Connector.ControlCollateral(actor, Alice, 0, default).Reverts(Bob, "EVC_ControllerViolation");
        Connector.EnableController(Alice, actor).By(Alice);
        Connector.ForgiveAccountStatusCheck(Alice).Reverts(Bob, "EVC_NotAuthorized");
        As(Connector.ControlCollateral(actor, Alice, 0, default)).Reverts(Admin, "EVC_NotAuthorized");
        Connector.EnableCollateral(Alice, actor).By(Alice);
        Connector.SetLockdownMode(Prefix, true).By(Alice);
        As(Connector.ControlCollateral(actor, Alice, 0, As(Connector.Batch([])).Data)).Reverts(Admin, "EVC_ControlCollateralReentrancy");

        Receipt forgiven = Deployed.Batch(
            Bob, As(Connector.RequireAccountAndVaultStatusCheck(Alice)), As(Connector.ForgiveAccountStatusCheck(Alice)), As(Connector.ForgiveVaultStatusCheck())).By(Bob);

        forgiven.EmitsNo<AccountStatusCheckEvent>();
        forgiven.EmitsNo<VaultStatusCheckEvent>();
        ContractCall[] barred =
        [
            Connector.Batch([]), Connector.RequireAccountStatusCheck(Alice), Connector.ForgiveVaultStatusCheck(), Connector.DisableController(Alice),
            Connector.IsAccountStatusCheckDeferred(Alice), Connector.IsVaultStatusCheckDeferred(actor), Connector.GetLastAccountStatusCheckTimestamp(Alice),
        ];
        foreach (ContractCall call in barred)
        {
            actor.CallDuringCheck(call.Data).By(Admin);
            As(Connector.RequireVaultStatusCheck()).Reverts(Admin, "EVC_ChecksReentrancy");
        }
    }

    [Test]
    public void A_batch_may_be_insolvent_in_the_middle_and_accounts_are_checked_before_vaults()
    {
        Lender.Deposit(50 * E, Alice).By(Alice);
        ContractCall[] loan = [Connector.EnableController(Bob, Lender), Lender.Borrow(10 * E, Bob)];
        Deployed.Batch(Bob, loan).Reverts(Bob, "AccountUnhealthy");

        Receipt receipt = Deployed.Batch(Bob, [.. loan, VaultA.Deposit(100 * E, Bob), Connector.EnableCollateral(Bob, VaultA)]).By(Bob);

        receipt.Emits(
            new VaultRegularBorrowable.BorrowEvent(Bob, Bob, 10 * E), new CollateralStatusEvent(Bob, VaultA, true),
            new AccountStatusCheckEvent(Bob, Lender), new VaultStatusCheckEvent(Lender), new VaultStatusCheckEvent(VaultA));
    }

    [Test]
    public void A_simulation_goes_on_past_failures_reports_every_check_and_changes_nothing()
    {
        Lender.Deposit(50 * E, Alice).By(Alice);
        ContractCall[] calls =
        [
            Lender.Borrow(E, Bob), Connector.EnableController(Bob, Lender), Lender.Borrow(E, Bob), Connector.IsSimulationInProgress(), Connector.AreChecksDeferred(),
            Connector.IsAccountStatusCheckDeferred(Bob), Connector.AreChecksInProgress(), Connector.IsControlCollateralInProgress(), Connector.IsOperatorAuthenticated(),
        ];
        BatchItem[] items = [.. calls.Select(call => Deployed.Item(Bob, call))];

        BatchSimulationResult result = Connector.BatchSimulation(items).Decode(Connector.BatchSimulation(items).By(Bob).Output);

        Assert.That(result.BatchItemsResult, Is.EqualTo((BatchItemResult[])
            [new(false, Selector("ControllerDisabled()")), new(true, default), new(true, default), .. ((ulong[])[1, 1, 1, 0, 0, 0]).Select(flag => new BatchItemResult(true, Calls.Words(flag)))]));
        Assert.That(result.AccountsStatusCheckResult.Single(), Is.EqualTo(new StatusCheckResult(Bob, false, Selector("AccountUnhealthy()"))));
        Assert.That(result.VaultsStatusCheckResult.Single(), Is.EqualTo(new StatusCheckResult(Lender, true, Calls.Words(UInt256.Parse("0x4b3d1223") << 224))));
        Connector.GetControllers(Bob).Gives([]);
        Connector.BatchRevert(items).Reverts(Bob, new EVCRevertedBatchResultError(result.BatchItemsResult, result.AccountsStatusCheckResult, result.VaultsStatusCheckResult));
        Connector.BatchSimulation(items).Reverts(Carol, "EVC_NotAuthorized");
        Deployed.Batch(Bob, Connector.BatchRevert([])).Reverts(Bob, "EVC_SimulationBatchNested");

        static Bytes Selector(string signature) => Keccak.Hash(signature).ToArray()[..4];
    }
}
