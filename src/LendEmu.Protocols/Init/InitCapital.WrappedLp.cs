using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

public sealed partial class InitCapital
{
    /// <summary>Puts two assets into their swap pool, wraps the shares, and pledges the wrapped token.</summary>
    /// <exception cref="UnsupportedActionException">The deployment has no LP collateral.</exception>
    public Task<IReadOnlyList<Receipt>> AddLpCollateralAsync(Address account, TokenAmount first, TokenAmount second) => RunAsync(async procedure =>
    {
        SwapRouter router = Installation.Find<SwapRouter>(SwapperName) ?? throw Unsupported("This deployment has no LP collateral.");
        (WrappedSwapLp wrapper, UInt256 position) = (Installation.Get<WrappedSwapLp>(WrapperName), await OpenAsync(procedure, account).ConfigureAwait(false));
        (UInt256 firstUnits, UInt256 secondUnits) = (await ApproveAsync(procedure, account, router, first).ConfigureAwait(false), await ApproveAsync(procedure, account, router, second).ConfigureAwait(false));
        Receipt added = await procedure.SendAsync(account, router.AddLiquidity(first.Asset.TokenAddress, second.Asset.TokenAddress, firstUnits, secondUnits, account)).ConfigureAwait(false);

        Address pool = await router.GetPair(first.Asset.TokenAddress, second.Asset.TokenAddress).CallAsync().ConfigureAwait(false);
        UInt256 shares = added.Single<SwapPool.TransferEvent>(pool).Value;
        await Wallets.ApproveAsync(procedure, new(Chain, pool), account, wrapper, shares).ConfigureAwait(false);
        Receipt wrapped = await procedure.SendAsync(account, wrapper.Wrap(pool, shares, PosManager)).ConfigureAwait(false);
        await procedure.SendAsync(account, Core.CollateralizeWLp(position, wrapper, wrapped.Single<WrappedSwapLp.TransferEvent>(wrapper).TokenId)).ConfigureAwait(false);
    });

    /// <summary>Unwraps the first wrapped LP token of the account's position, whole, into its wallet.</summary>
    public Task<IReadOnlyList<Receipt>> RemoveLpCollateralAsync(Address account) => RunAsync(async procedure =>
    {
        UInt256 position = await OpenAsync(procedure, account).ConfigureAwait(false);
        (Address wrapper, UInt256 id, UInt256 shares) = await FirstLpAsync(position).ConfigureAwait(false);
        await procedure.SendAsync(account, Core.DecollateralizeWLp(position, wrapper, id, shares, account)).ConfigureAwait(false);
    });

    /// <summary>Liquidates as <see cref="LiquidateAsync(Address, Address, TokenAmount, Asset)"/> does, for LP tokens from the position's first wrapped one.</summary>
    public Task<IReadOnlyList<Receipt>> LiquidateLpAsync(Address liquidator, Address borrower, TokenAmount maxRepay) => LiquidateAsync(liquidator, borrower, maxRepay, async (position, shares) =>
    {
        (Address wrapper, UInt256 id, _) = await FirstLpAsync(position).ConfigureAwait(false);
        return Core.LiquidateWLp(position, Pool(maxRepay.Asset), shares, wrapper, id, 0);
    });

    /// <summary>Zeros if there is none, which the core then refuses.</summary>
    internal async Task<(Address Wrapper, UInt256 Id, UInt256 Shares)> FirstLpAsync(UInt256 position) =>
        await PosManager.GetPosCollInfo(position).CallAsync().ConfigureAwait(false) is { WLps: [Address wrapper, ..] } held ? (wrapper, held.Ids[0][0], held.WLpAmts[0][0]) : default;
}
