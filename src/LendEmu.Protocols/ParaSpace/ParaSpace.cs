using System.Text;
using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

/// <summary>A deployment of ParaSpace: one pool that lends tokens against tokens and NFTs.</summary>
public sealed partial class ParaSpace : LendingProtocol<ParaSpace>, INftLending
{
    internal const string ProtocolName = "paraspace";
    internal const string CApeSymbol = "cAPE";

    private ParaSpace(Installation installation)
        : base(ProtocolName, installation)
    {
    }

    /// <summary>The reserve of staked APE, which has no token behind it.</summary>
    public static Address SApe { get; } = Address.FromWord(1);

    /// <inheritdoc/>
    public override IGovernance Governance => new ParaSpaceGovernance(this);

    /// <summary>The entry point for users.</summary>
    public Pool Pool => Installation.Get<Pool>(nameof(Pool));

    /// <summary>The reserves' settings.</summary>
    public PoolConfigurator Configurator => Installation.Get<PoolConfigurator>(nameof(PoolConfigurator));

    /// <summary>The prices, in ether.</summary>
    public ParaSpaceOracle Oracle => Installation.Get<ParaSpaceOracle>(nameof(ParaSpaceOracle));

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "ParaSpace: loans against tokens and NFTs, Dutch auctions and APE staking",
        async (chain, options) => await DeployAsync(chain, ParaSpaceSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        TakesNfts = true,
        Steps = ParaSpaceSteps.All,
        Invariants = ParaSpaceInvariants.All,
        Actions = ParaSpaceActions.For,
        Views = ParaSpaceInvariants.Views,
        RootContract = nameof(Pool),
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address").Get("address").AsAddress()).ConfigureAwait(false),
    };

    internal PoolAddressesProvider Provider => Installation.Get<PoolAddressesProvider>(nameof(PoolAddressesProvider));

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    public static async Task<ParaSpace> DeployAsync(Connection chain, ParaSpaceOptions? options = null) =>
        new(await Installation.DeployAsync(chain, site => new ParaSpaceDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false));

    /// <summary>Finds a deployment that exists already. Nothing is sent.</summary>
    /// <exception cref="InputException">There is no ParaSpace pool at the address.</exception>
    public static async Task<ParaSpace> AttachAsync(Connection chain, Address pool)
    {
        var finder = new ParaSpaceFinder(await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false));
        await finder.AddMarketAsync(pool).ConfigureAwait(false);
        return new(await finder.AddReservesAsync().ConfigureAwait(false));
    }

    /// <summary>A token's pToken.</summary>
    public PToken PToken(Asset asset) => Installation.Get<PToken>(XTokenName(Listed(asset)));

    /// <summary>A token's debt token.</summary>
    public VariableDebtToken DebtToken(Asset asset) => Installation.Get<VariableDebtToken>(DebtTokenName(Listed(asset)));

    /// <summary>A collection's nToken.</summary>
    public NToken NToken(Asset collection) => Installation.Get<NToken>(XTokenName(Listed(collection)));

    /// <summary>Lists the positions of a Uniswap v3 deployment as collateral, through governance, and gives the deployment with that collection.</summary>
    /// <param name="positionManager">Uniswap's NonfungiblePositionManager.</param>
    /// <param name="collateralFactor">The most that a position's factor is; its tokens' factors count too.</param>
    /// <param name="liquidationThreshold">The same for its threshold.</param>
    public Task<ParaSpace> ListUniswapV3Async(Address positionManager, decimal collateralFactor = 0.3m, decimal liquidationThreshold = 0.7m) => Procedure.AtomicallyAsync(Chain, async () =>
    {
        var reserves = new ParaSpaceReserves(Installation, Address.Zero);
        ParaSpaceAssetOptions settings = new("UniswapV3") { Floor = 0, CollateralFactor = collateralFactor, LiquidationThreshold = liquidationThreshold };
        Address code = await reserves.CreateAsync(NTokenUniswapV3.Deploy(Chain, Pool)).ConfigureAwait(false);
        Address source = await reserves.CreateAsync(UniswapV3OracleWrapper.Deploy(Chain, positionManager, Provider)).ConfigureAwait(false);
        Address debtCode = await reserves.CreateAsync(VariableDebtToken.Deploy(Chain, Pool)).ConfigureAwait(false);
        await Governance.PassAsync(await reserves.ListingAsync(positionManager, settings, code, debtCode, source).ConfigureAwait(false)).ConfigureAwait(false);
        return await ReloadAsync().ConfigureAwait(false);
    });

    /// <summary>Names the Uniswap v3 router through which compounded APE is sold for USDC, through governance.</summary>
    public Task<IReadOnlyList<Receipt>> SetSwapRouterAsync(Address router) =>
        Governance.PassAsync(Provider.SetAddress(IdOf("SWAP_ROUTER"), router), Pool.UnlimitedApproveTo(this.Asset("APE").TokenAddress, router));

    internal static string XTokenName(Asset asset) => $"{(asset.IsCollection ? 'n' : 'p')}{asset.Symbol}";

    internal static string DebtTokenName(Asset asset) => $"vDebt{asset.Symbol}";

    /// <summary>The provider's key for a name.</summary>
    internal static Bytes32 IdOf(string name) => new(Encoding.ASCII.GetBytes(name.PadRight(32, '\0')));

    /// <summary>The listed asset, which for an NFT is its collection.</summary>
    internal new Asset Listed(Asset asset) => base.Listed((asset as Nft)?.Collection ?? asset);

    private protected override ParaSpace With(Installation installation) => new(installation);

    private protected override async Task<ParaSpace> WithNewMarketsAsync(Installation installation) => new(await new ParaSpaceFinder(installation).AddReservesAsync().ConfigureAwait(false));
}
