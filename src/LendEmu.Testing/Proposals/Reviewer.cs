using LendEmu.Chain;
using LendEmu.Evm;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>One review: it executes the proposal, and then looks at the chain with and without that execution.</summary>
internal sealed class Reviewer(ILendingProtocol protocol, ProposalReviewOptions options, CancellationToken cancellation)
{
    private const ulong AmpleGas = 1_000_000_000;

    private readonly DevChain _chain = protocol.Contracts.Values.First().Connection.Chain
        ?? throw new InputException("A proposal is reviewed on a DevChain. For a deployment on a node, fork that node.");

    /// <param name="proposal">The proposal.</param>
    /// <param name="checkAsync">The caller's own check of the chain after the proposal, given governance's receipts.</param>
    public async Task<ProposalReport> RunAsync(Proposal proposal, Func<IReadOnlyList<Receipt>, Task<ProposalFinding?>> checkAsync)
    {
        IReadOnlyList<ContractCall> calls = proposal.Calls;
        if (calls.Count == 0 || options.SmokeLoanDollars is <= 0 or > 1e12m)
        {
            throw new InputException(calls.Count == 0 ? "A proposal needs at least one call." : "The smoke test's loan must be above 0 dollars, and at most 10^12.");
        }

        ChainSnapshot start = _chain.Snapshot();
        try
        {
            ProposalReport report = await ExecuteAsync(proposal, checkAsync).ConfigureAwait(false);
            return report with
            {
                Title = options.Title ?? "Proposal",
                Protocol = protocol.Name,
                Fork = _chain.Fork,
                Calls = [.. calls.Select(call => call.Value.IsZero ? call.ToString() : $"{call} with {call.Value} wei")],
                Findings = [.. report.Findings.Select(finding => finding with { IsAccepted = report.Failure is null && options.Accepted.Contains(finding.Id, StringComparer.OrdinalIgnoreCase) })],
            };
        }
        finally
        {
            _chain.Restore(start);
        }
    }

    private static IEnumerable<ProposalFinding> OverCap(IEnumerable<GovernanceGas> transactions) => transactions
        .Where(transaction => transaction.GasNeeded > ProposalReport.TransactionGasCap)
        .Select(transaction => new ProposalFinding("gas", FormattableString.Invariant(
            $"{transaction.Name} needs about {transaction.GasNeeded:N0} gas, over the cap of {ProposalReport.TransactionGasCap:N0} for a transaction")));

