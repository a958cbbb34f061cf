using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>A deployment of Fluid: one Liquidity layer under fTokens, vaults that liquidate by ticks, and pools whose collateral and debt trade.</summary>
public sealed partial class Fluid : LendingProtocol<Fluid>
{
    internal const string ProtocolName = "fluid";
    internal const string DirectoryName = "Directory";
    internal const string LiquidityName = "Liquidity";

    private Fluid(Installation installation, FluidMarkets markets)
        : base(ProtocolName, installation) => Markets = markets;

    /// <summary>The address that stands for ether.</summary>
    public static Address NativeToken { get; } = Address.Parse("0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE");

    /// <summary>The receiver that asks for a quote: the call reverts with its result.</summary>
    public static Address DeadAddress { get; } = Address.FromWord(0xdead);

    /// <inheritdoc/>
    public override IGovernance Governance => new FluidGovernance(this);

    /// <summary>What Fluid's rates API reports, from this chain.</summary>
    public FluidRates Rates => new(this);

    /// <summary>The Liquidity layer, with the function that its users call.</summary>
    public LiquidityUserModule Liquidity => Installation.Get<LiquidityUserModule>(LiquidityName);

    /// <summary>The Liquidity layer, with its settings.</summary>
    public LiquidityAdminModule LiquidityAdmin => Installation.Get<LiquidityAdminModule>(LiquidityName + FluidMarkets.AdminSuffix);

    /// <summary>The factory of vaults, whose NFTs the positions are.</summary>
    public VaultFactory VaultFactory => Installation.Named<VaultFactory>();

    /// <summary>The feeds, staking rates and reward programs that <see cref="Rates"/> reads. The deployer owns it.</summary>
    /// <exception cref="InputException">The deployment was attached to through its resolvers.</exception>
    public FluidDirectory Directory => Installation.Get<FluidDirectory>(DirectoryName);

    /// <summary>The Liquidity layer's views.</summary>
    public LiquidityResolver LiquidityResolver => Installation.Named<LiquidityResolver>();

    /// <summary>The views of fTokens.</summary>
    public LendingResolver LendingResolver => Installation.Named<LendingResolver>();

    /// <summary>The views of vaults and positions.</summary>
    public VaultResolver VaultResolver => Installation.Named<VaultResolver>();

    /// <summary>The views of pools.</summary>
    /// <exception cref="InputException">The deployment was attached to without one.</exception>
    public DexResolver DexResolver => Installation.Named<DexResolver>();

    /// <summary>The views of smart lendings.</summary>
    /// <exception cref="InputException">The deployment was attached to without one.</exception>
    public SmartLendingResolver SmartLendingResolver => Installation.Named<SmartLendingResolver>();

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Fluid: one liquidity layer, liquidation by ticks, collateral and debt that trade",
        async (chain, options) => await DeployAsync(chain, FluidSettings.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = FluidSteps.All,
        Invariants = FluidInvariants.All,
        Actions = FluidActions.For,
        Views = FluidInvariants.Views,
        Routes = FluidRoutes.All,
        RootContract = DirectoryName,
        Attach = async (chain, at) => await FluidSettings.AttachAsync(chain, at).ConfigureAwait(false),
    };

    internal FluidMarkets Markets { get; }

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">The options break one of Fluid's limits.</exception>
    public static async Task<Fluid> DeployAsync(Connection chain, FluidOptions? options = null) =>
        await FindMarketsAsync(await Installation.DeployAsync(chain, site => new FluidDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false)).ConfigureAwait(false);

