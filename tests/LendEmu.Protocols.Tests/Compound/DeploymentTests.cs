using LendEmu.Contracts.Compound;
using Nethereum.Web3;

namespace LendEmu.Protocols.Tests.OnCompound;

public class DeploymentTests() : CompoundFixture(new())
{
    [Test]
    public async Task The_registry_deploys_from_neutral_options()
    {
        ILendingProtocol protocol = await ProtocolRegistry.Get("Compound").DeployAsync(Chain, new()
        {
            Assets = [new("COMP") { Price = 50, CollateralFactor = 0.5m }, new("GUSD") { Decimals = 2, Borrowable = true, ReserveFactor = 0.3m }],
        });
        var (comp, gusd) = (protocol.Asset("comp"), protocol.Asset("GUSD"));
        await protocol.FundAsync(Alice, comp.Amount(4));
        await protocol.FundAsync(Bob, gusd.Amount(500));
        await protocol.SupplyAsync(Bob, gusd.All);
        await protocol.AddCollateralAsync(Alice, comp.All);

        Assert.That(Calls.Throws<ContractRevertException>(() => protocol.BorrowAsync(Alice, comp.Amount(1))).Reason.Text, Is.EqualTo("borrow is paused"));
        Calls.Throws<ContractRevertException>(() => protocol.BorrowAsync(Alice, gusd.Amount(100.01m)));
        await protocol.BorrowAsync(Alice, gusd.Amount(100));

        Assert.That((await protocol.GetPositionAsync(Alice))[gusd].Wallet, Is.EqualTo(gusd.Amount(100)));
        Assert.That(protocol.Contracts["COMP"].Address, Is.EqualTo(comp.TokenAddress));
        ((CErc20)protocol.Contracts["cGUSD"]).ReserveFactorMantissa().Gives(Wad.Of(0.3m));
        Assert.That(await protocol.RefreshPricesAsync(), Is.Empty);
        Assert.That(() => ProtocolRegistry.Get("aave"), Throws.TypeOf<InputException>().With.Message.Contains("compound"));
    }

    [Test]
    public void Options_that_cannot_work_are_refused_and_leave_no_trace()
    {
        ulong block = Chain.BlockNumber;
        string Refusal<T>(params CompoundMarketOptions[] markets)
            where T : Exception => Calls.Throws<T>(() => Compound.DeployAsync(Chain, new() { Markets = markets })).Message;

        Assert.That(Refusal<InputException>(new("DAI"), new("dai")), Does.Contain("listed twice"));
        Assert.That(Refusal<InputException>(new("DAI"), new("USDC") { Price = -1 }), Does.Contain("The price of USDC is negative"));
        Assert.That(Refusal<InputException>([new("DAI") { RateModel = CompoundRateModel.DaiV3(1, 0.8m) }]), Does.Contain("DaiSavings"));
        Assert.That(Refusal<UnsupportedActionException>([new("DAI") { CollateralFactor = 0.91m }]), Does.Contain("at most 90%"));
        Assert.That(Refusal<UnsupportedActionException>([new("DAI") { LiquidationThreshold = 0.8m }]), Does.Contain("liquidation threshold"));
        Assert.That(Chain.BlockNumber, Is.EqualTo(block));
    }

    [Test]
    public async Task A_market_can_have_a_fixed_rate()
    {
        var compound = await Compound.DeployAsync(Chain, new() { Markets = [new("DAI") { RateModel = CompoundRateModel.Fixed(0.000001m) }] });

        compound.Market("DAI").CToken.BorrowRatePerBlock().Gives(1_000_000_000_000);
    }

    [Test]
    public async Task A_market_can_lend_an_existing_token_with_no_open_mint()
    {
        var compound = await Compound.DeployAsync(Chain, new()
        {
            Markets = [new("COMP") { Token = Protocol.Comp, RateModel = CompoundRateModel.Jump(0.02m, 0.2m, 2, 0.9m) }],
        });
        CompoundMarket market = compound.Market("COMP");

        await compound.FundAsync(Alice, market.Amount(3));
        await compound.SupplyAsync(Alice, market.All);

        Protocol.Comp.BalanceOf(market.CToken).Gives(3 * E);
        market.CToken.BorrowRatePerBlock().Gives(9512937595);
    }

    [Test]
    public async Task Attaching_finds_the_markets_and_the_governor_from_the_comptroller()
    {
        var attached = await Compound.AttachAsync(Chain, Comptroller);
        CompoundMarket eth = attached.Market("ETH");

        await attached.AddCollateralAsync(Alice, eth.Amount(10));
        await attached.BorrowAsync(Alice, eth.Amount(1));
        await attached.RepayAsync(Alice, eth.All);
        await attached.Governance.ChangeAsync(Parameter.CloseFactor.To(0.3m));

        Assert.That(attached.Assets, Is.EqualTo(Protocol.Assets));
        eth.CToken.BorrowBalanceStored(Alice).Gives(0);
        Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.3m));
        Assert.That(() => attached.Lens, Throws.TypeOf<UnsupportedActionException>());
        Calls.Throws<InputException>(() => Compound.AttachAsync(Chain, Usdc.CToken));
        Calls.Throws<InputException>(() => Compound.AttachAsync(Chain, Nobody));
    }

    [Test]
    public async Task A_foreign_oracle_takes_no_prices()
    {
        await Protocol.Governance.PassAsync(Comptroller.SetPriceOracle(Scripted(("getUnderlyingPrice(address)", [E]))));

        Calls.Throws<UnsupportedActionException>(() => Protocol.SetPriceAsync(Weth, 1));
    }

    [Test]
    public async Task It_deploys_lends_and_liquidates_on_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        var web3 = new Web3(anvil.Url.ToString());
        var compound = await Compound.DeployAsync(web3);
        var (weth, usdc) = (compound.Market("WETH"), compound.Market("USDC"));

        await compound.SupplyAsync(Bob, usdc.Amount(50_000));
        await compound.AddCollateralAsync(Alice, weth.Amount(10));
        await compound.BorrowAsync(Alice, usdc.Amount(20_000));
        await compound.SetPriceAsync(weth, 2_400);
        Assert.That((await compound.GetPositionAsync(Alice)).IsLiquidatable);
        await compound.LiquidateAsync(Bob, Alice, usdc.Amount(5_000), weth);

        var attached = await Compound.AttachAsync(web3, compound.Comptroller);
        Assert.That((await attached.GetPositionAsync(Alice))[weth].Collateral, Is.EqualTo(weth.Amount(7.75m)));
        Assert.That(await attached.Governor.InitialProposalId().CallAsync(), Is.EqualTo(UInt256.One));
    }

    [Test]
    [Explicit("anvil needs 20 seconds or more to mine the shortest voting period.")]
    public async Task A_proposal_passes_on_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        var compound = await Compound.DeployAsync(new Web3(anvil.Url.ToString()), new() { Markets = [] });

        await compound.Governance.ChangeAsync(Parameter.CloseFactor.To(0.6m));

        Assert.That(await compound.Comptroller.CloseFactorMantissa().CallAsync(), Is.EqualTo(Wad.Of(0.6m)));
    }
}
