namespace LendEmu.Protocols;

/// <summary>A collateral factor changes in every vault that lends, and is read from the first.</summary>
internal sealed class EvcGovernance(Evc evc) : TimelockGovernance<Evc>(evc)
{
    public override Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        (Parameter parameter, Asset asset) = (change.Parameter, Has(change.Parameter) ? AssetOf(change.Parameter, change.Asset) : throw Lacks(change.Parameter));
        UInt256 value = parameter.IsRatio ? Evc.WholePercent(change.Value, $"The collateral factor of {asset}") : FixedPoint.Scale(change.Value, asset.Decimals, parameter.Name);
        return Task.FromResult<IReadOnlyList<ContractCall>>(
            parameter.IsRatio ? [.. Protocol.Borrowable.Select(lent => Protocol.LendingVault(lent).SetCollateralFactor(Protocol.Vault(asset), value))]
            : parameter == Parameter.SupplyCap ? [Protocol.Vault(asset).SetSupplyCap(value)]
            : [Protocol.LendingVault(asset).SetBorrowCap(value)]);
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        if (!Has(parameter))
        {
            return null;
        }

        Asset listed = AssetOf(parameter, asset);
        ContractCall<UInt256>? getter = parameter == Parameter.SupplyCap ? Protocol.Vault(listed).SupplyCap()
            : parameter == Parameter.BorrowCap ? Protocol.Borrowable.Where(listed.Equals).Select(lent => Protocol.LendingVault(lent).BorrowCap()).FirstOrDefault()
            : Protocol.Borrowable.Select(lent => Protocol.LendingVault(lent).GetCollateralFactor(Protocol.Vault(listed))).FirstOrDefault();
        return getter is null ? null : FixedPoint.Approximate(await getter.CallAsync().ConfigureAwait(false), parameter.IsRatio ? 2 : listed.Decimals);
    }

    private static bool Has(Parameter parameter) => parameter == Parameter.CollateralFactor || parameter == Parameter.SupplyCap || parameter == Parameter.BorrowCap;
}
