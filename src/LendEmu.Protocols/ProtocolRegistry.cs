namespace LendEmu.Protocols;

/// <summary>The protocols that are ready to deploy.</summary>
public static class ProtocolRegistry
{
    /// <summary>Every protocol.</summary>
    public static IReadOnlyList<ProtocolDefinition> All { get; } =
    [
        Compound.Definition,
        Venus.Definition,
        VenusIsolated.Definition,
        Evc.Definition,
        Fraxlend.Definition,
        Fluid.Definition,
        ParaSpace.Definition,
        InitCapital.Definition,
        CoreLend.Definition,
        Maven.Definition,
        Anchor.Definition,
    ];

    /// <summary>Finds a protocol by its name, in any letter case.</summary>
    /// <exception cref="InputException">There is no such protocol.</exception>
    public static ProtocolDefinition Get(string name) =>
        All.FirstOrDefault(protocol => protocol.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"There is no protocol {Printable.Quote(name)}. There is: {string.Join(", ", All.Select(protocol => protocol.Name))}.");
}
