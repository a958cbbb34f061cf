using System.Security.Cryptography;
using System.Text;

namespace LendEmu.Solidity;

/// <summary>
/// The hash of a build's sources and settings, and of each artifact that it wrote.
/// It is kept beside the artifacts, so that an edit changes only those whose content it changes.
/// </summary>
internal sealed record BuildRecord(string InputHash, IReadOnlyDictionary<string, string> Digests)
{
    public const string FileName = "build.lock";
    private const string Header = "lendemu-build 1";

    public static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>A record that is missing, damaged or of another version matches no build.</summary>
    public static BuildRecord Read(string folder) =>
        OutputFolder.TryRead(Path.Combine(folder, FileName))?.Split('\n', StringSplitOptions.RemoveEmptyEntries) is [Header, string hash, .. string[] lines]
        && lines.Select(line => line.Split(' ', 2)).ToArray() is var entries
        && entries.All(entry => entry is [_, string name] && name == Path.GetFileName(name))
            ? new(hash, entries.DistinctBy(entry => entry[1]).ToDictionary(entry => entry[1], entry => entry[0]))
            : new("", new Dictionary<string, string>());

    public override string ToString() =>
        $"{Header}\n{InputHash}\n{string.Concat(Digests.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => $"{file.Value} {file.Key}\n"))}";
}
