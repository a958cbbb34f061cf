using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Deploys the core pool. A contract that a constructor reads comes before it: vBNB before the oracle, the VAI controller before the Liquidator.</summary>
internal sealed class VenusDeployer(Installation site, VenusOptions options)
{
    private const byte ShareDecimals = 8;

    private static readonly string[] Permissions =
    [
        "_supportMarket(address)", "unlistMarket(address)", "_setProtocolPaused(bool)", "_setActionsPaused(address[],uint8[],bool)",
        "_setMarketBorrowCaps(address[],uint256[])", "_setMarketSupplyCaps(address[],uint256[])", "_setForcedLiquidation(address,bool)",
        "_setForcedLiquidationForUser(address,address,bool)", "setCollateralFactor(address,uint256,uint256)", "setCollateralFactor(uint96,address,uint256,uint256)",
        "setLiquidationIncentive(address,uint256)", "setLiquidationIncentive(uint96,address,uint256)", "setIsBorrowAllowed(uint96,address,bool)",
        "createPool(string)", "addPoolMarkets(uint96[],address[])", "removePoolMarket(uint96,address)", "setPoolActive(uint96,bool)", "setPoolLabel(uint96,string)",
        "setAllowCorePoolFallback(uint96,bool)", "setWhiteListFlashLoanAccount(address,bool)", "setFlashLoanPaused(bool)",
        "setDeviationBoundedOracle(address)", "seizeVenus(address[],address)", "seizeVenus(address[],address,address[])",
        "_setReserveFactor(uint256)", "_setInterestRateModel(address)", "_reduceReserves(uint256)", "setReduceReservesBlockDelta(uint256)",
        "setFlashLoanEnabled(bool)", "setFlashLoanFeeMantissa(uint256,uint256)", "setInterestRateModel(address)",
        "setTreasuryPercent(uint256)", "restrictLiquidation(address)", "unrestrictLiquidation(address)", "addToAllowlist(address,address)", "removeFromAllowlist(address,address)",
        "pauseForceVAILiquidate()", "resumeForceVAILiquidate()", "setMinLiquidatableVAI(uint256)", "setPendingRedeemChunkLength(uint256)",
    ];

    private readonly List<VenusMarket> _markets = [];
    private readonly VenusEconomyDeployer? _economy = VenusEconomyDeployer.For(site, Venus.ProtocolName, options.Economy, options.Dao, options.Markets);

    private Connection Chain => site.Chain;

    private Comptroller Pool => site.Get<Comptroller>(nameof(Comptroller));

    private Address Access => site.Contracts[VenusFoundation.AccessName];

    private Address Income => site.Contracts[_economy is null ? nameof(IncomeCollector) : nameof(ProtocolShareReserve)];

    private ulong BlocksPerYear => options.BlocksPerYear ?? Year.Blocks(Chain);

    private VBNB Native => site.Get<VBNB>(Venus.NativeMarketName);

