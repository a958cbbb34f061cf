using LendEmu.Chain;
using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

/// <summary>Deploys a reserve's curves, and gives the admin's calls that list it.</summary>
internal sealed class ParaSpaceReserves(Installation site, Address treasury)
{
    public static UInt256 Points(decimal ratio, string what) => FixedPoint.Scale(ratio, 4, what);

    public async Task<Address> CreateAsync<T>(Deployment<T> deployment)
        where T : Contract => await deployment.SendAsync(site.Operator).ConfigureAwait(false);

    public async Task<IReadOnlyList<ContractCall>> ListingAsync(Address token, ParaSpaceAssetOptions asked, Address xTokenCode, Address debtCode, Address source)
    {
        (ParaSpaceAssetOptions asset, PoolConfigurator configurator) = (asked.Completed(), site.Get<PoolConfigurator>(nameof(PoolConfigurator)));
        bool isCollection = asset.Floor is not null;
        Address rates = isCollection ? Address.Zero : await CreateAsync(Curve(asset.Rates!)).ConfigureAwait(false);
        Address auction = isCollection && asset.Auctioned ? await CreateAsync(Curve(asset.Auction!)).ConfigureAwait(false) : Address.Zero;
        ContractCall[] lending = [configurator.SetReserveBorrowing(token, asset.Borrowable), configurator.SetReserveFactor(token, Of(asset.ReserveFactor, "reserve factor"))];
        return
        [
            configurator.InitReserves([new(token, (byte)(isCollection ? 1 : 0), isCollection ? (byte)0 : asset.Decimals, xTokenCode, debtCode, rates, auction, treasury, asset.Symbol)]),
            configurator.ConfigureReserveAsCollateral(token, Of(asset.CollateralFactor, "collateral factor"), Of(asset.LiquidationThreshold, "threshold"), Of(Parameter.IncentiveAsMultiplier(asset.LiquidationIncentive ?? 0), "bonus")),
            .. isCollection ? [] : lending,
            .. asset.ProtocolFee == 0 ? [] : new[] { configurator.SetLiquidationProtocolFee(token, Of(asset.ProtocolFee, "protocol fee")) },
            site.Get<ParaSpaceOracle>(nameof(ParaSpaceOracle)).SetAssetSources([token], [source]),
        ];

        UInt256 Of(decimal? ratio, string what) => Points(ratio!.Value, $"The {what} of {Printable.Escape(asset.Symbol)}");
    }

    private static UInt256 Ray(decimal value) => FixedPoint.Scale(value, 27, "A figure of the rate curve");

    private Deployment<DefaultReserveInterestRateStrategy> Curve(ParaSpaceRates rates) =>
        DefaultReserveInterestRateStrategy.Deploy(site.Chain, Ray(rates.Kink), Ray(rates.BaseRate), Ray(rates.Slope1), Ray(rates.Slope2));

    private Deployment<DefaultReserveAuctionStrategy> Curve(ParaSpaceAuction auction) => DefaultReserveAuctionStrategy.Deploy(
        site.Chain, Wad.Of(auction.Max), Wad.Of(auction.Knee), Wad.Of(auction.Min), Wad.Of(auction.LinearStep), Wad.Of(auction.ExponentialStep), Seconds.Of(auction.Tick, nameof(auction.Tick)));
}
