using LendEmu.Contracts.Compound;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnCompound;

/// <summary>Unless options are given, the first account is the deployment's admin.</summary>
public abstract class CompoundFixture(CompoundOptions options = null) : ChainFixture<Compound>
{
    protected static readonly UInt256 E = Wad.One;
    protected static readonly UInt256 Max = UInt256.MaxValue;
    protected static readonly Address Nobody = Address.FromWord(0xdead);

    protected Compound Protocol => Deployed;

    protected Comptroller Comptroller => Protocol.Comptroller;

    protected CompoundMarket Weth => Protocol.Market("WETH");

    protected CompoundMarket Usdc => Protocol.Market("USDC");

    protected CompoundMarket Dai => Protocol.Market("DAI");

    protected CompoundMarket Eth => Protocol.Market("ETH");

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Carol => Chain.Accounts[3];

    protected override Task<Compound> DeployAsync(DevChain chain) => Compound.DeployAsync(chain, options ?? new() { DeployerStaysAdmin = true });

    protected static UInt256 N(string digits) => UInt256.Parse(digits);

    protected T Deploy<T>(Deployment<T> deployment)
        where T : Contract => deployment.SendAsync(Admin).GetAwaiter().GetResult();

    protected TestToken NewToken() => Deploy(TestToken.Deploy(Chain, "Token", "TKN", 18));

    /// <summary>A market that is not listed, with no interest yet. Alice and Bob hold 10^30 of its token and have approved it.</summary>
    protected CErc20 NewMarket(Address? token = null, decimal exchangeRate = 1)
    {
        var asset = new TestToken(Chain, token ?? NewToken());
        var model = Deploy(FixedRateModel.Deploy(Chain, 0));
        var market = Deploy(CErc20Immutable.Deploy(Chain, asset, Comptroller, model, Wad.Of(exchangeRate), "Market", "cTKN", 8, Admin));
        foreach (Address account in new[] { Alice, Bob })
        {
            asset.Mint(account, UInt256.Pow10(30)).By(Admin);
            asset.Approve(market, Max).By(account);
        }

        return new CErc20(Chain, market);
    }

    /// <summary>A <see cref="NewMarket"/> that is listed, priced and good as collateral.</summary>
    protected CErc20 ListedMarket(Address? token = null, decimal exchangeRate = 1, decimal price = 1, decimal collateralFactor = 0.5m)
    {
        CErc20 market = NewMarket(token, exchangeRate);
        Comptroller.SupportMarket(market).By(Admin);
        SetPrice(market, price);
        Comptroller.SetCollateralFactor(market, Wad.Of(collateralFactor)).By(Admin);
        return market;
    }

    protected TestToken TokenOf(CErc20 market) => new(Chain, market.Underlying().Read());

    protected void SetPrice(CErc20 market, decimal price) => Protocol.Oracle.SetUnderlyingPrice(market, Wad.Of(price)).By(Admin);

    /// <summary>Books interest at the old rate, so that the new one holds from this block on.</summary>
    protected void SetRate(CErc20 market, UInt256 ratePerBlock) => Chain.MineTogether(() =>
    {
        market.AccrueInterest().By(Admin);
        new FixedRateModel(Chain, market.InterestRateModel().Read()).SetBorrowRate(ratePerBlock).By(Admin);
    });

    protected void Pledge(Address account, CErc20 market, UInt256 assets)
    {
        market.Mint(assets).By(account);
        Comptroller.EnterMarkets([market]).By(account);
    }

    /// <summary>Lets the next transaction fall this many blocks after the latest one.</summary>
    protected void NextBlockIn(ulong blocks) => Chain.SkipBlocks(blocks - 1);

    /// <summary>A contract whose functions return the given words.</summary>
    protected ScriptedContract Scripted(params (string Signature, UInt256[] Words)[] answers)
    {
        var contract = Deploy(ScriptedContract.Deploy(Chain));
        foreach ((string signature, UInt256[] words) in answers)
        {
            contract.Script(signature, Calls.Words(words)).By(Admin);
        }

        return contract;
    }

    protected (UInt256, UInt256, UInt256) Liquidity(Address account)
    {
        var (code, liquidity, shortfall) = Comptroller.GetAccountLiquidity(account).Read();
        return (code, liquidity, shortfall);
    }

    protected static (UInt256, UInt256, UInt256) Triple(UInt256 first, UInt256 second, UInt256 third) => (first, second, third);
}
