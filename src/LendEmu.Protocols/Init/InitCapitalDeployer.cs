using LendEmu.Chain;
using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

/// <summary>Deploys the contracts behind their proxies, sets them up while the deployer has both roles, and hands the roles over.</summary>
internal sealed class InitCapitalDeployer(Installation site, InitCapitalOptions options)
{
    private const byte MaxCollaterals = 8;
    private const byte MaxWrappedLps = 4;
    private const decimal SwapPoolDollars = 10_000_000;

    private static readonly UInt256 NoLimit = (UInt256.One << 128) - 1;
    private static readonly Bytes32[] Roles = [Keccak.Hash("governor"), Keccak.Hash("guardian"), default];

    private Address _owner;

    private Connection Chain => site.Chain;

    private Config Config => site.Get<Config>(nameof(Config));

    private LiqIncentiveCalculator Calculator => site.Get<LiqIncentiveCalculator>(nameof(LiqIncentiveCalculator));

    public async Task DeployAsync()
    {
        AssetOptions.CheckSymbols(options.Assets);
        _owner = options.DeployerStaysAdmin ? site.Operator : await site.DeployTimelockAsync(Timelocks.DefaultDelay).ConfigureAwait(false);
        AccessControlManager acm = await site.DeployAsync(nameof(AccessControlManager), AccessControlManager.Deploy(Chain)).ConfigureAwait(false);
        await site.SendAsync(Roles.Select(role => acm.GrantRole(role, site.Operator))).ConfigureAwait(false);
        InitCore core = await DeployCoreAsync(acm).ConfigureAwait(false);

        // 4% a year at 80% utilization, and 24% when all is lent.
        Address model = await site.DeployAsync("RateModel", DoubleSlopeIRM.Deploy(Chain, 0, Wad.Of(0.8m), Year.PerSecond(0.05m), Year.PerSecond(1))).ConfigureAwait(false);
        LendingPool poolCode = await LendingPool.Deploy(Chain, core, acm).SendAsync(site.Operator).ConfigureAwait(false);
        foreach (AssetOptions asset in options.Assets)
        {
            await ListAsync(asset, poolCode, model).ConfigureAwait(false);
        }

        InitCapitalMode general = new(InitCapital.GeneralMode)
        {
            CollateralFactors = options.Assets.ToDictionary(asset => asset.Symbol, asset => asset.CollateralFactor),
            BorrowFactors = options.Assets.Where(asset => asset.Borrowable).ToDictionary(asset => asset.Symbol, _ => 1m),
        };
        await site.SendAsync(options.Modes.Prepend(general).SelectMany(Settings)).ConfigureAwait(false);
        await ListLpsAsync().ConfigureAwait(false);
        await site.SendAsync(_owner == site.Operator ? [] : Roles.SelectMany(role => new[] { acm.GrantRole(role, _owner), acm.RenounceRole(role, site.Operator) })).ConfigureAwait(false);
    }

