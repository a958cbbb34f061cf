using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols.Tests.OnParaSpace;

public class AdminTests : ParaSpaceFixture
{
    [Test]
    public void Settings_need_their_role_and_their_range()
    {
        (ContractCall Call, Address Sender, string Refusal)[] refused =
        [
            (Configurator.InitReserves([]), Alice, "5"), (Configurator.SetReservePause(Dai, true), Alice, "3"), (Configurator.SetLtv(Dai, 0), Alice, "4"), (Configurator.DropReserve(Dai), Alice, "1"),
            (Pool.DropReserve(Dai), Admin, "10"), (Pool.UnlimitedApproveTo(Dai, Alice), Alice, "1"), (Deployed.Oracle.SetAssetSources([], []), Alice, "5"), (PDai.Mint(Alice, Alice, 1, 1), Alice, "23"),
            (Configurator.ConfigureReserveAsCollateral(Dai, 2, 1, 10_000), Admin, "20"), (Configurator.ConfigureReserveAsCollateral(Dai, 1, 1, 9_999), Admin, "20"), (Configurator.SetLiquidationThreshold(Dai, 9_700), Admin, "20"),
            (Configurator.SetAuctionRecoveryHealthFactor(1_000_000_000_000_000_000), Admin, "26"), (Configurator.SetReserveFactor(Dai, 10_001), Admin, "67"), (Configurator.SetBorrowCap(Dai, E), Admin, "68"),
            (Configurator.SetSupplyCap(Dai, E), Admin, "69"), (Configurator.SetReserveFreeze(Alice, true), Admin, "82"), (Configurator.DropReserve(Dai), Admin, "54"), (PDai.RescueTokens(Dai, Admin, 1), Admin, "85"),
            (Pool.Initialize(Deployed.Provider), Admin, "Contract instance has already been initialized"), (Pool.SetClaimApeForCompoundFee(5_000), Admin, "Value Too High"), (PDai.Mint(Alice, Alice, 0, Ray), Pool, "24"),
            (PDai.Burn(Bob, Bob, 0, Ray), Pool, "25"), (Pool.CallWithData(Calls.Words(0)), Admin, "ParaProxy: Function does not exist"), (Pool.CallWithData(), Admin, "ParaProxy: Contract doesn't accept ETH"),
            (Configurator.SetLiquidationProtocolFee(Dai, 10_001), Admin, "70"), (Configurator.SetAuctionRecoveryHealthFactor(3_000_000_000_000_000_001), Admin, "26"),
            (Pool.InitReserve(Alice, PDai, PDai, PDai, PDai), Configurator, "9"), (Pool.InitReserve(Dai, PDai, PDai, PDai, PDai), Configurator, "61"), (Pool.DropReserve(Address.Zero), Configurator, "77"),
            (Create(PoolParameters.Deploy(Chain)).Initialize(Deployed.Provider), Admin, "12"), (Pool.SetApeCompoundStrategy(new(0, 0, 10_001)), Alice, "Invalid swap percent"),
            (Deployed.Oracle.SetAssetSources([Dai], []), Admin, "76"), (Deployed.Oracle.GetTokenPrice(Alice, 0), Admin, "121"), (Floors.SetPrice(Bayc, 0), Admin, "NFTOracle: price should be more than 0"),
        ];
        Array.ForEach(refused, each => each.Call.Reverts(each.Sender, each.Refusal));

        VariableDebtToken debt = Get<VariableDebtToken>("vDebtDAI");
        Array.ForEach<ContractCall>(
            [debt.Transfer(Bob, 1), debt.TransferFrom(Bob, Bob, 1), debt.Approve(Bob, 1), debt.Allowance(Bob, Bob), debt.IncreaseAllowance(Bob, 1), debt.DecreaseAllowance(Bob, 1)], call => call.Reverts(Alice, "80"));
    }

    [Test]
    public void A_reserve_has_the_originals_word_and_can_be_dropped()
    {
        Pool.GetConfiguration(Dai).Gives(new(7_700 + ((UInt256)9_000 << 16) + ((UInt256)10_400 << 32) + ((UInt256)18 << 48) + ((UInt256)5 << 56) + ((UInt256)1_000 << 64)));
        Pool.GetAssetLtvAndLT(Mayc, 0).Gives(new(3_250, 7_000));
        Configurator.SetReserveInterestRateStrategyAddress(Usdc, Alice).By(Admin);
        Assert.That(Pool.GetReserveData(Usdc).Read().InterestRateStrategyAddress, Is.EqualTo(Alice));
        Configurator.DropReserve(Usdc).By(Admin);

        Assert.That(Pool.GetReservesList().Read(), Has.Count.EqualTo(8).And.No.Member(Usdc.Address));
        Assert.That((Pool.GetReserveAddressById(1).Read(), Pool.GetReserveAddressById(2).Read(), Pool.AuctionRecoveryHealthFactor().Read()), Is.EqualTo((Dai.Address, Address.Zero, 1_500_000_000_000_000_000)));
    }

