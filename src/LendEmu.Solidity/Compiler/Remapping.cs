namespace LendEmu.Solidity;

/// <summary>In files whose name starts with the context, an import that starts with the prefix starts with the target instead.</summary>
internal sealed record Remapping(string Context, string Prefix, string Target)
{
    private const int MaxFileBytes = 1024 * 1024;

    public static Remapping Parse(string text, string? file = null, int? line = null)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [string left, string target] && left.Split(':', 2) is [.., { Length: > 0 } prefix] parts)
        {
            return new(parts.Length == 2 ? parts[0] : "", prefix, target.Replace('\\', '/'));
        }

        string cause = $"the remapping {Printable.Quote(text)} is not of the form prefix=target.";
        throw file is null ? new InputException(cause) : new InputException(file, line, cause);
    }

    public static IEnumerable<Remapping> ReadFile(string path) =>
        TextFile.Read(path, MaxFileBytes).Split('\n', StringSplitOptions.TrimEntries).Index()
            .Where(line => line.Item is not ([] or ['#', ..]))
            .Select(line => Parse(line.Item, path, line.Index + 1));

    /// <summary>As solc chooses: the longest context, then the longest prefix, then the last given.</summary>
    public static string Apply(IEnumerable<Remapping> remappings, string importer, string name) =>
        remappings.Where(rule => importer.StartsWith(rule.Context, StringComparison.Ordinal) && name.StartsWith(rule.Prefix, StringComparison.Ordinal))
            .OrderBy(rule => (rule.Context.Length, rule.Prefix.Length)).LastOrDefault() is { } best
            ? best.Target + name[best.Prefix.Length..]
            : name;

    /// <summary>The same rule with a target relative to <paramref name="root"/>. As in Foundry, a folder's last slash may be left out.</summary>
    public Remapping Rebased(string folder, string root)
    {
        string target = Prefix.EndsWith('/') && Target is not ([] or [.., '/']) ? Target + "/" : Target, path = Path.GetFullPath(target, folder);
        if (target.Length > 0 && Path.Exists(path))
        {
            string relative = Folders.Relative(root, path).TrimEnd('/');
            target = relative == "." ? "" : target.EndsWith('/') ? relative + "/" : relative;
        }

        return this with { Target = target };
    }

    public override string ToString() => $"{Context}:{Prefix}={Target}";
}
