using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

/// <summary>Deploys a market, sets it up while the deployer is its admin, and hands it over.</summary>
internal sealed class ParaSpaceDeployer(Installation site, ParaSpaceOptions options)
{
    private const ulong Hour = 3_600;
    private const ulong StakingHours = 3 * 365 * 24;
    private static readonly string[] Apes = ["BAYC", "MAYC", "BAKC"];
    private static readonly decimal[] StakingCaps = [0, 200_000, 100_000, 100_000];
    private static readonly Bytes32[] Roles = [Keccak.Hash("POOL_ADMIN"), default];

    private readonly ParaSpaceFinder _finder = new(site);
    private Address _admin;
    private Address _debtCode;

    private Connection Chain => site.Chain;

    private ParaSpaceReserves Reserves => new(site, _admin);

    private Pool Pool => site.Get<Pool>(nameof(Pool));

    private PoolAddressesProvider Provider => site.Get<PoolAddressesProvider>(nameof(PoolAddressesProvider));

    public async Task DeployAsync()
    {
        List<ParaSpaceAssetOptions> assets = CompleteAssets();
        _admin = options.DeployerStaysAdmin ? site.Operator : await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false);
        foreach (ParaSpaceAssetOptions asset in assets)
        {
            await DeployAssetAsync(asset).ConfigureAwait(false);
        }

        ACLManager acl = await DeployPoolAsync().ConfigureAwait(false);
        _debtCode = await Reserves.CreateAsync(VariableDebtToken.Deploy(Chain, Pool)).ConfigureAwait(false);
        ParaSpaceAssetOptions? ape = assets.Find(asset => asset.Is("APE"));
        ILookup<bool, ParaSpaceAssetOptions> stakes = assets.ToLookup(asset => ape is not null && Apes.Any(asset.Is));
        await ListAsync(stakes[false].Where(asset => asset.Floor is null), PToken.Deploy(Chain, Pool)).ConfigureAwait(false);
        await ListAsync(stakes[false].Where(asset => asset.Floor is not null), NToken.Deploy(Chain, Pool, false)).ConfigureAwait(false);
        if (ape is not null)
        {
            await DeployStakingAsync(ape, [.. Apes.Select(symbol => assets.First(asset => asset.Is(symbol)))]).ConfigureAwait(false);
        }

        if (site.Assets.Any(asset => asset.IsCollection))
        {
            Address airdrop = await site.DeployAsync(site.UnusedName("DROP"), TestAirdrop.Deploy(Chain)).ConfigureAwait(false);
            await RegisterAsync("AIRDROP_CLAIMER", AirdropClaimer.Deploy(Chain, Pool, airdrop)).ConfigureAwait(false);
        }

