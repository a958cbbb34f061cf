namespace LendEmu.Protocols;

/// <summary>Words the error for a name that is not known.</summary>
internal static class Suggestions
{
    private const int MaxListed = 24;
    private const int MaxComparedLength = 64;

    public static string Unknown(string kind, string name, IEnumerable<string> known)
    {
        string[] names = [.. known.Distinct()];
        string advice = Nearest(name, names) is { } nearest ? $"Did you mean {Printable.Quote(nearest)}?"
            : names.Length == 0 ? "There is none to choose from."
            : $"The choices are {Printable.Escape(string.Join(", ", names.Take(MaxListed)))}{(names.Length > MaxListed ? " and more" : "")}.";
        return $"unknown {kind} {Printable.Quote(name)}. {advice}";
    }

    private static string? Nearest(string name, string[] names) => name.Length > MaxComparedLength ? null : names
        .Select(candidate => (Name: candidate, Distance: Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
        .Where(candidate => candidate.Distance <= Math.Max(1, name.Length / 3))
        .OrderBy(candidate => candidate.Distance)
        .FirstOrDefault().Name;

    /// <summary>The insertions, deletions, replacements and swaps of neighbours that turn one word into the other.</summary>
    private static int Distance(string left, string right)
    {
        int[,] edits = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[left.Length, right.Length];
    }
}
