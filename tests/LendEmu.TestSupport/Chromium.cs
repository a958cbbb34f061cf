using NUnit.Framework;

namespace LendEmu.TestSupport;

public static class Chromium
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    /// <summary>The browser named by <c>LENDEMU_CHROMIUM</c>, or one on the PATH. Without one, the test is skipped.</summary>
    public static string Find() => Environment.GetEnvironmentVariable("LENDEMU_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
        ?? throw new IgnoreException("Chromium is not on the PATH; install it, or set LENDEMU_CHROMIUM.");
}
