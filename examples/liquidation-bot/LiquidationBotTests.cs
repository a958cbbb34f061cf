using LendEmu;
using LendEmu.NUnit;
using LendEmu.Protocols;
using NUnit.Framework;

namespace Sample;

/// <summary>The loan is set up once for each protocol, and every test gets its own clone of that chain.</summary>
[TestFixture("compound", "c")]
[TestFixture("venus-isolated", "v")]
public class LiquidationBotTests(string protocolName, string marketPrefix) : ChainFixture<(ILendingProtocol Protocol, LiquidationBot Bot)>
{
    private Address Alice => Chain.Accounts[1];

    private Address Bob => Chain.Accounts[2];

    private Asset Weth => Deployed.Protocol.Asset("WETH");

    private Asset Usdc => Deployed.Protocol.Asset("USDC");

    [Test]
    public async Task LiquidatesAfterACrash()
    {
        await Deployed.Protocol.SetPriceAsync(Weth, 2_500);

        Receipt receipt = await Liquidation(least: Weth.Amount(2)).SendAsync(Bob);

        // 5,000 USDC are 2 WETH, and the rest is the bonus.
        Assert.That(receipt, Changes.BalanceOf(Bob).Down(Usdc.Amount(5_000)));
        Assert.That(receipt, Emits.Event<LiquidationBot.LiquidatedEvent>(done => done.Borrower == Alice && done.Received > Weth.Amount(2.09m).Units));
    }

    [Test]
    public async Task KeepsItsMoneyIfTheBonusIsTooSmall()
    {
        await Deployed.Protocol.SetPriceAsync(Weth, 2_500);

        Assert.That(() => Liquidation(least: Weth.Amount(2.5m)).SendAsync(Bob), Reverts.With<LiquidationBot.TooLittleReceivedError>());
    }

    [Test]
    public void LeavesASoundLoanAlone() => Assert.That(() => Liquidation(least: Weth.Amount(0)).SendAsync(Bob), Reverts.ForAnyReason);

    protected override async Task<(ILendingProtocol, LiquidationBot)> DeployAsync(DevChain chain)
    {
        var (alice, bob) = (chain.Accounts[1], chain.Accounts[2]);
        ILendingProtocol protocol = await ProtocolRegistry.Get(protocolName).DeployAsync(chain, new()
        {
            Assets = [new("WETH") { Price = 3_000, CollateralFactor = 0.75m }, new("USDC") { Decimals = 6, Borrowable = true }],
        });
        var (weth, usdc) = (protocol.Asset("WETH"), protocol.Asset("USDC"));
        await protocol.FundAsync(bob, usdc.Amount(100_000));
        await protocol.FundAsync(alice, weth.Amount(10));
        await protocol.SupplyAsync(bob, usdc.Amount(50_000));
        await protocol.AddCollateralAsync(alice, weth.All);
        await protocol.BorrowAsync(alice, usdc.Amount(20_000));

        LiquidationBot bot = await LiquidationBot.Deploy(chain).SendAsync(bob);
        await new IToken(chain, usdc.TokenAddress).Approve(bot, UInt256.MaxValue).SendAsync(bob);
        return (protocol, bot);
    }

    private ContractCall Liquidation(TokenAmount least) => Deployed.Bot.Liquidate(MarketOf(Usdc), MarketOf(Weth), Alice, Usdc.Amount(5_000), least);

    private Address MarketOf(Asset asset) => Deployed.Protocol.Contracts[marketPrefix + asset.Symbol];
}
