using System.Numerics;
using LendEmu.Contracts.Init;
using Change = LendEmu.Protocols.Transition<LendEmu.Protocols.InitCapitalInvariants.Books[]>;

namespace LendEmu.Protocols;

/// <summary>What every step must keep true. Sums are compared before and after, so they hold on a fork too.</summary>
internal static class InitCapitalInvariants
{
    private const long VirtualShares = 100_000_000;

    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfPools("debtsAddUp", (before, after) => after.DebtOfOthers == before.DebtOfOthers && after.DebtOutsideModes == before.DebtOutsideModes
            ? null
            : $"the debt shares moved by {after.DebtOfOthers - before.DebtOfOthers} against the positions, and by {after.DebtOutsideModes - before.DebtOutsideModes} against the modes"),
        OfPools("tokensCoverTheBooks", (_, after) => after is { SpareCash.Sign: >= 0, SpareCollateral.Sign: >= 0 } ? null : $"the balances less the books are {after.SpareCash} tokens and {after.SpareCollateral} inTokens"),
        OfPools("sharePriceNeverFalls", (before, after) => (after.Assets + 1) * (before.Shares + VirtualShares) >= (before.Assets + 1) * (after.Shares + VirtualShares)
            ? null
            : $"a share went from {before.Assets}/{before.Shares} to {after.Assets}/{after.Shares}"),
        Invariant.Of<Books[]>("actionsKeepLoansCovered", ReadAsync, ActionsKeepLoansCoveredAsync),
    ];

    public static IEnumerable<ContractCall> Views(ScenarioContext context) =>
        from pool in context.Protocol.Assets.Select(((InitCapital)context.Protocol).Pool)
        from view in (ContractCall[])[pool.Cash(), pool.TotalDebt(), pool.TotalDebtShares(), pool.TotalSupply(), pool.GetBorrowRateE18(), pool.GetSupplyRateE18()]
        select view;

    private static Invariant OfPools(string name, Func<Books, Books, string?> check) => Invariant.Of<Books[]>(name, ReadAsync, change =>
        change.Before.Zip(change.After, (before, after) => check(before, after) is { } fault ? $"in the pool of {after.Asset}, {fault}" : null).FirstOrDefault(fault => fault is not null));

    private static async Task<string?> ActionsKeepLoansCoveredAsync(Change change)
    {
        InitCore core = ((InitCapital)change.Context.Protocol).Core;
        IEnumerable<UInt256> weakened =
        [
            .. change.Events<InitCore.BorrowEvent>(core).Select(loan => loan.PosId), .. change.Events<InitCore.SetPositionModeEvent>(core).Select(move => move.PosId),
            .. change.Events<InitCore.DecollateralizeEvent>(core).Select(taken => taken.PosId), .. change.Events<InitCore.DecollateralizeWLpEvent>(core).Select(taken => taken.PosId),
        ];
        foreach (UInt256 position in weakened.Distinct())
        {
            if (await core.GetPosHealthCurrentE18(position).CallAsync().ConfigureAwait(false) is var health && health < Wad.One)
            {
                return $"position {position.ToHex()} was left with a health of {FixedPoint.Format(health, 18)}";
            }
        }

        return null;
    }

    private static async Task<Books[]> ReadAsync(ScenarioContext context)
    {
        var init = (InitCapital)context.Protocol;
        List<(UInt256 Id, ushort Mode)> positions = [];
        foreach (Address account in context.Accounts.Values.Append(context.Deployer).Distinct())
        {
            for (UInt256 left = await init.PosManager.BalanceOf(account).CallAsync().ConfigureAwait(false); !left.IsZero; left -= 1)
            {
                UInt256 id = await init.PosManager.TokenOfOwnerByIndex(account, left - 1).CallAsync().ConfigureAwait(false);
                positions.Add((id, await init.PosManager.GetPosMode(id).CallAsync().ConfigureAwait(false)));
            }
        }

        return await Task.WhenAll(init.Assets.Select(asset => ReadAsync(init, asset, positions))).ConfigureAwait(false);
    }

    private static async Task<Books> ReadAsync(InitCapital init, Asset asset, List<(UInt256 Id, ushort Mode)> positions)
    {
        LendingPool pool = init.Pool(asset);
        BigInteger ofOthers = await pool.TotalDebtShares().ReadAsync().ConfigureAwait(false), outsideModes = ofOthers, spare = await pool.BalanceOf(init.PosManager).ReadAsync().ConfigureAwait(false);
        foreach ((UInt256 id, _) in positions)
        {
            ofOthers -= await init.PosManager.GetPosDebtShares(id, pool).ReadAsync().ConfigureAwait(false);
            spare -= await init.PosManager.GetCollAmt(id, pool).ReadAsync().ConfigureAwait(false);
        }

        // A mode that the known positions have left, or not yet entered, must be counted the same on both sides.
        foreach (ushort mode in positions.Select(position => position.Mode).Union<ushort>([1, 2, 3]))
        {
            outsideModes -= await init.Installation.Get<RiskManager>(nameof(RiskManager)).GetModeDebtShares(mode, pool).ReadAsync().ConfigureAwait(false);
        }

        BigInteger spareCash = (BigInteger)await Wallets.BalanceAsync(init.Chain, pool, asset).ConfigureAwait(false) - await pool.Cash().ReadAsync().ConfigureAwait(false);
        return new(asset, await pool.TotalAssets().ReadAsync().ConfigureAwait(false), await pool.TotalSupply().ReadAsync().ConfigureAwait(false), ofOthers, outsideModes, spareCash, spare);
    }

    internal sealed record Books(Asset Asset, BigInteger Assets, BigInteger Shares, BigInteger DebtOfOthers, BigInteger DebtOutsideModes, BigInteger SpareCash, BigInteger SpareCollateral);
}
