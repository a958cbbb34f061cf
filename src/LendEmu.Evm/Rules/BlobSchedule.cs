using System.Numerics;

namespace LendEmu.Evm;

/// <summary>How many blobs a block should and may hold, and how fast their price follows demand (EIP-4844, EIP-7892).</summary>
internal sealed record BlobSchedule(int Target, int Max, ulong UpdateFraction)
{
    private const int ReserveExecutionGas = 1 << 13;

    /// <summary>e^(excess / fraction), by the Taylor series that the protocol fixes.</summary>
    public UInt256 BaseFee(ulong excessBlobGas)
    {
        // e^178 is over 2^256.
        if (excessBlobGas / UpdateFraction >= 178)
        {
            return UInt256.MaxValue;
        }

        BigInteger sum = 0, term = UpdateFraction;
        for (ulong index = 1; !term.IsZero; index++)
        {
            sum += term;
            term = term * excessBlobGas / (UpdateFraction * index);
        }

        return (UInt256)BigInteger.Min(sum / UpdateFraction, UInt256.MaxValue);
    }

    public ulong NextExcess(ForkRules rules, ulong parentExcess, ulong parentUsed, in UInt256 parentBaseFee)
    {
        ulong target = (ulong)Target * GasCosts.PerBlob;
        if (parentExcess + parentUsed < target)
        {
            return 0;
        }

        bool belowReservePrice = rules.HasBlobReservePrice
            && (BigInteger)parentBaseFee * ReserveExecutionGas > (BigInteger)BaseFee(parentExcess) * GasCosts.PerBlob;
        return belowReservePrice ? parentExcess + (parentUsed * (ulong)(Max - Target) / (ulong)Max) : parentExcess + parentUsed - target;
    }
}
