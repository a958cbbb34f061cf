using LendEmu.Protocols;
using LendEmu.Testing;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace LendEmu.Cli.Output;

/// <summary>Prints a run: each step, its gas, and the positions that it bears on.</summary>
internal static class ScenarioTable
{
    private const int MaxStepWidth = 54;
    private const int WideTable = 160;

    public static void Write(Terminal terminal, ScenarioResult result)
    {
        terminal.WriteLine(result.Scenario.ToString(), Terminal.Strong);
        terminal.WriteLine($"{Printable.Escape(result.Scenario.File)} on {result.Protocol}", Terminal.Quiet);
        if (result.UnsupportedReason is null)
        {
            terminal.Write(Table(result.Steps, isWide: terminal.Width >= WideTable));
        }

        terminal.WriteLine();
        if (result.Failure is { } failure)
        {
            terminal.WriteLine(failure, Terminal.Bad);
            terminal.WriteLine();
        }
        else if (result.UnsupportedReason is { } reason)
        {
            terminal.WriteLine($"Not supported by {result.Protocol}: {reason}", Terminal.Warning);
        }

        terminal.WriteLine(FormattableString.Invariant($"{Tally(result.Steps)}; {result.GasUsed:N0} gas"), result.Passed ? Terminal.Good : Terminal.Bad);
    }

    /// <summary>Such as <c>11 steps: 10 passed, 1 unsupported</c>.</summary>
    public static string Tally(IReadOnlyCollection<StepResult> steps) => $"{Terminal.Count(steps.Count, "step")}: {Display.Tally(steps)}";

    /// <summary>Sets one scenario's runs on several protocols side by side.</summary>
    public static void Compare(Terminal terminal, IReadOnlyList<RunSummary> runs)
    {
        Table table = Terminal.Table(Display.Comparison.Select(column => column.Title));
        foreach (RunSummary run in runs)
        {
            table.AddRow(Display.Comparison.Select(column => new Text(column.Text(run), run.Result.Passed ? Style.Plain : Terminal.Bad)));
        }

        terminal.WriteLine($"{runs[0].Result.Scenario}, side by side", Terminal.Strong);
        terminal.Write(table);
    }

    /// <summary>A wide table has a column for each measure. A narrow one lists them under each other.</summary>
    private static Table Table(IReadOnlyList<StepResult> steps, bool isWide)
    {
        KeyValuePair<string, Position>[][] shown = [.. steps.Select((step, index) => Concerned(step, index > 0 ? steps[index - 1] : null).ToArray())];
        var measures = Display.Measures.Where(measure => shown.SelectMany(row => row).Any(account => Display.Amounts(account.Value, measure.Read).Any())).ToArray();
        Table table = Terminal.Table([">#", "Step", ">Gas", "Account", .. isWide ? measures.Select(measure => $">{measure.Title}") : ["Position after"]]);
        foreach (TableColumn column in table.Columns.Where((_, index) => index != 1))
        {
            column.NoWrap();
        }

        table.Columns[1].Width = isWide && steps.Any(step => Math.Max(step.Description.Length, step.Note?.Length + 11 ?? 0) > MaxStepWidth) ? MaxStepWidth : null;
        foreach ((int index, StepResult step) in steps.Index())
        {
            IRenderable[] start = [Mark(index + 1, step.Status), Words(step), new Text(Display.Gas(step.GasUsed))];
            foreach ((string name, Position position) in shown[index])
            {
                IEnumerable<string>[] cells = isWide
                    ? [.. measures.Select(measure => Display.Amounts(position, measure.Read).Select(Display.Amount))]
                    : [measures.SelectMany(measure => Display.Amounts(position, measure.Read).Select(amount => $"{measure.Title.ToLowerInvariant(),-10} {Display.Amount(amount)}"))];
                table.AddRow([.. start, new Text(Printable.Escape(name)), .. cells.Select((lines, column) => Cell(lines, position.IsLiquidatable && column == cells.Length - 1))]);
                start = [Text.Empty, Text.Empty, Text.Empty];
            }

            if (shown[index].Length == 0)
            {
                table.AddRow(start);
            }
        }

        return table;
    }

    /// <summary>The accounts that a step names. For time, prices and governance: those whose standing moved, and those in debt.</summary>
    private static IEnumerable<KeyValuePair<string, Position>> Concerned(StepResult step, StepResult? previous)
    {
        string[] named = [.. new[] { step.Step["account"], step.Step["by"] }.OfType<string>().Select(name => name.Trim())];
        return step.Step.Kind is "call" or "expect" && step.Status != StepStatus.Failed ? [] : step.Positions.Where(account => named.Length > 0
            ? named.Contains(account.Key, StringComparer.OrdinalIgnoreCase)
            : account.Value.Assets.Any(held => !held.Debt.Units.IsZero)
                || previous?.Positions.GetValueOrDefault(account.Key)?.Assets.SequenceEqual(account.Value.Assets) == false);
    }

    private static Text Mark(int number, StepStatus status) => new(
        $"{number} {Display.Mark(status)}",
        status switch { StepStatus.Passed => Terminal.Good, StepStatus.Failed => Terminal.Bad, StepStatus.Unsupported => Terminal.Warning, _ => Terminal.Quiet });

    private static Paragraph Words(StepResult step)
    {
        Paragraph words = new(step.Description, step.Status switch { StepStatus.Failed => Terminal.Bad, StepStatus.Skipped => Terminal.Quiet, _ => Style.Plain });
        return step.Note is null ? words : words.Append($"\n↳ {Display.Note(step)}", step.Status == StepStatus.Unsupported ? Terminal.Warning : Terminal.Quiet);
    }

    private static Paragraph Cell(IEnumerable<string> lines, bool isLiquidatable) =>
        new Paragraph(string.Join('\n', lines)).Append(isLiquidatable ? "\nliquidatable" : "", Terminal.Warning);
}