        if (_admin != site.Operator)
        {
            await site.SendAsync([Provider.TransferOwnership(_admin), .. Roles.SelectMany(role => new[] { acl.GrantRole(role, _admin), acl.RenounceRole(role, site.Operator) })]).ConfigureAwait(false);
        }
    }

    private List<ParaSpaceAssetOptions> CompleteAssets()
    {
        AssetOptions.CheckSymbols(options.Assets);
        List<ParaSpaceAssetOptions> assets = [.. options.Assets.Select(ParaSpaceAssetOptions.Of)];
        foreach (ParaSpaceAssetOptions needed in (assets.Exists(asset => asset.Is("APE")) ? ["WETH", "APE", .. Apes] : (string[])["WETH"]).Select(symbol => ParaSpaceAssetOptions.ShippedAs(symbol)!))
        {
            if (assets.Find(asset => asset.Is(needed.Symbol)) is not { } given)
            {
                assets.Add(needed);
            }
            else if (needed.Floor is null ? given is not { Floor: null, Decimals: 18 } : given.Floor is null)
            {
                throw new UnsupportedActionException(ParaSpace.ProtocolName, $"{needed.Symbol} must be {(needed.Floor is null ? "a token with 18 decimals" : "a collection, with a floor")}.");
            }
        }

        return assets.Find(asset => asset is { Floor: not null, Borrowable: true }) is { } lent
            ? throw new UnsupportedActionException(ParaSpace.ProtocolName, $"NFTs cannot be borrowed, and {Printable.Quote(lent.Symbol)} has a floor.")
            : assets;
    }

    private Asset AssetOf(string symbol) => site.Assets.First(asset => asset.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase));

    private async Task DeployAssetAsync(ParaSpaceAssetOptions asset)
    {
        if (asset.Floor is not null)
        {
            _finder.AddCollection(asset.Symbol, await Reserves.CreateAsync(TestCollection.Deploy(Chain, asset.Symbol)).ConfigureAwait(false));
            return;
        }

        Asset token = await site.DeployTokenAsync(asset, options.StartingBalance, async () => asset.Is("WETH")
            ? await WrappedEtherToken.Deploy(Chain, asset.Symbol).SendAsync(site.Operator).ConfigureAwait(false)
            : await PermitToken.Deploy(Chain, asset.Symbol, asset.Symbol, asset.Decimals).SendAsync(site.Operator).ConfigureAwait(false)).ConfigureAwait(false);
        await site.DeployFeedAsync(token, asset.Price).ConfigureAwait(false);
    }

    private async Task<T> RegisterAsync<T>(string id, Deployment<T> deployment, string? name = null)
        where T : Contract
    {
        T contract = await site.DeployAsync(name ?? typeof(T).Name, deployment).ConfigureAwait(false);
        await site.SendAsync(Provider.SetAddress(ParaSpace.IdOf(id), contract)).ConfigureAwait(false);
        return contract;
    }

    private async Task RouteAsync<T>(Deployment<T> part)
        where T : Contract
    {
        T code = await part.SendAsync(site.Operator).ConfigureAwait(false);
        await site.SendAsync(Provider.UpdatePoolImpl(code, [.. code.Abi.Functions.Select(function => function.Selector)])).ConfigureAwait(false);
    }

    private async Task<ACLManager> DeployPoolAsync()
    {
        await site.DeployAsync(nameof(PoolAddressesProvider), PoolAddressesProvider.Deploy(Chain)).ConfigureAwait(false);
        site.Add(nameof(Pool), new Pool(Chain, await Provider.GetPool().CallAsync().ConfigureAwait(false)));
        await RouteAsync(PoolParameters.Deploy(Chain)).ConfigureAwait(false);
        await RouteAsync(PoolLending.Deploy(Chain)).ConfigureAwait(false);
        await RouteAsync(PoolNfts.Deploy(Chain)).ConfigureAwait(false);
        await RouteAsync(PoolLiquidations.Deploy(Chain)).ConfigureAwait(false);
        await RouteAsync(PoolAuctions.Deploy(Chain)).ConfigureAwait(false);
        ACLManager acl = await RegisterAsync("ACL_MANAGER", ACLManager.Deploy(Chain)).ConfigureAwait(false);
        PoolConfigurator configurator = await RegisterAsync("POOL_CONFIGURATOR", PoolConfigurator.Deploy(Chain, Provider)).ConfigureAwait(false);
        await RegisterAsync("PRICE_ORACLE", ParaSpaceOracle.Deploy(Chain, Provider, AssetOf("WETH").TokenAddress)).ConfigureAwait(false);
        NFTFloorOracle floors = await site.DeployAsync(nameof(NFTFloorOracle), NFTFloorOracle.Deploy(Chain)).ConfigureAwait(false);
        await site.SendAsync(
            Pool.Initialize(Provider),
            Provider.SetAddress(ParaSpace.IdOf("WETH"), AssetOf("WETH").TokenAddress),
            acl.GrantRole(Roles[0], site.Operator),
            floors.AddFeeders([site.Operator]),
            configurator.SetAuctionRecoveryHealthFactor((ulong)UInt256.Min(Wad.Of(options.AuctionRecoveryHealth), ulong.MaxValue))).ConfigureAwait(false);
        return acl;
    }

    private async Task ListAsync<T>(IEnumerable<ParaSpaceAssetOptions> assets, Deployment<T> xToken, Address? debtCode = null)
        where T : Contract
    {
        Address? code = null;
        foreach (ParaSpaceAssetOptions listed in assets)
        {
            Asset asset = AssetOf(listed.Symbol);
            code ??= await Reserves.CreateAsync(xToken).ConfigureAwait(false);
            await site.SendAsync(await Reserves.ListingAsync(asset.TokenAddress, listed, code.Value, debtCode ?? _debtCode, await DeploySourceAsync(asset, listed.Floor).ConfigureAwait(false)).ConfigureAwait(false)).ConfigureAwait(false);
            await _finder.AddReserveTokensAsync(asset).ConfigureAwait(false);
        }
    }

    private async Task<Address> DeploySourceAsync(Asset asset, decimal? floor = null)
    {
        if (floor is null)
        {
            return await Reserves.CreateAsync(EtherQuote.Deploy(Chain, site.FeedOf(asset)!, site.FeedOf(AssetOf("WETH"))!)).ConfigureAwait(false);
        }

        NFTFloorOracle floors = site.Get<NFTFloorOracle>(nameof(NFTFloorOracle));
        await site.SendAsync(floors.SetEmergencyPrice(asset.TokenAddress, FixedPoint.Scale(floor.Value, 18, $"The floor of {asset}"))).ConfigureAwait(false);
        return await Reserves.CreateAsync(ERC721OracleWrapper.Deploy(Chain, floors, asset.TokenAddress)).ConfigureAwait(false);
    }

    private async Task DeployStakingAsync(ParaSpaceAssetOptions apeOptions, ParaSpaceAssetOptions[] collections)
    {
        (Asset ape, Address[] nfts) = (AssetOf("APE"), [.. Apes.Select(symbol => AssetOf(symbol).TokenAddress)]);
        ApeCoinStaking staking = await RegisterAsync("APE_STAKING", ApeCoinStaking.Deploy(Chain, ape.TokenAddress, nfts[0], nfts[1], nfts[2])).ConfigureAwait(false);
        AutoCompoundApe cApe = await RegisterAsync("CAPE", AutoCompoundApe.Deploy(Chain, staking), ParaSpace.CApeSymbol).ConfigureAwait(false);
        await RouteAsync(PoolApeStaking.Deploy(Chain)).ConfigureAwait(false);
        await RouteAsync(PoolApeCompounding.Deploy(Chain)).ConfigureAwait(false);

        // A first deposit gives cAPE a share price, and takes the loss of the locked shares.
        var coin = new TestToken(Chain, ape.TokenAddress);
        UInt256 start = await site.FeedOf(ape)!.LatestTimestamp().CallAsync().ConfigureAwait(false) / Hour * Hour, rewards = ape.Amount(options.ApeRewardsPerHour).Units * StakingHours;
        await site.SendAsync(
        [
            .. StakingCaps.Select((cap, pool) => staking.AddTimeRange((ulong)pool, rewards, start, start + (StakingHours * Hour), ape.Amount(cap))),
            coin.Mint(staking, rewards * 4), coin.Mint(site.Operator, Wad.One), coin.Approve(cApe, Wad.One), cApe.Initialize(), cApe.Deposit(ParaSpace.SApe, Wad.One),
            Pool.UnlimitedApproveTo(coin, cApe), Pool.SetClaimApeForCompoundFee(ParaSpaceReserves.Points(options.CompoundFee, "The compound fee")),
            Provider.SetAddress(ParaSpace.IdOf("USDC"), site.Contracts.GetValueOrDefault("USDC")?.Address ?? Address.Zero),
        ]).ConfigureAwait(false);

        site.Add($"{site.Add(new Asset(ParaSpace.CApeSymbol, 18, cApe))}Feed", site.FeedOf(ape)!);
        Chain.SetLabel(site.FeedOf(ape)!, $"{ape}Feed");
        ParaSpaceAssetOptions staked = apeOptions.Completed();
        await ListAsync([staked with { Symbol = ParaSpace.CApeSymbol }], PTokenCApe.Deploy(Chain, Pool), await Reserves.CreateAsync(CApeDebtToken.Deploy(Chain, Pool)).ConfigureAwait(false)).ConfigureAwait(false);
        await ListAsync([collections[0]], NTokenApeStaking.Deploy(Chain, Pool, staking, 1)).ConfigureAwait(false);
        await ListAsync([collections[1]], NTokenApeStaking.Deploy(Chain, Pool, staking, 2)).ConfigureAwait(false);
        await ListAsync([collections[2]], NTokenBAKC.Deploy(Chain, Pool, staking)).ConfigureAwait(false);

        NToken[] nTokens = [.. Apes.Select(symbol => site.Get<NToken>($"n{symbol}"))];
        Address sApeCode = await Reserves.CreateAsync(PTokenSApe.Deploy(Chain, Pool, nTokens[0], nTokens[1])).ConfigureAwait(false);
        await site.SendAsync(await Reserves.ListingAsync(ParaSpace.SApe, staked with { Symbol = "sAPE", Borrowable = false }, sApeCode, _debtCode, await DeploySourceAsync(ape).ConfigureAwait(false)).ConfigureAwait(false)).ConfigureAwait(false);
        await _finder.AddStakedApeAsync().ConfigureAwait(false);

        await RegisterAsync("HELPER", HelperContract.Deploy(Chain, Pool, cApe)).ConfigureAwait(false);
        P2PPairStaking p2p = await RegisterAsync("P2P", P2PPairStaking.Deploy(Chain, Pool, cApe)).ConfigureAwait(false);
        await site.SendAsync(
        [
            p2p.Initialize(), p2p.SetMatchingOperator(site.Operator), .. nTokens.Zip(nfts, (nToken, collection) => nToken.SetApprovalForAllTo(collection, p2p, true)),
            p2p.TransferOwnership(_admin), cApe.TransferOwnership(_admin), staking.TransferOwnership(_admin),
        ]).ConfigureAwait(false);
    }
}
