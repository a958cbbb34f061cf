using LendEmu.Contracts.ParaSpace;
using static LendEmu.Contracts.ParaSpace.Pool;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>Alice has borrowed 20 WETH against BAYC 0, whose floor is 50 ether.</summary>
public class NftTests : ParaSpaceFixture
{
    [SetUp]
    public void Borrow()
    {
        Pledge(Bayc, 0).Emits(new ReserveUsedAsCollateralEnabledEvent(ParaSpace.SApe, Alice), new SupplyERC721Event(Bayc, Alice, Alice, [new(0, true)], 0, false));
        Pool.Borrow(Weth, 20 * E, 0, Alice).By(Alice);
    }

    [Test]
    public void Only_flagged_tokens_back_the_loan()
    {
        Pool.GetUserAccountData(Alice).Gives(new(50 * E, 20 * E, 0, 8_000, 4_000, 2 * E, 2 * E));
        Pool.SupplyERC721(Bayc, [new(1, false), new(2, false)], Alice, 0).By(Alice);
        Pool.WithdrawERC721(Bayc, [0], Alice).Reverts(Alice, "35");
        Pool.WithdrawERC721(Bayc, [1], Bob).Reverts(Bob, "not the owner of Ntoken");
        Pool.WithdrawERC721(Dai, [1], Bob).Reverts(Bob, "93");
        Pool.SetUserUseERC721AsCollateral(Bayc, [1], true).Reverts(Bob, "not owner");
        Pool.SetUserUseERC721AsCollateral(Bayc, [0], false).Reverts(Alice, "35");
        NBayc.TransferFrom(Alice, Bob, 0).Reverts(Alice, "35");
        Pool.SetUserUseERC721AsCollateral(Bayc, [0, 1], true).By(Alice);
        NBayc.SafeTransferFrom(Alice, Bob, 0).By(Alice);
        Pool.WithdrawERC721(Bayc, [2], Carol).By(Alice).Emits(new WithdrawERC721Event(Bayc, Alice, Carol, [2]));

        Assert.That((NBayc.IsUsedAsCollateral(0).Read(), NBayc.CollateralizedBalanceOf(Alice).Read(), NBayc.OwnerOf(2).Read(), Bayc.OwnerOf(2).Read()), Is.EqualTo((false, UInt256.One, Address.Zero, Carol)));
        Pool.Repay(Weth, Max, Alice).By(Alice);
        Pool.WithdrawERC721(Bayc, [1], Alice).By(Alice).Emits(new ReserveUsedAsCollateralDisabledEvent(Bayc, Alice));
    }

    [Test]
    public void NFTs_answer_for_the_debt_that_tokens_cannot_pay() => Chain.MineTogether(() =>
    {
        Pool.Repay(Weth, Max, Alice).By(Alice);
        Pledge(Mayc, 0, 1);
        SetFloor(Mayc, 17.77m);
        Pool.Supply(Usdc, 1_234_567_891, Alice, 0).By(Alice);
        Pool.Borrow(Dai, 77_777 * E, 0, Alice).By(Alice);

        UInt256 dollar = E / 3_000, usdc = 1_234_567_891 * dollar / 1_000_000, bayc = 50 * E, mayc = Wad.Of(35.54m), all = usdc + bayc + mayc, debt = 77_777 * dollar;
        UInt256 ltv = ((usdc * 8_700) + (bayc * 4_000) + (mayc * 3_250)) / all, ofNfts = (bayc * 8_000) + (mayc * 7_000), threshold = (ofNfts + (usdc * 8_900)) / all;
        Pool.GetUserAccountData(Alice).Gives(new(
            all, debt, all.Percent(ltv) - debt, threshold, ltv, all.Percent(threshold).OverWad(debt), (bayc + mayc).Percent(ofNfts / (bayc + mayc)).OverWad(debt - usdc.OverPercent(10_450))));
    });

