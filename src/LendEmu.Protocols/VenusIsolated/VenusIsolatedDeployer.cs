using LendEmu.Contracts.Venus;
using LendEmu.Contracts.VenusIsolated;
using Comptroller = LendEmu.Contracts.VenusIsolated.Comptroller;

namespace LendEmu.Protocols;

/// <summary>Deploys a registry with one pool, as Venus does: code behind proxies and beacons, listed through the registry.</summary>
internal sealed class VenusIsolatedDeployer(Installation site, VenusIsolatedOptions options)
{
    private const int LoopLimit = 100;
    private const byte ShareDecimals = 8;

    private static readonly string[] RegistryPermissions =
    [
        "setCloseFactor(uint256)", "setLiquidationIncentive(uint256)", "setMinLiquidatableCollateral(uint256)", "setCollateralFactor(address,uint256,uint256)",
        "setMarketSupplyCaps(address[],uint256[])", "setMarketBorrowCaps(address[],uint256[])",
    ];

    private static readonly string[] GovernancePermissions =
    [
        .. RegistryPermissions, "setActionsPaused(address[],uint256[],bool)", "setForcedLiquidation(address,bool)", "unlistMarket(address)",
        "addPool(string,address,uint256,uint256,uint256)", "addMarket(AddMarketInput)", "setPoolName(address,string)", "updatePoolMetadata(address,VenusPoolMetaData)",
        "setReserveFactor(uint256)", "setProtocolSeizeShare(uint256)", "setInterestRateModel(address)", "setReduceReservesBlockDelta(uint256)",
        "updateJumpRateModel(uint256,uint256,uint256,uint256)", "setRewardTokenSpeeds(address[],uint256[],uint256[])",
        "setLastRewardingBlocks(address[],uint32[],uint32[])", "setLastRewardingBlockTimestamps(address[],uint256[],uint256[])",
        "setRewardRecipient(address)", "setMaxLoopsLimit(uint256)",
    ];

    private readonly List<Address> _owned = [];
    private readonly VenusEconomyDeployer? _economy = VenusEconomyDeployer.For(site, VenusIsolated.ProtocolName, options.Economy, options.Dao, options.Markets);

    private Connection Chain => site.Chain;

    private ulong BlocksPerYear => options.TimeBased ? 0 : options.BlocksPerYear ?? Year.Blocks(Chain);

    private Address Access => site.Contracts[VenusFoundation.AccessName];

    private Address Income => site.Contracts[_economy is null ? nameof(IncomeCollector) : nameof(ProtocolShareReserve)];

    private Address Timelock => site.Contracts[Timelocks.Name];

    private Address Owner => options.DeployerStaysAdmin ? site.Operator : Timelock;

    private PoolRegistry Registry => site.Get<PoolRegistry>(nameof(PoolRegistry));

    public async Task DeployAsync()
    {
        CheckOptions();

        // A plain timelock gets its delay last, so that a deployment takes no time.
        await site.DeployVenusAccessAsync(TimeSpan.Zero, options.Dao).ConfigureAwait(false);
        Comptroller pool = await DeployPoolAsync(await site.DeployVenusOraclesAsync().ConfigureAwait(false)).ConfigureAwait(false);

        // The ceilings of the rate per period are those of Venus's own deployments.
        VToken code = await site.DeployAsync("VTokenLogic", VToken.Deploy(Chain, options.TimeBased, BlocksPerYear, options.TimeBased ? 1_666_700_000_000 : 5_000_000_000_000)).ConfigureAwait(false);
        PoolBeacon beacon = await site.DeployAsync("VTokenBeacon", PoolBeacon.Deploy(Chain, code, Owner)).ConfigureAwait(false);
        List<Address> markets = [];
        foreach (VenusIsolatedMarketOptions market in options.Markets)
        {
            markets.Add(await DeployMarketAsync(market, pool, code, beacon).ConfigureAwait(false));
        }

        await DeployRewardsAsync(pool, markets).ConfigureAwait(false);
        await DeployPeripheryAsync().ConfigureAwait(false);
        await (_economy?.CompleteAsync([.. site.Assets.Select((asset, place) => (asset, markets[place], options.Markets[place].Borrowable))], BlocksPerYear, options.StartingBalance)
            ?? Task.CompletedTask).ConfigureAwait(false);
        IReadOnlyList<ContractCall> acceptances = options.DeployerStaysAdmin ? [] : await site.HandOverVenusAsync([.. _economy?.Owned ?? [Income], .. _owned]).ConfigureAwait(false);
        if (options.Dao is { } dao)
        {
            await site.StartVenusDaoAsync(dao, acceptances, options.Markets, options.StartingBalance).ConfigureAwait(false);
            return;
        }

        BatchTimelock timelock = site.Get<BatchTimelock>(Timelocks.Name);
        ContractCall[] calls = [.. acceptances, timelock.UpdateDelay((long)Timelocks.DefaultDelay.TotalSeconds)];
        (Address[] targets, UInt256[] values, Bytes[] data) = ([.. calls.Select(call => call.Target)], new UInt256[calls.Length], [.. calls.Select(call => call.Data)]);
        await site.SendAsync(timelock.ScheduleBatch(targets, values, data, default, default, 0), timelock.ExecuteBatch(targets, values, data, default, default)).ConfigureAwait(false);
    }

