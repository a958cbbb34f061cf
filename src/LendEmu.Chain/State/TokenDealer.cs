using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>Sets a token's balances without knowing its layout: it watches what a getter reads, and tries each slot on a copy.</summary>
internal sealed class TokenDealer(Address token, BlockContext block, IBlockHashes hashes)
{
    private static ReadOnlySpan<byte> BalanceOfSelector => [0x70, 0xA0, 0x82, 0x31];

    private static ReadOnlySpan<byte> AllowanceSelector => [0xDD, 0x62, 0xED, 0x3E];

    private static ReadOnlySpan<byte> TotalSupplySelector => [0x18, 0x16, 0x0D, 0xDD];

    /// <exception cref="InvalidOperationException">The token does not keep the number in a slot.</exception>
    public WorldState Deal(WorldState state, Address holder, UInt256 amount, bool adjustTotalSupply)
    {
        // What a stranger's balance reads too, such as an index or a proxy's target, is not the holder's to change.
        HashSet<(Address, UInt256)> common = [];
        Read(state, BalanceOf(Address.FromWord(~holder.ToWord())), common);
        (state, UInt256 before) = Set(state, "balanceOf", BalanceOf(holder), _ => amount, common);
        return adjustTotalSupply ? Set(state, "totalSupply", new(TotalSupplySelector), supply => supply + amount - before, []).State : state;
    }

    /// <exception cref="InvalidOperationException">The token does not keep the number in a slot.</exception>
    public WorldState Allow(WorldState state, Address owner, Address spender, UInt256 amount)
    {
        HashSet<(Address, UInt256)> common = [];
        Read(state, Allowance(owner, Address.FromWord(~spender.ToWord())), common);
        return Set(state, "allowance", Allowance(owner, spender), _ => amount, common).State;
    }

    /// <exception cref="InvalidOperationException">It is no token.</exception>
    public UInt256 BalanceOf(WorldState state, Address holder) =>
        Read(state, BalanceOf(holder), []) ?? throw new InvalidOperationException($"{token} does not answer balanceOf, so it is not an ERC-20 token.");

    private static Bytes Allowance(Address owner, Address spender) =>
        Bytes.Own([.. AllowanceSelector, .. new Bytes32(owner.ToWord()).ToArray(), .. new Bytes32(spender.ToWord()).ToArray()]);

    private static Bytes BalanceOf(Address holder) => Bytes.Own([.. BalanceOfSelector, .. new Bytes32(holder.ToWord()).ToArray()]);

    private (WorldState State, UInt256 Before) Set(WorldState state, string name, Bytes getter, Func<UInt256, UInt256> change, HashSet<(Address, UInt256)> excluded)
    {
        HashSet<(Address, UInt256)> slots = [];
        UInt256 current = Read(state, getter, slots) ?? throw new InvalidOperationException($"Cannot deal {token}: it does not answer {name}, so it is not an ERC-20 token.");
        UInt256 wanted = change(current);
        if (wanted == current)
        {
            return (state, current);
        }

        foreach ((Address owner, UInt256 slot) in slots.Except(excluded))
        {
            // The number may be packed with others: its place is where flipping one bit flips its lowest.
            UInt256 word = state.GetStorage(owner, slot);
            for (int shift = 0; shift < 256; shift += 8)
            {
                if (Read(state.WithStorage(owner, slot, word ^ (UInt256.One << shift)), getter, []) == (current ^ 1)
                    && state.WithStorage(owner, slot, word ^ ((current ^ wanted) << shift)) is var dealt && Read(dealt, getter, []) == wanted)
                {
                    return (dealt, current);
                }
            }
        }

        throw new InvalidOperationException(
            $"Cannot deal {token}: no storage slot makes {name} return {wanted}. The amount is too large for the token, or the token computes "
            + "its balances, as aTokens and rebasing tokens do; then deal the underlying asset and supply that.");
    }

    private UInt256? Read(WorldState state, Bytes getter, HashSet<(Address, UInt256)> slots)
    {
        var call = new Transaction { To = token, Data = getter, Gas = (ulong)block.GasLimit };
        CallResult result = NativeEngine.Untraced.Execute(call, block, new SlotRecorder(new(state, hashes), slots), null, Waivers.Call);
        return result is { Succeeded: true, Output.Length: >= 32 } ? UInt256.FromBigEndian(result.Output.Span[..32]) : null;
    }

    private sealed class SlotRecorder(StateCursor inner, HashSet<(Address, UInt256)> slots) : IStateReader
    {
        public Account? GetAccount(in Address address) => inner.GetAccount(address);

        public bool HasStorage(in Address address) => inner.HasStorage(address);

        public Bytes32 GetBlockHash(ulong number) => inner.GetBlockHash(number);

        public UInt256 GetStorage(in Address address, in UInt256 slot)
        {
            slots.Add((address, slot));
            return inner.GetStorage(address, slot);
        }
    }
}