    [Test]
    public async Task Tokens_of_a_collection_are_told_apart()
    {
        Asset bayc = Deployed.Asset("BAYC");
        await Deployed.SupplyAsync(Alice, bayc.WithId(2).One);
        NftHoldings held = await Deployed.GetNftsAsync(Alice, bayc);

        Assert.That(new[] { held.Collateral, held.Supplied, held.Wallet }.Select(nfts => string.Join(", ", nfts)), Is.EqualTo((string[])["BAYC #0", "BAYC #0, BAYC #2", "BAYC #1"]));
        Assert.That(held.Supplied, Has.Member(bayc.WithId(2)).And.No.Member(bayc.WithId(1)).And.No.Member(bayc));
        Assert.That((await Deployed.GetPositionAsync(Alice))[held.Wallet[0].Collection].Supplied, Is.EqualTo(bayc.Amount(2)));
        Assert.That(Calls.Throws<InputException>(() => Deployed.FundAsync(Bob, bayc.WithId(9).Amount(2))).Message, Does.Contain("just one BAYC #9"));
    }

    [Test]
    public void Collateral_that_lends_nothing_leaves_first()
    {
        Pledge(Bayc, 1);
        Pledge(Mayc, 0);
        Configurator.SetLtv(Mayc, 0).By(Admin);
        Pool.WithdrawERC721(Bayc, [1], Alice).Reverts(Alice, "57");
        NBayc.TransferFrom(Alice, Bob, 1).Reverts(Alice, "57");
        Pool.WithdrawERC721(Mayc, [0], Alice).By(Alice);
        Pool.WithdrawERC721(Bayc, [1], Alice).By(Alice).Emits(new WithdrawERC721Event(Bayc, Alice, Alice, [1]));
    }

    [TestCase(60, "29")]
    [TestCase(56, "27")]
    public void A_paused_or_inactive_reserve_refuses(int bit, string code)
    {
        Pool.Supply(Dai, E, Alice, 0).By(Alice);
        foreach (Address asset in (Address[])[Bayc, Dai, ParaSpace.SApe])
        {
            Pool.SetConfiguration(asset, new(Pool.GetConfiguration(asset).Read().Data ^ (UInt256.One << bit))).By(Configurator);
        }

        ContractCall[] calls =
        [
            Pool.SupplyERC721(Bayc, [new(1, true)], Alice, 0), Pool.WithdrawERC721(Bayc, [0], Alice), Pool.SetUserUseERC721AsCollateral(Bayc, [0], false), Pool.StartAuction(Alice, Bayc, 0), Pool.EndAuction(Alice, Bayc, 0),
            Pool.LiquidateERC721(Bayc, Bob, 0, Max, false), Pool.Withdraw(Dai, 1, Alice), Pool.Repay(Dai, 1, Alice), Pool.SetUserUseERC20AsCollateral(Dai, false), Pool.LiquidateERC20(Dai, Weth, Alice, 1, false),
            Pool.BorrowApeAndStake(new(Mayc, Dai, 0, 0), [], []), Pool.WithdrawApeCoin(Mayc, []), Pool.ClaimApeCoin(Mayc, []), Pool.WithdrawBAKC(Mayc, []), Pool.ClaimBAKC(Mayc, []), Pool.ClaimApeAndCompound(Mayc, [Alice], []),
        ];
        Array.ForEach(calls, call => call.Reverts(Alice, code));
    }

    [Test]
    public void An_NFT_that_the_nToken_holds_is_supplied_by_it()
    {
        ContractCall supply = Pool.SupplyERC721FromNToken(Bayc, [new(1, true)], Carol);
        supply.Reverts(Alice, "11");
        supply.Reverts(NBayc, "91");
        Bayc.SafeTransferFrom(Alice, NBayc, 1).By(Alice);
        supply.By(NBayc).Emits(new SupplyERC721Event(Bayc, NBayc, Carol, [new(1, true)], 0, true));
        supply.Reverts(NBayc, "91");
    }

