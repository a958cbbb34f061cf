namespace LendEmu;

internal static class InputFiles
{
    /// <summary>Each path that is a file, and the files with one of the extensions below each that is a folder, in a fixed order.</summary>
    /// <exception cref="InputException">A path does not exist, or a folder has no such file.</exception>
    public static List<string> Find(IEnumerable<string> paths, params string[] extensions) => [.. paths.SelectMany(path => Find(path, extensions)).Distinct()];

    private static string[] Find(string path, string[] extensions)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : throw new InputException(path, null, "no such file or folder.");
        }

        string[] files = [.. Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file => extensions.Any(extension => file.EndsWith(extension, StringComparison.OrdinalIgnoreCase)))
            .Order(StringComparer.Ordinal)];
        return files.Length > 0 ? files : throw new InputException(path, null, $"the folder has no {string.Join(" or ", extensions)} file.");
    }
}
