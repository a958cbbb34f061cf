using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols;

public sealed partial class Anchor
{
    private const byte LiquidatorSlot = 5;

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
        await procedure.SendAsync(account, Market.DepositStable(await ApproveAsync(procedure, account, Market, Coins(amount)).ConfigureAwait(false))).ConfigureAwait(false));

    /// <summary>Redeems the least aTerra that is worth the amount now.</summary>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        UInt256 rate = await ExchangeRateAsync().ConfigureAwait(false);
        UInt256 burned = Coins(amount).IsAll ? await ATerra.BalanceOf(account).CallAsync().ConfigureAwait(false) : ((UInt256.Min(amount, UInt256.One << 128) * Wad.One) + rate - 1) / rate;
        await procedure.SendAsync(account, Market.RedeemStable(burned)).ConfigureAwait(false);
    });

    /// <summary>Puts the tokens in custody, and locks them.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        UInt256 units = await ApproveAsync(procedure, account, Custody(amount.Asset), amount).ConfigureAwait(false);
        await procedure.SendAsync(account, Custody(amount.Asset).DepositCollateral(units)).ConfigureAwait(false);
        await procedure.SendAsync(account, Overseer.LockCollateral([new(amount.Asset.TokenAddress, units)])).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Custody.BorrowerResponse held = await Custody(amount.Asset).Borrower(account).CallAsync().ConfigureAwait(false);
        UInt256 units = amount.IsAll ? held.Balance - held.Spendable : amount;
        await procedure.SendAsync(account, Overseer.UnlockCollateral([new(amount.Asset.TokenAddress, units)])).ConfigureAwait(false);
        await procedure.SendAsync(account, Custody(amount.Asset).WithdrawCollateral(units)).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => procedure.SendAsync(account, Market.BorrowStable(LoanUnits(Coins(amount)), default)));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        UInt256 units = await ApproveAsync(procedure, account, Market, Coins(amount)).ConfigureAwait(false);
        if (amount.IsAll)
        {
            units = Offers.ToPayOff((await Market.BorrowerInfo(account, 0).PreviewAsync(account).ConfigureAwait(false)).LoanAmount, units);
        }

        await procedure.SendAsync(account, Market.RepayStable(units)).ConfigureAwait(false);
    });

    /// <summary>Bids the offer in slot 5, has the loan liquidated, claims the collateral and retracts the rest. Bids in lower slots are filled first.</summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        UInt256 bid = await BidAsync(procedure, liquidator, maxRepay, seize, LiquidatorSlot).ConfigureAwait(false);
        await procedure.SendAsync(liquidator, Overseer.LiquidateCollateral(borrower)).ConfigureAwait(false);
        await CloseBidAsync(procedure, liquidator, seize, bid).ConfigureAwait(false);
    });

    /// <summary>Places a bid for a collateral, and waits until it is active.</summary>
    public Task<IReadOnlyList<Receipt>> BidAsync(Address bidder, TokenAmount amount, Asset collateral, byte slot) => RunAsync(procedure => BidAsync(procedure, bidder, amount, collateral, slot));

    /// <summary>Takes back what is left of a bidder's bids for a collateral, with the tokens that they have bought.</summary>
    public Task<IReadOnlyList<Receipt>> CloseBidsAsync(Address bidder, Asset collateral) => RunAsync(async procedure =>
    {
        while (await LiquidationQueue.BidsByUser(Listed(collateral).TokenAddress, bidder, 0, 1).CallAsync().ConfigureAwait(false) is [var bid])
        {
            await CloseBidAsync(procedure, bidder, collateral, bid.Idx).ConfigureAwait(false);
        }
    });

    /// <summary>Waits for the end of the epoch, and runs its operations.</summary>
    public Task<IReadOnlyList<Receipt>> EndEpochAsync(Address sender) => RunAsync(async procedure =>
    {
        UInt256 due = (await Overseer.EpochState().CallAsync().ConfigureAwait(false)).LastExecutedHeight + (await Overseer.Config().CallAsync().ConfigureAwait(false)).EpochPeriod;
        await Chain.SkipToBlockAsync(due).ConfigureAwait(false);
        await procedure.SendAsync(sender, Overseer.ExecuteEpochOperations()).ConfigureAwait(false);
        await RefreshPricesAsync().ConfigureAwait(false);
    });

    /// <summary>The last prices count, however old they are.</summary>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        (UInt256 loan, UInt256 limit) = ((await Market.BorrowerInfo(account, 0).CallAsync().ConfigureAwait(false)).LoanAmount, await Overseer.BorrowLimit(account, 0).CallAsync().ConfigureAwait(false));
        UInt256 supplied = await ATerra.BalanceOf(account).CallAsync().ConfigureAwait(false) * await ExchangeRateAsync().ConfigureAwait(false) / Wad.One;
        Dictionary<Address, UInt256> locked = (await Overseer.Collaterals(account).CallAsync().ConfigureAwait(false)).Collaterals.ToDictionary(held => held.Token, held => held.Amount);
        List<AssetPosition> assets = [];
        foreach (Asset asset in Assets)
        {
            bool isStable = asset.Equals(Stable);
            assets.Add(new(
                asset, asset.Units(isStable ? loan : 0), asset.Units(locked.GetValueOrDefault(asset.TokenAddress)), asset.Units(isStable ? supplied : 0),
                asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        return new(account, assets, loan > limit) { Health = loan.IsZero ? null : Position.LeastHealth(limit * Wad.One / loan) };
    }

    /// <summary>The supply rate is what borrowers pay depositors, up to the target, and leaves the subsidy out.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        Address dollar = await Oracle.BaseAsset().CallAsync().ConfigureAwait(false);
        decimal price = FixedPoint.Approximate((await Oracle.Price(Listed(asset).TokenAddress, dollar).CallAsync().ConfigureAwait(false)).Rate, PriceDecimals(asset));
        if (!asset.Equals(Stable))
        {
            return new(asset, price, 0, 0);
        }

        Market.StateStruct books = await Market.State(0).CallAsync().ConfigureAwait(false);
        UInt256 cash = await Wallets.BalanceAsync(Chain, Market, Stable).ConfigureAwait(false), deposits = (cash * Wad.One) + books.TotalLiabilities - books.TotalReserves;
        UInt256 rate = await new InterestModel(Chain, await Market.InterestModel().CallAsync().ConfigureAwait(false)).BorrowRate(cash, books.TotalLiabilities, books.TotalReserves).CallAsync().ConfigureAwait(false);
        UInt256 earned = UInt256.Min(rate * books.TotalLiabilities / UInt256.Max(deposits, 1), await Overseer.TargetDepositRate().CallAsync().ConfigureAwait(false));
        return new(asset, price, Year.RateOf(rate, 18, Year.Blocks(Chain)), Year.RateOf(earned, 18, Year.Blocks(Chain)));
    }

    internal async Task<UInt256> ExchangeRateAsync() =>
        (await Market.EpochState(await Chain.GetBlockNumberAsync().ConfigureAwait(false), 0).CallAsync().ConfigureAwait(false)).ExchangeRate;

    private TokenAmount Coins(TokenAmount amount) => Listed(amount.Asset).Equals(Stable) ? amount : throw Unsupported($"It lends {Stable} only.");

    private async Task<UInt256> BidAsync(Procedure procedure, Address bidder, TokenAmount amount, Asset collateral, byte slot)
    {
        UInt256 units = await ApproveAsync(procedure, bidder, LiquidationQueue, Coins(amount)).ConfigureAwait(false);
        UInt256 id = (await procedure.SendAsync(bidder, LiquidationQueue.SubmitBid(Listed(collateral).TokenAddress, slot, units)).ConfigureAwait(false)).Single<LiquidationQueue.SubmitBidEvent>().BidIdx;
        if ((await LiquidationQueue.Bid(id).CallAsync().ConfigureAwait(false)).WaitEnd is { IsZero: false } end)
        {
            await Chain.SkipToTimeAsync(end).ConfigureAwait(false);
            await RefreshPricesAsync().ConfigureAwait(false);
            await procedure.SendAsync(bidder, LiquidationQueue.ActivateBids(collateral.TokenAddress, [id])).ConfigureAwait(false);
        }

        return id;
    }

    /// <summary>Retracting deletes a bid that has bought nothing, and claiming then deletes any other.</summary>
    private async Task CloseBidAsync(Procedure procedure, Address bidder, Asset collateral, UInt256 id)
    {
        await procedure.SendAsync(bidder, LiquidationQueue.RetractBid(id, None)).ConfigureAwait(false);
        if (await LiquidationQueue.Bid(id).TryReadAsync().ConfigureAwait(false) is not null)
        {
            await procedure.SendAsync(bidder, LiquidationQueue.ClaimLiquidations(collateral.TokenAddress, [id])).ConfigureAwait(false);
        }
    }
}