    [Test]
    public void An_auction_sells_at_the_curves_price_and_repays_nothing()
    {
        ContractCall buy = Pool.LiquidateERC721(Bayc, Alice, 0, 60 * E, true);
        buy.Reverts(Carol, "95");
        SetFloor(Bayc, 20);
        buy.Reverts(Carol, "112");
        Pool.StartAuction(Bob, Bayc, 0).Reverts(Bob, "91");
        Pool.GetAuctionData(NBayc, 0).Gives(Data(0, Wad.Of(0.8m)));
        Pool.StartAuction(Alice, Bayc, 0).By(Bob);
        ulong start = Chain.Timestamp;
        Pool.StartAuction(Alice, Bayc, 0).Reverts(Bob, "111");
        NBayc.TransferFrom(Alice, Bob, 0).Reverts(Alice, "115");
        Pool.SetUserUseERC721AsCollateral(Bayc, [0], false).Reverts(Alice, "115");
        buy.Reverts(Alice, "117");
        Pool.LiquidateERC721(Dai, Alice, 0, Max, true).Reverts(Carol, "93");
        Pool.WithdrawERC721(Bayc, [0], Alice).Reverts(Alice, "115");
        buy.WithValue(59 * E).Reverts(Carol, "92");

        UInt256 price = 20 * (UInt256)2305706235667384682;
        At(start + 3_600, () =>
        {
            Pool.GetAuctionData(NBayc, 0).Gives(Data(start, price / 20));
            buy.WithValue(60 * E).By(Carol).Emits(new AuctionEndedEvent(Alice, Bayc, 0), new SupplyEvent(Weth, Pool, Alice, price, 0), new LiquidateERC721Event(Bayc, Weth, Alice, price, 0, Carol, true));
        });
        Assert.That((NBayc.OwnerOf(0).Read(), Chain.GetBalance(Weth), Balance("vDebtWETH", Alice) > 20 * E), Is.EqualTo((Carol, price, true)));

        AuctionData Data(ulong time, UInt256 multiple) => new(Bayc, 0, time, multiple, Wad.Of(2.5m), Wad.Of(1.2m), Wad.Of(0.8m), Wad.Of(0.01102276665m), Wad.Of(0.02022592736m), 900);
    }

    [Test]
    public void Without_an_auction_it_is_sold_at_a_discount()
    {
        Configurator.SetReserveAuctionStrategyAddress(Bayc, Address.Zero).By(Admin);
        Configurator.SetLiquidationProtocolFee(Bayc, 1_000).By(Admin);
        Pool.SupplyERC721(Bayc, [new(1, false)], Alice, 0).By(Alice);
        SetFloor(Bayc, 21);
        Pool.StartAuction(Alice, Bayc, 0).Reverts(Bob, "113");
        Pool.LiquidateERC721(Bayc, Alice, 1, Max, false).Reverts(Carol, "46");
        Pool.LiquidateERC721(Bayc, Alice, 0, Max, false).By(Carol).Emits(new LiquidateERC721Event(Bayc, Weth, Alice, Wad.Of(20.1m), 0, Carol, false));

        Assert.That((Bayc.OwnerOf(0).Read(), Balance("pWETH", Alice), Balance("WETH", Admin), Pool.GetAuctionData(NBayc, 0).Read().TickLength), Is.EqualTo((Carol, 20 * E, Wad.Of(1_000_000.1m), UInt256.Zero)));
    }

    [Test]
    public void Recovery_lets_one_auction_or_all_be_ended()
    {
        Pledge(Bayc, 1);
        SetFloor(Bayc, 10);
        Array.ForEach<ulong>([0, 1], id => Pool.StartAuction(Alice, Bayc, id).By(Bob));
        Pool.EndAuction(Alice, Bayc, 0).Reverts(Bob, "114");
        Pool.SetAuctionValidityTime(Alice).Reverts(Bob, "114");
        Pool.SetAuctionValidityTime(Address.Zero).Reverts(Bob, "77");
        SetFloor(Bayc, 19);
        BatchTimelock relay = Create(BatchTimelock.Deploy(Chain, 0, Admin));
        Bytes[] end = [Pool.EndAuction(Alice, Bayc, 0).Data];
        relay.ScheduleBatch([Pool], [0], end, default, default, 0).By(Admin);
        relay.ExecuteBatch([Pool], [0], end, default, default).Reverts(Admin, "131");
        Pool.EndAuction(Alice, Bayc, 0).By(Bob).Emits(new AuctionEndedEvent(Alice, Bayc, 0));
        Pool.EndAuction(Alice, Bayc, 0).Reverts(Bob, "112");
        NBayc.IsAuctioned(1).Gives(true);
        Pool.SetAuctionValidityTime(Alice).By(Bob);

        // The voided auction does not come back for the next owner.
        SetFloor(Bayc, 50);
        NBayc.TransferFrom(Alice, Bob, 1).By(Alice);
        NBayc.IsAuctioned(1).Gives(false);
    }

