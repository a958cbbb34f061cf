namespace LendEmu.Protocols;

/// <summary>How to set Venus's governance up.</summary>
public sealed record VenusDaoOptions
{
    /// <summary>The Normal route. The default is a vote of 7,200 blocks and a delay of 48 hours.</summary>
    public VenusRouteOptions Normal { get; init; } = new();

    /// <summary>The Fast-track route. The default is a vote of 7,200 blocks and a delay of 6 hours.</summary>
    public VenusRouteOptions FastTrack { get; init; } = new() { TimelockDelay = TimeSpan.FromHours(6) };

    /// <summary>The Critical route. The default is a vote of 3,600 blocks and a delay of 1 hour.</summary>
    public VenusRouteOptions Critical { get; init; } = new() { VotingPeriodBlocks = 3_600, TimelockDelay = TimeSpan.FromHours(1) };

    /// <summary>The most calls in a proposal. The default is 100.</summary>
    public int MaxOperations { get; init; } = 100;

    /// <summary>The wait between a request to the vault and its withdrawal. The default is 7 days.</summary>
    public TimeSpan LockPeriod { get; init; } = TimeSpan.FromDays(7);

    /// <summary>The whole XVS that stakers share in each block. The default is 0.001.</summary>
    public decimal VaultRewardSpeed { get; init; } = 0.001m;

    /// <summary>The risk stewards. The default is to deploy none.</summary>
    public VenusStewardOptions? Stewards { get; init; }

    /// <summary>The other chains that the governor rules and XVS is bridged to. The default is none.</summary>
    public IReadOnlyList<VenusRemoteOptions> Remotes { get; init; } = [];

    internal IReadOnlyList<VenusRouteOptions> Routes => [Normal, FastTrack, Critical];
}

/// <summary>One route's rules.</summary>
public sealed record VenusRouteOptions
{
    /// <summary>The blocks between a proposal and its vote, from 1 to 201,600. The default is 1.</summary>
    public uint VotingDelayBlocks { get; init; } = 1;

    /// <summary>The blocks of a vote, from 3,600 to 403,200. The default is 7,200.</summary>
    public uint VotingPeriodBlocks { get; init; } = 7_200;

    /// <summary>The whole XVS of votes that a proposer needs, from 150,000 to 300,000, which is the default.</summary>
    public decimal ProposalThreshold { get; init; } = 300_000;

    /// <summary>The timelock's delay on each chain, from 1 hour to 30 days. The default is 48 hours.</summary>
    public TimeSpan TimelockDelay { get; init; } = TimeSpan.FromHours(48);
}

/// <summary>The bounds of the cap steward.</summary>
public sealed record VenusStewardOptions
{
    /// <summary>The largest change of a cap, as a fraction of it. The default is 0.5.</summary>
    public decimal MaxChange { get; init; } = 0.5m;

    /// <summary>The least time between two changes of one cap. The default is 2 days.</summary>
    public TimeSpan Debounce { get; init; } = TimeSpan.FromDays(2);
}

/// <summary>A remote chain with an isolated pool.</summary>
public sealed record VenusRemoteOptions
{
    /// <summary>Its id among the endpoints. The default is Ethereum's 101; the home chain has BNB Chain's 102.</summary>
    public ushort Id { get; init; } = 101;

    /// <summary>The chain. The default is a new <see cref="DevChain"/>.</summary>
    public Connection? Chain { get; init; }

    /// <summary>Its pool, which gets no governor of its own. The default has the home pool's assets, except XVS.</summary>
    public VenusIsolatedOptions? Pool { get; init; }

    /// <summary>The most commands in a day. The default is 100.</summary>
    public int DailyCommands { get; init; } = 100;

    /// <summary>The most dollars in one transfer. The default is 100,000. Arrivals may be 2% larger.</summary>
    public decimal TransferLimit { get; init; } = 100_000;

    /// <summary>The most dollars in a day, each way. The default is 1,000,000. Arrivals may be 2% larger.</summary>
    public decimal DailyTransferLimit { get; init; } = 1_000_000;

    /// <summary>The most whole XVS on the chain. The default is 500,000.</summary>
    public decimal MintCap { get; init; } = 500_000;
}
