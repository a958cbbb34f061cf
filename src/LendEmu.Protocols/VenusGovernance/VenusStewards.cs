using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Moves caps on a risk oracle's word, without a vote.</summary>
public sealed class VenusStewards
{
    private readonly ILendingProtocol _pool;
    private readonly Installation _site;

    internal VenusStewards(ILendingProtocol pool, Installation site) => (_pool, _site) = (pool, site);

    /// <summary>Where the deployer publishes recommendations.</summary>
    public RiskOracle Oracle => _site.Get<RiskOracle>(nameof(RiskOracle));

    /// <summary>Refuses updates that are expired, repeated or too frequent.</summary>
    public RiskStewardReceiver Receiver => _site.Get<RiskStewardReceiver>(nameof(RiskStewardReceiver));

    /// <summary>Refuses changes that are too large, and makes the others.</summary>
    public MarketCapsRiskSteward CapSteward => _site.Get<MarketCapsRiskSteward>(nameof(MarketCapsRiskSteward));

    internal static IReadOnlyList<Parameter> Caps { get; } = [Parameter.SupplyCap, Parameter.BorrowCap];

    /// <summary>Publishes a new supply or borrow cap.</summary>
    /// <exception cref="InputException">The parameter is no cap.</exception>
    public Task<Receipt> RecommendAsync(Parameter cap, TokenAmount amount) =>
        _pool.SendAsync(_site.Operator, Oracle.PublishRiskParameterUpdate("", new Bytes32(amount.Units).ToArray(), TypeOf(cap), MarketOf(amount.Asset), default));

    /// <summary>Applies the latest recommendation for a cap, as a keeper does.</summary>
    /// <exception cref="InputException">The parameter is no cap.</exception>
    public Task<Receipt> ApplyAsync(Address keeper, Parameter cap, Asset asset) => _pool.SendAsync(keeper, Receiver.ProcessUpdateByParameterAndMarket(TypeOf(cap), MarketOf(asset)));

    internal Contract MarketOf(Asset asset) => _site.Get<Contract>($"v{asset}");

    private static string TypeOf(Parameter cap) => Caps.Contains(cap) ? cap.Name : throw new InputException($"A steward moves only supplyCap and borrowCap, not {cap}.");
}

internal static class VenusStewardsDeployer
{
    public static async Task DeployVenusStewardsAsync(this Installation site, VenusStewardOptions? options)
    {
        if (options is null)
        {
            return;
        }

        (Connection chain, Address access) = (site.Chain, site.Contracts[VenusFoundation.AccessName]);
        RiskOracle oracle = await site.DeployAsync(nameof(RiskOracle), RiskOracle.Deploy(chain)).ConfigureAwait(false);
        RiskStewardReceiver receiver = await site.DeployProxiedAsync(
            nameof(RiskStewardReceiver), RiskStewardReceiver.Deploy(chain, oracle), code => code.Initialize(access), at => new(chain, at)).ConfigureAwait(false);
        MarketCapsRiskSteward steward = await site.DeployProxiedAsync(
            nameof(MarketCapsRiskSteward), MarketCapsRiskSteward.Deploy(chain, receiver), code => code.Initialize(access, FixedPoint.Scale(options.MaxChange, 4, "A steward's largest change")), at => new(chain, at)).ConfigureAwait(false);

        // The core pool asks for the underscored names.
        await site.PermitAsync(steward, from prefix in (string[])["", "_"] from side in (string[])["Supply", "Borrow"] select $"{prefix}setMarket{side}Caps(address[],uint256[])").ConfigureAwait(false);
        await site.PermitGovernanceAsync("setRiskParameterConfig(string,address,uint256)", "toggleConfigActive(string)", "setMaxDeltaBps(uint256)").ConfigureAwait(false);
        await site.SendAsync([oracle.SetAuthorized(site.Operator, true), .. VenusStewards.Caps.Select(cap => receiver.SetRiskParameterConfig(cap.Name, steward, (long)options.Debounce.TotalSeconds))]).ConfigureAwait(false);
    }
}
