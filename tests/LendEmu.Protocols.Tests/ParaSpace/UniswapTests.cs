using System.Numerics;
using System.Text.Json.Nodes;
using LendEmu.Contracts;
using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>Against Uniswap's own bytecode. DAI is at a quarter of an ether here, so that the pool's price is exactly the oracle's.</summary>
public class UniswapTests : ParaSpaceFixture
{
    private static readonly UInt256 Q96 = UInt256.One << 96;
    private static readonly UInt256 Max128 = (UInt256.One << 128) - 1;
    private Contract _manager;
    private Contract _router;
    private NToken _nToken;

    private UniswapV3OracleWrapper Source => new(Chain, Deployed.Oracle.GetSourceOfAsset(_manager).Read());

    private bool WethIsFirst => Weth.Address.ToWord() < Dai.Address.ToWord();

    [SetUp]
    public async Task DeployUniswap()
    {
        Contract factory = Original("v3-core", "UniswapV3Factory");
        _manager = Original("v3-periphery", "NonfungiblePositionManager", factory, Weth, Address.Zero);
        _router = Original("v3-periphery", "SwapRouter", factory, Weth);
        foreach (TestToken token in new[] { Weth, Dai, Ape, Usdc })
        {
            Array.ForEach([_manager, _router], spender => token.Approve(spender, Max).By(Alice));
        }

        _manager.Call("setApprovalForAll", Pool.Address, true).By(Alice);
        SetPrice("DAI", 750);
        Open(Weth, Dai, 2 * Q96, Q96 / 2);
        ParaSpace listed = await Deployed.ListUniswapV3Async(_manager, 0.8m, 0.88m);
        _nToken = listed.NToken(listed.Asset("UNI-V3-POS"));
    }

    [TestCase(-887_220, 887_220)]
    [TestCase(-19_980, 15_360)]
    [TestCase(30_000, 524_280)]
    [TestCase(-262_140, -20_040)]
    public void Liquidity_is_worth_what_Uniswap_pays_for_it(int lower, int upper)
    {
        UInt256 liquidity = Supply(lower, upper);
        var amounts = Source.GetLiquidityAmount(1).Read();
        UInt256 worth = Pool.GetUserAccountData(Alice).Read().TotalCollateralBase;
        (UInt256 weth, UInt256 dai) = Decrease(liquidity);

        Assert.That((amounts.Amount0, amounts.Amount1), Is.EqualTo(WethIsFirst ? (weth, dai) : (dai, weth)));
        Assert.That(worth, Is.EqualTo(weth + (dai / 4)).And.GreaterThan(E));
    }

    [TestCase(1u)]
    [TestCase(100_000u)]
    public void Fees_count_and_a_swap_does_not_move_the_rest(uint sold)
    {
        Supply(-19_980, 19_980);
        var before = Source.GetLiquidityAmount(1).Read();
        Sell(Weth, Dai, E);
        Sell(Dai, Weth, sold * E);
        var fees = Source.GetLpFeeAmount(1).Read();
        Source.GetLiquidityAmount(1).Gives(before);
        UInt256 worth = Source.GetTokenPrice(1).Read();
        (UInt256 weth, UInt256 dai) = Decrease(0);

        Assert.That((fees.Amount0, fees.Amount1), Is.EqualTo(WethIsFirst ? (weth, dai) : (dai, weth)));
        Near(weth, 0.003m);
        Near(worth - Source.GetTokenPrice(1).Read(), FixedPoint.Approximate(weth + (dai / 4), 18), 1e-17m);
    }

    [Test]
    public void A_position_backs_a_loan_at_the_least_of_three_ratios()
    {
        UInt256 liquidity = Supply(-19_980, 19_980);
        Pool.GetAssetLtvAndLT(_manager, 1).Gives(new(7_700, 8_600));
        Pool.Borrow(Weth, Pool.GetUserAccountData(Alice).Read().AvailableBorrowsBase / 2, 0, Alice).By(Alice);
        Pool.DecreaseUniswapV3Liquidity(_manager, 1, liquidity, 0, 0, false).Reverts(Alice, "35");
        Pool.DecreaseUniswapV3Liquidity(_manager, 1, 1, 0, 0, false).Reverts(Bob, "91");
        Pool.DecreaseUniswapV3Liquidity(Bayc, 1, 1, 0, 0, false).Reverts(Alice, "124");
        Pool.FlashClaim(Bob, [_manager], [[1]], default).Reverts(Alice, "119");

        Chain.SetBalance(Weth, 1_000 * E);
        UInt256 unwrapped = Pool.DecreaseUniswapV3Liquidity(_manager, 1, liquidity / 10, 0, 0, true).By(Alice).Single<WrappedEtherToken.WithdrawalEvent>().Wad;
        Assert.That((Chain.GetBalance(Weth), Chain.GetBalance(_nToken), Dai.BalanceOf(_nToken).Read()), Is.EqualTo(((1_000 * E) - unwrapped, UInt256.Zero, UInt256.Zero)));

        _nToken.SetBalanceLimit(1).By(Admin);
        Mint(Weth, Dai, -60, 60, E, E);
        Pool.SupplyERC721(_manager, [new(2, true)], Alice, 0).Reverts(Alice, "120");
        Configurator.SetReservePause(Dai, true).By(Admin);
        Pool.DecreaseUniswapV3Liquidity(_manager, 1, 1, 0, 0, false).Reverts(Alice, "29");
        Configurator.SetReservePause(Dai, false).By(Admin);

        Configurator.ConfigureReserveAsCollateral(Dai, 1_000, 1_000, 10_400).By(Admin);
        Pool.StartAuction(Alice, _manager, 1).By(Carol);
        Near(Pool.LiquidateERC721(_manager, Alice, 1, Max, false).By(Carol).Single<Pool.LiquidateERC721Event>().LiquidationAmount, 2.5m * FixedPoint.Approximate(Source.GetTokenPrice(1).Read(), 18));
    }

