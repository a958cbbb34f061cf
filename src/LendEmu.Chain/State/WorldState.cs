using LendEmu.Evm;

namespace LendEmu.Chain;

internal sealed record StoredAccount(Account Fields, PersistentMap<UInt256, UInt256> Storage);

/// <summary>Every account at one moment. It is immutable, so snapshots, clones and past blocks just keep a reference.</summary>
internal sealed class WorldState
{
    private readonly PersistentMap<Address, StoredAccount> _accounts;

    private WorldState(PersistentMap<Address, StoredAccount> accounts) => _accounts = accounts;

    public static WorldState Empty { get; } = new(default);

    public IEnumerable<(Address Address, StoredAccount Account)> Accounts => _accounts.Entries;

    public Account? GetAccount(in Address address) => _accounts.GetOrDefault(address)?.Fields;

    public UInt256 GetStorage(in Address address, in UInt256 slot) => _accounts.GetOrDefault(address)?.Storage.GetOrDefault(slot) ?? default;

    public bool HasStorage(in Address address) => _accounts.GetOrDefault(address) is { Storage.IsEmpty: false };

    /// <summary>Sets the account's fields and the listed slots; its other slots stay.</summary>
    public WorldState With(in Address address, Account fields, params ReadOnlySpan<(UInt256 Slot, UInt256 Value)> changes)
    {
        PersistentMap<UInt256, UInt256> storage = _accounts.GetOrDefault(address)?.Storage ?? default;
        foreach (ref readonly (UInt256 Slot, UInt256 Value) change in changes)
        {
            storage = change.Value.IsZero ? storage.Without(change.Slot) : storage.With(change.Slot, change.Value);
        }

        return new(_accounts.With(address, new(fields, storage)));
    }

    public WorldState With(in Address address, Func<Account, Account> change) => With(address, change(GetAccount(address) ?? Account.Empty));

    public WorldState WithStorage(in Address address, in UInt256 slot, in UInt256 value) => With(address, GetAccount(address) ?? Account.Empty, (slot, value));

    public WorldState Without(in Address address) => new(_accounts.Without(address));

    /// <summary>Hashes the whole state, so its cost grows with the state.</summary>
    public Bytes32 ComputeRoot() => PatriciaTrie.Root(Accounts.Select(entry => (Keccak.Hash(entry.Address.ToArray()).ToArray(), Encode(entry.Account))));

    private static byte[] Encode(StoredAccount account)
    {
        Bytes32 storageRoot = PatriciaTrie.Root(account.Storage.Entries.Select(slot =>
            (Keccak.Hash(new Bytes32(slot.Key).ToArray()).ToArray(), new RlpWriter().Write(slot.Value).ToArray())));
        (ulong nonce, UInt256 balance, Bytecode code) = account.Fields;
        return new RlpWriter().BeginList().Write(nonce).Write(balance).Write(storageRoot).Write(code.Hash).EndList().ToArray();
    }
}
