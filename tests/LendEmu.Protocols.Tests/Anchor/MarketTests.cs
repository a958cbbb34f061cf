using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols.Tests.OnAnchor;

/// <summary>The figures are those of the original's own tests.</summary>
public class MarketTests : AnchorFixture
{
    private Market.StateStruct Books => Market.State(0).Read();

    [Test]
    public void The_tax_comes_out_of_a_payment_up_to_its_cap()
    {
        SetTax();

        Treasury.ComputeTax(50 * Million).Gives(495_050u);
        Treasury.ComputeTax(10_000 * Million).Gives(Million);
        Treasury.SetTax(0, 0).Reverts(Alice, "Unauthorized");
    }

    [Test]
    public void The_borrow_rate_is_a_line_over_utilization()
    {
        InterestModel model = Get<InterestModel>("InterestModel");
        model.UpdateConfig(Bob, Wad.Of(0.1m), Wad.Of(0.1m)).By(Admin);

        model.BorrowRate(Million, Wad.Of(500_000), Wad.Of(100_000)).Gives(Wad.Of(0.135714285714285714m));
        model.BorrowRate(0, 0, 0).Gives(Wad.Of(0.1m));
        model.UpdateConfig(default, None, None).Reverts(Admin, "Unauthorized");
    }

    [TestCase(0.07, 99, 99)]
    [TestCase(0.05, 80, 88)]
    [TestCase(0.05, 99, 100)]
    [TestCase(0.09, 99, 89.1)]
    [TestCase(0.09, 11, 10)]
    public void The_emission_follows_the_deposit_rate_within_its_bounds(decimal depositRate, decimal emission, decimal next)
    {
        DistributionModel model = Get<DistributionModel>("DistributionModel");
        model.UpdateConfig(default, new(Wad.Of(100), Wad.Of(10), Wad.Of(1.1m), Wad.Of(0.9m))).By(Admin);

        model.AncEmissionRate(Wad.Of(depositRate), Wad.Of(0.1m), Wad.Of(0.05m), Wad.Of(emission)).Gives(Wad.Of(next));
    }

    [TestCase(1_999_000ul, Million, 0ul, 2_000_000, 0, 1.9995)]
    [TestCase(6_000_000ul, 0ul, 2_000_000ul, 0, 2_000_000, 2)]
    public void What_depositors_would_earn_above_the_target_becomes_reserves(ulong cash, ulong liabilities, ulong previousSupply, decimal owed, decimal reserves, decimal rate)
    {
        Seed(cash, 2 * Million, liabilities, previousSupply: previousSupply, blocksAgo: 100);

        Market.StateStruct books = Market.State(Chain.BlockNumber + 1).Read();

        Assert.That((books.TotalLiabilities, books.GlobalInterestIndex, books.TotalReserves, books.PrevExchangeRate), Is.EqualTo((Wad.Of(owed), Wad.Of(2), Wad.Of(reserves), Wad.Of(rate))));
    }

    [TestCase(0ul, 2_000_000ul, 0.5, 0, 2_000_000ul)]
    [TestCase(100ul, 1_818_181ul, 0.55, 0.002, 2_818_181ul)]
    public void A_deposit_mints_at_the_rate_before_it(ulong blocks, ulong minted, decimal rate, decimal rewardIndex, ulong previousSupply)
    {
        Seed(Million, Million, 50_000, 550_000, 0.5m, blocksAgo: blocks);
        Market.DepositStable(0).Reverts(Bob, "Deposit amount must be greater than 0 uusd");

        Market.DepositStable(Million).By(Bob).Emits(new Market.DepositStableEvent(Bob, minted, Million));

        Assert.That((Books.PrevExchangeRate, Books.GlobalRewardIndex, Books.PrevAterraSupply), Is.EqualTo((Wad.Of(rate), Wad.Of(rewardIndex), (UInt256)previousSupply)));
    }

    [Test]
    public void A_redemption_leaves_the_reserves_and_is_taxed()
    {
        SetTax();
        Seed(500_000, 2 * Million, 500_000, 100_000, previousSupply: 2 * Million);
        Market.RedeemStable(Million).Reverts(Alice, "Not enough uusd available; borrow demand too high");
        Chain.Deal(Ust, Market, 600_000);

        Market.RedeemStable(Million).By(Alice).Emits(Paid(Market, Treasury, 4_951), Paid(Market, Alice, 495_049), new Market.RedeemStableEvent(Alice, Million, 500_000));

        Array.ForEach([Deployed.ATerra.Mint(Alice, 1), Deployed.ATerra.Burn(Alice, 1), Get<Distributor>("Distributor").Spend(Alice, 1)], call => call.Reverts(Alice, "Unauthorized"));
    }

    [Test]
    public void A_loan_grows_by_the_block_and_earns_ANC()
    {
        OpenLimitOfAMillion(blocksAgo: 100);

        Chain.MineTogether(() =>
        {
            Market.BorrowStable(500_000, Bob).By(Alice).Emits(Paid(Market, Bob, 495_049), new Market.BorrowStableEvent(Alice, 500_000));
            Market.BorrowStable(500_001, default).Reverts(Alice, "Borrow amount too high; Loan liability becomes greater than borrow limit: 1000000");
        });

        foreach ((ulong blocks, decimal owed, decimal index, decimal rewardIndex) in ((ulong, decimal, decimal, decimal)[])[(0, 2_500_000, 2, 0.0001m), (1, 2_525_000, 2.02m, 0.0001008m)])
        {
            Market.StateStruct books = Market.State(Chain.BlockNumber + blocks).Read();
            Assert.That((books.TotalLiabilities, books.GlobalInterestIndex, books.GlobalRewardIndex), Is.EqualTo((Wad.Of(owed), Wad.Of(index), Wad.Of(rewardIndex))));
        }

        Market.BorrowerInfo(Alice, Chain.BlockNumber + 100).Gives(new(Alice, Wad.Of(4), Wad.Of(0.00018m), Million, Wad.Of(20)));
        Market.BorrowerInfos(default, 0).Gives([new(Alice, Wad.Of(2), Wad.Of(0.0001m), 500_000, 0)]);
        Market.State(Chain.BlockNumber - 1).Reverts(Alice, "block_height must bigger than last_interest_updated");
    }