    /// <summary>Finds one of our deployments from its directory. Nothing is sent.</summary>
    /// <exception cref="InputException">There is no directory at the address.</exception>
    public static async Task<Fluid> AttachAsync(Connection chain, Address directory)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        var entries = (await site.Add(DirectoryName, new FluidDirectory(chain, directory)).Entries().TryReadAsync().ConfigureAwait(false) ?? [])
            .DistinctBy(entry => entry.Name).ToDictionary(entry => entry.Name, entry => (Address?)entry.Location);
        return entries.GetValueOrDefault(nameof(VaultResolver)) is { } vaults && entries.GetValueOrDefault(nameof(LendingResolver)) is { } lending
            ? await AttachAsync(site, new(vaults, lending, entries.GetValueOrDefault(nameof(DexResolver)), entries.GetValueOrDefault(nameof(SmartLendingResolver)))).ConfigureAwait(false)
            : throw new InputException($"There is no Fluid directory at {directory}. A deployment without one is found from its resolvers.");
    }

    /// <summary>Finds any deployment, such as the original on a fork, from its resolvers. It has no dollar prices. Nothing is sent.</summary>
    /// <exception cref="InputException">An address is not the resolver that it is given as.</exception>
    public static async Task<Fluid> AttachAsync(Connection chain, FluidResolvers resolvers)
    {
        ArgumentNullException.ThrowIfNull(resolvers);
        return await AttachAsync(await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false), resolvers).ConfigureAwait(false);
    }

    /// <summary>The first vault of one collateral and one debt. For its settings, bind a <see cref="VaultT1Admin"/> to its address.</summary>
    /// <exception cref="UnsupportedActionException">There is no such vault.</exception>
    public FluidVaultT1 Vault(Asset collateral, Asset debt) => new(Chain, VaultOf(collateral, debt).Address);

    /// <summary>The first pool of two assets. For its settings, bind a <see cref="DexAdmin"/> to its address.</summary>
    /// <exception cref="UnsupportedActionException">There is no such pool.</exception>
    public FluidDexT1 Pool(Asset first, Asset second) => new(Chain, PoolOf(first, second).Address);

    /// <summary>An asset's fToken. For ether's own functions, bind an <see cref="FTokenNative"/> to its address.</summary>
    /// <exception cref="UnsupportedActionException">It has none.</exception>
    public FToken FToken(Asset asset) => new(Chain, (LenderOf(Listed(asset)) ?? throw Unsupported($"No fToken lends {asset}.")).Address);

    /// <summary>The smart lending of the pool of two assets.</summary>
    /// <exception cref="UnsupportedActionException">There is none.</exception>
    public SmartLending SmartLending(Asset first, Asset second) =>
        new(Chain, (LenderOf(PoolOf(first, second).Tokens) ?? throw Unsupported($"The pool of {first} and {second} has no smart lending.")).Address);

    internal FluidVault VaultOf(Asset collateral, Asset debt) => Markets.Vaults.FirstOrDefault(vault => vault.IsPlain && vault.Collateral[0] == collateral && vault.Debt[0] == debt)
        ?? throw Unsupported($"No vault lends {debt} against {collateral}.");

    internal FluidPool PoolOf(Asset first, Asset second) => Markets.Pools.FirstOrDefault(pool => first != second && pool.Tokens.Contains(first) && pool.Tokens.Contains(second))
        ?? throw Unsupported($"No pool trades {first} for {second}.");

    internal FluidVault VaultAt(Address address) => Markets.Vaults.First(vault => vault.Address == address);

    private protected override Fluid With(Installation installation) => new(installation, Markets);

    private protected override async Task<Fluid> WithNewMarketsAsync(Installation installation) => new(installation, await Markets.ExtendAsync(installation).ConfigureAwait(false));

    private static async Task<Fluid> FindMarketsAsync(Installation site) => new(site, await FluidMarkets.None.ExtendAsync(site).ConfigureAwait(false));

    private static async Task<Fluid> AttachAsync(Installation site, FluidResolvers resolvers)
    {
        await resolvers.NameAsync(site).ConfigureAwait(false);
        return await FindMarketsAsync(site).ConfigureAwait(false);
    }

    private FluidLender? LenderOf(params Asset[] assets) => Markets.Lenders.FirstOrDefault(lender => lender.Assets.SequenceEqual(assets));
}
