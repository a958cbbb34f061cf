using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Chain;

/// <summary>A series of states as JSON, each as its difference from the one before. On a fork, neither direction reads upstream.</summary>
internal sealed class StateChanges(WorldState start)
{
    private WorldState _current = start;

    /// <summary>Null if nothing changed. An account that is gone is null, and code is left out while it stays.</summary>
    public JsonObject? Write(WorldState next)
    {
        var json = new JsonObject();
        foreach (Address address in next.AddressesChangedSince(_current).OrderBy(address => address.ToWord()))
        {
            (StoredAccount? before, StoredAccount? now) = (_current.Stored(address), next.Stored(address));
            if (!ReferenceEquals(before, now))
            {
                json[address.ToHex()] = now is null or { IsDeleted: true } ? null : Write(before, now);
            }
        }

        _current = next;
        return json.Count > 0 ? json : null;
    }

    public WorldState Read(JsonElement parent, string name) => _current = parent.Optional(name) is null ? _current : parent.Field(name, changes => changes.Members().Aggregate(_current, Apply));

    private static JsonObject Write(StoredAccount? before, StoredAccount now)
    {
        bool cleared = now.HidesUpstream && before is not { HidesUpstream: true };
        PersistentMap<UInt256, UInt256> old = cleared ? default : before?.Storage ?? default;
        JsonObject storage = Map(
            now.Storage.KeysChangedSince(old).Where(slot => (old.TryGet(slot, out UInt256 was), was) != (now.Storage.TryGet(slot, out UInt256 value), value)).Order(),
            slot => slot.ToHex(),
            slot => Quantity(now.Storage.GetOrDefault(slot)));
        (ulong nonce, UInt256 balance, Bytecode code) = now.Fields;
        return new JsonObject { ["nonce"] = Quantity(nonce), ["balance"] = Quantity(balance) }
            .AddAny("code", code == (before?.Fields.Code ?? Bytecode.Empty) ? null : code.Bytes.ToString())
            .AddIf(cleared, "cleared", true)
            .AddIf(storage.Count > 0, "storage", storage);
    }

    private static WorldState Apply(WorldState state, JsonProperty change)
    {
        (Address address, JsonElement json) = (Address.Parse(change.Name), change.Value);
        if (json.ValueKind == JsonValueKind.Null)
        {
            return state.Without(address);
        }

        Bytecode code = json.Optional("code", AsBytes) is { } bytes ? Bytecode.Of(bytes) : state.Stored(address)?.Fields.Code ?? Bytecode.Empty;
        return (json.Optional("cleared", AsBoolean) == true ? state.Without(address) : state).With(
            address, new(json.Field("nonce", AsUInt64), json.Field("balance", AsWord), code), json.Optional("storage") is { } storage ? ChainJson.ReadSlots(storage) : []);
    }
}
