namespace LendEmu.TestSupport;

/// <summary>The checkout that the tests were built from.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(relativePath, Root);

    /// <summary>Runs a one-time set-up step under a lock that holds across test processes.</summary>
    public static void Exclusively(string name, Action step)
    {
        string lockFile = Path.Combine(Directory.CreateDirectory(PathOf("artifacts/locks")).FullName, name);
        for (int attempt = 0; ; attempt++)
        {
            FileStream held;
            try
            {
                held = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < 3000)
            {
                Thread.Sleep(200);
                continue;
            }

            using (held)
            {
                step();
                return;
            }
        }
    }

    private static string FindRoot()
    {
        var directory = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(directory.FullName, "Emulator.sln")))
        {
            directory = directory.Parent ?? throw new DirectoryNotFoundException("The tests must run inside a checkout.");
        }

        return directory.FullName;
    }
}
