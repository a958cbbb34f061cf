using LendEmu.Contracts.Venus;
using PoolRegistry = LendEmu.Contracts.VenusIsolated.PoolRegistry;

namespace LendEmu.Protocols;

/// <summary>Deploys the economy in steps between the pool's own, since markets and the Liquidator are born knowing their peers.</summary>
internal sealed partial class VenusEconomyDeployer(Installation site, VenusEconomyOptions options, IEnumerable<AssetOptions> assets)
{
    private const int LoopLimit = 200;

    private static readonly string[] Permissions =
    [
        "addOrUpdateDistributionConfigs(DistributionConfig[])", "removeDistributionConfig(Schema,address)", "fundXVSVault(uint256)",
        "setConversionConfig(address,address,ConversionConfig)", "pauseConversion()", "resumeConversion()", "setMinAmountToConvert(uint256)",
        "setPoolsAssetsDirectTransfer(address[],address[][],bool[][])", "addTokenConverter(address)", "removeTokenConverter(address)",
        "issue(bool,address[])", "burn(address)", "setLimit(uint256,uint256)", "setStakedAt(address[],uint256[])", "togglePause()", "updateAlpha(uint128,uint128)",
        "addMarket(address,address,uint256,uint256)", "updateMultipliers(address,uint256,uint256)", "setMaxLoopsLimit(uint256)",
        "setTokensDistributionSpeed(address[],uint256[])", "setMaxTokensDistributionSpeed(address[],uint256[])", "pauseFundsTransfer()", "resumeFundsTransfer()",
    ];

    private readonly List<Address> _owned = [];

    /// <summary>The contracts with a two-step owner, who is still the operator.</summary>
    public IReadOnlyList<Address> Owned => _owned;

    private Connection Chain => site.Chain;

    private Address Access => site.Contracts[VenusFoundation.AccessName];

    private Address Oracle => site.Contracts[VenusFoundation.OracleName];

    private Address Pool => site.Contracts[nameof(Comptroller)];

    private Address Stablecoin => site.Contracts[options.Stablecoin];

    private Address Treasury => site.Contracts[nameof(VTreasury)];

    private bool IsCorePool => site.Contracts.ContainsKey(nameof(VAIController));

    /// <summary>Gives null for a pool without an economy.</summary>
    /// <exception cref="UnsupportedActionException">The options break a limit.</exception>
    public static VenusEconomyDeployer? For(Installation site, string protocol, VenusEconomyOptions? options, VenusDaoOptions? dao, IEnumerable<AssetOptions> assets)
    {
        AssetOptions? stablecoin = assets.FirstOrDefault(asset => asset.Symbol.Equals(options?.Stablecoin, StringComparison.OrdinalIgnoreCase));
        string? limit = options switch
        {
            null => null,
            _ when dao is null => "The economy needs the XVS vault and the treasury, which come with the governor.",
            _ when string.IsNullOrWhiteSpace(options.Stablecoin) || options.Stablecoin.ToUpperInvariant() is "BNB" or "ETH" or "WBNB" or "XVS" or "VAI" =>
                $"{Printable.Quote(options.Stablecoin)} cannot be the economy's stablecoin.",
            _ when protocol == VenusIsolated.ProtocolName && stablecoin is { Decimals: not 18 } =>
                $"Auctions pay a dollar as 10^18 units, and {Printable.Quote(stablecoin.Symbol)} has {stablecoin.Decimals} decimals: name another stablecoin.",
            { SwappingRiskFund: true } when protocol != VenusIsolated.ProtocolName => "The swapping risk fund sells only for pools in the registry, and the core pool is in none.",
            { ConversionIncentive: < 0 or > 0.5m } => "A converter's incentive is from 0 to 50%.",
            { PegFeeIn: < 0 or >= 1 } or { PegFeeOut: < 0 or >= 1 } => "The peg module's fees are from 0 to under 100%.",
            { PrimeSpeed: < 0 or > 1 } or { PrimeStakingPeriod.Ticks: < 0 } => "Prime's speed is from 0 to 1 token, and its staking period is not negative.",
            { MinimumBadDebt: <= 0 } => "The least bad debt for an auction is above 0.",
            _ => null,
        };
        return limit is not null ? throw new UnsupportedActionException(protocol, limit) : options is null ? null : new(site, options, assets);
    }

    /// <summary>The last step, once the markets are listed.</summary>
    /// <param name="markets">Each market with its asset, and whether that can be borrowed.</param>
    /// <param name="clock">Blocks in a year, or 0 to count seconds.</param>
    /// <param name="startingBalance">What each account gets of a stablecoin that is no asset.</param>
    public async Task CompleteAsync(IReadOnlyList<(Asset Asset, Address VToken, bool Borrowable)> markets, ulong clock, decimal startingBalance)
    {
        await site.PermitGovernanceAsync(Permissions).ConfigureAwait(false);
        await site.DeployAsync(nameof(VTreasury), VTreasury.Deploy(Chain)).ConfigureAwait(false);
        XVSVault vault = await site.DeployXvsVaultAsync(blocksPerYear: Year.Blocks(Chain)).ConfigureAwait(false);
        await site.PriceXvsAsync().ConfigureAwait(false);
        await DeployStablecoinAsync(startingBalance).ConfigureAwait(false);
        if (IsCorePool)
        {
            await PriceWrappedCoinAsync().ConfigureAwait(false);
            await site.DeployProxiedAsync(nameof(PoolRegistry), PoolRegistry.Deploy(Chain), code => code.Initialize(Access), at => new(Chain, at)).ConfigureAwait(false);
            _owned.Add(site.Contracts[nameof(PoolRegistry)]);
        }

        (Asset Asset, Address VToken)[] boosted = [.. markets.Where(market => market.Borrowable && !market.Asset.IsNative).Select(market => (market.Asset, market.VToken))];
        await DeployPrimeAsync(vault, boosted, clock).ConfigureAwait(false);
        await DeployIncomeAsync(vault, [.. boosted.Select(market => market.Asset)]).ConfigureAwait(false);
        await (IsCorePool ? CompleteVaiAsync() : CompleteAuctionsAsync()).ConfigureAwait(false);
    }

