using LendEmu.Contracts.Fraxlend;
using static LendEmu.Contracts.Fraxlend.FraxlendPair;

namespace LendEmu.Protocols.Tests.OnFraxlend;

public class DeploymentTests : FraxlendFixture
{
    private FraxlendPairDeployer Factory => Deployed.PairDeployer;

    [Test]
    public async Task A_pair_is_checked_when_it_is_made_and_initialized_once_by_its_maker()
    {
        Task<FraxlendPair> Make(Bytes config, int maxLtv) => FraxlendPair.Deploy(Chain, config, Roles, maxLtv, 10_000, 0, 0, false, false).SendAsync(Alice);
        Assert.That(() => Make(Config(Bob), 100_000), NUnit.Reverts.With(new BorrowerWhitelistRequiredError()));
        Assert.That(() => Make(Config(Bob, Carol), 1), NUnit.Reverts.With(new NotOnWhitelistError(Bob)));
        Assert.That(() => Make(Config(calculator: Carol), 1), NUnit.Reverts.With(new NotOnWhitelistError(Carol)));

        FraxlendPair pair = await Make(Config(), 99_999);
        pair.Initialize("Mine", [], [], default).Reverts(Bob, new NotDeployerError());
        pair.Initialize("", [], [], default).Reverts(Alice, new NameEmptyError());
        pair.Initialize("Mine", [], [], default).By(Alice).Emits(new UpdateExchangeRateEvent(E / 2_000));
        pair.Initialize("Mine", [], [], default).Reverts(Alice, new AlreadyInitializedError());
        Assert.That((pair.Name().Read(), pair.Symbol().Read(), pair.Version().Read(), pair.Decimals().Read()), Is.EqualTo(("Mine", "FraxlendV1 - WETH/FRAX", "1.0.0", (byte)18)));
        pair.CurrentRateInfo().Gives(new(Chain.BlockNumber, 0, Chain.Timestamp, 158247046));

        // Carol is the circuit breaker, and Bob the comptroller.
        pair.Pause().By(Carol);
        pair.Unpause().Reverts(Carol, new ProtocolOrOwnerOnlyError());
        pair.Unpause().By(Bob);
    }

    [Test]
    public async Task Anyone_makes_a_public_pair_once_and_the_adapter_finds_it()
    {
        Bytes config = Config(calculator: Deployed.Contracts["LinearRate"], rateData: Calls.Words(0, 1, 2, 80_000));
        var pair = new FraxlendPair(Chain, Result(Factory.Deploy_(config), Alice));

        Assert.That((pair.MaxLTV().Read(), pair.LiquidationFee().Read(), pair.Owner().Read()), Is.EqualTo(((UInt256)75_000, (UInt256)10_000, Admin)));
        pair.RateInitCallData().Gives(Calls.Words(0, 1, 2, 80_000));
        Factory.Deploy_(config).Reverts(Bob, "FraxlendPairDeployer: Pair already deployed");
        Factory.DeployedPairsLength().Gives(2);
        Assert.That(Factory.GetCustomStatuses([Pair, pair]).Read().Select(status => status.IsCustom), Is.EqualTo([true, false]));
        Assert.That((await Deployed.ReloadAsync()).Contracts["fFRAX-WETH2"].Address, Is.EqualTo(pair.Address));
    }

