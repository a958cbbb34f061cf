using System.Numerics;
using LendEmu.Contracts.ParaSpace;
using static LendEmu.Contracts.ParaSpace.Pool;

namespace LendEmu.Protocols.Tests.OnParaSpace;

public class LendingTests : ParaSpaceFixture
{
    private VariableDebtToken DaiDebt => Get<VariableDebtToken>("vDebtDAI");

    [Test]
    public void Interest_grows_both_indexes_and_the_treasurys_part()
    {
        Usdc.Mint(Alice, 9_000_000_000_000).By(Alice);
        Pool.Supply(Usdc, 9_000_000_000_000, Alice, 0).By(Alice);
        ulong start = Chain.Timestamp + 10;
        At(start, () => Pool.Borrow(Weth, 700 * E, 7, Alice).By(Alice).Emits(
            new ReserveDataUpdatedEvent(Weth, Ray * 6_615 / 100_000, Ray * 105 / 1_000, Ray, Ray), new BorrowEvent(Weth, Alice, Alice, 700 * E, Ray * 105 / 1_000, 7)));

        // The terms of the series for 10.5% over a year.
        BigInteger year = 31_536_000, ray = (BigInteger)Ray, rate = ray * 105 / 1_000, squared = rate * rate / ray / year / year, cubed = ((squared * rate) + (ray / 2)) / ray / year;
        var index = (UInt256)(ray + rate + (year * (year - 1) * squared / 2) + (year * (year - 1) * (year - 2) * cubed / 6));
        At(start + 31_536_000, () =>
        {
            Pool.GetReserveNormalizedIncome(Weth).Gives(Ray * 106_615 / 100_000);
            Pool.GetReserveNormalizedVariableDebt(Weth).Gives(index);
            Pool.Withdraw(Weth, E, Bob).By(Bob).Emits(new PToken.MintEvent(Bob, Bob, Wad.Of(65.15m), Wad.Of(66.15m), Ray * 106_615 / 100_000), new WithdrawEvent(Weth, Bob, Bob, E));
            UInt256 supplyIndex = Ray * 106_615 / 100_000, kept = ((700 * E).TimesRay(index) - (700 * E)).Percent(1_000).OverRay(supplyIndex);
            Pool.MintToTreasury([Dai, Weth]).By(Carol).Emits(new MintedToTreasuryEvent(Weth, kept.TimesRay(supplyIndex)));
            Get<PToken>("pWETH").ScaledBalanceOf(Admin).Gives(kept);
        });
    }

    [Test]
    public void Supply_and_withdrawal_are_checked_in_order()
    {
        Pool.Supply(Dai, 0, Alice, 0).Reverts(Alice, "26");
        Pool.Supply(ParaSpace.SApe, 1, Alice, 0).Reverts(Alice, "128");
        Pool.Supply(Bayc, 1, Alice, 0).Reverts(Alice, "93");
        Pool.Withdraw(Dai, Max, Alice).Reverts(Alice, "26");
        Pool.Withdraw(Dai, 1, Alice).Reverts(Alice, "32");
        Configurator.SetSupplyCap(Usdc, 1).By(Admin);
        Pool.Supply(Usdc, 1_000_001, Alice, 0).Reverts(Alice, "51");
        Pool.Supply(Usdc, 1_000_000, Carol, 3).By(Alice).Emits(new ReserveUsedAsCollateralEnabledEvent(Usdc, Carol), new SupplyEvent(Usdc, Alice, Carol, 1_000_000, 3));
        Configurator.SetReserveActive(Usdc, false).Reverts(Admin, "18");
        Pool.Withdraw(Usdc, Max, Alice).By(Carol).Emits(new PToken.BurnEvent(Carol, Alice, 1_000_000, 0, Ray), new ReserveUsedAsCollateralDisabledEvent(Usdc, Carol));
        foreach ((ContractCall setting, string code) in new[] { (Configurator.SetReserveFreeze(Usdc, true), "28"), (Configurator.SetReservePause(Usdc, true), "29"), (Configurator.SetReserveActive(Usdc, false), "27") })
        {
            setting.By(Admin);
            Pool.Supply(Usdc, 1, Alice, 0).Reverts(Alice, code);
            Pool.Borrow(Usdc, 1, 0, Alice).Reverts(Alice, code);
        }
    }

