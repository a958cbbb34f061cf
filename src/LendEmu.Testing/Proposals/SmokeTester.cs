using System.Numerics;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Tries each action on each market with new accounts. Every try starts from the same state, and leaves nothing behind.</summary>
internal sealed class SmokeTester(DevChain chain, ILendingProtocol protocol, decimal loanDollars, CancellationToken cancellation)
{
    private const int CoverPerLoan = 20;
    private const int Halvings = 24;

    private static readonly SmokeOutcome Works = new(SmokeStatus.Works);
    private static readonly decimal[] PriceFalls = [0.95m, 0.8m, 0.6m, 0.3m];
    private static readonly TimeSpan[] Waits = [TimeSpan.FromHours(1), TimeSpan.FromDays(1), TimeSpan.FromDays(30), TimeSpan.FromDays(365), TimeSpan.FromDays(3650)];

    private readonly ChainSnapshot _start = chain.Snapshot();
    private readonly Address _lender = NewAccount(chain, "smoke lender");
    private readonly Address _borrower = NewAccount(chain, "smoke borrower");
    private readonly Address _liquidator = NewAccount(chain, "smoke liquidator");
    private readonly Dictionary<Asset, decimal> _prices = [];
    private readonly Dictionary<(Asset, Asset), Loan> _loans = [];

    public async Task<IReadOnlyDictionary<(Asset Asset, SmokeAction Action), SmokeOutcome>> RunAsync()
    {
        foreach (Asset asset in protocol.Assets)
        {
            // A market with no price is still tried, so that its refusal is seen.
            _prices[asset] = await ProtocolValues.TryAsync(() => protocol.GetMarketStateAsync(asset)).ConfigureAwait(false) is { Price: > 0 } market ? market.Price : 1;
        }

        OrderedDictionary<(Asset, SmokeAction), SmokeOutcome> outcomes = [];
        foreach (Asset asset in protocol.Assets)
        {
            chain.Restore(_start);
            outcomes[(asset, SmokeAction.Supply)] = await SupplyAsync(asset).ConfigureAwait(false);
            Asset[] partners = [.. protocol.Assets.Where(other => other != asset), asset];
            Loan asDebt = await FirstLoanAsync(partners.Select(collateral => (asset, collateral))).ConfigureAwait(false);
            Loan asCollateral = await FirstLoanAsync(partners.Select(debt => (debt, asset))).ConfigureAwait(false);
            outcomes[(asset, SmokeAction.Borrow)] = asDebt.Borrow;
            outcomes[(asset, SmokeAction.Repay)] = asDebt.Repay ?? NotTried("it cannot be borrowed");
            outcomes[(asset, SmokeAction.Liquidate)] = asDebt.Liquidate ?? NotTried("it cannot be borrowed");
            outcomes[(asset, SmokeAction.Seize)] = asCollateral.Liquidate ?? NotTried("nothing can be borrowed against it");
        }

        chain.Restore(_start);
        return outcomes;
    }

    private static Address NewAccount(DevChain chain, string name)
    {
        var address = Address.FromWord(Keccak.Hash(name).ToWord());
        Connection.To(chain).SetLabel(address, name);
        return address;
    }

    private static SmokeOutcome NotTried(string? reason) => new(SmokeStatus.NotTried, reason);

    private static async Task<SmokeOutcome> TryAsync(Func<Task> action, Func<Task<bool>>? hadEffect = null)
    {
        try
        {
            await action().ConfigureAwait(false);
            return hadEffect is null || await hadEffect().ConfigureAwait(false) ? Works : new(SmokeStatus.Fails, "it went through, but the position did not change as it should");
        }
        catch (Exception error) when (error is UnsupportedActionException || Refusals.Is(error))
        {
            return new(error is UnsupportedActionException ? SmokeStatus.NotTried : SmokeStatus.Fails, Refusals.Reason(error));
        }
    }

    private TokenAmount Worth(Asset asset, decimal loans)
    {
        UInt256 dollars = FixedPoint.Scale(decimal.Round(loanDollars * loans, 12), 28, "The loan"), price = FixedPoint.Scale(_prices[asset], 28, "The price");
        return asset.Units((UInt256)BigInteger.Clamp((BigInteger)dollars * BigInteger.Pow(10, asset.Decimals) / (BigInteger)price, 1, BigInteger.One << 200));
    }

    private async Task<AssetPosition> HoldingAsync(Address account, Asset asset) => (await protocol.GetPositionAsync(account).ConfigureAwait(false))[asset];

    private async Task FundAsync(Address account, TokenAmount amount)
    {
        try
        {
            await protocol.FundAsync(account, amount).ConfigureAwait(false);
        }
        catch (InvalidOperationException undealable)
        {
            throw new UnsupportedActionException(protocol.Name, undealable.Message);
        }
    }

    private Task<SmokeOutcome> SupplyAsync(Asset asset) => TryAsync(
        async () =>
        {
            await FundAsync(_lender, Worth(asset, CoverPerLoan)).ConfigureAwait(false);
            await protocol.SupplyAsync(_lender, Worth(asset, CoverPerLoan)).ConfigureAwait(false);
        },
        async () => !(await HoldingAsync(_lender, asset).ConfigureAwait(false)).Supplied.Units.IsZero);

