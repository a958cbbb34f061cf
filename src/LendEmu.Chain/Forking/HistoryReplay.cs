using System.Text.Json;
using LendEmu.Chain;
using static LendEmu.Chain.JsonFields;

namespace LendEmu;

/// <summary>Runs a real chain's transactions again, and compares status, gas and logs with their receipts.</summary>
public static class HistoryReplay
{
    /// <summary>Replays every transaction of a block.</summary>
    /// <param name="fork">The node and the cache. Its block number is not used.</param>
    /// <param name="blockNumber">The block.</param>
    /// <param name="options">The engine, and the hardfork for a chain that is not known.</param>
    /// <param name="cancellation">Stops the wait.</param>
    /// <exception cref="ForkException">Something cannot be read.</exception>
    public static Task<ReplayReport> BlockAsync(ForkOptions fork, ulong blockNumber, ChainOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(fork);
        return Upstream.RunBlocking(
            () =>
            {
                var upstream = Upstream.Open(fork with { BlockNumber = blockNumber }, options ?? new());
                var replay = new BlockReplay(upstream, blockNumber);
                IReadOnlyList<Receipt> recorded = replay.Block.Receipts;
                return Report(replay, [.. recorded.Zip(replay.Run(recorded.Count), Compare)]);
            },
            cancellation);
    }

    /// <summary>Replays one transaction, in the state that those before it in its block left.</summary>
    /// <param name="fork">The node and the cache. Its block number is not used.</param>
    /// <param name="transactionHash">The transaction.</param>
    /// <param name="options">The engine, and the hardfork for a chain that is not known.</param>
    /// <param name="cancellation">Stops the wait.</param>
    /// <exception cref="ForkException">The transaction is unknown, or something cannot be read.</exception>
    public static Task<ReplayReport> TransactionAsync(ForkOptions fork, Bytes32 transactionHash, ChainOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(fork);
        return Upstream.RunBlocking(
            () =>
            {
                Upstream upstream = OpenAtBlockOf(transactionHash, fork with { BlockNumber = null }, options ?? new());
                UpstreamReceipt recorded = upstream.FindReceipt(transactionHash)?.Upstream ?? throw new ForkException($"Transaction {transactionHash} has left its block.");
                var replay = new BlockReplay(upstream, recorded.BlockNumber);

                // A difference may be the tracer's fault, so only the long way is allowed to report one.
                return Report(replay, replay.RunAlone(recorded) is { } alone && Compare(new(recorded), alone) is { Differences: [] } same
                    ? [same]
                    : [Compare(new(recorded), replay.Run(recorded.Fields.Index + 1).Last())]);
            },
            cancellation);
    }

    private static ReplayReport Report(BlockReplay replay, ReplayedTransaction[] transactions) =>
        new(replay.Block.Context.ChainId, replay.Block.Number, replay.Block.Context.Rules.Fork, transactions);

    private static Upstream OpenAtBlockOf(Bytes32 hash, ForkOptions fork, ChainOptions options)
    {
        fork.Validate();
        if (fork.Offline)
        {
            ForkCache cache = ForkCache.Matching(fork).Find(cache => UpstreamSource.Explain($"transaction {hash}", cache.File, () => BlockOf(cache.Find(UpstreamReceipt.Key(hash)))) == cache.Point.BlockNumber)
                ?? throw new ForkException($"The replay is offline, and no cache in {Printable.Escape(fork.CacheDirectory)} has transaction {hash}. Run once with the URL to add it.");
            return new(new(null, cache), fork, options);
        }

        var client = new UpstreamClient(fork);
        ulong number = UpstreamSource.Explain($"transaction {hash}", client.Endpoint, () =>
            BlockOf(client.Ask("eth_getTransactionReceipt", hash.ToString())) ?? throw new UpstreamFailure("it knows no mined transaction with that hash."));
        return Upstream.Open(fork with { BlockNumber = number }, options);
    }

    private static ulong? BlockOf(JsonElement? receipt) => receipt is { ValueKind: not JsonValueKind.Null } json ? json.Optional("blockNumber", AsUInt64) : null;

    private static ReplayedTransaction Compare(Receipt recorded, Rerun rerun) => new(recorded.Upstream!.Fields.Index, recorded, rerun.Receipt, rerun switch
    {
        { Receipt: { } replayed } => [.. Differences(recorded, replayed)],
        { Refusal: { } refusal } => [$"refused: {refusal}"],
        _ => [],
    });

    private static IEnumerable<string> Differences(Receipt recorded, Receipt replayed)
    {
        // Before Byzantium a receipt had no status, though some nodes make one up.
        if (replayed.Local.Before.Context.Rules.ReceiptsHaveStatus && recorded.Succeeded != replayed.Succeeded)
        {
            yield return $"status: recorded {(recorded.Succeeded ? "success" : "failure")}, replayed {(replayed.Succeeded ? "success" : $"failure ({replayed.Status})")}";
        }

        if (recorded.GasUsed != replayed.GasUsed)
        {
            yield return $"gas used: recorded {recorded.GasUsed}, replayed {replayed.GasUsed}";
        }

        // After the first log that differs, the rest only repeat the news.
        int index = recorded.Logs.Zip(replayed.Logs).TakeWhile(pair => pair.First == pair.Second).Count();
        if (index < Math.Max(recorded.Logs.Count, replayed.Logs.Count))
        {
            yield return $"log {index}: recorded {recorded.Logs.ElementAtOrDefault(index)?.ToString() ?? "none"}, replayed {replayed.Logs.ElementAtOrDefault(index)?.ToString() ?? "none"}";
        }
    }
}
