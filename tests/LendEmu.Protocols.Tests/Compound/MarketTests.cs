using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class MarketTests : CompoundFixture
{
    [TestCase("USDC", "200000000000000")]
    [TestCase("WBTC", "20000000000000000")]
    [TestCase("DAI", "200000000000000000000000000")]
    public void A_new_market_has_the_mainnet_constants(string symbol, string exchangeRate)
    {
        CErc20 market = Protocol.Market(symbol).CToken;

        market.Name().Gives($"Compound {symbol}");
        market.Symbol().Gives($"c{symbol}");
        market.Decimals().Gives((byte)8);
        market.IsCToken().Gives(true);
        market.NoError().Gives(0);
        market.ExchangeRateStored().Gives(N(exchangeRate));
        market.InitialExchangeRateMantissa().Gives(N(exchangeRate));
        market.BorrowIndex().Gives(E);
        market.ProtocolSeizeShareMantissa().Gives(Wad.Of(0.028m));
        market.Comptroller().Gives(Comptroller.Address);
    }

    [TestCase(0, 10, 0, 100, 0.1, 0.1)]
    [TestCase(500, 0, 0, 5, 1, 100)]
    [TestCase(500, 500, 5, 500, 1, 1.99)]
    public void The_exchange_rate_is_assets_over_shares(int cash, int borrows, int reserves, int shares, decimal initial, decimal expected)
    {
        CErc20 market = ListedMarket(exchangeRate: initial);
        market.Mint(Wad.Of(shares * initial)).By(Bob);
        Pledge(Alice, ListedMarket(), 10_000 * E);
        market.Borrow(borrows * E).By(Alice);
        market.AddReserves(reserves * E).By(Bob);
        TokenOf(market).Transfer(market, (cash * E) - market.GetCash().Read()).By(Bob);

        market.TotalSupply().Gives(shares * E);
        market.ExchangeRateCurrent().Gives(Wad.Of(expected));
        market.BalanceOfUnderlying(Bob).Gives(Wad.Of(expected * shares));
    }

    [Test]
    public void One_block_of_interest_is_split_between_suppliers_and_reserves()
    {
        CErc20 market = ListedMarket();
        Pledge(Alice, market, UInt256.Pow10(23));
        market.Borrow(UInt256.Pow10(22)).By(Alice);
        market.AddReserves(UInt256.Pow10(20)).By(Bob);
        market.SetReserveFactor(Wad.Of(0.1m)).By(Admin);
        SetRate(market, UInt256.Pow10(12));

        Chain.MineTogether(() =>
        {
            market.AccrueInterest().By(Bob).Emits(
                new CToken.AccrueInterestEvent(Wad.Of(90_100), UInt256.Pow10(16), Wad.Of(1.000001m), Wad.Of(10_000.01m)));
            Assert.That(market.AccrueInterest().By(Bob).Logs, Is.Empty);
        });

        market.TotalReserves().Gives(UInt256.Pow10(20) + UInt256.Pow10(15));
        market.AccrualBlockNumber().Gives(Chain.BlockNumber);
    }

    [Test]
    public void Only_the_current_reads_accrue_and_interest_is_simple_over_a_gap()
    {
        CErc20 market = ListedMarket();
        Pledge(Alice, market, 100 * E);
        market.Borrow(10 * E).By(Alice);
        SetRate(market, UInt256.Pow10(12));
        Chain.SkipBlocks(100_000);

        market.BorrowBalanceCurrent(Alice).Gives(11 * E);
        market.TotalBorrowsCurrent().Gives(11 * E);
        market.BorrowBalanceStored(Alice).Gives(10 * E);
        var (code, shares, debt, rate) = market.GetAccountSnapshot(Alice).Read();
        Assert.That(new[] { code, shares, debt, rate }, Is.EqualTo(new[] { 0, 100 * E, 10 * E, E }));
    }

    [Test]
    public void An_absurd_rate_stops_accrual()
    {
        CErc20 market = ListedMarket();
        SetRate(market, UInt256.Pow10(13));

        market.AccrueInterest().Reverts(Bob, "borrow rate is absurdly high");
    }

    [Test]
    public void Minting_rounds_shares_down_and_never_names_the_zero_address()
    {
        CErc20 market = ListedMarket(exchangeRate: 3);

        market.Mint(11).By(Alice).Emits(new CToken.MintEvent(Alice, 11, 3), new CToken.TransferEvent(market, Alice, 3));
        market.Mint(1).By(Bob).Emits(new CToken.MintEvent(Bob, 1, 0));
        Comptroller.CheckMembership(Alice, market).Gives(false);
    }

    [Test]
    public void Redeeming_rounds_in_the_redeemers_favour()
    {
        CErc20 market = ListedMarket(exchangeRate: 3);
        market.Mint(30).By(Alice);

        market.RedeemUnderlying(2).Reverts(Alice, "redeemTokens zero");
        market.Redeem(2).By(Alice).Emits(new CToken.TransferEvent(Alice, market, 2), new CToken.RedeemEvent(Alice, 6, 2));
        market.RedeemUnderlying(5).By(Alice).Emits(new CToken.RedeemEvent(Alice, 5, 1));
        market.Redeem(0).By(Bob).Emits(new CToken.RedeemEvent(Bob, 0, 0));
        market.Redeem(1).Panics(Bob);
        market.Redeem(Max).Panics(Alice);
    }

    [Test]
    public void An_unlisted_market_refuses_every_action()
    {
        CErc20 market = NewMarket();

        market.Mint(1).Reverts(Alice, new CToken.MintComptrollerRejectionError(9));
        market.Redeem(1).Reverts(Alice, new CToken.RedeemComptrollerRejectionError(9));
        market.Borrow(1).Reverts(Alice, new CToken.BorrowComptrollerRejectionError(9));
        market.RepayBorrow(1).Reverts(Alice, new CToken.RepayBorrowComptrollerRejectionError(9));
        market.Transfer(Bob, 1).Reverts(Alice, new CToken.TransferComptrollerRejectionError(9));
        market.LiquidateBorrow(Bob, 1, Usdc.CToken).Reverts(Alice, new CToken.LiquidateComptrollerRejectionError(9));
    }

    [Test]
    public void Cash_limits_loans_and_withdrawals_but_reserves_can_be_lent()
    {
        CErc20 market = ListedMarket();
        market.Mint(100).By(Bob);
        market.AddReserves(10).By(Bob);
        Pledge(Alice, ListedMarket(), 1_000);

        market.Borrow(111).Reverts(Alice, new CToken.BorrowCashNotAvailableError());
        market.Borrow(110).By(Alice).Emits(new Comptroller.MarketEnteredEvent(market, Alice), new CToken.BorrowEvent(Alice, 110, 110, 110));
        market.Redeem(1).Reverts(Bob, new CToken.RedeemTransferOutNotPossibleError());
    }

    [Test]
    public void A_borrower_may_reach_the_limit_but_not_pass_it()
    {
        CErc20 market = ListedMarket();
        Pledge(Alice, market, 100);

        market.Borrow(51).Reverts(Alice, new CToken.BorrowComptrollerRejectionError(4));
        market.Borrow(50).By(Alice);
        market.Redeem(2).Reverts(Alice, new CToken.RedeemComptrollerRejectionError(4));
        market.Transfer(Bob, 2).Reverts(Alice, new CToken.TransferComptrollerRejectionError(4));
    }

    [Test]
    public void The_largest_word_repays_the_whole_debt_and_overpaying_panics()
    {
        CErc20 market = ListedMarket();
        Pledge(Alice, market, 100);
        market.Borrow(50).By(Alice);

        market.RepayBorrow(51).Panics(Alice);
        market.RepayBorrow(20).By(Alice).Emits(new CToken.RepayBorrowEvent(Alice, Alice, 20, 30, 30));
        market.RepayBorrowBehalf(Alice, Max).By(Bob).Emits(new CToken.RepayBorrowEvent(Bob, Alice, 30, 0, 0));
    }

    [Test]
    public void Shares_move_under_allowances_without_accruing()
    {
        CErc20 market = ListedMarket();
        market.Mint(100).By(Alice);
        ulong accruedAt = Chain.BlockNumber;

        market.Transfer(Alice, 1).Reverts(Alice, new CToken.TransferNotAllowedError());
        market.Transfer(Bob, 101).Panics(Alice);
        market.TransferFrom(Alice, Carol, 1).Panics(Bob);
        market.TransferFrom(Alice, Carol, 1).By(Alice).Emits(new CToken.TransferEvent(Alice, Carol, 1));

        market.Approve(Bob, 10).By(Alice).Emits(new CToken.ApprovalEvent(Alice, Bob, 10));
        market.TransferFrom(Alice, Carol, 4).By(Bob).EmitsNo<CToken.ApprovalEvent>();
        market.Allowance(Alice, Bob).Gives(6);

        market.Approve(Bob, Max).By(Alice);
        market.TransferFrom(Alice, Carol, 5).By(Bob);
        market.Allowance(Alice, Bob).Gives(Max);
        market.BalanceOf(Carol).Gives(10);
        market.AccrualBlockNumber().Gives(accruedAt);
    }

    [Test]
    public void A_token_that_takes_a_fee_is_credited_net()
    {
        var token = Deploy(FeeOnTransferToken.Deploy(Chain, "Fee", "FEE", 18, 100));
        CErc20 market = ListedMarket(token);

        market.Mint(1_000).By(Alice).Emits(new CToken.MintEvent(Alice, 990, 990));
        Comptroller.EnterMarkets([market]).By(Alice);
        market.Borrow(200).By(Alice);
        market.RepayBorrow(Max).By(Alice).Emits(new CToken.RepayBorrowEvent(Alice, Alice, 198, 2, 2));
    }

    [Test]
    public void A_token_that_returns_nothing_is_accepted()
    {
        var token = Deploy(NoReturnToken.Deploy(Chain, "Silent", "SIL", 18));
        CErc20 market = ListedMarket(token);

        Assert.That(token.Transfer(Bob, 1).By(Alice).Output.IsEmpty);
        market.Mint(100).By(Alice);
        market.Redeem(40).By(Alice);
        market.GetCash().Gives(60);
    }

    [Test]
    public void A_token_that_returns_false_is_refused()
    {
        var token = Deploy(FalseReturnToken.Deploy(Chain, "False", "FAL", 18));
        CErc20 market = ListedMarket(token);
        market.Mint(100).By(Alice);

        market.Mint(1).Reverts(Carol, "TOKEN_TRANSFER_IN_FAILED");
        token.SetFrozen(true).By(Admin);
        market.Redeem(1).Reverts(Alice, "TOKEN_TRANSFER_OUT_FAILED");
    }

    [Test]
    public void A_token_cannot_re_enter()
    {
        var token = Deploy(ReenteringToken.Deploy(Chain, "Hook", "HOOK", 18));
        CErc20 market = ListedMarket(token);
        ContractCall[] guarded =
        [
            market.Mint(0), market.Redeem(0), market.RedeemUnderlying(0), market.Borrow(0), market.RepayBorrow(0),
            market.LiquidateBorrow(Bob, 1, market), market.Seize(Alice, Bob, 0), market.Transfer(Bob, 0),
            market.AddReserves(0), market.ReduceReserves(0), market.SetReserveFactor(0), market.ExchangeRateCurrent(),
        ];

        foreach (ContractCall call in guarded)
        {
            token.CallOnNextTransfer(market, call.Data).By(Admin);
            market.Mint(1).Reverts(Alice, "re-entered");
        }
    }
}
