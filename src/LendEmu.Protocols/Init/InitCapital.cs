using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

/// <summary>A deployment of INIT Capital: a pool for each token, and positions as NFTs, each in a mode.</summary>
public sealed partial class InitCapital : LendingProtocol<InitCapital>
{
    internal const string ProtocolName = "init";
    internal const string SwapperName = "Swapper";
    internal const string WrapperName = "WrappedLp";
    internal const ushort GeneralMode = 1;
    private const ushort ModesSearched = 8;

    private InitCapital(Installation installation)
        : base(ProtocolName, installation)
    {
    }

    /// <inheritdoc/>
    public override IGovernance Governance => new InitCapitalGovernance(this);

    /// <summary>The only entry point for users.</summary>
    public InitCore Core => Installation.Get<InitCore>(nameof(InitCore));

    /// <summary>The positions and their collateral.</summary>
    public PosManager PosManager => Installation.Get<PosManager>(nameof(PosManager));

    /// <summary>The settings of pools and modes.</summary>
    public Config Config => Installation.Get<Config>(nameof(Config));

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "INIT Capital: positions as NFTs, modes, LP collateral and deferred health checks",
        async (chain, options) => await DeployAsync(chain, InitCapitalSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = InitCapitalSteps.All,
        Invariants = InitCapitalInvariants.All,
        Actions = InitCapitalActions.For,
        Views = InitCapitalInvariants.Views,
        RootContract = nameof(InitCore),
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address").Get("address").AsAddress()).ConfigureAwait(false),
    };

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    public static async Task<InitCapital> DeployAsync(Connection chain, InitCapitalOptions? options = null) =>
        new(await Installation.DeployAsync(chain, site => new InitCapitalDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false));

    /// <summary>Finds a deployment that exists already, with the pools of its modes 1 to 8. Nothing is sent.</summary>
    /// <exception cref="InputException">There is no InitCore at the address.</exception>
    public static async Task<InitCapital> AttachAsync(Connection chain, Address core)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        InitCore root = site.Add(nameof(InitCore), new InitCore(chain, core));
        site.Add(nameof(PosManager), new PosManager(chain, await root.PosManager().TryReadAsync().ConfigureAwait(false) is var positions && positions != Address.Zero
            ? positions
            : throw new InputException($"There is no InitCore at {core}.")));
        site.Add(nameof(Config), new Config(chain, await root.Config().CallAsync().ConfigureAwait(false)));
        site.Add(nameof(InitOracle), new InitOracle(chain, await root.Oracle().CallAsync().ConfigureAwait(false)));
        site.Add(nameof(RiskManager), new RiskManager(chain, await root.RiskManager().CallAsync().ConfigureAwait(false)));
        site.Add(nameof(LiqIncentiveCalculator), new LiqIncentiveCalculator(chain, await root.LiqIncentiveCalculator().CallAsync().ConfigureAwait(false)));
        InitCapital found = await new InitCapital(site).ReloadAsync().ConfigureAwait(false);

        // Roles cannot be listed, and in our deployments the treasury has them.
        if (found.Assets is [Asset first, ..])
        {
            await found.Installation.AddTimelockAsync(await found.Pool(first).Treasury().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        }

        return found;
    }

    /// <summary>An asset's pool, which is its inToken too.</summary>
    public LendingPool Pool(Asset asset) => Installation.Get<LendingPool>(PoolName(Listed(asset)));

    /// <summary>The id of the position that the verbs use, which is the first that the account owns; null if it has none.</summary>
    public async Task<UInt256?> FindPositionIdAsync(Address account) => (await PosManager.BalanceOf(account).CallAsync().ConfigureAwait(false)).IsZero
        ? default(UInt256?)
        : await PosManager.TokenOfOwnerByIndex(account, 0).CallAsync().ConfigureAwait(false);

    /// <summary>Calls of the core as one, with health checked at the end.</summary>
    public ContractCall Multicall(params IEnumerable<ContractCall> calls) =>
        Core.Multicall([.. calls.Select(call => call.Target == Core.Address ? call.Data : throw new ArgumentException($"{call} is no call of the core; reach other contracts with its callback.", nameof(calls)))]);

    internal static string PoolName(Asset asset) => $"in{asset.Symbol}";

    private protected override InitCapital With(Installation installation) => new(installation);

    private protected override async Task<InitCapital> WithNewMarketsAsync(Installation installation)
    {
        List<Address> admitted = [];
        for (ushort mode = GeneralMode; mode <= ModesSearched; mode++)
        {
            Config.GetModeConfigResult config = await Config.GetModeConfig(mode).CallAsync().ConfigureAwait(false);
            admitted.AddRange([.. config.CollTokens, .. config.BorrTokens]);
        }

        foreach (LendingPool pool in admitted.Except(Assets.Select(asset => Pool(asset).Address)).Select(address => new LendingPool(Chain, address)))
        {
            // LP tokens are admitted too, and have no underlying token.
            if (await pool.UnderlyingToken().TryReadAsync().ConfigureAwait(false) is var token && token != Address.Zero)
            {
                Asset asset = await installation.DescribeTokenAsync(token).ConfigureAwait(false);
                installation.Add(installation.UnusedName(PoolName(asset)), pool);
                var reader = new Api3OracleReader(Chain, await Installation.Get<InitOracle>(nameof(InitOracle)).PrimarySources(token).CallAsync().ConfigureAwait(false));
                await installation.AddFeedAsync(asset, Address.FromWord((await reader.FeedIds(token).TryReadAsync().ConfigureAwait(false)).ToWord())).ConfigureAwait(false);
            }
        }

        return new(installation);
    }
}
