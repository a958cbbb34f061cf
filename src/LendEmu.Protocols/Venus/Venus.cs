using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>A deployment of Venus's core pool: a Diamond Comptroller with E-mode, flash loans and XVS rewards.</summary>
public sealed partial class Venus : LendingProtocol<Venus>
{
    internal const string ProtocolName = "venus";
    internal const string NativeMarketName = "vBNB";
    internal const string WrappedName = "WBNB";
    internal const string RewardName = "XVS";
    internal const string FlashReceiverName = "FlashReceiver";

    private Venus(Installation installation, IEnumerable<VenusMarket> markets)
        : base(ProtocolName, installation) => Markets = [.. markets.Select(market => new VenusMarket(market, market.Name, market.VToken.On(installation.Chain)))];

    /// <inheritdoc/>
    public override IGovernance Governance => new VenusGovernance(this);

    /// <summary>The Unitroller, with the functions of the Diamond and all its facets.</summary>
    public Comptroller Comptroller => Installation.Get<Comptroller>(nameof(Comptroller));

    /// <summary>The contract that liquidates for others, and keeps a part of the bonus.</summary>
    /// <exception cref="InputException">The pool was attached to, and names none.</exception>
    public Liquidator Liquidator => Installation.Get<Liquidator>(nameof(Liquidator));

    /// <summary>Says who may call the guarded functions.</summary>
    /// <exception cref="InputException">The pool was attached to, and has no token's market to name it.</exception>
    public AccessControlManager AccessControlManager => Installation.Get<AccessControlManager>(VenusFoundation.AccessName);

    /// <summary>The pool's oracle.</summary>
    public ResilientOracle Oracle => Installation.Get<ResilientOracle>(VenusFoundation.OracleName);

    /// <summary>The governor, with XVS and its vault.</summary>
    /// <exception cref="UnsupportedActionException">The pool is not under one.</exception>
    public VenusDao Dao => VenusDao.Of(this);

    /// <summary>VAI, Prime and the sharing of income.</summary>
    /// <exception cref="UnsupportedActionException">The options asked for none.</exception>
    public VenusEconomy Economy => VenusEconomy.Of(this);

    /// <summary>The listed markets.</summary>
    public IReadOnlyList<VenusMarket> Markets { get; }

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Venus's core pool: a Diamond Comptroller, E-mode, flash loans, XVS rewards",
        async (chain, options) => await DeployAsync(chain, VenusSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = [.. VenusSteps.All, .. VenusDaoSteps.All, .. VenusEconomySteps.OfCorePool],
        Invariants = [.. VenusInvariants.All, .. VenusDaoInvariants.All, .. VenusEconomyInvariants.OfCorePool],
        Actions = context => [.. VenusActions.For(context), .. VenusDaoActions.For(context), .. VenusEconomyActions.For(context)],
        Views = context => [.. VenusInvariants.Views(context), .. VenusRemoteInvariants.Views(context), .. VenusEconomyInvariants.Views(context)],
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address").Get("address").AsAddress()).ConfigureAwait(false),
    };

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">The options break one of Venus's limits.</exception>
    public static async Task<Venus> DeployAsync(Connection chain, VenusOptions? options = null)
    {
        (VenusOptions chosen, IReadOnlyList<VenusMarket> markets) = (options ?? new(), []);
        Installation installation = await Installation.DeployAsync(chain, async site =>
        {
            var deployer = new VenusDeployer(site, chosen);
            markets = await deployer.DeployAsync().ConfigureAwait(false);
            IReadOnlyList<ContractCall> acceptances = chosen.DeployerStaysAdmin ? [] : await deployer.HandOverAsync().ConfigureAwait(false);
            if (chosen.Dao is { } dao)
            {
                await site.StartVenusDaoAsync(dao, acceptances, chosen.Markets, chosen.StartingBalance).ConfigureAwait(false);
            }
            else if (acceptances.Count > 0)
            {
                await new Venus(site, markets).Governance.PassAsync(acceptances).ConfigureAwait(false);
            }
        }).ConfigureAwait(false);
        return new(installation, markets);
    }

    /// <summary>Finds a deployment that exists already. Nothing is sent.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="comptroller">The Unitroller.</param>
    /// <exception cref="InputException">There is no core pool at the address.</exception>
    public static async Task<Venus> AttachAsync(Connection chain, Address comptroller)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        var pool = new Comptroller(chain, comptroller);
        if (await pool.FacetAddresses().TryReadAsync().ConfigureAwait(false) is null || !await pool.IsComptroller().TryReadAsync().ConfigureAwait(false))
        {
            throw new InputException($"There is no Venus core pool at {comptroller}.");
        }

        site.Add(nameof(Comptroller), pool);
        Address liquidator = await pool.LiquidatorContract().CallAsync().ConfigureAwait(false), xvs = await pool.GetXVSAddress().CallAsync().ConfigureAwait(false);
        _ = liquidator == Address.Zero ? null : site.Add(nameof(Liquidator), new Liquidator(chain, liquidator));
        Venus venus = await new Venus(site, []).WithNewMarketsAsync(site).ConfigureAwait(false);
        await site.AddVenusGovernanceAsync(await pool.Admin().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        _ = xvs == Address.Zero || site.Contracts.ContainsKey(RewardName) ? null : site.Add(RewardName, new TestToken(chain, xvs));
        await site.AddVenusVaiAsync(pool).ConfigureAwait(false);
        VBep20Delegate? vToken = venus.Markets.FirstOrDefault(market => !market.IsNative)?.VToken;
        _ = vToken is null ? null : site.Add(VenusFoundation.AccessName, new AccessControlManager(chain, await vToken.AccessControlManager().TryReadAsync().ConfigureAwait(false)));
        await site.AddVenusEconomyAsync(pool, vToken?.Address ?? Address.Zero).ConfigureAwait(false);
        return venus;
    }

    /// <summary>The market of an asset, by its symbol in any letter case.</summary>
    /// <exception cref="InputException">There is no such market.</exception>
    public VenusMarket Market(string symbol) => MarketOf(this.Asset(symbol));

    internal VenusMarket MarketOf(Asset asset) => Markets.First(market => market == Listed(asset));

    private protected override Venus With(Installation installation) => new(installation, Markets);

    private protected override async Task<Venus> WithNewMarketsAsync(Installation installation)
    {
        List<VenusMarket> markets = [.. Markets];
        foreach (Address address in (await Comptroller.GetAllMarkets().CallAsync().ConfigureAwait(false)).Except(Markets.Select(market => market.VToken.Address)))
        {
            if (!await Comptroller.IsMarketListed(address).CallAsync().ConfigureAwait(false))
            {
                continue;
            }

            var vToken = new VBep20Delegate(Chain, address);
            bool isNative = await vToken.Symbol().CallAsync().ConfigureAwait(false) == NativeMarketName;
            Asset asset = isNative ? installation.Add(new Asset("BNB", 18, Address.Zero)) : await installation.DescribeTokenAsync(await vToken.Underlying().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
            string name = isNative ? NativeMarketName : installation.UnusedName($"v{asset.Symbol}");
            installation.Add<Contract>(name, isNative ? new VBNB(Chain, address) : vToken);
            markets.Add(new(asset, name, vToken));
        }

        await installation.AddVenusOraclesAsync(await Comptroller.Oracle().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        return new(installation, markets);
    }
}
