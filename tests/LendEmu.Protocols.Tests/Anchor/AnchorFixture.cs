using LendEmu.Contracts.Anchor;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnAnchor;

/// <summary>The settings of the original's tests: borrow and target rates of 1% a block, one ANC unit a block, and A at 1,000 and B at 2,000, both at 60%.</summary>
public abstract class AnchorFixture : ChainFixture<Anchor>
{
    protected const ulong Million = 1_000_000;
    protected static readonly UInt256 None = Anchor.None;
    protected static readonly Overseer.ConfigUpdate NoChange = new(default, default, default, None, None, None, None, None, None);

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Market Market => Deployed.Market;

    protected Overseer Overseer => Deployed.Overseer;

    protected Oracle Oracle => Deployed.Oracle;

    protected LiquidationQueue Queue => Deployed.LiquidationQueue;

    protected Treasury Treasury => Get<Treasury>("Treasury");

    protected TestToken Ust => Get<TestToken>("UST");

    protected TestToken A => Get<TestToken>("A");

    protected TestToken B => Get<TestToken>("B");

    protected Custody CustodyA => Get<Custody>("ACustody");

    protected override async Task<Anchor> DeployAsync(DevChain chain)
    {
        Anchor anchor = await Anchor.DeployAsync(chain, new()
        {
            Assets = [new("UST") { Decimals = 6, Borrowable = true }, new("A") { Decimals = 6, Price = 1_000, CollateralFactor = 0.6m }, new("B") { Decimals = 6, Price = 2_000, CollateralFactor = 0.6m }],
            StartingBalance = 100_000_000_000,
            DeployerStaysAdmin = true,
        });
        Address admin = chain.Accounts[0];
        ((InterestModel)anchor.Contracts["InterestModel"]).UpdateConfig(default, Wad.Of(0.01m), 0).By(admin);
        anchor.Overseer.UpdateConfig(NoChange with { TargetDepositRate = Wad.Of(0.01m), PriceTimeframe = 100_000_000 }).By(admin);
        anchor.LiquidationQueue.UpdateConfig(default, new(default, default, None, None, None, 0, 100_000_000, None)).By(admin);
        anchor.Market.UpdateConfig(default, default, default, Wad.One).By(admin);
        foreach (Address account in chain.Accounts.Take(6))
        {
            foreach ((string token, string spender) in ((string, string)[])[("UST", "Market"), ("UST", "LiquidationQueue"), ("A", "ACustody"), ("B", "BCustody")])
            {
                ((TestToken)anchor.Contracts[token]).Approve(anchor.Contracts[spender], UInt256.MaxValue).By(account);
            }
        }

        return anchor;
    }

    protected T Get<T>(string name)
        where T : Contract => (T)Deployed.Contracts[name];

    /// <summary>Writes the market's books as the original's tests do, last updated so many blocks before the next one. Alice has all aTerra.</summary>
    protected void Seed(ulong cash, ulong supply, ulong liabilities = 0, ulong reserves = 0, decimal previousRate = 1, ulong previousSupply = 0, ulong blocksAgo = 0)
    {
        Chain.SkipBlocks(blocksAgo + 1);
        ulong updated = Chain.BlockNumber + 1 - blocksAgo;
        UInt256[] books = [Wad.Of(liabilities), Wad.Of(reserves), updated, updated, Wad.One, 0, Wad.One, previousSupply, Wad.Of(previousRate)];
        Array.ForEach([.. books.Index()], field => Chain.SetStorage(Market, (ulong)field.Index, field.Item));
        Chain.Deal(Ust, Market, cash);
        Chain.Deal(Deployed.ATerra, Market, 0, adjustTotalSupply: true);
        Chain.Deal(Deployed.ATerra, Alice, supply, adjustTotalSupply: true);
    }

    protected void Lock(Address account, TestToken token, ulong amount)
    {
        Get<Custody>($"{token.Symbol().Read()}Custody").DepositCollateral(amount).By(account);
        Overseer.LockCollateral([new(token, amount)]).By(account);
    }

    protected void SetTax(decimal rate = 0.01m) => Treasury.SetTax(Wad.Of(rate), Million).By(Admin);

    protected void SetPrice(TestToken token, decimal price) => Oracle.FeedPrice([new(token, Wad.Of(price) * 1_000_000_000_000)]).By(Admin);

    protected static TestToken.TransferEvent Paid(Address from, Address to, UInt256 amount) => new(from, to, amount);
}
