using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols.Tests.OnMaven;

public class LoanTests : MavenFixture
{
    private const ulong MonthBlocks = 216_000;

    [TestCase(2ul, 0.09)]
    [TestCase(5ul, 0.15)]
    [TestCase(6ul, 0.19)]
    [TestCase(9ul, 0.25)]
    public void The_rate_follows_two_slopes_up_to_its_cap(ulong tenths, decimal rate)
    {
        Configure(MavenConfigAction.MinimumLoanFeePercent, 0);
        Controller.UpdateLoanToken(new("usdt", UsdtRecord.Terms with { ReserveRatio = 0 }, false)).By(Admin);
        Controller.AddLiquidity("usdt", 10 * Million).By(Bob);
        Create("usdt", new VaultFactory.Balance("eurt", 100 * Million));

        Controller.Borrow(1, tenths * Million).By(Alice);

        Assert.That(UsdtRecord.Pool.CurrentInterestRate, Is.EqualTo(Ray(rate)));
    }

    // The last is 10,000% for a day, where the second term of the sheet's formula counts.
    [TestCase(0.1, 2_628_000ul, "1099999999999999999986400000")]
    [TestCase(0.25, MonthBlocks, "1020547945205479452054592000")]
    [TestCase(100, 7_200ul, "1273972602739726064721606400")]
    public void Between_refreshes_interest_is_simple_and_new_terms_reprice_the_past(decimal rate, ulong blocks, string index)
    {
        MToken receipt = MToken.Deploy(Chain, Controller, "new").SendAsync(Admin).Result;
        LendingController.LoanTerms terms = UsdtRecord.Terms with { BaseInterestRate = Ray(1_000), MaxInterestRate = Ray(1_000) };
        Controller.CreateLoanToken(new("new", 6, receipt, terms, UsdtRecord.Token)).By(Admin);
        Assert.That(Controller.PreviewPool("new").Read(), Is.EqualTo(new LendingController.Pool(0, 0, 0, 0, 1, Ray(1_000), Chain.BlockNumber, Ray(1), Ray(1))));
        Controller.UpdateLoanToken(new("new", terms with { MaxInterestRate = Ray(rate) }, false)).By(Admin);
        Chain.SkipBlocks(blocks - 2);

        Controller.AddLiquidity("new", 1).By(Bob);

        Assert.That(Controller.GetLoanTokenRecordOpt("new").Read().Record.Pool.BorrowIndex, Is.EqualTo(UInt256.Parse(index)));
    }

    [Test]
    public void A_loan_and_its_repayment_give_the_sheets_figures()
    {
        MToken receipt = OpenAtCreationLevel();
        LendingController.Pool PoolNow() => Controller.GetLoanTokenRecordOpt("new").Read().Record.Pool;
        Assert.That(PoolNow(), Is.EqualTo(new LendingController.Pool(
            10_024_000, 10_024_000, 4 * Million, 6_024_000, UInt256.Parse("399042298483639265762170790"), UInt256.Parse("129808459696727853152434158"), Chain.BlockNumber, Ray(1.0024m), Ray(1))));
        Usdt.BalanceOf(Treasury).Gives(16_000u);
        Chain.SkipBlocks(MonthBlocks - 1);
        Assert.That(Controller.PreviewVault(1, Alice).PreviewAsync(Alice).Result.LoanOutstandingTotal, Is.EqualTo((UInt256)4_042_676));

        Controller.Repay(1, 500_000).By(Alice).Emits(new TestToken.TransferEvent(Alice, Controller, 500_000), new TestToken.TransferEvent(Controller, Treasury, 426));

        Assert.That(PoolNow() with { UtilisationRate = 0 }, Is.EqualTo(new LendingController.Pool(
            10_066_250, 10_066_250, 3_542_676, 6_523_574, 0, UInt256.Parse("120387204768409288463926487"), Chain.BlockNumber,
            UInt256.Parse("1006614884277733439744612928"), UInt256.Parse("1010669188468224207106720000"))));
        Assert.That((Record.LoanOutstandingTotal, Record.LoanPrincipalTotal, Record.LoanInterestTotal), Is.EqualTo(((UInt256)3_542_676, (UInt256)3_542_676, UInt256.Zero)));
        receipt.BalanceOf(Bob, 0).Gives(10_066_148u);
    }