    [Test]
    public void A_loan_is_checked_in_order()
    {
        ContractCall loan = Pool.Borrow(Dai, 2_474 * E, 0, Alice);
        loan.Reverts(Alice, "34");
        Pool.Borrow(ParaSpace.SApe, 1, 0, Alice).Reverts(Alice, "30");
        Pool.Supply(Weth, E, Alice, 0).By(Alice);
        Pool.GetUserAccountData(Alice).Gives(new(E, 0, Wad.Of(0.825m), 8_600, 8_250, Max, Max));
        Pool.Borrow(Dai, 2_476 * E, 0, Alice).Reverts(Alice, "36");
        loan.By(Alice);
        Pool.Withdraw(Weth, E / 10, Alice).Reverts(Alice, "35");
        Pool.SetUserUseERC20AsCollateral(Weth, false).Reverts(Alice, "35");
        Get<PToken>("pWETH").Transfer(Bob, E / 10).Reverts(Alice, "35");
        SetPrice("WETH", 2_000);
        loan.Reverts(Alice, "35");
        Configurator.SetLtv(Weth, 0).By(Admin);
        loan.Reverts(Alice, "57");
        Pool.Supply(Dai, 9_000 * E, Alice, 0).By(Alice);
        Pool.Withdraw(Dai, 1, Alice).Reverts(Alice, "57");
        Configurator.SetBorrowCap(Dai, 3_000).By(Admin);
        loan.Reverts(Alice, "50");
        Deployed.Provider.SetAddress(ParaSpace.IdOf("PRICE_ORACLE_SENTINEL"), Scripted(("isBorrowAllowed()", Calls.Words(0)))).By(Admin);
        loan.Reverts(Alice, "59");
    }

    [Test]
    public void Credit_is_delegated_and_repaid_in_every_way()
    {
        Pool.Supply(Weth, 10 * E, Alice, 0).By(Alice);
        Pool.Borrow(Dai, E, 0, Alice).Panics(Carol);
        DaiDebt.ApproveDelegation(Bob, 5).By(Alice).Emits(new VariableDebtToken.BorrowAllowanceDelegatedEvent(Alice, Bob, Dai, 5));
        var (v, r, s) = Sign(Alice, "vDebtDAI", DaiDebt, "DelegationWithSig", ("address", "delegatee", Carol), ("uint256", "value", 1_500 * E), ("uint256", "nonce", UInt256.Zero), ("uint256", "deadline", Max));
        DaiDebt.DelegationWithSig(Alice, Carol, 1_500 * E, Max, v, r, s).By(Carol);
        Chain.MineTogether(() =>
        {
            Pool.Borrow(Dai, 1_000 * E, 0, Alice).By(Carol);
            Pool.Repay(Dai, 1, Alice).Reverts(Alice, "48");
        });
        Assert.That((DaiDebt.BorrowAllowance(Alice, Carol).Read(), Balance("DAI", Carol), Balance("vDebtDAI", Alice)), Is.EqualTo((500 * E, 1_001_000 * E, 1_000 * E)));

        Pool.Repay(Dai, Max, Alice).Reverts(Carol, "40");
        Pool.Repay(Dai, 1, Carol).Reverts(Carol, "39");
        Pool.Repay(Dai, 100 * E, Alice).By(Carol).Emits(new RepayEvent(Dai, Alice, Carol, 100 * E, false));
        (v, r, s) = Permit("DAI", Dai, Pool, 200 * E, 0);
        Pool.SupplyWithPermit(Dai, 200 * E, Alice, 0, Max, v, r, s).By(Alice);
        Near(Pool.RepayWithPTokens(Dai, Max).By(Alice).Single<RepayEvent>().Amount, 200);
        (v, r, s) = Permit("DAI", Dai, Pool, 800 * E, 1);
        Near(Pool.RepayWithPermit(Dai, 800 * E, Alice, Max, v, r, s).By(Alice).Single<RepayEvent>().Amount, 700, 0.001m);

        // WETH and the emptied DAI are still flagged as collateral, and nothing as borrowed.
        Pool.GetUserConfiguration(Alice).Gives(new(0b1010, 0));
    }

    [Test]
    public void PTokens_move_with_their_flag()
    {
        PDai.SetIncentivesController(Scripted(("handleAction(address,uint256,uint256)", Calls.Words(0)))).By(Admin);
        PDai.Transfer(Alice, 10 * E).By(Bob).Emits(new PToken.TransferEvent(Bob, Alice, 10 * E), new ReserveUsedAsCollateralEnabledEvent(Dai, Alice));
        Pool.SetUserUseERC20AsCollateral(Dai, true).Reverts(Carol, "43");
        Pool.SetUserUseERC20AsCollateral(Dai, true).By(Alice).EmitsNo<ReserveUsedAsCollateralEnabledEvent>();
        Pool.SetUserUseERC20AsCollateral(Dai, false).By(Alice);
        var (v, r, s) = Permit("pDAI", PDai, Carol, 5 * E, 0);
        PDai.Permit(Address.Zero, Carol, 5 * E, Max, v, r, s).Reverts(Carol, "77");
        PDai.Permit(Alice, Carol, 5 * E, 1, v, r, s).Reverts(Carol, "78");
        PDai.Permit(Alice, Carol, 6 * E, Max, v, r, s).Reverts(Carol, "79");
        PDai.Permit(Alice, Carol, 5 * E, Max, v, r, s).By(Carol);
        PDai.IncreaseAllowance(Carol, 3 * E).By(Alice);
        PDai.DecreaseAllowance(Carol, E).By(Alice);
        PDai.TransferFrom(Alice, Carol, 4 * E).By(Carol).EmitsNo<ReserveUsedAsCollateralEnabledEvent>();

        Assert.That((PDai.Allowance(Alice, Carol).Read(), PDai.Nonces(Alice).Read(), PDai.GetPreviousIndex(Carol).Read()), Is.EqualTo((3 * E, UInt256.One, UInt256.Zero)));
        Assert.That((PDai.Name().Read(), PDai.Symbol().Read(), PDai.GetXTokenType().Read()), Is.EqualTo(("pDAI", "pDAI", (byte)6)));
        PDai.GetScaledUserBalanceAndSupply(Carol).Gives(new(4 * E, 100_000 * E));
        Configurator.SetReservePause(Dai, true).By(Admin);
        PDai.Transfer(Alice, 1).Reverts(Bob, "29");
    }

