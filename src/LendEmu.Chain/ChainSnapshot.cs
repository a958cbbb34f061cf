using LendEmu.Chain;

namespace LendEmu;

/// <summary>A chain at one moment: state, blocks and clock. It can be restored any number of times, in any order.</summary>
public sealed class ChainSnapshot
{
    internal ChainSnapshot(ChainHead head) => Head = head;

    /// <summary>The latest block when it was taken.</summary>
    public ulong BlockNumber => Head.History.LastNumber;

    internal ChainHead Head { get; }
}
