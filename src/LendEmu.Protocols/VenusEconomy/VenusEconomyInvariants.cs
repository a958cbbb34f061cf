using System.Numerics;
using LendEmu.Contracts.Venus;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.VenusEconomyInvariants.Books?>;

namespace LendEmu.Protocols;

/// <summary>What must stay true of VAI, Prime, the reserves and the auctions. Sums are compared before and after, so they hold on a fork too.</summary>
internal static class VenusEconomyInvariants
{
    public static IReadOnlyList<Invariant> OfCorePool { get; } = [.. Shared(), Of("vaiIsBacked", VaiIsBacked), Of("vaiVaultHoldsItsStakes", (_, _, after) => Covered(after.VaultSurplus, "the VAI vault"))];

    public static IReadOnlyList<Invariant> OfIsolatedPool { get; } = [.. Shared(), Of("auctionsKeepTheirTerms", AuctionsKeepTheirTerms)];

    /// <summary>What a differential run compares beside the events.</summary>
    public static IEnumerable<ContractCall> Views(ScenarioContext context) => VenusEconomy.Find(context.Protocol) is not { } economy ? [] :
    [
        .. economy.Has<Shortfall>() ? (ContractCall[])[economy.Shortfall.Auctions(economy.Comptroller)] : [],
        .. economy.Has<Prime>() ? (ContractCall[])[economy.Prime.PendingScoreUpdates(), economy.Prime.TotalScoreUpdatesRequired()] : [],
        .. context.Accounts.Values.Where(_ => economy.Has<Prime>()).SelectMany(account => (ContractCall[])[economy.Prime.StakedAt(account), economy.Prime.GetPendingRewards(account)]),
        .. context.Accounts.Values.Where(_ => economy.Has<VAIVault>()).SelectMany(account =>
            (ContractCall[])[economy.VaiController.GetVAIRepayAmount(account), economy.VaiController.GetMintableVAI(account), economy.VaiVault.PendingXVS(account)]),
    ];

    private static Invariant[] Shared() =>
    [
        Of("primeScoresAddUp", (_, before, after) => after.HasScoreWithoutToken ? "an account without Prime has a score"
            : after.ScoresOfOthers != before.ScoresOfOthers ? $"the scores of no known account went from {before.ScoresOfOthers} to {after.ScoresOfOthers}" : null),
        Of("primeYieldIsCovered", (_, _, after) => Covered(after.PrimeSurplus, "Prime")),
        Of("reservesHoldTheirBooks", (_, _, after) => Covered(after.ReserveSurplus, "the reserve or the risk fund")),
    ];

    private static Invariant Of(string name, Func<Change, Books, Books, string?> check) =>
        Invariant.Of<Books?>(name, ReadAsync, change => change is { Before: { } before, After: { } after } ? check(change, before, after) : null);

    private static string? Covered(BigInteger surplus, string holder) => surplus >= 0 ? null : $"{holder} holds {-surplus} units less than it owes";

    /// <summary>A ward or a holder may mint or burn at the token itself, so only the controller's and the peg module's steps count.</summary>
    private static string? VaiIsBacked(Change change, Books before, Books after) =>
        after.VaiOfOthers == before.VaiOfOthers || !change.Receipts.SelectMany(receipt => receipt.Logs).Any(log => after.Minters.Contains(log.Address))
            ? null
            : $"the VAI that is neither a known account's principal nor the peg module's went from {before.VaiOfOthers} to {after.VaiOfOthers}";

    /// <summary>The fund falls only by a prize or a sweep, and no prize is more than the auction offered.</summary>
    private static string? AuctionsKeepTheirTerms(Change change, Books before, Books after)
    {
        if (before.Auction is not { } auction)
        {
            return null;
        }

        VenusEconomy economy = VenusEconomy.Of(change.Context.Protocol);
        BigInteger prize = (BigInteger)(change.Events<Shortfall.AuctionClosedEvent>(economy.Shortfall).FirstOrDefault(closed => closed.Comptroller == economy.Comptroller)?.SeizedRiskFund ?? UInt256.Zero);
        return prize > (BigInteger)auction.SeizedRiskFund ? $"the winner got {prize}, and the auction offered {auction.SeizedRiskFund}"
            : before.Fund - after.Fund > prize && change.Events<RiskFund.SweepTokenFromPoolEvent>(economy.AnyRiskFund!).Count == 0 ? $"the fund fell from {before.Fund} to {after.Fund}, for a prize of {prize}"
            : null;
    }

