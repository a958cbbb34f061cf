using System.Globalization;
using LendEmu.Protocols;
using static LendEmu.Testing.Markdown;

namespace LendEmu.Testing;

internal static class ProposalMarkdown
{
    public static string Of(ProposalReport report) => string.Join("\n\n", Paragraphs(report)) + "\n";

    private static IEnumerable<string> Paragraphs(ProposalReport report)
    {
        string place = report.Fork is { } fork ? $"a fork of chain {fork.ChainId} at block {fork.BlockNumber}" : "a local chain";
        string verdict = report.Failure is not null ? "The proposal does not execute" : report.Passed ? "Passed" : "Needs attention";
        return
        [
            $"# {Text(report.Title)}",
            $"**{verdict}.** Run through the governance of {Text(report.Protocol)} on {place}.",
            .. Section("Findings", List(report.Findings.Select(finding => $"- {Text(finding.Text)} ({(finding.IsAccepted ? "accepted: " : "")}{Code(finding.Id)})"))),
            .. Section("Calls", List(report.Calls.Select((call, index) => $"{index + 1}. {Code(call)}"))),
            .. report.Failure is { } failure ? Section("Failure", Block(failure)) : Effects(report),
            .. Section("Gas", report.Transactions.Count == 0 ? null : Table(
                ["Transaction", ">Gas used", ">Gas limit needed", $">Of the cap of {Number(ProposalReport.TransactionGasCap)}"],
                report.Transactions.Select(sent => new[]
                {
                    Code(sent.Name), Number(sent.GasUsed), Number(sent.GasNeeded), (100m * sent.GasNeeded / ProposalReport.TransactionGasCap)?.ToString("0.0'%'", CultureInfo.InvariantCulture) ?? "none",
                }))),
            .. Section("Events", List(report.Events.Select(decoded => $"- {Code(decoded)}"))),
        ];
    }

    private static IEnumerable<string> Effects(ProposalReport report) =>
    [
        .. Section(
            "Parameters",
            "\"Before\" is the same block without the execution, so interest over the vote is no change.",
            Values("Parameter", report.Parameters.Where(value => value.Changed), Text) ?? "No price or common parameter changed.",
            Values("Getter", report.Getters, Code),
            Values("Parameter", report.Parameters.Where(value => !value.Changed), Text) is { } rest ? $"<details><summary>Unchanged</summary>\n\n{rest}\n\n</details>" : null),
        .. Section(
            "Accounts",
            $"{report.BecameLiquidatable.Count} of the {report.AccountsChecked} accounts checked became liquidatable. {report.AlreadyLiquidatable} were so already.",
            report.BecameLiquidatable.Count == 0 ? null : Table(["Account", "Address", "Debt", "Collateral"], report.BecameLiquidatable.Select(account => new[]
            {
                Text(account.Name), Code(account.Position.Account), Amounts(account.Position, held => held.Debt), Amounts(account.Position, held => held.Collateral),
            }))),
        .. Section(
            "Smoke tests",
            Table(["Market", .. Enum.GetNames<SmokeAction>()], report.SmokeTests.GroupBy(test => test.Asset).Select(market =>
                market.Select(Cell).Prepend(Text(market.Key.Symbol) + (market.First().Before is null ? " (new)" : "")))),
            List(
                from test in report.SmokeTests
                where test.After.Reason is not null
                group test.Action.ToString().ToLowerInvariant() by (test.Asset, test.After.Reason) into same
                select $"- {string.Join(", ", same)} {Text(same.Key.Asset.Symbol)}: {Text(same.Key.Reason)}")),
    ];

    /// <summary>A section with no content is left out.</summary>
    private static IEnumerable<string> Section(string title, params string?[] paragraphs) =>
        paragraphs.All(paragraph => paragraph is null) ? [] : paragraphs.OfType<string>().Prepend($"## {title}");

    private static string? List(IEnumerable<string> lines) => string.Join('\n', lines) is [_, ..] list ? list : null;

    private static string? Values(string kind, IEnumerable<ValueChange> values, Func<string, string> show) => values.ToArray() is [_, ..] all
        ? Table([kind, ">Before", ">After"], all.Select(value => new[] { value.Name, value.Before, value.After }.Select(cell => cell is null ? "none" : show(cell))))
        : null;

    private static string Amounts(Position position, Func<AssetPosition, TokenAmount> select) =>
        Text(string.Join(", ", position.Assets.Select(select).Where(amount => !amount.Units.IsZero)));

    private static string Cell(SmokeTest test) =>
        test.Before is { } before && before.Status != test.After.Status ? $"**{Word(test.After.Status)}** (before: {Word(before.Status)})"
        : test.Broke ? $"**{Word(test.After.Status)}**"
        : Word(test.After.Status);

    private static string Word(SmokeStatus status) => status switch
    {
        SmokeStatus.Works => "works",
        SmokeStatus.Fails => "fails",
        _ => "not tried",
    };

    private static string Number(long? number) => number?.ToString("N0", CultureInfo.InvariantCulture) ?? "none";
}
