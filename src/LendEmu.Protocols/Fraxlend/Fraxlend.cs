using LendEmu.Contracts.Fraxlend;

namespace LendEmu.Protocols;

/// <summary>A deployment of Fraxlend v1: isolated pairs, each of one asset and one collateral.</summary>
public sealed partial class Fraxlend : PairedProtocol<Fraxlend>
{
    internal const string ProtocolName = "fraxlend";
    internal const string FactoryName = "PairDeployer";
    internal const string SwapperName = "Swapper";
    internal const int RatioDecimals = 5;

    private Fraxlend(Installation installation, IReadOnlyList<IsolatedPair> pairs)
        : base(ProtocolName, installation, pairs)
    {
    }

    /// <inheritdoc/>
    public override IGovernance Governance => new FraxlendGovernance(this);

    /// <summary>The factory of pairs.</summary>
    /// <exception cref="InputException">A single pair was attached to.</exception>
    public FraxlendPairDeployer PairDeployer => Installation.Get<FraxlendPairDeployer>(FactoryName);

    /// <summary>The router that the pairs swap through.</summary>
    /// <exception cref="InputException">The deployment was attached to, and no router was named.</exception>
    public SwapRouter Swapper => Installation.Get<SwapRouter>(SwapperName);

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Fraxlend v1: isolated pairs, drifting rates, leverage through a swap",
        async (chain, options) => await DeployAsync(chain, FraxlendSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = FraxlendSteps.All,
        Invariants = FraxlendInvariants.All,
        Actions = FraxlendActions.For,
        Views = FraxlendInvariants.Views,
        RootContract = FactoryName,
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address", "swapper").Get("address").AsAddress(), at.Find("swapper")?.AsAddress()).ConfigureAwait(false),
    };

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">The assets break one of Fraxlend's limits.</exception>
    public static async Task<Fraxlend> DeployAsync(Connection chain, FraxlendOptions? options = null) =>
        await new Fraxlend(await Installation.DeployAsync(chain, site => new FraxlendDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false), [])
            .ReloadAsync().ConfigureAwait(false);

    /// <summary>Finds a deployment that exists already. Nothing is sent.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="address">The factory, or a single pair.</param>
    /// <param name="swapper">The router for leverage, which pairs do not list.</param>
    /// <exception cref="InputException">There is neither at the address.</exception>
    public static async Task<Fraxlend> AttachAsync(Connection chain, Address address, Address? swapper = null)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        if (swapper is { } router)
        {
            site.Add(SwapperName, new SwapRouter(chain, router));
        }

        var factory = new FraxlendPairDeployer(chain, address);
        bool isFactory = await factory.GetAllPairAddresses().TryReadAsync().ConfigureAwait(false) is not null;
        if (!isFactory && await new FraxlendPair(chain, address).CollateralContract().TryReadAsync().ConfigureAwait(false) == Address.Zero)
        {
            throw new InputException($"There is no Fraxlend pair or pair deployer at {address}.");
        }

        await site.AddTimelockAsync(await factory.Owner().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        _ = isFactory ? site.Add(FactoryName, factory) : null;
        return await new Fraxlend(site, isFactory ? [] : [await DescribeAsync(site, address).ConfigureAwait(false)]).ReloadAsync().ConfigureAwait(false);
    }

    /// <summary>The first pair that lends an asset against a collateral. For the other kind's own liquidation, bind a <see cref="FraxlendWriteOffPair"/> to its address.</summary>
    /// <exception cref="UnsupportedActionException">There is no such pair.</exception>
    public FraxlendPair Pair(Asset asset, Asset collateral) => At(PairOf(asset, collateral));

    internal FraxlendPair At(IsolatedPair market) => new(Chain, market.Address);

    internal FraxlendWriteOffPair? AsWriteOffPair(IsolatedPair pair) => Installation.Find<FraxlendWriteOffPair>(pair.Name);

    private protected override Fraxlend With(Installation installation) => new(installation, Pairs);

    private protected override async Task<Fraxlend> WithNewMarketsAsync(Installation installation)
    {
        List<IsolatedPair> markets = [.. Pairs];
        IReadOnlyList<Address> all = installation.Find<FraxlendPairDeployer>(FactoryName) is { } factory ? await factory.GetAllPairAddresses().CallAsync().ConfigureAwait(false) : [];
        foreach (Address pair in all.Except(Pairs.Select(market => market.Address)))
        {
            markets.Add(await DescribeAsync(installation, pair).ConfigureAwait(false));
        }

        return new(installation, markets);
    }

    private static async Task<IsolatedPair> DescribeAsync(Installation site, Address address)
    {
        var pair = new FraxlendPair(site.Chain, address);
        Asset asset = await site.DescribeTokenAsync(await pair.Asset().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        Asset collateral = await site.DescribeTokenAsync(await pair.CollateralContract().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        await site.AddFeedAsync(asset, await pair.OracleMultiply().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        await site.AddFeedAsync(collateral, await pair.OracleDivide().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);

        // Only the documented pair has this view, and it is never 0.
        bool writesOff = (await pair.MaxDeposit(default).TryReadAsync().ConfigureAwait(false)).IsZero;
        string name = site.UnusedName($"f{asset.Symbol}-{collateral.Symbol}");
        site.Add<Contract>(name, writesOff ? new FraxlendWriteOffPair(site.Chain, address) : pair);
        return new(name, address, asset, collateral);
    }
}
