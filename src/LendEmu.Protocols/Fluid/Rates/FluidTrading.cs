using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>What a side of a pool has earned by its trades. Both tokens are valued at the pool's last price, so no feed is needed.</summary>
internal sealed class FluidTrading(Fluid fluid, DexResolver.DexEntireData pool)
{
    private const int FeeOne = 1_000_000;
    private const int CutOne = 100;

    /// <summary>The fees that the side kept in so many seconds up to now, over its size, for a year, with 100 for 1%.</summary>
    public async Task<long> RateAsync(bool isDebt, ulong seconds)
    {
        BigInteger size = isDebt ? Worth(true, pool.DebtReserves.Token0Debt) + Worth(false, pool.DebtReserves.Token1Debt)
            : Worth(true, pool.ColReserves.Token0RealReserves) + Worth(false, pool.ColReserves.Token1RealReserves);
        ulong first = await FirstBlockAsync(seconds).ConfigureAwait(false);
        IReadOnlyList<PastEvent<FluidDexT1.SwapEvent>> swaps = await new FluidDexT1(fluid.Chain, pool.Dex).GetEventsAsync<FluidDexT1.SwapEvent>(first).ConfigureAwait(false);
        if (size.IsZero || swaps.Count == 0)
        {
            return 0;
        }

        // The Liquidity layer's events tell how each trade was split between the sides.
        ILookup<Bytes32, LiquidityUserModule.LogOperateEvent> payments = (await fluid.Liquidity.GetEventsAsync<LiquidityUserModule.LogOperateEvent>(first).ConfigureAwait(false))
            .Where(past => past.Event.User == pool.Dex && past.Event.SupplyAmount >= 0 && past.Event.BorrowAmount <= 0).ToLookup(past => past.TransactionHash, past => past.Event);
        IReadOnlyList<PastEvent<DexAdmin.LogUpdateFeeAndRevenueCutEvent>> fees = await FeeChangesAsync(first).ConfigureAwait(false);
        BigInteger kept = 0;
        foreach ((FluidDexT1.SwapEvent swap, ulong block, Bytes32 transaction) in swaps)
        {
            Address sold = swap.Swap0to1 ? pool.ConstantViews.Token0 : pool.ConstantViews.Token1;
            LiquidityUserModule.LogOperateEvent booked = payments[transaction].Where(paid => paid.Token == sold).MinBy(paid => BigInteger.Abs((BigInteger)swap.AmountIn - paid.SupplyAmount + paid.BorrowAmount))!;
            (UInt256 fee, UInt256 cut) = fees.LastOrDefault(change => change.BlockNumber <= block)?.Event is { } set ? (set.Fee, set.RevenueCut * CutOne / FeeOne) : (pool.Configs.Fee, pool.Configs.RevenueCut);
            kept += Worth(swap.Swap0to1, swap.AmountIn) * (BigInteger)(fee * (CutOne - cut)) * (isDebt ? -booked.BorrowAmount : booked.SupplyAmount) / (booked.SupplyAmount - booked.BorrowAmount);
        }

        return (long)BigInteger.Min(10_000 * kept * Year.Seconds / (size * seconds * FeeOne * CutOne), long.MaxValue);
    }

    private BigInteger Worth(bool isToken0, UInt256 units) => pool.ConstantViews2 is var scale && isToken0
        ? (BigInteger)units * (BigInteger)pool.DexState.LastStoredPrice * (BigInteger)scale.Token0NumeratorPrecision / (BigInteger)scale.Token0DenominatorPrecision
        : (BigInteger)units * BigInteger.Pow(10, 27) * (BigInteger)scale.Token1NumeratorPrecision / (BigInteger)scale.Token1DenominatorPrecision;

    /// <summary>All changes of the fee if there was one lately, and else none.</summary>
    private async Task<IReadOnlyList<PastEvent<DexAdmin.LogUpdateFeeAndRevenueCutEvent>>> FeeChangesAsync(ulong first)
    {
        var admin = new DexAdmin(fluid.Chain, pool.Dex);
        return (await admin.GetEventsAsync<DexAdmin.LogUpdateFeeAndRevenueCutEvent>(first).ConfigureAwait(false)).Count == 0
            ? []
            : await admin.GetEventsAsync<DexAdmin.LogUpdateFeeAndRevenueCutEvent>().ConfigureAwait(false);
    }

    private async Task<ulong> FirstBlockAsync(ulong seconds)
    {
        ulong now = await fluid.Chain.GetTimestampAsync().ConfigureAwait(false);
        (ulong low, ulong high) = (0, await fluid.Chain.GetBlockNumberAsync().ConfigureAwait(false));
        while (low < high)
        {
            ulong middle = low + ((high - low) / 2);
            (low, high) = await fluid.Chain.GetTimestampAsync(middle).ConfigureAwait(false) + seconds > now ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
