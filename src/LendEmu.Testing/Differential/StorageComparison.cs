using LendEmu.Chain;

namespace LendEmu.Testing;

/// <summary>Compares the slots that change from now on in the contracts of a deployment. A node cannot list its own, so it is asked for the other side's.</summary>
internal sealed class StorageComparison(Connection left, Connection right)
{
    private readonly (Connection Chain, WorldState? Before)[] _sides = [(left, left.Chain?.Head.CurrentState), (right, right.Chain?.Head.CurrentState)];

    public async Task<Difference?> FindAsync()
    {
        foreach ((Address contract, UInt256 slot) in _sides.SelectMany(side => Changed(side.Chain, side.Before)).Distinct())
        {
            (UInt256 first, UInt256 second) = (await ReadAsync(left, contract, slot).ConfigureAwait(false), await ReadAsync(right, contract, slot).ConfigureAwait(false));
            if (first != second)
            {
                return new($"slot {slot.ToHex()} of {left.GetLabel(contract)}", first.ToHex(), second.ToHex());
            }
        }

        return null;
    }

    private static Task<UInt256> ReadAsync(Connection chain, Address contract, UInt256 slot) =>
        chain is DevNodeConnection node ? node.GetStorageAsync(contract, slot) : Task.FromResult(chain.Chain!.GetStorage(contract, slot));

    // The system contracts, which no wrapper names, hold block hashes, and those differ from chain to chain.
    private static IEnumerable<(Address Contract, UInt256 Slot)> Changed(Connection chain, WorldState? before)
    {
        Dictionary<Address, StoredAccount> earlier = (before?.Accounts ?? []).ToDictionary();
        return from account in chain.Chain?.Head.CurrentState.Accounts ?? []
               where chain.Book.Find(account.Address) is not null
               from slot in account.Account.Storage.KeysChangedSince(earlier.GetValueOrDefault(account.Address)?.Storage ?? default).Order()
               where account.Account.Storage.GetOrDefault(slot) != before!.GetStorage(account.Address, slot)
               select (account.Address, slot);
    }
}
