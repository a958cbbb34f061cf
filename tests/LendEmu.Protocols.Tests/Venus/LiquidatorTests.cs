using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenus;

public class LiquidatorTests : CoreFixture
{
    /// <summary>One share; 50 make a token.</summary>
    private static readonly UInt256 Share = 100_000_000;

    private Liquidator Gate => Deployed.Liquidator;

    [TestCase(50, 10)]
    [TestCase(5, 1)]
    public void The_treasury_gets_its_part_of_the_bonus(int percent, int tokens)
    {
        FallShort();
        Both.Send(Gate.SetTreasuryPercent(percent * E / 100), Admin);
        Both.Gives(Pool.GetAccountLiquidity(Alice), new(0, 0, 1_000 * E));
        Both.Gives(Pool.LiquidateBorrowAllowed(Dai, Xvs, Gate, Alice, 6_500 * E), UInt256.Zero);
        Both.Gives(Pool.LiquidateBorrowAllowed(Dai, Xvs, Gate, Alice, (6_500 * E) + 1), (UInt256)17);
        Both.Send(Dai.LiquidateBorrow(Alice, E, Xvs), Bob).Emits(new VBep20Delegate.FailureEvent(3, 18, 1));

        // 1,100 dollars are 220 tokens.
        Both.Send(Gate.LiquidateBorrow(Dai, Alice, 1_000 * E, Xvs), Bob).Emits(
            new Liquidator.ProtocolLiquidationIncentiveTransferredEvent(Bob, Deployed.Market("XVS").TokenAddress, tokens * E),
            new Liquidator.LiquidateBorrowedTokensEvent(Bob, Alice, 1_000 * E, Dai, Xvs, tokens * 50 * Share, (220 - tokens) * 50 * Share));
    }

    [Test]
    public void A_redemption_that_fails_waits_once_and_is_retried()
    {
        FallShort();
        Both.Send(Pool.SetActionsPaused([Xvs], [1], true), Admin);
        Both.Send(Gate.LiquidateBorrow(Dai, Alice, 1_000 * E, Xvs), Bob);
        Both.Send(Gate.LiquidateBorrow(Dai, Alice, 1_000 * E, Xvs), Bob);
        Both.Gives(Gate.PendingRedeem(0), Xvs.Address);
        Assert.That(Both.Try(Gate.PendingRedeem(1), Bob), Is.Null);

        Both.Send(Pool.SetActionsPaused([Xvs], [1], false), Admin);
        Both.Send(Gate.ReduceReserves(), Alice);
        Both.Gives(Deployed.Market("XVS").Token.BalanceOf(Income), 20 * E);
        Assert.That(Both.Try(Gate.PendingRedeem(0), Bob), Is.Null);
    }

    [Test]
    public void A_restricted_borrower_is_liquidated_by_his_allowlist_alone()
    {
        FallShort();
        ContractCall liquidate = Gate.LiquidateBorrow(Dai, Alice, E, Xvs);
        Refuses(Gate.UnrestrictLiquidation(Alice), Admin, new Liquidator.NoRestrictionsExistError(Alice));
        Both.Send(Gate.RestrictLiquidation(Alice), Admin).Emits(new Liquidator.LiquidationRestrictedEvent(Alice));
        Refuses(Gate.RestrictLiquidation(Alice), Admin, new Liquidator.AlreadyRestrictedError(Alice));
        Refuses(liquidate, Bob, new Liquidator.LiquidationNotAllowedError(Alice, Bob));
        Refuses(Gate.RemoveFromAllowlist(Alice, Bob), Admin, new Liquidator.AllowlistEntryNotFoundError(Alice, Bob));
        Both.Send(Gate.AddToAllowlist(Alice, Bob), Admin);
        Refuses(Gate.AddToAllowlist(Alice, Bob), Admin, new Liquidator.AlreadyAllowedError(Alice, Bob));
        Both.Send(liquidate, Bob);
        Both.Send(Gate.RemoveFromAllowlist(Alice, Bob), Admin).Emits(new Liquidator.AllowlistEntryRemovedEvent(Alice, Bob));
        Refuses(liquidate.WithValue(1), Bob, new Liquidator.LiquidationNotAllowedError(Alice, Bob));
        Both.Send(Gate.UnrestrictLiquidation(Alice), Admin);
        Refuses(liquidate.WithValue(1), Bob, new Liquidator.WrongTransactionAmountError(0, 1));
        Both.Send(Pool.SetActionsPaused([Xvs], [6], true), Admin);
        Both.Refuses(liquidate, Bob, "action is paused");
    }

