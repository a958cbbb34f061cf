using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The first thing in which two targets disagree. Its texts are decoded, and safe to print.</summary>
/// <param name="Subject">What was compared, such as <c>status</c>, <c>event 3</c> or <c>cUSDC.totalBorrows()</c>.</param>
/// <param name="Left">What the left target gave.</param>
/// <param name="Right">What the right target gave.</param>
public sealed record Difference(string Subject, string Left, string Right)
{
    /// <summary>The step after which they differ; null if they do from the start.</summary>
    public Step? Step { get; init; }

    /// <summary>The step, the subject and both sides, on four lines.</summary>
    public override string ToString() =>
        $"{(Step is null ? "After the set-up" : Step.Body.Error(Step.ToString()).Message)}\n  differs in {Subject}\n  left:  {Left}\n  right: {Right}";
}
