using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class EtherMarketTests : CompoundFixture
{
    private CEther Market => Eth.CEther;

    [Test]
    public void Ether_that_comes_with_a_call_is_not_cash_yet()
    {
        Market.Mint().WithValue(E).By(Alice).Emits(new CToken.MintEvent(Alice, E, 5_000_000_000));
        Chain.Send(new TransactionRequest { From = Bob, To = Market, Value = E }).Emits(new CToken.MintEvent(Bob, E, 5_000_000_000));
        Market.AddReserves().WithValue(7).By(Bob).Emits(new CToken.ReservesAddedEvent(Bob, 7, 7));

        Market.GetCash().Gives((2 * E) + 7);
    }

    [Test]
    public async Task Ether_is_borrowed_repaid_and_liquidated()
    {
        await BorrowOneEtherAsync();

        Market.RepayBorrow().WithValue(2 * E).Panics(Alice);
        Market.RepayBorrow().WithValue(E / 10).By(Alice).Emits(new CToken.RepayBorrowEvent(Alice, Alice, E / 10, Wad.Of(0.9m), Wad.Of(0.9m)));
        Market.RepayBorrowBehalf(Alice).WithValue(E / 10).By(Bob);
        await Protocol.SetPriceAsync(Eth, 10_000);

        // 0.1 ETH at $10,000 with a bonus of 8% buys 1,080 USDC, which is 54,000 shares.
        Market.LiquidateBorrow(Alice, Usdc.CToken).WithValue(E / 10).By(Bob)
            .Emits(new CToken.LiquidateBorrowEvent(Bob, Alice, E / 10, Usdc.CToken, 5_400_000_000_000));
        Market.BorrowBalanceStored(Alice).Gives(Wad.Of(0.7m));
    }

    [Test]
    public async Task Maximillion_repays_at_most_the_debt_and_returns_the_rest()
    {
        await BorrowOneEtherAsync();
        UInt256 before = Chain.GetBalance(Carol);

        Protocol.Maximillion.CEther().Gives(Market.Address);
        Protocol.Maximillion.RepayBehalfExplicit(Alice, Market).WithValue(E / 4).By(Carol);
        Market.BorrowBalanceStored(Alice).Gives(Wad.Of(0.75m));
        Protocol.Maximillion.RepayBehalf(Alice).WithValue(5 * E).By(Carol);

        Market.BorrowBalanceStored(Alice).Gives(0);
        Assert.That(Chain.GetBalance(Carol), Is.EqualTo(before - E));
    }

    [Test]
    public void Ether_leaves_with_a_stipend_too_small_to_write_storage()
    {
        Market.Mint().WithValue(E).By(Alice);

        Chain.SetCode(Alice, Bytes.Parse("0x600160005500"));
        Market.RedeemUnderlying(E).Reverts(Alice, Bytes.Empty);
        Chain.SetCode(Alice, Bytes.Parse("0x5f5fa000"));
        Market.RedeemUnderlying(E).By(Alice).Emits(new CToken.RedeemEvent(Alice, E, 5_000_000_000));
    }

    private async Task BorrowOneEtherAsync()
    {
        Market.SetInterestRateModel(Deploy(FixedRateModel.Deploy(Chain, 0))).By(Admin);
        await Protocol.SupplyAsync(Bob, Eth.Amount(10));
        await Protocol.AddCollateralAsync(Alice, Usdc.Amount(5_000));
        await Protocol.BorrowAsync(Alice, Eth.Amount(1));
    }
}
