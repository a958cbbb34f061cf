using LendEmu.Contracts.CoreLend;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnCoreLend;

/// <summary>USDC is lent against WETH at $2,000 (factor 75%, threshold 80%) and against WBTC.</summary>
public abstract class CoreLendFixture(bool deployerStaysAdmin) : ChainFixture<CoreLend>
{
    protected const ulong Dollar = 1_000_000;
    protected static readonly UInt256 E = Wad.One;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Carol => Chain.Accounts[3];

    protected TestToken Usdc => Get<TestToken>("USDC");

    protected TestToken Weth => Get<TestToken>("WETH");

    protected PoolCore Pool => Get<PoolCore>("clUSDC-WETH");

    protected override async Task<CoreLend> DeployAsync(DevChain chain)
    {
        CoreLend coreLend = await CoreLend.DeployAsync(chain, new()
        {
            Assets =
            [
                new("USDC") { Decimals = 6, Borrowable = true },
                new("WETH") { Price = 2_000, CollateralFactor = 0.75m, LiquidationThreshold = 0.8m },
                new("WBTC") { Decimals = 8, Price = 50_000, CollateralFactor = 0.5m },
            ],
            MaxPriceAge = TimeSpan.FromDays(1_000),
            DeployerStaysAdmin = deployerStaysAdmin,
        });
        foreach ((Asset asset, Address account) in coreLend.Assets.SelectMany(_ => chain.Accounts.Take(4), (asset, account) => (asset, account)))
        {
            Array.ForEach([.. coreLend.Pools, coreLend.Contracts["Liquidator"]], spender => new TestToken(chain, asset.TokenAddress).Approve(spender, UInt256.MaxValue).By(account));
        }

        return coreLend;
    }

    protected T Get<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    protected T Deploy<T>(Deployment<T> deployment)
        where T : Contract => deployment.SendAsync(Admin).GetAwaiter().GetResult();

    /// <summary>Bob lends $30,000 and Alice borrows $15,000 against 10 WETH. The steps follow in the same second.</summary>
    protected void Open(Action steps = null) => Chain.MineTogether(() =>
    {
        Pool.Deposit(Usdc, 30_000 * Dollar, Bob).By(Bob);
        Pool.Deposit(Weth, 10 * E, Alice).By(Alice);
        Pool.Borrow(Usdc, 15_000 * Dollar, Alice).By(Alice);
        steps?.Invoke();
    });

    protected void SetPrice(long dollars) => Get<TestPriceFeed>("WETHFeed").SetAnswer(dollars * 100_000_000).By(Admin);
}
