using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace LendEmu.TestSupport;

/// <summary>
/// The ABIs and bytecode of Venus's and Uniswap v3's contracts, from pinned npm packages. They are fetched once into artifacts/originals,
/// and nothing else of a package is kept. A contract is named as <c>isolated-pools/deployments/bscmainnet/ComptrollerImpl</c>.
/// </summary>
public static partial class Originals
{
    private static readonly Dictionary<string, Lazy<string>> Packages = new (string Name, string Version)[]
    {
        ("venus-protocol", "10.3.0"), ("isolated-pools", "4.4.0"), ("oracle", "2.16.0"),
        ("governance-contracts", "2.9.0"), ("protocol-reserve", "3.5.0"), ("token-bridge", "2.7.0"),
        ("v3-core", "1.0.1"), ("v3-periphery", "1.4.4"),
    }.ToDictionary(package => package.Name, package => new Lazy<string>(() => Fetch(package.Name, package.Version)));

    /// <summary>The path of an artifact that has only <c>abi</c> and <c>bytecode</c>.</summary>
    public static string PathOf(string contract) => Path.Combine(Packages[contract.Split('/')[0]].Value, $"{contract.Split('/', 2)[1]}.json");

    /// <summary>A folder for <c>Target.Artifacts</c>, with each original under the name of our contract.</summary>
    public static string Build(string name, IEnumerable<(string Ours, string Original)> contracts)
    {
        string folder = Directory.CreateDirectory(Repository.PathOf($"artifacts/originals/builds/{name}")).FullName;
        Dictionary<string, byte[]> files = contracts.ToDictionary(pair => Path.Combine(folder, $"{pair.Ours}.json"), pair => File.ReadAllBytes(PathOf(pair.Original)));
        Repository.Exclusively($"originals-build-{name}", () =>
        {
            Directory.GetFiles(folder).Except(files.Keys).ToList().ForEach(File.Delete);
            foreach ((string file, byte[] content) in files.Where(pair => !File.Exists(pair.Key) || !File.ReadAllBytes(pair.Key).SequenceEqual(pair.Value)))
            {
                File.WriteAllBytes(file, content);
            }
        });
        return folder;
    }

    /// <summary>What the original's ABI has and ours lacks, as <c>event Mint(address indexed,uint256)</c>. Results and payability count.</summary>
    /// <param name="ours">Such as <c>venus/ResilientOracle</c>.</param>
    /// <param name="original">The contract to compare it with.</param>
    public static string[] MissingFrom(string ours, string original) => [.. Members(PathOf(original)).Except(Members(Repository.PathOf($"abi/{ours}.json"))).Order()];

    private static string[] Members(string file)
    {
        using JsonDocument artifact = JsonDocument.Parse(File.ReadAllBytes(file));
        return [.. artifact.RootElement.GetProperty("abi").EnumerateArray().Select(member =>
            $"{Text(member, "type")} {Text(member, "name")}({Types(member, "inputs")})"
            + (Text(member, "stateMutability") switch { "view" or "pure" => " view", "payable" => " payable", _ => "" })
            + (Types(member, "outputs") is { Length: > 0 } results ? $" returns ({results})" : ""))];
    }

    private static string Text(JsonElement element, string key) => element.TryGetProperty(key, out JsonElement value) ? value.ToString() : "";

    private static string Types(JsonElement owner, string key) => !owner.TryGetProperty(key, out JsonElement list) ? "" : string.Join(',', list.EnumerateArray().Select(each =>
        Text(each, "type").Replace("tuple", $"({Types(each, "components")})", StringComparison.Ordinal) + (Text(each, "indexed") == bool.TrueString ? " indexed" : "")));

    private static string Fetch(string name, string version)
    {
        string folder = Repository.PathOf($"artifacts/originals/{name}-{version}");
        Repository.Exclusively($"originals-{name}", () =>
        {
            if (Directory.Exists(folder))
            {
                return;
            }

            string partial = Directory.CreateDirectory($"{folder}.partial").FullName;
            NodePackages.Npm("pack", "--silent", "--ignore-scripts", "--pack-destination", partial, $"@{(name.StartsWith("v3-", StringComparison.Ordinal) ? "uniswap" : "venusprotocol")}/{name}@{version}");
            string archive = Directory.GetFiles(partial, "*.tgz").Single();
            Extract(archive, partial);
            File.Delete(archive);
            Directory.Move(partial, folder);
        });
        return folder;
    }

    private static void Extract(string archive, string folder)
    {
        using var reader = new TarReader(new GZipStream(File.OpenRead(archive), CompressionMode.Decompress));
        while (reader.GetNextEntry() is { } entry)
        {
            if (entry.DataStream is null || ArtifactPath().Match(entry.Name) is not { Success: true } match)
            {
                continue;
            }

            using JsonDocument artifact = JsonDocument.Parse(entry.DataStream);
            if (artifact.RootElement.TryGetProperty("abi", out JsonElement abi))
            {
                string file = Path.Combine(folder, match.Groups[1].Value);
                Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                File.WriteAllText(file, JsonSerializer.Serialize(new { abi, bytecode = Text(artifact.RootElement, "bytecode") is { Length: > 0 } code ? code : "0x" }));
            }
        }
    }

    [GeneratedRegex(@"^package/((?:deployments/(?:bscmainnet|ethereum|arbitrumone)|artifacts(?:/[\w@][\w.-]*)+\.sol)/[\w-]+\.json)$")]
    private static partial Regex ArtifactPath();
}
