using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Changes the core pool's own terms, not those of an E-mode pool.</summary>
internal sealed class VenusGovernance(Venus venus) : VenusDaoGovernance<Venus>(venus)
{
    private Comptroller Pool => Protocol.Comptroller;

    public override async Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        Parameter parameter = change.Parameter;
        if (parameter == Parameter.LiquidationIncentive)
        {
            // Each market has its own, and refuses the value that it has already.
            (UInt256 incentive, List<ContractCall> calls) = (Wad.Of(Parameter.IncentiveAsMultiplier(change.Value)), []);
            foreach (Address each in Protocol.Markets.Select(market => market.VToken.Address))
            {
                calls.AddRange(await Pool.GetLiquidationIncentive(each).CallAsync().ConfigureAwait(false) == incentive ? [] : [Pool.SetLiquidationIncentive(each, incentive)]);
            }

            return calls;
        }

        if (!parameter.IsPerAsset)
        {
            return [Pool.SetCloseFactor(Wad.Of(change.Value))];
        }

        VenusMarket market = Protocol.MarketOf(AssetOf(parameter, change.Asset));
        (Address at, UInt256 value) = (market.VToken, parameter.IsRatio ? Wad.Of(change.Value) : market.Amount(change.Value).Units);
        Comptroller.MarketsResult terms = await Pool.Markets(at).CallAsync().ConfigureAwait(false);
        return [parameter switch
        {
            // The threshold may not be below the factor, so each moves the other as far as it must.
            _ when parameter == Parameter.CollateralFactor => Pool.SetCollateralFactor(at, value, UInt256.Max(value, terms.LiquidationThresholdMantissa)),
            _ when parameter == Parameter.LiquidationThreshold => Pool.SetCollateralFactor(at, UInt256.Min(value, terms.CollateralFactorMantissa), value),
            _ when parameter == Parameter.BorrowCap => Pool.SetMarketBorrowCaps([at], [value]),
            _ when parameter == Parameter.SupplyCap => Pool.SetMarketSupplyCaps([at], [value]),

            // VBNBAdmin passes its owner's calls on to vBNB.
            _ => (market.IsNative ? new(Protocol.Chain, await market.VToken.Admin().CallAsync().ConfigureAwait(false)) : market.VToken).SetReserveFactor(value),
        }];
    }

    public override async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        VenusMarket? market = parameter.IsPerAsset ? Protocol.MarketOf(AssetOf(parameter, asset)) : Protocol.Markets.ElementAtOrDefault(0);
        Address at = market?.VToken.Address ?? Address.Zero;
        UInt256 value = await (parameter switch
        {
            _ when parameter == Parameter.CollateralFactor => Pool.GetCollateralFactor(at),
            _ when parameter == Parameter.LiquidationThreshold => Pool.GetLiquidationThreshold(at),
            _ when parameter == Parameter.LiquidationIncentive => Pool.GetLiquidationIncentive(at),
            _ when parameter == Parameter.BorrowCap => Pool.BorrowCaps(at),
            _ when parameter == Parameter.SupplyCap => Pool.SupplyCaps(at),
            _ when parameter == Parameter.ReserveFactor => market!.VToken.ReserveFactorMantissa(),
            _ => Pool.CloseFactorMantissa(),
        }).CallAsync().ConfigureAwait(false);
        return value == UInt256.MaxValue ? null : FixedPoint.Approximate(value, parameter.IsRatio ? 18 : market!.Decimals);
    }

    protected override Task BeforeExecutionAsync() => Protocol.RefreshPricesAsync();
}
