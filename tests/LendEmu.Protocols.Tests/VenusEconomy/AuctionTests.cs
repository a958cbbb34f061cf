using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

public class AuctionTests : IsolatedEconomyFixture
{
    private Shortfall Shortfall => Economy.Shortfall;

    private RiskFund Fund => Economy.RiskFund;

    private Shortfall.AuctionsResult Auction => Shortfall.Auctions(Pool).Read();

    private ContractCall<UInt256> BadDebt => Deployed.Market("BTC").VToken.BadDebt();

    [Test]
    public void A_short_fund_goes_whole_for_the_largest_part_of_the_debt()
    {
        Start(100_000);
        Assert.That((Auction.AuctionType, Auction.StartBidBps), Is.EqualTo(((byte)0, (UInt256)4_545)));
        Both.Refuses(Bid(4_300), Alice, "your bid is not the highest");
        Both.Refuses(Bid(0), Alice, "basis points cannot be zero");
        Both.Refuses(Bid(10_001), Alice, "basis points cannot be more than 10000");
        Both.Send(Bid(4_545), Alice);
        Both.Gives(Token("BTC").BalanceOf(Shortfall), Wad.Of(4.545m));
        Both.Refuses(Bid(4_545), Bob, "your bid is not the highest");
        Both.Send(Bid(5_000), Bob).Emits(new TestToken.TransferEvent(Shortfall, Alice, Wad.Of(4.545m)));
        Both.Refuses(Shortfall.CloseAuction(Pool), Bob, "waiting for next bidder. cannot close auction");

        Close(Bob, 100_000);
        Both.Gives(BadDebt, 5 * E);
    }

    [TestCase(0.95, 209_000)]
    [TestCase(0.94, 206_800)]
    public void An_ample_fund_pays_the_least_that_clears_all_the_debt(decimal share, int prize)
    {
        Start(500_000);
        Assert.That((Auction.AuctionType, Auction.SeizedRiskFund), Is.EqualTo(((byte)1, 220_000 * E)));
        OnBoth(venus => venus.Economy.BidAsync(Alice));
        OnBoth(venus => venus.Economy.BidAsync(Bob, share));

        Close(Bob, prize);
        Both.Gives(BadDebt, UInt256.Zero);
        Both.Gives(Fund.GetPoolsBaseAssetReserves(Pool), (500_000 - prize) * E);
        Both.Refuses(Shortfall.StartAuction(Pool), Bob, "pool bad debt is too low");
    }

    [Test]
    public void An_auction_without_bids_goes_stale_and_is_restarted()
    {
        Start(100_000);
        ContractCall late = Bid(5_000);
        Both.Refuses(Shortfall.StartAuction(Pool), Bob, "auction is on-going");
        Both.Refuses(Shortfall.RestartAuction(Pool), Bob, "you need to wait for more time for first bidder");
        SkipBlocks(100);
        Both.Refuses(late, Bob, "auction is stale, restart it");
        Price("BTC", 2_000);
        Both.Send(Shortfall.RestartAuction(Pool), Bob);

        Both.Refuses(late, Bob, "auction has been restarted");
        Assert.That(Auction.SeizedRiskFund, Is.EqualTo(22_000 * E));
    }

