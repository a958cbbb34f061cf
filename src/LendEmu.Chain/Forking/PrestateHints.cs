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
    public void PrefetchCall(Transaction call, UpstreamState state) => Prefetch(
        state, Trace(new("debug_traceCall", new { from = call.From.ToHex(), to = call.To?.ToHex(), value = Quantity(call.Value), data = call.Data.ToString() }, state.Tag, Tracer)));

    /// <summary>One trace of the block, since a trace of each transaction would make upstream run those before it every time.</summary>
    public void PrefetchBlock(Bytes32 hash, int transactions, UpstreamState parent) => Prefetch(parent, [.. Trace(new("debug_traceBlockByHash", hash.ToString(), Tracer)).Take(transactions)]);

    /// <summary>What a mined transaction read, as it stood just before; null if upstream does not say.</summary>
    public JsonElement? PrestateOf(Bytes32 hash) => Trace(new("debug_traceTransaction", hash.ToString(), Tracer)) is [var prestate] ? prestate : null;

    private static void Prefetch(UpstreamState state, JsonElement[] prestates)
    {
        JsonProperty[] accounts = [.. prestates.SelectMany(prestate => prestate.Members())];
        state.Prefetch(
            accounts.Select(account => Address.Parse(account.Name)),
            from account in accounts
            from slot in account.Value.Optional("storage") is { } storage ? ChainJson.ReadSlots(storage) : []
            select (Address.Parse(account.Name), slot.Slot));
    }

    /// <summary>None if the answer is something else: a node that does not know the tracer may give its default trace.</summary>
    private static JsonElement[] PrestatesIn(JsonElement answer)
    {
        try
        {
            JsonElement[] prestates = answer.ValueKind == JsonValueKind.Array ? [.. answer.Items().Select(traced => traced.Field("result"))] : [answer];
            return [.. prestates.Where(prestate => ChainJson.ReadAccounts(prestate).Accounts.Any())];
        }
        catch (FormatException)
        {
            return [];
        }
    }

    private JsonElement[] Trace(UpstreamCall call)
    {
        if (!AreOffered || client is null)
        {
            return [];
        }

        JsonElement[] prestates = client.Try([call]) is [{ } answer] ? PrestatesIn(answer) : [];
        _failuresInRow = prestates is [] ? _failuresInRow + 1 : 0;
        return prestates;
    }
}
