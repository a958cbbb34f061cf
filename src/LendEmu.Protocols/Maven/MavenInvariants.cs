using System.Numerics;
using LendEmu.Contracts.Maven;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.MavenInvariants.Books>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true. Sums are compared before and after, so they hold beside unknown accounts too.</summary>
internal static class MavenInvariants
{
    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfPools("poolsAddUp", (_, after) => after.Pool is var pool && pool.TokenPoolTotal == pool.TotalBorrowed + pool.TotalRemaining && pool.RawMTokensTotalSupply == pool.TokenPoolTotal ? null : $"the books are {after.Pool}"),
        OfPools("principalsAddUp", (before, after) => after.PrincipalOfOthers == before.PrincipalOfOthers ? null : $"the total moved by {after.PrincipalOfOthers - before.PrincipalOfOthers} against the vaults"),
        OfPools("tokensCoverThePools", (_, after) => after.Cash >= after.Pool.TotalRemaining && after.Claims <= after.Pool.TokenPoolTotal
            ? null
            : $"there are {after.Cash} units for {after.Pool.TotalRemaining} in the books, and lenders claim {after.Claims} of {after.Pool.TokenPoolTotal}"),
        OfPools("indexesNeverFall", (before, after) => after.Pool.BorrowIndex >= before.Pool.BorrowIndex && after.Pool.TokenRewardIndex >= before.Pool.TokenRewardIndex ? null : $"the books went from {before.Pool} to {after.Pool}"),
        Invariant.Of<Books>("debtIsPrincipalAndInterest", ReadAsync, change => change.After.Vaults
            .Find(vault => vault.Record.LoanOutstandingTotal != vault.Record.LoanPrincipalTotal + vault.Record.LoanInterestTotal) is { } wrong ? $"vault {wrong.Id} has {wrong.Record}" : null),
        Invariant.Of<Books>("newLoansAreCovered", ReadAsync, NewLoansAreCovered),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context)
    {
        var maven = (Maven)context.Protocol;
        return maven.LoanTokens.Select(asset => maven.LendingController.PreviewPool(Maven.TokenName(asset)));
    }

    private static Invariant OfPools(string name, Func<PoolBooks, PoolBooks, string?> check) => Invariant.Of<Books>(name, ReadAsync, change =>
        change.Before.Pools.Zip(change.After.Pools, (before, after) => check(before, after) is { } fault ? $"in the pool of {after.Asset}, {fault}" : null).FirstOrDefault(fault => fault is not null));

    private static string? NewLoansAreCovered(Change change) => change.After.Vaults.Find(vault =>
        vault.Record.LoanPrincipalTotal > (change.Before.Vaults.Find(old => old.Id == vault.Id)?.Record.LoanPrincipalTotal ?? 0) && vault.Health(change.After.CollateralRatio) < Wad.One) is { } wrong
            ? $"vault {wrong.Id} borrowed up to {FixedPoint.Format(wrong.Health(change.After.CollateralRatio), 18)} of the collateral that it needs"
            : null;

    private static async Task<Books> ReadAsync(ScenarioContext context)
    {
        var maven = (Maven)context.Protocol;
        Address[] accounts = [.. context.Accounts.Values.Append(context.Deployer).Distinct()];
        List<Maven.OwnedVault> vaults = [.. (await Task.WhenAll(accounts.Select(maven.VaultsOfAsync)).ConfigureAwait(false)).SelectMany(owned => owned)];
        List<PoolBooks> pools = [];
        foreach (Asset asset in maven.LoanTokens)
        {
            LendingController.Pool pool = (await maven.LendingController.GetLoanTokenRecordOpt(Maven.TokenName(asset)).CallAsync().ConfigureAwait(false)).Record.Pool;
            pools.Add(new(
                asset, pool, (BigInteger)pool.TotalBorrowed - (BigInteger)asset.Sum(vaults.Where(vault => vault.Lends(asset)).Select(vault => vault.Record.LoanPrincipalTotal)).Units,
                await Wallets.BalanceAsync(maven.Chain, maven.LendingController, asset).ConfigureAwait(false),
                asset.Sum(await Task.WhenAll(accounts.Select(account => maven.MToken(asset).BalanceOf(account, 0).CallAsync())).ConfigureAwait(false))));
        }

        return new((await maven.LendingController.GetConfig().CallAsync().ConfigureAwait(false)).CollateralRatio, pools, vaults);
    }

    internal sealed record Books(UInt256 CollateralRatio, List<PoolBooks> Pools, List<Maven.OwnedVault> Vaults);

    internal sealed record PoolBooks(Asset Asset, LendingController.Pool Pool, BigInteger PrincipalOfOthers, UInt256 Cash, UInt256 Claims);
}
