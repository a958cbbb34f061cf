using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Writes what a target changes into a scenario, so that a saved copy runs the same without that target.</summary>
internal static class TargetSettings
{
    public static Scenario On(this Scenario scenario, Target target, bool keepsProtocol = false)
    {
        ProtocolDefinition protocol = Stage.ProtocolOf(scenario, target);
        scenario = !keepsProtocol && ProtocolRegistry.All.Contains(protocol) ? scenario.With("protocol", protocol.Name) : scenario;
        scenario = target.HasOneBlockWaits ? scenario.With("oneBlockWaits", true) : scenario;
        scenario = target.Artifacts is null ? scenario : scenario.With("artifacts", target.Artifacts);
        scenario = target.Fork is null ? scenario : scenario.With("fork", ForkSection.Write(scenario.Header.Find("fork"), target.Fork));
        scenario = target.Code.Count == 0 ? scenario : scenario.With("code", target.Code.Aggregate(scenario.Section("code"), (code, entry) => code.With(entry.Key, entry.Value)));
        if (target.Options is null)
        {
            return scenario;
        }

        Field options = scenario.Section("options");
        Field own = YamlReader.Read(target.Options, "the target's options").AsMap()
            .Aggregate(options.Find(protocol.Name) ?? Field.Empty, (merged, entry) => merged.With(entry.Key.AsText(), entry.Value));
        return scenario.With("options", options.With(protocol.Name, own));
    }

    /// <summary>Names the block that a fork of the latest one turned out to start from.</summary>
    public static Scenario PinnedTo(this Scenario scenario, Connection chain) => scenario.Fork is { BlockNumber: null } fork && chain.Chain?.Fork is { } point
        ? scenario.With("fork", ForkSection.Write(scenario.Header.Find("fork"), fork with { BlockNumber = point.BlockNumber }))
        : scenario;
}
