using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

public sealed partial class InitCapital
{
    private const string TooHealthyAfterLiquidation = "#304";

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) =>
        RunAsync(async procedure => await procedure.SendAsync(account, Multicall(await MintCallsAsync(procedure, account, amount, account).ConfigureAwait(false))).ConfigureAwait(false));

    /// <summary>Burns inTokens from the wallet; those that are collateral stay.</summary>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        LendingPool pool = Pool(amount.Asset);
        await Wallets.ApproveAsync(procedure, new(Chain, pool), account, Core, UInt256.One << 255).ConfigureAwait(false);
        UInt256 shares = amount.IsAll ? await pool.BalanceOf(account).CallAsync().ConfigureAwait(false) : (await PreviewAsync(amount).ConfigureAwait(false)).SharesForAmount;
        await procedure.SendAsync(account, Multicall(Core.TransferToken(pool, pool, shares), Core.BurnTo(pool, account))).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        UInt256 position = await OpenAsync(procedure, account).ConfigureAwait(false);
        await procedure.SendAsync(account, Multicall([.. await MintCallsAsync(procedure, account, amount, PosManager).ConfigureAwait(false), Core.Collateralize(position, Pool(amount.Asset))])).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        (LendingPool pool, UInt256 position) = (Pool(amount.Asset), await OpenAsync(procedure, account).ConfigureAwait(false));
        UInt256 shares = amount.IsAll ? await PosManager.GetCollAmt(position, pool).CallAsync().ConfigureAwait(false) : (await PreviewAsync(amount).ConfigureAwait(false)).SharesForAmount;
        await procedure.SendAsync(account, Multicall(Core.Decollateralize(position, pool, shares, pool), Core.BurnTo(pool, account))).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
        await procedure.SendAsync(account, Core.Borrow(Pool(amount.Asset), LoanUnits(amount), await OpenAsync(procedure, account).ConfigureAwait(false), account)).ConfigureAwait(false));

    /// <summary>Repays the whole shares of debt that the amount buys.</summary>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        UInt256 position = await OpenAsync(procedure, account).ConfigureAwait(false);
        await procedure.SendAsync(account, Core.Repay(Pool(amount.Asset), await DebtSharesAsync(procedure, account, amount).ConfigureAwait(false), position)).ConfigureAwait(false);
    });

    /// <summary>Liquidates the borrower's weakest position, and repays less than is offered where more would leave it too healthy. The liquidator gets inTokens.</summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) =>
        LiquidateAsync(liquidator, borrower, maxRepay, (position, shares) => Task.FromResult<ContractCall>(Core.Liquidate(position, Pool(maxRepay.Asset), shares, Pool(seize), 0)));

    /// <summary>Moves the account's position to another mode, or opens it there.</summary>
    public Task<IReadOnlyList<Receipt>> SetModeAsync(Address account, ushort mode) => RunAsync(async procedure => await procedure.SendAsync(
        account, await FindPositionIdAsync(account).ConfigureAwait(false) is { } position ? Core.SetPosMode(position, mode) : Core.CreatePos(mode, account)).ConfigureAwait(false));

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        InitProbe.ReportError report = await ProbeAsync(Assets, account).ConfigureAwait(false);
        IEnumerable<AssetPosition> assets = Assets.Zip(report.Holdings, (asset, held) => new AssetPosition(
            asset, asset.Units(held.DebtAmount), asset.Units(held.CollateralAmount), asset.Units(held.FreeAmount + held.CollateralAmount), asset.Units(held.WalletAmount)));
        return new(account, [.. assets], report.LeastHealth < Wad.One) { Health = Position.LeastHealth(report.LeastHealth) };
    }

    /// <inheritdoc/>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset) => new(
        asset,
        FixedPoint.Approximate(await Installation.Get<InitOracle>(nameof(InitOracle)).GetPriceE36(Listed(asset).TokenAddress).CallAsync().ConfigureAwait(false), 36 - asset.Decimals),
        Year.RateOf(await Pool(asset).GetBorrowRateE18().CallAsync().ConfigureAwait(false), 18, Year.Seconds),
        Year.RateOf(await Pool(asset).GetSupplyRateE18().CallAsync().ConfigureAwait(false), 18, Year.Seconds));

    private Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Func<UInt256, UInt256, Task<ContractCall>> callFor) => RunAsync(async procedure =>
    {
        TokenAmount offer = maxRepay with { Units = await Wallets.UnitsToPayAsync(Chain, liquidator, maxRepay).ConfigureAwait(false) };
        UInt256 position = (await ProbeAsync([], borrower).ConfigureAwait(false)).WeakestPosId;
        UInt256 shares = UInt256.Min(
            await DebtSharesAsync(procedure, liquidator, offer).ConfigureAwait(false), await PosManager.GetPosDebtShares(position, Pool(offer.Asset)).CallAsync().ConfigureAwait(false));
        shares = await Offers.CutAsync(
            shares,
            async repaid => await (await callFor(position, repaid).ConfigureAwait(false)).PreviewAsync(liquidator).ConfigureAwait(false),
            refusal => refusal.Reason.Text == TooHealthyAfterLiquidation).ConfigureAwait(false);
        await procedure.SendAsync(liquidator, await callFor(position, shares).ConfigureAwait(false)).ConfigureAwait(false);
    });

    private async Task<UInt256> OpenAsync(Procedure procedure, Address account) => await FindPositionIdAsync(account).ConfigureAwait(false)
        ?? (await procedure.SendAsync(account, Core.CreatePos(GeneralMode, account)).ConfigureAwait(false)).Single<InitCore.CreatePositionEvent>().PosId;

    private async Task<ContractCall[]> MintCallsAsync(Procedure procedure, Address payer, TokenAmount amount, Address receiver) =>
        [Core.TransferToken(amount.Asset.TokenAddress, Pool(amount.Asset), await ApproveAsync(procedure, payer, Core, amount).ConfigureAwait(false)), Core.MintTo(Pool(amount.Asset), receiver)];

    /// <summary>Approves the core, and gives the debt shares that the amount buys in the next block. The core cuts too many down to the debt.</summary>
    private async Task<UInt256> DebtSharesAsync(Procedure procedure, Address payer, TokenAmount amount)
    {
        await Wallets.ApproveAsync(procedure, new(Chain, Listed(amount.Asset).TokenAddress), payer, Core, UInt256.One << 128).ConfigureAwait(false);
        return amount.IsAll ? UInt256.MaxValue : (await PreviewAsync(amount).ConfigureAwait(false)).DebtSharesForAmount;
    }

    /// <summary>The core stands in for an account, since it has no position whose health would need fresh prices.</summary>
    private async Task<InitProbe.Holding> PreviewAsync(TokenAmount amount) =>
        (await ProbeAsync([amount.Asset], Core, UInt256.Min(amount, (UInt256.One << 128) - 1), BlockTag.Pending).ConfigureAwait(false)).Holdings[0];

    private Task<InitProbe.ReportError> ProbeAsync(IReadOnlyList<Asset> assets, Address account, UInt256 amount = default, BlockTag at = default) =>
        Installation.ProbeAsync<InitProbe.ReportError>(InitProbe.Deploy(Chain, Core, [.. assets.Select(asset => Pool(asset).Address)], account, amount).Data, InitProbe.ContractAbi, at);
}
