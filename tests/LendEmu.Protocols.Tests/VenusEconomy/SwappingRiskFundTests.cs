using System.Numerics;
using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

public class SwappingRiskFundTests : EconomyFixture<VenusIsolated>
{
    private SwappingRiskFund Fund => Economy.SwappingRiskFund;

    private TestToken Btc => Token("BTC");

    private TestToken Usdt => Token("USDT");

    private Address VBtc => Deployed.Market("BTC").VToken;

    private Address VUsdt => Deployed.Market("USDT").VToken;

    [Test]
    public void Half_of_the_income_is_sold_for_the_pool_as_the_document_tells()
    {
        ProtocolShareReserve reserve = Economy.ProtocolShareReserve;
        ProtocolShareReserve.DistributionConfig[] rows = [.. Enumerable.Range(0, (int)reserve.TotalDistributions().Read()).Select(row => reserve.DistributionTargets(row).Read())
            .Select(row => new ProtocolShareReserve.DistributionConfig(row.Schema, (ushort)(row.Destination == Treasury || row.Destination == Fund.Address ? 5_000 : 0), row.Destination))];
        Both.Send(reserve.AddOrUpdateDistributionConfigs(rows), Admin);
        Both.Send(Btc.Mint(reserve, 2 * E), Admin);
        Both.Send(reserve.UpdateAssetsState(Pool, Btc, 0), Bob);
        Both.Send(reserve.ReleaseFunds(Pool, [Btc]), Bob).Emits(new SwappingRiskFund.AssetsReservesUpdatedEvent(Pool, Btc, E));
        Both.Gives(Btc.BalanceOf(Treasury), E);

        // One BTC, less 0.3%, into a constant product of 5,000 BTC and 100 million USDT.
        var proceeds = (UInt256)((BigInteger)(100_000_000 * E) * 997 / 5_000_997);
        Both.Refuses(Swap(proceeds + 1), Admin, "TooLittleOut");
        Assert.That(Both.Send(Swap(proceeds), Admin).Single<SwappingRiskFund.SwappedPoolsAssetsEvent>().TotalAmount, Is.EqualTo(proceeds));

        Both.Gives(Fund.GetPoolsBaseAssetReserves(Pool), proceeds);
        Both.Gives(Fund.AssetsReserves(Btc), UInt256.Zero);
    }

    [Test]
    public void One_call_sells_several_markets_and_along_any_path()
    {
        Earn("BTC", "WETH", "USDT");
        var router = (SwapRouter)Deployed.Contracts["SwapRouter"];
        Array.ForEach([Btc, Token("WETH")], token => Both.Send(token.Mint(Admin, 200 * E), Admin));
        ApproveAll(router, "BTC", "WETH");
        Both.Send(router.AddLiquidity(Btc, Token("WETH"), E, 200 * E, Admin), Admin);
        Address[] markets = [VUsdt, Deployed.Market("WETH").VToken, VBtc, VBtc];

        Both.Send(Fund.SwapPoolsAssets(markets, [10 * E, 10 * E, 10 * E, 1], [[], [Token("WETH"), Usdt], [Btc, Token("WETH"), Usdt], []], UInt256.MaxValue), Admin);

        Both.Gives(Fund.GetPoolsBaseAssetReserves(Pool), Usdt.BalanceOf(Fund).Read());
        Both.Gives(Fund.GetPoolAssetReserve(Pool, Btc), UInt256.Zero);
    }

    [Test]
    public void A_swap_is_refused_for_each_fault_in_its_order()
    {
        Earn("BTC", "USDT");
        (ScriptedContract foreign, ScriptedContract unlisted) = (Both.Scripted(("comptroller()", [Bob.ToWord()])), Both.Scripted(("comptroller()", [Pool.ToWord()])));
        using var all = Assert.EnterMultipleScope();
        Both.Refuses(Swap(10 * E), Bob, "Unauthorized");
        Both.Refuses(Fund.SwapPoolsAssets([VBtc], [], [], 1), Admin, "Risk fund: deadline passed");
        Both.Refuses(Fund.SwapPoolsAssets([VBtc], [], [], UInt256.MaxValue), Admin, "Risk fund: markets and amountsOutMin are unequal lengths");
        Both.Refuses(Fund.SwapPoolsAssets([VBtc], [1], [], UInt256.MaxValue), Admin, "Risk fund: markets and paths are unequal lengths");
        Both.Refuses(Fund.SwapPoolsAssets(new Address[201], new UInt256[201], [.. Enumerable.Repeat<Address[]>([], 201)], UInt256.MaxValue), Admin, "MaxLoopsLimitExceeded");
        Both.Refuses(Swap(0, foreign), Admin, "comptroller doesn't exist pool registry");
        Both.Refuses(Swap(0, unlisted), Admin, "market is not listed");
        Both.Refuses(Swap(0), Admin, "RiskFund: amountOutMin must be greater than 0 to swap vToken");
        Both.Refuses(Swap(0, Deployed.Market("WETH").VToken), Admin, "RiskFund: amountOutMin must be greater than 0 to swap vToken");
        Both.Refuses(Swap((10 * E) - 1, VBtc, Usdt), Admin, "RiskFund: minAmountToConvert violated");
        Both.Refuses(Swap(1, VUsdt, Usdt), Admin, "RiskFund: minAmountToConvert violated");
        Both.Refuses(Swap(10 * E, VBtc, Usdt, Btc), Admin, "RiskFund: swap path must start with the underlying asset");
        Both.Refuses(Swap(10 * E, VBtc, Btc), Admin, "RiskFund: finally path must be convertible base asset");
        Price("USDT", 0.5m);
        Both.Refuses(Swap((20 * E) - 1), Admin, "RiskFund: minAmountToConvert violated");
        Both.Replace(Btc, ("approve(address,uint256)", [0]));
        Both.Refuses(Swap(20 * E), Admin, "ApproveFailed");
    }

