using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

internal sealed partial class VenusEconomyDeployer
{
    private const int AuctionBlocks = 100;
    private const decimal LeastPrivateConversion = 10;

    private static readonly Address BurnAddress = Address.FromWord(0xdead);

    private static readonly string[] AuctionPermissions =
    [
        "updateMinimumPoolBadDebt(uint256)", "updateIncentiveBps(uint256)", "updateNextBidderBlockLimit(uint256)", "updateWaitForFirstBidder(uint256)", "pauseAuctions()", "resumeAuctions()",
    ];

    private (Address Comptroller, Address Wrapped, Address Native) _core;

    private Address Registry => site.Contracts["PoolRegistry"];

    /// <summary>The step before the markets: where they send their income, and for an isolated pool, who auctions their bad debt.</summary>
    /// <param name="clock">Blocks in a year, or 0 to count seconds.</param>
    public async Task DeployReservesAsync(ulong clock)
    {
        Address none = IsCorePool ? Address.Zero : await site.DeployAsync(nameof(NoCorePool), NoCorePool.Deploy(Chain)).ConfigureAwait(false);
        _core = IsCorePool ? (Pool, site.Contracts[Venus.WrappedName], site.Contracts[Venus.NativeMarketName]) : (none, none, none);
        await DeployOwnedAsync(
            nameof(ProtocolShareReserve), ProtocolShareReserve.Deploy(Chain, _core.Comptroller, _core.Wrapped, _core.Native), code => code.Initialize(Access, LoopLimit), at => new(Chain, at)).ConfigureAwait(false);
        Address fund = await DeployRiskFundAsync().ConfigureAwait(false);
        if (!IsCorePool)
        {
            // On a clock of seconds, the wait is that of 100 blocks of three seconds.
            int wait = clock == 0 ? AuctionBlocks * 3 : AuctionBlocks;
            await DeployOwnedAsync(
                nameof(Shortfall), Shortfall.Deploy(Chain, clock == 0, clock, wait, wait), code => code.Initialize(fund, Wad.Of(options.MinimumBadDebt), Access), at => new(Chain, at)).ConfigureAwait(false);
        }
    }

    private async Task CompleteAuctionsAsync()
    {
        Shortfall shortfall = site.Get<Shortfall>(nameof(Shortfall));
        await site.PermitGovernanceAsync(AuctionPermissions).ConfigureAwait(false);
        await site.SendAsync(shortfall.UpdatePoolRegistry(Registry), new RiskFund(Chain, site.Contracts[nameof(RiskFund)]).SetShortfallContractAddress(shortfall)).ConfigureAwait(false);
    }

    private async Task DeployIncomeAsync(XVSVault vault, IReadOnlyList<Asset> boosted)
    {
        Address xvs = site.Contracts[VenusStaking.TokenName];
        ConverterNetwork network = await DeployOwnedAsync(nameof(ConverterNetwork), ConverterNetwork.Deploy(Chain), code => code.Initialize(Access, LoopLimit), at => new(Chain, at)).ConfigureAwait(false);
        Address xvsTreasury = await DeployOwnedAsync(nameof(XVSVaultTreasury), XVSVaultTreasury.Deploy(Chain, xvs), code => code.Initialize(Access, vault), at => new(Chain, at)).ConfigureAwait(false);
        Address risk = await (options.SwappingRiskFund ? OpenExchangeAsync() : DeployRiskFundConverterAsync()).ConfigureAwait(false);

        // Each converter's base asset, and its basis points of the spread and of other income. The treasury gets the rest.
        SingleTokenConverter logic = await site.DeployAsync("ConverterLogic", SingleTokenConverter.Deploy(Chain)).ConfigureAwait(false);
        List<(Address Converter, Address Base, int Spread, int Other)> shares = [(risk, Stablecoin, 2_000, 2_000)];
        (string Name, Address Base, Address Destination, int Spread, int Other)[] singles =
        [
            ("XVSVaultConverter", xvs, xvsTreasury, 2_000, 2_000),
            .. IsCorePool ? [("WBNBBurnConverter", _core.Wrapped, BurnAddress, 2_500, 2_500)] : Array.Empty<(string, Address, Address, int, int)>(),
            .. boosted.Select(asset => ($"{asset.Symbol}PrimeConverter", asset.TokenAddress, site.Contracts[nameof(PrimeLiquidityProvider)].Address, 2_000 / boosted.Count, 0)),
        ];
        foreach ((string name, Address baseAsset, Address destination, int spread, int other) in singles)
        {
            Address proxy = await site.DeployProxyAsync(logic.Initialize(Access, Oracle, destination, baseAsset, Wad.Of(LeastPrivateConversion))).ConfigureAwait(false);
            _owned.Add(site.Add(name, new SingleTokenConverter(Chain, proxy)));
            shares.Add((proxy, baseAsset, spread, other));
        }

        await OpenConvertersAsync(network, [.. shares.Skip(options.SwappingRiskFund ? 1 : 0).Select(share => (new TokenConverter(Chain, share.Converter), share.Base))]).ConfigureAwait(false);
        shares.Insert(0, (Treasury, default, 10_000 - shares.Sum(share => share.Spread), 10_000 - shares.Sum(share => share.Other)));
        IEnumerable<ProtocolShareReserve.DistributionConfig> rows =
        [
            .. shares.Select(share => new ProtocolShareReserve.DistributionConfig(0, (ushort)share.Spread, share.Converter)),
            .. shares.Where(share => share.Other != 0).Select(share => new ProtocolShareReserve.DistributionConfig(1, (ushort)share.Other, share.Converter)),
        ];
        ProtocolShareReserve reserve = site.Get<ProtocolShareReserve>(nameof(ProtocolShareReserve));
        await site.SendAsync(reserve.SetPoolRegistry(Registry), reserve.AddOrUpdateDistributionConfigs([.. rows])).ConfigureAwait(false);
    }

    /// <summary>Each converter sells every asset, and every other converter's base asset, to users and converters alike.</summary>
    private async Task OpenConvertersAsync(ConverterNetwork network, IReadOnlyList<(TokenConverter Converter, Address Base)> converters)
    {
        const byte ToAll = 1;
        Address[] tokens = [.. site.Assets.Where(asset => !asset.IsNative).Select(asset => asset.TokenAddress).Union(converters.Select(each => each.Base))];
        foreach ((TokenConverter converter, Address baseAsset) in converters)
        {
            Address[] sold = [.. tokens.Where(token => token != baseAsset)];
            await site.SendAsync(
                converter.SetConverterNetwork(network),
                network.AddTokenConverter(converter),
                converter.SetConversionConfigs(baseAsset, sold, [.. sold.Select(_ => new TokenConverter.ConversionConfig(Wad.Of(options.ConversionIncentive), ToAll))])).ConfigureAwait(false);
        }
    }
}