    [TestCase(2_800, false, false)]
    [TestCase(2_500, true, true)]
    public void A_liquidator_repays_up_to_the_close_factor(int price, bool isDeep, bool receivePToken) => Chain.MineTogether(() =>
    {
        Pool.Supply(Weth, 10 * E, Alice, 0).By(Alice);
        Pool.Borrow(Dai, 24_500 * E, 0, Alice).By(Alice);
        Configurator.SetLiquidationProtocolFee(Weth, 1_000).By(Admin);
        ContractCall call = Pool.LiquidateERC20(Weth, Dai, Alice, Max, receivePToken);
        call.Reverts(Carol, "45");
        SetPrice("WETH", price);
        Pool.LiquidateERC20(Bayc, Dai, Alice, 1, false).Reverts(Carol, "93");
        Pool.LiquidateERC20(ParaSpace.SApe, Dai, Alice, 1, false).Reverts(Carol, "128");
        Pool.LiquidateERC20(Dai, Dai, Alice, 1, false).Reverts(Carol, "46");
        Pool.LiquidateERC20(Weth, Usdc, Alice, 1, false).Reverts(Carol, "47");
        call.WithValue(1).Reverts(Carol, "123");

        // Only an account deep under water is liquidated against the sentinel's word.
        Deployed.Provider.SetAddress(ParaSpace.IdOf("PRICE_ORACLE_SENTINEL"), Scripted(("isLiquidationAllowed()", Calls.Words(0)))).By(Admin);
        if (!isDeep)
        {
            call.Reverts(Carol, "59");
            Deployed.Provider.SetAddress(ParaSpace.IdOf("PRICE_ORACLE_SENTINEL"), Address.Zero).By(Admin);
        }

        UInt256 daiPrice = E / (ulong)price, repaid = isDeep ? (10 * E * E / daiPrice).OverPercent(10_450) : 12_250 * E;
        UInt256 taken = isDeep ? 10 * E : (12_250 * daiPrice).Percent(10_450), fee = (taken - taken.OverPercent(10_450)).Percent(1_000);
        call.By(Carol).Emits(new LiquidateERC20Event(Weth, Dai, Alice, repaid, taken - fee, Carol, receivePToken));

        Assert.That((Balance("pWETH", Admin), Balance("pWETH", Alice), Balance("vDebtDAI", Alice)), Is.EqualTo((fee, (10 * E) - taken, (24_500 * E) - repaid)));
        Assert.That(Balance(receivePToken ? "pWETH" : "WETH", Carol), Is.EqualTo(taken - fee + (receivePToken ? 0 : 1_000_000 * E)));
    });

    [Test]
    public void A_debt_in_WETH_is_paid_in_ether() => Chain.MineTogether(() =>
    {
        Pool.Supply(Dai, 4_000 * E, Alice, 0).By(Alice);
        Pool.Borrow(Weth, E, 0, Alice).By(Alice);
        SetPrice("WETH", 3_800);
        Pool.LiquidateERC20(Dai, Weth, Alice, Max, false).WithValue(E - 1).Reverts(Carol, "92");
        Pool.LiquidateERC20(Dai, Weth, Alice, Max, false).WithValue(5 * E).By(Carol);

        Assert.That((Chain.GetBalance(Weth), Chain.GetBalance(Pool), Balance("vDebtWETH", Alice)), Is.EqualTo((E, UInt256.Zero, UInt256.Zero)));
    });

    private (byte V, Bytes32 R, Bytes32 S) Permit(string domain, Address token, Address spender, UInt256 value, UInt256 nonce) => Sign(
        Alice, domain, token, "Permit", ("address", "owner", Alice), ("address", "spender", spender), ("uint256", "value", value), ("uint256", "nonce", nonce), ("uint256", "deadline", Max));
}
