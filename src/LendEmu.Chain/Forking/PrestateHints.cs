using System.Text.Json;
using static LendEmu.Chain.UpstreamSource;

namespace LendEmu.Chain;

/// <summary>
/// Asks upstream's prestateTracer which accounts and slots an execution reads, so that they come in one batch.
/// Only the keys are used: nodes disagree on the values, which may already hold the sender's fee or an earlier transaction's writes.
/// </summary>
/// <param name="client">Null where hints are not wanted.</param>
internal sealed class PrestateHints(UpstreamClient? client)
{
    private const int MaxFailuresInRow = 3;

    private static readonly object Tracer = new { tracer = "prestateTracer" };

    private int _failuresInRow;

    public bool AreOffered => client is not null && _failuresInRow < MaxFailuresInRow;

    /// <summary>Upstream runs the call without our local changes, so it may stop early; the rest is then read slot by slot.</summary>
    public void PrefetchCall(Transaction call, UpstreamState state) => Prefetch(state, Trace(
        [new("debug_traceCall", new { from = call.From.ToHex(), to = call.To?.ToHex(), value = Quantity(call.Value), data = call.Data.ToString() }, state.Tag, Tracer)]));

    public void PrefetchTransactions(IEnumerable<Bytes32> hashes, UpstreamState state) =>
        Prefetch(state, Trace([.. hashes.Select(hash => new UpstreamCall("debug_traceTransaction", hash.ToString(), Tracer))]));

    /// <summary>What a mined transaction read, as it stood just before; null if upstream does not say.</summary>
    public JsonElement? PrestateOf(Bytes32 hash) => Trace([new("debug_traceTransaction", hash.ToString(), Tracer)]) is [var prestate] ? prestate : null;

    private static void Prefetch(UpstreamState state, JsonElement[] prestates)
    {
        JsonProperty[] accounts = [.. prestates.SelectMany(prestate => prestate.Members())];
        state.Prefetch(
            accounts.Select(account => Address.Parse(account.Name)),
            from account in accounts
            from slot in account.Value.Optional("storage") is { } storage ? ChainJson.ReadSlots(storage) : []
            select (Address.Parse(account.Name), slot.Slot));
    }

    private JsonElement[] Trace(UpstreamCall[] calls)
    {
        if (!AreOffered || client is null || calls is [])
        {
            return [];
        }

        JsonElement[] prestates = [.. client.Try(calls).OfType<JsonElement>().Where(IsPrestate)];
        _failuresInRow = prestates is [] ? _failuresInRow + 1 : 0;
        return prestates;
    }

    /// <summary>A node that does not know the tracer may answer with its default trace.</summary>
    private static bool IsPrestate(JsonElement json)
    {
        try
        {
            return ChainJson.ReadAccounts(json).Accounts.Any();
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
