namespace LendEmu.Protocols;

/// <summary>A collateral factor is the whitelist's loan-to-value ratio.</summary>
internal sealed class AnchorGovernance(Anchor anchor) : TimelockGovernance<Anchor>(anchor)
{
    public override Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change) => Task.FromResult<IReadOnlyList<ContractCall>>(change.Parameter == Parameter.CollateralFactor
        ? [Protocol.Overseer.UpdateWhitelist(AssetOf(change.Parameter, change.Asset).TokenAddress, default, Wad.Of(change.Value))]
        : throw Lacks(change.Parameter));

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null) => parameter == Parameter.CollateralFactor && Protocol.Collaterals.Contains(AssetOf(parameter, asset))
        ? FixedPoint.Approximate((await Protocol.Overseer.CollateralTerms(asset!.TokenAddress).CallAsync().ConfigureAwait(false)).MaxLtv, 18)
        : null;
}
