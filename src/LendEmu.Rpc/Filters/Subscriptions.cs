using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc;

/// <summary>What one connection has subscribed to. One thread at a time may use it.</summary>
internal sealed class Subscriptions(DevNode node)
{
    private readonly OrderedDictionary<UInt256, Feed> _feeds = [];

    public JsonNode Add(RpcParams arguments)
    {
        Feed feed = arguments.Get(0, AsText) switch
        {
            _ when _feeds.Count >= RpcLimits.Subscriptions => throw new RpcException(RpcException.ServerError, $"too many subscriptions: the limit is {RpcLimits.Subscriptions}"),
            "newHeads" => Feeds.Blocks(node, ResultJson.HeaderOf),
            "logs" => Feeds.Logs(node, arguments.GetOr(1, node.Chain.ReadLogFilter, new()) with { FromBlock = 0, ToBlock = null }, withPast: false),
            "newPendingTransactions" => Feeds.Transactions(node, arguments.GetOr(1, AsBoolean, false)),
            "syncing" => () => [],
            var other => throw new FormatException($"There is no subscription {Printable.Quote(other)}. There are newHeads, logs, newPendingTransactions and syncing."),
        };
        UInt256 id = Feeds.NewId();
        _feeds[id] = feed;
        return JsonWriting.Quantity(id);
    }

    public JsonNode Remove(RpcParams arguments) => _feeds.Remove(arguments.Get(0, AsWord));

    /// <summary>The notifications that are due.</summary>
    public IEnumerable<JsonObject> Poll() => _feeds.SelectMany(entry => entry.Value().Select(result => new JsonObject
    {
        ["jsonrpc"] = "2.0",
        ["method"] = "eth_subscription",
        ["params"] = new JsonObject { ["subscription"] = entry.Key.ToHex(), ["result"] = result },
    }));
}
