using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class AdapterTests() : CompoundFixture(new())
{
    [Test]
    public async Task The_manuals_example_runs()
    {
        await Protocol.SupplyAsync(Bob, Usdc.Amount(50_000));
        await Protocol.AddCollateralAsync(Alice, Weth.Amount(10));
        await Usdc.CToken.Borrow(Usdc.Amount(20_000)).SendAsync(Alice);
        Chain.Skip(TimeSpan.FromDays(30));
        await Protocol.SetPriceAsync(Weth, 2_400);

        var receipt = await Usdc.CToken.LiquidateBorrow(Alice, Usdc.Amount(5_000), Weth.CToken).SendAsync(Bob);
        await Protocol.Governance.PassAsync(Protocol.Comptroller.SetCloseFactor(Wad.Of(0.6m)));

        Assert.That(receipt.Single<CToken.LiquidateBorrowEvent>().Borrower, Is.EqualTo(Alice));
        Assert.That((await Protocol.GetPositionAsync(Alice))[Weth].Collateral, Is.EqualTo(Weth.Amount(7.75m)));
        Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.6m));
    }

    [Test]
    public void Governance_owns_everything()
    {
        Address timelock = Protocol.Timelock;

        Comptroller.Admin().Gives(timelock);
        Protocol.Governor.Admin().Gives(timelock);
        Protocol.Timelock.Admin().Gives(Protocol.Governor.Address);
        ((JumpRateModelV2)Protocol.Contracts["cusdcratemodel"]).Owner().Gives(timelock);
        Assert.That(Protocol.Markets.Select(market => market.CToken.Admin().Read()), Is.All.EqualTo(timelock));
    }

    [Test]
    public async Task A_position_has_interest_up_to_now_and_reading_it_changes_nothing()
    {
        await LendAsync(Usdc.Amount(22_500));
        Assert.That((await Protocol.GetPositionAsync(Alice)).IsLiquidatable, Is.False);
        Chain.SkipBlocks(100_000);
        ulong block = Chain.BlockNumber;

        Position position = await Protocol.GetPositionAsync(Alice);

        // At 45% utilisation the rate is 0.45 * 23,782,343,987 = 10,702,054,794 a block.
        Assert.That(position[Usdc], Is.EqualTo(new AssetPosition(Usdc, Usdc.Amount(22_524.079623m), Usdc.Amount(0), Usdc.Amount(0), Usdc.Amount(1_022_500))));
        Assert.That(position[Weth], Is.EqualTo(new AssetPosition(Weth, Weth.Amount(0), Weth.Amount(10), Weth.Amount(10), Weth.Amount(999_990))));
        Assert.That(position.IsLiquidatable);
        Assert.That((await Protocol.GetPositionAsync(Bob))[Usdc].Collateral, Is.EqualTo(Usdc.Amount(0)));
        Assert.That(Chain.BlockNumber, Is.EqualTo(block));
        Usdc.CToken.BorrowBalanceStored(Alice).Gives(Usdc.Amount(22_500));
    }

    [TestCase("USDC")]
    [TestCase("ETH")]
    public async Task All_unwinds_a_loan_to_the_wei(string symbol)
    {
        CompoundMarket market = Protocol.Market(symbol);
        await Protocol.FundAsync(Nobody, market.Amount(100));
        await Protocol.SupplyAsync(Nobody, market.All);
        await Protocol.AddCollateralAsync(Alice, Weth.Amount(10));
        await Protocol.BorrowAsync(Alice, market.Amount(5));
        Chain.Skip(TimeSpan.FromDays(30));

        await Protocol.RepayAsync(Alice, market.Amount(1));
        await Protocol.RepayAsync(Alice, market.All);
        await Protocol.RemoveCollateralAsync(Alice, Weth.All);
        await Protocol.WithdrawAsync(Nobody, market.All);

        Position alice = await Protocol.GetPositionAsync(Alice);
        AssetPosition lender = (await Protocol.GetPositionAsync(Nobody))[market];
        Assert.That((alice[market].Debt, alice[Weth].Wallet, lender.Supplied), Is.EqualTo((market.Amount(0), Weth.Amount(1_000_000), market.Amount(0))));
        Assert.That(lender.Wallet, Is.GreaterThan(market.Amount(100)));
        Comptroller.CheckMembership(Alice, Weth.CToken).Gives(false);
    }

    [Test]
    public async Task A_liquidation_offer_is_cut_to_the_close_factor_and_to_the_collateral()
    {
        await LendAsync(Usdc.Amount(20_000));
        await Protocol.SetPriceAsync(Weth, 2_400);

        var half = (await Protocol.LiquidateAsync(Bob, Alice, Usdc.All, Weth))[^1].Single<CToken.LiquidateBorrowEvent>();
        await Protocol.SetPriceAsync(Weth, 108);
        await Protocol.LiquidateAsync(Bob, Alice, Usdc.Amount(9_000), Weth);

        Assert.That(Usdc.Units(half.RepayAmount), Is.InRange(Usdc.Amount(10_000), Usdc.Amount(10_000.001m)));
        Assert.That((await Protocol.GetPositionAsync(Alice))[Weth].Collateral, Is.LessThan(Weth.Amount(0.0000001m)));
    }

    [Test]
    public async Task A_liquidation_sees_interest_in_a_third_market()
    {
        await LendAsync(Usdc.Amount(22_000));
        await Protocol.SupplyAsync(Bob, Eth.Amount(1));
        await Protocol.BorrowAsync(Alice, Eth.Amount(0.1m));
        Chain.Skip(TimeSpan.FromDays(365));
        Eth.CEther.LiquidateBorrow(Alice, Weth.CToken).WithValue(1).Reverts(Bob, new CToken.LiquidateComptrollerRejectionError(3));

        var receipts = await Protocol.LiquidateAsync(Bob, Alice, Eth.Amount(0.01m), Weth);

        receipts[^1].Emits(new CToken.LiquidateBorrowEvent(Bob, Alice, Eth.Amount(0.01m), Weth.CToken, 54_000_000));
    }

    [Test]
    public void A_verb_that_fails_leaves_no_trace_and_says_why()
    {
        ulong block = Chain.BlockNumber;

        var revert = Calls.Throws<ContractRevertException>(() => Protocol.SupplyAsync(Nobody, Usdc.Amount(1)));
        Calls.Throws<InvalidTransactionException>(() => Protocol.SupplyAsync(Nobody, Eth.Amount(1)));

        Assert.That(revert.Message, Does.Contain("cUSDC.mint").And.Contain("ERC20InsufficientBalance"));
        Assert.That(Chain.BlockNumber, Is.EqualTo(block));
        Usdc.Token.Allowance(Nobody, Usdc.CToken).Gives(0);
    }

    [Test]
    public void An_error_code_is_a_failure_also_inside_a_proposal()
    {
        ulong block = Chain.BlockNumber;
        (Func<Task> Action, string Name)[] refusals =
        [
            (() => Protocol.SendAsync(Bob, Comptroller.SetPauseGuardian(Bob)), "UNAUTHORIZED"),
            (() => Protocol.SendAsync(Bob, Comptroller.EnterMarkets([Usdc.CToken, Nobody])), "MARKET_NOT_LISTED"),
            (() => Protocol.SendAsync(Bob, Comptroller.Call("mintAllowed", Nobody, Bob, 1)), "MARKET_NOT_LISTED"),
            (() => Protocol.Governance.ChangeAsync(Parameter.CloseFactor.To(1), Parameter.CollateralFactor.To(Weth, 0.95m)), "INVALID_COLLATERAL_FACTOR"),
        ];

        foreach (var (action, name) in refusals)
        {
            Assert.That(Calls.Throws<ErrorCodeException>(action).ErrorName, Is.EqualTo(name));
        }

        Assert.That(Chain.BlockNumber, Is.EqualTo(block));
    }

    [Test]
    public async Task Named_parameters_change_by_a_real_proposal()
    {
        var receipts = await Protocol.Governance.ChangeAsync(
            Parameter.CollateralFactor.To(Weth, 0.6m), Parameter.ReserveFactor.To(Eth, 0.2m), Parameter.BorrowCap.To(Usdc, 1_000),
            Parameter.CloseFactor.To(0.4m), Parameter.LiquidationIncentive.To(0.05m));

        Assert.That(receipts, Has.Count.EqualTo(4));
        receipts[^1].Emits(new Comptroller.NewCollateralFactorEvent(Weth.CToken, Wad.Of(0.75m), Wad.Of(0.6m)), new GovernorBravoDelegate.ProposalExecutedEvent(2));
        Eth.CToken.ReserveFactorMantissa().Gives(Wad.Of(0.2m));
        Comptroller.BorrowCaps(Usdc.CToken).Gives(1_000_000_000);
        Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.4m));
        Comptroller.LiquidationIncentiveMantissa().Gives(Wad.Of(1.05m));
        Calls.Throws<UnsupportedActionException>(() => Protocol.Governance.ChangeAsync(Parameter.SupplyCap.To(Usdc, 1)));
    }

    [Test]
    public void Bad_input_is_named()
    {
        Assert.That(() => Protocol.Market("UDSC"), Throws.TypeOf<InputException>().With.Message.Contains("WETH, USDC, DAI, WBTC, ETH"));
        Calls.Throws<InputException>(() => Protocol.BorrowAsync(Alice, Usdc.All));
        Calls.Throws<InputException>(() => Protocol.FundAsync(Alice, Usdc.All));
        Calls.Throws<InputException>(() => Protocol.SupplyAsync(Alice, new Asset("USDC", 6, Nobody).Amount(1)));
        Calls.Throws<InputException>(() => Protocol.SetPriceAsync(Weth, 0.0000000000000000001m));
    }

    private async Task LendAsync(TokenAmount loan)
    {
        await Protocol.SupplyAsync(Bob, Usdc.Amount(50_000));
        await Protocol.AddCollateralAsync(Alice, Weth.Amount(10));
        await Protocol.BorrowAsync(Alice, loan);
    }
}
