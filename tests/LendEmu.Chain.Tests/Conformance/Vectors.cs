using System.Text.Json;

namespace LendEmu.Chain.Tests;

internal static class Vectors
{
    public static string[] Files(string bundle, string folder) =>
        Directory.GetFiles(Path.Combine(SharedData.Vectors(bundle), folder), "*.json", SearchOption.AllDirectories);

    public static JsonElement Read(string file) => JsonElement.Parse(File.ReadAllBytes(file));

    /// <summary>Runs every named test of every file on all cores; a check returns null when it holds.</summary>
    public static void AssertAllHold(string[] files, int expectedCount, Func<JsonElement, string> check)
    {
        var results = files.AsParallel().SelectMany(file => Read(file).Members().Select(test => (test.Name, Failure: check(test.Value)))).ToList();
        Assert.That(results.Where(result => result.Failure is not null).Select(result => $"{result.Name}: {result.Failure}"), Is.Empty);
        Assert.That(results, Has.Count.EqualTo(expectedCount));
    }
}