    /// <summary>The first pair in which a loan opens; or else the first refusal of the loan itself, which says most.</summary>
    private async Task<Loan> FirstLoanAsync(IEnumerable<(Asset Debt, Asset Collateral)> pairs)
    {
        List<Loan> refused = [];
        foreach ((Asset debt, Asset collateral) in pairs)
        {
            cancellation.ThrowIfCancellationRequested();
            Loan loan = _loans[(debt, collateral)] = _loans.GetValueOrDefault((debt, collateral)) ?? await TryLoanAsync(debt, collateral).ConfigureAwait(false);
            if (loan.Borrow == Works)
            {
                return loan;
            }

            refused.Add(loan);
        }

        return refused.Find(loan => loan.Borrow.Status == SmokeStatus.Fails) ?? refused[0];
    }

    private async Task<Loan> TryLoanAsync(Asset debt, Asset collateral)
    {
        chain.Restore(_start);

        // A market that takes no more supply may have cash to lend all the same.
        await SupplyAsync(debt).ConfigureAwait(false);
        SmokeOutcome pledged = await TryAsync(async () =>
        {
            await FundAsync(_borrower, Worth(collateral, CoverPerLoan)).ConfigureAwait(false);
            await protocol.AddCollateralAsync(_borrower, Worth(collateral, CoverPerLoan)).ConfigureAwait(false);
        }).ConfigureAwait(false);
        SmokeOutcome borrowed = pledged != Works ? NotTried($"{collateral} cannot be pledged: {pledged.Reason}") : await TryAsync(
            () => protocol.BorrowAsync(_borrower, Worth(debt, 1)),
            async () => !(await HoldingAsync(_borrower, debt).ConfigureAwait(false)).Wallet.Units.IsZero).ConfigureAwait(false);
        if (borrowed != Works)
        {
            return new(borrowed, null, null);
        }

        ChainSnapshot open = chain.Snapshot();
        SmokeOutcome repaid = await TryAsync(
            async () =>
            {
                await FundAsync(_borrower, Worth(debt, 1)).ConfigureAwait(false);
                await protocol.RepayAsync(_borrower, debt.All).ConfigureAwait(false);
            },
            async () => (await HoldingAsync(_borrower, debt).ConfigureAwait(false)).Debt.Units.IsZero).ConfigureAwait(false);
        chain.Restore(open);
        return new(borrowed, repaid, await SinkAndLiquidateAsync(debt, collateral).ConfigureAwait(false));
    }

    private async Task<SmokeOutcome> LiquidateAsync(Position before, Asset debt, Asset collateral)
    {
        return await TryAsync(
            async () =>
            {
                await FundAsync(_liquidator, before[debt].Debt).ConfigureAwait(false);
                await protocol.LiquidateAsync(_liquidator, _borrower, before[debt].Debt, collateral).ConfigureAwait(false);
            },
            async () => await protocol.GetPositionAsync(_borrower).ConfigureAwait(false) is var after
                && after[debt].Debt < before[debt].Debt && after[collateral].Collateral < before[collateral].Collateral).ConfigureAwait(false);
    }

    /// <summary>Takes out all the collateral that the protocol lets go, and then lowers its price or, where the oracle is not ours to set, waits.</summary>
    private async Task<SmokeOutcome> SinkAndLiquidateAsync(Asset debt, Asset collateral)
    {
        for (int halving = 1; halving <= Halvings && Worth(collateral, CoverPerLoan).Units >> halving is { IsZero: false } units; halving++)
        {
            await TryAsync(() => protocol.RemoveCollateralAsync(_borrower, collateral.Units(units))).ConfigureAwait(false);
        }

        IEnumerable<Func<Task>> pushes =
        [
            .. from fall in debt == collateral ? [] : PriceFalls
               select (Func<Task>)(() => protocol.SetPriceAsync(collateral, ThreeDigits(_prices[collateral] * fall))),
            .. from wait in Waits
               select (Func<Task>)(() =>
               {
                   chain.Skip(wait);
                   return protocol.RefreshPricesAsync();
               }),
        ];

        // A loan that is barely under water may still be refused: the liquidator's own payment lifts cETH's exchange rate during the check.
        SmokeOutcome? firstRefusal = null;
        foreach (Func<Task> push in pushes)
        {
            await TryAsync(push).ConfigureAwait(false);
            if (await ProtocolValues.TryAsync(() => protocol.GetPositionAsync(_borrower)).ConfigureAwait(false) is { IsLiquidatable: true } sunk)
            {
                ChainSnapshot before = chain.Snapshot();
                SmokeOutcome outcome = await LiquidateAsync(sunk, debt, collateral).ConfigureAwait(false);
                if (outcome == Works)
                {
                    return outcome;
                }

                firstRefusal ??= outcome;
                chain.Restore(before);
            }
        }

        return firstRefusal ?? NotTried("neither a lower price nor ten years of interest made the loan liquidatable");
    }

    /// <summary>Oracles have few decimals, and take no price that needs more.</summary>
    private static decimal ThreeDigits(decimal price) => decimal.Round(price, Math.Clamp(2 - (int)Math.Floor(Math.Log10((double)price)), 0, 28), MidpointRounding.ToZero);

    /// <summary>The last two are null if the loan did not open.</summary>
    private sealed record Loan(SmokeOutcome Borrow, SmokeOutcome? Repay, SmokeOutcome? Liquidate);
}
