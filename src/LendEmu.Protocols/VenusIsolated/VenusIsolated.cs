using LendEmu.Contracts.Venus;
using LendEmu.Contracts.VenusIsolated;
using Comptroller = LendEmu.Contracts.VenusIsolated.Comptroller;

namespace LendEmu.Protocols;

/// <summary>One of Venus's isolated pools.</summary>
public sealed partial class VenusIsolated : LendingProtocol<VenusIsolated>
{
    internal const string ProtocolName = "venus-isolated";
    internal const string VaultFactoryName = "VaultFactory";

    private VenusIsolated(Installation installation, IEnumerable<VenusIsolatedMarket> markets)
        : base(ProtocolName, installation) => Markets = [.. markets.Select(market => new VenusIsolatedMarket(market, market.Name, installation.Get<VToken>(market.Name)))];

    /// <inheritdoc/>
    public override IGovernance Governance => new VenusIsolatedGovernance(this);

    /// <summary>The governor, with XVS and its vault.</summary>
    /// <exception cref="UnsupportedActionException">The pool is not under one.</exception>
    public VenusDao Dao => VenusDao.Of(this);

    /// <summary>Prime, the sharing of income and the auctions.</summary>
    /// <exception cref="UnsupportedActionException">The options asked for none.</exception>
    public VenusEconomy Economy => VenusEconomy.Of(this);

    /// <summary>The markets, in the order of listing.</summary>
    public IReadOnlyList<VenusIsolatedMarket> Markets { get; }

    /// <summary>The pool's risk engine.</summary>
    public Comptroller Comptroller => Installation.Get<Comptroller>(nameof(Comptroller));

    /// <summary>The list of pools.</summary>
    public PoolRegistry PoolRegistry => Installation.Get<PoolRegistry>(nameof(PoolRegistry));

    /// <summary>Says who may call the guarded functions.</summary>
    public AccessControlManager AccessControlManager => Installation.Get<AccessControlManager>(VenusFoundation.AccessName);

    /// <summary>The pool's oracle.</summary>
    public ResilientOracle Oracle => Installation.Get<ResilientOracle>(VenusFoundation.OracleName);

    /// <summary>The pool's first distributor of rewards.</summary>
    /// <exception cref="InputException">The pool has none.</exception>
    public RewardsDistributor RewardsDistributor => Installation.Get<RewardsDistributor>(nameof(RewardsDistributor));

    /// <summary>Reads whole pools.</summary>
    /// <exception cref="InputException">The pool was attached to.</exception>
    public PoolLens PoolLens => Installation.Get<PoolLens>(nameof(PoolLens));

    /// <summary>Lends the chain's own coin.</summary>
    /// <exception cref="InputException">The pool was attached to, or has no wrapped coin.</exception>
    public NativeTokenGateway NativeTokenGateway => Installation.Get<NativeTokenGateway>(nameof(NativeTokenGateway));

    /// <summary>Makes ERC-4626 vaults.</summary>
    /// <exception cref="InputException">The pool was attached to.</exception>
    public VenusERC4626Factory VaultFactory => Installation.Get<VenusERC4626Factory>(VaultFactoryName);

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Venus's isolated pools: caps, healing and bad debt, rewards, ERC-4626 vaults",
        async (chain, options) => await DeployAsync(chain, VenusIsolatedSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = [.. VenusIsolatedSteps.All, .. VenusDaoSteps.All, .. VenusEconomySteps.OfIsolatedPool],
        Invariants = [.. VenusIsolatedInvariants.All, .. VenusDaoInvariants.All, .. VenusEconomyInvariants.OfIsolatedPool],
        Actions = context => [.. VenusIsolatedActions.For(context), .. VenusDaoActions.For(context), .. VenusEconomyActions.For(context)],
        Views = context => [.. VenusIsolatedInvariants.Views(context), .. VenusRemoteInvariants.Views(context), .. VenusEconomyInvariants.Views(context)],
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address").Get("address").AsAddress()).ConfigureAwait(false),
    };

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">The options break one of Venus's limits.</exception>
    public static async Task<VenusIsolated> DeployAsync(Connection chain, VenusIsolatedOptions? options = null) =>
        await new VenusIsolated(await Installation.DeployAsync(chain, site => new VenusIsolatedDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false), []).ReloadAsync().ConfigureAwait(false);

    /// <summary>Finds a pool that exists already, by its Comptroller. Nothing is sent.</summary>
    /// <exception cref="InputException">There is no isolated pool at the address.</exception>
    public static async Task<VenusIsolated> AttachAsync(Connection chain, Address comptroller)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        var pool = new Comptroller(chain, comptroller);
        Address registry = await pool.PoolRegistry().TryReadAsync().ConfigureAwait(false);
        site.Add(nameof(Comptroller), registry != Address.Zero ? pool : throw new InputException($"There is no Comptroller of a Venus isolated pool at {comptroller}."));
        site.Add(nameof(PoolRegistry), new PoolRegistry(chain, registry));
        site.Add(VenusFoundation.AccessName, new AccessControlManager(chain, await pool.AccessControlManager().CallAsync().ConfigureAwait(false)));
        VenusIsolated found = await new VenusIsolated(site, []).ReloadAsync().ConfigureAwait(false);
        await found.Installation.AddVenusGovernanceAsync(await pool.Owner().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        await found.Installation.AddVenusEconomyAsync(pool, found.Markets is [var first, ..] ? first.VToken : Address.Zero).ConfigureAwait(false);
        return found;
    }

    /// <summary>The market of an asset, by its symbol in any letter case.</summary>
    /// <exception cref="InputException">There is no such market.</exception>
    public VenusIsolatedMarket Market(string symbol) => MarketOf(this.Asset(symbol));

    internal VenusIsolatedMarket MarketOf(Asset asset) => Markets.First(Listed(asset).Equals);

    private protected override VenusIsolated With(Installation installation) => new(installation, Markets);

    private protected override async Task<VenusIsolated> WithNewMarketsAsync(Installation installation)
    {
        List<VenusIsolatedMarket> markets = [.. Markets];
        foreach (Address address in (await Comptroller.GetAllMarkets().CallAsync().ConfigureAwait(false)).Except(Markets.Select(market => market.VToken.Address)))
        {
            var vToken = new VToken(Chain, address);
            Asset asset = await installation.DescribeTokenAsync(await vToken.Underlying().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
            markets.Add(new(asset, NameOf(installation, $"v{asset.Symbol}", vToken), vToken));
        }

        foreach (Address distributor in await Comptroller.GetRewardDistributors().CallAsync().ConfigureAwait(false))
        {
            NameOf(installation, nameof(RewardsDistributor), new RewardsDistributor(Chain, distributor));
        }

        await installation.AddVenusOraclesAsync(await Comptroller.Oracle().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        return new(installation, markets);
    }

    /// <summary>Adds the contract if it is new.</summary>
    private static string NameOf(Installation site, string wanted, Contract contract)
    {
        string name = site.Contracts.FirstOrDefault(known => known.Value.Address == contract.Address).Key ?? site.UnusedName(wanted);
        site.Add(name, contract);
        return name;
    }
}
