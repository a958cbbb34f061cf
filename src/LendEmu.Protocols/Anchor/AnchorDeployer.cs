using LendEmu.Chain;
using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols;

/// <summary>Deploys the contracts with the deployer as their owner, lists the collaterals, and hands over.</summary>
internal sealed class AnchorDeployer(Installation site, AnchorOptions options)
{
    private const ulong InitialDeposit = 1_000_000;
    private const ulong PriceTimeframe = 60;
    private const ulong WaitingPeriod = 600;
    private const ulong MaxSlot = 30;
    private const decimal AncPrice = 2;
    private const decimal SwapPoolDollars = 10_000_000;

    private readonly List<Func<Address, ContractCall>> _handOvers = [];

    private Connection Chain => site.Chain;

    private Address Owner => site.Operator;

    private Asset Stable => site.Assets[0];

    private Treasury Treasury => site.Get<Treasury>(nameof(Treasury));

    public async Task DeployAsync()
    {
        AssetOptions.CheckSymbols(options.Assets);
        AssetOptions coin = options.Assets.Where(asset => asset.Borrowable).OrderBy(asset => asset.Price != 1).FirstOrDefault()
            ?? throw new UnsupportedActionException(Anchor.ProtocolName, "It needs a borrowable asset as its stablecoin.");
        AssetOptions[] listed = [coin, .. options.Assets.Where(asset => asset != coin)];
        Oracle oracle = await site.DeployAsync(nameof(Oracle), Oracle.Deploy(Chain, Owner, PriceFeeds.Dollar)).ConfigureAwait(false);
        foreach (AssetOptions asset in listed)
        {
            await site.SendAsync(oracle.RegisterFeeder((await site.DeployTokenAsync(asset, options.StartingBalance).ConfigureAwait(false)).TokenAddress, Owner)).ConfigureAwait(false);
        }

        await site.DeployAsync(nameof(Treasury), Treasury.Deploy(Chain, Owner, Stable.TokenAddress, "uusd")).ConfigureAwait(false);
        await site.SendAsync(Treasury.SetTax(Wad.Of(options.TaxRate), Stable.Amount(options.TaxCap))).ConfigureAwait(false);
        (Market market, Overseer overseer) = await DeployMarketAsync(oracle, coin.Price).ConfigureAwait(false);
        LiquidationQueue queue = await site.DeployAsync(
            nameof(LiquidationQueue), LiquidationQueue.Deploy(Chain, Owner, Treasury, new(oracle, overseer, Wad.Of(0.8m), 0, 0, Stable.Amount(2_000), PriceTimeframe, WaitingPeriod))).ConfigureAwait(false);
        await site.SendAsync(Update(overseer, default, queue)).ConfigureAwait(false);
        _handOvers.Add(owner => queue.UpdateConfig(owner, new(default, default, Anchor.None, Anchor.None, Anchor.None, Anchor.None, Anchor.None, Anchor.None)));
        foreach ((AssetOptions terms, Asset asset) in listed.Zip(site.Assets).Skip(1).Where(pair => pair.First.CollateralFactor != 0))
        {
            await ListAsync(terms, asset, coin.Price, market, overseer, queue).ConfigureAwait(false);
        }

        if (!options.DeployerStaysAdmin)
        {
            Address timelock = await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false);
            await site.SendAsync([oracle.UpdateConfig(timelock), .. _handOvers.Select(handOver => handOver(timelock))]).ConfigureAwait(false);
        }

