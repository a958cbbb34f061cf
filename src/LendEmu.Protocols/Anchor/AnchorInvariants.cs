using System.Numerics;
using LendEmu.Contracts.Anchor;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.AnchorInvariants.Books>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true.</summary>
internal static class AnchorInvariants
{
    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfCollaterals("lockedAmountsAgree", books => books.LockedApart.IsZero ? null : $"the overseer and the custody are {books.LockedApart} units apart"),
        OfCollaterals("custodyHoldsTheTokens", books => books.SpareTokens.Sign >= 0 ? null : $"the custody lacks {-books.SpareTokens} units"),
        OfCollaterals("bidsAddUp", books => books.Bids == books.BidsInSlots ? null : $"the total is {books.Bids}, and the slots hold {books.BidsInSlots}"),
        Of("queueHoldsTheBids", (_, after) => after.QueueCoins >= after.Collaterals.Aggregate(BigInteger.Zero, (sum, books) => sum + books.Bids) ? null : $"it has {after.QueueCoins} units only"),
        Of("loansAddUp", (_, after) => after.Loans * (BigInteger)Wad.One <= (BigInteger)after.Market.TotalLiabilities + (BigInteger)Wad.One
            ? null
            : $"borrowers owe {after.Loans}, and the total is {FixedPoint.Format(after.Market.TotalLiabilities, 18)}"),
        Of("indexesNeverFall", (before, after) => after.Stored.ExchangeRate >= before.Stored.ExchangeRate && after.Stored.InterestIndex >= before.Stored.InterestIndex && after.Stored.RewardIndex >= before.Stored.RewardIndex
            ? null
            : $"they went from {before.Stored} to {after.Stored}"),
        Invariant.Of<Books>("actionsKeepLoansCovered", ReadAsync, ActionsKeepLoansCoveredAsync),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context)
    {
        var anchor = (Anchor)context.Protocol;
        return [anchor.Market.State(0), anchor.Overseer.EpochState(), .. anchor.Collaterals.Select(asset => anchor.LiquidationQueue.TotalBids(asset.TokenAddress))];
    }

    private static Invariant Of(string name, Func<Books, Books, string?> check) => Invariant.Of<Books>(name, ReadAsync, change => check(change.Before, change.After));

    private static Invariant OfCollaterals(string name, Func<CollateralBooks, string?> check) =>
        Of(name, (_, after) => after.Collaterals.Select(books => check(books) is { } fault ? $"for {books.Asset}, {fault}" : null).FirstOrDefault(fault => fault is not null));

    /// <summary>Interest may take a loan over its limit in the next block, so each is read in the block that changed it.</summary>
    private static async Task<string?> ActionsKeepLoansCoveredAsync(Change change)
    {
        var anchor = (Anchor)change.Context.Protocol;
        foreach (Receipt receipt in change.Receipts)
        {
            foreach (Address borrower in receipt.Events<Market.BorrowStableEvent>(anchor.Market).Select(loan => loan.Borrower)
                .Concat(receipt.Events<Overseer.UnlockCollateralEvent>(anchor.Overseer).Select(unlock => unlock.Borrower)))
            {
                UInt256 loan = (await anchor.Market.BorrowerInfo(borrower, receipt.BlockNumber).CallAsync().ConfigureAwait(false)).LoanAmount;
                if (await anchor.Overseer.BorrowLimit(borrower, 0).CallAsync().ConfigureAwait(false) is var limit && loan > limit)
                {
                    return $"{anchor.Chain.GetLabel(borrower)} was left owing {loan} units, with a limit of {limit}";
                }
            }
        }

        return null;
    }

    private static async Task<Books> ReadAsync(ScenarioContext context)
    {
        var anchor = (Anchor)context.Protocol;
        Address[] accounts = [.. context.Accounts.Values.Append(context.Deployer).Distinct()];
        (BigInteger loans, List<Overseer.TokenAmount> locked) = (0, []);
        foreach (Address account in accounts)
        {
            loans += (BigInteger)(await anchor.Market.BorrowerInfo(account, 0).CallAsync().ConfigureAwait(false)).LoanAmount;
            locked.AddRange((await anchor.Overseer.Collaterals(account).CallAsync().ConfigureAwait(false)).Collaterals);
        }

        Market.StateStruct market = await anchor.Market.State(0).CallAsync().ConfigureAwait(false);
        return new(
            market, new(market.PrevExchangeRate, market.GlobalInterestIndex, market.GlobalRewardIndex), loans,
            (BigInteger)await Wallets.BalanceAsync(anchor.Chain, anchor.LiquidationQueue, anchor.Stable).ConfigureAwait(false),
            await Task.WhenAll(anchor.Collaterals.Select(asset => ReadAsync(anchor, asset, accounts, locked))).ConfigureAwait(false));
    }

    private static async Task<CollateralBooks> ReadAsync(Anchor anchor, Asset asset, Address[] accounts, List<Overseer.TokenAmount> locked)
    {
        BigInteger apart = locked.Where(held => held.Token == asset.TokenAddress).Aggregate(BigInteger.Zero, (sum, held) => sum + (BigInteger)held.Amount);
        BigInteger spare = (BigInteger)await Wallets.BalanceAsync(anchor.Chain, anchor.Custody(asset), asset).ConfigureAwait(false);
        foreach (Address account in accounts)
        {
            Custody.BorrowerResponse held = await anchor.Custody(asset).Borrower(account).CallAsync().ConfigureAwait(false);
            (apart, spare) = (apart - (BigInteger)(held.Balance - held.Spendable), spare - (BigInteger)held.Balance);
        }

        IReadOnlyList<LiquidationQueue.BidPoolResponse> slots = await anchor.LiquidationQueue.BidPoolsByCollateral(asset.TokenAddress, Anchor.None, byte.MaxValue).CallAsync().ConfigureAwait(false);
        return new(
            asset, apart, spare, await anchor.LiquidationQueue.TotalBids(asset.TokenAddress).ReadAsync().ConfigureAwait(false), slots.Aggregate(BigInteger.Zero, (sum, slot) => sum + (BigInteger)slot.TotalBidAmount));
    }

    internal sealed record Books(Market.StateStruct Market, Indexes Stored, BigInteger Loans, BigInteger QueueCoins, CollateralBooks[] Collaterals);

    internal sealed record Indexes(UInt256 ExchangeRate, UInt256 InterestIndex, UInt256 RewardIndex);

    internal sealed record CollateralBooks(Asset Asset, BigInteger LockedApart, BigInteger SpareTokens, BigInteger Bids, BigInteger BidsInSlots);
}
