using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>What steps are applied to: a protocol on a chain.</summary>
public sealed record Target
{
    /// <summary>The protocol. Default: the one that the scenario names.</summary>
    public ProtocolDefinition? Protocol { get; init; }

    /// <summary>The EVM of the new chain. Default: our own.</summary>
    public EngineKind Engine { get; init; }

    /// <summary>The chain that the new one forks. Default: the scenario's own fork, if it has one.</summary>
    public ForkOptions? Fork { get; init; }

    /// <summary>Where the Solidity lines that run are counted, the deployment's too. It needs a <see cref="DevChain"/>.</summary>
    public LineCoverage? Coverage { get; init; }

    /// <summary>A chain of yours to deploy or attach on, in place of a new one.</summary>
    public Connection? Chain { get; init; }
}
