using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>What both kinds of Venus pool stand on: a timelock, the access control manager and the oracles.</summary>
internal static class VenusFoundation
{
    public const string AccessName = nameof(AccessControlManager);
    public const string OracleName = nameof(ResilientOracle);

    private static readonly string[] OraclePermissions =
    [
        "pause()", "unpause()", "setOracle(address,address,uint8)", "enableOracle(address,uint8,bool)", "setTokenConfig(TokenConfig)",
        "setDirectPrice(address,uint256)", "setValidateConfig(ValidateConfig)",
    ];

    /// <summary>What the oracles call the chain's own coin.</summary>
    public static Address NativeToken { get; } = Address.Parse("0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB");

    /// <summary>Long enough for any test that does not ask for stale prices.</summary>
    public static TimeSpan DefaultMaxPriceAge { get; } = TimeSpan.FromDays(36_500);

    /// <summary>Deploys the manager, and the governor's timelocks or else a plain one with this delay. Until <see cref="HandOverVenusAsync"/>, the operator is the admin.</summary>
    public static async Task<AccessControlManager> DeployVenusAccessAsync(this Installation installation, TimeSpan delay, VenusDaoOptions? dao = null)
    {
        await (dao is null ? installation.DeployTimelockAsync(delay) : installation.DeployVenusTimelocksAsync()).ConfigureAwait(false);
        return await installation.DeployAsync(AccessName, AccessControlManager.Deploy(installation.Chain)).ConfigureAwait(false);
    }

    /// <summary>Deploys a contract's code as <c>NAMELogic</c>, and an initialized proxy as <c>NAME</c> that the timelock can upgrade.</summary>
    public static async Task<T> DeployProxiedAsync<T>(this Installation installation, string name, Deployment<T> code, Func<T, ContractCall> initialize, Func<Address, T> bind)
        where T : Contract
    {
        T logic = await installation.DeployAsync($"{name}Logic", code).ConfigureAwait(false);
        return installation.Add(name, bind(await installation.DeployProxyAsync(initialize(logic)).ConfigureAwait(false)));
    }

    /// <summary>Deploys a proxy for the code that the initializer is addressed to.</summary>
    public static Task<VenusProxy> DeployProxyAsync(this Installation installation, ContractCall initializer) =>
        VenusProxy.Deploy(installation.Chain, initializer.Target, installation.Contracts[Timelocks.Name], initializer.Data).SendAsync(installation.Operator);

    /// <summary>Deploys the resilient oracle, its validator, and the Chainlink oracle that is every asset's main source.</summary>
    public static async Task<ResilientOracle> DeployVenusOraclesAsync(this Installation installation, Address nativeMarket = default, Address vai = default)
    {
        (Connection chain, Address access) = (installation.Chain, installation.Get<AccessControlManager>(AccessName));
        BoundValidator validator = await installation.DeployProxiedAsync(nameof(BoundValidator), BoundValidator.Deploy(chain), code => code.Initialize(access), at => new(chain, at)).ConfigureAwait(false);
        await installation.DeployProxiedAsync(nameof(ChainlinkOracle), ChainlinkOracle.Deploy(chain), code => code.Initialize(access), at => new(chain, at)).ConfigureAwait(false);
        await installation.PermitGovernanceAsync(OraclePermissions).ConfigureAwait(false);
        return await installation.DeployProxiedAsync(OracleName, ResilientOracle.Deploy(chain, nativeMarket, vai, validator), code => code.Initialize(access), at => new(chain, at)).ConfigureAwait(false);
    }

    /// <summary>Deploys an asset's feed, and makes it the asset's main source.</summary>
    public static async Task DeployVenusPriceAsync(this Installation installation, Asset asset, decimal dollars, TimeSpan maxAge) =>
        await installation.UseVenusFeedAsync(asset, await installation.DeployFeedAsync(asset, dollars).ConfigureAwait(false), maxAge).ConfigureAwait(false);

    /// <summary>Makes a feed an asset's main source.</summary>
    public static async Task UseVenusFeedAsync(this Installation installation, Asset asset, TestPriceFeed feed, TimeSpan maxAge)
    {
        (ChainlinkOracle source, Address token) = (installation.Get<ChainlinkOracle>(nameof(ChainlinkOracle)), TokenOf(asset));
        long seconds = maxAge.TotalSeconds >= 1 ? (long)maxAge.TotalSeconds : throw new InputException($"A price's greatest age must be a second or more, not {maxAge}.");
        await installation.SendAsync(
            source.SetTokenConfig(new(token, feed, seconds)),
            installation.Get<ResilientOracle>(OracleName).SetTokenConfig(new(token, [source, default, default], [true, false, false], false))).ConfigureAwait(false);
    }

    /// <summary>Lets an account call these functions on every contract.</summary>
    public static Task PermitAsync(this Installation installation, Address account, params IEnumerable<string> signatures) =>
        installation.SendAsync(signatures.Select(signature => installation.Get<AccessControlManager>(AccessName).GiveCallPermission(Address.Zero, signature, account)));

    /// <summary>Permits the timelocks, and the operator, who stays a guardian so that a test need not wait.</summary>
    public static async Task PermitGovernanceAsync(this Installation installation, params IReadOnlyList<string> signatures)
    {
        foreach (Address account in VenusDao.TimelockNames.Select(installation.Find<Contract>).OfType<Contract>().Select(timelock => timelock.Address).Append(installation.Operator))
        {
            await installation.PermitAsync(account, signatures).ConfigureAwait(false);
        }
    }

    /// <summary>Makes the timelock an admin of the manager, and the owner of the oracles and of these two-step owned contracts.</summary>
    /// <returns>The calls with which the timelock accepts, for the caller to pass with any of its own.</returns>
    public static async Task<IReadOnlyList<ContractCall>> HandOverVenusAsync(this Installation installation, params IEnumerable<Address> owned)
    {
        Address timelock = installation.Contracts[Timelocks.Name];
        Address[] oracles = [installation.Contracts[OracleName], installation.Contracts[nameof(BoundValidator)], installation.Contracts[nameof(ChainlinkOracle)]];

        // Any wrapper with the two-step functions will do.
        BoundValidator[] contracts = [.. oracles.Concat(owned).Select(address => new BoundValidator(installation.Chain, address))];
        await installation.SendAsync([installation.Get<AccessControlManager>(AccessName).GrantRole(default, timelock), .. contracts.Select(each => each.TransferOwnership(timelock))]).ConfigureAwait(false);
        return [.. contracts.Select(each => each.AcceptOwnership())];
    }

    /// <summary>Names an existing deployment's oracle, and the feed of each of its assets that has one that can be set.</summary>
    public static async Task AddVenusOraclesAsync(this Installation installation, Address oracle)
    {
        ResilientOracle resilient = installation.Find<ResilientOracle>(OracleName) is { } known && known.Address != oracle
            ? new(installation.Chain, oracle)
            : installation.Add(OracleName, new ResilientOracle(installation.Chain, oracle));
        foreach (Asset asset in installation.Assets)
        {
            var source = new ChainlinkOracle(installation.Chain, (await resilient.GetOracle(TokenOf(asset), 0).TryReadAsync().ConfigureAwait(false))?.Oracle ?? default);
            if ((await source.TokenConfigs(TokenOf(asset)).TryReadAsync().ConfigureAwait(false))?.Feed is { } feed && feed != Address.Zero)
            {
                await installation.AddFeedAsync(asset, feed).ConfigureAwait(false);
            }
        }
    }

    private static Address TokenOf(Asset asset) => asset.IsNative ? NativeToken : asset.TokenAddress;
}
