namespace LendEmu.Evm;

/// <summary>What a transaction can see of the block that it runs in.</summary>
internal sealed record BlockContext
{
    public required ForkRules Rules { get; init; }

    public ulong ChainId { get; init; }

    public ulong Number { get; init; }

    public ulong Timestamp { get; init; }

    public Address Coinbase { get; init; }

    public long GasLimit { get; init; }

    /// <summary>Zero before London.</summary>
    public UInt256 BaseFee { get; init; }

    /// <summary>The difficulty before Paris.</summary>
    public UInt256 PrevRandao { get; init; }

    public ulong ExcessBlobGas { get; init; }

    /// <summary>Null before Cancun.</summary>
    public BlobSchedule? Blobs { get => field ?? Rules.Blobs; init; }

    /// <summary>Set only in a simulation, in place of the fee that follows from <see cref="ExcessBlobGas"/>.</summary>
    public ulong? ForcedBlobBaseFee { get; init; }

    public UInt256 BlobBaseFee => ForcedBlobBaseFee ?? (ExcessBlobGas == 0 || Blobs is null ? UInt256.One : Blobs.BaseFee(ExcessBlobGas));
}
