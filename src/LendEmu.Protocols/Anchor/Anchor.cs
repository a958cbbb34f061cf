using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols;

/// <summary>A deployment of Anchor's money market: one stablecoin, lent against staked collateral.</summary>
public sealed partial class Anchor : LendingProtocol<Anchor>
{
    internal const string ProtocolName = "anchor";
    internal const string ATerraName = "aUST";

    private Anchor(Installation installation)
        : base(ProtocolName, installation)
    {
    }

    /// <summary>An optional number that a message leaves out. An optional address is left out as zero.</summary>
    public static UInt256 None => UInt256.MaxValue;

    /// <inheritdoc/>
    public override IGovernance Governance => new AnchorGovernance(this);

    /// <summary>The only asset that is lent.</summary>
    public Asset Stable => Assets[0];

    /// <summary>The whitelist, locked collateral and epochs. Its balance is the yield reserve.</summary>
    public Overseer Overseer => Installation.Get<Overseer>(nameof(Overseer));

    /// <summary>Deposits and loans.</summary>
    public Market Market => Installation.Get<Market>(nameof(Market));

    /// <summary>The depositors' token.</summary>
    public ATerra ATerra => Installation.Get<ATerra>(ATerraName);

    /// <summary>The bids for collateral.</summary>
    public LiquidationQueue LiquidationQueue => Installation.Get<LiquidationQueue>(nameof(LiquidationQueue));

    /// <summary>The prices.</summary>
    public Oracle Oracle => Installation.Get<Oracle>(nameof(Oracle));

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Anchor: a stablecoin market whose deposit rate a yield reserve tops up, with a liquidation queue",
        async (chain, options) => await DeployAsync(chain, AnchorSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = AnchorSteps.All,
        Invariants = AnchorInvariants.All,
        Actions = AnchorActions.For,
        Views = AnchorInvariants.Views,
        Gauges = AnchorGauges.All,
        RootContract = nameof(Overseer),
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address").Get("address").AsAddress()).ConfigureAwait(false),
    };

    internal IEnumerable<Asset> Collaterals => Assets.Where(asset => Contracts.ContainsKey(CustodyName(asset)));

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">No asset is borrowable.</exception>
    public static async Task<Anchor> DeployAsync(Connection chain, AnchorOptions? options = null) =>
        new(await Installation.DeployAsync(chain, site => new AnchorDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false));

    /// <summary>Finds a deployment that exists already. Nothing is sent.</summary>
    /// <exception cref="InputException">There is no Overseer at the address.</exception>
    public static async Task<Anchor> AttachAsync(Connection chain, Address overseer)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        Overseer root = site.Add(nameof(Overseer), new Overseer(chain, overseer));
        Overseer.ConfigStruct config = await root.Config().TryReadAsync().ConfigureAwait(false) ?? throw new InputException($"There is no Overseer at {overseer}.");
        Market market = site.Add(nameof(Market), new Market(chain, config.MarketContract));
        Treasury treasury = site.Add(nameof(Treasury), new Treasury(chain, await root.Treasury().CallAsync().ConfigureAwait(false)));
        await site.DescribeTokenAsync(await treasury.Stable().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        site.Add(ATerraName, new ATerra(chain, await market.AterraContract().CallAsync().ConfigureAwait(false)));
        site.Add(nameof(Oracle), new Oracle(chain, config.OracleContract));
        site.Add(nameof(LiquidationQueue), new LiquidationQueue(chain, config.LiquidationContract));
        site.Add(nameof(Collector), new Collector(chain, config.CollectorContract));
        await site.AddTimelockAsync(config.OwnerAddr).ConfigureAwait(false);
        return await new Anchor(site).ReloadAsync().ConfigureAwait(false);
    }

    /// <summary>The contract that holds a collateral.</summary>
    /// <exception cref="UnsupportedActionException">The asset is no collateral.</exception>
    public Custody Custody(Asset asset) => Installation.Find<Custody>(CustodyName(Listed(asset))) ?? throw Unsupported($"{asset} is no collateral.");

    internal static string CustodyName(Asset asset) => $"{asset.Symbol}Custody";

    private protected override Anchor With(Installation installation) => new(installation);

    private protected override async Task<Anchor> WithNewMarketsAsync(Installation installation)
    {
        for (Address last = default; await Overseer.GetWhitelist(default, last, uint.MaxValue).CallAsync().ConfigureAwait(false) is [.., var end] page; last = end.CollateralToken)
        {
            foreach (Overseer.WhitelistResponseElem listed in page)
            {
                installation.Add(CustodyName(await installation.DescribeTokenAsync(listed.CollateralToken).ConfigureAwait(false)), new Custody(Chain, listed.CustodyContract));
            }
        }

        return new(installation);
    }
}
