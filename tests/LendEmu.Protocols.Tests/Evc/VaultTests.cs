using LendEmu.Contracts.Evc;
using static LendEmu.Contracts.Evc.VaultRegularBorrowable;

namespace LendEmu.Protocols.Tests.OnEvc;

public class VaultTests : EvcFixture
{
    [Test]
    public void A_direct_call_goes_round_through_the_connector_and_donations_do_not_count()
    {
        VaultA.Deposit(10, Bob).By(Alice).Emits(
            new EthereumVaultConnector.CallWithContextEvent(VaultA, Evc.Prefix(Alice), Alice, VaultA, Bytes.Parse("0x6e553f65")), new VaultSimple.DepositEvent(Alice, Bob, 10, 10));
        A.Transfer(VaultA, 1_000).By(Alice);

        VaultA.TotalAssets().Gives(10u);
        VaultA.MaxRedeem(Bob).Gives(10u);
        VaultA.Deposit(0, Alice).Reverts(Alice, "ZERO_SHARES");
        VaultA.Redeem(0, Bob, Bob).Reverts(Bob, "ZERO_ASSETS");
        Assert.That((VaultA.MaxDeposit(Bob).Read(), VaultA.MaxMint(Bob).Read()), Is.EqualTo((UInt256.MaxValue, UInt256.MaxValue)));
        Assert.That((VaultB.Name().Read(), VaultB.Symbol().Read(), VaultB.Decimals().Read()), Is.EqualTo(("B vault", "eB", (byte)6)));
    }

    [Test]
    public void Allowances_are_spent_unless_they_are_the_largest_number()
    {
        Address sub = Evc.SubAccount(Alice, 1);
        VaultA.Mint(100, sub).By(Alice);
        Deployed.Batch(sub, VaultA.Approve(Bob, 30), VaultA.Approve(Carol, UInt256.MaxValue)).By(Alice).Emits(new VaultSimple.ApprovalEvent(sub, Bob, 30));

        VaultA.TransferFrom(sub, Bob, 10).By(Bob).Emits(new VaultSimple.TransferEvent(sub, Bob, 10));
        VaultA.Withdraw(15, Carol, sub).By(Bob).Emits(new VaultSimple.WithdrawEvent(Bob, Carol, sub, 15, 15));
        VaultA.Redeem(5, Carol, sub).By(Carol);

        Assert.That((VaultA.Allowance(sub, Bob).Read(), VaultA.Allowance(sub, Carol).Read()), Is.EqualTo(((UInt256)5, UInt256.MaxValue)));
        VaultA.Redeem(6, Bob, sub).Panics(Bob);
        VaultA.Transfer(Carol, 11).Panics(Bob);
    }

    [Test]
    public void Shares_round_against_the_caller()
    {
        Open();
        Chain.SetNextTimestamp(Chain.Timestamp + (365 * 86_400));

        // A share is worth 53.68/50, so ten are 10.7 units, and ten units are 9.3 shares.
        Chain.MineTogether(() =>
        {
            Assert.That((Lender.ConvertToShares(10).Read(), Lender.ConvertToAssets(10).Read()), Is.EqualTo(((UInt256)9, (UInt256)10)));
            Lender.Deposit(10, Carol).By(Carol).Emits(new DepositEvent(Carol, Carol, 10, 9));
            Lender.Mint(10, Carol).By(Carol).Emits(new DepositEvent(Carol, Carol, 11, 10));
            Lender.Withdraw(10, Alice, Alice).By(Alice).Emits(new WithdrawEvent(Alice, Alice, Alice, 10, 10));
            Lender.Redeem(10, Alice, Alice).By(Alice).Emits(new WithdrawEvent(Alice, Alice, Alice, 10, 10));
            Lender.MaxRedeem(Alice).Gives(((15 * E) + 1) * (50 * E) / (Lender.TotalBorrowed().Read() + (15 * E) + 2));
        });
    }

