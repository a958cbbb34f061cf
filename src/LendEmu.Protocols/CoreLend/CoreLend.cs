using LendEmu.Contracts.CoreLend;

namespace LendEmu.Protocols;

/// <summary>A deployment of CoreLend, whose isolated pools have replaceable modules, and of Govern, which owns it.</summary>
public sealed partial class CoreLend : PairedProtocol<CoreLend>
{
    internal const string ProtocolName = "corelend";
    internal const string VotingSymbol = "GOV";

    private CoreLend(Installation installation, IReadOnlyList<IsolatedPair> pools)
        : base(ProtocolName, installation, pools)
    {
    }

    /// <inheritdoc/>
    public override IGovernance Governance => new CoreLendGovernance(this);

    /// <summary>The factory of pools.</summary>
    public PoolFactory Factory => Installation.Get<PoolFactory>(nameof(PoolFactory));

    /// <summary>Govern's governor.</summary>
    /// <exception cref="InputException">The deployment was attached to, and no governor owns it.</exception>
    public Governor Governor => Installation.Get<Governor>(nameof(Governor));

    /// <summary>Every pool, oldest first.</summary>
    public IReadOnlyList<PoolCore> Pools => [.. Pairs.Select(At)];

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "CoreLend: isolated pools with replaceable modules, governed by Govern",
        async (chain, options) => await DeployAsync(chain, CoreLendSettings.Read(options)).ConfigureAwait(false))
    {
        Invariants = CoreLendInvariants.All,
        Actions = CoreLendActions.For,
        Views = CoreLendInvariants.Views,
        RootContract = nameof(PoolFactory),
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address", "voter").Get("address").AsAddress(), at.Find("voter")?.AsAddress()).ConfigureAwait(false),
    };

    /// <summary>Deploys from the chain's first account, which gets all votes.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">An asset breaks one of CoreLend's limits.</exception>
    public static async Task<CoreLend> DeployAsync(Connection chain, CoreLendOptions? options = null) =>
        await new CoreLend(await Installation.DeployAsync(chain, site => new CoreLendDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false), [])
            .ReloadAsync().ConfigureAwait(false);

    /// <summary>Finds a deployment that exists already. Nothing is sent.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="factory">The address of its pool factory.</param>
    /// <param name="voter">The account that proposes and votes; the chain's first if null.</param>
    /// <exception cref="InputException">There is no factory at the address.</exception>
    public static async Task<CoreLend> AttachAsync(Connection chain, Address factory, Address? voter = null)
    {
        Installation site = await Installation.StartAttachingAsync(chain, voter).ConfigureAwait(false);
        PoolFactory root = site.Add(nameof(PoolFactory), new PoolFactory(chain, factory));
        _ = await root.GetPools().TryReadAsync().ConfigureAwait(false) ?? throw new InputException($"There is no CoreLend pool factory at {factory}.");

        // The timelock does not list its members, so the governor is found in its events.
        var timelock = new Timelock(chain, await root.Owner().CallAsync().ConfigureAwait(false));
        if (await timelock.ProposerRole().TryReadAsync().ConfigureAwait(false) is var role && role != default
            && (await timelock.GetEventsAsync<Timelock.RoleGrantedEvent>().ConfigureAwait(false)).LastOrDefault(grant => grant.Event.Role == role) is { } granted)
        {
            site.Add(nameof(Timelock), timelock);
            site.Add(VotingSymbol, new VotingToken(chain, await site.Add(nameof(Governor), new Governor(chain, granted.Event.Account)).Token().CallAsync().ConfigureAwait(false)));
        }

        return await new CoreLend(site, []).ReloadAsync().ConfigureAwait(false);
    }

    /// <summary>The first pool that lends an asset against a collateral.</summary>
    /// <exception cref="UnsupportedActionException">There is no such pool.</exception>
    public PoolCore Pool(Asset asset, Asset collateral) => At(PairOf(asset, collateral));

    /// <summary>Reads the rates and totals of each of <see cref="Pools"/>, in one request.</summary>
    /// <param name="batch">How to batch; by default through Multicall3 at its usual address.</param>
    public Task<IReadOnlyList<PoolCore.PoolState>> GetPoolStatesAsync(Multicall? batch = null) =>
        (batch ?? new(Chain)).CallAsync(Pairs.Select(pool => At(pool).GetPoolState(pool.Asset.TokenAddress)));

    internal PoolCore At(IsolatedPair pool) => Installation.Get<PoolCore>(pool.Name);

    private protected override CoreLend With(Installation installation) => new(installation, Pairs);

    private protected override async Task<CoreLend> WithNewMarketsAsync(Installation installation)
    {
        List<IsolatedPair> pools = [.. Pairs];
        foreach (Address address in (await Factory.GetPools().CallAsync().ConfigureAwait(false)).Except(Pairs.Select(pool => pool.Address)))
        {
            var pool = new PoolCore(Chain, address);
            var router = new OracleRouter(Chain, await pool.OracleRouter().CallAsync().ConfigureAwait(false));
            Asset asset = await DescribeAsync(installation, router, pool.LoanAsset()).ConfigureAwait(false);
            Asset collateral = await DescribeAsync(installation, router, pool.CollateralAsset()).ConfigureAwait(false);
            pools.Add(new(installation.UnusedName($"cl{asset.Symbol}-{collateral.Symbol}"), address, asset, collateral));
            installation.Add(pools[^1].Name, pool);
        }

        return new(installation, pools);
    }

    private static async Task<Asset> DescribeAsync(Installation site, OracleRouter router, ContractCall<Address> token)
    {
        Asset asset = await site.DescribeTokenAsync(await token.CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        if (site.FeedOf(asset) is null && await router.GetSources(asset.TokenAddress).TryReadAsync().ConfigureAwait(false) is [var first, ..])
        {
            await site.AddFeedAsync(asset, first.Feed).ConfigureAwait(false);
        }

        return asset;
    }
}
