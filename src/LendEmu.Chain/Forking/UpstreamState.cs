using System.Collections.Concurrent;
using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.UpstreamSource;

namespace LendEmu.Chain;

/// <summary>The state that an upstream block left, read as it is needed. It never changes, so any number of chains share it.</summary>
internal sealed class UpstreamState(UpstreamSource source, ulong number, Bytes32 hash)
{
    private readonly ConcurrentDictionary<Address, Account?> _accounts = [];
    private readonly ConcurrentDictionary<(Address, UInt256), UInt256> _slots = [];

    // The block's hash (EIP-1898), which a reorganisation cannot turn into another block, or its number for a node that takes no hash.
    private volatile object? _acceptedTag;

    public object Tag => _acceptedTag ?? new { blockHash = hash.ToString() };

    /// <summary>JSON-RPC cannot tell an empty account from none, so both are null.</summary>
    public Account? GetAccount(Address address) => _accounts.TryGetValue(address, out Account? account) ? account : ReadAccount(address);

    public UInt256 GetStorage(Address address, UInt256 slot) => _slots.TryGetValue((address, slot), out UInt256 value) ? value : ReadSlot(address, slot);

    public bool Has(Address address) => source.Cache.Find(KeyOf(address)) is not null;

    public bool Has(Address address, UInt256 slot) => _slots.ContainsKey((address, slot)) || source.Cache.Find(KeyOf(address, slot)) is not null;

    /// <summary>Fetches in batches what the cache lacks. Whatever fails is left for a later read, which will say why.</summary>
    public void Prefetch(IEnumerable<Address> accounts, IEnumerable<(Address Address, UInt256 Slot)> slots)
    {
        if (source.Client is not { } client)
        {
            return;
        }

        Address[] newAccounts = [.. accounts.Distinct().Where(address => !Has(address))];
        (Address Address, UInt256 Slot)[] newSlots = [.. slots.Distinct().Where(entry => !Has(entry.Address, entry.Slot))];
        object tag = Tag;
        JsonElement?[] answers = client.Try([.. newSlots.Select(entry => CallFor(entry.Address, entry.Slot, tag)), .. newAccounts.SelectMany(address => CallsFor(address, tag))]);
        try
        {
            source.Cache.Add(
            [
                .. from entry in newSlots.Zip(answers) where entry.Second is not null select (KeyOf(entry.First.Address, entry.First.Slot), SlotJson(entry.Second.GetValueOrDefault())),
                .. from entry in newAccounts.Zip(answers.Skip(newSlots.Length).Chunk(3))
                   where entry.Second.All(answer => answer is not null)
                   select (KeyOf(entry.First), AccountJson([.. entry.Second.OfType<JsonElement>()])),
            ]);
        }
        catch (FormatException)
        {
            // As above.
        }
    }

    private static UpstreamCall[] CallsFor(Address address, object tag) =>
        [new("eth_getTransactionCount", address.ToHex(), tag), new("eth_getBalance", address.ToHex(), tag), new("eth_getCode", address.ToHex(), tag)];

    private static UpstreamCall CallFor(Address address, UInt256 slot, object tag) => new("eth_getStorageAt", address.ToHex(), new Bytes32(slot).ToString(), tag);

    private static JsonElement AccountJson(JsonElement[] answers) =>
        JsonSerializer.SerializeToElement(new { nonce = Quantity(AsUInt64(answers[0])), balance = Quantity(AsWord(answers[1])), code = AsBytes(answers[2]).ToString() });

    private static JsonElement SlotJson(JsonElement answer) => JsonSerializer.SerializeToElement(Quantity(AsWord(answer)));

    private Account? ReadAccount(Address address) => _accounts.GetOrAdd(address, source.Read(
        KeyOf(address),
        $"account {address} at block {number}",
        client => AccountJson(Ask(client, tag => CallsFor(address, tag))),
        json => new Account(json.Field("nonce", AsUInt64), json.Field("balance", AsWord), Bytecode.Of(json.Field("code", AsBytes))) is { IsEmpty: false } account ? account : null));

    private UInt256 ReadSlot(Address address, UInt256 slot) => _slots[(address, slot)] = source.Read(
        KeyOf(address, slot), $"slot {slot.ToHex()} of account {address} at block {number}", client => SlotJson(Ask(client, tag => [CallFor(address, slot, tag)])[0]), AsWord);

    private JsonElement[] Ask(UpstreamClient client, Func<object, UpstreamCall[]> callsAt)
    {
        object tag = Tag;
        JsonElement[] answers;
        try
        {
            answers = client.Ask(callsAt(tag));
        }
        catch (UpstreamFailure failure) when (failure.IsRefusal && _acceptedTag is null)
        {
            answers = client.Ask(callsAt(tag = Quantity(number)));
            if (client.Ask("eth_getBlockByNumber", tag, false) is { ValueKind: JsonValueKind.Object } header && header.Field("hash", AsBytes32) != hash)
            {
                throw new UpstreamFailure($"its block {number} is no longer {hash}: the chain was reorganised. Fork again.");
            }
        }

        _acceptedTag = tag;
        return answers;
    }

    private string KeyOf(Address address) => $"account {number} {address.ToHex()}";

    private string KeyOf(Address address, UInt256 slot) => $"slot {number} {address.ToHex()} {slot.ToHex()}";
}
