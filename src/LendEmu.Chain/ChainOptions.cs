using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>The EVM that runs a chain's transactions and calls.</summary>
public enum EngineKind
{
    /// <summary>Our own.</summary>
    LendEmu,

    /// <summary>Nethereum.EVM: an independent second opinion, about a thousand times slower.</summary>
    Nethereum,
}

/// <summary>How a <see cref="DevChain"/> starts.</summary>
public sealed record ChainOptions
{
    /// <summary>The most funded accounts that a chain may start with.</summary>
    public const int MaxAccounts = 10_000;

    // Null where the user gave nothing, so that a fork can take its block's.
    private readonly Hardfork? _hardfork;
    private readonly ulong? _chainId;
    private readonly ulong? _timestamp;
    private readonly TimeSpan? _blockTime;
    private readonly long? _gasLimit;
    private readonly UInt256? _baseFee;
    private readonly Address? _coinbase;

    /// <summary>The rules. Default: the newest that the engine has, which is Osaka for ours and Prague for Nethereum's.</summary>
    public Hardfork Hardfork { get => _hardfork ?? Engines.NewestFork(Engine); init => _hardfork = value; }

    /// <summary>The EVM. Default: our own.</summary>
    public EngineKind Engine { get; init; } = EngineKind.LendEmu;

    /// <summary>Default: 31337, as anvil and Hardhat have it.</summary>
    public ulong ChainId { get => _chainId ?? 31337; init => _chainId = value; }

    /// <summary>The time of block 0, in seconds since 1970. Default: the start of 2026.</summary>
    public ulong Timestamp { get => _timestamp ?? 1_767_225_600; init => _timestamp = value; }

    /// <summary>The time from one block to the next, in whole seconds. Default: 12 seconds.</summary>
    public TimeSpan BlockTime { get => _blockTime ?? TimeSpan.FromSeconds(12); init => _blockTime = value; }

    /// <summary>The gas that a block holds, and that a call gets. Default: 30 million.</summary>
    public long GasLimit { get => _gasLimit ?? 30_000_000; init => _gasLimit = value; }

    /// <summary>Whether a transaction is held to its fork's cap, 2^24 gas from Osaka on. Calls never are. Default: true.</summary>
    public bool EnforceTransactionGasCap { get; init; } = true;

    /// <summary>The base fee of block 0, in wei. Default: 0, which stays 0; any other moves as on mainnet.</summary>
    public UInt256 BaseFee { get => _baseFee ?? default; init => _baseFee = value; }

    /// <summary>Who gets the tips. Default: the zero address.</summary>
    public Address Coinbase { get => _coinbase ?? default; init => _coinbase = value; }

    /// <summary>The phrase that the funded accounts come from. Default: anvil's and Hardhat's.</summary>
    public string Mnemonic { get; init; } = DevAccounts.WellKnownMnemonic;

    /// <summary>How many accounts are funded, up to <see cref="MaxAccounts"/>. Default: 10.</summary>
    public int AccountCount { get; init; } = 10;

    /// <summary>The wei that each starts with. Default: 10,000 ether.</summary>
    public UInt256 AccountBalance { get; init; } = UInt256.Pow10(22);

    internal Hardfork? NamedHardfork => _hardfork;

    internal UInt256? NamedBaseFee => _baseFee;

    /// <summary>These options, with what they leave open taken from the block that a chain is forked at.</summary>
    internal ChainOptions Over(BlockContext block, int? blockSeconds) => this with
    {
        Hardfork = block.Rules.Fork,
        ChainId = _chainId ?? block.ChainId,
        Timestamp = _timestamp ?? block.Timestamp,
        BlockTime = _blockTime ?? (blockSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : BlockTime),
        GasLimit = _gasLimit ?? block.GasLimit,
        BaseFee = _baseFee ?? block.BaseFee,
        Coinbase = _coinbase ?? block.Coinbase,
    };

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(AccountCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(AccountCount, MaxAccounts);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(GasLimit);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(BaseFee.BitLength, 128);
        ArgumentException.ThrowIfNullOrWhiteSpace(Mnemonic);
        _ = Seconds.Of(BlockTime, nameof(BlockTime));
    }
}