    private static bool WrapsCoin(AssetOptions asset) => asset is { Symbol: "WETH" or "WBNB", Decimals: 18 };

    private T Owned<T>(T contract)
        where T : Contract
    {
        _owned.Add(contract);
        return contract;
    }

    private void CheckOptions()
    {
        AssetOptions.CheckSymbols(options.Markets);
        string? limit = options switch
        {
            { Markets.Count: > LoopLimit } => $"A pool has at most {LoopLimit} markets.",
            { CloseFactor: < 0.05m or > 0.9m } => "The close factor is from 5% to 90%.",
            { TimeBased: false, BlocksPerYear: 0 } or { TimeBased: true, BlocksPerYear: not null } => "A pool that counts blocks needs some in a year, and one that counts seconds takes none.",
            _ => options.Markets.Select(market => market switch
            {
                { Price: <= 0 } => "a price is above 0",
                { Decimals: > 18 } => "the oracle takes at most 18 decimals",
                { CollateralFactor: > 0.95m } => "the collateral factor is at most 95%",
                { ReserveFactor: > 1 } => "the reserve factor is at most 100%",
                _ when market.LiquidationThreshold > 1 || market.LiquidationThreshold < market.CollateralFactor => "the liquidation threshold is from the collateral factor to 100%",
                _ => null,
            } is { } rule ? $"For {Printable.Escape(market.Symbol)}, {rule}." : null).FirstOrDefault(rule => rule is not null),
        };
        if (limit is not null)
        {
            throw new UnsupportedActionException(VenusIsolated.ProtocolName, limit);
        }
    }

    private async Task<Comptroller> DeployPoolAsync(ResilientOracle oracle)
    {
        await (_economy?.DeployReservesAsync(BlocksPerYear) ?? site.DeployAsync(nameof(IncomeCollector), IncomeCollector.Deploy(Chain))).ConfigureAwait(false);
        Owned(await site.DeployProxiedAsync(nameof(PoolRegistry), PoolRegistry.Deploy(Chain), code => code.Initialize(Access), at => new(Chain, at)).ConfigureAwait(false));
        await site.PermitAsync(Registry, RegistryPermissions).ConfigureAwait(false);
        await site.PermitGovernanceAsync(GovernancePermissions).ConfigureAwait(false);
        Comptroller code = await site.DeployAsync("ComptrollerLogic", Comptroller.Deploy(Chain, Registry)).ConfigureAwait(false);
        PoolBeacon beacon = await site.DeployAsync("ComptrollerBeacon", PoolBeacon.Deploy(Chain, code, Owner)).ConfigureAwait(false);
        Address proxy = await PoolProxy.Deploy(Chain, beacon, code.Initialize(LoopLimit, Access).Data).SendAsync(site.Operator).ConfigureAwait(false);
        Comptroller pool = Owned(site.Add(nameof(Comptroller), new Comptroller(Chain, proxy)));
        await site.SendAsync(
            pool.SetPriceOracle(oracle),
            Registry.AddPool("Main", pool, Wad.Of(options.CloseFactor), Wad.Of(Parameter.IncentiveAsMultiplier(options.LiquidationIncentive)), Wad.Of(options.MinLiquidatableCollateral))).ConfigureAwait(false);
        return pool;
    }

