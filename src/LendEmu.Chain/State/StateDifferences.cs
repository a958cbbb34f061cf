using LendEmu.Evm;

namespace LendEmu.Chain;

internal static class StateDifferences
{
    /// <summary>One line for each field and slot in which two states differ.</summary>
    public static IEnumerable<string> Between(WorldState expected, WorldState actual)
    {
        (Address Address, StoredAccount Account)[] both = [.. expected.Accounts, .. actual.Accounts];
        foreach (IGrouping<Address, StoredAccount> versions in both.GroupBy(entry => entry.Address, entry => entry.Account))
        {
            Address address = versions.Key;
            Account? wanted = expected.GetAccount(address), found = actual.GetAccount(address);
            IEnumerable<(string Name, object Expected, object Actual)> fields = wanted is null || found is null
                ? [("exists", wanted is not null, found is not null)]
                : [("nonce", wanted.Nonce, found.Nonce), ("balance", wanted.Balance, found.Balance), ("code hash", wanted.Code.Hash, found.Code.Hash)];
            foreach ((string name, object left, object right) in fields.Where(field => !field.Expected.Equals(field.Actual)))
            {
                yield return $"{address} {name}: expected {left}, got {right}";
            }

            foreach (UInt256 slot in versions.SelectMany(account => account.Storage.Entries).Select(entry => entry.Key).Distinct())
            {
                UInt256 left = expected.GetStorage(address, slot), right = actual.GetStorage(address, slot);
                if (left != right)
                {
                    yield return $"{address} slot {slot.ToHex()}: expected {left.ToHex()}, got {right.ToHex()}";
                }
            }
        }
    }
}
