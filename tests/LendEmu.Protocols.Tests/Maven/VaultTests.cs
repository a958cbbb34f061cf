using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols.Tests.OnMaven;

public class VaultTests : MavenFixture
{
    [Test]
    public void Ids_count_across_owners_and_balances_are_in_the_order_of_their_names()
    {
        Factory.CreateVault("usdt", "", [], new(false, [])).By(Bob);

        Vault vault = Create("eurt", new("usdt", 1), new("eurt", 2), new("mav", 3), new("eurt", 4));

        Controller.GetOwnedVaultsByUserOpt(Alice).Gives([2]);
        Assert.That(Controller.GetVaultOpt(2, Alice).Read().Record.CollateralBalanceLedger, Is.EqualTo(new LendingController.Balance[] { new("eurt", 6), new("mav", 3), new("usdt", 1) }));
        Assert.That((Chain.GetBalance(vault), Eurt.BalanceOf(vault).Read(), vault.Name().Read(), Controller.GetVaultOpt(2, Bob).Read().Exists), Is.EqualTo(((UInt256)3, (UInt256)6, "mine", false)));
    }

    [Test]
    public void Creation_is_refused_for_each_fault()
    {
        ContractCall Creation(string loanToken, string name = "", params VaultFactory.Balance[] deposits) => Factory.CreateVault(loanToken, name, deposits, new(false, []));
        Creation("mvn").Reverts(Alice, "883");
        Creation("usdt", new('x', 101)).Reverts(Alice, "11");
        Creation("usdt", "", new VaultFactory.Balance("none", 1)).Reverts(Alice, "886");
        Creation("usdt", "", new VaultFactory.Balance("mav", 2)).WithValue(1).Reverts(Alice, "843");
        Controller.RegisterVaultCreation(Alice, 9, Alice, "usdt").Reverts(Alice, "820");
    }

    [Test]
    public void Only_allowed_depositors_deposit_and_only_the_owner_withdraws()
    {
        Factory.CreateVault("usdt", "", [], new(false, [Bob])).By(Alice);
        var vault = new Vault(Chain, Record.VaultAddress);
        ContractCall deposit = vault.Deposit(5, "mav").WithValue(5);
        deposit.By(Bob);
        vault.UpdateDepositor(Bob, false).Reverts(Bob, "802");
        vault.UpdateDepositor(Bob, false).By(Alice);
        deposit.Reverts(Bob, "799");
        vault.AllowAnyDepositor(true).By(Alice);

        Chain.Send(new() { From = Admin, To = vault, Value = 7 });

        Assert.That(Record.CollateralBalanceLedger.Single(), Is.EqualTo(new LendingController.Balance("mav", 12)));
        (ContractCall Call, Address Sender, string Code)[] faults =
        [
            (vault.Withdraw(1, "mav"), Bob, "802"), (vault.Withdraw(13, "mav"), Alice, "890"), (vault.Withdraw(1, "eurt"), Alice, "889"), (vault.Withdraw(1, "none"), Alice, "886"),
            (vault.Withdraw(1, "mvn"), Alice, "818"), (vault.Deposit(1, "mvn"), Alice, "817"), (deposit.WithValue(4), Alice, "843"), (vault.OnLiquidate(Alice, 1, "mav"), Alice, "827"),
            (Controller.RegisterDeposit(new(1, Alice), 1, "mav"), Alice, "844"), (Controller.RegisterWithdrawal(new(1, Alice), 1, "mav"), Alice, "888"),
            (Controller.RegisterDeposit(new(1, Alice), 1, "mvn"), vault, "916"), (Controller.RegisterWithdrawal(new(1, Alice), 1, "mvn"), vault, "917"),
        ];
        Array.ForEach(faults, fault => fault.Call.Reverts(fault.Sender, fault.Code));
    }

    [Test]
    public void A_pause_and_a_cap_stop_deposits_of_every_kind_but_no_withdrawal()
    {
        Vault vault = Create("usdt", new VaultFactory.Balance("eurt", 10));
        Doorman.Stake(Alice, 100).By(Alice);
        foreach ((bool isPaused, string code) in ((bool, string)[])[(false, "922"), (true, "847")])
        {
            Controller.UpdateCollateralToken(new("eurt", Deployed.Contracts["eurtAggregator"], isPaused, default, 15)).By(Admin);
            Controller.UpdateCollateralToken(new("mvn", Deployed.Contracts["mvnAggregator"], isPaused, Doorman, 15)).By(Admin);
            Array.ForEach([vault.Deposit(6, "eurt"), Controller.VaultDepositStakedToken("mvn", 1, 16)], call => call.Reverts(Alice, code));
        }

        vault.Withdraw(4, "eurt").By(Alice);

        Assert.That(Controller.GetColTokenRecordByNameOpt("eurt").Read().Record.TotalDeposited, Is.EqualTo((UInt256)6));
    }

