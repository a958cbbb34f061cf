namespace LendEmu.Solidity;

/// <summary>Writes derived files, leaving alone those that are unchanged and those that are not ours.</summary>
internal static class OutputFolder
{
    /// <exception cref="InputException">The path is empty, or that of a file.</exception>
    public static void Require(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new InputException($"the output must be a folder, and {Printable.Quote(folder)} is not one.");
        }
    }

    public static string? TryRead(string path)
    {
        try
        {
            return File.Exists(path) ? TextFile.Read(path, ArtifactReader.MaxBytes) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <param name="folder">Where to write.</param>
    /// <param name="files">The text for each file name.</param>
    /// <param name="isOurs">Whether an existing file may be replaced.</param>
    /// <exception cref="InputException">Somebody else's file is in the way. Nothing was written.</exception>
    public static void Write(string folder, IReadOnlyDictionary<string, string> files, Func<string, bool> isOurs)
    {
        string[] changed = [.. files.Keys.Where(name => TryRead(Path.Combine(folder, name)) != files[name])];
        if (changed.Select(name => Path.Combine(folder, name)).FirstOrDefault(path => File.Exists(path) && !isOurs(path)) is { } foreign)
        {
            throw new InputException(foreign, null, "LendEmu did not write this file, and will not replace it. Move it, or choose another folder.");
        }

        foreach (string name in changed)
        {
            TextFile.WriteAtomically(Path.Combine(folder, name), files[name]);
        }
    }
}
