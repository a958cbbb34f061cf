using LendEmu.Contracts;
using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

public sealed partial class Venus
{
    /// <summary>Sends a call, and treats a Failure event as a refusal.</summary>
    /// <exception cref="ErrorCodeException">A contract refused without reverting.</exception>
    public override Task<Receipt> SendAsync(Address sender, ContractCall call)
    {
        ArgumentNullException.ThrowIfNull(call);
        return Procedure.AtomicallyAsync(call.Contract.Connection, async () => VenusErrorCodes.Check(Comptroller, call, await call.SendAsync(sender).ConfigureAwait(false)));
    }

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> SupplyAsync(Address account, TokenAmount amount) => RunAsync(procedure => MintAsync(procedure, account, amount));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> WithdrawAsync(Address account, TokenAmount amount) => RunAsync(procedure => RedeemAsync(procedure, account, amount));

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> AddCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        Address vToken = MarketOf(amount.Asset).VToken;
        await MintAsync(procedure, account, amount).ConfigureAwait(false);
        if (!await Comptroller.CheckMembership(account, vToken).CallAsync().ConfigureAwait(false))
        {
            await procedure.SendAsync(account, Comptroller.EnterMarkets([vToken])).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> RemoveCollateralAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        VBep20Delegate vToken = MarketOf(amount.Asset).VToken;
        await RedeemAsync(procedure, account, amount).ConfigureAwait(false);
        if (amount.IsAll && (await vToken.BorrowBalanceStored(account).CallAsync().ConfigureAwait(false)).IsZero)
        {
            await procedure.SendAsync(account, Comptroller.ExitMarket(vToken)).ConfigureAwait(false);
        }
    });

    /// <inheritdoc/>
    public override Task<IReadOnlyList<Receipt>> BorrowAsync(Address account, TokenAmount amount) =>
        RunAsync(procedure => procedure.SendAsync(account, MarketOf(amount.Asset).VToken.Borrow(LoanUnits(amount))));

    /// <summary>Repays a debt. vBNB gives no change, so all of it means the debt as of the next block.</summary>
    public override Task<IReadOnlyList<Receipt>> RepayAsync(Address account, TokenAmount amount) => RunAsync(async procedure =>
    {
        VenusMarket market = MarketOf(amount.Asset);
        if (market.IsNative)
        {
            UInt256 units = amount.IsAll ? await market.VToken.BorrowBalanceCurrent(account).PreviewAsync(account).ConfigureAwait(false) : amount.Units;
            await procedure.SendAsync(account, market.VBNB.RepayBorrow().WithValue(units)).ConfigureAwait(false);
            return;
        }

        await ApproveAsync(procedure, account, market.VToken, amount).ConfigureAwait(false);
        await procedure.SendAsync(account, market.VToken.RepayBorrow(amount)).ConfigureAwait(false);
    });

    /// <summary>Liquidates through the pool's liquidator contract, or at the market if the pool names none.</summary>
    public override Task<IReadOnlyList<Receipt>> LiquidateAsync(Address liquidator, Address borrower, TokenAmount maxRepay, Asset seize) => RunAsync(async procedure =>
    {
        (VenusMarket debt, Address collateral) = (MarketOf(maxRepay.Asset), MarketOf(seize).VToken);

        // A liquidation accrues only its own two markets, and the shortfall may come from interest in a third.
        foreach (Address entered in (await Comptroller.GetAssetsIn(borrower).CallAsync().ConfigureAwait(false)).Except([debt.VToken.Address, collateral]))
        {
            await procedure.SendAsync(liquidator, new VBep20Delegate(Chain, entered).AccrueInterest()).ConfigureAwait(false);
        }

        Address gate = await Comptroller.LiquidatorContract().CallAsync().ConfigureAwait(false);
        UInt256 offered = await ApproveAsync(procedure, liquidator, gate == Address.Zero ? debt.VToken.Address : gate, maxRepay).ConfigureAwait(false);
        UInt256 units = UInt256.Min(offered, (await ProbeAsync([debt.VToken, collateral], borrower, collateral).ConfigureAwait(false)).Holdings[0].MaxRepayAssets);
        ContractCall call = gate != Address.Zero ? new Liquidator(Chain, gate).LiquidateBorrow(debt.VToken, borrower, units, collateral)
            : debt.IsNative ? debt.VBNB.LiquidateBorrow(borrower, collateral)
            : debt.VToken.LiquidateBorrow(borrower, units, collateral);
        await procedure.SendAsync(liquidator, debt.IsNative ? call.WithValue(units) : call).ConfigureAwait(false);
    });

    /// <summary>Takes a flash loan for an account that is on the whitelist and has no receiver of its own. The fee comes from its wallet.</summary>
    /// <param name="account">The borrower.</param>
    /// <param name="loan">The loan.</param>
    /// <param name="repayment">The most to pay back; the account keeps the rest as a debt. Default: the loan and its fee.</param>
    public Task<IReadOnlyList<Receipt>> FlashLoanAsync(Address account, TokenAmount loan, TokenAmount? repayment = null) => RunAsync(async procedure =>
    {
        VenusMarket market = MarketOf(loan.Asset) is { IsNative: false } token ? token : throw Unsupported("vBNB gives no flash loans.");
        UInt256 offer = repayment is not { } paid ? UInt256.MaxValue : paid.Asset == market ? paid.Units : throw new InputException($"A loan of {market} cannot be repaid with {paid}.");
        Address receiver = Installation.Find<WalletFlashReceiver>(FlashReceiverName) ?? await procedure.DeployAsync(account, WalletFlashReceiver.Deploy(Chain, Comptroller)).ConfigureAwait(false);
        await ApproveAsync(procedure, account, receiver, market.All).ConfigureAwait(false);
        await procedure.SendAsync(account, Comptroller.ExecuteFlashLoan(account, receiver, [market.VToken], [LoanUnits(loan)], AbiValues.Encode(("uint256[]", new[] { offer })))).ConfigureAwait(false);
    });

    /// <summary>Claims an account's XVS in every market.</summary>
    public Task<IReadOnlyList<Receipt>> ClaimRewardsAsync(Address account) => RunAsync(procedure => procedure.SendAsync(account, Comptroller.ClaimVenus(account)));

    /// <inheritdoc/>
    public override async Task<Position> GetPositionAsync(Address account)
    {
        VenusProbe.ReportError report = await ProbeAsync([.. Markets.Select(market => market.VToken.Address)], account, Address.Zero).ConfigureAwait(false);
        IEnumerable<AssetPosition> assets = Markets.Zip(report.Holdings, (market, held) => new AssetPosition(
            market, market.Units(held.DebtAssets), market.Units(held.IsEntered ? held.SuppliedAssets : UInt256.Zero), market.Units(held.SuppliedAssets), market.Units(held.WalletAssets)));
        return new(account, [.. assets], report.IsLiquidatable) { Health = Position.LeastHealth(report.HealthWad) };
    }

    /// <inheritdoc/>
    public override async Task<MarketState> GetMarketStateAsync(Asset asset)
    {
        VenusMarket market = MarketOf(asset);
        var oracle = new ResilientOracle(Chain, await Comptroller.Oracle().CallAsync().ConfigureAwait(false));
        return new(
            market,
            FixedPoint.Approximate(await oracle.GetUnderlyingPrice(market.VToken).CallAsync().ConfigureAwait(false), 36 - market.Decimals),
            Year.RateOf(await market.VToken.BorrowRatePerBlock().CallAsync().ConfigureAwait(false), 18, Year.Blocks(Chain)),
            Year.RateOf(await market.VToken.SupplyRatePerBlock().CallAsync().ConfigureAwait(false), 18, Year.Blocks(Chain)));
    }

    private async Task MintAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        VenusMarket market = MarketOf(amount.Asset);
        UInt256 units = await ApproveAsync(procedure, account, market.VToken, amount).ConfigureAwait(false);
        await procedure.SendAsync(account, market.IsNative ? market.VBNB.Mint().WithValue(units) : market.VToken.Mint(units)).ConfigureAwait(false);
    }

    private async Task RedeemAsync(Procedure procedure, Address account, TokenAmount amount)
    {
        VBep20Delegate vToken = MarketOf(amount.Asset).VToken;
        await procedure.SendAsync(account, amount.IsAll ? vToken.Redeem(await vToken.BalanceOf(account).CallAsync().ConfigureAwait(false)) : vToken.RedeemUnderlying(amount)).ConfigureAwait(false);
    }

    private Task<VenusProbe.ReportError> ProbeAsync(IReadOnlyList<Address> markets, Address account, Address seized) =>
        Installation.ProbeAsync<VenusProbe.ReportError>(VenusProbe.Deploy(Chain, Comptroller, markets, account, seized).Data, VenusProbe.ContractAbi);
}
