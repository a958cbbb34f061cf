namespace LendEmu.Testing;

/// <summary>How the steps of one action ended.</summary>
/// <param name="Name">The action.</param>
/// <param name="Succeeded">The steps that went through.</param>
/// <param name="Reverted">The steps that were refused.</param>
/// <param name="Unsupported">The steps that the protocol has no way to do.</param>
public sealed record ActionTally(string Name, long Succeeded, long Reverted, long Unsupported);

/// <summary>What a campaign did, up to its first failure.</summary>
/// <param name="Seed">The seed.</param>
/// <param name="Actions">The count for each action.</param>
/// <param name="Elapsed">The time of the random steps, without deployment and shrinking.</param>
/// <param name="WasInterrupted">Whether it was cancelled before its end.</param>
public sealed record CampaignSummary(ulong Seed, IReadOnlyList<ActionTally> Actions, TimeSpan Elapsed, bool WasInterrupted)
{
    /// <summary>The steps that ran.</summary>
    public long Steps => Actions.Sum(action => action.Succeeded + action.Reverted + action.Unsupported);

    /// <summary>The actions that never went through, and so were not tested.</summary>
    public IReadOnlyList<string> NeverSucceeded => [.. Actions.Where(action => action.Succeeded == 0).Select(action => action.Name)];
}
