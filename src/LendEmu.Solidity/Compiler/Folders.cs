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

    /// <summary>The files named, and those with the extension in the folders named, outside any node_modules below them.</summary>
    /// <exception cref="InputException">A path does not exist, or a folder has no such file.</exception>
    public static IReadOnlyList<string> Expand(IEnumerable<string> paths, string extension, Func<string, bool>? skip = null) =>
        [.. paths.SelectMany(path => FilesOf(path, extension, skip)).Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal)];

    private static string[] FilesOf(string path, string extension, Func<string, bool>? skip)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : throw new InputException(path, null, "no such file or folder.");
        }

        var options = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive, MaxRecursionDepth = 32 };
        string[] files = [.. Directory.EnumerateFiles(path, "*" + extension, options)
            .Where(file => !Relative(path, file).Split('/').Contains("node_modules") && skip?.Invoke(file) != true)];
        return files.Length > 0 ? files : throw new InputException(path, null, $"the folder has no {extension} files.");
    }
}
