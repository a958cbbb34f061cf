namespace LendEmu.Protocols;

/// <summary>Does what a step says. A refusal is thrown, as the verbs throw it.</summary>
internal delegate Task<StepEffect> StepAction();

/// <summary>A kind of step.</summary>
/// <param name="Name">Its key in a scenario.</param>
/// <param name="Keys">The arguments that it may have, besides <c>reverts</c> and <c>emits</c>; null if it checks them itself.</param>
/// <param name="Describe">Words a step for the table, from its arguments alone. The result is escaped later.</param>
/// <param name="Bind">Resolves names and amounts, so that bad input is refused before any step runs.</param>
internal sealed record StepDefinition(string Name, IReadOnlyList<string>? Keys, Func<Field, string> Describe, Func<ScenarioContext, Field, StepAction> Bind)
{
    /// <summary>The argument that a bare value stands for, as in <c>wait: 30 days</c>.</summary>
    public const string BareKey = "for";

    /// <summary>Whether it only reads the chain.</summary>
    public bool IsCheck { get; init; }
}

/// <summary>What a step did.</summary>
/// <param name="Receipts">The transactions that it mined.</param>
internal sealed record StepEffect(IReadOnlyList<Receipt> Receipts)
{
    /// <summary>What a function gave back, in words.</summary>
    public string? Returned { get; init; }

    /// <summary>What a <c>call</c> gave back. A transaction's is in its receipt.</summary>
    public Bytes Output { get; init; }

    /// <summary>The check that did not hold.</summary>
    public Mismatch? Mismatch { get; init; }

    public static async Task<StepEffect> OfAsync(Task<IReadOnlyList<Receipt>> verb) => new(await verb.ConfigureAwait(false));
}

/// <summary>Both sides of a failed check, safe to print.</summary>
internal sealed record Mismatch(string Expected, string Actual);
