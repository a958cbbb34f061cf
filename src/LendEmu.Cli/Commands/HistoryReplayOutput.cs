using System.Text.Json;

namespace LendEmu.Cli.Commands;

internal static class HistoryReplayOutput
{
    public static void WriteText(ReplayReport report, TextWriter output)
    {
        output.WriteLine($"Block {report.BlockNumber} of chain {report.ChainId}, under {report.Hardfork}");
        foreach (ReplayedTransaction transaction in report.Transactions.Where(transaction => transaction.Differences.Count > 0 || report.Transactions.Count == 1))
        {
            Receipt recorded = transaction.Recorded;
            output.WriteLine(FormattableString.Invariant(
                $"{transaction.Index}: {recorded.TransactionHash}: {(recorded.Succeeded ? "success" : "failure")}, {recorded.GasUsed:N0} gas, {recorded.Logs.Count} logs"));
            foreach (string difference in transaction.Differences)
            {
                output.WriteLine($"  {difference}");
            }
        }

        (int matched, int mismatches, int skipped) = Count(report);
        output.WriteLine($"{matched} matched, {mismatches} differed{(skipped > 0 ? $", {skipped} system transactions skipped" : "")}");
    }

    public static void WriteJson(ReplayReport report, TextWriter output)
    {
        (int matched, int mismatches, int skipped) = Count(report);
        var transactions = report.Transactions.Select(transaction => new
        {
            transaction.Index,
            Hash = transaction.Recorded.TransactionHash.ToString(),
            Recorded = Summary(transaction.Recorded),
            Replayed = Summary(transaction.Replayed),
            transaction.Differences,
        });
        output.WriteLine(JsonSerializer.Serialize(
            new { report.ChainId, report.BlockNumber, Hardfork = report.Hardfork.ToString(), matched, mismatches, skipped, transactions }, JsonSerializerOptions.Web));
    }

    private static object? Summary(Receipt? receipt) => receipt is null ? null : new { receipt.Succeeded, receipt.GasUsed, Logs = receipt.Logs.Count };

    private static (int Matched, int Mismatches, int Skipped) Count(ReplayReport report)
    {
        int mismatches = report.Transactions.Count(transaction => transaction.Differences.Count > 0), skipped = report.Transactions.Count(transaction => transaction.WasSkipped);
        return (report.Transactions.Count - mismatches - skipped, mismatches, skipped);
    }
}
