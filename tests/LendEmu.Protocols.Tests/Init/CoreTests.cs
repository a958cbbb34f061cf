using LendEmu.Contracts;
using LendEmu.Contracts.Init;
using LendEmu.NUnit;
using static LendEmu.Contracts.Init.InitCore;

namespace LendEmu.Protocols.Tests.OnInit;

public class CoreTests : InitFixture
{
    private static readonly Config.PoolConfig Open128 = new(Max128, Max128, true, true, true, true, true);
    private static readonly Config.ModeStatus AllAllowed = new(true, true, true, true);

    private CallbackRunner Runner => Get<CallbackRunner>("CallbackRunner");

    [Test]
    public void Minting_and_burning_go_by_what_was_sent_to_the_pool()
    {
        Core.MintTo(PoolU, Bob).Reverts(Bob, "#100");
        Core.BurnTo(PoolU, Bob).Reverts(Bob, "#100");
        PoolU.Mint(Bob).Reverts(Bob, "#101");
        U.Transfer(PoolU, 3).By(Alice);
        Assert.That(Mint(PoolU, 2, Bob), Is.EqualTo((UInt256)500_000_000));
        Assert.That((PoolU.Decimals().Read(), PoolU.Symbol().Read(), PoolU.Name().Read()), Is.EqualTo(((byte)14, "inU", "INIT U")));
        Assert.That((PoolU.ToSharesCurrent(1).Read(), PoolU.ToAmtCurrent(199_999_999).Read()), Is.EqualTo(((UInt256)100_000_000, UInt256.One)));

        PoolU.Transfer(PoolU, 500_000_000).By(Bob);
        Config.SetPoolConfig(PoolU, Open128 with { CanBurn = false, CanMint = false }).By(Admin);
        Core.MintTo(PoolU, Bob).Reverts(Bob, "#400");
        Core.BurnTo(PoolU, Bob).Reverts(Bob, "#401");
        Config.SetPoolConfig(PoolU, Open128 with { SupplyCap = 0 }).By(Admin);
        Assert.That(Core.BurnTo(PoolU, Alice).By(Bob), Changes.BalanceOf(Alice, U).Up(5));
        Calls.Reverts(() => Mint(PoolU, 1, Bob), "#406");
    }

    [Test]
    public void A_loan_is_checked_in_order() => Open(steps: () =>
    {
        ContractCall loan = Core.Borrow(PoolU, 2_001 * Dollar, Id, Alice);
        Config.SetPoolConfig(PoolU, Open128 with { CanBorrow = false, BorrowCap = 0 }).By(Admin);
        loan.Reverts(Bob, "#307");
        loan.Reverts(Alice, "#402");
        Config.SetPoolConfig(PoolU, Open128 with { BorrowCap = 16_000 * Dollar }).By(Admin);
        Core.Borrow(PoolU, 0, Id, Alice).Reverts(Alice, "#100");
        loan.Reverts(Alice, "#407");
        Config.SetPoolConfig(PoolU, Open128).By(Admin);
        loan.Reverts(Alice, "#404");
        Core.Borrow(PoolU, 546 * Dollar, Id, Alice).Reverts(Alice, "#300");
        Get<RiskManager>("RiskManager").SetModeDebtCeilingInfo(1, [PoolU], [14_001 * Dollar]).By(Admin);
        Core.Borrow(PoolU, 546 * Dollar, Id, Alice).Reverts(Alice, "#800");
        Core.Borrow(PoolU, 1, 5, Alice).Reverts(Alice, "ERC721: invalid token ID");
    });

    [Test]
    public void Repaying_needs_authority_and_is_cut_down_to_the_debt() => Open(steps: () =>
    {
        Core.Repay(PoolU, 1, Id).Reverts(Bob, "#307");
        Positions.SetApprovalForAll(Bob, true).By(Alice);
        Config.SetModeStatus(1, AllAllowed with { CanRepay = false }).By(Admin);
        Core.Repay(PoolU, 1, Id).Reverts(Bob, "#403");
        Config.SetModeStatus(1, AllAllowed).By(Admin);
        Get<RiskManager>("RiskManager").GetModeDebtAmtStored(1, PoolU).Gives(14_000 * Dollar);

        Core.Repay(PoolU, UInt256.MaxValue, Id).By(Bob).Emits(new RepayEvent(PoolU, Id, Bob, 14_000 * Dollar, 14_000 * Dollar));
        Assert.That(Positions.GetPosBorrInfo(Id).Read().Pools, Is.Empty);
        Core.GetPosHealthCurrentE18(Id).Gives(UInt256.MaxValue);
        Core.Repay(PoolU, 1, Id).Reverts(Bob, "division by zero");
    });

