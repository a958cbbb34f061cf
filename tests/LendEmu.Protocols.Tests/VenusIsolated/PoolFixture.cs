using LendEmu.Contracts.VenusIsolated;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnVenusIsolated;

/// <summary>A pool whose admin is the first account, with the original bytecode beside it. USD bears no interest, so that sums stay round.</summary>
public abstract class PoolFixture(bool timeBased = false) : ChainFixture<VenusIsolated>
{
    protected static readonly UInt256 E = Wad.One;

    private protected Twins Both { get; private set; }

    protected Comptroller Pool => Deployed.Comptroller;

    protected VenusIsolatedMarket Weth => Deployed.Market("WETH");

    protected VenusIsolatedMarket Usd => Deployed.Market("USD");

    protected VenusIsolatedMarket Usdc => Deployed.Market("USDC");

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Income => Deployed.Contracts["IncomeCollector"];

    [SetUp]
    public void PairWithTheOriginals() => Both = Twins.BesideDeployed(Chain, (typeof(VenusIsolated), timeBased), VenusIsolatedOriginals.All, DeployAsync);

    [TearDown]
    public void ReleaseTheOriginals() => Both?.Dispose();

    protected override async Task<VenusIsolated> DeployAsync(DevChain chain)
    {
        VenusIsolated venus = await VenusIsolated.DeployAsync(chain, new()
        {
            DeployerStaysAdmin = true,
            TimeBased = timeBased,
            Markets =
            [
                new("WETH") { Price = 100, CollateralFactor = 0.6m, Borrowable = true },
                new("USD") { Borrowable = true, Slope = 0, JumpSlope = 0 },
                new("USDC") { Decimals = 6, Borrowable = true, CollateralFactor = 0.8m },
            ],
        });
        foreach (VenusIsolatedMarket market in venus.Markets)
        {
            chain.Accounts.Take(3).ToList().ForEach(account => market.Token.Approve(market.VToken, UInt256.MaxValue).By(account));
        }

        return venus;
    }

    /// <summary>Bob lends, and Alice borrows against WETH at 100 dollars.</summary>
    protected void Loan(decimal weth, TokenAmount loan)
    {
        VToken lent = Deployed.MarketOf(loan.Asset).VToken;
        Both.Send(lent.Mint(loan.Units * 2), Bob);
        Both.Send(Weth.VToken.Mint(Weth.Amount(weth)), Alice);
        Both.Send(Pool.EnterMarkets([Weth.VToken]), Alice);
        Both.Send(lent.Borrow(loan), Alice);
    }

    protected void PriceWeth(decimal dollars) => Both.Send(PriceFeeds.Set(Deployed.Installation.FeedOf(Weth), Weth, dollars), Admin);
}
