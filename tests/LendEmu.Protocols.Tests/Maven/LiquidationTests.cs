using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols.Tests.OnMaven;

public class LiquidationTests : MavenFixture
{
    private ContractCall Mark => Controller.MarkForLiquidation(1, Alice);

    private ContractCall Liquidation => Controller.LiquidateVault(1, Alice, 1_000);

    [Test]
    public void The_window_runs_from_the_end_of_the_grace_to_the_marks_expiry_and_nobody_can_restart_it()
    {
        Open();
        Mark.Reverts(Bob, "893");
        SetPrice("eurt", 2.6m);
        Liquidation.Reverts(Bob, "918");
        ulong marked = Mark.By(Bob).BlockNumber;
        Assert.That((Record.MarkedForLiquidationLevel, Record.LiquidationEndLevel), Is.EqualTo(((UInt256)marked, (UInt256)(marked + WindowBlocks))));

        Chain.SkipBlocks(GraceBlocks - 2);
        Liquidation.Reverts(Bob, "895");
        Chain.SkipBlocks(1);
        Mark.Reverts(Alice, "894");
        Liquidation.By(Bob);
        Chain.SkipBlocks(marked + WindowBlocks - Chain.BlockNumber - 1);
        Liquidation.By(Bob);

        Liquidation.Reverts(Bob, "918");
        Mark.By(Bob);
    }

    [Test]
    public void A_deposit_that_heals_clears_the_mark_and_a_repayment_does_not()
    {
        Vault vault = Open();
        SetPrice("eurt", 2.6m);
        MarkAndWait();
        vault.Deposit(1, "eurt").By(Alice);
        Controller.Repay(1, Million).By(Alice);
        Assert.That(Record.MarkedForLiquidationLevel, Is.Not.EqualTo(UInt256.Zero));
        Liquidation.Reverts(Bob, "893");

        vault.Deposit(1, "eurt").By(Alice);

        Assert.That((Record.MarkedForLiquidationLevel, Record.LiquidationEndLevel), Is.EqualTo((UInt256.Zero, UInt256.Zero)));
    }

    [Test]
    public void There_is_no_bad_debt_so_too_much_is_refused()
    {
        Open();
        SetPrice("eurt", 0.5m);
        MarkAndWait();

        Controller.LiquidateVault(1, Alice, Million).Reverts(Bob, "907");
    }

    [Test]
    public void A_collateral_with_fewer_decimals_is_seized_too_and_coin_must_be_paid_and_is_refunded()
    {
        Controller.AddLiquidity("mav", Wad.Of(10)).WithValue(Wad.Of(10)).By(Bob);
        Create("mav", new VaultFactory.Balance("eurt", 3 * Million));
        Controller.Borrow(1, Wad.Of(2)).By(Alice);
        SetPrice("eurt", 0.9m);
        Configure(MavenConfigAction.MaxVaultLiqPercent, 2_500);
        MarkAndWait();
        Controller.LiquidateVault(1, Alice, Wad.One).Reverts(Bob, "842");

        Receipt receipt = Controller.LiquidateVault(1, Alice, Wad.Of(9)).WithValue(Wad.Of(9)).By(Bob);

        // Half a coin and 6% are $0.954, or 1.06 eurt; two hours' interest adds about 0.002%.
        Assert.That(receipt.Events<TestToken.TransferEvent>(Eurt)[^1].Value, Is.InRange((UInt256)1_060_000, (UInt256)1_060_030));
        Assert.That(Chain.GetBalance(Controller), Is.EqualTo(Controller.PreviewPool("mav").Read().TotalRemaining));
    }

    [Test]
    public void A_stake_is_seized_as_a_stake()
    {
        Controller.AddLiquidity("usdt", 10 * Million).By(Bob);
        Create("usdt", new VaultFactory.Balance("eurt", 0));
        Array.ForEach([Doorman.Stake(Alice, 2_000_000_000), Controller.VaultDepositStakedToken("mvn", 1, 2_000_000_000), Controller.Borrow(1, Million)], call => call.By(Alice));
        SetPrice("mvn", 1);
        MarkAndWait();

        Controller.LiquidateVault(1, Alice, 100_000).By(Bob);

        Assert.That((Doorman.GetStakedBalance(Bob).Read(), Doorman.GetStakedBalance(Treasury).Read()), Is.EqualTo(((UInt256)159_000_000, (UInt256)9_000_000)));
    }
}
