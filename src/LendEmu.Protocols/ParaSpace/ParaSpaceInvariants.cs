using System.Numerics;
using LendEmu.Contracts.ParaSpace;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.ParaSpaceInvariants.Books[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true. Sums are compared before and after, so they hold on a fork too.</summary>
internal static class ParaSpaceInvariants
{
    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfReserves("indexesNeverFall", (before, after) => after.Data.LiquidityIndex >= before.Data.LiquidityIndex && after.Data.VariableBorrowIndex >= before.Data.VariableBorrowIndex
            ? null
            : $"the indexes fell from {before.Data.LiquidityIndex} and {before.Data.VariableBorrowIndex} to {after.Data.LiquidityIndex} and {after.Data.VariableBorrowIndex}"),
        OfReserves("debtsAddUp", (before, after) => after.DebtOfOthers == before.DebtOfOthers ? null : $"the scaled debt moved by {after.DebtOfOthers - before.DebtOfOthers} against the accounts"),
        OfReserves("flagsMatchBalances", (_, after) => after.WrongFlag),
        OfReserves("nftsStayInCustody", (_, after) => after.MissingNfts <= 0 ? null : $"{after.MissingNfts} supplied NFTs are neither in the nToken nor in a match"),
        Invariant.Of("cApeSharesAddUp", ReadSharesOfOthersAsync, change => change.Before == change.After ? null : $"cAPE's shares moved by {change.After - change.Before} against its holders"),
        Invariant.Of<Books[]>("loansStartCovered", ReadAsync, LoansStartCoveredAsync),
        Invariant.Of("auctionsHoldTheirTokens", ReadAuctionsAsync, AuctionsHoldTheirTokensAsync),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context) =>
        from asset in context.Protocol.Assets
        let pool = ((ParaSpace)context.Protocol).Pool
        from view in (ContractCall[])[pool.GetReserveNormalizedIncome(asset.TokenAddress), pool.GetReserveNormalizedVariableDebt(asset.TokenAddress), pool.GetConfiguration(asset.TokenAddress)]
        select view;

    private static Address[] AccountsOf(ScenarioContext context) => [.. context.Accounts.Values.Append(context.Deployer).Distinct()];

    private static Invariant OfReserves(string name, Func<Books, Books, string?> check) => Invariant.Of<Books[]>(name, ReadAsync, change =>
        change.Before.Zip(change.After, (before, after) => check(before, after) is { } fault ? $"in the reserve of {after.Asset}, {fault}" : null).FirstOrDefault(fault => fault is not null));

    private static async Task<string?> LoansStartCoveredAsync(Change change)
    {
        Pool pool = ((ParaSpace)change.Context.Protocol).Pool;
        foreach (Pool.BorrowEvent loan in change.Events<Pool.BorrowEvent>(pool))
        {
            // Averages are floored to whole basis points, and debts are rounded.
            if (await pool.GetUserAccountData(loan.OnBehalfOf).CallAsync().ConfigureAwait(false) is var totals && totals.TotalDebtBase > (totals.TotalCollateralBase * (totals.Ltv + 2) / 10_000) + 1_000_000_000_000)
            {
                return $"a loan left a debt of {totals.TotalDebtBase} wei against collateral of {totals.TotalCollateralBase} at {totals.Ltv} basis points";
            }
        }

        return null;
    }

    /// <summary>The first token of each account and collection, if it is in auction. Reading all would cost more than the rest of a step.</summary>
    private static async Task<List<(Address Owner, Nft Nft)>> ReadAuctionsAsync(ScenarioContext context)
    {
        List<(Address, Nft)> running = [];
        foreach (Asset collection in context.Protocol.Assets.Where(asset => asset.IsCollection))
        {
            NToken nToken = ((ParaSpace)context.Protocol).NToken(collection);
            foreach (Address owner in context.Accounts.Values)
            {
                if (!(await nToken.BalanceOf(owner).CallAsync().ConfigureAwait(false)).IsZero && await nToken.TokenOfOwnerByIndex(owner, 0).CallAsync().ConfigureAwait(false) is var id && await nToken.IsAuctioned(id).CallAsync().ConfigureAwait(false))
                {
                    running.Add((owner, collection.WithId(id)));
                }
            }
        }

        return running;
    }

    private static async Task<string?> AuctionsHoldTheirTokensAsync(Transition<List<(Address Owner, Nft Nft)>> change)
    {
        var paraSpace = (ParaSpace)change.Context.Protocol;
        foreach ((Address owner, Nft nft) in change.Before)
        {
            NToken nToken = paraSpace.NToken(nft);
            if (!change.Events<Pool.AuctionEndedEvent>(paraSpace.Pool).Contains(new(owner, nft.TokenAddress, nft.Id))
                && (await nToken.OwnerOf(nft.Id).CallAsync().ConfigureAwait(false) != owner || !await nToken.IsUsedAsCollateral(nft.Id).CallAsync().ConfigureAwait(false)))
            {
                return $"{nft} stopped being its owner's collateral during its auction";
            }
        }

        return null;
    }

    private static async Task<BigInteger> ReadSharesOfOthersAsync(ScenarioContext context)
    {
        if (((ParaSpace)context.Protocol).Installation.Find<AutoCompoundApe>(ParaSpace.CApeSymbol) is not { } cApe)
        {
            return 0;
        }

        string[] holders = [nameof(Pool), "pcAPE", nameof(P2PPairStaking), nameof(HelperContract)];
        BigInteger shares = await cApe.GetTotalShares().ReadAsync().ConfigureAwait(false);
        foreach (Address holder in holders.Where(context.Protocol.Contracts.ContainsKey).Select(name => context.Protocol.Contracts[name].Address).Union([.. AccountsOf(context), ParaSpace.SApe]))
        {
            shares -= await cApe.SharesOf(holder).ReadAsync().ConfigureAwait(false);
        }

        return shares;
    }

    private static async Task<Books[]> ReadAsync(ScenarioContext context)
    {
        var paraSpace = (ParaSpace)context.Protocol;
        (Address, Pool.UserConfigurationMap)[] users =
            await Task.WhenAll(AccountsOf(context).Select(async account => (account, await paraSpace.Pool.GetUserConfiguration(account).CallAsync().ConfigureAwait(false)))).ConfigureAwait(false);
        return await Task.WhenAll(paraSpace.Assets.Select(asset => ReadAsync(paraSpace, asset, users))).ConfigureAwait(false);
    }

    private static async Task<Books> ReadAsync(ParaSpace paraSpace, Asset asset, (Address, Pool.UserConfigurationMap)[] users)
    {
        Pool.ReserveData data = await paraSpace.Pool.GetReserveData(asset.TokenAddress).CallAsync().ConfigureAwait(false);
        (BigInteger counted, string? wrongFlag) = (0, null);
        foreach ((Address user, Pool.UserConfigurationMap flags) in users)
        {
            (bool borrows, bool isCollateral) = ParaSpaceConfiguration.FlagsOf(flags, data.Id);
            BigInteger held = await (asset.IsCollection ? paraSpace.NToken(asset).CollateralizedBalanceOf(user) : paraSpace.DebtToken(asset).ScaledBalanceOf(user)).ReadAsync().ConfigureAwait(false);
            counted += held;
            if (asset.IsCollection ? isCollateral == held.IsZero : !borrows && !held.IsZero)
            {
                wrongFlag = $"the flag of {paraSpace.Chain.GetLabel(user)} does not match its {(asset.IsCollection ? "pledged count" : "scaled debt")} of {held}";
            }
        }

        if (!asset.IsCollection)
        {
            // Scaled debts in cAPE are rounded one by one, so they have no exact sum.
            return new(asset, data, wrongFlag, asset.Symbol == ParaSpace.CApeSymbol ? 0 : await paraSpace.DebtToken(asset).ScaledTotalSupply().ReadAsync().ConfigureAwait(false) - counted, 0);
        }

        var collection = new TestCollection(paraSpace.Chain, asset.TokenAddress);
        BigInteger matched = paraSpace.Contracts.GetValueOrDefault(nameof(P2PPairStaking)) is { } p2p ? await collection.BalanceOf(p2p).ReadAsync().ConfigureAwait(false) : 0;
        return new(asset, data, wrongFlag, 0, await paraSpace.NToken(asset).TotalSupply().ReadAsync().ConfigureAwait(false) - await collection.BalanceOf(data.XTokenAddress).ReadAsync().ConfigureAwait(false) - matched);
    }

    internal sealed record Books(Asset Asset, Pool.ReserveData Data, string? WrongFlag, BigInteger DebtOfOthers, BigInteger MissingNfts);
}
