using LendEmu.Contracts.Venus;
using LendEmu.NUnit;

namespace LendEmu.Protocols.Tests.OnVenus;

/// <summary>A core pool whose admin is the first account, with the original bytecode beside it. USDC and DAI bear no interest, so that sums stay round.</summary>
public abstract class CoreFixture(bool directLiquidation = false) : ChainFixture<Venus>
{
    protected static readonly UInt256 E = Wad.One;

    private protected Twins Both { get; private set; }

    protected Comptroller Pool => Deployed.Comptroller;

    protected VBep20Delegate Usdc => Deployed.Market("USDC").VToken;

    protected VBep20Delegate Dai => Deployed.Market("DAI").VToken;

    protected VBep20Delegate Xvs => Deployed.Market("XVS").VToken;

    protected VBNB Bnb => Deployed.Market("BNB").VBNB;

    protected Address Admin => Chain.Accounts[0];

    protected Address Alice => Chain.Accounts[1];

    protected Address Bob => Chain.Accounts[2];

    protected Address Income => Deployed.Contracts["IncomeCollector"];

    [SetUp]
    public void PairWithTheOriginals() => Both = Twins.BesideDeployed(Chain, (typeof(Venus), directLiquidation), VenusOriginals.All, DeployAsync);

    [TearDown]
    public void ReleaseTheOriginals() => Both?.Dispose();

    protected override async Task<Venus> DeployAsync(DevChain chain)
    {
        VenusMarketOptions stable = new("USDC") { CollateralFactor = 0.6m, LiquidationThreshold = 0.65m, Borrowable = true, Slope = 0, JumpSlope = 0 };
        Venus venus = await Venus.DeployAsync(chain, new()
        {
            DeployerStaysAdmin = true,
            DirectLiquidation = directLiquidation,
            Markets = [stable, stable with { Symbol = "DAI" }, new("XVS") { Price = 10, CollateralFactor = 0.6m, Borrowable = true }, new("BNB") { Price = 100, CollateralFactor = 0.6m, Borrowable = true }],
        });
        foreach (VenusMarket market in venus.Markets.Where(market => !market.IsNative))
        {
            foreach (Address spender in (Address[])[market.VToken, venus.Liquidator, venus.Contracts["FlashReceiver"]])
            {
                chain.Accounts.Take(3).ToList().ForEach(account => market.Token.Approve(spender, UInt256.MaxValue).By(account));
            }
        }

        return venus;
    }

    /// <summary>Bob lends 200,000 DAI, and Alice borrows some against a collateral.</summary>
    protected void Loan(VBep20Delegate collateral, int tokens, int dai)
    {
        Both.Send(Dai.Mint(200_000 * E), Bob);
        Both.Send(collateral.Mint(tokens * E), Alice);
        Both.Send(Pool.EnterMarkets([collateral]), Alice);
        Both.Send(Dai.Borrow(dai * E), Alice);
    }

    protected void Price(string symbol, decimal dollars) => Both.Send(PriceFeeds.Set(Deployed.Installation.FeedOf(Deployed.Market(symbol)), Deployed.Market(symbol), dollars), Admin);

    /// <summary>A peer that gives these answers, on both chains.</summary>
    protected ScriptedContract Scripted(params (string Signature, Bytes Answer)[] answers)
    {
        ScriptedContract peer = Both.Deploy(chain => ScriptedContract.Deploy(chain));
        Array.ForEach(answers, each => Both.Send(peer.Script(each.Signature, each.Answer), Admin));
        return peer;
    }

    protected ScriptedContract Scripted(params (string Signature, UInt256 Answer)[] answers) => Scripted([.. answers.Select(each => (each.Signature, Calls.Words(each.Answer)))]);

    protected void Refuses<TError>(ContractCall call, Address sender, TError error)
        where TError : class, Contracts.IContractError<TError>
    {
        call.Reverts(sender, error);
        Both.Try(call, sender);
    }
}