    private static UInt256 Bps(decimal ratio, string what) => FixedPoint.Scale(ratio, 4, what);

    private async Task<T> DeployOwnedAsync<T>(string name, Deployment<T> code, Func<T, ContractCall> initialize, Func<Address, T> bind)
        where T : Contract
    {
        T contract = await site.DeployProxiedAsync(name, code, initialize, bind).ConfigureAwait(false);
        _owned.Add(contract);
        return contract;
    }

    private async Task DeployStablecoinAsync(decimal startingBalance)
    {
        if (site.Assets.Any(asset => asset.Symbol.Equals(options.Stablecoin, StringComparison.OrdinalIgnoreCase)))
        {
            return;
        }

        TestToken token = await site.DeployAsync(options.Stablecoin, TestToken.Deploy(Chain, options.Stablecoin, options.Stablecoin, 18)).ConfigureAwait(false);
        await site.DeployVenusPriceAsync(new(options.Stablecoin, 18, token), 1, VenusFoundation.DefaultMaxPriceAge).ConfigureAwait(false);
        IReadOnlyList<Address> holders = startingBalance == 0 ? [] : await Chain.GetAccountsAsync().ConfigureAwait(false);
        await site.SendAsync(holders.Select(holder => token.Mint(holder, Wad.Of(startingBalance)))).ConfigureAwait(false);
    }

    /// <summary>vBNB's income arrives wrapped, so the wrapped coin follows the coin's feed unless it is an asset itself.</summary>
    private async Task PriceWrappedCoinAsync()
    {
        Asset wrapped = new(Venus.WrappedName, 18, site.Contracts[Venus.WrappedName]);
        if (!site.Assets.Contains(wrapped))
        {
            await (site.Assets.FirstOrDefault(asset => asset.IsNative) is { } coin
                ? site.UseVenusFeedAsync(wrapped, site.FeedOf(coin)!, VenusFoundation.DefaultMaxPriceAge)
                : site.DeployVenusPriceAsync(wrapped, 600, VenusFoundation.DefaultMaxPriceAge)).ConfigureAwait(false);
        }
    }

    private async Task DeployPrimeAsync(XVSVault vault, (Asset Asset, Address VToken)[] markets, ulong clock)
    {
        static UInt256 Units(Asset asset, decimal tokens) => asset.Amount(Math.Round(tokens, asset.Decimals, MidpointRounding.ToZero));
        Address[] tokens = [.. markets.Select(market => market.Asset.TokenAddress)];
        PrimeLiquidityProvider provider = await DeployOwnedAsync(
            nameof(PrimeLiquidityProvider),
            PrimeLiquidityProvider.Deploy(Chain, clock == 0, clock),
            code => code.Initialize(Access, tokens, [.. markets.Select(market => Units(market.Asset, options.PrimeSpeed))], new UInt256[tokens.Length], LoopLimit),
            at => new(Chain, at)).ConfigureAwait(false);

        (Address core, Address wrapped, Address native) = IsCorePool ? (Pool, site.Contracts[Venus.WrappedName].Address, site.Contracts[Venus.NativeMarketName].Address) : default;
        Prime prime = await DeployOwnedAsync(
            nameof(Prime),
            Prime.Deploy(Chain, wrapped, native, clock, (long)options.PrimeStakingPeriod.TotalSeconds, Wad.Of(options.PrimeMinimumStake), Wad.Of(100_000), clock == 0),
            code => code.Initialize(vault, site.Contracts[VenusStaking.TokenName], 0, 1, 2, Access, provider, core, Oracle, LoopLimit),
            at => new(Chain, at)).ConfigureAwait(false);
        await site.SendAsync(
        [
            prime.InitializeV2(site.Contracts[nameof(PoolRegistry)]), prime.SetLimit(500, 500), prime.TogglePause(), provider.SetPrimeToken(prime),
            vault.SetPrimeToken(prime, site.Contracts[VenusStaking.TokenName], 0), site.Contracts[nameof(Comptroller)].Call("setPrimeToken", prime.Address),
            .. markets.Select(market => prime.AddMarket(Pool, market.VToken, Wad.Of(2), Wad.Of(2))),
            .. markets.Select(market => new TestToken(Chain, market.Asset.TokenAddress).Mint(provider, Units(market.Asset, options.PrimeFunds))),
        ]).ConfigureAwait(false);
    }
}
