using System.Text.Json;
using Nethereum.JsonRpc.Client;
using Nethereum.JsonRpc.Client.RpcMessages;
using Newtonsoft.Json;

namespace LendEmu.Rpc;

/// <summary>Nethereum's transport, with no socket. Messages are still JSON, so a client sees what it would see from a node.</summary>
internal sealed class InProcessClient(DevChain chain) : ClientBase
{
    private readonly RpcDispatcher _dispatcher = new(chain);
    private readonly JsonSerializerSettings _settings = DefaultJsonSerializerSettingsFactory.BuildDefaultJsonSerializerSettings();

    public DevChain Chain => chain;

    public override Task<RpcResponseMessage> SendAsync(RpcRequestMessage rpcRequestMessage, string? route = null) => Task.FromResult(Send(rpcRequestMessage));

    protected override Task<RpcResponseMessage[]> SendAsync(RpcRequestMessage[] requests) => Task.FromResult(Array.ConvertAll(requests, Send));

    private RpcResponseMessage Send(RpcRequestMessage request)
    {
        using var json = JsonDocument.Parse(JsonConvert.SerializeObject(request, _settings));
        return JsonConvert.DeserializeObject<RpcResponseMessage>(_dispatcher.Answer(json.RootElement).ToJsonString(), _settings)!;
    }
}
