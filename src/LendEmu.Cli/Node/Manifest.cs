using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Protocols;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Cli.Node;

/// <summary>Where a deployed protocol's contracts are, for scripts and front ends.</summary>
internal static class Manifest
{
    public const string DefaultPath = "lendemu-deployment.json";

    public static JsonElement Of(ILendingProtocol protocol, DevChain chain) => JsonElement.Parse(new JsonObject
    {
        ["format"] = "lendemu-deployment",
        ["version"] = 1,
        ["protocol"] = protocol.Name,
        ["chainId"] = chain.ChainId,
        ["blockNumber"] = chain.BlockNumber,
        ["contracts"] = Map(protocol.Contracts.OrderBy(entry => entry.Key, StringComparer.Ordinal), entry => entry.Key, entry => entry.Value.Address.ToString()),
        ["assets"] = Map(protocol.Assets, asset => asset.Symbol, asset => new JsonObject { ["address"] = asset.IsNative ? null : asset.TokenAddress.ToString(), ["decimals"] = asset.Decimals }),
    }.ToJsonString());

    public static void Write(JsonElement manifest, string path) => TextFile.WriteAtomically(path, JsonObject.Create(manifest) + "\n");
}
