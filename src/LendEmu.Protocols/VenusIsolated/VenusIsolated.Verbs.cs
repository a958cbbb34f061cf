using LendEmu.Contracts.Venus;
using LendEmu.Contracts.VenusIsolated;
using Comptroller = LendEmu.Contracts.VenusIsolated.Comptroller;

namespace LendEmu.Protocols;

public sealed partial class VenusIsolated
{
    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(procedure => MintAsync(procedure, account, amount));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(procedure => RedeemAsync(procedure, account, amount));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        VToken vToken = await MintAsync(procedure, account, amount).ConfigureAwait(false);
        if (!await Comptroller.CheckMembership(account, vToken).CallAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(account, Comptroller.EnterMarkets([vToken])).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        VToken vToken = await RedeemAsync(procedure, account, amount).ConfigureAwait(false);
        if (amount.IsAll && (await vToken.BorrowBalanceStored(account).CallAsync().ConfigureAwait(false)).IsZero)
        {
            await procedure.SendAsync(account, Comptroller.ExitMarket(vToken)).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => procedure.SendAsync(account, MarketOf(amount.Asset).VToken.Borrow(LoanUnits(amount))));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        VToken vToken = MarketOf(amount.Asset).VToken;
        await ApproveAsync(procedure, account, vToken, amount).ConfigureAwait(false);
        await procedure.SendAsync(account, vToken.RepayBorrow(amount)).ConfigureAwait(false);
    });

    /// <summary>Claims an account's rewards in the listed markets, from every distributor.</summary>
    public Task<IReadOnlyList<Receipt>> ClaimRewardsAsync(Address account) => RunAsync(async procedure =>
    {
        List<Address> listed = [];
        foreach (Address market in await Comptroller.GetAllMarkets().CallAsync().ConfigureAwait(false))
        {
            listed.AddRange(await Comptroller.IsMarketListed(market).CallAsync().ConfigureAwait(false) ? [market] : []);
        }

        foreach (Address distributor in await Comptroller.GetRewardDistributors().CallAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(account, new RewardsDistributor(Chain, distributor).ClaimRewardToken(account, listed)).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        PoolProbe.ReportError report = await ProbeAsync(account).ConfigureAwait(false);
        IEnumerable<AssetPosition> assets = Markets.Zip(report.Holdings, (market, held) => new AssetPosition(
            market, market.Units(held.DebtAssets), market.Units(held.IsEntered ? held.SuppliedAssets : UInt256.Zero), market.Units(held.SuppliedAssets), market.Units(held.WalletAssets)));
        return new(account, [.. assets], report.Totals.HasShortfall || report.Holdings.Any(held => held.IsForced)) { Health = Position.LeastHealth(report.Totals.HealthWad) };
    }

    /// <inheritdoc/>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        VenusIsolatedMarket market = MarketOf(asset);
        UInt256 price = await new ResilientOracle(Chain, await Comptroller.Oracle().CallAsync().ConfigureAwait(false)).GetUnderlyingPrice(market.VToken).CallAsync().ConfigureAwait(false);
        ulong periods = await market.VToken.IsTimeBased().TryReadAsync().ConfigureAwait(false) ? Year.Seconds : Year.Blocks(Chain);

        // An empty market has no supply rate.
        UInt256 supplyRate = await market.VToken.SupplyRatePerBlock().TryReadAsync().ConfigureAwait(false);
        return new(market, FixedPoint.Approximate(price, 36 - market.Decimals), Year.RateOf(await market.VToken.BorrowRatePerBlock().CallAsync().ConfigureAwait(false), 18, periods), Year.RateOf(supplyRate, 18, periods));
    }

    private Task<PoolProbe.ReportError> ProbeAsync(Address account, Address seizedMarket = default, BlockTag at = default) => Installation.ProbeAsync<PoolProbe.ReportError>(
        PoolProbe.Deploy(Chain, Comptroller, [.. Markets.Select(market => market.VToken.Address)], account, seizedMarket).Data, Comptroller.Abi, at);

    private async Task<VToken> MintAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        VToken vToken = MarketOf(amount.Asset).VToken;
        await procedure.SendAsync(account, vToken.Mint(await ApproveAsync(procedure, account, vToken, amount).ConfigureAwait(false))).ConfigureAwait(false);
        return vToken;
    }

    private async Task<VToken> RedeemAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        VToken vToken = MarketOf(amount.Asset).VToken;
        await procedure.SendAsync(account, amount.IsAll ? vToken.Redeem(await vToken.BalanceOf(account).CallAsync().ConfigureAwait(false)) : vToken.RedeemUnderlying(amount)).ConfigureAwait(false);
        return vToken;
    }
}
