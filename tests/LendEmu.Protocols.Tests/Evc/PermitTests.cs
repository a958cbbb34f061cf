using LendEmu.Contracts.Evc;

namespace LendEmu.Protocols.Tests.OnEvc;

public class PermitTests : EvcFixture
{
    private ContractCall Pledge => Connector.EnableCollateral(Alice, VaultA);

    [Test]
    public async Task Our_signature_is_Nethereums()
    {
        (byte v, Bytes32 r, Bytes32 s) = Signatures.Sign(
            Chain, Alice, Connector.Name().Read(), Connector, "Permit", ("address", "signer", Alice.ToString()), ("address", "sender", Bob.ToString()), ("uint256", "nonceNamespace", 4),
            ("uint256", "nonce", 0), ("uint256", "deadline", 4_000_000_000), ("uint256", "value", 0), ("bytes", "data", Pledge.Data.ToString()));

        ContractCall permit = await Deployed.SignPermitAsync(Alice, Pledge, new() { Sender = Bob, NonceNamespace = 4, Deadline = 4_000_000_000 });

        Assert.That(permit.Data, Is.EqualTo(Connector.Permit(Alice, Bob, 4, 0, 4_000_000_000, 0, Pledge.Data, new([.. r.ToArray(), .. s.ToArray(), v])).Data));
        permit.Reverts(Carol, "EVC_NotAuthorized");
        permit.By(Bob).Emits(new EthereumVaultConnector.NonceUsedEvent(Evc.Prefix(Alice), 4, 0), new EthereumVaultConnector.CollateralStatusEvent(Alice, VaultA, true));
        permit.Reverts(Bob, "EVC_InvalidNonce");
        Connector.GetNonce(Evc.Prefix(Alice), 4).Gives(UInt256.One);
    }

    [Test]
    public async Task A_permit_is_refused_for_each_fault()
    {
        (await Deployed.SignPermitAsync(Alice, Pledge, new() { Deadline = Chain.Timestamp })).Reverts(Bob, "EVC_InvalidTimestamp");
        (await Deployed.SignPermitAsync(Alice, Pledge, new() { Nonce = 1 })).Reverts(Bob, "EVC_InvalidNonce");
        (await Deployed.SignPermitAsync(Alice, Pledge, new() { PrivateKey = Chain.GetPrivateKey(Bob) })).Reverts(Bob, "EVC_NotAuthorized");
        (await Deployed.SignPermitAsync(Carol, await Deployed.SignPermitAsync(Alice, Pledge))).Reverts(Bob, "EVC_NotAuthorized");
        Connector.Permit(Alice, Address.Zero, 0, 0, UInt256.MaxValue, 0, default, default).Reverts(Bob, "EVC_InvalidData");
        foreach (UInt256 signer in (UInt256[])[4, 0x100, ((UInt256)0x42 << 152) + 6])
        {
            Connector.Permit(Address.FromWord(signer), Address.Zero, 0, 0, UInt256.MaxValue, 0, Pledge.Data, default).Reverts(Bob, "EVC_InvalidAddress");
        }

        Connector.SetNonce(Evc.Prefix(Alice), 9, UInt256.MaxValue).By(Alice);
        (await Deployed.SignPermitAsync(Alice, Pledge, new() { NonceNamespace = 9 })).Reverts(Bob, "EVC_InvalidNonce");
        Assert.That(Calls.Throws<InputException>(() => Deployed.SignPermitAsync(Evc.SubAccount(Alice, 1), Pledge)).Message, Does.Contain("is not known"));
    }

    [Test]
    public async Task Permits_can_be_switched_off_and_on_again_outside_a_batch()
    {
        (Bytes prefix, ContractCall permit) = (Evc.Prefix(Alice), await Deployed.SignPermitAsync(Alice, Pledge));
        Connector.SetPermitDisabledMode(prefix, true).By(Alice).Emits(new EthereumVaultConnector.PermitDisabledModeStatusEvent(prefix, true));
        Connector.SetPermitDisabledMode(prefix, true).By(Alice).EmitsNo<EthereumVaultConnector.PermitDisabledModeStatusEvent>();
        Connector.IsPermitDisabledMode(prefix).Gives(true);
        permit.Reverts(Bob, "EVC_PermitDisabledMode");
        Deployed.Batch(Alice, Connector.SetPermitDisabledMode(prefix, false)).Reverts(Alice, "EVC_NotAuthorized");

        Connector.SetPermitDisabledMode(prefix, false).By(Alice);

        permit.By(Bob);
    }

    [Test]
    public void A_contract_signs_by_ERC_1271()
    {
        ScriptedContract wallet = Deploy(ScriptedContract.Deploy(Chain));
        ContractCall permit = Connector.Permit(wallet, Address.Zero, 0, 0, UInt256.MaxValue, 0, Connector.EnableCollateral(wallet, VaultA).Data, new([1, 2, 3]));
        wallet.Script("isValidSignature(bytes32,bytes)", Calls.Words(1)).By(Admin);
        permit.Reverts(Bob, "EVC_NotAuthorized");

        wallet.Script("isValidSignature(bytes32,bytes)", Calls.Words((UInt256)0x1626ba7e << 224)).By(Admin);

        permit.By(Bob).Emits(new EthereumVaultConnector.OwnerRegisteredEvent(Evc.Prefix(wallet), wallet));
    }

    [Test]
    public async Task An_account_without_ether_deposits_and_tips_its_relayer()
    {
        TipsPiggyBank bank = Get<TipsPiggyBank>("TipsPiggyBank");
        Chain.SetBalance(Alice, 0);
        ulong nonce = Chain.GetNonce(Alice);

        ContractCall permit = await Deployed.SignPermitAsync(Alice, Deployed.Batch(Alice, VaultA.Deposit(100 * E, Alice), VaultA.Transfer(bank, E)));
        Deployed.Batch(Bob, permit, bank.Withdraw(VaultA, Bob)).By(Bob);

        Assert.That((VaultA.BalanceOf(Alice).Read(), VaultA.BalanceOf(Bob).Read(), Chain.GetNonce(Alice)), Is.EqualTo((99 * E, E, nonce)));
    }

    [Test]
    public async Task A_conditional_permit_holds_inside_its_window_only()
    {
        SimpleConditionsEnforcer enforcer = Get<SimpleConditionsEnforcer>("SimpleConditionsEnforcer");
        ulong opens = Chain.Timestamp + 1_000;
        ContractCall permit = await Deployed.SignPermitAsync(
            Alice, Deployed.Batch(Alice, enforcer.CurrentBlockTimestamp(3, opens), enforcer.CurrentBlockTimestamp(4, opens + 100), VaultA.Deposit(E, Alice)));
        foreach (ulong time in (ulong[])[opens - 1, opens + 101])
        {
            Chain.SetNextTimestamp(time);
            permit.Reverts(Bob, "ConditionNotMet");
        }

        Chain.SetNextTimestamp(opens);
        permit.By(Bob);

        VaultA.BalanceOf(Alice).Gives(E);
    }

    [Test]
    public async Task A_permit_carries_ether()
    {
        VaultBorrowableWETH vault = Get<VaultBorrowableWETH>("eWETH");

        (await Deployed.SignPermitAsync(Alice, vault.DepositETH(Alice).WithValue(E))).By(Bob);

        vault.BalanceOf(Alice).Gives(E);
    }
}
