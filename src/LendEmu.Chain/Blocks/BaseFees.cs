namespace LendEmu.Chain;

/// <summary>How the base fee follows demand (EIP-1559).</summary>
internal static class BaseFees
{
    private const int MaxChangeDenominator = 8;

    /// <summary>A base fee of zero stays zero, as on anvil: it is how a development chain turns fees off.</summary>
    public static UInt256 Next(in UInt256 baseFee, long gasUsed, long gasLimit)
    {
        long target = gasLimit / 2;
        if (baseFee.IsZero || target == 0)
        {
            return baseFee;
        }

        UInt256 change = baseFee * Math.Abs(gasUsed - target) / target / MaxChangeDenominator;
        return gasUsed > target ? baseFee + UInt256.Max(change, 1) : baseFee - change;
    }

    /// <summary>The fee falls by an eighth a block until that rounds to nothing, so any number of blocks takes few steps.</summary>
    public static UInt256 AfterEmptyBlocks(UInt256 baseFee, ulong blocks)
    {
        for (; blocks > 0 && baseFee >= MaxChangeDenominator; blocks--)
        {
            baseFee -= baseFee >> 3;
        }

        return baseFee;
    }
}