    [Test]
    public async Task Compounding_sells_a_users_part_for_USDC()
    {
        Open(Ape, Usdc, Q96 * 2 / 1_000_000, Q96 * 500_000);
        Mint(Ape, Usdc, -887_220, 887_220, 200_000 * E, 800_000_000_000);
        await Deployed.SetSwapRouterAsync(_router);
        Address[] users = [Alice, Bob, Carol];
        for (uint id = 0; id < 3; id++)
        {
            Pool.SupplyERC721(Mayc, [new(id, true)], users[id], 0).By(Alice);
            Pool.BorrowApeAndStake(new(Mayc, Ape, 0, (1_000 * E) << (int)id), [new(id, (1_000 * E) << (int)id)], []).By(users[id]);
        }

        Pool.SetApeCompoundStrategy(new(0, 0, 5_000)).By(Carol);
        Pool.GetUserApeCompoundStrategy(Carol).Gives(new(0, 0, 5_000));
        NextHour();
        Pool.ClaimApeAndCompound(Mayc, users, [[0], [1], [2]]).By(Admin);

        Array.ForEach([("pcAPE", Alice, 512.7428m), ("pcAPE", Bob, 1_025.4857m), ("pcAPE", Carol, 1_025.4857m), ("cAPE", Admin, 10.8m)], held => Near(Balance(held.Item1, held.Item2), held.Item3, 0.0001m));

        // 1,022.409 APE, after the pool's fee, into 200,000 APE and 800,000 USDC.
        Near(Balance("pUSDC", Carol) * 1_000_000_000_000, 800_000 * 1_022.40926m / 201_022.40926m, 0.01m);
    }

    private Contract Original(string package, string name, params Address[] arguments)
    {
        JsonNode artifact = JsonNode.Parse(File.ReadAllText(Originals.PathOf($"{package}/artifacts/contracts/{name}.sol/{name}")));
        Bytes creation = new([.. Bytes.Parse((string)artifact["bytecode"]).Span, .. Calls.Words([.. arguments.Select(address => address.ToWord())]).Span]);
        return new(Chain, Chain.Send(new() { From = Admin, Data = creation }).ContractAddress.Value, ContractAbi.Parse(name, artifact["abi"].ToJsonString()));
    }

    private void Open(Address a, Address b, UInt256 root, UInt256 inverseRoot) =>
        _manager.Call("createAndInitializePoolIfNecessary", a.ToWord() < b.ToWord() ? [a, b, "3000", root] : [b, a, "3000", inverseRoot]).By(Alice);

    private UInt256 Mint(Address a, Address b, BigInteger lower, BigInteger upper, UInt256 ofA, UInt256 ofB)
    {
        object[] position = a.ToWord() < b.ToWord() ? [a, b, "3000", lower, upper, ofA, ofB, "0", "0", Alice, Max] : [b, a, "3000", lower, upper, ofB, ofA, "0", "0", Alice, Max];
        ContractCall<IReadOnlyList<object>> mint = _manager.Call("mint", [(object)position]);
        return (UInt256)mint.Decode(mint.By(Alice).Output)[1];
    }

    private UInt256 Supply(int lower, int upper)
    {
        UInt256 liquidity = Mint(Weth, Dai, lower, upper, 100 * E, 400 * E);
        Pledge(_manager, 1);
        return liquidity;
    }

    private void Sell(Address sold, Address bought, UInt256 amount) => _router.Call("exactInputSingle", [(object)new object[] { sold, bought, "3000", Alice, Max, amount, "0", "0" }]).By(Alice);

    private (UInt256 Weth, UInt256 Dai) Decrease(UInt256 liquidity)
    {
        (UInt256 weth, UInt256 dai) = (Balance("WETH", Alice), Balance("DAI", Alice));
        Pool.DecreaseUniswapV3Liquidity(_manager, 1, UInt256.Min(liquidity, Max128), 0, 0, false).By(Alice);
        return (Balance("WETH", Alice) - weth, Balance("DAI", Alice) - dai);
    }
}
