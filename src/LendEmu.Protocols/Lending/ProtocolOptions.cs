namespace LendEmu.Protocols;

/// <summary>What to deploy, in terms that every protocol understands.</summary>
public sealed record ProtocolOptions
{
    /// <summary>The assets. The default, an empty list, stands for the protocol's own choice.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; init; } = [];

    /// <summary>What a scenario has under <c>options</c> for this protocol.</summary>
    internal Field Settings { get; init; } = Field.Empty;
}
