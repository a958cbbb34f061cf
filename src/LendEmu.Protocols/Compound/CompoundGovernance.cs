using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols;

/// <summary>Passes GovernorBravo proposals with one account's votes.</summary>
internal sealed class CompoundGovernance(Compound compound, Address voter) : IGovernance
{
    private const byte InFavour = 1;

    public Task<IReadOnlyList<Receipt>> PassAsync(params IEnumerable<ContractCall> calls) => compound.RunAsync(async procedure =>
    {
        ContractCall[] actions = [.. calls];
        GovernorBravoDelegate governor = compound.Governor;
        Connection chain = governor.Connection;

        Receipt proposed = await procedure.SendAsync(voter, governor.Propose(
            [.. actions.Select(call => call.Target)],
            [.. actions.Select(call => call.Value)],
            [.. actions.Select(call => call.Signature)],
            [.. actions.Select(call => call.EncodedArguments)],
            string.Join('\n', actions.AsEnumerable()))).ConfigureAwait(false);
        GovernorBravoDelegate.ProposalCreatedEvent proposal = proposed.Single<GovernorBravoDelegate.ProposalCreatedEvent>(governor);

        await chain.SkipToBlockAsync(proposal.StartBlock).ConfigureAwait(false);
        await procedure.SendAsync(voter, governor.CastVote(proposal.Id, InFavour)).ConfigureAwait(false);
        await chain.SkipToBlockAsync(proposal.EndBlock).ConfigureAwait(false);
        await procedure.SendAsync(voter, governor.Queue(proposal.Id)).ConfigureAwait(false);

        await chain.SkipAsync(TimeSpan.FromSeconds((long)await compound.Timelock.Delay().CallAsync().ConfigureAwait(false))).ConfigureAwait(false);
        UInt256 value = actions.Aggregate(UInt256.Zero, (sum, call) => sum + call.Value);
        await procedure.SendAsync(voter, governor.Execute(proposal.Id).WithValue(value)).ConfigureAwait(false);
    });

    public Task<IReadOnlyList<ContractCall>> GetCallsAsync(ParameterChange change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return Task.FromResult<IReadOnlyList<ContractCall>>([CallFor(change)]);
    }

    public async Task<decimal?> GetValueAsync(Parameter parameter, Asset? asset = null)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        Comptroller comptroller = compound.Comptroller;
        CompoundMarket? market = parameter.IsPerAsset ? compound.MarketOf(asset ?? throw new InputException($"{parameter} is set per asset: name one.")) : null;
        UInt256? value = (parameter, market) switch
        {
            (var p, { }) when p == Parameter.CollateralFactor => (await comptroller.Markets(market.CToken).CallAsync().ConfigureAwait(false)).CollateralFactorMantissa,
            (var p, { }) when p == Parameter.ReserveFactor => await market.CToken.ReserveFactorMantissa().CallAsync().ConfigureAwait(false),
            (var p, { }) when p == Parameter.BorrowCap => await comptroller.BorrowCaps(market.CToken).CallAsync().ConfigureAwait(false),
            (var p, _) when p == Parameter.CloseFactor => await comptroller.CloseFactorMantissa().CallAsync().ConfigureAwait(false),
            (var p, _) when p == Parameter.LiquidationIncentive => await comptroller.LiquidationIncentiveMantissa().CallAsync().ConfigureAwait(false),
            _ => default(UInt256?),
        };
        return value is { } scaled ? FixedPoint.Approximate(scaled, parameter.IsRatio || market is null ? 18 : market.Decimals) : null;
    }

    private ContractCall CallFor(ParameterChange change)
    {
        Comptroller comptroller = compound.Comptroller;
        CompoundMarket? market = change.Asset is null ? null : compound.MarketOf(change.Asset);
        UInt256 Ratio(decimal value) => FixedPoint.Scale(value, 18, change.Parameter.Name);

        return (change.Parameter, market) switch
        {
            (var p, { }) when p == Parameter.CollateralFactor => comptroller.SetCollateralFactor(market.CToken, Ratio(change.Value)),
            (var p, { }) when p == Parameter.ReserveFactor => market.CToken.SetReserveFactor(Ratio(change.Value)),
            (var p, { }) when p == Parameter.BorrowCap => comptroller.SetMarketBorrowCaps([market.CToken], [market.Amount(change.Value)]),
            (var p, _) when p == Parameter.CloseFactor => comptroller.SetCloseFactor(Ratio(change.Value)),
            (var p, _) when p == Parameter.LiquidationIncentive =>
                comptroller.SetLiquidationIncentive(Ratio(Parameter.IncentiveAsMultiplier(change.Value))),
            _ => throw new UnsupportedActionException(compound.Name, $"It has no parameter {change.Parameter}."),
        };
    }
}
