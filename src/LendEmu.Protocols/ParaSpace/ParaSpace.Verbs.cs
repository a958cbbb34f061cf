using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols;

public sealed partial class ParaSpace
{
    /// <summary>Mints tokens, a named NFT, or a count of NFTs with free ids. cAPE is minted by depositing APE.</summary>
    public override Task<IReadOnlyList<Receipt>> FundAsync(Address account, TokenAmount amount) =>
        amount.IsAll ? base.FundAsync(account, amount)
        : Listed(amount.Asset).IsCollection ? MintNftsAsync(account, amount)
        : Installation.Find<AutoCompoundApe>(amount.Asset.Symbol) is { } cApe ? MintCApeAsync(cApe, account, amount)
        : base.FundAsync(account, amount);

    /// <summary>Lends a token, whose first balance becomes collateral; or supplies NFTs that are no collateral.</summary>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(procedure =>
        Listed(amount.Asset).IsCollection ? SupplyNftsAsync(procedure, account, amount, asCollateral: false) : SupplyTokensAsync(procedure, account, amount));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => WithdrawAsync(account, amount, held => held.Supplied);

    /// <summary>Supplies an asset as collateral. A named NFT that the account has supplied already is flagged.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Address token = Listed(amount.Asset).TokenAddress;
        if (amount.Asset is Nft nft && await NToken(nft).OwnerOf(nft.Id).CallAsync().ConfigureAwait(false) == account)
        {
            await procedure.SendAsync(account, Pool.SetUserUseERC721AsCollateral(token, [nft.Id], true)).ConfigureAwait(false);
        }
        else if (amount.Asset.IsCollection)
        {
            await SupplyNftsAsync(procedure, account, amount, asCollateral: true).ConfigureAwait(false);
        }
        else
        {
            await SupplyTokensAsync(procedure, account, amount).ConfigureAwait(false);
            if (!await IsCollateralAsync(await Pool.GetUserConfiguration(account).CallAsync().ConfigureAwait(false), amount.Asset).ConfigureAwait(false))
            {
                await procedure.SendAsync(account, Pool.SetUserUseERC20AsCollateral(token, true)).ConfigureAwait(false);
            }
        }
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => WithdrawAsync(account, amount, held => held.Collateral);

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => procedure.SendAsync(account, Pool.Borrow(Listed(amount.Asset).TokenAddress, LoanUnits(amount), 0, account)));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        await ApprovePaymentAsync(procedure, account, amount).ConfigureAwait(false);
        await procedure.SendAsync(account, Pool.Repay(amount.Asset.TokenAddress, amount, account)).ConfigureAwait(false);
    });

    /// <summary>
    /// Repays a debt for fungible collateral, or buys an NFT for WETH at its price of now, after starting its auction if none runs.
    /// Of a collection it takes the borrower's first token that is collateral. The liquidator gets the asset itself.
    /// </summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        UInt256 offer = await ApprovePaymentAsync(procedure, liquidator, maxRepay).ConfigureAwait(false);
        await (Listed(seize).IsCollection
            ? BuyNftAsync(procedure, liquidator, borrower, maxRepay with { Units = offer }, seize)
            : procedure.SendAsync(liquidator, Pool.LiquidateERC20(seize.TokenAddress, maxRepay.Asset.TokenAddress, borrower, offer, false))).ConfigureAwait(false);
    });

    /// <summary>Reads an account's standing. Its health is the first of the two factors, and NFTs are counted.</summary>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        (Pool.GetUserAccountDataResult totals, Pool.UserConfigurationMap flags) = (await Pool.GetUserAccountData(account).CallAsync().ConfigureAwait(false), await Pool.GetUserConfiguration(account).CallAsync().ConfigureAwait(false));
        List<AssetPosition> assets = [];
        foreach (Asset asset in Assets)
        {
            UInt256 supplied = await (asset.IsCollection ? NToken(asset).BalanceOf(account) : PToken(asset).BalanceOf(account)).CallAsync().ConfigureAwait(false);
            UInt256 collateral = supplied.IsZero ? 0
                : asset.IsCollection ? await NToken(asset).CollateralizedBalanceOf(account).CallAsync().ConfigureAwait(false)
                : await IsCollateralAsync(flags, asset).ConfigureAwait(false) ? supplied : 0;
            UInt256 debt = asset.IsCollection ? 0 : await DebtToken(asset).BalanceOf(account).CallAsync().ConfigureAwait(false);
            assets.Add(new(asset, asset.Units(debt), asset.Units(collateral), asset.Units(supplied), asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        bool canBeAuctioned = totals.Erc721HealthFactor < Wad.One && assets.Exists(held => held.Asset.IsCollection && !held.Collateral.Units.IsZero);
        return new(account, assets, totals.HealthFactor < Wad.One || canBeAuctioned) { Health = Position.LeastHealth(totals.HealthFactor) };
    }

    private async Task<bool> IsCollateralAsync(Pool.UserConfigurationMap flags, Asset asset) =>
        ParaSpaceConfiguration.FlagsOf(flags, (await Pool.GetReserveData(asset.TokenAddress).CallAsync().ConfigureAwait(false)).Id).IsCollateral;

    private Task<UInt256> ApprovePaymentAsync(Procedure procedure, Address payer, TokenAmount amount) =>
        amount.Asset.IsCollection ? throw Unsupported($"Nothing is paid in NFTs such as {amount.Asset}.") : ApproveAsync(procedure, payer, Pool, amount);

    private async Task SupplyTokensAsync(Procedure procedure, Address account, TokenAmount amount) =>
        await procedure.SendAsync(account, Pool.Supply(amount.Asset.TokenAddress, await ApproveAsync(procedure, account, Pool, amount).ConfigureAwait(false), account, 0)).ConfigureAwait(false);

    private Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount, Func<NftHoldings, IReadOnlyList<Nft>> among) => RunAsync(async procedure =>
        await procedure.SendAsync(account, Listed(amount.Asset).IsCollection
            ? Pool.WithdrawERC721(amount.Asset.TokenAddress, await IdsAsync(account, amount, among).ConfigureAwait(false), account)
            : Pool.Withdraw(amount.Asset.TokenAddress, amount, account)).ConfigureAwait(false));
}
