using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

/// <summary>A collateral factor is that of mode 1.</summary>
internal sealed class InitCapitalGovernance(InitCapital init) : TimelockGovernance<InitCapital>(init)
{
    public override async Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        (Parameter parameter, Config config) = (change.Parameter, Protocol.Config);
        if (change.Asset is not { } asset || parameter == Parameter.LiquidationThreshold)
        {
            throw parameter == Parameter.LiquidationIncentive ? Protocol.Unsupported("The bonus follows health: call the calculator's setters.") : Lacks(parameter);
        }

        LendingPool pool = Protocol.Pool(asset);
        Config.PoolConfig settings = await config.GetPoolConfig(pool).CallAsync().ConfigureAwait(false);
        UInt256 value = UInt256.Min(FixedPoint.Scale(change.Value, parameter.IsRatio ? 18 : asset.Decimals, parameter.Name), (UInt256.One << 128) - 1);
        return
        [
            parameter == Parameter.CollateralFactor ? config.SetCollFactorsE18(InitCapital.GeneralMode, [pool], [value])
            : parameter == Parameter.ReserveFactor ? pool.SetReserveFactorE18(value)
            : config.SetPoolConfig(pool, parameter == Parameter.SupplyCap ? settings with { SupplyCap = value } : settings with { BorrowCap = value }),
        ];
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        if (!parameter.IsPerAsset || parameter == Parameter.LiquidationThreshold)
        {
            return null;
        }

        LendingPool pool = Protocol.Pool(AssetOf(parameter, asset));
        Config.PoolConfig settings = await Protocol.Config.GetPoolConfig(pool).CallAsync().ConfigureAwait(false);
        UInt256 value = parameter == Parameter.CollateralFactor ? (await Protocol.Config.GetTokenFactors(InitCapital.GeneralMode, pool).CallAsync().ConfigureAwait(false)).CollFactorE18
            : parameter == Parameter.ReserveFactor ? await pool.ReserveFactorE18().CallAsync().ConfigureAwait(false)
            : parameter == Parameter.SupplyCap ? settings.SupplyCap
            : settings.BorrowCap;
        return FixedPoint.Approximate(value, parameter.IsRatio ? 18 : asset!.Decimals);
    }
}
