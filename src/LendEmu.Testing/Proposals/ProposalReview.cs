using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Takes a proposal through a protocol's real governance, and reports what it changes and what it breaks.</summary>
public static class ProposalReview
{
    /// <summary>Reviews calls on a deployment. Its chain is put back afterwards, so use it for nothing else meanwhile.</summary>
    /// <param name="protocol">A deployment on a <see cref="DevChain"/>, which may be a fork.</param>
    /// <param name="calls">The proposal.</param>
    /// <param name="options">What to look at.</param>
    /// <param name="cancellation">Stops the review.</param>
    /// <exception cref="InputException">There is no call, or the deployment is on a node: fork that instead.</exception>
    /// <exception cref="UnsupportedActionException">The deployment has no governance.</exception>
    public static Task<ProposalReport> RunAsync(ILendingProtocol protocol, IEnumerable<ContractCall> calls, ProposalReviewOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(protocol);
        ArgumentNullException.ThrowIfNull(calls);
        return new Reviewer(protocol, options ?? new(), cancellation).RunAsync(Proposal.Of(protocol, [.. calls]), _ => Task.FromResult<ProposalFinding?>(null));
    }

    /// <summary>Reviews a scenario's last <c>govern</c> step. The steps before it set the scene, and those after it must hold too.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="target">Where to run; by default the scenario's protocol on a new chain, or on its fork.</param>
    /// <param name="options">What to look at.</param>
    /// <param name="cancellation">Stops the review.</param>
    /// <exception cref="InputException">There is no such step, it is malformed, or a step before it fails.</exception>
    public static async Task<ProposalReport> RunAsync(Scenario scenario, Target? target = null, ProposalReviewOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        int index = scenario.Steps.ToList().FindLastIndex(step => step.Kind == "govern");
        Step govern = index >= 0 ? scenario.Steps[index] : throw scenario.Header.Error("there is no 'govern' step, which would be the proposal.");
        ScenarioResult scene = await scenario.WithSteps(scenario.Steps.Take(index)).RunAsync(target, cancellation).ConfigureAwait(false);
        if (scene is not { Passed: true, Context: { } context })
        {
            throw new InputException($"The set-up before the proposal failed. {scene.Failure ?? scene.UnsupportedReason}");
        }

        var stage = new Stage(Stage.ProtocolOf(scenario, target ?? new()), context, isNative: true);
        BoundStep[] checks = [.. scenario.Steps.Skip(index).Select(stage.Bind)];
        options ??= new();
        options = options with { Title = options.Title ?? scenario.Name, Accounts = [.. context.Accounts.Values, .. options.Accounts] };
        try
        {
            Proposal proposal = await GovernStep.BindProposal(context, govern.Body)().ConfigureAwait(false);
            return await new Reviewer(context.Protocol, options, cancellation).RunAsync(proposal, CheckAsync).ConfigureAwait(false);
        }
        catch (Exception error) when (error is UnsupportedActionException or (InputException { File: null } and not ForkException))
        {
            throw govern.Body.Error(error.Message, error);
        }

        // As in a scenario, the first step that fails ends the run.
        async Task<ProposalFinding?> CheckAsync(IReadOnlyList<Receipt> receipts)
        {
            foreach (BoundStep check in checks)
            {
                StepOutcome outcome = check == checks[0] ? new(new(receipts)) : await check.ApplyAsync().ConfigureAwait(false);
                if (check.Judge(outcome) is { } mismatch)
                {
                    return new($"line:{check.Step.Line}", $"{StepCatalog.Describe(check.Step, stage.Definition)}: expected {mismatch.Expected}, got {mismatch.Actual}");
                }
            }

            return null;
        }
    }
}