    [TestCase(false)]
    [TestCase(true)]
    public void A_forced_liquidation_takes_a_whole_healthy_debt_and_leaves_the_others_safe(bool forUser)
    {
        Both.Send(Pool.SetCollateralFactor(Usdc, Wad.Of(0.8m), Wad.Of(0.8m)), Admin);
        Loan(Usdc, 500, 200);
        Both.Send(Usdc.Borrow(100 * E), Alice);
        Both.Send(forUser ? Pool.SetForcedLiquidationForUser(Alice, Dai, true) : Pool.SetForcedLiquidation(Dai, true), Admin);
        Assert.That(Deployed.GetPositionAsync(Alice).Result is { IsLiquidatable: true, Health: > 1.33m and < 1.34m });

        Refuses(Gate.LiquidateBorrow(Dai, Alice, 201 * E, Usdc), Bob, new Liquidator.LiquidationFailedError(3));
        Both.Send(Gate.LiquidateBorrow(Dai, Alice, 200 * E, Usdc), Bob);

        Both.Gives(Usdc.BalanceOfUnderlying(Alice), 280 * E);
        Assert.That(Deployed.GetPositionAsync(Alice).Result.Health, Is.EqualTo(2.24m));
        Refuses(Gate.LiquidateBorrow(Usdc, Alice, E, Usdc), Bob, new Liquidator.LiquidationFailedError(3));
    }

    [Test]
    public void The_native_coin_is_repaid_as_value_and_paid_to_the_protocol_wrapped()
    {
        Both.Send(Bnb.Mint().WithValue(100 * E), Alice);
        Both.Send(Pool.EnterMarkets([Bnb]), Alice);
        Both.Send(Bnb.Borrow(50 * E), Alice);
        Both.Send(Pool.SetForcedLiquidation(Bnb, true), Admin);

        Refuses(Gate.LiquidateBorrow(Bnb, Alice, E, Bnb), Bob, new Liquidator.WrongTransactionAmountError(E, 0));
        Both.Send(Gate.LiquidateBorrow(Bnb, Alice, 20 * E, Bnb).WithValue(20 * E), Bob);

        Assert.That(new TestToken(Chain, Deployed.Contracts["WBNB"]).BalanceOf(Income).Read(), Is.InRange(Wad.Of(0.9999m), E));
    }

    [Test]
    public void Shares_that_cannot_be_handed_on_fail_the_liquidation()
    {
        Both.Replace(Dai, ("underlying()", [Deployed.Market("DAI").TokenAddress.ToWord()]), ("liquidateBorrow(address,uint256,address)", [0]), ("balanceOf(address)", [0]), ("transfer(address,uint256)", [0]));

        Refuses(Gate.LiquidateBorrow(Dai, Alice, E, Dai), Bob, new Liquidator.VTokenTransferFailedError(Gate, Bob, 0));
    }

    [TestCase(2_000, true)]
    [TestCase(1_000, true)]
    [TestCase(500, false)]
    public void Enough_VAI_debt_must_be_liquidated_first(int vai, bool mustWait)
    {
        FallShort();
        Address controller = Scripted(
            ("getVAIRepayAmount(address)", Calls.Words(vai * E)), ("accrueVAIInterest()", Calls.Words(0)), ("liquidateVAI(address,uint256,address)", Calls.Words(2, 0)),
            ("getVAIAddress()", Calls.Words(Deployed.Market("USDC").TokenAddress.ToWord())));
        Both.Send(Pool.SetVAIController(controller), Admin);
        Liquidator code = Both.Deploy(chain => Liquidator.Deploy(chain, Pool, Bnb, Deployed.Contracts["WBNB"]));
        var gate = new Liquidator(Chain, Both.Deploy(chain => VenusProxy.Deploy(chain, code, Admin, code.Initialize(0, Deployed.Contracts["AccessControlManager"], Income).Data)));
        Array.ForEach(["DAI", "USDC"], symbol => Both.Send(Deployed.Market(symbol).Token.Approve(gate, UInt256.MaxValue), Bob));
        Array.ForEach([Pool.SetLiquidatorContract(gate), gate.SetMinLiquidatableVAI(1_000 * E), gate.ResumeForceVAILiquidate()], call => Both.Send(call, Admin));
        ContractCall liquidate = gate.LiquidateBorrow(Dai, Alice, E, Xvs);

        Refuses(gate.LiquidateBorrow(controller, Alice, E, Xvs), Bob, new Liquidator.LiquidationFailedError(2));
        Both.Gives(Pool.LiquidateBorrowAllowed(controller, Xvs, gate, Alice, (vai * E / 2) + 1), (UInt256)17);
        if (mustWait)
        {
            Refuses(liquidate, Bob, new Liquidator.VAIDebtTooHighError(vai * E, 1_000 * E));
            Both.Send(Pool.SetForcedLiquidationForUser(Alice, Dai, true), Admin);
            Both.Send(liquidate, Bob);
            Both.Send(Pool.SetForcedLiquidationForUser(Alice, Dai, false), Admin);
            Both.Send(Pool.SetForcedLiquidation(Dai, true), Admin);
        }

        Both.Send(liquidate, Bob);
    }

    /// <summary>20,000 dollars at a threshold of 60%, against a debt of 13,000.</summary>
    private void FallShort()
    {
        Loan(Xvs, 4_000, 13_000);
        Price("XVS", 5);
    }
}
