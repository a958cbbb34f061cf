using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>What steps are applied to: a protocol on a chain.</summary>
public sealed record Target
{
    /// <summary>The protocol. Default: the one that the scenario names.</summary>
    public ProtocolDefinition? Protocol { get; init; }

    /// <summary>The EVM of the new chain. Default: our own.</summary>
    public EngineKind Engine { get; init; }

    /// <summary>The rules of the new chain. Default: the engine's newest, or those of the forked block.</summary>
    public Hardfork? Hardfork { get; init; }

    /// <summary>The URL of a dev node, such as anvil, in place of a new chain. Its clock is driven, and its base fee set to zero.</summary>
    public string? Node { get; init; }

    /// <summary>A folder of artifacts. A contract that has one of its name there is deployed from it.</summary>
    public string? Artifacts { get; init; }

    /// <summary>New code for deployed contracts, from a name or an address to an artifact's path or to runtime code as hex.</summary>
    public IReadOnlyDictionary<string, string> Code { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The protocol's own settings as a YAML map, over those that the scenario has under <c>options</c>.</summary>
    public string? Options { get; init; }

    /// <summary>Whether a wait for a time adds one block, as it always does on a <see cref="Node"/>.</summary>
    public bool OneBlockWaits { get; init; }

    /// <summary>The chain that the new one forks. Default: the scenario's own fork, if it has one.</summary>
    public ForkOptions? Fork { get; init; }

    /// <summary>Where the Solidity lines that run are counted, the deployment's too. It needs a <see cref="DevChain"/>.</summary>
    public LineCoverage? Coverage { get; init; }

    /// <summary>A chain of yours to deploy or attach on, in place of a new one.</summary>
    public Connection? Chain { get; init; }

    internal bool HasOneBlockWaits => OneBlockWaits || Node is not null;

    /// <summary>The protocol and its chain. The secret part of a URL is left out.</summary>
    public override string ToString() =>
        $"{Protocol?.Name ?? "The scenario's protocol"} on {(Node is null ? Fork?.ToString() ?? Engine.ToString() : LendEmu.Chain.Endpoint.TryParse(Node)?.ToString())}";
}
