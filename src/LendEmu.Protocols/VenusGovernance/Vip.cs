namespace LendEmu.Protocols;

/// <summary>How urgent a proposal is. Each route has its own vote and timelock.</summary>
public enum VenusRoute
{
    /// <summary>For anything, and the only route for what an owner or admin must do.</summary>
    Normal,

    /// <summary>For risk parameters.</summary>
    FastTrack,

    /// <summary>For emergencies.</summary>
    Critical,
}

/// <summary>A Venus Improvement Proposal.</summary>
/// <param name="Calls">What it does. Calls to contracts on a remote chain travel there in one message, which is sent last.</param>
public sealed record Vip(params IReadOnlyList<ContractCall> Calls)
{
    /// <summary>Its route. The default is Normal.</summary>
    public VenusRoute Route { get; init; }

    /// <summary>Its text. The default lists the calls.</summary>
    public string? Description { get; init; }

    /// <summary>Who proposes and votes, and so needs a quorum of votes. The default is the deployer.</summary>
    public Address? Proposer { get; init; }
}