    [Test]
    public void Caps_hold_at_the_end_of_a_batch_and_let_an_excess_shrink()
    {
        SetRate(0);
        Open(20);
        VaultA.SetSupplyCap(50 * E).By(Admin).Emits(new VaultSimple.SupplyCapSetEvent(50 * E));
        Lender.SetSupplyCap(50 * E).By(Admin);
        Lender.SetBorrowCap(10 * E).By(Admin).Emits(new BorrowCapSetEvent(10 * E));

        VaultA.Deposit(1, Alice).Reverts(Alice, "SupplyCapExceeded");
        Lender.Deposit(1, Alice).Reverts(Alice, "SupplyCapExceeded");
        Lender.Borrow(1, Bob).Reverts(Bob, "BorrowCapExceeded");
        Deployed.Batch(Bob, VaultA.Deposit(5, Bob), VaultA.Withdraw(6, Bob, Bob), Lender.Borrow(5, Bob), Lender.Repay(6, Bob)).By(Bob);

        Lender.DebtOf(Bob).Gives((20 * E) - 1);
    }

    [Test]
    public void Settings_are_the_owners_and_checks_the_connectors()
    {
        ContractCall[] settings =
        [
            Lender.SetSupplyCap(1), Lender.SetBorrowCap(1), Lender.SetIRM(Bob), Lender.SetOracle(Carol), Lender.SetReferenceAsset(Alice), Lender.SetCollateralFactor(VaultA, 7),
            Oracle.SetResolvedAsset(Bob), Lender.TransferOwnership(Bob),
        ];
        Lender.SetCollateralFactor(VaultA, 101).Reverts(Admin, "InvalidCollateralFactor");
        Array.ForEach(settings, call => call.Reverts(Bob, "UNAUTHORIZED"));
        Array.ForEach(settings, call => call.By(Admin));

        Assert.That((Lender.Irm().Read(), Lender.Oracle().Read(), Lender.ReferenceAsset().Read(), Lender.Owner().Read()), Is.EqualTo((Bob, Carol, Alice, Bob)));
        Lender.GetCollateralFactor(VaultA).Gives(7u);
        Lender.CheckVaultStatus().Reverts(Bob, "NotAuthorized");
        Deployed.Batch(Bob, Lender.CheckAccountStatus(Bob, [])).Reverts(Bob, "NotAuthorized");
        Connector.RequireVaultStatusCheck().Reverts(Lender, "SnapshotNotTaken");
        Oracle.GetQuote(1, Carol, Evc.Dollar).Reverts(Bob, "PO_NoPath");
    }

    [Test]
    public void A_token_cannot_re_enter_or_read_a_price_in_the_middle_of_a_change()
    {
        ReenteringToken token = Deploy(ReenteringToken.Deploy(Chain, "R", "R", 18));
        VaultSimple vault = Deploy(VaultSimple.Deploy(Chain, Connector, token, "R", "eR"));
        token.Mint(Alice, 10).By(Admin);
        token.Approve(vault, 10).By(Alice);
        foreach (ContractCall call in (ContractCall[])[vault.Deposit(1, Alice), vault.ConvertToAssets(1), vault.ConvertToShares(1)])
        {
            token.CallOnNextTransfer(vault, call.Data).By(Admin);
            vault.Deposit(5, Alice).Reverts(Alice, "Reentrancy");
        }
    }

