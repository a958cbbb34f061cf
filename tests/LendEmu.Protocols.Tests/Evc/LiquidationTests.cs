using LendEmu.Contracts.Evc;
using static LendEmu.Contracts.Evc.VaultRegularBorrowable;

namespace LendEmu.Protocols.Tests.OnEvc;

public class LiquidationTests : EvcFixture
{
    [Test]
    public void The_originals_own_test_gives_its_figures()
    {
        Lender.Deposit(50 * E, Alice).By(Alice);
        Deployed.Batch(Bob, VaultA.Deposit(100 * E, Bob), VaultB.Deposit(50_000_000, Bob), Connector.EnableCollateral(Bob, VaultA)).By(Bob);
        Lender.Borrow(35 * E, Bob).Reverts(Bob, "ControllerDisabled");
        Connector.EnableController(Bob, Lender).By(Bob);
        Lender.Borrow(35 * E, Bob).Reverts(Bob, "AccountUnhealthy");
        Connector.EnableCollateral(Bob, VaultB).By(Bob);
        Lender.Borrow(Wad.Of(35.01m), Bob).Reverts(Bob, "AccountUnhealthy");
        Lender.Borrow(35 * E, Bob).By(Bob);

        Chain.SetNextTimestamp(Chain.Timestamp + (365 * 86_400));
        Chain.MineTogether(() =>
        {
            Lender.DebtOf(Bob).Gives(Wad.Of(38.680982126514837396m));
            Lender.MaxWithdraw(Alice).Gives(15 * E);
            Connector.RequireAccountStatusCheck(Bob).Reverts(Bob, "AccountUnhealthy");
            Lender.Repay(2680982126514837396, Bob).By(Bob);
            Lender.DebtOf(Bob).Gives(36 * E);

            Deployed.Batch(Alice, Connector.EnableController(Alice, Lender), Connector.EnableCollateral(Alice, Lender)).By(Alice);
            Lender.Liquidate(Bob, VaultA, 30 * E).Panics(Alice);
            Lender.Liquidate(Bob, VaultB, 30 * E).Reverts(Alice, "RepayAssetsExceeded");
            Lender.Liquidate(Bob, VaultB, 6 * E).By(Alice).Emits(new RepayEvent(Alice, Bob, 6 * E), new BorrowEvent(Alice, Alice, 6 * E), new TransferEvent(Bob, Alice, 6_180_000));
            Assert.That((Lender.DebtOf(Bob).Read(), Lender.DebtOf(Alice).Read()), Is.EqualTo((30 * E, 6 * E)));

            Lender.Repay(30 * E, Bob).By(Bob);
            Lender.Repay(6 * E, Alice).By(Alice);
            Lender.MaxWithdraw(Alice).Gives(Wad.Of(53.680982126514837395m));
            Lender.Withdraw(Wad.Of(53.680982126514837395m), Alice, Alice).By(Alice);
            L.BalanceOf(Lender).Gives(UInt256.One);
        });
    }

    [Test]
    public void A_liquidation_is_refused_for_each_fault()
    {
        SetRate(0);
        Open();
        Lender.Liquidate(Bob, VaultB, E).Reverts(Carol, "ControllerDisabled");
        Connector.EnableController(Carol, Lender).By(Carol);
        Lender.Liquidate(Bob, VaultB, E).Reverts(Bob, "SelfLiquidation");
        Lender.Liquidate(Bob, VaultB, 0).Reverts(Carol, "RepayAssetsInsufficient");
        Deployed.Batch(Carol, Connector.RequireAccountStatusCheck(Bob), Lender.Liquidate(Bob, VaultB, E)).Reverts(Carol, "ViolatorStatusCheckDeferred");
        Lender.Liquidate(Alice, VaultB, E).Reverts(Carol, "ControllerDisabled");
        Lender.Liquidate(Bob, Deployed.Contracts["eWETH"], E).Reverts(Carol, "CollateralDisabled");
        Lender.Liquidate(Bob, VaultB, 36 * E).Reverts(Carol, "RepayAssetsExceeded");
        Lender.Liquidate(Bob, VaultB, E).Reverts(Carol, "NoLiquidationOpportunity");

        SetPrice("B", 0.09m);
        Lender.Liquidate(Bob, VaultB, 1).Reverts(Carol, "RepayAssetsInsufficient");
        Lender.Liquidate(Bob, Lender, E).Reverts(Carol, "CollateralDisabled");
        Lender.Liquidate(Bob, VaultB, E).Reverts(Carol, "AccountUnhealthy");
    }

