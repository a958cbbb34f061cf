using LendEmu.Contracts.CoreLend;

namespace LendEmu.Protocols;

/// <summary>Passes Govern's proposals with one account's votes, and sees the loosenings that they queue through their own delay.</summary>
internal sealed class CoreLendGovernance(CoreLend coreLend) : IGovernance
{
    private const byte InFavour = 1;

    private Connection Chain => coreLend.Chain;

    private Address Voter => coreLend.Installation.Operator;

    public Task<IReadOnlyList<Receipt>> PassAsync(params IEnumerable<ContractCall> calls) => coreLend.RunAsync(async procedure =>
    {
        (ContractCall[] actions, Governor governor) = ([.. calls], coreLend.Governor);
        Receipt proposed = await procedure.SendAsync(Voter, governor.Propose(
            [.. actions.Select(call => call.Target)], [.. actions.Select(call => call.Value)], [.. actions.Select(call => call.Data)], string.Join('\n', actions.AsEnumerable()))).ConfigureAwait(false);
        Governor.ProposalCreatedEvent proposal = proposed.Single<Governor.ProposalCreatedEvent>(governor);

        await Chain.SkipToBlockAsync(proposal.StartBlock).ConfigureAwait(false);
        await procedure.SendAsync(Voter, governor.CastVote(proposal.Id, InFavour)).ConfigureAwait(false);
        await Chain.SkipToBlockAsync(proposal.EndBlock).ConfigureAwait(false);
        Receipt queued = await procedure.SendAsync(Voter, governor.Queue(proposal.Id)).ConfigureAwait(false);
        await Chain.SkipToTimeAsync(queued.Single<Governor.ProposalQueuedEvent>(governor).ReadyAt).ConfigureAwait(false);
        Receipt executed = await procedure.SendAsync(Voter, governor.Execute(proposal.Id).WithValue(actions.Aggregate(UInt256.Zero, (sum, call) => sum + call.Value))).ConfigureAwait(false);

        // These come after the proposal's own receipt, which must stay the last.
        foreach (PoolCore pool in coreLend.Pools.Where(pool => executed.Events<PoolCore.LooseningQueuedEvent>(pool).Count > 0))
        {
            if (await pool.PendingReadyAt().CallAsync().ConfigureAwait(false) is { IsZero: false } readyAt)
            {
                await Chain.SkipToTimeAsync(readyAt).ConfigureAwait(false);
                await pool.ApplyRiskParameters().SendAsync(Voter).ConfigureAwait(false);
            }
        }
    });

    /// <summary>The other parameter stays, unless it must move so that the factor is not over the threshold.</summary>
    public async Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        bool isFactor = change.Parameter == Parameter.CollateralFactor;
        if (!isFactor && change.Parameter != Parameter.LiquidationThreshold)
        {
            throw coreLend.Unsupported(change.Parameter.IsPerAsset ? $"It has no parameter {change.Parameter}." : "A Liquidator's terms are fixed: deploy another, and register it with setLiquidator.");
        }

        UInt256 value = FixedPoint.Scale(change.Value, 18, change.Parameter.Name);
        return await Task.WhenAll(coreLend.Accepting(change.Asset!).Select(coreLend.At).Select(async pool =>
        {
            (UInt256 factor, UInt256 threshold) = await pool.RiskParameters().CallAsync().ConfigureAwait(false);
            return pool.SetRiskParameters(isFactor ? new(value, UInt256.Max(value, threshold)) : new(UInt256.Min(value, factor), value));
        })).ConfigureAwait(false);
    }

    public async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        if (coreLend.Pairs.Where(pool => !parameter.IsPerAsset || pool.Collateral == asset).Select(coreLend.At).FirstOrDefault() is not { } pool)
        {
            return null;
        }

        var module = new Liquidator(Chain, await pool.Liquidator().CallAsync().ConfigureAwait(false));
        UInt256? value = parameter == Parameter.CollateralFactor ? (await pool.RiskParameters().CallAsync().ConfigureAwait(false)).CollateralFactor
            : parameter == Parameter.LiquidationThreshold ? (await pool.RiskParameters().CallAsync().ConfigureAwait(false)).LiquidationThreshold
            : parameter == Parameter.CloseFactor ? await module.CloseFactor().CallAsync().ConfigureAwait(false)
            : parameter == Parameter.LiquidationIncentive ? await module.Bonus().CallAsync().ConfigureAwait(false)
            : default(UInt256?);
        return value is { } scaled ? FixedPoint.Approximate(scaled, 18) : null;
    }
}