    private static async Task<Books?> ReadAsync(ScenarioContext context)
    {
        if (VenusEconomy.Find(context.Protocol) is not { } economy)
        {
            return null;
        }

        (Books books, Address[] accounts) = (new(), [.. context.Accounts.Values.Append(context.Deployer).Distinct()]);
        await (economy.Has<VAIController>() ? ReadVaiAsync(books, economy, ((Venus)context.Protocol).Comptroller, accounts) : Task.CompletedTask).ConfigureAwait(false);
        foreach (Address token in context.Protocol.Assets.Where(asset => !asset.IsNative).Select(asset => asset.TokenAddress))
        {
            await (economy.Has<Prime>() ? ReadPrimeAsync(books, economy.Prime, new(context.Chain, token), accounts) : Task.CompletedTask).ConfigureAwait(false);
            if (economy.Has<ProtocolShareReserve>())
            {
                await books.NoteReserveAsync(new(context.Chain, token), economy.ProtocolShareReserve.TotalAssetReserve(token)).ConfigureAwait(false);
            }

            if (economy.SwapsReserves)
            {
                await books.NoteReserveAsync(new(context.Chain, token), economy.SwappingRiskFund.AssetsReserves(token)).ConfigureAwait(false);
            }
        }

        if (economy.AnyRiskFund is { } fund && await fund.ConvertibleBaseAsset().TryReadAsync().ConfigureAwait(false) is var saved && saved != Address.Zero)
        {
            books.Fund = await books.NoteReserveAsync(new(context.Chain, saved), fund.GetPoolsBaseAssetReserves(economy.Comptroller)).ConfigureAwait(false);
            books.Auction = economy.Has<Shortfall>() ? await economy.Shortfall.Auctions(economy.Comptroller).CallAsync().ConfigureAwait(false) : null;
        }

        return books;
    }

    private static async Task ReadVaiAsync(Books books, VenusEconomy economy, Comptroller pool, Address[] accounts)
    {
        (VAIController controller, VAIVault? vault, PegStability? peg) = (economy.VaiController, economy.Has<VAIVault>() ? economy.VaiVault : null, economy.Has<PegStability>() ? economy.PegStability : null);
        books.Minters = [controller, peg?.Address ?? controller.Address];
        books.VaiOfOthers = await economy.Vai.TotalSupply().ReadAsync().ConfigureAwait(false) - (peg is null ? 0 : await peg.VaiMinted().ReadAsync().ConfigureAwait(false));
        books.VaultSurplus = vault is null ? 0 : await economy.Vai.BalanceOf(vault).ReadAsync().ConfigureAwait(false);
        foreach (Address account in accounts)
        {
            books.VaiOfOthers -= await pool.MintedVAIs(account).ReadAsync().ConfigureAwait(false) - await controller.PastVAIInterest(account).ReadAsync().ConfigureAwait(false);
            books.VaultSurplus -= vault is null ? 0 : (BigInteger)(await vault.UserInfo(account).CallAsync().ConfigureAwait(false)).Amount;
        }
    }

    private static async Task ReadPrimeAsync(Books books, Prime prime, TestToken token, Address[] accounts)
    {
        if (await prime.VTokenForAsset(token).CallAsync().ConfigureAwait(false) is var vToken && vToken == Address.Zero)
        {
            return;
        }

        Prime.MarketsResult market = await prime.Markets(vToken).CallAsync().ConfigureAwait(false);
        BigInteger surplus = await token.BalanceOf(prime).ReadAsync().ConfigureAwait(false) + await prime.UnreleasedPLPIncome(token).ReadAsync().ConfigureAwait(false);
        books.ScoresOfOthers += (BigInteger)market.SumOfMembersScore;
        foreach (Address account in accounts)
        {
            Prime.InterestsResult held = await prime.Interests(vToken, account).CallAsync().ConfigureAwait(false);
            books.ScoresOfOthers -= (BigInteger)held.Score;
            books.HasScoreWithoutToken |= !held.Score.IsZero && !await prime.IsUserPrimeHolder(account).CallAsync().ConfigureAwait(false);
            surplus -= (BigInteger)held.Accrued + (((BigInteger)market.RewardIndex - (BigInteger)held.RewardIndex) * (BigInteger)held.Score / (BigInteger)Wad.One);
        }

        books.PrimeSurplus = BigInteger.Min(books.PrimeSurplus, surplus);
    }

    /// <summary>A surplus is the least over the tokens, and only a negative one matters.</summary>
    internal sealed class Books
    {
        public Address[] Minters { get; set; } = [];

        public BigInteger VaiOfOthers { get; set; }

        public BigInteger VaultSurplus { get; set; }

        public BigInteger ScoresOfOthers { get; set; }

        public bool HasScoreWithoutToken { get; set; }

        public BigInteger PrimeSurplus { get; set; }

        public BigInteger ReserveSurplus { get; private set; }

        public BigInteger Fund { get; set; }

        public Shortfall.AuctionsResult? Auction { get; set; }

        public async Task<BigInteger> NoteReserveAsync(TestToken token, ContractCall<UInt256> booked)
        {
            BigInteger units = await booked.ReadAsync().ConfigureAwait(false);
            ReserveSurplus = BigInteger.Min(ReserveSurplus, await token.BalanceOf(booked.Target).ReadAsync().ConfigureAwait(false) - units);
            return units;
        }
    }
}
