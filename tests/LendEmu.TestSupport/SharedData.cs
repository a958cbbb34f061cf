using NUnit.Framework;

namespace LendEmu.TestSupport;

/// <summary>Public test data kept outside the checkout. A test that needs it is skipped where it is absent.</summary>
public static class SharedData
{
    private static readonly string Root = Repository.PathOf(Environment.GetEnvironmentVariable("LENDEMU_SHARED") ?? "../shared");

    public static string PathOf(string relativePath)
    {
        string path = Path.GetFullPath(relativePath, Root);
        if (!Path.Exists(path))
        {
            Assert.Ignore($"{path} is absent; set LENDEMU_SHARED to the folder of shared test data.");
        }

        return path;
    }

    /// <summary>The folder of a bundle in vectors/, unpacked on first use.</summary>
    public static string Vectors(string bundle)
    {
        string archive = PathOf($"vectors/{bundle}.tar.xz");
        string cache = Repository.PathOf($"artifacts/vectors/{bundle}-{new FileInfo(archive).Length}");
        Repository.Exclusively(bundle, () =>
        {
            if (!Directory.Exists(cache))
            {
                string partial = Directory.CreateDirectory(cache + ".partial").FullName;
                Command.Run("tar", ["-xf", archive], partial).EnsureSuccess();
                Directory.Move(partial, cache);
            }
        });
        return Path.Combine(cache, bundle);
    }
}