    public async Task<IReadOnlyList<VenusMarket>> DeployAsync()
    {
        Check();
        await site.DeployVenusAccessAsync(Timelocks.DefaultDelay, options.Dao).ConfigureAwait(false);
        await site.PermitGovernanceAsync(Permissions).ConfigureAwait(false);
        await DeployDiamondAsync().ConfigureAwait(false);

        VenusMarketOptions native = options.Markets.FirstOrDefault(market => market.IsNative) ?? new("BNB");
        Address model = await DeployRateModelAsync(Venus.NativeMarketName, native).ConfigureAwait(false);
        await site.DeployAsync(Venus.NativeMarketName, VBNB.Deploy(Chain, Pool, model, InitialExchangeRate(18), "Venus BNB", Venus.NativeMarketName, ShareDecimals, site.Operator)).ConfigureAwait(false);
        Address vai = _economy is null ? Address.Zero : await _economy.DeployVaiAsync().ConfigureAwait(false);
        await SendAsync(
            Pool.SetAccessControl(Access),
            Pool.SetPriceOracle(await site.DeployVenusOraclesAsync(Native, vai).ConfigureAwait(false)),
            Pool.SetDeviationBoundedOracle(await site.DeployAsync("BoundedOracle", SpotBoundedOracle.Deploy(Chain, Pool)).ConfigureAwait(false)),
            Pool.SetComptrollerLens(await site.DeployAsync(nameof(ComptrollerLens), ComptrollerLens.Deploy(Chain)).ConfigureAwait(false)),
            Pool.SetVAIController(site.Find<Contract>(nameof(VAIController)) ?? await site.DeployAsync(nameof(VAIController), NoVAIController.Deploy(Chain)).ConfigureAwait(false)),
            Pool.SetCloseFactor(Wad.Of(options.CloseFactor))).ConfigureAwait(false);

        await site.DeployAsync(Venus.WrappedName, WrappedEtherToken.Deploy(Chain, Venus.WrappedName)).ConfigureAwait(false);
        await (_economy?.DeployReservesAsync(BlocksPerYear) ?? site.DeployAsync(nameof(IncomeCollector), IncomeCollector.Deploy(Chain))).ConfigureAwait(false);
        await DeployRewardsAsync().ConfigureAwait(false);
        Address logic = await site.DeployAsync("VTokenLogic", VBep20Delegate.Deploy(Chain)).ConfigureAwait(false);
        foreach (VenusMarketOptions market in options.Markets)
        {
            VenusMarket made = market.IsNative ? new(site.Add(new Asset(market.Symbol, 18, Address.Zero)), Venus.NativeMarketName, new(Chain, Native)) : await DeployMarketAsync(market, logic).ConfigureAwait(false);
            await ListAsync(made, market).ConfigureAwait(false);
        }

        await DeployPeripheryAsync().ConfigureAwait(false);
        await (_economy?.CompleteAsync([.. _markets.Zip(options.Markets, (market, terms) => ((Asset)market, market.VToken.Address, terms.Borrowable))], BlocksPerYear, options.StartingBalance)
            ?? Task.CompletedTask).ConfigureAwait(false);
        return _markets;
    }

    /// <summary>Offers every role to the timelock, and gives the calls with which it accepts.</summary>
    public async Task<IReadOnlyList<ContractCall>> HandOverAsync()
    {
        // The Unitroller and the markets have the same two functions.
        Unitroller[] administered = [.. _markets.Where(market => !market.IsNative).Select(market => market.VToken.Address).Append(Pool).Concat(_economy?.Administered ?? []).Select(address => new Unitroller(Chain, address))];
        await SendAsync(administered.Select(each => each.SetPendingAdmin(site.Contracts[Timelocks.Name]))).ConfigureAwait(false);
        await (_economy?.HandOverVaiAsync() ?? Task.CompletedTask).ConfigureAwait(false);
        return
        [
            .. await site.HandOverVenusAsync([.. _economy?.Owned ?? [Income], site.Contracts[nameof(Liquidator)], site.Contracts[nameof(VBNBAdmin)]]).ConfigureAwait(false),
            .. administered.Select(each => each.AcceptAdmin()),
        ];
    }

    /// <summary>One share is worth 0.02 tokens at first.</summary>
    private static UInt256 InitialExchangeRate(byte decimals) => FixedPoint.Scale(0.02m, 18 + decimals - ShareDecimals, "The initial exchange rate");

    /// <summary>The real token has a fixed supply, so as an asset XVS is a test token, with which any wallet can be filled.</summary>
    private async Task DeployRewardsAsync()
    {
        ContractCall funding = options.Markets.Any(market => Venus.RewardName.Equals(market.Symbol, StringComparison.OrdinalIgnoreCase))
            ? (await site.DeployAsync(Venus.RewardName, TestToken.Deploy(Chain, "Venus", Venus.RewardName, 18)).ConfigureAwait(false)).Mint(Pool, Wad.Of(10_000_000))
            : (await site.DeployXvsAsync().ConfigureAwait(false)).Transfer(Pool, Wad.Of(10_000_000));
        await SendAsync(Pool.SetXVSToken(funding.Target), funding).ConfigureAwait(false);
    }

