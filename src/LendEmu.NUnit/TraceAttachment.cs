using NUnit.Framework;
using NUnit.Framework.Interfaces;

namespace LendEmu.NUnit;

/// <summary>Puts what a failed test did on its chain where the test's reader will find it.</summary>
internal static class TraceAttachment
{
    private const int MaxTransactions = 50;
    private const int MaxNameLength = 80;

    public static void AddIfFailed(DevChain chain, ulong firstBlock)
    {
        if (TestContext.CurrentContext.Result.Outcome.Status == TestStatus.Failed)
        {
            Add(chain, [.. chain.Head.History.Since(run => run.LastNumber < firstBlock, out _).SelectMany(run => run.First.Receipts)]);
        }
    }

    public static void Add(Connection connection, Receipt[] receipts)
    {
        string[] traces = [.. receipts.TakeLast(MaxTransactions).Select(receipt =>
            $"Block {receipt.BlockNumber}, from {connection.GetLabel(receipt.From)}:\n{connection.Format(connection.Chain!.Trace(receipt))}\n")];
        if (traces.Length > 0)
        {
            TestContext.TestAdapter test = TestContext.CurrentContext.Test;
            string name = string.Concat($"{test.ID}-{test.Name}".Take(MaxNameLength).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
            string path = Path.Combine(TestContext.CurrentContext.WorkDirectory, "traces", $"{name}.txt");
            TextFile.WriteAtomically(path, string.Join('\n', traces));
            TestContext.AddTestAttachment(path, $"Call traces of the last {traces.Length} of {receipts.Length} transactions");
            TestContext.Out.Write($"The last transaction; {path} has those before it.\n{traces[^1]}");
        }
    }
}