    [Test]
    public void Closing_pays_the_vaults_own_coin_and_the_live_stake()
    {
        Controller.AddLiquidity("mav", 100).WithValue(100).By(Bob);
        Vault vault = Open();
        Array.ForEach([vault.Deposit(9, "mav").WithValue(9), Doorman.Stake(Alice, 50), Controller.VaultDepositStakedToken("mvn", 1, 50), Doorman.Stake(vault, 5)], call => call.By(Alice));
        Controller.CloseVault(1).Reverts(Alice, "839");
        Controller.Repay(1, 4 * Million).By(Alice);

        Controller.CloseVault(1).By(Alice).Emits(new TestToken.TransferEvent(vault, Alice, 3 * Million));

        Assert.That((Chain.GetBalance(Controller), Chain.GetBalance(vault), Doorman.GetStakedBalance(Alice).Read()), Is.EqualTo(((UInt256)100, UInt256.Zero, (UInt256)55)));
        Controller.GetOwnedVaultsByUserOpt(Alice).Gives([]);
        Controller.CloseVault(1).Reverts(Alice, "829");
    }

    [Test]
    public void A_stake_cannot_leave_a_loan_uncovered()
    {
        Controller.AddLiquidity("usdt", 10 * Million).By(Bob);
        Vault vault = Create("usdt");
        Array.ForEach([Doorman.Stake(Alice, 2_000_000_000), Controller.VaultDepositStakedToken("mvn", 1, 2_000_000_000), Doorman.Stake(vault, 10), Controller.Borrow(1, Million)], call => call.By(Alice));
        ContractCall Withdrawal(ulong amount) => Controller.VaultWithdrawStakedToken("mvn", 1, amount);
        Array.ForEach([(2_000_000_011ul, "890"), (2_000_000_001ul, "11"), (600_000_000ul, "891")], fault => Withdrawal(fault.Item1).Reverts(Alice, fault.Item2));
        Controller.VaultDepositStakedToken("eurt", 1, 1).Reverts(Alice, "920");
        Controller.VaultDepositStakedToken("mvn", 1, 1).Reverts(Alice, "NotEnoughBalance");
        Doorman.OnVaultWithdrawStake(Alice, vault, 1).Reverts(Alice, "827");

        Withdrawal(400_000_000).By(Alice);

        Assert.That(Record.CollateralBalanceLedger.Single().Amount, Is.EqualTo((UInt256)1_600_000_010));
        Controller.UpdateCollateralToken(new("mvn", Deployed.Contracts["mvnAggregator"], false, default, 0)).By(Admin);
        Withdrawal(1).Reverts(Alice, "841");
    }

    [Test]
    public void A_scaled_token_cannot_leave_a_loan_uncovered()
    {
        AddCollateralToken("musdt", 6, "usdt", new(Fa2, MUsdt, 0), isScaled: true);
        AddCollateralToken("viewless", 6, "usdt", UsdtRecord.Token, isScaled: true);
        Array.ForEach([Controller.AddLiquidity("usdt", 10 * Million), MUsdt.UpdateOperators([new(Alice, Factory, true)])], call => call.By(Alice));
        Vault vault = Create("usdt", new("musdt", 4 * Million), new("viewless", 99 * Million));
        Controller.Borrow(1, Million).By(Alice);

        vault.Withdraw(2_100_000, "musdt").Reverts(Alice, "891");
        vault.Withdraw(1_900_000, "musdt").By(Alice);

        // The fee's 6,000 units raised the index by 0.06%.
        MUsdt.BalanceOf(vault, 0).Gives(2_102_400u);
    }

    [Test]
    public void Every_price_must_be_fresh_and_have_decimals_that_fit()
    {
        Vault vault = Open();
        Configure(MavenConfigAction.LastCompletedDataMaxDelay, 3_600);
        Chain.Skip(TimeSpan.FromHours(2));
        SetPrice("eurt", 9);
        Controller.Borrow(1, 1).Reverts(Alice, "845");
        SetPrice("usdt", 1);
        Controller.Borrow(1, 1).By(Alice);
        vault.Deposit(1, "mav").WithValue(1).Reverts(Alice, "845");

        AddCollateralToken("fine", 25, "eurt", new(1, Eurt, 0));
        vault.Deposit(1, "fine").Reverts(Alice, "904");
        Address coarse = Aggregator.Deploy(Chain, TestPriceFeed.Deploy(Chain, 2, 100).SendAsync(Admin).Result).SendAsync(Admin).Result;
        Controller.CreateCollateralToken(new("coarse", 3, coarse, false, false, false, default, 0, new(1, Eurt, 0))).By(Admin);
        vault.Deposit(1, "coarse").Reverts(Alice, "905");
    }
}
