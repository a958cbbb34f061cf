namespace LendEmu.Chain;

/// <summary>Which of the ready transactions a block takes first.</summary>
internal enum PoolOrder
{
    Fees,
    Fifo,
}

/// <summary>How a <see cref="DevNode"/> starts. The defaults are those of a client in the chain's own process.</summary>
internal sealed record NodeOptions
{
    public const long DefaultMaxCallGas = 1 << 30;

    /// <summary>The clock that block times follow. With none, each block comes <see cref="ChainOptions.BlockTime"/> after its parent.</summary>
    public TimeProvider? Wall { get; init; }

    /// <summary>Whether block times run on from the latest block's, instead of being the wall clock's own.</summary>
    public bool StartsAtChainTime { get; init; }

    /// <summary>Whether to do as a real node does: sign with the keys at hand, estimate gas, and refuse a fee of zero under a base fee.</summary>
    public bool IsServer { get; init; }

    public bool AutoImpersonate { get; init; } = true;

    public bool Automine { get; init; } = true;

    public PoolOrder Order { get; init; }

    /// <summary>The least price to suggest. Default: the base fee and one gwei, or nothing where the base fee is zero.</summary>
    public UInt256? GasPrice { get; init; }

    /// <summary>The most gas for one call or transaction, which bounds how long a request can run.</summary>
    public long MaxCallGas { get; init; } = DefaultMaxCallGas;

    /// <summary>Makes the chain that a reset to another URL or block goes on with.</summary>
    public Func<DevChain, string?, ulong?, DevChain>? Refork { get; init; }

    public Action<string>? Log { get; init; }

    /// <exception cref="FormatException">No timer can keep it.</exception>
    public static TimeSpan MiningIntervalOf(double seconds) =>
        seconds is >= 0.001 and <= 4_000_000 ? TimeSpan.FromSeconds(seconds) : throw new FormatException("An interval is from 0.001 to 4000000 seconds.");
}