    [Test]
    public void A_liquidation_gives_the_sheets_figures()
    {
        OpenAtCreationLevel();
        ulong opened = Chain.BlockNumber;
        Configure(MavenConfigAction.LiquidationDelayInMins, 0);
        SetPrice("eurt", 1.166666m);
        SetPrice("ETH", 0.6m);
        Chain.SkipBlocks(opened + MonthBlocks - Chain.BlockNumber - 1);

        Chain.MineTogether(() =>
        {
            Controller.MarkForLiquidation(1, Alice).By(Bob);
            Assert.That((Record.LoanInterestTotal, Controller.PreviewVault(1, Alice).Read().CollateralValue), Is.EqualTo(((UInt256)42_676, 6_499_998 * UInt256.Pow10(26))));
            Controller.LiquidateVault(1, Alice, Million).By(Bob).Emits(
                Moved(Bob, Controller, Million), Moved(Controller, Treasury, 426), Moved(Record.VaultAddress, Treasury, 69_230), Moved(Record.VaultAddress, Bob, 1_223_077),
                Moved(Record.VaultAddress, Treasury, 41_538), Moved(Record.VaultAddress, Bob, 733_846));
            Controller.LiquidateVault(1, Alice, 9 * Million).By(Bob).Emits(Moved(Bob, Controller, 3_042_676 / 2));
        });

        static TestToken.TransferEvent Moved(Address from, Address to, ulong amount) => new(from, to, amount);
    }

    [Test]
    public void A_loan_is_refused_for_each_fault()
    {
        Controller.AddLiquidity("usdt", 10 * Million).By(Bob);
        Create("usdt", new VaultFactory.Balance("eurt", 3 * Million));
        Array.ForEach([(11 * Million, "785"), (9 * Million, "788"), (3_500_001ul, "831")], fault => Controller.Borrow(1, fault.Item1).Reverts(Alice, fault.Item2));
        Controller.Borrow(1, 1).Reverts(Bob, "829");
        Controller.Borrow(1, Million).By(Alice).Emits(new TestToken.TransferEvent(Controller, Alice, 990_000));
        Assert.That((Record.LoanOutstandingTotal, Record.LoanPrincipalTotal, Record.LoanInterestTotal), Is.EqualTo(((UInt256)Million, (UInt256)Million, UInt256.Zero)));

        Configure(MavenConfigAction.MinimumLoanFeePercent, 20_000);
        Controller.Borrow(1, 100).Reverts(Alice, "833");
        Configure(MavenConfigAction.MinLoanFeeTreasuryShare, 20_000);
        Controller.Borrow(1, 100).Reverts(Alice, "879");
        Configure(MavenConfigAction.InterestTreasuryShare, 20_000);
        Chain.SkipBlocks(MonthBlocks);
        Controller.Repay(1, Million).Reverts(Alice, "881");
        Controller.UpdateLoanToken(new("usdt", UsdtRecord.Terms with { MinRepaymentAmount = 10_000 }, true)).By(Admin);
        Controller.Repay(1, 9_999).Reverts(Alice, "915");
        Array.ForEach([Controller.Borrow(1, 1), Controller.AddLiquidity("usdt", 1)], call => call.Reverts(Alice, "846"));
        Controller.RemoveLiquidity("usdt", 1).By(Bob);
        Book.UpdateGeneralContracts("lendingTreasury", default).By(Admin);
        Controller.Repay(1, Million).Reverts(Alice, "493");
    }

    [Test]
    public void Liquidity_is_refused_for_each_fault()
    {
        Open();
        Controller.AddLiquidity("none", 1).Reverts(Bob, "883");
        Array.ForEach([Controller.AddLiquidity("usdt", 1), Controller.RemoveLiquidity("usdt", 1)], call => call.WithValue(1).Reverts(Bob, "0"));
        Controller.AddLiquidity("mav", 2).WithValue(1).Reverts(Bob, "842");
        Controller.RemoveLiquidity("usdt", 11 * Million).Reverts(Bob, "899");
        Controller.RemoveLiquidity("usdt", 7 * Million).Reverts(Bob, "901");
        Controller.RemoveLiquidity("usdt", 1).Reverts(Alice, "NotEnoughBalance");
    }

