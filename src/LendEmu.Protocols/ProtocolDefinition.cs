namespace LendEmu.Protocols;

/// <summary>A protocol that can be deployed without knowing its type.</summary>
/// <param name="name">Its name in scenarios and on the command line.</param>
/// <param name="summary">What it is, in one line.</param>
/// <param name="deploy">Deploys it.</param>
public sealed class ProtocolDefinition(string name, string summary, Func<Connection, ProtocolOptions, Task<ILendingProtocol>> deploy)
{
    /// <summary>Its name in scenarios and on the command line.</summary>
    public string Name { get; } = name;

    /// <summary>What it is, in one line.</summary>
    public string Summary { get; } = summary;

    /// <summary>Deploys the protocol from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">The protocol's own rules do not allow the options.</exception>
    public Task<ILendingProtocol> DeployAsync(Connection chain, ProtocolOptions? options = null) => deploy(chain, options ?? new());
}
