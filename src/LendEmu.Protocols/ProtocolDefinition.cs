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

    /// <summary>What must hold after every step.</summary>
    public IReadOnlyList<Invariant> Invariants { get; init; } = [];

    /// <summary>The fuzz actions that suit a deployment. Default: one for each common verb, time and prices.</summary>
    public Func<ScenarioContext, IEnumerable<FuzzAction>> Actions { get; init; } = _ => CommonActions.All;

    /// <summary>The reads that a differential run compares after each step, besides the accounts' positions.</summary>
    public Func<ScenarioContext, IEnumerable<ContractCall>> Views { get; init; } = _ => [];

    /// <summary>Finds a deployment from a scenario's <c>attach</c>, a map with an <c>address</c> and any keys of the protocol's own.</summary>
    internal Func<Connection, Field, Task<ILendingProtocol>>? Attach { get; init; }

    /// <summary>The name, among a deployment's contracts, of the one whose address <see cref="Attach"/> takes.</summary>
    internal string RootContract { get; init; } = "Comptroller";

    /// <summary>Its own kinds of step. One with the name of a common step takes that step's place.</summary>
    internal IReadOnlyList<StepDefinition> Steps { get; init; } = [];

    /// <summary>The paths of its own HTTP API, which a node that has deployed it serves.</summary>
    internal IReadOnlyList<ApiRoute> Routes { get; init; } = [];

    /// <summary>Whether an asset can be an NFT collection. Its adapter is then an <see cref="INftLending"/>.</summary>
    internal bool TakesNfts { get; init; }

    /// <summary>Figures of its own that a report draws.</summary>
    internal IReadOnlyList<Gauge> Gauges { get; init; } = [];

    /// <summary>Deploys the protocol from the chain's first account.</summary>
    /// <exception cref="InputException">The options are malformed.</exception>
    /// <exception cref="UnsupportedActionException">The protocol's own rules do not allow the options.</exception>
    public Task<ILendingProtocol> DeployAsync(Connection chain, ProtocolOptions? options = null) =>
        !TakesNfts && options?.Assets.FirstOrDefault(asset => asset.Floor is not null) is { } collection
            ? throw new UnsupportedActionException(Name, $"It takes no NFTs, and {Printable.Quote(collection.Symbol)} has a floor.")
            : deploy(chain, options ?? new());
}
