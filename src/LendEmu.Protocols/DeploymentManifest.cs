using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Protocols;

/// <summary>Where a deployment's contracts are on one chain, as a JSON file for scripts, front ends and later tests.</summary>
public sealed class DeploymentManifest
{
    /// <summary>The folder that manifests go in, each named after its chain's id.</summary>
    public const string DefaultFolder = "deployments";

    private const string Format = "lendemu-deployment";
    private const int Version = 1;
    private const int MaxBytes = 16 << 20;

    internal DeploymentManifest(JsonElement json)
    {
        if (json.OptionalText("format") != Format || json.Field("version", AsUInt64) != Version)
        {
            throw new FormatException(json.OptionalText("format") == Format
                ? $"it has format version {json.Field("version", AsUInt64)}, and this LendEmu reads version {Version}."
                : $"its 'format' is not '{Format}'.");
        }

        (Json, Protocol, ChainId, BlockNumber) = (json, json.Field("protocol", AsText), json.Field("chainId", AsUInt64), json.Field("blockNumber", AsUInt64));
        Contracts = json.Field("contracts").Members().ToDictionary(entry => entry.Name, entry => AsAddress(entry.Value), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The protocol's name in <see cref="ProtocolRegistry"/>.</summary>
    public string Protocol { get; }

    /// <summary>The chain's id.</summary>
    public ulong ChainId { get; }

    /// <summary>The chain's height when the manifest was made.</summary>
    public ulong BlockNumber { get; }

    /// <summary>The addresses of <see cref="ILendingProtocol.Contracts"/>, by name in any letter case.</summary>
    public IReadOnlyDictionary<string, Address> Contracts { get; }

    internal JsonElement Json { get; }

    /// <summary>Describes a deployment.</summary>
    public static async Task<DeploymentManifest> OfAsync(ILendingProtocol protocol)
    {
        ArgumentNullException.ThrowIfNull(protocol);
        Connection chain = protocol.Contracts.Values.First().Connection;
        return new(JsonElement.Parse(new JsonObject
        {
            ["format"] = Format,
            ["version"] = Version,
            ["protocol"] = protocol.Name,
            ["chainId"] = await chain.GetChainIdAsync().ConfigureAwait(false),
            ["blockNumber"] = await chain.GetBlockNumberAsync().ConfigureAwait(false),
            ["contracts"] = JsonWriting.Map(protocol.Contracts.OrderBy(entry => entry.Key, StringComparer.Ordinal), entry => entry.Key, entry => entry.Value.Address.ToString()),
            ["assets"] = JsonWriting.Map(
                protocol.Assets, asset => asset.Symbol, asset => new JsonObject { ["address"] = asset.IsNative ? null : asset.TokenAddress.ToString(), ["decimals"] = asset.Decimals }),
        }.ToJsonString()));
    }

    /// <summary>Such as <c>deployments/31337.json</c>.</summary>
    public static string PathFor(ulong chainId, string folder = DefaultFolder) => Path.Combine(folder, $"{chainId}.json");

    /// <summary>Reads a file.</summary>
    /// <exception cref="InputException">It is missing, or is something else.</exception>
    public static DeploymentManifest Load(string path)
    {
        try
        {
            return new(JsonElement.Parse(TextFile.Read(path, MaxBytes)));
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException)
        {
            throw new InputException(path, (error as JsonException)?.LineNumber + 1, $"this is no manifest that can be read: {Printable.Escape(error.Message.Split(" LineNumber:")[0])}", error);
        }
    }

    /// <summary>Writes the file atomically, by default to <see cref="PathFor"/> its chain, and gives its path.</summary>
    /// <exception cref="InputException">A file that is no manifest is in the way.</exception>
    public string Save(string? path = null)
    {
        path ??= PathFor(ChainId);
        _ = File.Exists(path) ? Load(path) : null;
        TextFile.WriteAtomically(path, JsonObject.Create(Json) + "\n");
        return path;
    }

    /// <summary>Finds the deployment on a chain. Nothing is sent.</summary>
    /// <exception cref="InputException">The chain has another id, or the deployment is not on it.</exception>
    public async Task<ILendingProtocol> AttachAsync(Connection chain)
    {
        ArgumentNullException.ThrowIfNull(chain);
        ProtocolDefinition definition = ProtocolRegistry.Get(Protocol);
        ulong actual = await chain.GetChainIdAsync().ConfigureAwait(false);
        return actual != ChainId ? throw new InputException($"The manifest is of chain {ChainId}, and this is chain {actual}.")
            : definition.Attach is { } attach && Contracts.TryGetValue(definition.RootContract, out Address root) ? await attach(chain, Field.Map(("address", root.ToString()))).ConfigureAwait(false)
            : throw new InputException($"The manifest has no contract '{definition.RootContract}', from which {definition.Name} is found.");
    }
}