    private Asset AssetOf(string symbol) =>
        site.Assets.FirstOrDefault(asset => asset.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase)) ?? throw new InputException($"There is no asset {Printable.Quote(symbol)}.");

    private LendingPool PoolOf(string symbol) => site.Get<LendingPool>(InitCapital.PoolName(AssetOf(symbol)));

    private async Task<T> BehindProxyAsync<T>(Deployment<T> deployment, Func<Connection, Address, T> bind)
        where T : Contract => site.Add(typeof(T).Name, bind(Chain, await ProxyAsync(await deployment.SendAsync(site.Operator).ConfigureAwait(false)).ConfigureAwait(false)));

    private async Task<Address> ProxyAsync(Contract code)
    {
        Address proxy = await InitProxy.Deploy(Chain, code, _owner).SendAsync(site.Operator).ConfigureAwait(false);
        Chain.SetLabel(code, $"{code.Abi.Name}Logic");
        return proxy;
    }

    private async Task<InitCore> DeployCoreAsync(Address acm)
    {
        PosManager positions = await BehindProxyAsync(PosManager.Deploy(Chain), (chain, at) => new(chain, at)).ConfigureAwait(false);
        InitCore core = await BehindProxyAsync(InitCore.Deploy(Chain, positions, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        await BehindProxyAsync(Config.Deploy(Chain, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        await BehindProxyAsync(LiqIncentiveCalculator.Deploy(Chain, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        RiskManager risk = await BehindProxyAsync(RiskManager.Deploy(Chain, core, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        InitOracle oracle = await BehindProxyAsync(InitOracle.Deploy(Chain, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        Api3OracleReader api3 = await BehindProxyAsync(Api3OracleReader.Deploy(Chain, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        PythOracleReader pyth = await BehindProxyAsync(PythOracleReader.Deploy(Chain, acm), (chain, at) => new(chain, at)).ConfigureAwait(false);
        Address gateway = await site.DeployAsync(nameof(FeedGateway), FeedGateway.Deploy(Chain)).ConfigureAwait(false);
        await site.DeployAsync(nameof(CallbackRunner), CallbackRunner.Deploy(Chain, core)).ConfigureAwait(false);
        await site.SendAsync(
            positions.Initialize("INIT position", "INIT-POS", core, MaxCollaterals),
            core.Initialize(Config, oracle, Calculator, risk),
            api3.Initialize(gateway),
            pyth.Initialize(gateway),
            Calculator.SetMaxLiqIncentiveMultiplierE18(Wad.Of(Parameter.IncentiveAsMultiplier(options.MaxLiquidationIncentive)))).ConfigureAwait(false);
        return core;
    }

    private async Task ListAsync(AssetOptions listed, LendingPool code, Address model)
    {
        Asset asset = await site.DeployTokenAsync(listed, options.StartingBalance).ConfigureAwait(false);
        var feedId = new Bytes32((await site.DeployFeedAsync(asset, listed.Price).ConfigureAwait(false)).Address.ToWord());
        LendingPool pool = site.Add(InitCapital.PoolName(asset), new LendingPool(Chain, await ProxyAsync(code).ConfigureAwait(false)));
        (Address token, ulong age) = (asset.TokenAddress, Seconds.Of(options.MaxPriceAge, nameof(options.MaxPriceAge)));
        (InitOracle oracle, Api3OracleReader api3, PythOracleReader pyth) =
            (site.Get<InitOracle>(nameof(InitOracle)), site.Get<Api3OracleReader>(nameof(Api3OracleReader)), site.Get<PythOracleReader>(nameof(PythOracleReader)));
        await site.SendAsync(
            pool.Initialize(token, $"INIT {asset.Symbol}", InitCapital.PoolName(asset), model, Wad.Of(listed.ReserveFactor ?? 0.1m), _owner),
            Config.SetPoolConfig(pool, new(NoLimit, NoLimit, true, true, listed.Borrowable, true, true)),
            api3.SetFeed(token, feedId, age),
            pyth.SetFeed(token, feedId, age),
            oracle.SetPrimarySources([token], [api3]),
            oracle.SetSecondarySources([token], [pyth]),
            oracle.SetMaxPriceDeviationsE18([token], [Wad.Of(1.05m)]),
            Calculator.SetTokenLiqIncentiveMultiplierE18([token], [Wad.Of(0.5m)])).ConfigureAwait(false);
    }

    /// <summary>One pool at a time, since a list would have to be sorted by address.</summary>
    private IEnumerable<ContractCall> Settings(InitCapitalMode mode)
    {
        RiskManager risk = site.Get<RiskManager>(nameof(RiskManager));
        return
        [
            Config.SetModeStatus(mode.Id, new(true, true, true, true)),
            Config.SetMaxHealthAfterLiqE18(mode.Id, (ulong)UInt256.Min(Wad.Of(options.MaxHealthAfterLiquidation), ulong.MaxValue)),
            Config.SetMaxCollWLpCount(mode.Id, MaxWrappedLps),
            Calculator.SetModeLiqIncentiveMultiplierE18([mode.Id], [Wad.One]),
            Calculator.SetMinLiqIncentiveMultiplierE18([mode.Id], [Wad.Of(Parameter.IncentiveAsMultiplier(options.MinLiquidationIncentive))]),
            .. mode.CollateralFactors.Select(factor => Config.SetCollFactorsE18(mode.Id, [PoolOf(factor.Key)], [Wad.Of(factor.Value)])),
            .. mode.BorrowFactors.Select(factor => Config.SetBorrFactorsE18(mode.Id, [PoolOf(factor.Key)], [Wad.Of(factor.Value)])),
            .. mode.BorrowFactors.Select(factor => risk.SetModeDebtCeilingInfo(mode.Id, [PoolOf(factor.Key)], [NoLimit])),
            .. mode.DebtCeilings.Select(ceiling => risk.SetModeDebtCeilingInfo(mode.Id, [PoolOf(ceiling.Key)], [AssetOf(ceiling.Key).Amount(ceiling.Value)])),
        ];
    }

    private async Task ListLpsAsync()
    {
        if (options.LpCollaterals.Count == 0)
        {
            return;
        }

        SwapRouter router = await site.DeployAsync(InitCapital.SwapperName, SwapRouter.Deploy(Chain)).ConfigureAwait(false);
        Address reward = await site.DeployAsync("FARM", TestToken.Deploy(Chain, "Farmed", "FARM", 18)).ConfigureAwait(false);
        Address wrapper = await site.DeployAsync(InitCapital.WrapperName, WrappedSwapLp.Deploy(Chain, reward, Year.PerSecond(1))).ConfigureAwait(false);
        await site.SendAsync(Config.SetWhitelistedWLps([wrapper], true)).ConfigureAwait(false);
        foreach (InitCapitalLp lp in options.LpCollaterals)
        {
            (Asset first, Asset second) = (AssetOf(lp.First), AssetOf(lp.Second));
            await site.FillSwapPoolAsync(router, (first, PriceOf(first)), (second, PriceOf(second)), SwapPoolDollars).ConfigureAwait(false);
            SwapPool pool = site.Add($"{first.Symbol}-{second.Symbol}", new SwapPool(Chain, await router.GetPair(first.TokenAddress, second.TokenAddress).CallAsync().ConfigureAwait(false)));
            await site.SendAsync(Config.SetCollFactorsE18(InitCapital.GeneralMode, [pool], [Wad.Of(lp.CollateralFactor)])).ConfigureAwait(false);
        }

        decimal PriceOf(Asset asset) => options.Assets.First(listed => listed.Symbol == asset.Symbol).Price is > 0 and var price ? price : throw new InputException($"A swap pool needs a price for {asset}.");
    }
}
