using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using Nethereum.JsonRpc.Client;
using Nethereum.JsonRpc.Client.RpcMessages;
using Nethereum.Web3;
using Newtonsoft.Json;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Cli.Wallet;

/// <summary>The wallet's node. It goes through the forks' client, for its retries and because that hides the URL's key.</summary>
internal sealed class WalletNode : ClientBase
{
    private readonly UpstreamClient _client;
    private readonly JsonSerializerSettings _settings = DefaultJsonSerializerSettingsFactory.BuildDefaultJsonSerializerSettings();

    public WalletNode(string url)
    {
        Options = new() { Url = url };
        _client = new(Options);
        Connection = new Web3(this);
        ChainId = Read("the chain id", AsUInt64, "eth_chainId");
    }

    public ForkOptions Options { get; }

    /// <summary>For the wrappers' reads and estimates.</summary>
    public Connection Connection { get; }

    public ulong ChainId { get; }

    /// <summary>Counts the transactions in the pool too.</summary>
    public ulong NextNonce(Address account) => Read("the nonce", AsUInt64, "eth_getTransactionCount", account.ToHex(), "pending");

    /// <summary>A transaction with the chain's id and its going fees. Twice the base fee outlasts six full blocks.</summary>
    public Transaction WithFees(Transaction transaction)
    {
        UInt256 price = Read("the gas price", AsWord, "eth_gasPrice");
        return Read("the latest block", block => block.Optional("baseFeePerGas", AsWord), "eth_getBlockByNumber", "latest", false) is { } baseFee
            && UInt256.Max(price, baseFee) - baseFee is var tip
            ? transaction with { ChainId = ChainId, Type = TransactionType.DynamicFee, MaxPriorityFeePerGas = tip, MaxFeePerGas = (baseFee * 2) + tip }
            : transaction with { ChainId = ChainId, Type = TransactionType.Legacy, MaxPriorityFeePerGas = price, MaxFeePerGas = price };
    }

    /// <exception cref="WalletException">The node does not take it.</exception>
    public Bytes32 Broadcast(Transaction signed)
    {
        Bytes32 hash = TransactionCodec.Hash(signed);
        try
        {
            _client.Ask("eth_sendRawTransaction", new Bytes(TransactionCodec.Encode(signed)).ToString());
        }
        catch (UpstreamFailure failure)
        {
            // A repeat after a lost answer is refused as known, and Hardhat reports a mined revert as an error.
            if (_client.Try([new("eth_getTransactionByHash", hash.ToString())]) is [null])
            {
                throw new WalletException(failure.IsRefusal
                    ? $"{_client.Endpoint} did not take the transaction: {failure.Message}"
                    : $"It is not known whether {_client.Endpoint} took transaction {hash}: {failure.Message} Look for it before you send again.");
            }
        }

        return hash;
    }

    /// <summary>Null until it is mined.</summary>
    public Receipt? ReceiptOf(Bytes32 hash) => Read(
        $"the receipt of {hash}",
        json => json.ValueKind != JsonValueKind.Null && json.Optional("blockNumber", AsUInt64) is { } block && UpstreamReceipt.Parse(json) is var fields
            ? new Receipt(hash, block, fields.From, fields.To, null, fields.Result)
            : null,
        "eth_getTransactionReceipt",
        hash.ToString());

    public override Task<RpcResponseMessage> SendAsync(RpcRequestMessage rpcRequestMessage, string? route = null) => Task.FromResult(Send(rpcRequestMessage));

    protected override Task<RpcResponseMessage[]> SendAsync(RpcRequestMessage[] requests) => Task.FromResult(Array.ConvertAll(requests, Send));

    private T Read<T>(string what, Func<JsonElement, T> parse, string method, params object[] parameters) =>
        UpstreamSource.Explain(what, _client.Endpoint, () => parse(_client.Ask(method, parameters)));

    private RpcResponseMessage Send(RpcRequestMessage request)
    {
        object[] parameters = [.. JsonElement.Parse(JsonConvert.SerializeObject(request, _settings)).Field("params").Items().Cast<object>()];
        string reply = UpstreamSource.Explain($"the answer to {request.Method}", _client.Endpoint, () =>
        {
            try
            {
                return $$"""{"result":{{_client.Ask(request.Method, parameters).GetRawText()}}}""";
            }
            catch (UpstreamFailure failure) when (failure.Error is { } error && Contracts.NodeFailures.StatusOf(error.Code, error.Text) is not null)
            {
                return new JsonObject { ["error"] = new JsonObject { ["code"] = error.Code, ["message"] = error.Text, ["data"] = error.Data is { } data ? JsonNode.Parse(data.GetRawText()) : null } }.ToJsonString();
            }
        });
        return JsonConvert.DeserializeObject<RpcResponseMessage>(reply, _settings)!;
    }
}
