using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Runs the same steps on two targets in lockstep, and stops at the first difference.</summary>
public static class Differential
{
    private const ulong MaxCatchUpOnNode = 10_000;

    /// <summary>Compares the scenario's steps, and then random ones if there is a campaign. A node is left as it was found.</summary>
    /// <param name="scenario">The set-up and the first steps. Only the two sides are compared: what it expects is not judged.</param>
    /// <param name="left">One target. Random steps are made to suit its state.</param>
    /// <param name="right">The other.</param>
    /// <param name="campaign">The random steps; none if null.</param>
    /// <param name="cancellation">Ends the run early. It still gives its result.</param>
    /// <exception cref="InputException">The scenario, a target or the options are malformed.</exception>
    public static async Task<DiffResult> RunAsync(Scenario scenario, Target left, Target right, CampaignOptions? campaign = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        campaign?.Validate();
        if ((left.Node is not null && left.Node == right.Node) || (left.Chain is not null && left.Chain == right.Chain))
        {
            throw new InputException("Both sides are the same chain. Each needs its own.");
        }

        // What both sides must share for equal code to give equal results.
        scenario = scenario.On(new() { Protocol = left.Protocol, Fork = left.Fork, OneBlockWaits = left.HasOneBlockWaits || right.HasOneBlockWaits });
        if (scenario.Fork is null && (left.Engine == EngineKind.Nethereum || right.Engine == EngineKind.Nethereum))
        {
            Hardfork shared = Chain.Engines.NewestFork(EngineKind.Nethereum);
            (left, right) = (left with { Hardfork = left.Hardfork ?? shared }, right with { Hardfork = right.Hardfork ?? shared });
        }

        Connection first = await Chains.StartAsync(scenario, left).ConfigureAwait(false);
        scenario = scenario.PinnedTo(first);
        right = right with { Protocol = right.Protocol ?? left.Protocol, Fork = (right.Fork ?? left.Fork) is { } fork ? fork with { BlockNumber = fork.BlockNumber ?? first.Chain?.Fork?.BlockNumber } : null };
        Connection second = await Chains.StartAsync(scenario, right).ConfigureAwait(false);
        return await first.BorrowAsync(() => second.BorrowAsync(async () =>
        {
            await AlignAsync(first, second).ConfigureAwait(false);
            return await CompareAsync(scenario, left with { Chain = first }, right with { Chain = second }, campaign, cancellation).ConfigureAwait(false);
        })).ConfigureAwait(false);
    }

    private static async Task<DiffResult> CompareAsync(Scenario scenario, Target left, Target right, CampaignOptions? campaign, CancellationToken cancellation)
    {
        (scenario, Stage first) = await Cast.SetAsync(scenario, left).ConfigureAwait(false);
        Lockstep pair = await Lockstep.StartAsync(first, (await Cast.SetAsync(scenario, right).ConfigureAwait(false)).Stage).ConfigureAwait(false);
        foreach (Step step in scenario.Steps)
        {
            first.Bind(step);
        }

        DiffResult result = new(first.Definition.Name, pair.HasSameCode) { Difference = await pair.CompareStateAsync().ConfigureAwait(false) };
        foreach (Step step in scenario.Steps.TakeWhile(_ => result.Difference is null && !cancellation.IsCancellationRequested))
        {
            result = result with { Steps = result.Steps + 1, Difference = (await pair.ApplyAsync(step).ConfigureAwait(false)).Fault?.Detail as Difference };
        }

        if (campaign is not null && result.Difference is null && !cancellation.IsCancellationRequested)
        {
            await pair.CheckpointAsync().ConfigureAwait(false);
            (CampaignSummary summary, Finding? finding) = await Campaign.RunAsync(pair, campaign, cancellation).ConfigureAwait(false);
            result = result with
            {
                Steps = result.Steps + summary.Steps,
                Summary = summary,
                Difference = finding?.Fault.Detail as Difference,
                Reproduction = finding is null ? null : scenario.WithSteps([.. scenario.Steps, .. finding.Steps]).With("name", $"Seed {campaign.Seed} finds a difference"),
            };
        }

        return result with { WasInterrupted = cancellation.IsCancellationRequested };
    }

    /// <summary>Brings both chains to one height and time, since contracts store and emit both.</summary>
    private static async Task AlignAsync(params Connection[] chains)
    {
        ulong[] heights = await Task.WhenAll(chains.Select(chain => chain.GetBlockNumberAsync())).ConfigureAwait(false);
        foreach ((Connection chain, ulong behind) in chains.Zip(heights.Select(height => heights.Max() - height)))
        {
            chain.Chain?.SkipBlocks(behind, TimeSpan.Zero);
            await (chain.Chain is not null ? Task.CompletedTask
                : behind <= MaxCatchUpOnNode ? chain.SkipBlocksAsync(behind)
                : throw new InputException($"The node at {chain} is {behind} blocks behind the other side. Start it at the same height.")).ConfigureAwait(false);
        }

        ulong[] times = await Task.WhenAll(chains.Select(chain => chain.GetTimestampAsync())).ConfigureAwait(false);
        foreach ((Connection chain, ulong time) in times.Distinct().Count() == 1 ? [] : chains.Zip(times))
        {
            var jump = TimeSpan.FromSeconds((long)(times.Max() - time + 1));
            chain.Chain?.SkipBlocks(1, jump);
            await (chain.Chain is null ? chain.SkipAsync(jump) : Task.CompletedTask).ConfigureAwait(false);
        }
    }
}
