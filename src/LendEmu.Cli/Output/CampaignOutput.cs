using System.Globalization;
using System.Text.Json.Nodes;
using LendEmu.Testing;
using Spectre.Console;

namespace LendEmu.Cli.Output;

/// <summary>The parts that the results of <c>fuzz</c> and <c>diff</c> share.</summary>
internal static class CampaignOutput
{
    private static readonly string[] Titles = [">Succeeded", ">Reverted", ">Unsupported"];

    public static JsonObject ToJson(CampaignSummary summary) => new()
    {
        ["seed"] = summary.Seed,
        ["steps"] = summary.Steps,
        ["seconds"] = Math.Round(summary.Elapsed.TotalSeconds, 4),
        ["interrupted"] = summary.WasInterrupted,
        ["actions"] = new JsonArray(
        [
            .. summary.Actions.Select(action =>
                new JsonObject { ["name"] = action.Name, ["succeeded"] = action.Succeeded, ["reverted"] = action.Reverted, ["unsupported"] = action.Unsupported }),
        ]),
    };

    public static void Write(Terminal terminal, CampaignSummary? summary)
    {
        if (summary is { Actions.Count: > 0 })
        {
            int columns = summary.Actions.Any(action => action.Unsupported > 0) ? 3 : 2;
            Table table = Terminal.Table(["Action", .. Titles.Take(columns)]);
            foreach (ActionTally action in summary.Actions)
            {
                table.AddRow(new[] { action.Succeeded, action.Reverted, action.Unsupported }.Take(columns)
                    .Select(count => count.ToString("N0", CultureInfo.InvariantCulture)).Prepend(Printable.Escape(action.Name))
                    .Select(cell => new Text(cell, action.Succeeded == 0 ? Terminal.Warning : Style.Plain)));
            }

            double seconds = summary.Elapsed.TotalSeconds;
            terminal.Write(table);
            terminal.WriteLine();
            terminal.WriteLine(FormattableString.Invariant($"Seed {summary.Seed}: {Terminal.Count(summary.Steps, "step")} in {seconds:N1} s, {summary.Steps / seconds:N0} a second"), Terminal.Quiet);
        }
        else
        {
            terminal.WriteLine();
        }
    }

    public static void Write(Terminal terminal, Scenario? reproduction, string? saved, string command)
    {
        if (reproduction is null)
        {
            return;
        }

        terminal.WriteLine();
        terminal.WriteLine($"Shrunk to {Terminal.Count(reproduction.Steps.Count, "step")}:");
        foreach (Protocols.Step step in reproduction.Steps)
        {
            terminal.WriteLine($"  - {step}");
        }

        if (saved is not null)
        {
            terminal.WriteLine();
            terminal.WriteLine($"Saved. To see it again: {command}");
        }
    }

    /// <summary>A word of a command line that the user can paste.</summary>
    public static string Argument(string? text) =>
        Printable.Escape(text) is var shown && shown.All(character => char.IsLetterOrDigit(character) || "-_./:=".Contains(character, StringComparison.Ordinal))
            ? shown
            : $"'{shown.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