    [Test]
    public void A_loan_needs_the_controller_and_binds_the_collateral()
    {
        SetRate(0);
        Open();
        Lender.Borrow(0, Bob).Reverts(Bob, "ZERO_ASSETS");
        Lender.Repay(0, Bob).Reverts(Bob, "ZERO_ASSETS");
        Lender.Repay(1, Carol).Reverts(Bob, "ControllerDisabled");
        Lender.Repay((35 * E) + 1, Bob).Panics(Bob);
        Lender.Borrow(16 * E, Bob).Panics(Bob);
        Lender.DisableController().Reverts(Bob, "OutstandingDebt");
        Array.ForEach([VaultB.Transfer(Alice, 1), VaultB.Withdraw(1, Bob, Bob), Connector.DisableCollateral(Bob, VaultA)], call => call.Reverts(Bob, "AccountUnhealthy"));

        Lender.Repay(35 * E, Bob).By(Carol).Emits(new RepayEvent(Carol, Bob, 35 * E));
        Lender.SetOracle(Carol).By(Admin);

        VaultB.Transfer(Alice, 1).By(Bob);
        Lender.DisableController().By(Bob);
        Connector.GetControllers(Bob).Gives([]);
    }

    [Test]
    public void The_simple_borrowable_vault_lends_90_percent_of_its_own_shares_and_debt_can_be_pulled()
    {
        VaultSimpleBorrowable vault = Deploy(VaultSimpleBorrowable.Deploy(Chain, Connector, A, "A", "sA"));
        vault.PullDebt(Bob, 1).Reverts(Alice, "ControllerDisabled");
        foreach (Address account in (Address[])[Alice, Bob])
        {
            A.Approve(vault, 105).By(account);
            Deployed.Batch(account, vault.Deposit(105, account), Connector.EnableController(account, vault), Connector.EnableCollateral(account, vault)).By(account);
        }

        vault.Borrow(95, Bob).Reverts(Bob, "AccountUnhealthy");
        vault.Borrow(94, Carol).By(Bob);
        Chain.Skip(TimeSpan.FromDays(365));
        vault.PullDebt(Carol, 1).Reverts(Alice, "ControllerDisabled");
        vault.PullDebt(Bob, 0).Reverts(Alice, "ZERO_AMOUNT");
        vault.PullDebt(Bob, 1).Reverts(Bob, "SELF_DEBT_PULL");

        vault.PullDebt(Bob, 40).By(Alice).Emits(new VaultSimpleBorrowable.RepayEvent(Alice, Bob, 40), new VaultSimpleBorrowable.BorrowEvent(Alice, Alice, 40));

        vault.GetAccountLiabilityStatus(Bob).Gives(new(54, 94));
        Assert.That((vault.TotalAssets().Read(), vault.TotalBorrowed().Read()), Is.EqualTo(((UInt256)116, (UInt256)94)));
    }

    [Test]
    public void The_rate_changes_in_the_vault_check_only_and_has_a_cap()
    {
        Open();
        SetRate(600);
        UInt256 cap = 5 * UInt256.Pow10(27) / 31_556_952;
        Lender.GetInterestRate().Gives(3170979198376458650);

        var simulated = Connector.BatchSimulation([Deployed.Item(Alice, Lender.Deposit(E, Alice)), Deployed.Item(Alice, Lender.GetInterestRate())]).PreviewAsync(Alice).Result;
        Lender.Deposit(E, Alice).By(Alice);

        Assert.That(simulated.BatchItemsResult[1].Result, Is.EqualTo(Calls.Words(cap)));
        Lender.GetInterestRate().Gives(cap);
    }

    [Test]
    public void The_ether_vault_wraps_and_unwraps()
    {
        VaultBorrowableWETH vault = Get<VaultBorrowableWETH>("eWETH");
        Address stranger = Address.FromWord(0xbeef00);

        vault.DepositETH(Alice).WithValue(3 * E).By(Alice);
        vault.RedeemToETH(E, stranger, Alice).By(Alice).Emits(new VaultBorrowableWETH.WithdrawEvent(Alice, stranger, Alice, E, E));

        Assert.That((Chain.GetBalance(stranger), Get<WrappedEtherToken>("WETH").BalanceOf(vault).Read()), Is.EqualTo((E, 2 * E)));
        Connector.Call_(vault, Alice, 1, default).WithValue(1).Reverts(Alice, "NotAuthorized");
    }
}
