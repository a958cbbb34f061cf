using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols;

/// <summary>A deployment of Maven Finance: a pool for each loan token, and vaults that each borrow one of them against several collaterals.</summary>
public sealed partial class Maven : LendingProtocol<Maven>
{
    internal const string ProtocolName = "maven";
    internal const string GovernanceName = "Governance";
    internal const byte NativeKind = 0;
    internal const byte Erc20Kind = 1;

    private Maven(Installation installation)
        : base(ProtocolName, installation)
    {
    }

    /// <inheritdoc/>
    public override IGovernance Governance => new MavenGovernance(this);

    /// <summary>The pools and all records.</summary>
    public LendingController LendingController => Installation.Get<LendingController>(nameof(LendingController));

    /// <summary>Where vaults come from.</summary>
    public VaultFactory VaultFactory => Installation.Get<VaultFactory>(nameof(VaultFactory));

    internal static ProtocolDefinition Definition { get; } = new(
        ProtocolName,
        "Maven Finance: multi-collateral vaults that are marked, and liquidated after a grace period",
        async (chain, options) => await DeployAsync(chain, MavenSteps.ReadOptions(options)).ConfigureAwait(false))
    {
        Steps = MavenSteps.All,
        Invariants = MavenInvariants.All,
        Actions = MavenSteps.Actions,
        Views = MavenInvariants.Views,
        RootContract = nameof(LendingController),
        Attach = async (chain, at) => await AttachAsync(chain, at.Allowing("address").Get("address").AsAddress()).ConfigureAwait(false),
    };

    internal static Asset Coin { get; } = new("ETH", 18, Address.Zero);

    internal IEnumerable<Asset> LoanTokens => Assets.Where(asset => Contracts.ContainsKey(MTokenName(asset)));

    /// <summary>Deploys from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    public static async Task<Maven> DeployAsync(Connection chain, MavenOptions? options = null) =>
        new(await Installation.DeployAsync(chain, site => new MavenDeployer(site, options ?? new()).DeployAsync()).ConfigureAwait(false));

    /// <summary>Finds a deployment that exists already. Its assets are the coin, and the ERC-20 tokens that are listed under their symbols. Nothing is sent.</summary>
    /// <exception cref="InputException">There is no lending controller at the address.</exception>
    public static async Task<Maven> AttachAsync(Connection chain, Address lendingController)
    {
        Installation site = await Installation.StartAttachingAsync(chain, null).ConfigureAwait(false);
        LendingController root = site.Add(nameof(LendingController), new LendingController(chain, lendingController));
        Governance book = site.Add(GovernanceName, new Governance(chain, await root.GetGovernanceAddress().TryReadAsync().ConfigureAwait(false) is var governance && governance != Address.Zero
            ? governance
            : throw new InputException($"There is no lending controller at {lendingController}.")));
        site.Add(nameof(VaultFactory), new VaultFactory(chain, await book.GetGeneralContractOpt("vaultFactory").CallAsync().ConfigureAwait(false)));
        await site.AddTimelockAsync(await root.GetAdmin().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        return await new Maven(site).ReloadAsync().ConfigureAwait(false);
    }

    /// <summary>What the contracts call an asset: its symbol, or <c>mav</c> for the chain's coin.</summary>
    public static string TokenName(Asset asset)
    {
        ArgumentNullException.ThrowIfNull(asset);
        return asset.IsNative ? "mav" : asset.Symbol;
    }

    /// <summary>A loan token's receipt.</summary>
    /// <exception cref="UnsupportedActionException">The asset is not lent.</exception>
    public MToken MToken(Asset asset) => Installation.Find<MToken>(MTokenName(Listed(asset))) ?? throw Unsupported($"{asset} is no loan token.");

    /// <summary>The call that sets one field of the configuration.</summary>
    public ContractCall UpdateConfig(MavenConfigAction field, UInt256 value) => LendingController.UpdateConfig(value, (byte)field);

    internal static string MTokenName(Asset asset) => $"m{asset.Symbol}";

    internal static string DoormanName(Asset asset) => $"{asset.Symbol}Doorman";

    private protected override Maven With(Installation installation) => new(installation);

    private protected override async Task<Maven> WithNewMarketsAsync(Installation installation)
    {
        (IReadOnlyList<string> loanTokens, IReadOnlyList<string> collaterals) = await LendingController.GetTokenNames().CallAsync().ConfigureAwait(false);
        foreach (string name in loanTokens)
        {
            LendingController.LoanTokenRecord record = (await LendingController.GetLoanTokenRecordOpt(name).CallAsync().ConfigureAwait(false)).Record;
            if (await AddAssetAsync(installation, name, record.Token, record.Terms.OracleAddress).ConfigureAwait(false) is { } asset)
            {
                installation.Add(MTokenName(asset), new MToken(Chain, record.MTokenAddress));
            }
        }

        foreach (string name in collaterals)
        {
            LendingController.CollateralTokenRecord record = (await LendingController.GetColTokenRecordByNameOpt(name).CallAsync().ConfigureAwait(false)).Record;
            if (await AddAssetAsync(installation, name, record.Token, record.OracleAddress).ConfigureAwait(false) is { } asset && record.IsStakedToken)
            {
                installation.Add(DoormanName(asset), new Doorman(Chain, record.StakingContractAddress));
            }
        }

        return new(installation);
    }

    private async Task<Asset?> AddAssetAsync(Installation site, string name, LendingController.Token token, Address oracle)
    {
        Asset? asset = token.Kind == NativeKind && name == TokenName(Coin) ? site.Assets.FirstOrDefault(known => known.IsNative) ?? site.Add(Coin)
            : token.Kind == Erc20Kind && await new TestToken(Chain, token.TokenContractAddress).Symbol().TryReadAsync().ConfigureAwait(false) == name
                ? await site.DescribeTokenAsync(token.TokenContractAddress).ConfigureAwait(false)
                : null;
        if (asset is not null)
        {
            await site.AddFeedAsync(asset, await new Aggregator(Chain, oracle).Feed().TryReadAsync().ConfigureAwait(false)).ConfigureAwait(false);
        }

        return asset;
    }
}
