namespace LendEmu.Protocols;

public sealed partial class Maven
{
    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => PayAsync(procedure, account, LendingController, amount, units => LendingController.AddLiquidity(TokenName(amount.Asset), units)));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(async procedure => await procedure.SendAsync(
        account, LendingController.RemoveLiquidity(TokenName(Listed(amount.Asset)), amount.IsAll ? await MToken(amount.Asset).BalanceOf(account, 0).CallAsync().ConfigureAwait(false) : amount)).ConfigureAwait(false));

    /// <summary>Deposits into the account's first vault that has a loan, or else its first. A staked asset is staked on the way.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) =>
        RunAsync(async procedure => await DepositAsync(procedure, account, await OpenAsync(procedure, account, null).ConfigureAwait(false), amount).ConfigureAwait(false));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        await OpenAsync(procedure, account, null).ConfigureAwait(false);
        foreach ((OwnedVault vault, UInt256 units) in Spread.Over(await VaultsOfAsync(account).ConfigureAwait(false), amount, vault => vault.Holds(amount.Asset)))
        {
            await TakeOutAsync(procedure, account, vault, amount with { Units = units }).ConfigureAwait(false);
        }
    });

    /// <summary>Borrows in the account's vault for that token, after moving there the collateral that backs no loan. The fee comes out of the amount.</summary>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        OwnedVault target = await OpenAsync(procedure, account, Listed(amount.Asset)).ConfigureAwait(false);
        foreach (OwnedVault idle in (await VaultsOfAsync(account).ConfigureAwait(false)).Where(vault => vault.Id != target.Id && vault.Debt.IsZero))
        {
            foreach (TokenAmount held in Assets.Select(asset => asset.Units(idle.Holds(asset))).Where(held => !held.Units.IsZero))
            {
                await TakeOutAsync(procedure, account, idle, held).ConfigureAwait(false);
                await DepositAsync(procedure, account, target, held).ConfigureAwait(false);
            }
        }

        await procedure.SendAsync(account, LendingController.Borrow(target.Id, LoanUnits(amount))).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        OwnedVault vault = await OpenAsync(procedure, account, Listed(amount.Asset)).ConfigureAwait(false);
        UInt256 units = amount.IsAll ? Offers.ToPayOff(vault.Debt, await Wallets.BalanceAsync(Chain, account, amount.Asset).ConfigureAwait(false)) : amount;
        await PayAsync(procedure, account, LendingController, amount with { Units = units }, paid => LendingController.Repay(vault.Id, paid)).ConfigureAwait(false);
    });

    /// <summary>
    /// Marks the borrower's weakest vault for that token unless it is marked, waits out the grace, and liquidates.
    /// A like part of every collateral is taken, whichever is named.
    /// </summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        UInt256 id = await WeakestAsync(borrower, Listed(maxRepay.Asset)).ConfigureAwait(false);
        if ((await LendingController.GetVaultOpt(id, borrower).CallAsync().ConfigureAwait(false)).Record.LiquidationEndLevel <= await Chain.GetBlockNumberAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(liquidator, LendingController.MarkForLiquidation(id, borrower)).ConfigureAwait(false);
        }

        UInt256 grace = (await LendingController.GetConfig().CallAsync().ConfigureAwait(false)).LiquidationDelayInMins * (60 / await LendingController.GetBlockTime().CallAsync().ConfigureAwait(false));
        await Chain.SkipToBlockAsync((await LendingController.GetVaultOpt(id, borrower).CallAsync().ConfigureAwait(false)).Record.MarkedForLiquidationLevel + grace - 1).ConfigureAwait(false);
        await RefreshPricesAsync().ConfigureAwait(false);
        await PayAsync(procedure, liquidator, LendingController, maxRepay, units => LendingController.LiquidateVault(id, borrower, units)).ConfigureAwait(false);
    });

    /// <summary>Marks the borrower's weakest vault, which starts its grace period.</summary>
    public Task<IReadOnlyList<Receipt>> MarkAsync(Address sender, Address borrower) =>
        RunAsync(async procedure => await procedure.SendAsync(sender, LendingController.MarkForLiquidation(await WeakestAsync(borrower, null).ConfigureAwait(false), borrower)).ConfigureAwait(false));

    /// <summary>Zero if there is none, which the controller then refuses.</summary>
    private async Task<UInt256> WeakestAsync(Address owner, Asset? loanToken) =>
        (await VaultsOfAsync(owner).ConfigureAwait(false)).Where(vault => loanToken is null || vault.Lends(loanToken)).MinBy(vault => vault.Health(1_000))?.Id ?? 0;
}