    [Test]
    public void A_prize_that_cannot_be_sent_is_owed()
    {
        // The fund sends no tokens here, and the prize is paid from what Shortfall holds.
        FalseReturnToken frozen = Both.Deploy(chain => FalseReturnToken.Deploy(chain, "Frozen", "ICE", 18));
        ScriptedContract fund = Both.Deploy(chain => ScriptedContract.Deploy(chain));
        Both.Send(fund.Script("getPoolsBaseAssetReserves(address)", Calls.Words(E)), Admin);
        Both.Send(fund.Script("transferReserveForAuction(address,uint256)", Calls.Words(E)), Admin);
        Both.Send(fund.Script("convertibleBaseAsset()", Calls.Words(Token("USDT").Address.ToWord())), Admin);
        Shortfall code = Both.Deploy(chain => Shortfall.Deploy(chain, true, 0, 1, 1_000));
        Both.Refuses(chain => VenusProxy.Deploy(chain, code, Admin, code.Initialize(fund, 0, Deployed.AccessControlManager).Data), "invalid minimum pool bad debt");
        Shortfall own = new(Chain, Both.Deploy(chain => VenusProxy.Deploy(chain, code, Admin, code.Initialize(fund, 1, Deployed.AccessControlManager).Data)));
        Start(1);
        Both.Send(own.UpdatePoolRegistry(Deployed.PoolRegistry), Admin);
        Deployed.Markets.ToList().ForEach(market => Both.Send(market.VToken.SetShortfallContract(own), Admin));
        ApproveAll(own, "BTC");
        Both.Send(own.StartAuction(Pool), Bob);
        Both.Send(own.PlaceBid(Pool, 1, own.Auctions(Pool).Read().StartBlockOrTimestamp), Bob);
        Both.Send(fund.Script("convertibleBaseAsset()", Calls.Words(frozen.Address.ToWord())), Admin);
        Both.Refuses(own.CloseAuction(Pool), Bob, "InsufficientBalance");
        Both.Send(frozen.Mint(own, E), Admin);
        Both.Send(frozen.SetFrozen(true), Admin);

        Both.Send(own.CloseAuction(Pool), Bob).Emits(new Shortfall.TokenDebtAddedEvent(frozen, Bob, E));
        Both.Send(frozen.SetFrozen(false), Admin);
        Both.Refuses(own.ClaimTokenDebt(frozen, E + 1), Bob, "InsufficientDebt");
        Both.Send(own.ClaimTokenDebt(frozen, UInt256.MaxValue), Bob).Emits(new Shortfall.TokenDebtClaimedEvent(frozen, Bob, E));
    }

    [Test]
    public void Only_its_converter_credits_the_fund_and_only_Shortfall_and_the_owner_draw()
    {
        TestToken usdt = Token("USDT");
        Start(100);
        Fund.UpdatePoolState(Pool, usdt, 1).Reverts(Admin, new RiskFund.InvalidRiskFundConverterError());
        Fund.TransferReserveForAuction(Pool, 1).Reverts(Admin, new RiskFund.InvalidShortfallAddressError());
        Fund.TransferReserveForAuction(Bob, 1).Reverts(Shortfall, new RiskFund.InsufficientPoolReserveError(Bob, 1, 0));
        usdt.Mint(Fund, E).By(Admin);
        Fund.SweepToken(usdt, Bob, E + 1).Reverts(Admin, new RiskFund.InsufficientBalanceError());
        Fund.SweepToken(usdt, Bob, E).By(Admin);

        Fund.SweepTokenFromPool(usdt, Pool, 40 * E).By(Admin).Emits(new TestToken.TransferEvent(Fund, Admin, 40 * E));
        Fund.PoolAssetsFunds(Pool, usdt).Gives(60 * E);
    }

    [Test]
    public void Every_function_answers_as_the_original()
    {
        Start(100_000);

        Sweep("Shortfall", "Shortfall", [Pool, Pool, Token("BTC"), Bob], [0, 1, 5_000, 10_000, 10_001, Auction.StartBlockOrTimestamp, Auction.StartBlockOrTimestamp], "updatePoolRegistry");
    }

    private ContractCall Bid(int bps) => Shortfall.PlaceBid(Pool, bps, Auction.StartBlockOrTimestamp);

    /// <summary>Leaves 10 BTC of bad debt and so many dollars in the fund, and starts the auction.</summary>
    private void Start(int fund)
    {
        OnBoth(venus => venus.SupplyAsync(Bob, venus.Market("BTC").Amount(20)));
        OnBoth(venus => venus.AddCollateralAsync(Alice, venus.Market("WETH").Amount(4_000)));
        OnBoth(venus => venus.BorrowAsync(Alice, venus.Market("BTC").Amount(10)));
        Both.Send(((ChainlinkOracle)Deployed.Contracts["ChainlinkOracle"]).SetDirectPrice(Token("WETH"), 1), Admin);
        OnBoth(venus => venus.HealAsync(Bob, Alice));
        Both.Send(Token("USDT").Mint(Economy.RiskFundConverter, fund * E), Admin);
        Both.Send(Economy.RiskFundConverter.UpdateAssetsState(Pool, Token("USDT")), Bob);
        ApproveAll(Shortfall, "BTC");
        Both.Gives(BadDebt, 10 * E);
        Both.Send(Shortfall.StartAuction(Pool), Bob);
    }

    private void Close(Address winner, int prize)
    {
        SkipBlocks(100);
        Both.Send(Shortfall.CloseAuction(Pool), Admin).Emits(new TestToken.TransferEvent(Shortfall, winner, prize * E));
    }
}
