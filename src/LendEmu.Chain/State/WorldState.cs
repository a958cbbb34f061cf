using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>On a fork, <paramref name="Storage"/> holds only the slots that were written here, zeros too.</summary>
internal sealed record StoredAccount(Account Fields, PersistentMap<UInt256, UInt256> Storage)
{
    /// <summary>Stands in a fork's state for an account that was removed.</summary>
    public static StoredAccount Deleted { get; } = new(Account.Empty, default) { HidesUpstream = true };

    /// <summary>Whether the slots that are not listed are zero, whatever upstream has.</summary>
    public bool HidesUpstream { get; init; }

    public bool IsDeleted => ReferenceEquals(this, Deleted);
}

/// <summary>Every account at one moment. It is immutable, so snapshots, clones and past blocks just keep a reference.</summary>
internal sealed class WorldState
{
    private readonly PersistentMap<Address, StoredAccount> _accounts;

    private WorldState(PersistentMap<Address, StoredAccount> accounts, UpstreamState? upstream) => (_accounts, Upstream) = (accounts, upstream);

    public static WorldState Empty { get; } = new(default, null);

    /// <summary>On a fork, what answers for all that was not written here.</summary>
    public UpstreamState? Upstream { get; }

    /// <summary>On a fork, the local changes alone.</summary>
    public IEnumerable<(Address Address, StoredAccount Account)> Accounts => _accounts.Entries;

    /// <summary>A state with no local changes; <see cref="Empty"/> if there is no upstream.</summary>
    public static WorldState Over(UpstreamState? upstream) => new(default, upstream);

    /// <summary>What this state itself holds of an account, with no look upstream.</summary>
    public StoredAccount? Stored(in Address address) => _accounts.GetOrDefault(address);

    /// <summary>At least those whose stored accounts differ.</summary>
    public IEnumerable<Address> AddressesChangedSince(WorldState earlier) => _accounts.KeysChangedSince(earlier._accounts);

    /// <summary>Adds the accounts that only the other state holds.</summary>
    public WorldState WithOthersOf(WorldState other) =>
        new(other.Accounts.Where(entry => Stored(entry.Address) is null).Aggregate(_accounts, (all, entry) => all.With(entry.Address, entry.Account)), Upstream);

    public Account? GetAccount(in Address address) =>
        _accounts.GetOrDefault(address) is not { } stored ? Upstream?.GetAccount(address) : stored.HidesUpstream && stored.IsDeleted ? null : stored.Fields;

    public UInt256 GetStorage(in Address address, in UInt256 slot)
    {
        StoredAccount? stored = _accounts.GetOrDefault(address);
        return stored is not null && stored.Storage.TryGet(slot, out UInt256 value) ? value
            : Upstream is null || stored is { HidesUpstream: true } ? default
            : Upstream.GetStorage(address, slot);
    }

    /// <summary>JSON-RPC has no way to ask this, so on a fork only local slots count.</summary>
    public bool HasStorage(in Address address) => _accounts.GetOrDefault(address) is { Storage.IsEmpty: false } stored && stored.Storage.Entries.Any(slot => !slot.Value.IsZero);

    /// <summary>Whether upstream answers for this slot or, if none is given, for some slots of the account.</summary>
    public bool ReadsStorageUpstream(in Address address, UInt256? slot = null) => Upstream is not null
        && (_accounts.GetOrDefault(address) is not { } stored || !(stored.HidesUpstream || (slot is { } key && stored.Storage.TryGet(key, out _))));

    /// <summary>Sets the account's fields and the listed slots; its other slots stay.</summary>
    public WorldState With(in Address address, Account fields, params ReadOnlySpan<(UInt256 Slot, UInt256 Value)> changes)
    {
        StoredAccount? stored = _accounts.GetOrDefault(address);
        PersistentMap<UInt256, UInt256> storage = stored?.Storage ?? default;
        bool hidesUpstream = stored is { HidesUpstream: true }, dropsZeros = Upstream is null || hidesUpstream;
        foreach (ref readonly (UInt256 Slot, UInt256 Value) change in changes)
        {
            storage = change.Value.IsZero && dropsZeros ? storage.Without(change.Slot) : storage.With(change.Slot, change.Value);
        }

        return new(_accounts.With(address, new(fields, storage) { HidesUpstream = hidesUpstream }), Upstream);
    }

    public WorldState With(in Address address, Func<Account, Account> change) => With(address, change(GetAccount(address) ?? Account.Empty));

    public WorldState WithStorage(in Address address, in UInt256 slot, in UInt256 value) => With(address, GetAccount(address) ?? Account.Empty, (slot, value));

    public WorldState Without(in Address address) => new(Upstream is null ? _accounts.Without(address) : _accounts.With(address, StoredAccount.Deleted), Upstream);

    /// <summary>Hashes the whole state, so its cost grows with the state.</summary>
    public Bytes32 ComputeRoot() => Upstream is null
        ? StateTries.Root(this)
        : throw new InvalidOperationException("A fork holds only a part of the state, so it has no state root.");
}