        await site.SendAsync(oracle.FeedPrice([.. listed.Zip(site.Assets, (terms, asset) => Anchor.PriceOf(asset, terms.Price))])).ConfigureAwait(false);
    }

    private static ContractCall Update(Overseer overseer, Address owner, Address liquidation) =>
        overseer.UpdateConfig(new(owner, default, liquidation, Anchor.None, Anchor.None, Anchor.None, Anchor.None, Anchor.None, Anchor.None));

    private UInt256 PerBlock(decimal yearlyRate) => Wad.Of(yearlyRate) / Year.Blocks(Chain);

    private async Task<(Market Market, Overseer Overseer)> DeployMarketAsync(Oracle oracle, decimal stablePrice)
    {
        var anc = new Asset("ANC", 6, await site.DeployAsync("ANC", TestToken.Deploy(Chain, "Anchor Token", "ANC", 6)).ConfigureAwait(false));
        UInt256 emission = anc.Amount(10).Units * Wad.One, epochBlocks = Seconds.Of(options.EpochPeriod, nameof(options.EpochPeriod)) * Year.Blocks(Chain) / Year.Seconds;
        Market market = await site.DeployAsync(nameof(Market), Market.Deploy(Chain, Owner, Treasury, emission, Wad.Of(0.95m))).ConfigureAwait(false);
        site.Add(Anchor.ATerraName, new ATerra(Chain, await market.AterraContract().CallAsync().ConfigureAwait(false)));
        InterestModel interest = await site.DeployAsync(nameof(InterestModel), InterestModel.Deploy(Chain, Owner, PerBlock(options.BaseRate), PerBlock(options.InterestMultiplier))).ConfigureAwait(false);
        DistributionModel distribution = await site.DeployAsync(
            nameof(DistributionModel), DistributionModel.Deploy(Chain, Owner, new(emission * 2, emission / 2, Wad.Of(1.007m), Wad.Of(0.997m)))).ConfigureAwait(false);
        Distributor distributor = await site.DeployAsync(nameof(Distributor), Distributor.Deploy(Chain, anc.TokenAddress, market)).ConfigureAwait(false);
        SwapRouter router = await site.DeployAsync("Swapper", SwapRouter.Deploy(Chain)).ConfigureAwait(false);
        await site.FillSwapPoolAsync(router, (Stable, stablePrice > 0 ? stablePrice : throw new InputException($"The stablecoin {Stable} needs a price.")), (anc, AncPrice), SwapPoolDollars).ConfigureAwait(false);
        Collector collector = await site.DeployAsync(nameof(Collector), Collector.Deploy(Chain, Treasury, router, distributor)).ConfigureAwait(false);
        Overseer overseer = await site.DeployAsync(nameof(Overseer), Overseer.Deploy(Chain, Treasury, new(
            Owner, oracle, market, default, collector, "uusd", UInt256.Max(epochBlocks, 1), PerBlock(options.ThresholdDepositRate), PerBlock(options.TargetDepositRate),
            Wad.Of(options.BufferDistributionFactor), Wad.Of(options.AncPurchaseFactor), PriceTimeframe))).ConfigureAwait(false);

        var coin = new TestToken(Chain, Stable.TokenAddress);
        await site.SendAsync(
            new TestToken(Chain, anc.TokenAddress).Mint(distributor, anc.Amount(1_000_000_000_000)), coin.Mint(overseer, Stable.Amount(options.YieldReserve)),
            coin.Mint(Owner, InitialDeposit), coin.Approve(market, InitialDeposit), market.RegisterContracts(overseer, interest, distribution, collector, distributor, InitialDeposit)).ConfigureAwait(false);
        _handOvers.AddRange(
            owner => market.UpdateConfig(owner, default, default, Anchor.None), owner => Update(overseer, owner, default), owner => interest.UpdateConfig(owner, Anchor.None, Anchor.None),
            owner => distribution.UpdateConfig(owner, new(Anchor.None, Anchor.None, Anchor.None, Anchor.None)));
        return (market, overseer);
    }

    private async Task ListAsync(AssetOptions terms, Asset asset, decimal stablePrice, Market market, Overseer overseer, LiquidationQueue queue)
    {
        UInt256 rewardE36 = PerBlock(options.StakingYield) * Wad.One * Anchor.PriceOf(asset, terms.Price).Price / Anchor.PriceOf(Stable, stablePrice).Price;
        StakingRewards rewards = await site.DeployAsync($"{asset.Symbol}Rewards", StakingRewards.Deploy(Chain, asset.TokenAddress, Stable.TokenAddress, rewardE36)).ConfigureAwait(false);
        Custody custody = await site.DeployAsync(Anchor.CustodyName(asset), Custody.Deploy(Chain, Owner, Treasury, overseer, market, rewards, queue)).ConfigureAwait(false);
        await site.SendAsync(
            overseer.Whitelist(asset.Symbol, asset.Symbol, asset.TokenAddress, custody, Wad.Of(terms.CollateralFactor)),
            queue.WhitelistCollateral(asset.TokenAddress, Stable.Amount(options.BidThreshold), MaxSlot, Wad.Of(0.01m))).ConfigureAwait(false);
        _handOvers.Add(owner => custody.UpdateConfig(owner, default));
    }
}
