using System.Numerics;
using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>What must stay true of the vault and the stewards. The vault is read only after a step that it took part in.</summary>
internal static class VenusDaoInvariants
{
    public static IReadOnlyList<Invariant> All { get; } =
    [
        OfVault("vaultHoldsItsStakes", HoldsItsStakesAsync),
        OfVault("votesFollowStakes", VotesFollowStakesAsync),
        Invariant.Of<Dictionary<(Parameter, Address), UInt256>>("stewardsKeepTheirBound", ReadCapsAsync, KeepsTheBoundAsync),
        .. VenusRemoteInvariants.All,
    ];

    public static async Task<UInt256> CapAsync(ScenarioContext context, Parameter cap, Asset asset) =>
        (UInt256)(await context.Protocol.Contracts["Comptroller"].Call($"{cap}s", VenusDao.Of(context.Protocol).Stewards.MarketOf(asset).Address).CallAsync().ConfigureAwait(false))[0];

    private static Invariant OfVault(string name, Func<Transition<bool>, VenusDao, Task<string?>> check) => Invariant.Of<bool>(name, ReadNothingAsync, change =>
        change.Context.Protocol.Contracts.GetValueOrDefault(nameof(XVSVault)) is { } vault
        && change.Context.Protocol.Contracts.ContainsKey(VenusDao.GovernorName)
        && change.Receipts.Any(receipt => receipt.Logs.Any(log => log.Address == vault.Address))
            ? check(change, VenusDao.Of(change.Context.Protocol))
            : Task.FromResult<string?>(null));

    private static Task<bool> ReadNothingAsync(ScenarioContext context) => Task.FromResult(true);

    private static async Task<string?> HoldsItsStakesAsync(Transition<bool> change, VenusDao dao)
    {
        (UInt256 staked, UInt256 requested) = (0, 0);
        foreach (Address account in change.Context.Accounts.Values.Append(change.Context.Deployer).Distinct())
        {
            XVSVault.GetUserInfoResult stake = await dao.Vault.GetUserInfo(dao.Xvs, 0, account).CallAsync().ConfigureAwait(false);
            UInt256 queued = (await dao.Vault.GetWithdrawalRequests(dao.Xvs, 0, account).CallAsync().ConfigureAwait(false)).Aggregate(UInt256.Zero, (sum, request) => sum + request.Amount);
            if (queued != stake.PendingWithdrawals || queued > stake.Amount)
            {
                return $"{change.Context.Chain.GetLabel(account)} has a stake of {stake.Amount}, with {stake.PendingWithdrawals} requested, and requests for {queued}";
            }

            (staked, requested) = (staked + stake.Amount, requested + queued);
        }

        (UInt256 held, UInt256 total) = (await dao.Xvs.BalanceOf(dao.Vault).CallAsync().ConfigureAwait(false), await dao.Vault.TotalPendingWithdrawals(dao.Xvs, 0).CallAsync().ConfigureAwait(false));
        return held >= staked && total >= requested ? null : $"the vault holds {held} and counts {total} as requested, for stakes of {staked} and requests of {requested}";
    }

    /// <summary>Whoever came to delegate brings what they had staked before the step, and then each deposit and request moves votes.</summary>
    private static async Task<string?> VotesFollowStakesAsync(Transition<bool> change, VenusDao dao)
    {
        IReadOnlyList<XVSVault.DelegateChangedV2Event> delegations = change.Events<XVSVault.DelegateChangedV2Event>(dao.Vault);
        (Address User, BigInteger Amount)[] moves =
        [
            .. change.Events<XVSVault.DepositEvent>(dao.Vault).Where(each => each.RewardToken == dao.Xvs.Address && each.Pid.IsZero).Select(each => (each.User, (BigInteger)each.Amount)),
            .. change.Events<XVSVault.RequestedWithdrawalEvent>(dao.Vault).Where(each => each.RewardToken == dao.Xvs.Address && each.Pid.IsZero).Select(each => (each.User, -(BigInteger)each.Amount)),
        ];
        BigInteger expected = 0;
        foreach (Address user in moves.Select(move => move.User).Union(delegations.Select(each => each.Delegator)))
        {
            XVSVault.GetUserInfoResult stake = await dao.Vault.GetUserInfo(dao.Xvs, 0, user).CallAsync().ConfigureAwait(false);
            Address now = await dao.Vault.Delegates(user).CallAsync().ConfigureAwait(false), before = delegations.FirstOrDefault(each => each.Delegator == user)?.FromDelegate ?? now;
            BigInteger voting = (BigInteger)(stake.Amount - stake.PendingWithdrawals), voted = moves.Where(move => move.User == user).Aggregate(voting, (sum, move) => sum - move.Amount);
            expected += (now == Address.Zero ? 0 : voting) - (before == Address.Zero ? 0 : voted);
        }

        BigInteger moved = change.Events<XVSVault.DelegateVotesChangedV2Event>(dao.Vault).Aggregate(BigInteger.Zero, (sum, each) => sum + (BigInteger)each.NewBalance - (BigInteger)each.PreviousBalance);
        return moved == expected ? null : $"the votes changed by {moved}, and the delegated stakes by {expected}";
    }

    private static async Task<Dictionary<(Parameter, Address), UInt256>> ReadCapsAsync(ScenarioContext context)
    {
        Dictionary<(Parameter, Address), UInt256> caps = [];
        foreach (Asset asset in context.Protocol.Contracts.ContainsKey(nameof(RiskStewardReceiver)) ? context.Protocol.Assets : [])
        {
            foreach (Parameter cap in VenusStewards.Caps)
            {
                caps[(cap, VenusDao.Of(context.Protocol).Stewards.MarketOf(asset))] = await CapAsync(context, cap, asset).ConfigureAwait(false);
            }
        }

        return caps;
    }

    private static async Task<string?> KeepsTheBoundAsync(Transition<Dictionary<(Parameter, Address), UInt256>> change)
    {
        if (change.Before.Count == 0 || VenusDao.Of(change.Context.Protocol).Stewards is var stewards && change.Events<RiskStewardReceiver.RiskParameterUpdatedEvent>(stewards.Receiver).Count != 1)
        {
            return null;
        }

        BigInteger bps = await stewards.CapSteward.MaxDeltaBps().ReadAsync().ConfigureAwait(false);
        return change.Before.Where(cap => BigInteger.Abs((BigInteger)change.After[cap.Key] - (BigInteger)cap.Value) * 10_000 > bps * (BigInteger)cap.Value)
            .Select(cap => $"a steward moved a {cap.Key.Item1} from {cap.Value} to {change.After[cap.Key]}, by more than {bps} bps").FirstOrDefault();
    }
}
