using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using LendEmu.Contracts;

namespace LendEmu.Solidity;

/// <summary>Reads our artifacts, bare ABIs, and the artifacts of Foundry, Hardhat and hardhat-deploy.</summary>
internal static partial class ArtifactReader
{
    public const string Format = "lendemu-artifact";
    public const int Version = 1;
    public const int MaxBytes = 64 * 1024 * 1024;
    private const int AddressSize = 20;

    /// <summary>Whether a file in a folder of artifacts is one of the records that Hardhat and Foundry keep beside them.</summary>
    public static bool IsBookkeeping(string path) =>
        path.EndsWith(".dbg.json", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".metadata.json", StringComparison.OrdinalIgnoreCase)
        || Path.GetFileName(path).StartsWith('.')
        || Path.GetFileName(Path.GetDirectoryName(path)) is "build-info" or "solcInputs";

    /// <exception cref="InputException">The file is none of these.</exception>
    public static Artifact Read(string path)
    {
        string text = TextFile.Read(path, MaxBytes);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException(path, null, "the file is empty.");
        }

        try
        {
            return Read(path, text, JsonElement.Parse(text, AbiJson.Lenient));
        }
        catch (JsonException error)
        {
            throw new InputException(path, error.LineNumber + 1, $"this is not JSON: {Printable.Escape(error.Message.Split(" LineNumber:")[0])}", error);
        }
        catch (FormatException error)
        {
            throw new InputException(path, null, error.Message, error);
        }
    }

    /// <summary>
    /// A library's selectors name its enums, structs and contracts where an ABI has plain types.
    /// Such functions can be reached only from Solidity.
    /// </summary>
    public static bool IsSolidityOnly(JsonElement entry) => entry.At("type").Text() == "function"
        && entry.At("inputs").Items().Concat(entry.At("outputs").Items()).Any(HasSolidityType);

    /// <summary>The code with zeros where libraries go.</summary>
    public static Bytes WithoutPlaceholders(string hex) => Bytes.TryParse(Placeholder().Replace(hex, new string('0', 2 * AddressSize)), out Bytes code)
        ? code
        : throw new FormatException("'bytecode' is not an even number of hex digits.");

    private static bool HasSolidityType(JsonElement parameter) =>
        (parameter.At("internalType").Text()?.Split(' ') is ["enum" or "contract", string name] && name == parameter.At("type").Text())
        || parameter.At("components").Items().Any(HasSolidityType);

    private static Artifact Read(string path, string text, JsonElement root)
    {
        if (root.At("format").Text() == Format && root.At("version").Number() != Version)
        {
            throw new FormatException(root.At("version").Number() is { } version
                ? $"this artifact has format version {version}, and this LendEmu reads version {Version}. Update LendEmu."
                : "this artifact's 'version' is not a whole number.");
        }

        if (SurrogateEscape().IsMatch(text))
        {
            RequireUnicode(root);
        }

        JsonElement abi = root.ValueKind == JsonValueKind.Array ? root : root.At("abi");
        if (abi.ValueKind != JsonValueKind.Array)
        {
            throw new FormatException("expected an ABI (a JSON list) or an artifact (a JSON object with an 'abi' list).");
        }

        JsonElement metadata = root.At("metadata");
        JsonProperty? target = metadata.At("settings", "compilationTarget").Properties().Cast<JsonProperty?>().FirstOrDefault();
        string name = root.At("contractName").Text() is { Length: > 0 } given ? given : target?.Value.Text() ?? AbiSuffix().Replace(Path.GetFileNameWithoutExtension(path), "");
        (Bytes code, SortedDictionary<string, List<int>> links) = ReadCode(root);
        NatSpec docs = root.At("userdoc").Properties().Concat(root.At("devdoc").Properties()).Any()
            ? new(root.At("userdoc"), root.At("devdoc"))
            : new(metadata.At("output", "userdoc"), metadata.At("output", "devdoc"));
        return new(path, new(name, ReadMembers(path, text, abi)), root.At("sourceName").Text() ?? target?.Name, code, links, docs) { LineMap = ReadLineMap(root, code) };
    }

    // It is checked here, since a damaged one would otherwise fail only while another failure is being explained.
    private static string? ReadLineMap(JsonElement root, Bytes code)
    {
        if (root.At("format").Text() != Format || root.At("lineMap").ToNode()?.ToJsonString() is not { } json)
        {
            return null;
        }

        try
        {
            (LineMap creation, LineMap runtime) = LineMap.Parse(Encoding.UTF8.GetBytes(json), code);
            _ = (creation.Marks, runtime.Marks);
            return json;
        }
        catch (SystemException error)
        {
            throw new FormatException("'lineMap' is damaged, or belongs to other bytecode. Build the artifact again.", error);
        }
    }

    private static List<AbiMember> ReadMembers(string path, string text, JsonElement abi)
    {
        var members = new List<AbiMember>();
        foreach ((int index, JsonElement entry) in abi.Items().Index())
        {
            try
            {
                if (!IsSolidityOnly(entry) && AbiJson.ReadEntry(entry) is { } member)
                {
                    members.Add(member);
                }
            }
            catch (FormatException error)
            {
                int line = text.AsSpan(0, Math.Max(0, text.IndexOf(entry.GetRawText(), StringComparison.Ordinal))).Count('\n') + 1;
                string name = entry.At("name").Text() is { } known ? $" ({Printable.Quote(known)})" : "";
                throw new InputException(path, line, $"ABI entry {index + 1}{name}: {error.Message}", error);
            }
        }

        return members;
    }

    private static (Bytes Code, SortedDictionary<string, List<int>> Links) ReadCode(JsonElement root)
    {
        JsonElement[] places = [root, root.At("bytecode"), root.At("evm", "bytecode")];
        string? given = root.At("bytecode").Text() ?? places.Skip(1).Select(place => place.At("object").Text()).FirstOrDefault(text => text is not null);
        string hex = Hex.Digits(given.AsSpan().Trim()).ToString();
        var names = new Dictionary<int, string>();
        foreach (JsonProperty file in places.SelectMany(place => place.At("linkReferences").Properties()))
        {
            foreach (JsonProperty library in file.Value.Properties())
            {
                foreach (JsonElement place in library.Value.Items())
                {
                    names[place.At("start").Number() ?? -1] = $"{file.Name}:{library.Name}";
                }
            }
        }

        // hardhat-deploy keeps the placeholders and drops the references.
        foreach (Match placeholder in Placeholder().Matches(hex))
        {
            names.TryAdd(placeholder.Index / 2, placeholder.Value.Trim('_'));
        }

        Bytes code = WithoutPlaceholders(hex);
        var links = new SortedDictionary<string, List<int>>(StringComparer.Ordinal);
        foreach (IGrouping<string, int> library in names.Keys.Order().GroupBy(offset => names[offset]))
        {
            links[library.Key] = library.All(offset => offset >= 0 && offset <= code.Length - AddressSize)
                ? [.. library]
                : throw new FormatException($"a link reference to {Printable.Quote(library.Key)} lies outside the bytecode.");
        }

        return (code, links);
    }

    private static void RequireUnicode(JsonElement root)
    {
        try
        {
            _ = root.ToNode();
        }
        catch (Exception error) when (error is InvalidOperationException or JsonException)
        {
            throw new FormatException("a \\u escape is half of a surrogate pair.", error);
        }
    }

    [GeneratedRegex("__.{38}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\.abi$", RegexOptions.IgnoreCase)]
    private static partial Regex AbiSuffix();

    [GeneratedRegex(@"\\u[dD][89a-fA-F]")]
    private static partial Regex SurrogateEscape();
}
