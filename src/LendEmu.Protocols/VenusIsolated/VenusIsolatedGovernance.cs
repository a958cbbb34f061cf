using LendEmu.Contracts.VenusIsolated;

namespace LendEmu.Protocols;

/// <summary>The pool's setters.</summary>
internal sealed class VenusIsolatedGovernance(VenusIsolated venus) : VenusDaoGovernance<VenusIsolated>(venus)
{
    private Comptroller Pool => Protocol.Comptroller;

    public override async Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        VenusIsolatedMarket? market = MarketOf(change.Parameter, change.Asset);
        UInt256 Ratio() => FixedPoint.Scale(change.Value, 18, change.Parameter.Name);
        return [(change.Parameter, market) switch
        {
            // The threshold may not be below the factor, so it rises with it.
            (var p, { }) when p == Parameter.CollateralFactor =>
                Pool.SetCollateralFactor(market.VToken, Ratio(), UInt256.Max(Ratio(), (await Pool.Markets(market.VToken).CallAsync().ConfigureAwait(false)).LiquidationThresholdMantissa)),
            (var p, { }) when p == Parameter.LiquidationThreshold =>
                Pool.SetCollateralFactor(market.VToken, UInt256.Min(Ratio(), (await Pool.Markets(market.VToken).CallAsync().ConfigureAwait(false)).CollateralFactorMantissa), Ratio()),
            (var p, { }) when p == Parameter.ReserveFactor => market.VToken.SetReserveFactor(Ratio()),
            (var p, { }) when p == Parameter.BorrowCap => Pool.SetMarketBorrowCaps([market.VToken], [market.Amount(change.Value)]),
            (var p, { }) when p == Parameter.SupplyCap => Pool.SetMarketSupplyCaps([market.VToken], [market.Amount(change.Value)]),
            (var p, _) when p == Parameter.CloseFactor => Pool.SetCloseFactor(Ratio()),
            (var p, _) when p == Parameter.LiquidationIncentive => Pool.SetLiquidationIncentive(Wad.Of(Parameter.IncentiveAsMultiplier(change.Value))),
            _ => throw Lacks(change.Parameter),
        }];
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        VenusIsolatedMarket? market = MarketOf(parameter, asset);
        UInt256? value = (parameter, market) switch
        {
            (var p, { }) when p == Parameter.CollateralFactor => (await Pool.Markets(market.VToken).CallAsync().ConfigureAwait(false)).CollateralFactorMantissa,
            (var p, { }) when p == Parameter.LiquidationThreshold => (await Pool.Markets(market.VToken).CallAsync().ConfigureAwait(false)).LiquidationThresholdMantissa,
            (var p, { }) when p == Parameter.ReserveFactor => await market.VToken.ReserveFactorMantissa().CallAsync().ConfigureAwait(false),
            (var p, { }) when p == Parameter.BorrowCap => await Pool.BorrowCaps(market.VToken).CallAsync().ConfigureAwait(false),
            (var p, { }) when p == Parameter.SupplyCap => await Pool.SupplyCaps(market.VToken).CallAsync().ConfigureAwait(false),
            (var p, _) when p == Parameter.CloseFactor => await Pool.CloseFactorMantissa().CallAsync().ConfigureAwait(false),
            (var p, _) when p == Parameter.LiquidationIncentive => await Pool.LiquidationIncentiveMantissa().CallAsync().ConfigureAwait(false),
            _ => default(UInt256?),
        };
        return value is { } scaled && scaled != UInt256.MaxValue ? FixedPoint.Approximate(scaled, parameter.IsRatio ? 18 : market!.Decimals) : null;
    }

    /// <summary>Setting a collateral factor reads the price.</summary>
    protected override Task BeforeExecutionAsync() => Protocol.RefreshPricesAsync();

    private VenusIsolatedMarket? MarketOf(Parameter parameter, Asset? asset) => parameter.IsPerAsset ? Protocol.MarketOf(AssetOf(parameter, asset)) : null;
}
