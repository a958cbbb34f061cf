namespace LendEmu.TestSupport;

/// <summary>The checkout's npm packages, restored on first use.</summary>
public static class NodePackages
{
    private static readonly Lazy<string> Folder = new(Restore);

    /// <summary>The path of a package, or of a file in one.</summary>
    public static string PathOf(string relativePath = ".") => Path.GetFullPath(relativePath, Folder.Value);

    /// <summary>The binary itself, since ending npm's launcher would leave it running.</summary>
    public static string FoundryTool(string name) =>
        Directory.GetFiles(Path.Combine(Directory.GetDirectories(PathOf("@foundry-rs"), $"{name}-*").Single(), "bin"), $"{name}*").Single();

    public static void Npm(params string[] arguments) =>
        (OperatingSystem.IsWindows() ? Command.Run("cmd", ["/c", "npm", .. arguments]) : Command.Run("npm", arguments)).EnsureSuccess();

    private static string Restore()
    {
        string folder = Repository.PathOf("node_modules");
        Repository.Exclusively("npm", () =>
        {
            // npm writes this file last, so it also tells a finished install from an interrupted one.
            if (File.GetLastWriteTimeUtc(Path.Combine(folder, ".package-lock.json")) < File.GetLastWriteTimeUtc(Repository.PathOf("package-lock.json")))
            {
                Npm("ci", "--ignore-scripts", "--no-audit", "--no-fund");
            }
        });
        return folder;
    }
}
