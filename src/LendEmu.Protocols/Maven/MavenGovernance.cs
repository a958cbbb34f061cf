using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols;

/// <summary>The two ratios hold for all collaterals, so one asset's factor can change only where it is the only one.</summary>
internal sealed class MavenGovernance(Maven maven) : TimelockGovernance<Maven>(maven)
{
    public override async Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        Parameter parameter = change.Parameter;
        if (parameter == Parameter.CloseFactor || parameter == Parameter.LiquidationIncentive)
        {
            return
            [
                parameter == Parameter.CloseFactor
                    ? Protocol.UpdateConfig(MavenConfigAction.MaxVaultLiqPercent, FixedPoint.Scale(change.Value, 4, parameter.Name))
                    : Protocol.UpdateConfig(MavenConfigAction.LiquidationFeePercent, FixedPoint.Scale(Parameter.IncentiveAsMultiplier(change.Value) - 1, 4, parameter.Name)),
            ];
        }

        MavenConfigAction field = parameter == Parameter.CollateralFactor ? MavenConfigAction.CollateralRatio
            : parameter == Parameter.LiquidationThreshold ? MavenConfigAction.LiquidationRatio
            : throw Lacks(parameter);
        return await CollateralsAsync().ConfigureAwait(false) is [string only] && only == Maven.TokenName(AssetOf(parameter, change.Asset))
            ? [Protocol.UpdateConfig(field, MavenDeployer.RatioOf(change.Value))]
            : throw Protocol.Unsupported("One ratio holds for all collaterals: call updateConfig.");
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        LendingController.Config config = await Protocol.LendingController.GetConfig().CallAsync().ConfigureAwait(false);
        if (!parameter.IsPerAsset)
        {
            return parameter == Parameter.CloseFactor ? FixedPoint.Approximate(config.MaxVaultLiquidationPercent, 4) : 1 + FixedPoint.Approximate(config.LiquidationFeePercent, 4);
        }

        UInt256 ratio = parameter == Parameter.CollateralFactor ? config.CollateralRatio : parameter == Parameter.LiquidationThreshold ? config.LiquidationRatio : 0;
        return !ratio.IsZero && (await CollateralsAsync().ConfigureAwait(false)).Contains(Maven.TokenName(AssetOf(parameter, asset))) ? FixedPoint.Approximate(1_000 * Wad.One / ratio, 18) : null;
    }

    private async Task<IReadOnlyList<string>> CollateralsAsync() => (await Protocol.LendingController.GetTokenNames().CallAsync().ConfigureAwait(false)).CollateralTokens;
}