    [Test]
    public void A_swap_trusts_the_routers_answer_and_needs_no_price_of_what_it_sells()
    {
        Earn("BTC");
        Both.Replace(Deployed.Contracts["BTCFeed"]);
        Both.Send(Fund.SetPancakeSwapRouter(Both.Scripted(("swapExactTokensForTokens(uint256,uint256,address[],address,uint256)", [32, 3, 5, 6, 7]))), Admin);

        Both.Send(Swap(10 * E), Admin);

        Both.Gives(Fund.GetPoolsBaseAssetReserves(Pool), 6);
    }

    [Test]
    public void Only_Shortfall_draws_and_only_on_that_pools_part()
    {
        Earn("USDT");
        ScriptedContract other = Both.Scripted(("isComptroller()", [1]));
        using var all = Assert.EnterMultipleScope();
        Both.Refuses(Fund.UpdateAssetsState(other, Usdt), Bob, "ReserveHelpers: The pool doesn't support the asset");
        Both.Refuses(Fund.TransferReserveForAuction(Pool, 1), Admin, "Risk fund: Only callable by Shortfall contract");
        Both.Refuses(Fund.TransferReserveForAuction(other, 1), Economy.Shortfall, "Risk Fund: Insufficient pool reserve.");
        Both.Refuses(Fund.TransferReserveForAuction(Pool, E + 1), Economy.Shortfall, "Risk Fund: Insufficient pool reserve.");
        Both.Send(Fund.TransferReserveForAuction(Pool, E), Economy.Shortfall).Emits(new SwappingRiskFund.TransferredReserveForAuctionEvent(Pool, E));
        Both.Gives(Usdt.BalanceOf(Economy.Shortfall), E);
    }

    [Test]
    public void The_owner_sweeps_only_what_is_not_booked()
    {
        Earn("BTC");
        using var all = Assert.EnterMultipleScope();
        Both.Refuses(Fund.SweepToken(Btc, Treasury), Admin, "ReserveHelpers: Zero surplus tokens");
        Both.Send(Btc.Mint(Fund, 7), Admin);
        Both.Refuses(Fund.SweepToken(Btc, Treasury), Bob, "Ownable: caller is not the owner");
        Both.Send(Fund.SweepToken(Btc, Treasury), Admin).Emits(new SwappingRiskFund.SweepTokenEvent(Btc, Treasury, 7));
        Both.Send(Btc.Transfer(Bob, 1), Fund);
        Both.Refuses(Fund.SweepToken(Btc, Treasury), Admin, "ReserveHelpers: Zero surplus tokens");
    }

