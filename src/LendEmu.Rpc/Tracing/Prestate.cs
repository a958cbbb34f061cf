using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>geth's <c>prestateTracer</c>: all that a transaction read, or in diff mode what it changed.</summary>
internal sealed class Prestate(JsonElement config)
{
    private readonly bool _withCode = config.Optional("disableCode", AsBoolean) != true;
    private readonly bool _withStorage = config.Optional("disableStorage", AsBoolean) != true;
    private readonly bool _withEmpty = config.Optional("includeEmpty", AsBoolean) == true;

    public static JsonNode Trace(Transaction transaction, OpenBlock block, JsonElement config)
    {
        var recorder = new AccessRecorder([]);
        var cursor = new StateCursor(block.State, block.Hashes);
        new NativeEngine(recorder).Execute(transaction, block.Context, cursor, cursor, Waivers.Call);
        Address?[] unnamed =
        [
            transaction.From,
            block.Context.Coinbase,
            .. transaction.Authorizations.Select(authorization => authorization.RecoverAuthority()),
            transaction.To is { } to ? block.State.GetAccount(to)?.Code.DelegatesTo : null,
        ];
        foreach (Address account in unnamed.OfType<Address>())
        {
            recorder.Note(account);
        }

        var prestate = new Prestate(config);
        return config.Optional("diffMode", AsBoolean) == true ? prestate.Changes(recorder, block.State, cursor.State) : prestate.Reads(recorder, block.State);
    }

    private JsonObject Reads(AccessRecorder recorder, WorldState state) => Map(
        recorder.Accounts.Where(entry => _withEmpty || state.GetAccount(entry.Key) is { IsEmpty: false }),
        entry => entry.Key.ToHex(),
        entry => Describe(state.GetAccount(entry.Key) ?? Account.Empty, null).AddAny("storage", Slots(state, entry.Key, entry.Value)));

    private JsonObject Changes(AccessRecorder recorder, WorldState before, WorldState after)
    {
        JsonObject pre = [], post = [];
        foreach ((Address address, HashSet<UInt256> slots) in recorder.Accounts)
        {
            (Account old, Account? now) = (before.GetAccount(address) ?? Account.Empty, after.GetAccount(address));
            UInt256[] changed = [.. slots.Where(slot => _withStorage && before.GetStorage(address, slot) != after.GetStorage(address, slot))];
            JsonObject difference = now is null ? [] : Describe(now, old).AddAny("storage", Slots(after, address, changed.Where(slot => !after.GetStorage(address, slot).IsZero)));
            bool isChanged = now is not null && (difference.Count > 0 || changed.Length > 0);
            post.AddIf(isChanged, address.ToHex(), difference);

            // A destroyed account keeps all that was read of it.
            pre.AddIf(!old.IsEmpty && (isChanged || now is null), address.ToHex(), Describe(old, null)
                .AddAny("storage", Slots(before, address, now is null ? slots : changed.Where(slot => !before.GetStorage(address, slot).IsZero))));
        }

        return new() { ["pre"] = pre, ["post"] = post };
    }

    /// <summary>The fields that differ from an older version, or with none the balance and whatever else is set.</summary>
    private JsonObject Describe(Account account, Account? old)
    {
        bool hasNewCode = account.Code.Bytes != (old ?? Account.Empty).Code.Bytes;
        return new JsonObject()
            .AddIf(account.Balance != old?.Balance, "balance", Quantity(account.Balance))
            .AddIf(account.Nonce != (old?.Nonce ?? 0), "nonce", account.Nonce)
            .AddAny("code", hasNewCode && _withCode ? account.Code.Bytes.ToString() : null)
            .AddAny("codeHash", hasNewCode ? account.Code.Hash.ToString() : null);
    }

    private JsonObject? Slots(WorldState state, Address account, IEnumerable<UInt256> slots) =>
        _withStorage && Map(slots.Order(), slot => new Bytes32(slot).ToString(), slot => Word(state.GetStorage(account, slot))) is { Count: > 0 } storage ? storage : null;
}
