using System.Text.RegularExpressions;

namespace LendEmu.Testing;

/// <summary>Keeps text from users and contracts from acting as Markdown or HTML.</summary>
internal static partial class Markdown
{
    /// <summary>Prose. A full stop or a colon is escaped only where it could start a link.</summary>
    public static string Text(string text) => Active().Replace(Printable.Escape(text), @"\$0");

    /// <summary>A code span, inside which nothing is a link or a tag.</summary>
    public static string Code(string text)
    {
        string fence = Fence(text, 1), gap = fence.Length > 1 || text is "" ? " " : "";
        return $"{fence}{gap}{Printable.Escape(text)}{gap}{fence}";
    }

    public static string Block(string text) => $"{Fence(text, 3)}\n{string.Join('\n', text.Split('\n').Select(line => Printable.Escape(line)))}\n{Fence(text, 3)}";

    /// <summary>The cells are Markdown already. A title that starts with '>' is aligned to the right.</summary>
    public static string Table(IReadOnlyList<string> titles, IEnumerable<IEnumerable<string>> rows) => string.Join(
        '\n', [Row(titles.Select(title => title.TrimStart('>'))), Row(titles.Select(title => title.StartsWith('>') ? "---:" : "---")), .. rows.Select(Row)]);

    // A bar ends a cell even inside a code span, so it is spelt out, as control characters are.
    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", @"\u007c", StringComparison.Ordinal)))} |";

    private static string Fence(string text, int least) => new('`', Math.Max(least, Backticks().Matches(text).Select(run => run.Length + 1).DefaultIfEmpty().Max()));

    [GeneratedRegex(@"[\\`*_\[\]<>&~#!$@]|:(?=\S)|(?<=www)\.", RegexOptions.IgnoreCase)]
    private static partial Regex Active();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
