using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Takes a common step to the deployment's remote chain, as in <c>remote: { call: { … } }</c>.</summary>
internal static class RemoteStep
{
    public static StepDefinition Definition { get; } = new("remote", null, body => Inner(body) is var (kind, step) ? $"on the remote chain, {kind.Describe(step)}" : "", Bind);

    public static ScenarioContext ContextOf(ScenarioContext home, Field place) =>
        home.Remotes.Values.FirstOrDefault() ?? throw place.Error("this deployment has no remote chain: ask for one in its options.");

    private static (StepDefinition Kind, Field Body) Inner(Field body)
    {
        Step step = body.WithoutOutcome() is { Entries.Count: 1 } only ? ScenarioReader.Step(only, protocol: null) : throw body.Expected("one step, as in { wait: 1 day }");
        return (StepCatalog.Find(step.Kind, protocol: null)!, step.Body);
    }

    /// <summary>The inner step is judged on its own chain, whose contracts its events name.</summary>
    private static StepAction Bind(ScenarioContext home, Field body)
    {
        (ScenarioContext context, (StepDefinition kind, Field inner)) = (ContextOf(home, body), Inner(body));
        BoundStep step = new Stage(ProtocolRegistry.Get(context.Protocol.Name), context, isNative: true).Bind(new(kind.Name, inner));
        return async () =>
        {
            StepOutcome outcome = await step.ApplyAsync().ConfigureAwait(false);
            return outcome.Error is { } error && (!outcome.IsRefused || inner.Find("reverts") is null) ? throw error : new([]) { Returned = outcome.Effect.Returned, Mismatch = step.Judge(outcome) };
        };
    }
}