    [Test]
    public void A_repayment_returns_what_is_too_much()
    {
        OpenLimitOfAMillion(blocksAgo: 100);

        Chain.MineTogether(() =>
        {
            Market.BorrowStable(500_000, default).By(Alice);
            Market.RepayStable(0).Reverts(Alice, "Repay amount must be greater than 0 uusd");
            Market.RepayStable(100_000).By(Alice);
            Assert.That((Market.BorrowerInfo(Alice, 0).Read().LoanAmount, Books.TotalLiabilities), Is.EqualTo(((UInt256)400_000, Wad.Of(2_400_000))));
            Market.RepayStable(500_000).By(Alice).Emits(Paid(Market, Alice, 99_009), new Market.RepayStableEvent(Alice, 400_000));
            Assert.That((Market.BorrowerInfo(Alice, 0).Read().LoanAmount, Books.TotalLiabilities), Is.EqualTo((UInt256.Zero, Wad.Of(2_000_000))));
        });
    }

    [Test]
    public void A_claim_pays_whole_units_and_keeps_the_fraction()
    {
        OpenLimitOfAMillion(blocksAgo: 0);
        Market.BorrowStable(500_000, default).By(Alice);
        Chain.SkipBlocks(99);

        Market.ClaimRewards(Bob).By(Alice).Emits(Paid(Deployed.Contracts["Distributor"], Bob, 33), new Market.ClaimRewardsEvent(Alice, 33));

        Market.BorrowerInfoStruct loan = Market.BorrowerInfo(Alice, 0).Read();
        Assert.That((loan.PendingRewards, loan.RewardIndex), Is.EqualTo((Wad.Of(0.333333333333m), Wad.Of(0.000066666666666666m))));
    }

    [Test]
    public void Only_part_of_the_deposits_may_be_lent()
    {
        Market.UpdateConfig(default, default, default, Wad.Of(0.01m)).By(Admin);
        Lock(Alice, A, Million);
        Seed(Million, 0);

        Chain.MineTogether(() =>
        {
            Market.BorrowStable(10_000, default).By(Alice);
            Market.BorrowStable(1, default).Reverts(Alice, "Exceeds uusd max borrow factor; borrow demand too high");
        });
    }

    [TestCase(Million, 2_970ul, 0)]
    [TestCase(2_999ul, 0ul, 3_000)]
    public void An_epoch_pays_the_reserves_out_if_the_cash_is_more(ulong cash, ulong collected, decimal left)
    {
        SetTax();
        Seed(cash, 0, Million, 3_000);

        Market.ExecuteEpochOperations(0, Wad.One, 0, 0).By(Overseer);

        Assert.That((Ust.BalanceOf(Deployed.Contracts["Collector"]).Read(), Books.TotalReserves), Is.EqualTo(((UInt256)collected, Wad.Of(left))));
        Array.ForEach([Market.ExecuteEpochOperations(0, 0, 0, 0), Market.RepayStableFromLiquidation(Alice, 0)], call => call.Reverts(Admin, "Unauthorized"));
    }

    [Test]
    public async Task A_new_model_starts_after_interest_under_the_old_one()
    {
        Address free = await InterestModel.Deploy(Chain, Admin, 0, 0).SendAsync(Admin);
        Seed(Million, 0, Million, blocksAgo: 100);
        Market.UpdateConfig(default, free, default, None).Reverts(Alice, "Unauthorized");

        Market.UpdateConfig(Alice, free, Bob, None).By(Admin);
        Chain.SkipBlocks(100);

        Assert.That((Books.TotalLiabilities, Market.Owner().Read(), Market.DistributionModel().Read()), Is.EqualTo((Wad.Of(2_000_000), Alice, Bob)));
    }

    [Test]
    public async Task A_market_opens_once_for_its_owner_with_a_million_units()
    {
        Market fresh = await Market.Deploy(Chain, Admin, Treasury, 0, 0).SendAsync(Admin);
        ContractCall Register(ulong funds) => fresh.RegisterContracts(Overseer, Bob, Bob, Bob, Bob, funds);
        Ust.Approve(fresh, Million).By(Admin);
        Register(Million).Reverts(Alice, "Unauthorized");
        Register(Million + 1).Reverts(Admin, new Market.InitialFundsNotDepositedError(Million));

        Register(Million).By(Admin);

        Register(Million).Reverts(Admin, "Unauthorized");
        var token = new ATerra(Chain, fresh.AterraContract().Read());
        Assert.That((token.Name().Read(), token.Symbol().Read(), token.Decimals().Read(), token.BalanceOf(fresh).Read()), Is.EqualTo(("Anchor Terra USD", "aUST", (byte)6, (UInt256)Million)));
    }

    private void OpenLimitOfAMillion(ulong blocksAgo)
    {
        SetTax();
        Overseer.UpdateWhitelist(A, default, Wad.One).By(Admin);
        Lock(Alice, A, 1_000);
        Seed(Million, 0, Million, blocksAgo: blocksAgo);
    }
}
