using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>The state as Merkle tries. Each answer hashes all that lies below it.</summary>
internal static class StateTries
{
    public static Bytes32 Root(WorldState state) => PatriciaTrie.Root(Entries(state));

    public static Bytes32 StorageRoot(StoredAccount? account) => PatriciaTrie.Root(Entries(account));

    public static List<byte[]> Proof(WorldState state, Address address) => PatriciaTrie.Proof(Entries(state), Key(address.ToArray()));

    public static List<byte[]> Proof(StoredAccount? account, UInt256 slot) => PatriciaTrie.Proof(Entries(account), Key(new Bytes32(slot).ToArray()));

    private static byte[] Key(byte[] name) => Keccak.Hash(name).ToArray();

    private static IEnumerable<(byte[], byte[])> Entries(WorldState state) => state.Accounts.Select(entry => (Key(entry.Address.ToArray()), Encode(entry.Account)));

    private static IEnumerable<(byte[], byte[])> Entries(StoredAccount? account) =>
        account?.Storage.Entries.Select(slot => (Key(new Bytes32(slot.Key).ToArray()), new RlpWriter().Write(slot.Value).ToArray())) ?? [];

    private static byte[] Encode(StoredAccount account)
    {
        (ulong nonce, UInt256 balance, Bytecode code) = account.Fields;
        return new RlpWriter().BeginList().Write(nonce).Write(balance).Write(StorageRoot(account)).Write(code.Hash).EndList().ToArray();
    }
}
