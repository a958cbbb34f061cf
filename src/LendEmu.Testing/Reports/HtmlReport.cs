using LendEmu.Chain;
using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Runs as one web page with their steps, call trees and charts. It has no script, and loads nothing.</summary>
public static class HtmlReport
{
    private const int MaxTreeLines = 400;
    private const int MaxTreeDepth = 24;

    /// <summary>The page. A scenario that ran on several protocols starts with a table that sets them side by side.</summary>
    public static async Task<string> CreateAsync(IReadOnlyList<ScenarioResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        List<Html> sections = [];
        foreach (IGrouping<Scenario, (int Index, ScenarioResult Item)> runs in results.Index().GroupBy(run => run.Item.Scenario))
        {
            List<Html> rows = [], details = [];
            foreach ((int index, ScenarioResult result) in runs)
            {
                rows.Add(ComparisonRow(await RunSummary.OfAsync(result).ConfigureAwait(false), index));
                details.Add(Run(result, index, await RunCharts.DrawAsync(result).ConfigureAwait(false), isOpen: results.Count == 1 || !result.Passed));
            }

            sections.Add($"""
                <section><h2>{runs.Key.ToString()}</h2><p class="quiet">{Printable.Escape(runs.Key.File)}</p>
                <div class="scroll"><table class="comparison">{Header(Display.Comparison.Select(column => column.Title))}{rows}</table></div>
                {details}</section>

                """);
        }

        int failed = results.Count(result => !result.Passed);
        return Html.Of($"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>LendEmu report</title><style>{Style()}</style></head>
            <body><h1>LendEmu report <span class="{(failed == 0 ? "Passed" : "Failed")}">{results.Count - failed} passed, {failed} failed</span></h1>
            {sections}</body></html>

            """).ToString();
    }

    private static Html Style()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        var style = new Html(0, 0);
        style.AppendLiteral(reader.ReadToEnd());
        return style;
    }

    private static string AlignmentOf(string title) => title.StartsWith('>') ? "number" : "words";

    private static Html Header(IEnumerable<string> titles) => $"<tr>{titles.Select(title => Html.Of($"""<th class="{AlignmentOf(title)}">{title.TrimStart('>')}</th>"""))}</tr>";

    private static Html ComparisonRow(RunSummary summary, int index) => $"""
        <tr><td><a href="#run-{index}">{summary.Result.Protocol}</a></td>
        {Display.Comparison.Skip(1).Select(column => Html.Of($"""<td class="{AlignmentOf(column.Title)}">{column.Text(summary)}</td>"""))}</tr>
        """;

    private static Html Run(ScenarioResult result, int index, Html charts, bool isOpen) => $"""
        <details class="run"{(isOpen ? Html.Of($" open") : default)}>
        <summary><b>{result.Protocol}</b> <span class="{(result.Passed ? "Passed" : "Failed")}">{Display.Tally(result.Steps)}</span></summary>
        <div id="run-{index}">{((result.Failure ?? result.UnsupportedReason) is { } why ? Html.Of($"""<pre class="failure">{why}</pre>""") : default)}
        {charts}{result.Steps.Select((step, position) => Step(step, position + 1, result.Context))}</div></details>

        """;

    private static Html Step(StepResult step, int number, ScenarioContext? context) => $"""
        <details class="step"><summary><span class="mark {step.Status.ToString()}">{number} {Display.Mark(step.Status)}</span>
        <span class="what">{step.Description} <span class="quiet">{Display.Note(step)}</span></span><span class="number quiet">{Display.Gas(step.GasUsed)}{(step.GasUsed == 0 ? "" : " gas")}</span></summary>
        <div class="scroll">{Positions(step)}{(context?.Chain.Chain is null ? [] : TracesOf(step).Select(trace => Tree(new TraceText(trace, context.Chain.Book))))}</div></details>

        """;

    private static Html Positions(StepResult step) => step.Positions.Count == 0 ? default : Html.Of($"""
        <table>{Header(["Account", .. Display.Measures.Select(measure => $">{measure.Title}"), ">Health"])}
        {step.Positions.Select(account => PositionRow(account.Key, account.Value))}</table>
        """);

    private static Html PositionRow(string name, Position position) => $"""
        <tr><td>{Printable.Escape(name)}</td>
        {Display.Measures.Select(measure => Html.Of($"""<td class="number">{string.Join('\n', Display.Amounts(position, measure.Read).Select(Display.Amount))}</td>"""))}
        <td class="number">{(position.Health is { } health ? Html.Of($"{(double)health:#,0.000}") : default)}{(position.IsLiquidatable ? "\nliquidatable" : "")}</td></tr>
        """;

    private static IEnumerable<CallTrace> TracesOf(StepResult step) =>
        step.Receipts.Select(receipt => CallTracer.Trace(receipt.Local.Transaction, receipt.Local.Before)).Append((step.Error as ContractRevertException)?.CallTrace).OfType<CallTrace>();

    private static Html Tree(TraceText trace)
    {
        TraceLine[] lines = [.. trace.Lines().Take(MaxTreeLines + 1)];
        return $"""
            <pre class="tree">{lines.Take(MaxTreeLines).Select(line => Html.Of($"<span{(line.Failed ? Html.Of($" class=\"Failed\"") : default)}>{new string(' ', 2 * Math.Min(line.Depth, MaxTreeDepth))}{line.Text}</span>\n"))}{(
                lines.Length > MaxTreeLines ? "...\n" : "")}{string.Join('\n', trace.Stack())}</pre>
            """;
    }
}
