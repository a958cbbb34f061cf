using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that search logs, and the filters that clients poll.</summary>
internal sealed class FilterMethods(DevNode node)
{
    private readonly Dictionary<UInt256, Installed> _filters = [];

    private DateTimeOffset Now => (node.Options.Wall ?? TimeProvider.System).GetUtcNow();

    public void AddTo(MethodTable methods)
    {
        methods.Add("eth_getLogs", arguments => Logs(arguments.Get(0, node.Chain.ReadLogFilter)));
        methods.Add("eth_newFilter", arguments => arguments.Get(0, NewLogFilter));
        methods.Add("eth_newBlockFilter", _ => Install(Feeds.Blocks(node, block => block.Hash.ToString())));
        methods.Add("eth_newPendingTransactionFilter", arguments => Install(Feeds.Transactions(node, arguments.GetOr(0, AsBoolean, false))));
        methods.Add("eth_getFilterChanges", arguments => Changes(Find(arguments)));
        methods.Add("eth_getFilterLogs", arguments => Find(arguments).Logs is { } filter
            ? Logs(filter with { ToBlock = Math.Min(filter.ToBlock ?? ulong.MaxValue, node.Chain.BlockNumber) }, mayBeEmpty: true)
            : throw new RpcException(RpcException.ServerError, "filter not found: it is no log filter"));
        methods.Add("eth_uninstallFilter", arguments =>
        {
            lock (_filters)
            {
                return _filters.Remove(arguments.Get(0, AsWord));
            }
        });
    }

    private static JsonArray Changes(Installed filter)
    {
        lock (filter)
        {
            return [.. filter.Feed()];
        }
    }

    private JsonArray Logs(LogFilter filter, bool mayBeEmpty = false)
    {
        ChainHead head = node.Chain.Head;
        return mayBeEmpty && filter.FromBlock > filter.ToBlock ? [] : Array(head.GetLogs(filter), log => ResultJson.Of(log, head.History));
    }

    /// <summary>As on anvil, a filter that names its first block begins with the logs that are there already.</summary>
    private JsonNode NewLogFilter(JsonElement json) => node.Read(() =>
    {
        LogFilter filter = node.Chain.ReadLogFilter(json);
        bool namesStart = (json.Optional("blockHash") ?? json.Optional("fromBlock")) is { } start && node.Chain.ReadBlockTag(start).Number is not null;
        return filter.FromBlock > filter.ToBlock
            ? throw new FormatException("fromBlock is after toBlock.")
            : Install(Feeds.Logs(node, namesStart ? filter : filter with { FromBlock = 0 }, withPast: namesStart), filter);
    });

    private JsonNode Install(Feed feed, LogFilter? logs = null)
    {
        lock (_filters)
        {
            foreach (UInt256 idle in _filters.Count < RpcLimits.Filters ? [] : _filters.Where(entry => Now - entry.Value.Polled > RpcLimits.FilterIdleTime).Select(entry => entry.Key).ToList())
            {
                _filters.Remove(idle);
            }

            UInt256 id = _filters.Count < RpcLimits.Filters ? Feeds.NewId() : throw new RpcException(RpcException.ServerError, $"too many filters: the limit is {RpcLimits.Filters}");
            _filters[id] = new(feed, logs) { Polled = Now };
            return Quantity(id);
        }
    }

    private Installed Find(RpcParams arguments)
    {
        lock (_filters)
        {
            Installed filter = _filters.GetValueOrDefault(arguments.Get(0, AsWord)) ?? throw new RpcException(RpcException.ServerError, "filter not found");
            filter.Polled = Now;
            return filter;
        }
    }

    private sealed record Installed(Feed Feed, LogFilter? Logs)
    {
        public DateTimeOffset Polled { get; set; }
    }
}
