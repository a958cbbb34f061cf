using LendEmu.Contracts.Init;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnInit;

/// <summary>W at $2,000 and U at $1, with factors of 0.8 and 1.1 in mode 1. Mode 2 borrows up to 1,000 U against W alone.</summary>
public abstract class InitFixture : ChainFixture<InitCapital>
{
    protected const ulong Dollar = 1_000_000;
    protected static readonly UInt256 E = Wad.One;
    protected static readonly UInt256 Max128 = (UInt256.One << 128) - 1;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected InitCore Core => Deployed.Core;

    protected Config Config => Deployed.Config;

    protected PosManager Positions => Deployed.PosManager;

    protected TestToken W => Get<TestToken>("W");

    protected TestToken U => Get<TestToken>("U");

    protected LendingPool PoolW => Get<LendingPool>("inW");

    protected LendingPool PoolU => Get<LendingPool>("inU");

    protected LiqIncentiveCalculator Calculator => Get<LiqIncentiveCalculator>("LiqIncentiveCalculator");

    /// <summary>Alice's position, which is in mode 1 and empty at first.</summary>
    protected UInt256 Id => Positions.TokenOfOwnerByIndex(Alice, 0).Read();

    protected override async Task<InitCapital> DeployAsync(DevChain chain)
    {
        InitCapital init = await InitCapital.DeployAsync(chain, new()
        {
            Assets = [new("W") { Price = 2_000, CollateralFactor = 0.8m, Borrowable = true }, new("U") { Decimals = 6, CollateralFactor = 0.8m, Borrowable = true }],
            Modes = [new(1) { BorrowFactors = Of(("W", 1.1m), ("U", 1.1m)) }, new(2) { CollateralFactors = Of(("W", 0.5m)), BorrowFactors = Of(("U", 1)), DebtCeilings = Of(("U", 1_000)) }],
            LpCollaterals = [new("W", "U", 0.5m)],
            MaxLiquidationIncentive = 0.3m,
            MinLiquidationIncentive = 0,
            MaxPriceAge = TimeSpan.FromDays(100),
            DeployerStaysAdmin = true,
        });
        (Address admin, Address model) = (chain.Accounts[0], await DoubleSlopeIRM.Deploy(chain, 0, Wad.Of(0.8m), 1585489599, 31709791983).SendAsync(chain.Accounts[0]));
        ((LiqIncentiveCalculator)init.Contracts["LiqIncentiveCalculator"]).SetTokenLiqIncentiveMultiplierE18([init.Contracts["W"]], [Wad.Of(0.3m)]).By(admin);
        foreach (Asset asset in init.Assets)
        {
            init.Pool(asset).SetIrm(model).By(admin);
            Array.ForEach([.. chain.Accounts.Take(3)], account => new TestToken(chain, asset.TokenAddress).Approve(init.Core, UInt256.MaxValue).By(account));
        }

        init.Core.CreatePos(1, chain.Accounts[1]).By(chain.Accounts[1]);
        return init;
    }

    protected T Get<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    protected static T Result<T>(ContractCall<T> call, Address sender) => call.Decode(call.By(sender).Output);

    protected UInt256 Mint(LendingPool pool, UInt256 amount, Address receiver)
    {
        Core.TransferToken(pool.UnderlyingToken().Read(), pool, amount).By(Bob);
        return Result(Core.MintTo(pool, receiver), Bob);
    }

    /// <summary>In one second Bob supplies 16,000 U, and Alice borrows against 10 W. The steps follow in that second too.</summary>
    protected void Open(ulong dollars = 14_000, Action steps = null) => Chain.MineTogether(() =>
    {
        Assert.That((Mint(PoolU, 16_000 * Dollar, Bob), Mint(PoolW, 10 * E, Positions)), Is.EqualTo((Wad.Of(1.6m), UInt256.Pow10(27))));
        Core.Collateralize(Id, PoolW).By(Alice).Emits(new InitCore.CollateralizeEvent(Id, PoolW, UInt256.Pow10(27)));
        Core.Borrow(PoolU, dollars * Dollar, Id, Alice).By(Alice).Emits(new InitCore.BorrowEvent(PoolU, Id, Alice, dollars * Dollar, dollars * Dollar));
        steps?.Invoke();
    });

    protected void SetPrice(long dollars) => Get<TestPriceFeed>("WFeed").SetAnswer(dollars * 100_000_000).By(Admin);

    private static Dictionary<string, decimal> Of(params (string Symbol, decimal Value)[] values) => values.ToDictionary();
}
