using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using LendEmu.Chain;
using LendEmu.Protocols;
using Microsoft.AspNetCore.Http;

namespace LendEmu.Cli.Node;

/// <summary>Answers the GET routes of the protocol that a node has deployed.</summary>
internal sealed class ProtocolApi(DevNode node)
{
    private const string ChainIdSegment = "{chainId}";

    // Amounts are text, since JavaScript's numbers would round them.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new AsText<Address>(), new AsText<UInt256>() },
    };

    /// <summary>Null if the node has no such routes, or the path is the root, which is JSON-RPC's.</summary>
    public async Task<(int Status, byte[] Body)?> GetAsync(string path)
    {
        string[] segments = Segments(path);
        if (segments.Length == 0 || node.Deployment is not { } deployment
            || ProtocolRegistry.All.FirstOrDefault(protocol => protocol.Name == deployment.OptionalText("protocol")) is not { Routes: [_, ..] routes } definition)
        {
            return null;
        }

        if (routes.FirstOrDefault(route => Segments(route.Pattern) is var parts && parts.Length == segments.Length && parts.Zip(segments).All(pair => IsOpen(pair.First) || pair.First == pair.Second)) is not { } found)
        {
            return Error(StatusCodes.Status404NotFound, $"There is no such route. There is: {string.Join(", ", routes.Select(route => route.Pattern))}.");
        }

        (string Name, string Value)[] given = [.. Segments(found.Pattern).Zip(segments).Where(pair => IsOpen(pair.First))];
        return given.Any(part => part.Name == ChainIdSegment && part.Value != node.ChainId.ToString(CultureInfo.InvariantCulture))
            ? Error(StatusCodes.Status404NotFound, $"This node is chain {node.ChainId}.")
            : await ReadAsync(definition, deployment, found, given.FirstOrDefault(part => part.Name != ChainIdSegment).Value ?? "");
    }

    private static string[] Segments(string path) => path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsOpen(string segment) => segment.StartsWith('{');

    private static (int, byte[]) Error(int status, string error) => (status, JsonSerializer.SerializeToUtf8Bytes(new { error }, Json));

    /// <summary>It reads a clone, so that one answer is of one block whatever is mined meanwhile.</summary>
    private async Task<(int, byte[])> ReadAsync(ProtocolDefinition definition, JsonElement deployment, ApiRoute route, string item)
    {
        using DevChain chain = node.Chain.CloneUnobserved();
        int faultStatus = StatusCodes.Status500InternalServerError;
        try
        {
            Address root = new DeploymentManifest(deployment).Contracts.GetValueOrDefault(definition.RootContract);
            ILendingProtocol protocol = await definition.Attach!(chain, Field.Map(("address", root.ToString())));
            faultStatus = StatusCodes.Status400BadRequest;
            return await route.ReadAsync(protocol, item) is { } answer
                ? (StatusCodes.Status200OK, JsonSerializer.SerializeToUtf8Bytes(answer, Json))
                : Error(StatusCodes.Status404NotFound, $"There is nothing under {Printable.Quote(item)}.");
        }
        catch (Exception error) when (error is InputException or FormatException or ContractRevertException or NoContractException or AbiDecodingException)
        {
            return Error(error is InputException and not ForkException ? faultStatus : StatusCodes.Status500InternalServerError, error.Message.Split('\n')[0]);
        }
    }

    private sealed class AsText<T> : JsonConverter<T>
        where T : struct
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException("Answers are only written.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
