using LendEmu.Contracts.Evc;

namespace LendEmu.Protocols;

/// <summary>A deployment of Euler's vault connector, with a vault for each asset.</summary>
public sealed partial class Evc : LendingProtocol<Evc>
{
    internal const string ProtocolName = "evc";
    internal const string ConnectorName = "Connector";
    internal const string OracleName = "Oracle";
    internal const string RateModelName = "RateModel";

    private Evc(Installation installation)
        : base(ProtocolName, installation)
    {
    }

    /// <summary>What the vaults of a new deployment value things in: dollars with 18 decimals.</summary>
    public static Address Dollar => PriceFeeds.Dollar;

    /// <inheritdoc/>
    public override IGovernance Governance => new EvcGovernance(this);

    /// <summary>The connector.</summary>
    public EthereumVaultConnector Connector => Installation.Get<EthereumVaultConnector>(ConnectorName);

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Euler's vault connector: sub-accounts, batches with deferred checks, operators and permits",
        async (chain, options) => await DeployAsync(chain, EvcSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = EvcSteps.All,
        Invariants = EvcInvariants.All,
        Actions = EvcActions.For,
        Views = EvcInvariants.Views,
        RootContract = nameof(VaultDirectory),
        Attach = async (chain, at) => await AttachAsync(
            chain, at.Allowing("address", "vaults").Get("address").AsAddress(), (at.Find("vaults")?.AsList() ?? []).Select(vault => vault.AsAddress())).ConfigureAwait(false),
    };

    internal IEnumerable<Asset> Borrowable => Assets.Where(asset => Installation.Find<VaultSimple>(VaultName(asset)) is null);

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">A ratio is no whole percent.</exception>
    public static async Task<Evc> DeployAsync(Connection chain, EvcOptions? options = null) =>
        new(await Installation.DeployAsync(chain, site => new EvcDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false));

    /// <summary>Finds a deployment that exists already. The connector knows no vaults, so they must be named. Nothing is sent.</summary>
    /// <param name="chain">Where it is.</param>
    /// <param name="address">A <see cref="VaultDirectory"/>, or a vault.</param>
    /// <param name="moreVaults">Further vaults of the same connector, each for another asset.</param>
    /// <exception cref="InputException">An address is neither.</exception>
    public static async Task<Evc> AttachAsync(Connection chain, Address address, params IEnumerable<Address> moreVaults)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        var directory = new VaultDirectory(chain, address);
        IReadOnlyList<Address>? listed = await directory.Vaults().TryReadAsync().ConfigureAwait(false);
        if (listed is not null)
        {
            site.Add(nameof(VaultDirectory), directory);
        }

        foreach (Address vault in (listed ?? [address]).Union(moreVaults))
        {
            await AddVaultAsync(site, new(chain, vault)).ConfigureAwait(false);
        }

        return new(site);
    }

    /// <summary>An asset's vault, with what every vault has.</summary>
    public VaultSimple Vault(Asset asset) => new(Chain, Contracts[VaultName(Listed(asset))]);

    /// <summary>A borrowable asset's vault.</summary>
    /// <exception cref="UnsupportedActionException">The vault lends nothing.</exception>
    public VaultRegularBorrowable LendingVault(Asset asset) =>
        Borrowable.Contains(Listed(asset)) ? new(Chain, Vault(asset)) : throw Unsupported($"The vault of {asset} lends nothing.");

    internal static string VaultName(Asset asset) => $"e{asset.Symbol}";

    internal static UInt256 WholePercent(decimal ratio, string what) => ratio * 100 is >= 0 and var percent && percent == decimal.Truncate(percent)
        ? FixedPoint.Scale(percent, 0, what)
        : throw new UnsupportedActionException(ProtocolName, FormattableString.Invariant($"{what} must be a whole percent, and {ratio} is not."));

    private protected override Evc With(Installation installation) => new(installation);

    /// <summary>Nothing on the chain lists a new vault.</summary>
    private protected override Task<Evc> WithNewMarketsAsync(Installation installation) => Task.FromResult(With(installation));

    private static async Task AddVaultAsync(Installation site, VaultRegularBorrowable vault)
    {
        Address connector = await vault.Evc().TryReadAsync().ConfigureAwait(false), oracle = await vault.Oracle().TryReadAsync().ConfigureAwait(false);
        site.Add(ConnectorName, new EthereumVaultConnector(site.Chain, connector != Address.Zero ? connector : throw new InputException($"There is no vault or {nameof(VaultDirectory)} at {vault.Address}.")));
        Asset asset = await site.DescribeTokenAsync(await vault.Asset().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        site.Add<Contract>(VaultName(asset), oracle == Address.Zero ? new VaultSimple(site.Chain, vault) : vault);
        if (oracle != Address.Zero && site.Find<SampleOracle>(OracleName) is null)
        {
            site.Add(OracleName, new SampleOracle(site.Chain, oracle));
            site.Add(RateModelName, new SampleIRM(site.Chain, await vault.Irm().CallAsync().ConfigureAwait(false)));
            await site.AddTimelockAsync(await vault.Owner().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        }
    }
}
