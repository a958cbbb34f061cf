namespace LendEmu.Solidity;

internal static class Folders
{
    /// <summary>A folder, then each one above it.</summary>
    public static IEnumerable<string> Upward(string folder)
    {
        for (string? current = folder; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }

    public static string Relative(string folder, string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    public static bool Contains(string folder, string path) => Relative(folder, path) is string relative && relative.Split('/')[0] != ".." && !Path.IsPathRooted(relative);

    /// <summary>The nearest folder at or above <paramref name="start"/> that holds all the paths.</summary>
    public static string Common(string start, IReadOnlyList<string> paths) => Upward(start).FirstOrDefault(folder => paths.All(path => Contains(folder, path))) ?? start;

    /// <summary>As <see cref="InputFiles.Find(IEnumerable{string}, string[])"/>, but in full, and without what is below a node_modules in a folder.</summary>
    public static IReadOnlyList<string> Expand(IEnumerable<string> paths, params string[] extensions) =>
        paths.SelectMany(path => InputFiles.Find([path], extensions).Where(file => !Relative(path, file).Split('/').Contains("node_modules")))
            .Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal).ToArray() is { Length: > 0 } files
            ? files
            : throw new InputException($"there is no {extensions[0]} file outside node_modules.");
}
