using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>The refusals of a pool that take an exact amount, a faulty token, or books that no trade can leave.</summary>
public class DexEdgeTests : PoolFixture
{
    private static readonly UInt256 Amount = UInt256.Pow10(10);

    [Test]
    public void A_token_cannot_enter_again()
    {
        ContractCall swap = Pool.SwapIn(true, Amount, 0, Nobody);
        ReenterOnTransfer(Symbol(0), swap);

        FailsInside(swap, 51001);
    }

    // Token 1's part of its reserve is larger by 10^-18, which rounds to no surplus at all.
    [Test]
    public void A_surplus_of_nothing_is_refused()
    {
        Refuses(Pool.Deposit(3_636_369_000, 3_636_368_999, 0, true), Alice, 51023);
        Refuses(Pool.Withdraw(3_636_369_000, 3_636_368_999, Max, Dead), Alice, 51027);
        Refuses(Pool.Borrow(3_623_191_000, 3_623_190_999, Max, Dead), Alice, 51030);
    }

    // The deposit makes up for the difference in price that the rounded seeds left between the sides.
    [Test]
    public void An_operation_that_leaves_the_sides_level_is_refused() => Refuses(Pool.Deposit(12_206_230_000, 12_206_229_998, 0, false).Via(NewHolder()), Alice, 51036);

    [Test]
    public void Shares_too_few_for_their_holders_word_are_refused()
    {
        FluidTestUser user = NewHolder();
        UInt256 slot = Keccak.Hash(Calls.Words(user.Address.ToWord(), 3).Span).ToWord();

        // The last bit of 2^115 shares is worth more than one whole share.
        Chain.SetStorage(Pool, slot, Chain.GetStorage(Pool, slot) | Stored(UInt256.One << 55, exponent: 60));

        Refuses(Pool.DepositPerfect(U(E), Max, Max, false).Via(user), Alice, 51051);
    }

    [Test]
    public void A_side_that_lacks_a_token_takes_no_imperfect_operation()
    {
        SetToken1(0);
        Refuses(Pool.Deposit(Amount, 0, 0, true), Alice, 51062);
        Refuses(Pool.Payback(Amount, 0, 0, true), Alice, 51063);

        SetAtLiquidity(Pool.ConstantsView().Read().BorrowToken0Slot, 0);
        Refuses(Pool.Payback(Amount, 0, 0, true), Alice, 51053);
    }

    [Test]
    public void A_surplus_is_not_swapped_for_less_than_a_millionth_of_itself()
    {
        SetToken1(1_000);

        Refuses(Pool.Deposit(Amount, 0, 0, true), Alice, 51054);
        Refuses(Pool.Withdraw(Amount, 0, Max, Dead), Alice, 51055);
        Refuses(Pool.Borrow(Amount, 0, Max, Dead), Alice, 51056);
        Refuses(Pool.Payback(Amount, 0, 0, true), Alice, 51057);
    }

    /// <summary>An amount at its place in an account's word.</summary>
    private static UInt256 Stored(UInt256 coefficient, int exponent = 0) => ((coefficient << 8) | exponent) << 1;

    private void SetToken1(UInt256 units)
    {
        var constants = Pool.ConstantsView().Read();
        SetAtLiquidity(constants.SupplyToken1Slot, units);
        SetAtLiquidity(constants.BorrowToken1Slot, units);
    }

    private void SetAtLiquidity(Bytes32 account, UInt256 units) => Chain.SetStorage(Deployed.Liquidity, account.ToWord(), Stored(units) | 1);
}
