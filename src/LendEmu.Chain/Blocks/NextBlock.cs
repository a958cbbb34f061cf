using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>What was set by hand for the next block. Later blocks inherit all of it but the base fee and the randomness.</summary>
internal sealed record NextBlock
{
    public static NextBlock Unchanged { get; } = new();

    public ForkRules? Rules { get; init; }

    public ulong? ChainId { get; init; }

    public Address? Coinbase { get; init; }

    public long? GasLimit { get; init; }

    public UInt256? BaseFee { get; init; }

    public UInt256? PrevRandao { get; init; }

    public BlockContext ApplyTo(BlockContext block) => ReferenceEquals(this, Unchanged) ? block : block with
    {
        Rules = Rules ?? block.Rules,
        ChainId = ChainId ?? block.ChainId,
        Coinbase = Coinbase ?? block.Coinbase,
        GasLimit = GasLimit ?? block.GasLimit,
        BaseFee = (Rules ?? block.Rules).HasBaseFee ? BaseFee ?? block.BaseFee : default,
        PrevRandao = PrevRandao ?? block.PrevRandao,
    };
}