    private async Task<ProposalReport> ExecuteAsync(Proposal proposal, Func<IReadOnlyList<Receipt>, Task<ProposalFinding?>> checkAsync)
    {
        IReadOnlyList<Address> accounts = Borrowers.Find(_chain, protocol, options);
        IReadOnlyList<Receipt> receipts;
        try
        {
            receipts = await proposal.PassAsync().ConfigureAwait(false);
        }
        catch (Exception error) when (Refusals.Is(error))
        {
            GovernanceGas[] failed = error is ContractRevertException { Receipt: { } receipt } ? [GasOf(receipt)] : [];
            return new() { Failure = error.Message, Transactions = failed, Findings = [.. OverCap(failed), new("execution", Refusals.Describe(error))] };
        }

        // Interest runs through the days of a vote, so the fair comparison is the same block with the execution left out.
        (ChainSnapshot executed, ulong height, ulong time, Receipt execution) = (_chain.Snapshot(), _chain.BlockNumber, _chain.Timestamp, receipts[^1]);
        ILendingProtocol changed = await protocol.ReloadAsync().ConfigureAwait(false);
        IReadOnlyList<ContractCall> getters = ProtocolValues.GettersReached(changed, proposal.Calls, _chain.Trace(execution));
        _chain.Change(head => (head.RolledBackTo(execution.BlockNumber - 1) with { NextTimestamp = time }).MineEmpty(height - execution.BlockNumber + 1, 0));
        Observation before = await ObserveAsync(protocol, getters, accounts).ConfigureAwait(false);
        _chain.Restore(executed);
        Observation after = await ObserveAsync(changed, getters, accounts).ConfigureAwait(false);
        ProposalFinding? ownCheck = await checkAsync(receipts).ConfigureAwait(false);
        return Compare(before, after, accounts, [.. receipts.Select(GasOf)], ownCheck) with
        {
            Events = [.. execution.Logs.Select(log => $"{Label(log.Address)}.{Connection.To(_chain).Decode(log) switch
            {
                { } known => known.Event.Format(known.Arguments, Label),
                null => $"log({log})",
            }}")],
        };
    }

    private ProposalReport Compare(Observation before, Observation after, IReadOnlyList<Address> accounts, GovernanceGas[] transactions, ProposalFinding? ownCheck)
    {
        EndangeredAccount[] endangered =
        [
            .. from account in accounts
               where before.Positions.GetValueOrDefault(account) is { IsLiquidatable: false } && after.Positions.GetValueOrDefault(account) is { IsLiquidatable: true }
               select new EndangeredAccount(Label(account), after.Positions[account]),
        ];
        SmokeTest[] smokeTests = [.. after.Smoke.Select(test => new SmokeTest(test.Key.Asset, test.Key.Action, before.Smoke.GetValueOrDefault(test.Key), test.Value))];
        return new()
        {
            Transactions = transactions,
            Parameters = [.. after.Parameters.Keys.Union(before.Parameters.Keys).Select(name => new ValueChange(name, before.Parameters.GetValueOrDefault(name), after.Parameters.GetValueOrDefault(name)))],
            Getters = [.. after.Getters.Zip(before.Getters, (now, then) => new ValueChange(now.Name, then.Value, now.Value)).Where(getter => getter.Changed)],
            AccountsChecked = before.Positions.Count,
            AlreadyLiquidatable = before.Positions.Values.Count(position => position.IsLiquidatable),
            BecameLiquidatable = endangered,
            SmokeTests = smokeTests,
            Findings =
            [
                .. OverCap(transactions),
                .. endangered.Select(account => new ProposalFinding($"liquidatable:{account.Name}", $"{account.Name} became liquidatable")),
                .. from account in before.Positions.Keys.Except(after.Positions.Keys)
                   select new ProposalFinding($"unreadable:{Label(account)}", $"the position of {Label(account)} can no longer be read"),
                .. from test in smokeTests
                   where test.Broke
                   let action = test.Action.ToString().ToLowerInvariant()
                   select new ProposalFinding($"{action}:{test.Asset}", $"{action} {test.Asset} fails: {test.After.Reason}"),
                .. ownCheck is null ? [] : new[] { ownCheck },
            ],
        };
    }

    private async Task<Observation> ObserveAsync(ILendingProtocol deployment, IReadOnlyList<ContractCall> getters, IReadOnlyList<Address> accounts)
    {
        IReadOnlyList<(string, string?)> answers = [.. getters.Select(getter => (getter.ToString(), ProtocolValues.Read(_chain, getter)))];
        try
        {
            await deployment.RefreshPricesAsync().ConfigureAwait(false);
        }
        catch (Exception error) when (error is UnsupportedActionException || Refusals.Is(error))
        {
            // Stale prices then show in the smoke tests, with their reason.
        }

        Dictionary<Address, Position> positions = [];
        foreach (Address account in accounts)
        {
            cancellation.ThrowIfCancellationRequested();
            if (await ProtocolValues.TryAsync(() => deployment.GetPositionAsync(account)).ConfigureAwait(false) is { } position)
            {
                positions[account] = position;
            }
        }

        return new(
            await ProtocolValues.ParametersAsync(deployment).ConfigureAwait(false),
            answers,
            positions,
            await new SmokeTester(_chain, deployment, options.SmokeLoanDollars, cancellation).RunAsync().ConfigureAwait(false));
    }

    /// <summary>The need is measured with no cap, so that it is known even for a transaction that ran out of gas.</summary>
    private GovernanceGas GasOf(Receipt receipt)
    {
        (Transaction transaction, OpenBlock before) = receipt.Local;
        string function = Connection.To(_chain).Book.AbisFor(transaction.To).SelectMany(abi => abi.Functions).FirstOrDefault(known => known.Selects(transaction.Data))?.Name ?? "call";
        string name = transaction.To is { } to ? $"{Label(to)}.{Printable.Escape(function)}" : "deployment";
        try
        {
            return new(name, receipt.GasUsed, GasEstimator.Estimate(transaction with { Gas = AmpleGas }, before, NativeEngine.Untraced));
        }
        catch (ExecutionFailedException)
        {
            return new(name, receipt.GasUsed, null);
        }
    }

    private string Label(Address address) => Connection.To(_chain).GetLabel(address);

    private sealed record Observation(
        IReadOnlyDictionary<string, string> Parameters,
        IReadOnlyList<(string Name, string? Value)> Getters,
        IReadOnlyDictionary<Address, Position> Positions,
        IReadOnlyDictionary<(Asset Asset, SmokeAction Action), SmokeOutcome> Smoke);
}
