using LendEmu.Contracts.Compound;
using LendEmu.Protocols;
using NUnit.Framework.Constraints;
using NUnit.Framework.Internal;

namespace LendEmu.NUnit.Tests;

/// <summary>Each constraint holds where it should, and fails with words that help where it should not.</summary>
public class ConstraintTests : ChainFixture<Compound>
{
    private Address Alice => Chain.Accounts[1];

    private Address Bob => Chain.Accounts[2];

    private CompoundMarket Usdc => Deployed.Market("USDC");

    private Task<Receipt> Borrow(decimal dollars) => Usdc.CToken.Borrow(Usdc.Amount(dollars)).SendAsync(Alice);

    [Test]
    public async Task A_revert_is_matched_by_type_arguments_name_or_message()
    {
        // Error code 4 is the Comptroller's INSUFFICIENT_LIQUIDITY.
        Assert.That(() => Borrow(40_000), Reverts.With(new CToken.BorrowComptrollerRejectionError(4)));
        Assert.That(() => Borrow(40_000), Reverts.With<CToken.BorrowComptrollerRejectionError>(error => error.ErrorCode == 4));
        Assert.That(Borrow(40_000), Reverts.With("BorrowComptrollerRejection"));
        await Assert.ThatAsync(() => Borrow(40_000), Reverts.ForAnyReason);
        await Assert.ThatAsync(() => Deployed.Comp.Transfer(Bob, 1).PreviewAsync(Alice), Reverts.With("Comp::_transferTokens: transfer amount exceeds balance"));
        Assert.That(() => Deployed.SendAsync(Alice, Deployed.Comptroller.SetPriceOracle(Bob)), Reverts.With("UNAUTHORIZED"));
    }

    [Test]
    public void Another_revert_or_none_fails()
    {
        Assert.That(WordsOf(Reverts.ForAnyReason.ApplyTo(() => Borrow(1))), Does.Contain("But was:  it succeeded"));
        Assert.That(
            WordsOf(Reverts.With(new CToken.BorrowComptrollerRejectionError(3)).ApplyTo(() => Borrow(40_000))),
            Does.Contain("ErrorCode = 3").And.Contain("reverted: BorrowComptrollerRejection(errorCode: 4)").And.Match(@"at CToken\.\w+ \(contracts/compound/.*\.sol:\d+\)"));
        Assert.That(Reverts.With<CToken.BorrowCashNotAvailableError>().ApplyTo(() => Borrow(40_000)).IsSuccess, Is.False);
        Assert.That(Reverts.With("Borrow").ApplyTo(() => Borrow(40_000)).IsSuccess, Is.False);
    }

    [Test]
    public void A_mistake_in_the_test_is_not_a_revert()
    {
        Assert.That(() => Reverts.ForAnyReason.ApplyTo(() => new CToken(Chain, Bob).TotalSupply().CallAsync()), Throws.TypeOf<NoContractException>());
        Assert.That(() => Reverts.ForAnyReason.ApplyTo(() => Usdc.CToken.Borrow(1)), Throws.ArgumentException.With.Message.Contains("never made"));
    }

    [Test]
    public async Task Events_are_matched_in_order_and_by_emitter()
    {
        Receipt receipt = await Borrow(5);
        var paid = new CToken.TransferEvent(Usdc.CToken, Alice, 5_000_000);

        Assert.That(receipt, Emits.Event<CToken.AccrueInterestEvent>().Then(paid).From(Usdc.TokenAddress).Then<CToken.BorrowEvent>(loan => loan.Borrower == Alice));
        Assert.That(receipt, Emits.No<CToken.MintEvent>());
        Assert.That(Emits.Event<CToken.BorrowEvent>().Then(paid).ApplyTo(receipt).IsSuccess, Is.False);
        Assert.That(Emits.Event(paid).From(Usdc.CToken).ApplyTo(receipt).IsSuccess, Is.False);
        Assert.That(Emits.No<CToken.BorrowEvent>().ApplyTo(receipt).IsSuccess, Is.False);
        Assert.That(
            WordsOf(Emits.Event<CToken.BorrowEvent>(loan => loan.Borrower == Bob).ApplyTo(receipt)),
            Does.Contain("where loan => loan.Borrower == Bob").And.Contain($"Borrower = {Alice}, BorrowAmount = 5000000"));
    }

    [Test]
    public async Task A_balance_is_read_around_the_receipts_however_the_chain_has_moved_on()
    {
        Receipt loan = await Borrow(5);
        IReadOnlyList<Receipt> repayment = await Deployed.RepayAsync(Alice, Usdc.Amount(2));
        Receipt payment = Chain.Send(new() { From = Alice, To = Bob, Value = 100, GasPrice = 3 });

        Assert.That(loan, Changes.BalanceOf(Alice).Up(Usdc.Amount(5)) & Changes.BalanceOf(Usdc.CToken, Usdc.TokenAddress).Down(5_000_000));
        Assert.That(repayment, Changes.BalanceOf(Alice).Down(Usdc.Amount(2)));
        Assert.That(payment, Changes.BalanceOf(Bob).Up(100) & Changes.BalanceOf(Alice).Down(100 + (21_000 * 3)));
        Assert.That(() => Borrow(1), Changes.BalanceOf(Alice).Up(Usdc.Amount(1)));
        Assert.That(WordsOf(Changes.BalanceOf(Alice).Down(Usdc.Amount(5)).ApplyTo(loan)), Does.Contain("down by 5 USDC").And.Contain("But was:  up by 5 USDC"));
    }

    protected override async Task<Compound> DeployAsync(DevChain chain)
    {
        Compound compound = await Compound.DeployAsync(chain);
        foreach ((Address account, TokenAmount amount) in new[] { (chain.Accounts[1], compound.Market("WETH").Amount(10)), (chain.Accounts[2], compound.Market("USDC").Amount(50_000)) })
        {
            await compound.FundAsync(account, amount);
            await compound.AddCollateralAsync(account, amount);
        }

        return compound;
    }

    private static string WordsOf(ConstraintResult failed)
    {
        Assert.That(failed.IsSuccess, Is.False);
        using var writer = new TextMessageWriter();
        failed.WriteMessageTo(writer);
        return writer.ToString();
    }
}
