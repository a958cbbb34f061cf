using LendEmu.Contracts;
using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenus;

public class FlashLoanTests : CoreFixture
{
    private Address Receiver => Deployed.Contracts["FlashReceiver"];

    [SetUp]
    public void Whitelist()
    {
        Loan(Usdc, 50_000, 0);
        Both.Send(Pool.SetWhiteListFlashLoanAccount(Alice, true), Admin).Emits(new Comptroller.IsAccountFlashLoanWhitelistedEvent(Alice, true));
    }

    [TestCase(100_200, 100_090, 0)]
    [TestCase(99_500, 99_500, 590)]
    [TestCase(80_000, 80_000, 20_090)]
    public void What_is_not_repaid_of_the_loan_and_its_fee_becomes_debt(int offered, int repaid, int debt)
    {
        Address token = Deployed.Market("DAI").TokenAddress;

        Both.Send(Flash(offered), Alice).Emits(
            new VBep20Delegate.TransferOutUnderlyingFlashLoanEvent(token, Receiver, 100_000 * E),
            new IncomeCollector.IncomeReportedEvent(Pool, token, 3, 27 * E),
            new VBep20Delegate.TransferInUnderlyingFlashLoanEvent(token, Receiver, repaid * E, 90 * E, 27 * E),
            new Comptroller.FlashLoanRepaidEvent(Receiver, Alice, token, repaid * E, debt * E));

        Both.Gives(Dai.BorrowBalanceStored(Alice), debt * E);
        Both.Gives(Dai.BalanceOfUnderlying(Bob), 200_063 * E);
    }

    [Test]
    public void Each_rule_refuses()
    {
        Refuses(Flash(50), Alice, new Comptroller.NotEnoughRepaymentError(50 * E, 90 * E));
        Both.Refuses(Flash(60_000), Alice, "math error");
        Refuses(Flash(0), Bob, new Comptroller.SenderNotAuthorizedForFlashLoanError(Bob));
        Refuses(Pool.ExecuteFlashLoan(Bob, Receiver, [Dai], [E], default), Alice, new Comptroller.NotAnApprovedDelegateError());
        Refuses(Of([], []), Alice, new Comptroller.NoAssetsRequestedError());
        Refuses(Of(new Address[201], []), Alice, new Comptroller.TooManyAssetsRequestedError(201, 200));
        Refuses(Of([Dai], []), Alice, new Comptroller.InvalidFlashLoanParamsError());
        Refuses(Of([Bob], [E]), Alice, new Comptroller.MarketNotListedError(Bob));
        Refuses(Of([Dai], [0]), Alice, new Comptroller.InvalidAmountError());
        Refuses(Of([Dai, Dai], [E, E]), Alice, new VBep20Delegate.FlashLoanAlreadyActiveError());
        Refuses(Of([Xvs], [E]), Alice, new VBep20Delegate.InsufficientCashError());
        Refuses(Dai.TransferOutUnderlyingFlashLoan(Alice, E), Alice, new VBep20Delegate.InvalidComptrollerError());
        Refuses(((WalletFlashReceiver)Deployed.Contracts["FlashReceiver"]).ExecuteOperation([], [], [], Bob, Bob, default), Alice, new WalletFlashReceiver.NotTheComptrollerError());

        Address failing = Scripted(("executeOperation(address[],uint256[],uint256[],address,address,bytes)", Calls.Words(0, 64, 0)));
        Refuses(Pool.ExecuteFlashLoan(Alice, failing, [Dai], [E], default), Alice, new Comptroller.ExecuteFlashLoanFailedError());
        Both.Send(Dai.SetFlashLoanEnabled(false), Admin).Emits(new VBep20Delegate.FlashLoanStatusChangedEvent(true, false));
        Refuses(Flash(0), Alice, new Comptroller.FlashLoanNotEnabledError());
        Both.Gives(Dai.CalculateFlashLoanFee(100_000 * E), new(90 * E, 27 * E));
        Both.Send(Pool.SetFlashLoanPaused(true), Admin);
        Refuses(Flash(0), Alice, new Comptroller.FlashLoanPausedSystemWideError());
    }

    [Test]
    public void A_market_that_answers_the_debt_with_a_code_fails_the_loan()
    {
        Address receiver = Both.Scripted(("executeOperation(address[],uint256[],uint256[],address,address,bytes)", [1, 64, 1, 0]));
        Both.Replace(
            Dai,
            ("isFlashLoanEnabled()", [1]),
            ("calculateFlashLoanFee(uint256)", [0, 0]),
            ("transferOutUnderlyingFlashLoan(address,uint256)", [0]),
            ("transferInUnderlyingFlashLoan(address,uint256,uint256,uint256)", [0]),
            ("flashLoanDebtPosition(address,uint256)", [3]));

        Refuses(Pool.ExecuteFlashLoan(Alice, receiver, [Dai], [E], default), Alice, new Comptroller.FailedToCreateDebtPositionError());
    }

    [Test]
    public void A_loan_that_is_out_still_backs_the_shares()
    {
        // A stand-in for the Comptroller takes the loan and keeps it.
        ScriptedContract marker = Scripted(("isComptroller()", 1));
        Both.Send(Dai.SetComptroller(marker), Admin);
        Both.Send(Dai.TransferOutUnderlyingFlashLoan(Alice, 100_000 * E), marker);

        Both.Gives(Dai.GetCash(), 100_000 * E);
        Both.Gives(Dai.BalanceOfUnderlying(Bob), 200_000 * E);
        Refuses(Dai.TransferInUnderlyingFlashLoan(Alice, 1, 2, 0), marker, new VBep20Delegate.InsufficientRepaymentError(1, 2));
    }

    private ContractCall Of(Address[] markets, UInt256[] amounts, int offered = 0) =>
        Pool.ExecuteFlashLoan(Alice, Receiver, markets, amounts, AbiValues.Encode(("uint256[]", new[] { offered * E })));

    private ContractCall Flash(int offered) => Of([Dai], [100_000 * E], offered);
}
