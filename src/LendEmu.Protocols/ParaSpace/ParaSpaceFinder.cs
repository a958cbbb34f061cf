using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

/// <summary>Names the contracts of a market that exists.</summary>
internal sealed class ParaSpaceFinder(Installation site)
{
    private Connection Chain => site.Chain;

    private Pool Pool => site.Get<Pool>(nameof(Pool));

    public async Task AddMarketAsync(Address pool)
    {
        Address found = await Add(new Pool(Chain, pool)).AddressesProvider().TryReadAsync().ConfigureAwait(false);
        PoolAddressesProvider provider = Add(new PoolAddressesProvider(Chain, found != Address.Zero ? found : throw new InputException($"There is no ParaSpace pool at {pool}.")));
        Add(new ACLManager(Chain, await provider.GetACLManager().CallAsync().ConfigureAwait(false)));
        Add(new PoolConfigurator(Chain, await provider.GetPoolConfigurator().CallAsync().ConfigureAwait(false)));
        Add(new ParaSpaceOracle(Chain, await provider.GetPriceOracle().CallAsync().ConfigureAwait(false)));
        await site.AddTimelockAsync(await provider.Owner().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        (string Id, string Name, Func<Address, Contract> Bind)[] optional =
        [
            ("APE_STAKING", nameof(ApeCoinStaking), at => new ApeCoinStaking(Chain, at)),
            ("P2P", nameof(P2PPairStaking), at => new P2PPairStaking(Chain, at)),
            ("HELPER", nameof(HelperContract), at => new HelperContract(Chain, at)),
            ("AIRDROP_CLAIMER", nameof(AirdropClaimer), at => new AirdropClaimer(Chain, at)),
        ];
        foreach ((string id, string name, Func<Address, Contract> bind) in optional)
        {
            if (await provider.GetAddress(ParaSpace.IdOf(id)).CallAsync().ConfigureAwait(false) is var address && address != Address.Zero)
            {
                site.Add(name, bind(address));
            }
        }
    }

    public async Task<Installation> AddReservesAsync()
    {
        Address cApe = await site.Get<PoolAddressesProvider>(nameof(PoolAddressesProvider)).GetAddress(ParaSpace.IdOf("CAPE")).CallAsync().ConfigureAwait(false);
        foreach (Address token in (await Pool.GetReservesList().CallAsync().ConfigureAwait(false)).Except(site.Assets.Select(asset => asset.TokenAddress)).ToArray())
        {
            if (token == ParaSpace.SApe)
            {
                await AddStakedApeAsync().ConfigureAwait(false);
                continue;
            }

            Asset asset = (await ParaSpaceConfiguration.ReadAsync(Pool, token).ConfigureAwait(false)).IsCollection
                ? AddCollection(site.UnusedName(await new TestCollection(Chain, token).Symbol().TryReadAsync().ConfigureAwait(false) ?? token.ToString()), token)
                : await site.DescribeTokenAsync(token).ConfigureAwait(false);
            if (token == cApe)
            {
                site.Add(asset.Symbol, new AutoCompoundApe(Chain, token));
            }

            await AddReserveTokensAsync(asset).ConfigureAwait(false);
            await AddPriceAsync(asset).ConfigureAwait(false);
        }

        return site;
    }

    public Asset AddCollection(string symbol, Address address) => site.Add(new Asset(symbol, 0, site.Add(symbol, new TestCollection(Chain, address))) { IsCollection = true });

    public async Task AddStakedApeAsync() => site.Add("sAPE", new PTokenSApe(Chain, (await Pool.GetReserveData(ParaSpace.SApe).CallAsync().ConfigureAwait(false)).XTokenAddress));

    public async Task AddReserveTokensAsync(Asset asset)
    {
        Pool.ReserveData reserve = await Pool.GetReserveData(asset.TokenAddress).CallAsync().ConfigureAwait(false);
        site.Add<Contract>(ParaSpace.XTokenName(asset), asset.IsCollection ? new NToken(Chain, reserve.XTokenAddress) : new PToken(Chain, reserve.XTokenAddress));
        if (!asset.IsCollection)
        {
            site.Add(ParaSpace.DebtTokenName(asset), new VariableDebtToken(Chain, reserve.VariableDebtTokenAddress));
        }
    }

    private async Task AddPriceAsync(Asset asset)
    {
        Address source = await site.Get<ParaSpaceOracle>(nameof(ParaSpaceOracle)).GetSourceOfAsset(asset.TokenAddress).CallAsync().ConfigureAwait(false);
        if (await new ERC721OracleWrapper(Chain, source).Oracle().TryReadAsync().ConfigureAwait(false) is var floors && floors != Address.Zero && !site.Contracts.ContainsKey(nameof(NFTFloorOracle)))
        {
            Add(new NFTFloorOracle(Chain, floors));
        }

        await site.AddFeedAsync(asset, await new EtherQuote(Chain, source).AssetFeed().TryReadAsync().ConfigureAwait(false)).ConfigureAwait(false);
    }

    private T Add<T>(T contract)
        where T : Contract => site.Add(typeof(T).Name, contract);
}
