using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Finds a gas limit that is enough, and within about 2% of the least.</summary>
internal static class GasEstimator
{
    public static long Estimate(Transaction transaction, OpenBlock block, IEngine engine)
    {
        CallResult ample = block.Try(transaction, engine);
        if (!ample.Succeeded)
        {
            throw new ExecutionFailedException(ample);
        }

        long enough = (long)transaction.Gas, spent = ample.GasUsed + ample.GasRefunded;
        if (Suffices(spent))
        {
            return spent;
        }

        // The next guess allows for one call that keeps back 1/64, and for the stipend that SSTORE must see.
        long tooLittle = spent;
        for (long guess = Math.Min(enough, (spent + GasCosts.CallStipend) * 64 / 63); enough - tooLittle > (enough / 50) + GasCosts.CallStipend;)
        {
            (tooLittle, enough) = Suffices(guess) ? (tooLittle, guess) : (guess, enough);
            guess = tooLittle + Math.Min((enough - tooLittle) / 2, tooLittle);
        }

        return enough;

        // A contract that catches an inner call's running out of gas succeeds too, but does less.
        bool Suffices(long gas) =>
            block.Try(transaction with { Gas = (ulong)gas }, engine) is { Succeeded: true } result && result.Logs.Count == ample.Logs.Count;
    }
}
