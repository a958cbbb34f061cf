using LendEmu.Contracts.Fraxlend;

namespace LendEmu.Protocols;

public sealed partial class Fraxlend
{
    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        IsolatedPair pair = PairOf(maxRepay.Asset, seize);
        await ApproveFreelyAsync(procedure, liquidator, pair.Address, pair.Asset).ConfigureAwait(false);
        FraxlendProbe.Standing held = await PreviewAsync(pair, borrower, await Wallets.UnitsToPayAsync(Chain, liquidator, maxRepay).ConfigureAwait(false)).ConfigureAwait(false);
        UInt256 shares = UInt256.Min(held.DebtSharesForAmount, held.SeizableShares);
        await procedure.SendAsync(liquidator, AsWriteOffPair(pair)?.Liquidate(shares, UInt256.MaxValue, borrower) ?? At(pair).Liquidate(shares, borrower)).ConfigureAwait(false);
    });

    /// <summary>Pledges collateral from the wallet, borrows, and pledges what the loan buys in the swap pool, all in one transaction.</summary>
    public Task<IReadOnlyList<Receipt>> LeverageAsync(Address account, TokenAmount collateral, TokenAmount loan) => RunAsync(async procedure =>
    {
        FraxlendPair pair = Pair(loan.Asset, collateral.Asset);
        UInt256 pledged = await ApproveAsync(procedure, account, pair, collateral).ConfigureAwait(false);
        await procedure.SendAsync(account, pair.LeveragedPosition(Swapper, LoanUnits(loan), pledged, 0, [loan.Asset.TokenAddress, collateral.Asset.TokenAddress])).ConfigureAwait(false);
    });

    /// <summary>Sells pledged collateral in the swap pool, and repays with the proceeds.</summary>
    public Task<IReadOnlyList<Receipt>> RepayWithCollateralAsync(Address account, TokenAmount collateral, Asset debt) => RunAsync(async procedure =>
    {
        FraxlendPair pair = Pair(debt, collateral.Asset);
        UInt256 sold = collateral.IsAll ? await pair.UserCollateralBalance(account).CallAsync().ConfigureAwait(false) : collateral.Units;
        await procedure.SendAsync(account, pair.RepayAssetWithCollateral(Swapper, sold, 0, [collateral.Asset.TokenAddress, debt.TokenAddress])).ConfigureAwait(false);
    });

    /// <summary>Does nothing, since a pair never asks how old a price is.</summary>
    public override Task<IReadOnlyList<Receipt>> RefreshPricesAsync() => Task.FromResult<IReadOnlyList<Receipt>>([]);

    /// <summary>An account in the next block, with the shares that an amount comes to there.</summary>
    internal async Task<FraxlendProbe.Standing> PreviewAsync(IsolatedPair pair, Address account, UInt256 amount = default) =>
        (await ProbeAsync([pair], account, UInt256.Min(amount, (UInt256.One << 128) - 1), BlockTag.Pending).ConfigureAwait(false))[0];

    private protected override async Task<PairHolding[]> ReadAsync(IReadOnlyList<IsolatedPair> pairs, Address account) =>
        [.. pairs.Zip(await ProbeAsync(pairs, account).ConfigureAwait(false), (pair, held) => new PairHolding(pair, held.LentAmount, held.DebtAmount, held.Collateral, held.HealthWad, !held.IsSolvent))];

    private protected override async Task<PairState[]> ReadAsync(IReadOnlyList<IsolatedPair> pairs) => [.. (await ProbeAsync(pairs, Address.Zero).ConfigureAwait(false))
        .Select(pair => new PairState(pair.AvailableAmount, Year.RateOf(pair.BorrowRatePerSec, 18, Year.Seconds), Year.RateOf(pair.SupplyRatePerSec, 18, Year.Seconds)))];

    /// <summary>A pair that has no feed for one of its tokens counts that token as the dollar.</summary>
    private protected override async Task<decimal> PriceAsync(IsolatedPair pair, Asset asset) =>
        await (asset == pair.Asset ? At(pair).OracleMultiply() : At(pair).OracleDivide()).CallAsync().ConfigureAwait(false) is var feed && feed == Address.Zero
            ? 1
            : await PriceFeeds.ReadAsync(Chain, feed).ConfigureAwait(false);

    private protected override ContractCall SupplyCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).Deposit(units, account);

    private protected override ContractCall PledgeCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).AddCollateral(units, account);

    private protected override ContractCall ReleaseCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).RemoveCollateral(units, account);

    private protected override ContractCall BorrowCall(IsolatedPair pair, Address account, UInt256 units) => At(pair).BorrowAsset(units, 0, account);

    private protected override async Task<ContractCall> WithdrawCallAsync(IsolatedPair pair, Address account, TokenAmount amount) =>
        !amount.IsAll && AsWriteOffPair(pair) is null ? At(pair).Withdraw(amount, account, account)
        : await PreviewAsync(pair, account, amount).ConfigureAwait(false) is var held && amount.IsAll ? At(pair).Redeem(held.LentShares, account, account)
        : At(pair).Redeem(held.LentSharesForAmount, account, account);

    private protected override async Task<ContractCall> RepayCallAsync(IsolatedPair pair, Address account, TokenAmount amount)
    {
        FraxlendProbe.Standing held = await PreviewAsync(pair, account, amount).ConfigureAwait(false);
        return At(pair).RepayAsset(amount.IsAll ? held.DebtShares : held.DebtSharesForAmount, account);
    }

    private async Task<IReadOnlyList<FraxlendProbe.Standing>> ProbeAsync(IReadOnlyList<IsolatedPair> pairs, Address account, UInt256 amount = default, BlockTag at = default)
    {
        Bytes probe = FraxlendProbe.Deploy(Chain, [.. pairs.Select(pair => pair.Address)], account, amount).Data;
        return (await Installation.ProbeAsync<FraxlendProbe.ReportError>(probe, FraxlendProbe.ContractAbi, at).ConfigureAwait(false)).Standings;
    }
}
