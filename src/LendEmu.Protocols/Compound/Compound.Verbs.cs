using LendEmu.Contracts;
using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

public sealed partial class Compound
{
    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> FundAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        CompoundMarket market = MarketOf(amount.Asset);
        if (!await Wallets.TryFundAsync(Chain, procedure, _operator, account, amount).ConfigureAwait(false))
        {
            throw Unsupported($"{market} has no open mint, and a node's token balances cannot be written.");
        }
    });

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => MintAsync(procedure, account, amount));

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => RedeemAsync(procedure, account, amount));

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        CErc20 cToken = MarketOf(amount.Asset).CToken;
        await MintAsync(procedure, account, amount).ConfigureAwait(false);
        if (!await Comptroller.CheckMembership(account, cToken).CallAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(account, Comptroller.EnterMarkets([cToken])).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        CErc20 cToken = MarketOf(amount.Asset).CToken;
        await RedeemAsync(procedure, account, amount).ConfigureAwait(false);
        if (amount.IsAll && (await cToken.BorrowBalanceStored(account).CallAsync().ConfigureAwait(false)).IsZero)
        {
            await procedure.SendAsync(account, Comptroller.ExitMarket(cToken)).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) => RunAsync(procedure => amount.IsAll
        ? throw new InputException($"A loan of {amount} has no meaning: name an amount.")
        : procedure.SendAsync(account, MarketOf(amount.Asset).CToken.Borrow(amount)));

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(procedure =>
    {
        CompoundMarket market = MarketOf(amount.Asset);
        return market.IsNative && amount.IsAll
            ? RepayAllEtherAsync(procedure, account, market)
            : PayAsync(procedure, account, market, amount, market.CToken.RepayBorrow(amount), ether => ether.RepayBorrow());
    });

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) =>
        RunAsync(async procedure =>
        {
            (CompoundMarket debt, CErc20 collateral) = (MarketOf(maxRepay.Asset), MarketOf(seize).CToken);

            // A liquidation accrues only its own two markets, and the shortfall may come from interest in a third.
            foreach (Address entered in await Comptroller.GetAssetsIn(borrower).CallAsync().ConfigureAwait(false))
            {
                if (entered != debt.CToken.Address && entered != collateral.Address)
                {
                    await procedure.SendAsync(liquidator, new CErc20(Chain, entered).AccrueInterest()).ConfigureAwait(false);
                }
            }

            UInt256 units = await Wallets.UnitsToPayAsync(Chain, liquidator, maxRepay).ConfigureAwait(false);
            CompoundProbe.ReportError report = await ProbeAsync([debt.CToken, collateral], borrower, collateral).ConfigureAwait(false);
            units = UInt256.Min(units, report.Holdings[0].MaxRepayAssets);
            await PayAsync(
                procedure,
                liquidator,
                debt,
                units,
                debt.CToken.LiquidateBorrow(borrower, units, collateral),
                ether => ether.LiquidateBorrow(borrower, collateral)).ConfigureAwait(false);
        });

    /// <inheritdoc/>
    public Task<IReadOnlyList<Receipt>> SetPriceAsync(Asset asset, decimal dollars) => RunAsync(async procedure =>
    {
        CompoundMarket market = MarketOf(asset);
        SimplePriceOracle oracle = new(Chain, await Comptroller.Oracle().CallAsync().ConfigureAwait(false));
        ContractCall post = oracle.SetUnderlyingPrice(market.CToken, market.ScalePrice(dollars));
        try
        {
            await procedure.SendAsync(_operator, post).ConfigureAwait(false);
        }
        catch (ContractRevertException)
        {
            throw Unsupported($"The oracle at {oracle.Address} takes no prices. Replace it with a {nameof(SimplePriceOracle)}.");
        }
    });

    /// <summary>Does nothing, since Compound's prices never go stale.</summary>
    public Task<IReadOnlyList<Receipt>> RefreshPricesAsync() => Task.FromResult<IReadOnlyList<Receipt>>([]);

    /// <inheritdoc/>
    public async Task<Position> GetPositionAsync(Address account)
    {
        CompoundProbe.ReportError report =
            await ProbeAsync([.. Markets.Select(market => market.CToken.Address)], account, Address.Zero).ConfigureAwait(false);
        IEnumerable<AssetPosition> assets = Markets.Zip(report.Holdings, (market, holding) => new AssetPosition(
            market,
            Debt: market.Units(holding.DebtAssets),
            Collateral: market.Units(holding.IsEntered ? holding.SuppliedAssets : UInt256.Zero),
            Supplied: market.Units(holding.SuppliedAssets),
            Wallet: market.Units(holding.WalletAssets)));
        return new(account, [.. assets], report.IsLiquidatable) { Health = Position.LeastHealth(report.HealthWad) };
    }

    /// <inheritdoc/>
    public async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        CompoundMarket market = MarketOf(asset);
        SimplePriceOracle oracle = new(Chain, await Comptroller.Oracle().CallAsync().ConfigureAwait(false));
        return new(
            market,
            FixedPoint.Approximate(await oracle.GetUnderlyingPrice(market.CToken).CallAsync().ConfigureAwait(false), 36 - market.Decimals),
            Year.RateOf(await market.CToken.BorrowRatePerBlock().CallAsync().ConfigureAwait(false), 18, Year.Blocks(Chain)),
            Year.RateOf(await market.CToken.SupplyRatePerBlock().CallAsync().ConfigureAwait(false), 18, Year.Blocks(Chain)));
    }

    private static async Task PayAsync(
        Procedure procedure, Address payer, CompoundMarket market, UInt256 units, ContractCall inTokens, Func<CEther, ContractCall> inEther)
    {
        if (!market.IsNative)
        {
            await Wallets.ApproveAsync(procedure, market.Token, payer, market.CToken, units).ConfigureAwait(false);
        }

        await procedure.SendAsync(payer, market.IsNative ? inEther(market.CEther).WithValue(units) : inTokens).ConfigureAwait(false);
    }

    private async Task MintAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        CompoundMarket market = MarketOf(amount.Asset);
        UInt256 units = await Wallets.UnitsToPayAsync(Chain, account, amount).ConfigureAwait(false);
        await PayAsync(procedure, account, market, units, market.CToken.Mint(units), ether => ether.Mint()).ConfigureAwait(false);
    }

    private async Task RedeemAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        CErc20 cToken = MarketOf(amount.Asset).CToken;
        ContractCall redeem = amount.IsAll
            ? cToken.Redeem(await cToken.BalanceOf(account).CallAsync().ConfigureAwait(false))
            : cToken.RedeemUnderlying(amount);
        await procedure.SendAsync(account, redeem).ConfigureAwait(false);
    }

    private async Task RepayAllEtherAsync(Procedure procedure, Address account, CompoundMarket market)
    {
        Maximillion helper = _contracts.Maximillion
            ?? await procedure.DeployAsync(account, Maximillion.Deploy(Chain, market.CToken)).ConfigureAwait(false);

        // The margin covers a node that mines the repayment a few blocks late; what is left over comes back.
        UInt256 debt = await market.CToken.BorrowBalanceCurrent(account).PreviewAsync(account).ConfigureAwait(false);
        UInt256 wallet = await Chain.GetBalanceAsync(account).ConfigureAwait(false);
        UInt256 offer = UInt256.Max(debt, UInt256.Min(wallet, debt + (debt / 10_000)));
        await procedure.SendAsync(account, helper.RepayBehalfExplicit(account, market.CToken).WithValue(offer)).ConfigureAwait(false);
    }

    /// <summary>Simulates the probe's creation, which accrues the markets and reverts with what it then reads.</summary>
    private async Task<CompoundProbe.ReportError> ProbeAsync(IReadOnlyList<Address> markets, Address account, Address seizedMarket)
    {
        Bytes creation = CompoundProbe.Deploy(Chain, Comptroller, markets, account, seizedMarket).Data;
        try
        {
            Attempt attempt = new(new() { Data = creation }, Comptroller.Abi, book => $"Reading the position of {book.NameOf(account)}");
            await Chain.CallAsync(attempt, BlockTag.Latest).ConfigureAwait(false);
        }
        catch (ContractRevertException revert) when (revert.As<CompoundProbe.ReportError>() is { } report)
        {
            return report;
        }

        throw new InvalidOperationException("The chain ran the probe without giving its report.");
    }
}
