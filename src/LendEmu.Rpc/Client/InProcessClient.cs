using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using Nethereum.JsonRpc.Client;
using Nethereum.JsonRpc.Client.RpcMessages;
using Newtonsoft.Json;

namespace LendEmu.Rpc;

/// <summary>Nethereum's transport, with no socket. Messages are still JSON, so a client sees what it would see from a node.</summary>
internal sealed class InProcessClient(DevChain chain) : ClientBase
{
    // All clients of a chain share its pool, filters and snapshots.
    private static readonly ConditionalWeakTable<DevChain, RpcDispatcher> Dispatchers = [];

    private readonly RpcDispatcher _dispatcher = Dispatchers.GetValue(chain, static chain => new(new DevNode(chain, new())));
    private readonly JsonSerializerSettings _settings = DefaultJsonSerializerSettingsFactory.BuildDefaultJsonSerializerSettings();

    public DevChain Chain => chain;

    public override async Task<RpcResponseMessage> SendAsync(RpcRequestMessage rpcRequestMessage, string? route = null)
    {
        using var request = JsonDocument.Parse(JsonConvert.SerializeObject(rpcRequestMessage, _settings));
        JsonObject answer = await _dispatcher.AnswerAsync(request.RootElement).ConfigureAwait(false) ?? [];
        return JsonConvert.DeserializeObject<RpcResponseMessage>(Encoding.UTF8.GetString(RpcMessages.ToBytes(answer).Span), _settings)!;
    }

    protected override async Task<RpcResponseMessage[]> SendAsync(RpcRequestMessage[] requests)
    {
        List<RpcResponseMessage> responses = [];
        foreach (RpcRequestMessage request in requests)
        {
            responses.Add(await SendAsync(request).ConfigureAwait(false));
        }

        return [.. responses];
    }
}