    [Test]
    public void A_vaults_own_shares_are_seized_with_the_bonus_at_its_cap()
    {
        SetRate(0);
        Open();
        Deployed.Batch(Bob, Lender.Deposit(12 * E, Bob), Connector.EnableCollateral(Bob, Lender)).By(Bob);
        SetPrice("B", 0);
        Deployed.Batch(Alice, Connector.EnableController(Alice, Lender), Connector.EnableCollateral(Alice, Lender)).By(Alice);

        Lender.Liquidate(Bob, Lender, 10 * E).By(Alice).Emits(new TransferEvent(Bob, Alice, 12 * E));
    }

    [Test]
    public void A_collateral_that_answers_false_stops_the_liquidation()
    {
        Open();
        ScriptedContract token = Deploy(ScriptedContract.Deploy(Chain));
        Array.ForEach([token.Script("decimals()", Calls.Words(18)), token.Script("balanceOf(address)", Calls.Words(1)), token.Script("transfer(address,uint256)", Calls.Words(0))], call => call.By(Admin));
        Array.ForEach([Oracle.SetPrice(token, Evc.Dollar, 100 * E), Lender.SetCollateralFactor(token, 1), Oracle.SetPrice(A, Evc.Dollar, E)], call => call.By(Admin));
        Connector.EnableCollateral(Bob, token).By(Bob);
        SetPrice("A", 0);

        Deployed.Batch(Alice, Connector.EnableController(Alice, Lender), Lender.Liquidate(Bob, token, E)).Reverts(Alice, "SharesSeizureFailed");
    }

    [Test]
    public async Task The_verb_cuts_an_offer_down_to_what_heals_and_leaves_the_liquidator_free()
    {
        SetRate(0);
        Open();
        SetPrice("B", 0.098m);

        await Deployed.LiquidateAsync(Carol, Bob, Deployed.Asset("L").All, Deployed.Asset("B"));

        // The bonus is 2%, so (125 × 3.5 - 100 × 3.45) / (125 - 51) = $1.25 heals.
        Assert.That(Lender.DebtOf(Bob).Read(), Is.InRange(Wad.Of(22.5m), Wad.Of(22.5001m)));
        Connector.GetControllers(Carol).Gives([]);
    }

    [Test]
    public void A_wrapped_token_is_collateral_from_the_wallet()
    {
        SetRate(0);
        ERC20CollateralWrapper wrapper = Deploy(ERC20CollateralWrapper.Deploy(Chain, Connector, A, "Wrapped A", "wA"));
        Array.ForEach([Oracle.SetPrice(wrapper, Evc.Dollar, Wad.Of(0.1m)), Lender.SetCollateralFactor(wrapper, 50), Lender.Deposit(50 * E, Alice)], call => call.By(Admin));
        A.Approve(wrapper, 100 * E).By(Bob);
        Array.ForEach([wrapper.Wrap(1, wrapper), wrapper.Unwrap(1, wrapper)], call => call.Reverts(Bob, "ERC20CollateralWrapper_InvalidAddress"));
        Deployed.Batch(
            Bob, wrapper.Wrap(21 * E, Bob), wrapper.Approve(Carol, E), Connector.EnableCollateral(Bob, wrapper), Connector.EnableController(Bob, Lender), Lender.Borrow(10 * E, Bob)).By(Bob);

        wrapper.Unwrap(E, Carol).By(Bob);
        wrapper.Unwrap(E, Bob).Reverts(Bob, "AccountUnhealthy");
        wrapper.TransferFrom(Bob, Carol, E).Reverts(Carol, "AccountUnhealthy");
        Oracle.SetPrice(wrapper, Evc.Dollar, Wad.Of(0.09m)).By(Admin);
        wrapper.Transfer(Carol, 0).Reverts(Bob, "AccountUnhealthy");
        Deployed.Batch(Carol, Connector.EnableController(Carol, Lender), Lender.Liquidate(Bob, wrapper, Wad.Of(0.9m)), Lender.Repay(Wad.Of(0.9m), Carol)).By(Carol);

        wrapper.BalanceOf(Carol).Gives(Wad.Of(1.1m));
        wrapper.Underlying().Gives(A.Address);
    }

    [Test]
    public void A_capped_wrapper_may_pass_its_cap_inside_a_batch()
    {
        ERC20CollateralWrapperCapped wrapper = Deploy(ERC20CollateralWrapperCapped.Deploy(Chain, Connector, Deployed.Contracts["B"], "Wrapped B", "wB", 100));
        Get<TestToken>("B").Approve(wrapper, 1_000).By(Bob);
        wrapper.Wrap(101, Bob).Reverts(Bob, "ERC20CollateralWrapperCapped_SupplyCapExceeded");

        Deployed.Batch(Bob, wrapper.Wrap(500, Bob), wrapper.Unwrap(400, Bob)).By(Bob);

        Assert.That((wrapper.TotalSupply().Read(), wrapper.GetSupplyCap().Read(), wrapper.Decimals().Read()), Is.EqualTo(((UInt256)100, (UInt256)100, (byte)6)));
    }
}
