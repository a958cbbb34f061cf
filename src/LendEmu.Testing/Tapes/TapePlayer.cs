using System.Diagnostics;
using System.Security.Cryptography;

namespace LendEmu.Testing;

internal sealed record TapeMismatch(TapeStep Step, string Expected, string Actual);

internal sealed record TapePass(int Steps, IReadOnlyList<TapeMismatch> Mismatches, long Gas, TimeSpan Elapsed, long AllocatedBytes);

/// <summary>Plays a tape on a new chain, mining real blocks and checking every result.</summary>
internal static class TapePlayer
{
    /// <exception cref="InputException">The tape's clock runs backwards.</exception>
    public static TapePass Play(Tape tape, EngineKind engine = EngineKind.LendEmu)
    {
        long started = Stopwatch.GetTimestamp(), allocated = GC.GetTotalAllocatedBytes(precise: true), gas = 0;
        using var chain = new DevChain(tape.Chain with { Engine = engine });
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (Address account in tape.Accounts)
        {
            chain.SetBalance(account, tape.Chain.AccountBalance);
        }

        List<TapeMismatch> mismatches = [];
        foreach (TapeStep step in tape.Steps)
        {
            TapeMismatch? mismatch;
            try
            {
                mismatch = step is TapeTransaction transaction ? Send(tape, chain, transaction, digest, ref gas) : Call(chain, (TapeCall)step);
            }
            catch (InvalidTransactionException rejection)
            {
                mismatch = new(step, "a result", rejection.Message);
            }

            if (mismatch is not null)
            {
                mismatches.Add(mismatch);
            }
        }

        return new(tape.Steps.Count, mismatches, gas, Stopwatch.GetElapsedTime(started), GC.GetTotalAllocatedBytes(precise: true) - allocated);
    }

    private static TapeMismatch? Call(DevChain chain, TapeCall call) => chain.Call(call.Request) switch
    {
        { Succeeded: false } failed => new(call, $"{call.Output}", $"{failed.Status} {failed.Output}"),
        { Output: var output } when output != call.Output => new(call, $"{call.Output}", $"{output}"),
        _ => null,
    };

    private static TapeMismatch? Send(Tape tape, DevChain chain, TapeTransaction step, IncrementalHash digest, ref long gas)
    {
        if (step.Timestamp < chain.Timestamp)
        {
            throw new InputException(tape.File, step.Line, $"the timestamp {step.Timestamp} is before the last one, {chain.Timestamp}.");
        }

        chain.SetNextTimestamp(step.Timestamp);
        Receipt receipt = chain.Send(step.Request);
        gas += receipt.GasUsed;
        (bool, long, Bytes32) expected = (step.Succeeds, step.GasUsed, step.Logs), actual = (receipt.Succeeded, receipt.GasUsed, Digest(receipt.Logs, digest));
        return expected == actual ? null : new(step, Describe(expected), Describe(actual));
    }

    private static string Describe((bool Succeeded, long GasUsed, Bytes32 Logs) outcome) =>
        $"{(outcome.Succeeded ? "success" : "failure")}, {outcome.GasUsed} gas, logs {outcome.Logs}";

    private static Bytes32 Digest(IReadOnlyList<Log> logs, IncrementalHash digest)
    {
        Span<byte> buffer = stackalloc byte[20 + (4 * 32)];
        foreach (Log log in logs)
        {
            log.Address.CopyTo(buffer);
            for (int index = 0; index < log.Topics.Length; index++)
            {
                log.Topics[index].CopyTo(buffer[(20 + (32 * index))..]);
            }

            digest.AppendData(buffer[..(20 + (32 * log.Topics.Length))]);
            digest.AppendData(log.Data);
        }

        return new(buffer[..digest.GetHashAndReset(buffer)]);
    }
}