    [Test]
    public void A_loan_of_coin_must_be_paid_with_coin_and_what_is_too_much_comes_back()
    {
        Controller.AddLiquidity("mav", Wad.Of(10)).WithValue(Wad.Of(10)).By(Bob);
        Create("mav", new VaultFactory.Balance("eurt", 3 * Million));
        Controller.Borrow(1, Wad.One).By(Alice);
        Controller.Repay(1, Wad.One).Reverts(Alice, "842");

        Controller.Repay(1, Wad.Of(5)).WithValue(Wad.Of(5)).By(Alice);

        Assert.That((Record.LoanOutstandingTotal, Chain.GetBalance(Controller)), Is.EqualTo((UInt256.Zero, Controller.PreviewPool("mav").Read().TotalRemaining)));
    }

    [Test]
    public void An_FA2_token_is_lent_by_its_id()
    {
        (TestMultiToken token, MToken receipt) = (TestMultiToken.Deploy(Chain).SendAsync(Admin).Result, MToken.Deploy(Chain, Controller, "gold").SendAsync(Admin).Result);
        Controller.CreateLoanToken(new("gold", 6, receipt, UsdtRecord.Terms, new(Fa2, token, 7))).By(Admin);
        Array.ForEach([token.Mint(Bob, 7, 1_000), token.SetApprovalForAll(Controller, true), Controller.AddLiquidity("gold", 1_000)], call => call.By(Bob));
        Create("gold", new VaultFactory.Balance("eurt", Million));

        Controller.Borrow(1, 500).By(Alice);

        token.BalanceOfBatch([Alice, Treasury, Controller], [7, 7, 7]).Gives([495, 2, 503]);
    }

    [Test]
    public void MTokens_grow_with_the_index_and_the_cached_view_lags()
    {
        Open();
        Assert.That((MUsdt.BalanceOf(Bob, 0).Read(), MUsdt.GetBalance(Bob, 0).Read()), Is.EqualTo(((UInt256)10_021_000, (UInt256)(10 * Million))));
        MUsdt.Compound([Bob]).By(Alice);
        Assert.That((MUsdt.GetBalance(Bob, 0).Read(), MUsdt.TotalSupply().Read()), Is.EqualTo(((UInt256)10_021_000, (UInt256)10_021_000)));

        MUsdt.SafeTransferFrom(Bob, Alice, 1, 99 * Million, default).Reverts(Alice, "FA2_NOT_OPERATOR");
        MUsdt.UpdateOperators([new(Bob, Alice, true)]).Reverts(Alice, "FA2_NOT_OWNER");
        MUsdt.UpdateOperators([new(Bob, Alice, true)]).By(Bob);
        MUsdt.SafeTransferFrom(Bob, Alice, 1, 99 * Million, default).Reverts(Alice, "FA2_TOKEN_UNDEFINED");
        MUsdt.MintOrBurn(Alice, 0, 1).Reverts(Admin, "ONLY_WHITELISTED_CONTRACTS_ALLOWED");
        MUsdt.SafeBatchTransferFrom(Bob, Alice, [0, 0], [6 * Million, 6 * Million], default).Reverts(Alice, "FA2_INSUFFICIENT_BALANCE");
        MUsdt.SafeBatchTransferFrom(Bob, Alice, [0, 0], [6 * Million, Million], default).By(Alice);

        Assert.That((MUsdt.BalanceOf(Bob, 0).Read(), MUsdt.BalanceOf(Alice, 0).Read()), Is.EqualTo(((UInt256)3_021_000, (UInt256)(7 * Million))));
    }

    /// <summary>The sheet's coin has six decimals, so usdt stands in for it at the coin's price, under a name that sorts as "mav" does.</summary>
    private MToken OpenAtCreationLevel()
    {
        MToken receipt = MToken.Deploy(Chain, Controller, "new").SendAsync(Admin).Result;
        AddCollateralToken("mav6", 6, "ETH", UsdtRecord.Token);
        Chain.MineTogether(() =>
        {
            Controller.CreateLoanToken(new("new", 6, receipt, UsdtRecord.Terms, UsdtRecord.Token)).By(Admin);
            Controller.AddLiquidity("new", 10 * Million).By(Bob);
            Create("new", new("mav6", 5 * Million), new("eurt", 3 * Million));
            Controller.Borrow(1, 4 * Million).By(Alice);
        });
        return receipt;
    }
}