    [Test]
    public void Collateral_is_credited_by_difference_and_what_waits_during_a_removal_is_lost() => Open(1, () =>
    {
        Core.Collateralize(Id, PoolW).Reverts(Alice, "#100");
        Core.Collateralize(Id, W).Reverts(Alice, "#500");
        Core.Decollateralize(Id, PoolW, 0, Alice).Reverts(Alice, "#100");
        Core.Decollateralize(Id, PoolW, UInt256.Pow10(27), Alice).Reverts(Alice, "#300");
        Mint(PoolW, E, Positions);
        Core.Decollateralize(Id, PoolW, 5, Bob).By(Alice).Emits(new DecollateralizeEvent(Id, PoolW, Bob, 5));
        Core.Collateralize(Id, PoolW).Reverts(Alice, "#100");

        Config.SetModeStatus(1, new(false, false, true, true)).By(Admin);
        Core.Collateralize(Id, PoolW).Reverts(Alice, "#600");
        Core.Decollateralize(Id, PoolW, 1, Alice).Reverts(Alice, "#601");
    });

    [Test]
    public void A_mode_change_takes_the_debt_to_the_other_ceiling() => Open(1_001, () =>
    {
        RiskManager risk = Get<RiskManager>("RiskManager");
        Core.SetPosMode(Id, 3).Reverts(Alice, "#600");
        Core.SetPosMode(Id, 2).Reverts(Alice, "#800");
        Core.Repay(PoolU, Dollar, Id).By(Alice);
        foreach ((ushort mode, Config.ModeStatus status, string code) in new[] { ((ushort)1, AllAllowed with { CanDecollateralize = false }, "#601"), ((ushort)2, AllAllowed with { CanBorrow = false }, "#402"), ((ushort)1, AllAllowed with { CanRepay = false }, "#403") })
        {
            Config.SetModeStatus(mode, status).By(Admin);
            Core.SetPosMode(Id, 2).Reverts(Alice, code);
            Config.SetModeStatus(mode, AllAllowed).By(Admin);
        }

        SetPrice(199);
        Core.SetPosMode(Id, 2).Reverts(Alice, "#300");
        SetPrice(200);
        Core.SetPosMode(Id, 2).By(Alice).Emits(new SetPositionModeEvent(Id, 2));
        Assert.That((risk.GetModeDebtShares(1, PoolU).Read(), risk.GetModeDebtAmtCurrent(2, PoolU).Read()), Is.EqualTo((UInt256.Zero, (UInt256)(1_000 * Dollar))));
        Core.Borrow(PoolW, 1, Id, Alice).Reverts(Alice, "#500");
    });

    [Test]
    public void A_multicall_borrows_first_and_is_checked_at_its_end()
    {
        Mint(PoolU, 1_000 * Dollar, Bob);
        ContractCall loan = Core.Borrow(PoolU, 500 * Dollar, Id, Alice);
        Deployed.Multicall(loan, Core.TransferToken(W, PoolW, E / 10), Core.MintTo(PoolW, Positions), Core.Collateralize(Id, PoolW)).Reverts(Alice, "#300");
        Deployed.Multicall(loan, Core.TransferToken(W, PoolW, E), Core.MintTo(PoolW, Positions), Core.Collateralize(Id, PoolW)).By(Alice);

        // No check is left over for the next one.
        SetPrice(1);
        Deployed.Multicall(Core.CreatePos(9, Alice)).By(Bob).Emits(new CreatePositionEvent(Bob, Positions.TokenOfOwnerByIndex(Bob, 0).Read(), 9, Alice));
        Deployed.Multicall(Deployed.Multicall()).Reverts(Bob, "#302");
        Deployed.Multicall(Core.Flash([], [], default)).Reverts(Bob, "#302");
    }

