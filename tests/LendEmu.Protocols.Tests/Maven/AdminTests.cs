using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols.Tests.OnMaven;

public class AdminTests : MavenFixture
{
    [Test]
    public void The_configuration_starts_as_the_originals_and_each_field_can_be_set()
    {
        Controller.GetConfig().Gives(new(2_000, 1_500, 600, 600, 100, 4_000, 100, 4, 27, 32, 9_999_999_999, 5_000, 120, 1_440));

        Array.ForEach(Enum.GetValues<MavenConfigAction>(), field => Configure(field, (ulong)field + 1));

        Controller.GetConfig().Gives(new(1, 2, 3, 4, 5, 6, 7, 4, 27, 32, 8, 9, 10, 11));
    }

    [Test]
    public void Each_entry_point_has_a_pause_with_its_own_number()
    {
        Vault vault = Open();
        ContractCall[] calls =
        [
            Controller.UpdateLoanToken(new("usdt", UsdtRecord.Terms, false)), Controller.AddLiquidity("usdt", 1), Controller.RemoveLiquidity("usdt", 1),
            Controller.UpdateCollateralToken(new("eurt", default, false, default, 0)), Factory.CreateVault("usdt", "", [], new(false, [])), Controller.CloseVault(1),
            Controller.RegisterDeposit(new(1, Alice), 1, "eurt"), Controller.RegisterWithdrawal(new(1, Alice), 1, "eurt"), Controller.MarkForLiquidation(1, Alice),
            Controller.LiquidateVault(1, Alice, 1), Controller.Borrow(1, 1), Controller.Repay(1, 1), Controller.VaultDepositStakedToken("mvn", 1, 1),
            Controller.VaultWithdrawStakedToken("mvn", 1, 1), vault.Deposit(1, "eurt"), vault.Withdraw(1, "eurt"), vault.OnLiquidate(Admin, 1, "eurt"),
        ];
        foreach ((int entry, int code) in Enumerable.Range(848, 14).Concat([864, 865, 866]).Index())
        {
            Controller.TogglePauseEntrypoint((byte)entry, true).By(Admin);
            Controller.GetBreakGlassConfig().Gives([.. calls.Select((_, index) => index == entry)]);
            calls[entry].Reverts(Admin, $"{code}");
            Controller.TogglePauseEntrypoint((byte)entry, false).By(Admin);
        }
    }

    [Test]
    public void Breaking_the_glass_pauses_everything_until_the_admin_ends_that()
    {
        Book.BreakGlass().Reverts(Alice, "16");
        Book.BreakGlass().By(Admin);
        Assert.That(Controller.GetBreakGlassConfig().Read(), Is.All.True);
        Factory.CreateVault("usdt", "", [], new(false, [])).Reverts(Alice, "821");

        Array.ForEach([Controller.UnpauseAll(), Factory.UnpauseAll()], call => call.By(Admin));

        Assert.That((Open().Handle().Read().Owner, Controller.GetBreakGlassConfig().Read().Any(isPaused => isPaused)), Is.EqualTo((Alice, false)));
    }

    [Test]
    public void Housekeeping_is_the_admins_and_part_of_it_governances_too()
    {
        LendingController.CreateLoanTokenStruct loanToken = new("usdt", 6, default, UsdtRecord.Terms, UsdtRecord.Token);
        LendingController.CreateCollateralTokenStruct collateral = new("eurt", 6, default, false, false, false, default, 0, UsdtRecord.Token);
        Array.ForEach([Controller.SetAdmin(Bob), Controller.SetGovernance(Bob), Controller.PauseAll(), Controller.UnpauseAll(), Factory.SetAdmin(Bob)], call => call.Reverts(Alice, "16"));
        Array.ForEach(
            [Controller.UpdateConfig(1, 0), Controller.TogglePauseEntrypoint(0, true), Controller.SetLambda("", default), Controller.CreateLoanToken(loanToken), Controller.CreateCollateralToken(collateral), Book.SetAdmin(Bob)],
            call => call.Reverts(Book, "14"));
        Controller.CreateLoanToken(loanToken).WithValue(1).Reverts(Admin, "0");
        Controller.CreateLoanToken(loanToken).Reverts(Admin, "882");
        Controller.CreateCollateralToken(collateral).Reverts(Admin, "887");
        Controller.UpdateLoanToken(new("none", UsdtRecord.Terms, false)).Reverts(Admin, "883");
        Controller.UpdateCollateralToken(new("none", default, false, default, 0)).Reverts(Admin, "886");

        Array.ForEach([Controller.SetAdmin(Alice), Controller.SetGovernance(Bob)], call => call.By(Book));

        Assert.That((Controller.GetAdmin().Read(), Controller.GetGovernanceAddress().Read()), Is.EqualTo((Alice, Bob)));
    }

    [Test]
    public void A_lambda_is_replaced_without_touching_the_records()
    {
        Open();
        Bytes original = Controller.GetLambdaOpt("lambdaRepay").Read();
        Controller.GetLambdaOpt("none").Gives(default(Bytes));
        Controller.SetLambda("lambdaRepay", Alice.ToArray()).Reverts(Admin, "11");

        Controller.SetLambda("lambdaRepay", ScriptedContract.Deploy(Chain).SendAsync(Admin).Result.Address.ToArray()).By(Admin);

        Controller.Repay(1, 4 * Million).Reverts(Alice, "no answer is scripted");
        Controller.SetLambda("lambdaRepay", original).By(Admin);
        Controller.Repay(1, 4 * Million).By(Alice);
        Assert.That(Record.LoanOutstandingTotal, Is.EqualTo(UInt256.Zero));
    }

    [Test]
    public async Task Governance_sets_what_is_global_and_refuses_one_collaterals_factor()
    {
        await Deployed.Governance.ChangeAsync(Parameter.CloseFactor.To(0.25m), Parameter.LiquidationIncentive.To(0.1m));

        Assert.That(
            await Task.WhenAll(Parameter.All.Select(parameter => Deployed.Governance.GetValueAsync(parameter, Deployed.Asset("eurt")))),
            Is.EqualTo((decimal?[])[0.5m, 0.666666666666666666m, null, null, null, 0.25m, 1.1m]));
        Calls.Throws<UnsupportedActionException>(() => Deployed.Governance.ChangeAsync(Parameter.CollateralFactor.To(Deployed.Asset("eurt"), 0.4m)));
        Assert.That((await Maven.AttachAsync(Chain, Controller)).Assets, Is.EqualTo(Deployed.Assets));
    }
}
