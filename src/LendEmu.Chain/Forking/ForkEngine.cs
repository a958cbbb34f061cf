using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Either engine on a fork. An execution that starts to read slot after slot from upstream gets the rest in one batch.</summary>
internal sealed class ForkEngine(EngineKind kind, PrestateHints hints) : IEngine
{
    // A hint costs two round trips, so a getter that reads one slot is better off without.
    private const int MissesBeforeHint = 2;

    public CallResult Execute(Transaction transaction, BlockContext block, IStateReader state, IStateWriter? writer, Waivers waivers)
    {
        if (hints.AreOffered && state is StateCursor { State.Upstream: { } upstream } cursor && transaction.To is { } to && cursor.State.ReadsStorageUpstream(to))
        {
            state = new MissCounter(cursor, upstream, () => hints.PrefetchCall(transaction, upstream));
        }

        // Blocks below the fork point may have older rules, which not every engine has.
        return Engines.For(kind, block.Rules.Fork).Execute(transaction, block, state, writer, waivers);
    }

    private sealed class MissCounter(StateCursor inner, UpstreamState upstream, Action prefetch) : IStateReader
    {
        private int _misses;

        public Account? GetAccount(in Address address) => inner.GetAccount(address);

        public bool HasStorage(in Address address) => inner.HasStorage(address);

        public Bytes32 GetBlockHash(ulong number) => inner.GetBlockHash(number);

        public UInt256 GetStorage(in Address address, in UInt256 slot)
        {
            if (_misses < MissesBeforeHint && inner.State.ReadsStorageUpstream(address, slot) && !upstream.Has(address, slot) && ++_misses == MissesBeforeHint)
            {
                prefetch();
            }

            return inner.GetStorage(address, slot);
        }
    }
}