    [Test]
    public void A_reserve_that_is_owed_stays_and_there_are_128_at_most()
    {
        Pool.Borrow(Dai, E, 0, Bob).By(Bob);
        Configurator.DropReserve(Dai).Reverts(Admin, "56");

        Pool.MaxNumberReserves().Gives((ushort)128);
        for (int count = Pool.GetReservesList().Read().Count; count < 128; count++)
        {
            Pool.InitReserve(Scripted(), PDai, PDai, PDai, PDai).By(Configurator);
        }

        Pool.InitReserve(Scripted(), PDai, PDai, PDai, PDai).Reverts(Configurator, "15");
    }

    [Test]
    public void A_curve_that_cannot_be_followed_is_refused()
    {
        Calls.Reverts(() => Create(DefaultReserveInterestRateStrategy.Deploy(Chain, Ray + 1, 0, 0, 0)), "83");
        Calls.Reverts(() => Create(DefaultReserveAuctionStrategy.Deploy(Chain, E, 2 * E, E, 1, 1, 1)), "multipliers must fall, and minExp be 1 or more");
        Calls.Reverts(() => Create(DefaultReserveAuctionStrategy.Deploy(Chain, 2 * E, E, E, 1, 1, 0)), "steps and tick must not be zero");
    }

    [Test]
    public void Strays_are_rescued()
    {
        Array.ForEach<Address>([Pool, PDai], holder => Usdc.Mint(holder, 5).By(Admin));
        Mayc.Mint(Pool, 9).By(Admin);
        PDai.RescueTokens(Usdc, Carol, 5).By(Admin).Emits(new TestToken.TransferEvent(PDai, Carol, 5));
        Pool.RescueTokens(0, Usdc, Carol, 5).By(Admin).Emits(new TestToken.TransferEvent(Pool, Carol, 5));
        Pool.RescueTokens(1, Mayc, Carol, 9).By(Admin);
        Pool.RevokeUnlimitedApprove(Ape, CApe).By(Admin);

        Assert.That((Mayc.OwnerOf(9).Read(), Ape.Allowance(Pool, CApe).Read()), Is.EqualTo((Carol, UInt256.Zero)));
    }

    [Test]
    public void A_floor_is_the_median_of_three_fresh_reports()
    {
        Floors.SetPrice(Bayc, E).Reverts(Alice, "NFTOracle: not a feeder");
        Floors.AddFeeders([Alice, Bob, Carol]).By(Admin);
        Floors.SetPrice(Dai, 7).By(Alice).Emits(new NFTFloorOracle.AssetDataSetEvent(Dai, 7, Chain.BlockNumber));
        Floors.SetPrice(Bayc, 150 * E).Reverts(Alice, "NFTOracle: invalid price data");
        Floors.SetPrice(Bayc, 149 * E).By(Alice);
        Floors.SetPrice(Bayc, 40 * E).By(Bob);
        Floors.GetPrice(Bayc).Gives(50 * E);
        Floors.SetPrice(Bayc, 45 * E).By(Carol);
        Floors.GetPrice(Bayc).Gives(45 * E);
        Floors.SetPrice(Bayc, 60 * E).By(Admin);
        Chain.SkipBlocks(1_800);
        Floors.GetPrice(Bayc).Gives(60 * E);
        Floors.RemoveFeeder(Admin).By(Admin);
        Floors.SetPrice(Bayc, 60 * E).By(Carol);
        Deployed.Oracle.GetAssetPrice(Bayc).Reverts(Alice, "NFTOracle: asset price expired");
    }

    [Test]
    public void The_fallback_stands_in_for_a_feed_without_a_price()
    {
        SetPrice("DAI", 0);
        Deployed.Oracle.GetAssetPrice(Dai).Reverts(Alice, "121");
        Deployed.Oracle.SetFallbackOracle(Scripted(("getAssetPrice(address)", Calls.Words(77)))).By(Admin);
        Deployed.Oracle.GetAssetPrice(Dai).Gives((UInt256)77);
    }

    [Test]
    public async Task It_is_found_with_its_collections_and_staking()
    {
        ParaSpace found = await ParaSpace.AttachAsync(Chain, Pool);
        await found.AddCollateralAsync(Alice, found.Asset("BAYC").WithId(1).One);
        await found.StakeApeAsync(Alice, found.Asset("BAYC").WithId(1), cash: found.Asset("APE").Amount(5));
        await found.SetPriceAsync(found.Asset("BAYC"), 60_000);

        Assert.That(found.Assets, Is.EquivalentTo(Deployed.Assets));
        Assert.That((Balance("sAPE", Alice), Floors.GetPrice(Bayc).Read()), Is.EqualTo((5 * E, 20 * E)));
        Assert.That(Calls.Throws<InputException>(() => ParaSpace.AttachAsync(Chain, Dai)).Message, Does.Contain("no ParaSpace pool"));
    }
}
