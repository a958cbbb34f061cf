using LendEmu.Contracts.Fraxlend;
using Holding = (LendEmu.Protocols.FraxlendMarket Market, LendEmu.Contracts.Fraxlend.FraxlendProbe.Standing Standing);

namespace LendEmu.Protocols;

public sealed partial class Fraxlend
{
    /// <summary>Lends an asset, in equal parts to the pairs that lend it.</summary>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        FraxlendMarket[] markets = Lending(amount.Asset);
        UInt256 units = await Wallets.UnitsToPayAsync(Chain, account, amount).ConfigureAwait(false), count = (ulong)markets.Length;
        foreach ((int index, FraxlendMarket market) in markets.Index())
        {
            TokenAmount part = amount with { Units = (units / count) + (index == 0 ? units % count : 0) };
            await procedure.SendAsync(account, PairAt(market).Deposit(await ApproveAsync(procedure, account, market.Address, part).ConfigureAwait(false), account)).ConfigureAwait(false);
        }
    });

    /// <summary>Takes a lent asset back, from one pair after the other as far as each has cash.</summary>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => SpreadAsync(
        account,
        amount,
        Lending(amount.Asset),
        held => amount.IsAll ? held.LentShares : UInt256.Min(held.LentAmount, held.AvailableAmount),
        async (procedure, market, units) =>
        {
            FraxlendProbe.Standing held = await PreviewAsync(market, account, units).ConfigureAwait(false);
            await procedure.SendAsync(account, amount.IsAll || market.WritesOffBadDebt
                ? PairAt(market).Redeem(amount.IsAll ? held.LentShares : held.LentSharesForAmount, account, account)
                : PairAt(market).Withdraw(units, account, account)).ConfigureAwait(false);
        });

    /// <summary>Pledges an asset, in the first pair in which the account owes something against it, or else in the first that takes it.</summary>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Holding[] holdings = await ReadAsync(Accepting(amount.Asset), account).ConfigureAwait(false);
        await PledgeAsync(procedure, holdings.FirstOrDefault(held => !held.Standing.DebtShares.IsZero, holdings[0]).Market, account, amount).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => SpreadAsync(
        account,
        amount,
        Accepting(amount.Asset),
        held => held.Collateral,
        (procedure, market, units) => procedure.SendAsync(account, PairAt(market).RemoveCollateral(units, account)));

    /// <summary>Borrows from the pair in which the account's collateral is worth most. Collateral that backs no loan is first moved there from other pairs.</summary>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Holding[] holdings = await ReadAsync(Markets, account).ConfigureAwait(false);
        (FraxlendMarket Market, Holding[] Idle, double Worth) best = (Lending(amount.Asset)[0], [], -1);
        foreach (FraxlendMarket market in Lending(amount.Asset))
        {
            Holding[] usable = [.. holdings.Where(held => held.Market == market || (held.Market.Collateral == market.Collateral && held.Standing.DebtShares.IsZero))];
            double tokens = usable.Sum(held => (double)FixedPoint.Approximate(held.Standing.Collateral, market.Collateral.Decimals));
            double worth = tokens == 0 ? 0 : tokens * (double)await PriceAsync(market.Collateral).ConfigureAwait(false);
            best = worth > best.Worth ? (market, [.. usable.Where(held => held.Market != market && !held.Standing.Collateral.IsZero)], worth) : best;
        }

        foreach ((FraxlendMarket other, FraxlendProbe.Standing held) in best.Idle)
        {
            await procedure.SendAsync(account, PairAt(other).RemoveCollateral(held.Collateral, account)).ConfigureAwait(false);
            await PledgeAsync(procedure, best.Market, account, other.Collateral.Units(held.Collateral)).ConfigureAwait(false);
        }

        await procedure.SendAsync(account, PairAt(best.Market).BorrowAsset(LoanUnits(amount), 0, account)).ConfigureAwait(false);
    });

    /// <summary>Repays the whole shares of debt that the amount buys, in one pair after the other.</summary>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => SpreadAsync(
        account,
        amount,
        Lending(amount.Asset),
        held => held.DebtAmount,
        async (procedure, market, units) =>
        {
            await ApproveWithInterestAsync(procedure, account, market).ConfigureAwait(false);
            FraxlendProbe.Standing held = await PreviewAsync(market, account, units).ConfigureAwait(false);
            await procedure.SendAsync(account, PairAt(market).RepayAsset(amount.IsAll ? held.DebtShares : held.DebtSharesForAmount, account)).ConfigureAwait(false);
        });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        FraxlendMarket market = MarketOf(maxRepay.Asset, seize);
        await ApproveWithInterestAsync(procedure, liquidator, market).ConfigureAwait(false);
        FraxlendProbe.Standing held = await PreviewAsync(market, borrower, await Wallets.UnitsToPayAsync(Chain, liquidator, maxRepay).ConfigureAwait(false)).ConfigureAwait(false);
        UInt256 shares = UInt256.Min(held.DebtSharesForAmount, held.SeizableShares);
        await procedure.SendAsync(liquidator, market.WritesOffBadDebt
            ? new FraxlendWriteOffPair(Chain, market.Address).Liquidate(shares, UInt256.MaxValue, borrower)
            : PairAt(market).Liquidate(shares, borrower)).ConfigureAwait(false);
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

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        Holding[] holdings = await ReadAsync(Markets, account).ConfigureAwait(false);
        List<AssetPosition> assets = [];
        foreach (Asset asset in Assets)
        {
            assets.Add(new(
                asset,
                Debt: asset.Sum(holdings.Where(held => held.Market.Asset == asset).Select(held => held.Standing.DebtAmount)),
                Collateral: asset.Sum(holdings.Where(held => held.Market.Collateral == asset).Select(held => held.Standing.Collateral)),
                Supplied: asset.Sum(holdings.Where(held => held.Market.Asset == asset).Select(held => held.Standing.LentAmount)),
                Wallet: asset.Units(await Wallets.BalanceAsync(Chain, account, asset).ConfigureAwait(false))));
        }

        return new(account, assets, holdings.Any(held => !held.Standing.IsSolvent)) { Health = Position.LeastHealth(holdings.Select(held => held.Standing.HealthWad)) };
    }

    /// <summary>Reads an asset's price, and the rates of the pair that lends it at the highest.</summary>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        FraxlendProbe.Standing? dearest = (await ReadAsync([.. Markets.Where(market => market.Asset == asset)], Address.Zero).ConfigureAwait(false))
            .Select(held => held.Standing).MaxBy(standing => standing.BorrowRatePerSec);
        return new(
            asset,
            await PriceAsync(Listed(asset)).ConfigureAwait(false),
            Year.RateOf(dearest?.BorrowRatePerSec ?? 0, 18, Year.Seconds),
            Year.RateOf(dearest?.SupplyRatePerSec ?? 0, 18, Year.Seconds));
    }

    internal async Task<Holding[]> ReadAsync(IReadOnlyList<FraxlendMarket> markets, Address account, UInt256 amount = default, BlockTag at = default)
    {
        Bytes probe = FraxlendProbe.Deploy(Chain, [.. markets.Select(market => market.Address)], account, UInt256.Min(amount, (UInt256.One << 128) - 1)).Data;
        return [.. markets.Zip((await Installation.ProbeAsync<FraxlendProbe.ReportError>(probe, FraxlendProbe.ContractAbi, at).ConfigureAwait(false)).Standings)];
    }

    internal FraxlendMarket[] Lending(Asset asset) => Markets.Where(market => market.Asset == Listed(asset)).ToArray() is [_, ..] some ? some : throw NoPair($"lends {asset}");

    private FraxlendMarket[] Accepting(Asset asset) =>
        Markets.Where(market => market.Collateral == Listed(asset)).ToArray() is [_, ..] some ? some : throw NoPair($"takes {asset} as collateral");

    /// <summary>A pair that has no feed for one of its tokens counts that token as the dollar.</summary>
    private async Task<decimal> PriceAsync(Asset asset)
    {
        Address feed = Installation.FeedOf(asset)?.Address ?? await (Markets.First(market => market.Asset == asset || market.Collateral == asset) is var found && found.Asset == asset
            ? PairAt(found).OracleMultiply()
            : PairAt(found).OracleDivide()).CallAsync().ConfigureAwait(false);
        return feed == Address.Zero ? 1 : await PriceFeeds.ReadAsync(Chain, feed).ConfigureAwait(false);
    }

    private async Task<FraxlendProbe.Standing> PreviewAsync(FraxlendMarket market, Address account, UInt256 amount) =>
        (await ReadAsync([market], account, amount, BlockTag.Pending).ConfigureAwait(false))[0].Standing;

    private Task ApproveWithInterestAsync(Procedure procedure, Address payer, FraxlendMarket market) =>
        Wallets.ApproveAsync(procedure, new(Chain, market.Asset.TokenAddress), payer, market.Address, UInt256.One << 128);

    private async Task PledgeAsync(Procedure procedure, FraxlendMarket market, Address account, TokenAmount amount) => await procedure.SendAsync(
        account, PairAt(market).AddCollateral(await ApproveAsync(procedure, account, market.Address, amount).ConfigureAwait(false), account)).ConfigureAwait(false);

    private Task<IReadOnlyList<Receipt>> SpreadAsync(
        Address account, TokenAmount amount, FraxlendMarket[] markets, Func<FraxlendProbe.Standing, UInt256> limitOf, Func<Procedure, FraxlendMarket, UInt256, Task> send) =>
        RunAsync(async procedure =>
        {
            Holding[] holdings = await ReadAsync(markets, account).ConfigureAwait(false);
            foreach ((Holding held, UInt256 units) in Spread.Over(holdings, amount, held => limitOf(held.Standing)))
            {
                await send(procedure, held.Market, units).ConfigureAwait(false);
            }
        });
}