    [Test]
    public void A_new_fund_needs_every_setting_and_books_the_core_pools_coin_wrapped()
    {
        ScriptedContract core = Both.Scripted(("isComptroller()", [1]), ("getAllMarkets()", [32, 2, Alice.ToWord(), VBtc.ToWord()]));
        SwappingRiskFund code = Both.Deploy(chain => SwappingRiskFund.Deploy(chain, core, Alice, Token("WETH")));
        Func<DevChain, Deployment<VenusProxy>> Proxy(Address router, int minimum, Address baseAsset, int loops) =>
            chain => VenusProxy.Deploy(chain, code, Admin, code.Initialize(router, minimum, baseAsset, Deployed.AccessControlManager, loops).Data);
        using var all = Assert.EnterMultipleScope();
        Both.Refuses(chain => SwappingRiskFund.Deploy(chain, core, default, Bob), "ZeroAddressNotAllowed");
        Both.Refuses(Proxy(default, 0, Usdt, 0), "ZeroAddressNotAllowed");
        Both.Refuses(Proxy(Bob, 0, default, 0), "ZeroAddressNotAllowed");
        Both.Refuses(Proxy(Bob, 0, Usdt, 0), "Risk Fund: Invalid min amount to convert");
        Both.Refuses(Proxy(Bob, 1, Usdt, 0), "Risk Fund: Loops limit can not be zero");
        SwappingRiskFund fund = new(Chain, Both.Deploy(Proxy(Bob, 1, Usdt, 1)));
        Both.Refuses(fund.UpdateAssetsState(core, Btc), Bob, "ReserveHelpers: Pool Registry address is not set");
        Both.Refuses(fund.SwapPoolsAssets([], [], [], UInt256.MaxValue), Admin, "ZeroAddressNotAllowed");
        Both.Send(fund.SetPoolRegistry(Deployed.PoolRegistry), Admin);
        Both.Send(Token("WETH").Mint(fund, 5), Admin);

        Both.Send(fund.UpdateAssetsState(core, Token("WETH")), Bob).Emits(new SwappingRiskFund.AssetsReservesUpdatedEvent(core, Token("WETH"), 5));
        Both.Send(fund.UpdateAssetsState(core, Btc), Bob);
        Both.Refuses(fund.UpdateAssetsState(core, Usdt), Bob, "ReserveHelpers: The pool doesn't support the asset");
    }

    [Test]
    public void A_token_that_calls_back_in_a_swap_meets_the_same_locks()
    {
        Earn("BTC");
        Bytes reentering = Chain.GetCode(Both.Deploy(chain => ReenteringToken.Deploy(chain, "BTC", "BTC", 18)));
        Array.ForEach([Chain, Both.Theirs], chain => chain.SetCode(Btc, reentering));
        Both.Send(Deployed.AccessControlManager.GiveCallPermission(Fund, "swapPoolsAssets(address[],uint256[],address[][],uint256)", Btc), Admin);
        Both.Send(Fund.SetShortfallContractAddress(Btc), Admin);
        using var all = Assert.EnterMultipleScope();
        (ContractCall Call, bool IsLocked)[] inners = [(Swap(10 * E), true), (Fund.TransferReserveForAuction(Pool, 0), true), (Fund.UpdateAssetsState(Pool, Btc), false), (Fund.UpdateAssetsState(Pool, Usdt), false)];
        foreach ((ContractCall inner, bool isLocked) in inners)
        {
            Earn("BTC", "USDT");
            Both.Send(Usdt.Mint(Fund, 3), Admin);
            Both.Send(new ReenteringToken(Chain, Btc).CallOnNextTransfer(Fund, inner.Data), Admin);
            Assert.That(Both.Try(Swap(10 * E), Admin) is null, Is.EqualTo(isLocked), inner.ToString);
            Both.Try(Fund.GetPoolsBaseAssetReserves(Pool), Admin);
            Both.Send(new ReenteringToken(Chain, Btc).CallOnNextTransfer(default, default), Admin);
        }
    }

    [Test]
    public async Task Attaching_tells_it_from_the_later_fund() =>
        Assert.That((await VenusIsolated.AttachAsync(Chain, Pool)).Economy.SwappingRiskFund.Address, Is.EqualTo(Fund.Address));

    [Test]
    public void Every_function_answers_as_the_original()
    {
        Earn("BTC", "USDT");
        Both.Send(Token("WETH").Mint(Fund, E), Admin);

        Sweep(
            "RiskFund", "SwappingRiskFund", [Pool, Pool, Btc, Usdt, Token("WETH"), VBtc, VUsdt, Admin, Both.Scripted(("isComptroller()", [0]))], [0, 1, 300, 10 * E, UInt256.MaxValue],
            "setPoolRegistry", "setPancakeSwapRouter", "setConvertibleBaseAsset");
    }

    protected override Task<VenusIsolated> DeployAsync(DevChain chain) => VenusIsolated.DeployAsync(chain, new()
    {
        DeployerStaysAdmin = true,
        Economy = new() { SwappingRiskFund = true },
        Markets = [new("BTC") { Price = 20_000 }, new("WETH") { Price = 100 }, new("USDT")],
    });

    private ContractCall<UInt256> Swap(UInt256 least, Address? market = null, params Address[] path) =>
        Fund.SwapPoolsAssets([market ?? VBtc], [least], [path is [] ? [Btc, Usdt] : path], UInt256.MaxValue);

    /// <summary>Books one token of each to the pool.</summary>
    private void Earn(params string[] symbols) => Array.ForEach(symbols, symbol =>
    {
        Both.Send(Token(symbol).Mint(Fund, E), Admin);
        Both.Send(Fund.UpdateAssetsState(Pool, Token(symbol)), Bob);
    });
}
