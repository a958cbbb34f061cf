using LendEmu.Contracts.Evc;

namespace LendEmu.Protocols;

public sealed partial class Evc
{
    private const int RateDecimals = 27;

    // A node mines at a time of its own, so paying off may leave a few seconds' interest for another go.
    private const int PayOffRounds = 3;

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) =>
        RunAsync(async procedure => await procedure.SendAsync(account, await DepositCallAsync(procedure, account, amount).ConfigureAwait(false)).ConfigureAwait(false));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) =>
        RunAsync(async procedure => await procedure.SendAsync(account, await WithdrawCallAsync(account, amount).ConfigureAwait(false)).ConfigureAwait(false));

    /// <summary>Deposits, and pledges all of the account's shares in that vault.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure => await procedure.SendAsync(
        account, Batch(account, await DepositCallAsync(procedure, account, amount).ConfigureAwait(false), Connector.EnableCollateral(account, Vault(amount.Asset)))).ConfigureAwait(false));

    /// <summary>Withdraws, since a vault's shares are pledged all or none.</summary>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => WithdrawAsync(account, amount);

    /// <summary>Makes the vault the account's controller, and borrows. An account can owe one vault only.</summary>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(procedure =>
        procedure.SendAsync(account, Batch(account, Connector.EnableController(account, LendingVault(amount.Asset)), LendingVault(amount.Asset).Borrow(LoanUnits(amount), account))));

    /// <summary>Repays, and has the vault let go once nothing is owed.</summary>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        VaultRegularBorrowable vault = LendingVault(amount.Asset);
        for (int round = 0; round < (amount.IsAll ? PayOffRounds : 1); round++)
        {
            await procedure.SendAsync(account, await RepayCallAsync(procedure, account, amount).ConfigureAwait(false)).ConfigureAwait(false);
            if ((await vault.DebtOf(account).CallAsync().ConfigureAwait(false)).IsZero)
            {
                await procedure.SendAsync(account, vault.DisableController()).ConfigureAwait(false);
                return;
            }
        }
    });

    /// <summary>Takes debt over and pays it in one batch, less than is offered where the vault allows no more. The liquidator gets vault shares.</summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        VaultRegularBorrowable vault = LendingVault(maxRepay.Asset);
        UInt256 offer = UInt256.Min(await ApproveAsync(procedure, liquidator, vault, maxRepay).ConfigureAwait(false), await vault.DebtOf(borrower).PreviewAsync(liquidator).ConfigureAwait(false));
        ContractCall[] letGo = await Connector.IsControllerEnabled(liquidator, vault).CallAsync().ConfigureAwait(false) ? [] : [vault.DisableController()];

        // The panic is that of seizing more shares than there are.
        UInt256 repaid = await Offers.CutAsync(
            offer, units => TakeOver(units).PreviewAsync(liquidator), refusal => refusal.As<VaultRegularBorrowable.RepayAssetsExceededError>() is not null || refusal.Reason.Name == "Panic").ConfigureAwait(false);
        await procedure.SendAsync(liquidator, TakeOver(repaid)).ConfigureAwait(false);

        ContractCall TakeOver(UInt256 units) =>
            Batch(liquidator, [Connector.EnableController(liquidator, vault), vault.Liquidate(borrower, Vault(seize), units), vault.Repay(units, liquidator), .. letGo]);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SetPriceAsync(Asset asset, decimal dollars) => RunAsync(procedure => procedure.SendAsync(
        Installation.Operator, Installation.Get<SampleOracle>(OracleName).SetPrice(Listed(asset).TokenAddress, Dollar, FixedPoint.Scale(dollars, 18, $"The price of {asset}"))));

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        IReadOnlyList<Address> pledged = await Connector.GetCollaterals(account).CallAsync().ConfigureAwait(false);
        Address controller = (await Connector.GetControllers(account).CallAsync().ConfigureAwait(false)).ElementAtOrDefault(0);
        (List<AssetPosition> assets, UInt256 liability, UInt256 cover) = ([], 0, 0);
        foreach (Asset asset in Assets)
        {
            (VaultSimple vault, UInt256 debt) = (Vault(asset), 0);
            if (vault.Address == controller && Borrowable.Contains(asset))
            {
                debt = await LendingVault(asset).DebtOf(account).CallAsync().ConfigureAwait(false);
                (liability, cover) = await LendingVault(asset).GetAccountLiabilityStatus(account).CallAsync().ConfigureAwait(false);
            }

            UInt256 shares = await vault.BalanceOf(account).CallAsync().ConfigureAwait(false);
            UInt256 supplied = shares.IsZero ? 0 : await vault.ConvertToAssets(shares).CallAsync().ConfigureAwait(false);
            assets.Add(new(
                asset, asset.Units(debt), asset.Units(pledged.Contains(vault.Address) ? supplied : 0), asset.Units(supplied), asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        return new(account, assets, liability > cover) { Health = liability.IsZero ? null : Position.LeastHealth(cover * Wad.One / liability) };
    }

    /// <summary>The price is in the vaults' reference asset, taken to have 18 decimals.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        Address unit = Borrowable.FirstOrDefault() is { } lent ? await LendingVault(lent).ReferenceAsset().CallAsync().ConfigureAwait(false) : Dollar;
        decimal price = FixedPoint.Approximate(await Installation.Get<SampleOracle>(OracleName).GetQuote(Listed(asset).Amount(1), asset.TokenAddress, unit).CallAsync().ConfigureAwait(false), 18);
        if (!Borrowable.Contains(asset))
        {
            return new(asset, price, 0, 0);
        }

        VaultRegularBorrowable vault = LendingVault(asset);
        (UInt256 rate, UInt256 debt) = (await vault.GetInterestRate().CallAsync().ConfigureAwait(false), await vault.TotalBorrowed().CallAsync().ConfigureAwait(false));
        UInt256 earned = debt.IsZero ? 0 : rate * debt / (debt + await vault.TotalAssets().CallAsync().ConfigureAwait(false));
        return new(asset, price, Year.RateOf(rate, RateDecimals, Year.Seconds), Year.RateOf(earned, RateDecimals, Year.Seconds));
    }

    internal async Task<ContractCall> DepositCallAsync(Procedure procedure, Address account, TokenAmount amount) =>
        Vault(amount.Asset).Deposit(await ApproveAsync(procedure, account, Vault(amount.Asset), amount).ConfigureAwait(false), account);

    internal async Task<ContractCall> WithdrawCallAsync(Address account, TokenAmount amount) => Vault(amount.Asset) is var vault && amount.IsAll
        ? vault.Redeem(await vault.BalanceOf(account).CallAsync().ConfigureAwait(false), account, account)
        : vault.Withdraw(amount, account, account);

    internal async Task<ContractCall> RepayCallAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        VaultRegularBorrowable vault = LendingVault(amount.Asset);

        // The approval comes first, since it takes a block's worth of interest.
        await Wallets.ApproveAsync(procedure, new(Chain, amount.Asset.TokenAddress), account, vault, amount).ConfigureAwait(false);
        return vault.Repay(amount.IsAll ? await vault.DebtOf(account).PreviewAsync(account).ConfigureAwait(false) : amount, account);
    }
}