    [Test]
    public void Custom_pairs_need_a_listed_maker_and_a_new_name_and_all_can_be_paused_at_once()
    {
        ContractCall Make(string name, int maxLtv, Bytes config) => Factory.DeployCustom(name, config, maxLtv, 0, 0, 0, [Alice], []);
        Make("A", 100_000_001, Config()).Reverts(Admin, "FraxlendPairDeployer: _maxLTV is too large");
        Make("A", 1, Config()).Reverts(Alice, "FraxlendPairDeployer: Only whitelisted addresses");
        Lists.SetFraxlendDeployerWhitelist([Alice], true).Reverts(Alice, "Ownable: caller is not the owner");
        Lists.SetFraxlendDeployerWhitelist([Alice], true).By(Admin);
        Make("A", 100_000_000, Config()).By(Alice);
        Make("A", 1, Config(normalization: 7)).Reverts(Alice, "FraxlendPairDeployer: Pair name must be unique");

        IReadOnlyList<Address> pairs = Factory.GetAllPairAddresses().Read();
        Pair.Pause().By(Admin);
        Factory.GlobalPause(pairs).Reverts(Alice, "Circuit Breaker only");
        Assert.That(Result(Factory.GlobalPause(pairs), Admin), Is.EqualTo([Address.Zero, pairs[1]]));
    }

    [Test]
    public async Task An_attached_adapter_reads_the_same_from_the_factory_or_from_one_pair()
    {
        Open();
        Chain.Skip(TimeSpan.FromDays(9));
        Position expected = await Deployed.GetPositionAsync(Alice);

        foreach (Address address in new Address[] { Factory, Pair })
        {
            Assert.That((await (await Fraxlend.AttachAsync(Chain, address)).GetPositionAsync(Alice)).Assets, Is.EqualTo(expected.Assets));
        }

        Assert.That(Calls.Throws<InputException>(() => Fraxlend.AttachAsync(Chain, Frax)).Message, Does.Contain("no Fraxlend pair"));
    }

    [Test]
    public async Task The_adapter_spreads_lending_over_pairs_and_moves_idle_collateral_to_the_loan()
    {
        Fraxlend fraxlend = await Fraxlend.DeployAsync(Chain, new() { Assets = AssetOptions.Defaults });
        (Asset weth, Asset usdc, Asset wbtc) = (fraxlend.Asset("WETH"), fraxlend.Asset("USDC"), fraxlend.Asset("WBTC"));
        await fraxlend.SupplyAsync(Bob, wbtc.Units(100_000_001));
        await fraxlend.AddCollateralAsync(Alice, weth.Amount(10));
        await fraxlend.BorrowAsync(Alice, wbtc.Amount(0.25m));
        await fraxlend.WithdrawAsync(Bob, wbtc.Amount(0.7m));

        fraxlend.Pair(wbtc, weth).UserCollateralBalance(Alice).Gives(10 * E);
        fraxlend.Pair(usdc, weth).UserCollateralBalance(Alice).Gives(0);
        Assert.That((await fraxlend.GetPositionAsync(Alice)).Health, Is.EqualTo(22_500 / 15_000m).Within(1e-6m));
        Assert.That((await fraxlend.GetPositionAsync(Bob))[wbtc].Supplied, Is.EqualTo(wbtc.Units(30_000_001)));

        await fraxlend.Governance.ChangeAsync(Parameter.ReserveFactor.To(wbtc, 0.2m));
        Assert.That(await fraxlend.Governance.GetValueAsync(Parameter.ReserveFactor, wbtc), Is.EqualTo(0.2m));
        Assert.That(await fraxlend.Governance.GetValueAsync(Parameter.CollateralFactor, wbtc), Is.EqualTo(0.7m));
        Calls.Throws<UnsupportedActionException>(() => fraxlend.Governance.ChangeAsync(Parameter.CollateralFactor.To(weth, 0.5m)));
    }

    [Test]
    public async Task A_liquidation_through_the_adapter_stops_where_the_collateral_ends()
    {
        Open();
        SetPrice(1_100);
        await Deployed.LiquidateAsync(Bob, Alice, Deployed.Asset("FRAX").All, Deployed.Asset("WETH"));

        // 6 WETH at $1,100 pay for 6,000 FRAX and the fee, and the rest is never written off.
        Assert.That(Pair.UserCollateralBalance(Alice).Read(), Is.LessThan((UInt256)10));
        Assert.That(Pair.TotalBorrow().Read().Amount, Is.InRange(3_000 * E, 3_001 * E));
    }
}
