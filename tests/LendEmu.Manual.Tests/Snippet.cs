using System.Text.RegularExpressions;

namespace LendEmu.Manual.Tests;

/// <summary>A fenced block of the README or of docs/. A comment on the line above it can say <c>given: code</c> or <c>not run: why</c>.</summary>
public sealed partial record Snippet(string Page, int Line, string Language, string Code, string Note)
{
    public static IEnumerable<string> Pages => Directory.GetFiles(Repository.PathOf("docs"), "*.md").Order().Prepend(Repository.PathOf("README.md"));

    public static IReadOnlyList<Snippet> All { get; } = [.. Pages.SelectMany(In)];

    public bool IsRun => !Note.Contains("not run:", StringComparison.Ordinal);

    public string Given => Note.Split("given:") is [_, var code] ? code : "";

    public static IEnumerable<Snippet> Of(string language) => All.Where(snippet => snippet.Language == language);

    public override string ToString() => $"{Page}:{Line}";

    private static IEnumerable<Snippet> In(string path)
    {
        string text = File.ReadAllText(path).ReplaceLineEndings("\n");
        return Block().Matches(text).Select(block => new Snippet(
            Path.GetFileName(path), text.AsSpan(0, block.Groups["code"].Index).Count('\n'), block.Groups["language"].Value, block.Groups["code"].Value, block.Groups["note"].Value));
    }

    [GeneratedRegex(@"^(<!--(?<note>.*)-->\n)?```(?<language>\w*)\n(?<code>(.*\n)*?)```$", RegexOptions.Multiline)]
    private static partial Regex Block();
}