    private void Check()
    {
        AssetOptions.CheckSymbols(options.Markets);
        decimal incentive = Parameter.IncentiveAsMultiplier(options.LiquidationIncentive);
        string? fault = options.Markets.Count(market => market.IsNative) > 1 ? "BNB and ETH both mean the chain's own coin: list one."
            : options.CloseFactor is < 0.05m or > 0.9m ? $"The close factor must be from 5% to 90%, not {options.CloseFactor}."
            : options.TreasuryShare is < 0 or > 1 ? $"The treasury's share must be from 0 to 100%, not {options.TreasuryShare}."
            : options.BlocksPerYear == 0 ? "A year must have at least one block."
            : options.Markets.Select(market => FaultOf(market) is { } cause ? $"{Printable.Quote(market.Symbol)}: {cause}." : null).FirstOrDefault(each => each is not null);
        if (fault is not null)
        {
            throw new UnsupportedActionException(Venus.ProtocolName, fault);
        }

        string? FaultOf(VenusMarketOptions market) => market switch
        {
            { Decimals: > 18 } => "the oracle takes at most 18 decimals",
            { Decimals: not 18 } when market.IsNative || market.Symbol.ToUpperInvariant() is Venus.WrappedName or Venus.RewardName => "it has 18 decimals",
            _ when market.LiquidationThreshold < market.CollateralFactor => "the liquidation threshold is below the collateral factor",
            _ when (market.LiquidationThreshold ?? market.CollateralFactor) * incentive >= 1 => "the liquidation threshold times the incentive must be below 1",
            { ReserveFactor: > 1 } or { FlashLoanFee: > 1 } => "the reserve factor and the flash loan fee are at most 100%",
            _ => null,
        };
    }

    private async Task DeployDiamondAsync()
    {
        Unitroller proxy = await Unitroller.Deploy(Chain).SendAsync(site.Operator).ConfigureAwait(false);
        site.Add(nameof(Comptroller), new Comptroller(Chain, proxy));
        Diamond diamond = await site.DeployAsync(nameof(Diamond), Diamond.Deploy(Chain)).ConfigureAwait(false);
        Contract[] facets =
        [
            await site.DeployAsync(nameof(MarketFacet), MarketFacet.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(PolicyFacet), PolicyFacet.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(SetterFacet), SetterFacet.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(RewardFacet), RewardFacet.Deploy(Chain)).ConfigureAwait(false),
            await site.DeployAsync(nameof(FlashLoanFacet), FlashLoanFacet.Deploy(Chain)).ConfigureAwait(false),
        ];

        // What several have goes to the first, and the Diamond answers the state's getters itself.
        HashSet<string> routed = [.. diamond.Abi.Functions.Select(function => function.Signature)];
        Comptroller.FacetCut[] cuts = [.. facets.Select(facet => new Comptroller.FacetCut(facet, 0, [.. facet.Abi.Functions.Where(function => routed.Add(function.Signature)).Select(function => function.Selector)]))];
        await SendAsync(proxy.SetPendingImplementation(diamond), diamond.Become(proxy), Pool.DiamondCut(cuts)).ConfigureAwait(false);
    }

    private Task<JumpRateModel> DeployRateModelAsync(string name, VenusMarketOptions market) => site.DeployAsync($"{name}RateModel", JumpRateModel.Deploy(
        Chain, Wad.Of(market.BaseRate), Wad.Of(market.Slope), Wad.Of(market.JumpSlope), Wad.Of(market.Kink), BlocksPerYear));

