using LendEmu.Contracts.Fluid;
using Holding = LendEmu.Contracts.Fluid.FluidProbe.Holding;

namespace LendEmu.Protocols;

public sealed partial class Fluid
{
    /// <summary>Lends through the asset's fToken.</summary>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Address lender = FToken(amount.Asset);
        amount = amount with { Units = await ApproveAsync(procedure, account, lender, amount).ConfigureAwait(false) };
        await procedure.SendAsync(account, FluidCalls.Lend(Chain, lender, amount, account)).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(procedure => procedure.SendAsync(
        account, amount.Asset.IsNative ? new FTokenNative(Chain, FToken(amount.Asset)).WithdrawNative(amount, account, account) : FToken(amount.Asset).Withdraw(amount, account, account)));

    /// <summary>Pledges an asset, to the account's first position that owes something against it, or else to its first, or a new one.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Holding[] positions = await PositionsInAsync(account, Accepting(amount.Asset)).ConfigureAwait(false);
        await ChangeAsync(procedure, account, positions.FirstOrDefault(held => !held.Debt.IsZero, positions[0]), new([amount], [], [], [])).ConfigureAwait(false);
    });

    /// <summary>Takes a pledged asset back, from one position after the other.</summary>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        foreach ((Holding held, UInt256 units) in Spread.Over(await PositionsInAsync(account, Accepting(amount.Asset)).ConfigureAwait(false), amount, held => held.Collateral))
        {
            await ChangeAsync(procedure, account, held, new([], [OrAll(amount.Asset, units, held.Collateral)], [], [])).ConfigureAwait(false);
        }
    });

    /// <summary>Borrows in the position whose collateral is worth most. Collateral that backs no loan is first moved there from other positions.</summary>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Holding[] all = await PositionsInAsync(account, [.. Markets.Vaults.Where(vault => vault.IsPlain)]).ConfigureAwait(false);
        FluidVault[] lending = Lending(amount.Asset);
        List<(Holding Target, Holding[] Idle, double Worth)> choices = [];
        foreach (Holding target in all.Where(held => lending.Contains(VaultAt(held.Vault))))
        {
            Asset pledged = VaultAt(target.Vault).Collateral[0];
            Holding[] idle = [.. all.Where(held => held.NftId != target.NftId && held.Debt.IsZero && !held.Collateral.IsZero && VaultAt(held.Vault).Collateral[0] == pledged)];
            double tokens = idle.Append(target).Sum(held => (double)FixedPoint.Approximate(held.Collateral, pledged.Decimals));
            choices.Add((target, idle, tokens == 0 ? 0 : tokens * (double)(await PriceAsync(pledged).ConfigureAwait(false) ?? 1)));
        }

        (Holding best, Holding[] sources, _) = choices.MaxBy(choice => choice.Worth);
        TokenAmount moved = VaultAt(best.Vault).Collateral[0].Units(0);
        foreach (Holding source in sources)
        {
            Receipt emptied = await ChangeAsync(procedure, account, source, new([], [moved.Asset.All], [], [])).ConfigureAwait(false);
            moved += moved.Asset.Units((UInt256)System.Numerics.BigInteger.Abs(emptied.Single<FluidVaultT1.LogOperateEvent>(source.Vault).ColAmt));
        }

        await ChangeAsync(procedure, account, best, new([moved], [], [amount with { Units = LoanUnits(amount) }], [])).ConfigureAwait(false);
    });

    /// <summary>Repays in one position after the other.</summary>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        foreach ((Holding held, UInt256 units) in Spread.Over(await PositionsInAsync(account, Lending(amount.Asset)).ConfigureAwait(false), amount, held => held.Debt))
        {
            await ChangeAsync(procedure, account, held, new([], [], [], [OrAll(amount.Asset, units, held.Debt)])).ConfigureAwait(false);
        }
    });

    /// <summary>Liquidates in the borrower's vault, worst positions first, whoever owns them. If the borrower is past the maximum, this buys from the absorbed pool.</summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        FluidVault[] vaults = [.. Lending(maxRepay.Asset).Intersect(Accepting(seize)).DefaultIfEmpty(VaultOf(seize, maxRepay.Asset))];
        Holding worst = (await PositionsInAsync(borrower, vaults, withHealth: true).ConfigureAwait(false)).MinBy(held => held.HealthWad)!;

        // Ticks hold their positions' dust too, so all that is for sale can be more than the vault is able to pay back.
        VaultResolver.TotalSupplyAndBorrow totals = (await VaultResolver.GetVaultEntireData(worst.Vault).CallAsync().ConfigureAwait(false)).TotalSupplyAndBorrow;
        UInt256 offer = await Wallets.UnitsToPayAsync(Chain, liquidator, maxRepay).ConfigureAwait(false), most = UInt256.Min(totals.TotalBorrowVault, totals.TotalBorrowLiquidityOrDex);
        await LiquidateAsync(procedure, liquidator, VaultAt(worst.Vault), [maxRepay.Asset.Units(most.IsZero ? offer : UInt256.Min(offer, most))], worst.IsAboveMaximum).ConfigureAwait(false);
    });

    /// <summary>Does nothing, since a vault never asks how old a price is.</summary>
    public override Task<IReadOnlyList<Receipt>> RefreshPricesAsync() => Task.FromResult<IReadOnlyList<Receipt>>([]);

    /// <summary>Reads the account's fTokens, and its positions in vaults with no smart side.</summary>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        Holding[] holdings = await PositionsInAsync(account, [.. Markets.Vaults.Where(vault => vault.IsPlain)], withHealth: true).ConfigureAwait(false);
        List<AssetPosition> assets = [];
        foreach (Asset asset in Assets)
        {
            UInt256 shares = LenderOf(asset) is null ? 0 : await FToken(asset).BalanceOf(account).CallAsync().ConfigureAwait(false);
            assets.Add(new(
                asset,
                Debt: asset.Sum(holdings.Where(held => VaultAt(held.Vault).Debt[0] == asset).Select(held => held.Debt)),
                Collateral: asset.Sum(holdings.Where(held => VaultAt(held.Vault).Collateral[0] == asset).Select(held => held.Collateral)),
                Supplied: asset.Units(shares.IsZero ? 0 : await FToken(asset).ConvertToAssets(shares).CallAsync().ConfigureAwait(false)),
                Wallet: asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        return new(account, assets, holdings.Any(held => held.IsLiquidatable)) { Health = Position.LeastHealth(holdings.Select(held => held.HealthWad)) };
    }

    /// <summary>Reads an asset's price, or 0 if it has no feed, and its rates at the Liquidity layer.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        LiquidityResolver.OverallTokenData token = await LiquidityResolver.GetOverallTokenData(Listed(asset).Token()).CallAsync().ConfigureAwait(false);
        return new(asset, await PriceAsync(asset).ConfigureAwait(false) ?? 0, FixedPoint.Approximate(token.BorrowRate, 4), FixedPoint.Approximate(token.SupplyRate, 4));
    }

    internal async Task<decimal?> PriceAsync(Asset asset) => Installation.FeedOf(asset) is { } feed ? await PriceFeeds.ReadAsync(Chain, feed).ConfigureAwait(false) : null;

    internal FluidVault[] Accepting(Asset asset) => Markets.Vaults.Where(vault => vault.IsPlain && vault.Collateral[0] == Listed(asset)).ToArray() is [_, ..] some
        ? some
        : throw Unsupported($"No vault takes {asset} as collateral.");

    private static TokenAmount OrAll(Asset asset, UInt256 units, UInt256 held) => units == held && !held.IsZero ? asset.All : asset.Units(units);

    private FluidVault[] Lending(Asset asset) =>
        Markets.Vaults.Where(vault => vault.IsPlain && vault.Debt[0] == Listed(asset)).ToArray() is [_, ..] some ? some : throw Unsupported($"No vault lends {asset}.");
}
