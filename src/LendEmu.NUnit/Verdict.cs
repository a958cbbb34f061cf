using NUnit.Framework.Constraints;

namespace LendEmu.NUnit;

/// <summary>A constraint's result, which words what happened only if NUnit asks.</summary>
internal sealed class Verdict(IConstraint constraint, object? actual, bool holds, Func<string> happened) : ConstraintResult(constraint, actual, holds)
{
    /// <summary>The constraints on a transaction also take the list that a protocol's verb returns.</summary>
    public static IReadOnlyList<Receipt> ReceiptsIn(object? actual) => actual switch
    {
        Receipt receipt => [receipt],
        IEnumerable<Receipt> receipts => [.. receipts],
        _ => throw new ArgumentException($"Expected a receipt or a list of receipts, but got {actual?.GetType().Name ?? "null"}.", nameof(actual)),
    };

    public override void WriteActualValueTo(MessageWriter writer) => writer.Write(happened());
}
