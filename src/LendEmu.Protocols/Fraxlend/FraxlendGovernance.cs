namespace LendEmu.Protocols;

/// <summary>The protocol's fee is all that can change in a pair.</summary>
internal sealed class FraxlendGovernance(Fraxlend fraxlend) : TimelockGovernance<Fraxlend>(fraxlend)
{
    public override Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        if (change.Parameter != Parameter.ReserveFactor)
        {
            bool isFixed = change.Parameter == Parameter.CollateralFactor || change.Parameter == Parameter.LiquidationThreshold || change.Parameter == Parameter.LiquidationIncentive;
            throw isFixed ? Protocol.Unsupported("A pair's loan-to-value and liquidation fee are fixed when it is made.") : Lacks(change.Parameter);
        }

        uint fee = (uint)(ulong)UInt256.Min(FixedPoint.Scale(change.Value, Fraxlend.RatioDecimals, change.Parameter.Name), uint.MaxValue);
        return Task.FromResult<IReadOnlyList<ContractCall>>([.. Protocol.Lending(change.Asset!).Select(market => Protocol.At(market).ChangeFee(fee))]);
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        Asset? subject = parameter.IsPerAsset ? AssetOf(parameter, asset) : null;
        IsolatedPair? market = Protocol.Pairs.FirstOrDefault(market => subject is null || subject == (parameter == Parameter.ReserveFactor ? market.Asset : market.Collateral));
        UInt256? value = (parameter, market is null ? null : Protocol.At(market)) switch
        {
            (var p, { } pair) when p == Parameter.ReserveFactor => (await pair.CurrentRateInfo().CallAsync().ConfigureAwait(false)).FeeToProtocolRate,
            (var p, { } pair) when p == Parameter.CollateralFactor || p == Parameter.LiquidationThreshold => await pair.MaxLTV().CallAsync().ConfigureAwait(false),
            (var p, { } pair) when p == Parameter.LiquidationIncentive =>
                await (Protocol.AsWriteOffPair(market!)?.CleanLiquidationFee() ?? pair.LiquidationFee()).CallAsync().ConfigureAwait(false),
            _ => default(UInt256?),
        };
        return value is { } scaled ? FixedPoint.Approximate(scaled, Fraxlend.RatioDecimals) : null;
    }
}
