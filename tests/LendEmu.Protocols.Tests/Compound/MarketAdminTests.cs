using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class MarketAdminTests : CompoundFixture
{
    [Test]
    public void The_reserve_factor_is_the_admins_and_at_most_one()
    {
        CErc20 market = Usdc.CToken;

        market.SetReserveFactor(E + 1).Reverts(Bob, new CToken.SetReserveFactorAdminCheckError());
        market.SetReserveFactor(E + 1).Reverts(Admin, new CToken.SetReserveFactorBoundsCheckError());
        market.SetReserveFactor(E).By(Admin).Emits(new CToken.NewReserveFactorEvent(Wad.Of(0.075m), E));
        market.ReserveFactorMantissa().Gives(E);
    }

    [Test]
    public void Anyone_adds_reserves_and_the_admin_draws_them()
    {
        CErc20 market = ListedMarket();
        market.Mint(100).By(Alice);
        market.AddReserves(10).By(Bob).Emits(new CToken.ReservesAddedEvent(Bob, 10, 10));

        market.ReduceReserves(111).Reverts(Bob, new CToken.ReduceReservesAdminCheckError());
        market.ReduceReserves(111).Reverts(Admin, new CToken.ReduceReservesCashNotAvailableError());
        market.ReduceReserves(11).Reverts(Admin, new CToken.ReduceReservesCashValidationError());
        market.ReduceReserves(4).By(Admin).Emits(new CToken.ReservesReducedEvent(Admin, 4, 6));
        TokenOf(market).BalanceOf(Admin).Gives(4);
    }

    [Test]
    public void A_new_rate_model_starts_after_an_accrual_under_the_old_one()
    {
        CErc20 market = ListedMarket();
        Address old = market.InterestRateModel().Read();
        var free = Deploy(FixedRateModel.Deploy(Chain, 0));
        var impostor = Scripted(("isInterestRateModel()", [0]));
        SetRate(market, 7);

        market.SetInterestRateModel(free).Reverts(Bob, new CToken.SetInterestRateModelOwnerCheckError());
        market.SetInterestRateModel(impostor).Reverts(Admin, "marker method returned false");
        market.SetInterestRateModel(free).By(Admin).Emits(new CToken.NewMarketInterestRateModelEvent(old, free));
        market.BorrowIndex().Gives(E + 7);
    }

    [Test]
    public void The_comptroller_can_be_replaced_by_another()
    {
        var other = Deploy(Comptroller.Deploy(Chain, Protocol.Comp));

        Usdc.CToken.SetComptroller(other).Reverts(Bob, new CToken.SetComptrollerOwnerCheckError());
        Usdc.CToken.SetComptroller(Scripted(("isComptroller()", [0]))).Reverts(Admin, "marker method returned false");
        Usdc.CToken.SetComptroller(other).By(Admin).Emits(new CToken.NewComptrollerEvent(Comptroller, other));
    }

    [Test]
    public void The_admin_changes_in_two_steps()
    {
        CErc20 market = Usdc.CToken;

        market.SetPendingAdmin(Bob).Reverts(Bob, new CToken.SetPendingAdminOwnerCheckError());
        market.SetPendingAdmin(Bob).By(Admin).Emits(new CToken.NewPendingAdminEvent(Address.Zero, Bob));
        market.PendingAdmin().Gives(Bob);
        market.AcceptAdmin().Reverts(Alice, new CToken.AcceptAdminPendingAdminCheckError());
        market.AcceptAdmin().By(Bob).Emits(new CToken.NewAdminEvent(Admin, Bob), new CToken.NewPendingAdminEvent(Bob, Address.Zero));
        market.Admin().Gives(Bob);
    }

    [Test]
    public void The_admin_sweeps_any_token_but_the_underlying()
    {
        TestToken stray = NewToken();
        stray.Mint(Usdc.CToken, 5).By(Bob);

        Usdc.CToken.SweepToken(stray).Reverts(Bob, "CErc20::sweepToken: only admin can sweep tokens");
        Usdc.CToken.SweepToken(Usdc.Token).Reverts(Admin, "CErc20::sweepToken: can not sweep underlying token");
        Usdc.CToken.SweepToken(stray).By(Admin);
        stray.BalanceOf(Admin).Gives(5);
    }

    [Test]
    public void The_admin_delegates_the_votes_of_the_cash()
    {
        var market = Deploy(CErc20Immutable.Deploy(Chain, Protocol.Comp, Comptroller, Usdc.CToken.InterestRateModel().Read(), E, "", "", 8, Admin));

        market.DelegateCompLikeTo(Bob).Reverts(Bob, "only the admin may set the comp-like delegate");
        market.DelegateCompLikeTo(Bob).By(Admin);
        Protocol.Comp.Delegates(market).Gives(Bob);
    }

    [Test]
    public void A_market_opens_once_and_with_a_positive_rate()
    {
        Address model = Usdc.CToken.InterestRateModel().Read();

        Usdc.CToken.Initialize(Comptroller, model, E, "", "", 8).Reverts(Bob, "only admin may initialize the market");
        Usdc.CToken.Initialize(Dai.Token, Comptroller, model, E, "", "", 8).Reverts(Admin, "market may only be initialized once");
        Calls.Reverts(() => Deploy(CEther.Deploy(Chain, Comptroller, model, 0, "", "", 8, Admin)), "initial exchange rate must be greater than zero.");
    }

    [Test]
    public async Task A_delegator_keeps_its_books_over_an_upgrade()
    {
        await Protocol.SupplyAsync(Alice, Usdc.Amount(100));
        var proxy = new CErc20Delegator(Chain, Usdc.CToken);
        var logic = new CErc20Delegate(Chain, proxy);
        Address old = proxy.Implementation().Read();
        var next = Deploy(CErc20Delegate.Deploy(Chain));

        logic.BecomeImplementation(Bytes.Empty).Reverts(Bob, "only the admin may call _becomeImplementation");
        logic.ResignImplementation().Reverts(Bob, "only the admin may call _resignImplementation");
        proxy.SetImplementation(next, true, Bytes.Empty).Reverts(Bob, "CErc20Delegator::_setImplementation: Caller must be admin");
        proxy.SetImplementation(next, true, Bytes.Empty).By(Admin).Emits(new CErc20Delegator.NewImplementationEvent(old, next));

        proxy.DelegateToImplementation(logic.BalanceOfUnderlying(Alice).Data).Gives(Calls.Words(100_000_000));
        proxy.DelegateToViewImplementation(logic.BalanceOf(Alice).Data).Gives(Calls.Words(500_000_000_000));
        proxy.DelegateToViewImplementation(logic.Approve(Bob, 1).Data).Reverts(Alice, Bytes.Empty);
    }
}
