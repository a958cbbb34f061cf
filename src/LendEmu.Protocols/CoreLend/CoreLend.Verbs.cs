using LendEmu.Contracts.CoreLend;

namespace LendEmu.Protocols;

public sealed partial class CoreLend
{
    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        PoolCore pool = Pool(maxRepay.Asset, seize);
        var module = new Liquidator(Chain, await pool.Liquidator().CallAsync().ConfigureAwait(false));
        await procedure.SendAsync(liquidator, module.Liquidate(pool, borrower, await ApproveAsync(procedure, liquidator, module, maxRepay).ConfigureAwait(false))).ConfigureAwait(false);
    });

    private protected override Task<PairHolding[]> ReadAsync(IReadOnlyList<IsolatedPair> pairs, Address account) => Task.WhenAll(pairs.Select(async pool =>
    {
        PoolCore.Position held = await At(pool).GetPosition(account).CallAsync().ConfigureAwait(false);
        return new PairHolding(pool, held.Supplied, held.Debt, held.Collateral, held.Health, held.Health < Wad.One);
    }));

    private protected override Task<PairState[]> ReadAsync(IReadOnlyList<IsolatedPair> pairs) => Task.WhenAll(pairs.Select(async pool =>
    {
        PoolCore.PoolState state = await At(pool).GetPoolState(pool.Asset.TokenAddress).CallAsync().ConfigureAwait(false);
        return new PairState(state.TotalSupplied - state.TotalBorrowed, FixedPoint.Approximate(state.BorrowRate, 18), FixedPoint.Approximate(state.SupplyRate, 18));
    }));

    private protected override async Task<decimal> PriceAsync(IsolatedPair pair, Asset asset) => FixedPoint.Approximate(
        await new OracleRouter(Chain, await At(pair).OracleRouter().CallAsync().ConfigureAwait(false)).GetPrice(asset.TokenAddress).CallAsync().ConfigureAwait(false), 18);

    private protected override ContractCall SupplyCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).Deposit(pair.Asset.TokenAddress, units, account);

    private protected override ContractCall PledgeCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).Deposit(pair.Collateral.TokenAddress, units, account);

    private protected override ContractCall ReleaseCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).Withdraw(pair.Collateral.TokenAddress, units, account);

    private protected override ContractCall BorrowCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).Borrow(pair.Asset.TokenAddress, units, account);

    private protected override async Task<ContractCall> WithdrawCallAsync(IsolatedPair pair, Address account, TokenAmount amount) => At(pair).Withdraw(
        pair.Asset.TokenAddress, await (amount.IsAll ? At(pair).BalanceOf(account) : At(pair).PreviewWithdraw(amount)).PreviewAsync(account).ConfigureAwait(false), account);

    private protected override Task<ContractCall> RepayCallAsync(IsolatedPair pair, Address account, TokenAmount amount) =>
        Task.FromResult<ContractCall>(At(pair).Repay(pair.Asset.TokenAddress, amount, account));
}
