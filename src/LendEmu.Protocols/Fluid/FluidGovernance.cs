using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>An asset's factor and threshold are those of the plain vaults that take it, and its reserve factor is the Liquidity layer's fee.</summary>
internal sealed class FluidGovernance(Fluid fluid) : TimelockGovernance<Fluid>(fluid)
{
    public override async Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        Parameter parameter = change.Parameter;
        if (parameter == Parameter.LiquidationIncentive)
        {
            return [.. Admins(Protocol.Markets.Vaults).Select(vault => vault.UpdateLiquidationPenalty(FluidTerms.Bps(Parameter.IncentiveAsMultiplier(change.Value) - 1, parameter.Name)))];
        }

        if (parameter == Parameter.ReserveFactor)
        {
            LiquidityResolver.OverallTokenData token = await TokenDataAsync(change.Asset!).ConfigureAwait(false);
            return [Protocol.LiquidityAdmin.UpdateTokenConfigs([new(change.Asset!.Token(), FluidTerms.Bps(change.Value, parameter.Name), token.StorageUpdateThreshold, token.MaxUtilization)])];
        }

        return parameter == Parameter.CollateralFactor ? [.. Admins(Protocol.Accepting(change.Asset!)).Select(vault => vault.UpdateCollateralFactor(FluidTerms.Bps(change.Value, parameter.Name)))]
            : parameter == Parameter.LiquidationThreshold ? [.. Admins(Protocol.Accepting(change.Asset!)).Select(vault => vault.UpdateLiquidationThreshold(FluidTerms.Bps(change.Value, parameter.Name)))]
            : parameter == Parameter.BorrowCap ? throw Protocol.Unsupported("Each vault has a ceiling of its own: call updateUserBorrowConfigs on Liquidity.admin.")
            : throw Lacks(parameter);
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        Asset? subject = parameter.IsPerAsset ? AssetOf(parameter, asset) : null;
        if (parameter == Parameter.ReserveFactor)
        {
            return FixedPoint.Approximate((await TokenDataAsync(subject!).ConfigureAwait(false)).Fee, 4);
        }

        if (Protocol.Markets.Vaults.FirstOrDefault(vault => subject is null || (vault.IsPlain && vault.Collateral[0] == subject)) is not { } first)
        {
            return null;
        }

        VaultResolver.VaultConfigs settings = (await Protocol.VaultResolver.GetVaultEntireData(first.Address).CallAsync().ConfigureAwait(false)).Configs;
        ushort? bps = parameter == Parameter.CollateralFactor ? settings.CollateralFactor
            : parameter == Parameter.LiquidationThreshold ? settings.LiquidationThreshold
            : parameter == Parameter.LiquidationIncentive ? settings.LiquidationPenalty
            : null;
        return bps / 10_000m;
    }

    /// <summary>Smart vaults have these setters too.</summary>
    private IEnumerable<VaultT1Admin> Admins(IEnumerable<FluidVault> vaults) => vaults.Select(vault => new VaultT1Admin(Protocol.Chain, vault.Address));

    private Task<LiquidityResolver.OverallTokenData> TokenDataAsync(Asset asset) => Protocol.LiquidityResolver.GetOverallTokenData(Protocol.Listed(asset).Token()).CallAsync();
}