    [Test]
    public void A_callback_gets_the_caller_the_value_and_the_data_unchanged()
    {
        Bytes data = AbiValues.Encode(("address[]", new[] { U }), ("bytes[]", new[] { U.Decimals().Data }));
        Core.Callback(Core, 0, data).Reverts(Bob, "#308");
        Runner.CoreCallback(Bob, data).Reverts(Bob, "#101");

        Assert.That(Result(Core.Callback(Runner, 0, data), Bob), Is.EqualTo(Calls.Words(6)));
        Deployed.Multicall(Core.Callback(Runner, 7, data)).WithValue(7).By(Bob).Emits(new CallbackRunner.CalledBackEvent(Bob, 7));
    }

    [Test]
    public void A_flash_loan_is_free_sorted_returned_and_locks_the_core()
    {
        Mint(PoolU, 100, Bob);
        Address[] descending = [.. new Address[] { PoolU, PoolW }.OrderByDescending(pool => pool.ToWord())];
        Runner.Flash(descending, [0, 0], [], []).Reverts(Bob, "#306");
        Runner.Flash([PoolU], [], [], []).Reverts(Bob, "#306");
        Runner.Flash([PoolU], [100], [U], [U.Transfer(PoolU, 99).Data]).Reverts(Bob, "#405");
        Runner.Flash([PoolU], [100], [Core], [Core.MintTo(PoolU, Bob).Data]).Reverts(Bob, "ReentrancyGuard: reentrant call");
        Runner.Flash([PoolU], [100], [U], [U.Transfer(PoolU, 100).Data]).By(Bob).Emits(new TestToken.TransferEvent(PoolU, Runner, 100), new TestToken.TransferEvent(Runner, PoolU, 100));
        Config.SetPoolConfig(PoolU, Open128 with { CanFlash = false }).By(Admin);
        Runner.Flash([PoolU], [1], [], []).Reverts(Bob, "#305");
    }

    [Test]
    public void A_liquidation_must_not_leave_too_much_health_and_bad_debt_stays() => Open(steps: () =>
    {
        SetPrice(1_800);
        Core.Liquidate(Id, PoolU, UInt256.MaxValue, PoolW, 0).Reverts(Bob, "#304");
        Core.Liquidate(Id, PoolU, 1, W, 0).Reverts(Bob, "#501");

        // The collateral is worth $1,000, and the liquidator pays $2,000 all the same.
        SetPrice(100);
        Assert.That(Core.Liquidate(Id, PoolU, 2_000 * Dollar, PoolW, 0).By(Bob), Changes.BalanceOf(Bob, U).Down(2_000 * Dollar) & Changes.BalanceOf(Bob, PoolW).Up(UInt256.Pow10(27)));
        Core.GetPosHealthCurrentE18(Id).Gives(0);
        Core.Liquidate(Id, PoolU, UInt256.MaxValue, PoolW, 0).By(Bob).Emits(new RepayEvent(PoolU, Id, Bob, 12_000 * Dollar, 12_000 * Dollar), new LiquidateEvent(Id, Bob, PoolW, 0));
    });

    [Test]
    public async Task The_adapter_repays_as_much_as_the_health_limit_allows()
    {
        Open();
        SetPrice(1_800);
        await Deployed.LiquidateAsync(Bob, Alice, Deployed.Asset("U").All, Deployed.Asset("W"));

        Assert.That((await Deployed.GetPositionAsync(Alice)).Health, Is.InRange(1.1999m, 1.2m));
    }

    [Test]
    public void The_position_goes_with_its_token_and_the_viewer_has_no_say()
    {
        UInt256 id = Id;
        Positions.SetPosViewer(id, Alice).Reverts(Alice, "#106");
        Positions.SetPosViewer(id, Bob).By(Alice);
        Assert.That((Positions.GetViewerPosIdsLength(Alice).Read(), Positions.GetViewerPosIdsAt(Bob, 0).Read()), Is.EqualTo((UInt256.Zero, id)));
        Core.SetPosMode(id, 2).Reverts(Bob, "#307");
        Positions.TransferFrom(Alice, Bob, id).By(Alice);
        Core.SetPosMode(id, 2).By(Bob);
        Positions.GetPosInfo(id).Gives(new(Bob, 2));
        Assert.That((Positions.Name().Read(), Positions.Symbol().Read(), Positions.IsAuthorized(Alice, id).Read()), Is.EqualTo(("INIT position", "INIT-POS", false)));
    }
}