    private async Task<VenusMarket> DeployMarketAsync(VenusMarketOptions market, Address logic)
    {
        string symbol = market.Symbol.ToUpperInvariant(), name = $"v{market.Symbol}";
        Asset asset = await site.DeployTokenAsync(market, options.StartingBalance, symbol is Venus.WrappedName or Venus.RewardName ? () => Task.FromResult(site.Contracts[symbol]) : null).ConfigureAwait(false);
        Address model = await DeployRateModelAsync(name, market).ConfigureAwait(false);
        VBep20Delegator proxy = await VBep20Delegator.Deploy(Chain, asset.TokenAddress, Pool, model, InitialExchangeRate(market.Decimals), $"Venus {market.Symbol}", name, ShareDecimals, site.Operator, logic, default)
            .SendAsync(site.Operator).ConfigureAwait(false);
        VBep20Delegate vToken = site.Add(name, new VBep20Delegate(Chain, proxy));
        await SendAsync(
        [
            vToken.SetAccessControlManager(Access), vToken.SetProtocolShareReserve(Income), vToken.SetReduceReservesBlockDelta(Math.Max(Year.Blocks(Chain) / 365, 1)),
            vToken.SetFlashLoanFeeMantissa(Wad.Of(market.FlashLoanFee), Wad.Of(0.3m)), vToken.SetFlashLoanEnabled(market.Borrowable),
            .. symbol == Venus.RewardName ? (ContractCall[])[Pool.SetXVSVToken(vToken.Address)] : [],
        ]).ConfigureAwait(false);
        return new(asset, name, vToken);
    }

    private async Task ListAsync(VenusMarket market, VenusMarketOptions terms)
    {
        (Address at, UInt256 speed) = (market.VToken, Wad.Of(options.RewardSpeed));
        UInt256 Cap(decimal? tokens) => tokens is { } limit ? market.Amount(limit) : UInt256.MaxValue;
        await site.DeployVenusPriceAsync(market, terms.Price, options.MaxPriceAge).ConfigureAwait(false);
        await SendAsync(
            Pool.SupportMarket(at),
            Pool.SetCollateralFactor(at, Wad.Of(terms.CollateralFactor), Wad.Of(terms.LiquidationThreshold ?? terms.CollateralFactor)),
            Pool.SetLiquidationIncentive(at, Wad.Of(Parameter.IncentiveAsMultiplier(options.LiquidationIncentive))),
            Pool.SetIsBorrowAllowed(0, at, terms.Borrowable),
            Pool.SetMarketSupplyCaps([at], [Cap(terms.SupplyCap)]),
            Pool.SetMarketBorrowCaps([at], [Cap(terms.BorrowCap)]),
            Pool.SetVenusSpeeds([at], [speed], [speed]),
            market.VToken.SetReserveFactor(Wad.Of(terms.ReserveFactor ?? 0.1m))).ConfigureAwait(false);
        _markets.Add(market);
    }

    private async Task DeployPeripheryAsync()
    {
        Address wrapped = site.Contracts[Venus.WrappedName];
        VBNBAdmin admin = await site.DeployProxiedAsync(nameof(VBNBAdmin), VBNBAdmin.Deploy(Chain, Native, wrapped), code => code.Initialize(Income, Access), at => new(Chain, at)).ConfigureAwait(false);
        Liquidator liquidator = await site.DeployProxiedAsync(
            nameof(Liquidator), Liquidator.Deploy(Chain, Pool, Native, wrapped), code => code.Initialize(Wad.Of(options.TreasuryShare), Access, Income), at => new(Chain, at)).ConfigureAwait(false);
        await SendAsync(
        [
            Native.SetPendingAdmin(admin), new VBNB(Chain, admin).AcceptAdmin(), liquidator.SetPendingRedeemChunkLength(10),
            .. options.DirectLiquidation ? [] : (ContractCall[])[Pool.SetLiquidatorContract(liquidator)],
        ]).ConfigureAwait(false);
        await site.DeployAsync(nameof(VenusLens), VenusLens.Deploy(Chain)).ConfigureAwait(false);
        await site.DeployAsync(nameof(SnapshotLens), SnapshotLens.Deploy(Chain)).ConfigureAwait(false);
        await site.DeployAsync(Venus.FlashReceiverName, WalletFlashReceiver.Deploy(Chain, Pool)).ConfigureAwait(false);
    }

    private async Task SendAsync(params IEnumerable<ContractCall> calls)
    {
        foreach (ContractCall call in calls)
        {
            VenusErrorCodes.Check(Pool, call, await call.SendAsync(site.Operator).ConfigureAwait(false));
        }
    }
}
