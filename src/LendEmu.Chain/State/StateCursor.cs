using LendEmu.Evm;

namespace LendEmu.Chain;

internal interface IBlockHashes
{
    Bytes32 HashOf(ulong number);
}

/// <summary>The past of a chain's first block.</summary>
internal sealed class NoBlocks : IBlockHashes
{
    public static IBlockHashes Hashes { get; } = new NoBlocks();

    public Bytes32 HashOf(ulong number) => default;
}

/// <summary>Lets an engine read a state and write its successor. The state that it started from never changes.</summary>
internal sealed class StateCursor(WorldState state, IBlockHashes hashes) : IStateReader, IStateWriter
{
    public WorldState State { get; private set; } = state;

    public StateCursor Copy() => new(State, hashes);

    public Account? GetAccount(in Address address) => State.GetAccount(address);

    public UInt256 GetStorage(in Address address, in UInt256 slot) => State.GetStorage(address, slot);

    public bool HasStorage(in Address address) => State.HasStorage(address);

    public Bytes32 GetBlockHash(ulong number) => hashes.HashOf(number);

    public void Update(in Address address, Account account, ReadOnlySpan<(UInt256 Slot, UInt256 Value)> storage)
    {
        // A new contract starts with no storage, so upstream need not be asked about its slots.
        if (State.Upstream is not null && account.Code is { Length: > 0, DelegatesTo: null } && State.GetAccount(address) is not { Code.Length: > 0 })
        {
            State = State.Without(address);
        }

        State = State.With(address, account, storage);
    }

    public void Delete(in Address address) => State = State.Without(address);
}
