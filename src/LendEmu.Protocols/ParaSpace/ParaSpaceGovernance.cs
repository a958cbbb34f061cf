using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

internal sealed class ParaSpaceGovernance(ParaSpace paraSpace) : TimelockGovernance<ParaSpace>(paraSpace)
{
    private static readonly Dictionary<Parameter, (int First, int Count, Func<PoolConfigurator, Address, UInt256, ContractCall> Set)> Fields = new()
    {
        [Parameter.CollateralFactor] = (0, 16, (configurator, asset, value) => configurator.SetLtv(asset, value)),
        [Parameter.LiquidationThreshold] = (16, 16, (configurator, asset, value) => configurator.SetLiquidationThreshold(asset, value)),
        [Parameter.ReserveFactor] = (64, 16, (configurator, asset, value) => configurator.SetReserveFactor(asset, value)),
        [Parameter.BorrowCap] = (80, 36, (configurator, asset, value) => configurator.SetBorrowCap(asset, value)),
        [Parameter.SupplyCap] = (116, 36, (configurator, asset, value) => configurator.SetSupplyCap(asset, value)),
    };

    public override Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change) => Fields.TryGetValue(change.Parameter, out var field)
        ? Task.FromResult<IReadOnlyList<ContractCall>>(
            [field.Set(Protocol.Configurator, AssetOf(change.Parameter, change.Asset).TokenAddress, FixedPoint.Scale(change.Value, DecimalsOf(change.Parameter), change.Parameter.Name))])
        : throw (change.Parameter == Parameter.LiquidationIncentive ? Protocol.Unsupported("Each asset has its own bonus: call configureReserveAsCollateral.") : Lacks(change.Parameter));

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null) => Fields.TryGetValue(parameter, out var field)
        ? FixedPoint.Approximate((await ParaSpaceConfiguration.ReadAsync(Protocol.Pool, AssetOf(parameter, asset).TokenAddress).ConfigureAwait(false)).Bits(field.First, field.Count), DecimalsOf(parameter))
        : null;

    /// <summary>Floors expire during the timelock's delay.</summary>
    protected override Task BeforeExecutionAsync() => Protocol.RefreshPricesAsync();

    private static int DecimalsOf(Parameter parameter) => parameter.IsRatio ? 4 : 0;
}
