namespace LendEmu;

/// <summary>The last block that a forked chain shares with its upstream.</summary>
/// <param name="ChainId">Upstream's chain id.</param>
/// <param name="BlockNumber">The block's height.</param>
/// <param name="BlockHash">The block's hash.</param>
public sealed record ForkPoint(ulong ChainId, ulong BlockNumber, Bytes32 BlockHash)
{
    /// <inheritdoc/>
    public override string ToString() => $"block {BlockNumber} ({BlockHash}) of chain {ChainId}";
}