    private async Task<Address> DeployMarketAsync(VenusIsolatedMarketOptions market, Comptroller pool, VToken code, PoolBeacon beacon)
    {
        Asset asset = await site.DeployTokenAsync(
            market, options.StartingBalance, WrapsCoin(market) ? async () => await WrappedEtherToken.Deploy(Chain, market.Symbol).SendAsync(site.Operator).ConfigureAwait(false) : null).ConfigureAwait(false);
        await site.DeployVenusPriceAsync(asset, market.Price, options.MaxPriceAge).ConfigureAwait(false);
        string name = site.UnusedName($"v{asset.Symbol}");
        Address model = await site.DeployAsync($"{name}RateModel", JumpRateModelV2.Deploy(
            Chain, Wad.Of(market.BaseRate), Wad.Of(market.Slope), Wad.Of(market.JumpSlope), Wad.Of(market.Kink), Access, options.TimeBased, BlocksPerYear)).ConfigureAwait(false);

        // A whole share starts at a whole token. Without an economy, the owner stands for Shortfall.
        UInt256 rate = FixedPoint.Scale(1, 18 + asset.Decimals - ShareDecimals, "The exchange rate");
        ContractCall initialize = code.Initialize(
            asset.TokenAddress, pool, model, rate, $"Venus {asset.Symbol}", name, ShareDecimals, Owner, Access, new(_economy is null ? Owner : site.Contracts[nameof(Shortfall)], Income), Wad.Of(market.ReserveFactor ?? 0.1m));
        VToken vToken = site.Add(name, new VToken(Chain, await PoolProxy.Deploy(Chain, beacon, initialize.Data).SendAsync(site.Operator).ConfigureAwait(false)));

        // The registry wants a first supply; this is the least that buys a share.
        (UInt256 seed, TestToken token) = (UInt256.Max(rate / Wad.One, 1), new(Chain, asset.TokenAddress));
        UInt256 Cap(decimal? tokens) => tokens is { } cap ? asset.Amount(cap) : asset.All;
        await site.SendAsync(
            token.Mint(site.Operator, seed),
            token.Approve(Registry, seed),
            Registry.AddMarket(new(
                vToken, Wad.Of(market.CollateralFactor), Wad.Of(market.LiquidationThreshold ?? market.CollateralFactor), seed, Timelock, Cap(market.SupplyCap), Cap(market.Borrowable ? market.BorrowCap : 0)))).ConfigureAwait(false);
        if (WrapsCoin(market) && !site.Contracts.ContainsKey(nameof(NativeTokenGateway)))
        {
            Owned(await site.DeployAsync(nameof(NativeTokenGateway), NativeTokenGateway.Deploy(Chain, vToken)).ConfigureAwait(false));
        }

        return vToken;
    }

    private async Task DeployRewardsAsync(Comptroller pool, List<Address> markets)
    {
        TestToken token = await site.DeployAsync("RewardToken", TestToken.Deploy(Chain, "Venus", "XVS", 18)).ConfigureAwait(false);
        RewardsDistributor distributor = Owned(await site.DeployProxiedAsync(
            nameof(RewardsDistributor), RewardsDistributor.Deploy(Chain, options.TimeBased, BlocksPerYear), code => code.Initialize(pool, token, LoopLimit, Access), at => new(Chain, at)).ConfigureAwait(false));
        UInt256[] speeds = [.. markets.Select(_ => Wad.Of(options.RewardSpeed))];
        await site.SendAsync(token.Mint(distributor, Wad.Of(1_000_000)), pool.AddRewardsDistributor(distributor), distributor.SetRewardTokenSpeeds(markets, speeds, speeds)).ConfigureAwait(false);
    }

    private async Task DeployPeripheryAsync()
    {
        await site.DeployAsync(nameof(PoolLens), PoolLens.Deploy(Chain, options.TimeBased, BlocksPerYear)).ConfigureAwait(false);
        Address vault = await site.DeployAsync("VaultLogic", VenusERC4626.Deploy(Chain)).ConfigureAwait(false);
        VenusERC4626Factory factory = Owned(await site.DeployProxiedAsync(
            VenusIsolated.VaultFactoryName, VenusERC4626Factory.Deploy(Chain), code => code.Initialize(Access, Registry, Income, vault, LoopLimit), at => new(Chain, at)).ConfigureAwait(false));
        await site.SendAsync(site.Add("VaultBeacon", new PoolBeacon(Chain, await factory.Beacon().CallAsync().ConfigureAwait(false))).TransferOwnership(Owner)).ConfigureAwait(false);
    }
}
