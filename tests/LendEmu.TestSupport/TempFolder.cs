namespace LendEmu.TestSupport;

/// <summary>A scratch folder, with a space in its name as users' folders have.</summary>
public sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("lendemu test ").FullName;

    public string PathOf(string relativePath) => Path.GetFullPath(relativePath, Root);

    public string Write(string relativePath, string text)
    {
        string path = PathOf(relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
