using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace LendEmu.Cli.Output;

/// <summary>Writes to a command's output: in colour and fitted to the window on a terminal, and plain anywhere else.</summary>
internal sealed class Terminal(TextWriter output)
{
    private const int PlainWidth = 200;

    public static Style Good { get; } = new(Color.Green);

    public static Style Bad { get; } = new(Color.Red);

    public static Style Warning { get; } = new(Color.Yellow);

    public static Style Quiet { get; } = new(decoration: Decoration.Dim);

    public static Style Strong { get; } = new(decoration: Decoration.Bold);

    public int Width => IsInteractive && Console.WindowWidth > 0 ? Console.WindowWidth : PlainWidth;

    private bool IsInteractive => output == Console.Out && !Console.IsOutputRedirected;

    /// <summary>A table with a rule under its header. A title that starts with '>' is aligned to the right.</summary>
    public static Table Table(params IEnumerable<string> titles) => new Table().Border(TableBorder.Simple).BorderStyle(Quiet).AddColumns(
        [.. titles.Select(title => new TableColumn(new Text(title.TrimStart('>'), Strong)) { Alignment = title.StartsWith('>') ? Justify.Right : Justify.Left })]);

    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Lines are never wrapped, so that paths and messages can be copied.</summary>
    public void WriteLine(string text = "", Style? style = null)
    {
        if (IsInteractive && style is not null)
        {
            Write(new Text(text, style), int.MaxValue / 2);
        }
        else
        {
            output.WriteLine(text);
        }
    }

    public void Write(IRenderable content) => Write(content, Width);

    private void Write(IRenderable content, int width)
    {
        using var buffer = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(buffer),
            Ansi = IsInteractive ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = IsInteractive && Environment.GetEnvironmentVariable("NO_COLOR") is null or "" ? ColorSystemSupport.Legacy : ColorSystemSupport.NoColors,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        (console.Profile.Width, console.Profile.Encoding, console.Profile.Capabilities.Unicode) = (width, Encoding.UTF8, true);
        console.Write(content);
        foreach (string line in buffer.ToString().TrimEnd().Split('\n'))
        {
            output.WriteLine(line.TrimEnd());
        }
    }
}
