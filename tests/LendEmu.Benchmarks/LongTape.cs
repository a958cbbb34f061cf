using System.Diagnostics;
using LendEmu.Testing;

namespace LendEmu.Benchmarks;

/// <summary>
/// Plays a tape, and ten copies of it in a row on one chain. Each copy has accounts and contracts of its own,
/// so state and history both grow. Logs then hold other addresses, so only each step's status is checked.
/// </summary>
internal static class LongTape
{
    public static void Report(string file)
    {
        var tape = Tape.Load(file);
        List<TapeStep>[] tapes = [.. new[] { 1, 10 }.Select(copies => Enumerable.Range(1, copies).SelectMany(copy => Copy(tape, copy)).ToList())];
        var rounds = Enumerable.Range(0, 7).Select(_ => tapes.Select(steps => Play(tape.Chain, steps)).ToList()).ToList();
        var (once, tenTimes) = (rounds.Min(round => round[0]), rounds.Min(round => round[1]));
        Console.WriteLine($"once: {once.Seconds:N3} s, of which {once.Paused:N3} collecting; {once.Kept / 1e6:N1} MB kept");
        Console.WriteLine($"ten times: {tenTimes.Seconds:N3} s, of which {tenTimes.Paused:N3} collecting; {tenTimes.Kept / 1e6:N1} MB kept");
        Console.WriteLine($"ratio: {tenTimes.Seconds / once.Seconds:N1} in time, {(double)tenTimes.Kept / once.Kept:N1} in memory");
    }

    private static (double Seconds, long Kept, double Paused) Play(ChainOptions options, List<TapeStep> steps)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        TimeSpan pausedBefore = GC.GetTotalPauseDuration();
        var clock = Stopwatch.StartNew();
        using var chain = new DevChain(options);
        foreach (TapeStep step in steps)
        {
            if (step is TapeTransaction recorded)
            {
                chain.SetNextTimestamp(recorded.Timestamp);
            }

            if (step is TapeTransaction { Succeeds: var succeeds } ? chain.Send(step.Request).Succeeded != succeeds : !chain.Call(step.Request).Succeeded)
            {
                throw new InvalidOperationException($"A copy of line {step.Line} ended otherwise than recorded.");
            }
        }

        (double seconds, double paused) = (clock.Elapsed.TotalSeconds, (GC.GetTotalPauseDuration() - pausedBefore).TotalSeconds);
        return (seconds, GC.GetTotalMemory(forceFullCollection: true) - before, paused);
    }

    private static IEnumerable<TapeStep> Copy(Tape tape, int copy)
    {
        List<TapeTransaction> transactions = [.. tape.Steps.OfType<TapeTransaction>()];
        ulong delay = (ulong)copy * (transactions[^1].Timestamp - tape.Chain.Timestamp);
        var moved = tape.Accounts.ToDictionary(account => account, account => Address.FromWord(account.ToWord() ^ copy));
        foreach (var sent in transactions.GroupBy(step => step.Request.From))
        {
            foreach (var (nonce, _) in sent.Index().Where(step => step.Item.Request.To is null))
            {
                moved[ContractAddress.FromNonce(sent.Key, (ulong)nonce)] = ContractAddress.FromNonce(moved[sent.Key], (ulong)nonce);
            }
        }

        var digits = moved.Select(pair => (Old: pair.Key.ToHex()[2..], New: pair.Value.ToHex()[2..])).ToList();
        foreach (TapeStep step in tape.Steps)
        {
            TransactionRequest request = step.Request with
            {
                From = moved.GetValueOrDefault(step.Request.From),
                To = step.Request.To is { } to ? moved[to] : null,
                Data = Bytes.Parse(digits.Aggregate(step.Request.Data.ToString(), (data, pair) => data.Replace(pair.Old, pair.New, StringComparison.Ordinal))),
            };
            yield return step is TapeTransaction recorded ? recorded with { Request = request, Timestamp = recorded.Timestamp + delay } : step with { Request = request };
        }
    }
}
