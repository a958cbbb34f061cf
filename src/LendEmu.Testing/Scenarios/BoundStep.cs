using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>What came of a step: its effect, or the refusal or lack of support that stopped it.</summary>
internal sealed record StepOutcome(StepEffect Effect, Exception? Error = null)
{
    public bool IsRefused => Error is not (null or UnsupportedActionException);
}

/// <summary>A step that is ready to run on one deployment. Scenarios, differential runs and fuzzing all go through it.</summary>
internal sealed class BoundStep(Step step, StepDefinition kind, ScenarioContext context, StepAction action, EventCheck? emits)
{
    private readonly Field? _reverts = step.Body.Find("reverts") is { } reverts && reverts.AsText() is not null && reverts.TryBool() != false ? reverts : null;

    public Step Step => step;

    public bool IsCheck => kind.IsCheck;

    /// <summary>Runs the step. One that is refused leaves every chain as it was.</summary>
    public async Task<StepOutcome> ApplyAsync()
    {
        try
        {
            return new(await RunAtomicallyAsync().ConfigureAwait(false));
        }
        catch (Exception error) when (error is UnsupportedActionException || Refusals.Is(error))
        {
            return new(new([]), error);
        }
        catch (Exception error) when (error is InputException { File: null } and not ForkException or OverflowException)
        {
            throw step.Body.Error(error is OverflowException ? "an amount does not fit 256 bits." : error.Message, error);
        }
    }

    /// <summary>Compares an outcome with what the step expects; null if all holds.</summary>
    public Mismatch? Judge(StepOutcome outcome) => (outcome.Error, _reverts) switch
    {
        (null, null) => outcome.Effect.Mismatch ?? emits?.Check(outcome.Effect.Receipts),
        ({ } error, null) => new("success", Refusals.Describe(error)),
        ({ } error, { } wanted) when wanted.TryBool() is true || Refusals.Matches(error, wanted.AsText()) => null,
        (var error, { } wanted) => new(
            wanted.TryBool() is true ? "a revert" : $"a revert with {Printable.Quote(wanted.AsText())}",
            error is null ? "success" : Refusals.Describe(error)),
    };

    private async Task<StepEffect> RunAtomicallyAsync()
    {
        Action? rewindRemotes = context.MarkRemotes();
        try
        {
            return await (context.Chain is DevNodeConnection node ? node.AtomicallyAsync(action.Invoke) : Procedure.AtomicallyAsync(context.Chain, action.Invoke)).ConfigureAwait(false);
        }
        catch when (rewindRemotes is not null)
        {
            rewindRemotes();
            throw;
        }
    }
}
