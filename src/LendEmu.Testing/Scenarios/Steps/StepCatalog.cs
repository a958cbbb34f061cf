using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Every kind of step: the common ones, and those that protocols add.</summary>
internal static class StepCatalog
{
    private static readonly StepDefinition[] Common = [.. LendingSteps.All, .. WorldSteps.All, GovernStep.Definition, ExpectStep.Definition, .. CallSteps.All, RemoteStep.Definition];

    /// <summary>The arguments that any action may have.</summary>
    public static IReadOnlyList<string> OutcomeKeys { get; } = ["reverts", "emits"];

    /// <summary>A name can be here more than once, where protocols have their own version of a step.</summary>
    public static IEnumerable<StepDefinition> All => Common.Concat(ProtocolRegistry.All.SelectMany(protocol => protocol.Steps));

    public static IEnumerable<string> Names => All.Select(kind => kind.Name);

    /// <summary>The step as one protocol has it.</summary>
    public static StepDefinition? Find(string name, ProtocolDefinition definition) => Among(definition.Steps, name) ?? Among(Common, name);

    /// <summary>The step as the named protocol has it, or else as any does.</summary>
    public static StepDefinition? Find(string name, string? protocol) =>
        (protocol is null ? Among(Common, name) : Find(name, ProtocolRegistry.Get(protocol))) ?? Among(ProtocolRegistry.All.SelectMany(each => each.Steps), name);

    public static void CheckKeys(StepDefinition kind, Field body)
    {
        if (kind.Keys is not null)
        {
            body.Allowing([.. kind.Keys, .. kind.IsCheck ? [] : OutcomeKeys]);
        }
    }

    /// <summary>Whether a step reaches past the common verbs, to one protocol's own contracts or events.</summary>
    public static bool NamesContracts(Step step) => step.Kind == RemoteStep.Definition.Name || (step["contract"] ?? step["calls"] ?? step["emits"] ?? step["wallet"]) is not null;

    public static string Describe(Step step, ProtocolDefinition protocol) =>
        (Find(step.Kind, protocol) ?? Find(step.Kind, protocol: null)) is { } kind ? Printable.Escape(kind.Describe(step.Body)) : step.ToString();

    /// <summary>A map's entries without the keys that say how the step should end.</summary>
    public static Field WithoutOutcome(this Field body) => OutcomeKeys.Aggregate(body, (rest, key) => rest.With(key, null));

    private static StepDefinition? Among(IEnumerable<StepDefinition> kinds, string name) =>
        kinds.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