    [Test]
    public void A_flash_claim_must_bring_the_NFT_back()
    {
        ContractCall Claim(Address receiver) => Pool.FlashClaim(receiver, [Bayc], [[0]], default);
        Address claimer = Get<AirdropClaimer>("AirdropClaimer");
        Claim(Address.Zero).Reverts(Alice, "77");
        Claim(claimer).Reverts(Bob, "91");
        Pool.FlashClaim(claimer, [Dai], [[0]], default).Reverts(Alice, "93");
        Pool.FlashClaim(claimer, [Bayc], [], default).Reverts(Alice, "76");
        Claim(Scripted(("onERC721Received(address,address,uint256,bytes)", Calls.Words((UInt256)0x150b7a02 << 224)), ("executeOperation(address[],uint256[][],address,bytes)", Calls.Words(0)))).Reverts(Alice, "94");
        SetFloor(Bayc, 25);
        Claim(claimer).Reverts(Alice, "35");
        SetFloor(Bayc, 26);
        Claim(claimer).By(Alice).Emits(new FlashClaimEvent(claimer, Alice, Bayc, 0));

        Assert.That((Balance("DROP", Alice), Bayc.OwnerOf(0).Read()), Is.EqualTo((100 * E, NBayc.Address)));
        Configurator.SetReservePause(ParaSpace.SApe, true).By(Admin);
        Claim(claimer).Reverts(Alice, "29");
    }

    [Test]
    public void The_admin_takes_airdrops_and_strays()
    {
        TestAirdrop drop = Get<TestAirdrop>("DROP");
        NBayc.ExecuteAirdrop(drop, drop.Claim(Bayc, 0).Data).Reverts(Alice, "1");
        NBayc.ExecuteAirdrop(Address.Zero, default).Reverts(Admin, "98");
        NBayc.ExecuteAirdrop(drop, default).Reverts(Admin, "99");
        NBayc.ExecuteAirdrop(drop, Calls.Words(0)).Reverts(Admin, "100");
        NBayc.ExecuteAirdrop(Bob, Calls.Words(0)).Reverts(Admin, "Address: call to non-contract");
        NBayc.ExecuteAirdrop(drop, drop.Claim(Bayc, 1).Data).Reverts(Admin, "not the holder");
        NBayc.ExecuteAirdrop(drop, drop.Claim(Bayc, 0).Data).By(Admin).Emits(new NToken.ExecuteAirdropEvent(drop));
        NBayc.RescueERC20(drop, Carol, 100 * E).By(Admin).Emits(new TestToken.TransferEvent(NBayc, Carol, 100 * E), new NToken.RescueERC20Event(drop, Carol, 100 * E));
        Mayc.Mint(NBayc, 9).By(Admin);
        NBayc.RescueERC721(Bayc, Carol, [0]).Reverts(Admin, "96");
        NBayc.RescueERC721(Mayc, Carol, [9]).By(Admin).Emits(new NToken.RescueERC721Event(Mayc, Carol, [9]));
        Address items = Scripted(("safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)", Calls.Words(0)));
        NBayc.RescueERC1155(items, Carol, [1], [2], default).By(Admin).Emits(new NToken.RescueERC1155Event(items, Carol, [1], [2], default));

        NBayc.OnERC721Received(Admin, Admin, 1, default).Gives(Bytes.Parse("0x150b7a02"));
        NBayc.OnERC1155Received(Admin, Admin, 1, 1, default).Gives(Bytes.Parse("0xf23a6e61"));
        NBayc.OnERC1155BatchReceived(Admin, Admin, [], [], default).Gives(Bytes.Parse("0xbc197c81"));
        NBayc.SupportsInterface(Bytes.Parse("0x80ac58cd")).Gives(true);
        Assert.That((NBayc.Name().Read(), NBayc.Symbol().Read(), NBayc.TokenURI(0).Read(), NBayc.GetXTokenType().Read(), Get<NToken>("nBAKC").GetXTokenType().Read()), Is.EqualTo(("nBAYC", "nBAYC", "", (byte)4, (byte)12)));
    }
}
