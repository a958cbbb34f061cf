using System.Text.Json.Nodes;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that show and prune the pool.</summary>
internal sealed class PoolMethods(DevNode node)
{
    public void AddTo(MethodTable methods)
    {
        methods.Add("txpool_status", _ => Parts(entries => Quantity(entries.Count())));
        methods.Add("txpool_content", _ => Parts(entries => BySender(entries, Describe)));
        methods.Add("txpool_inspect", _ => Parts(entries => BySender(entries, Summarize)));
        methods.Add("txpool_contentFrom", arguments => arguments.Get(0, AsAddress) is var sender
            ? Parts(entries => ByNonce(entries.Where(entry => entry.Transaction.From == sender), Describe))
            : null);
        methods.Add("eth_pendingTransactions", _ => Array(Split()[true], Describe));
        methods.Add("anvil_dropTransaction", arguments =>
            arguments.Get(0, AsBytes32) is var hash && node.Drop(pool => pool.Find(hash) is { } entry ? [entry] : []) > 0 ? hash.ToString() : null);
        methods.AddAction("anvil_dropAllTransactions", _ => node.Drop(pool => pool.Senders.SelectMany(pool.From)));
        methods.AddAction("anvil_removePoolTransactions", arguments => node.Drop(pool => pool.From(arguments.Get(0, AsAddress))));
    }

    private static JsonNode Describe(PooledTransaction entry) => ResultJson.Of(entry.Transaction, entry.Hash);

    private static JsonNode Summarize(PooledTransaction entry) =>
        $"{entry.Transaction.To?.ToHex() ?? "contract creation"}: {entry.Transaction.Value} wei + {entry.Transaction.Gas} gas × {entry.Transaction.MaxFeePerGas} wei";

    private static JsonObject ByNonce(IEnumerable<PooledTransaction> entries, Func<PooledTransaction, JsonNode> write) => Map(entries, entry => $"{entry.Transaction.Nonce}", write);

    private static JsonObject BySender(IEnumerable<PooledTransaction> entries, Func<PooledTransaction, JsonNode> write) =>
        Map(entries.GroupBy(entry => entry.Transaction.From), sender => sender.Key.ToHex(), sender => ByNonce(sender, write));

    private JsonObject Parts(Func<IEnumerable<PooledTransaction>, JsonNode> write)
    {
        ILookup<bool, PooledTransaction> isPending = Split();
        return new() { ["pending"] = write(isPending[true]), ["queued"] = write(isPending[false]) };
    }

    private ILookup<bool, PooledTransaction> Split()
    {
        (TransactionPool pool, WorldState state) = node.Read(() => (node.Pool, node.Chain.Head.CurrentState));
        return (from sender in pool.Senders
                let gap = pool.NextNonce(sender, state)
                from entry in pool.From(sender)
                select (IsPending: entry.Transaction.Nonce < gap, Entry: entry)).ToLookup(item => item.IsPending, item => item.Entry);
    }
}
