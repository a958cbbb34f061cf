using LendEmu.Contracts.VenusIsolated;

namespace LendEmu.Protocols.Tests.OnVenusIsolated;

[TestFixture(false)]
[TestFixture(true)]
public class PoolTests(bool timeBased) : PoolFixture(timeBased)
{
    [Test]
    public void A_liquidation_seizes_the_incentive_and_gives_the_protocol_its_share()
    {
        Loan(400, Usd.Amount(13_000));
        Both.Refuses(Usd.VToken.LiquidateBorrow(Alice, E, Weth.VToken), Bob, "InsufficientShortfall");
        PriceWeth(50);

        Assert.That(Pool.GetAccountLiquidity(Alice).Read().Shortfall, Is.EqualTo(1_000 * E));
        Both.Refuses(Usd.VToken.LiquidateBorrow(Alice, (6_500 * E) + 1, Weth.VToken), Bob, "TooMuchRepay");
        Both.Refuses(Usd.VToken.LiquidateBorrow(Alice, 0, Weth.VToken), Bob, "LiquidateCloseAmountIsZero");
        Both.Refuses(Usd.VToken.LiquidateBorrow(Alice, E, Weth.VToken), Alice, "LiquidateLiquidatorIsBorrower");
        Both.Refuses(Pool.HealAccount(Alice), Bob, "CollateralExceedsThreshold");

        // 1,100 dollars are 22 WETH, of which 50 dollars are the protocol's.
        Both.Send(Usd.VToken.LiquidateBorrow(Alice, 1_000 * E, Weth.VToken), Bob).Emits(new VToken.TransferEvent(Alice, Bob, 21_0000_0000), new VToken.ProtocolSeizeEvent(Alice, Income, E));
    }

    [Test]
    public void A_small_account_that_is_covered_is_liquidated_whole()
    {
        Loan(1, Usd.Amount(60));
        PriceWeth(90);

        Both.Refuses(Usd.VToken.LiquidateBorrow(Alice, E, Weth.VToken), Bob, "MinimalCollateralViolated");
        Both.Refuses(Pool.HealAccount(Alice), Bob, "CollateralExceedsThreshold");
        Both.Refuses(Pool.LiquidateAccount(Alice, [new(Weth.VToken, Usd.VToken, 59 * E)]), Bob, "Nonzero borrow balance after liquidation");

        // 66 dollars are 0.7333… WETH; the price of a share is rounded first.
        Both.Send(Pool.LiquidateAccount(Alice, [new(Weth.VToken, Usd.VToken, 60 * E)]), Bob).Emits(new VToken.LiquidateBorrowEvent(Bob, Alice, 60 * E, Weth.VToken, 1_222_222 * 60));
    }

    [Test]
    public void Healing_leaves_bad_debt_which_only_the_auctions_lower()
    {
        Loan(2, Usd.Amount(90));
        PriceWeth(30);
        UInt256 lost = UInt256.Parse("35454545454545454600");

        Both.Refuses(Pool.LiquidateAccount(Alice, []), Bob, "InsufficientCollateral");
        Both.Send(Pool.HealAccount(Alice), Bob).Emits(new VToken.BadDebtIncreasedEvent(Alice, lost, 0, lost), new VToken.HealBorrowEvent(Bob, Alice, (90 * E) - lost));
        Assert.That(Deployed.PoolLens.GetPoolBadDebt(Pool).Read().TotalBadDebtUsd, Is.EqualTo(lost));
        Both.Refuses(Usd.VToken.BadDebtRecovered(1), Bob, "only shortfall contract can update bad debt");
        Both.Refuses(Usd.VToken.BadDebtRecovered(lost + 1), Admin, "more than bad debt recovered from auction");
        Both.Send(Usd.VToken.BadDebtRecovered(lost), Admin).Emits(new VToken.BadDebtRecoveredEvent(lost, 0));
    }

    [Test]
    public void Caps_can_be_reached_exactly()
    {
        Loan(10, Usd.Amount(100));
        Both.Send(Pool.SetMarketBorrowCaps([Usd.VToken], [101 * E]), Admin);
        Both.Send(Pool.SetMarketSupplyCaps([Usd.VToken], [(201 * E) + 10_000_000_000]), Admin);

        Both.Refuses(Usd.VToken.Borrow(E + 1), Alice, "BorrowCapExceeded");
        Both.Send(Usd.VToken.Borrow(E), Alice);
        Both.Refuses(Usd.VToken.Mint(E + 1), Bob, "SupplyCapExceeded");
        Both.Send(Usd.VToken.Mint(E), Bob);
    }

    [Test]
    public void A_market_is_unlisted_only_when_all_of_it_is_stopped()
    {
        Both.Send(Pool.EnterMarkets([Weth.VToken, Usd.VToken]), Alice);
        foreach ((byte action, string name) in new (byte, string)[] { (2, "Borrow"), (0, "Mint"), (1, "Redeem"), (3, "Repay"), (4, "Seize"), (7, "EnterMarket"), (5, "Liquidate"), (6, "Transfer"), (8, "ExitMarket") })
        {
            Both.Refuses(Pool.UnlistMarket(Weth.VToken), Admin, $"{name}ActionNotPaused");
            Both.Send(Pool.SetActionsPaused([Weth.VToken], [action], true), Admin);
        }

        Both.Refuses(Pool.UnlistMarket(Weth.VToken), Admin, "BorrowCapIsNotZero");
        Both.Send(Pool.SetMarketBorrowCaps([Weth.VToken], [0]), Admin);
        Both.Refuses(Pool.UnlistMarket(Weth.VToken), Admin, "SupplyCapIsNotZero");
        Both.Send(Pool.SetMarketSupplyCaps([Weth.VToken], [0]), Admin);
        Both.Refuses(Pool.UnlistMarket(Weth.VToken), Admin, "CollateralFactorIsNotZero");
        Both.Send(Pool.SetCollateralFactor(Weth.VToken, 0, 0), Admin);
        Both.Send(Pool.UnlistMarket(Weth.VToken), Admin).Emits(new Comptroller.MarketUnlistedEvent(Weth.VToken));
        Both.Gives(Pool.GetAssetsIn(Alice), [Usd.VToken]);
        Both.Refuses(Deployed.RewardsDistributor.ClaimRewardToken(Alice), Alice, "market must be listed");
    }

    [Test]
    public void Rewards_stop_at_their_last_period()
    {
        RewardsDistributor rewards = Deployed.RewardsDistributor;
        Both.Send(Usd.VToken.Mint(E - 10_000_000_000), Alice);
        uint end = (uint)(ulong)rewards.GetBlockNumberOrTimestamp().Read() + 100;
        ContractCall EndAt(uint last) => rewards.IsTimeBased().Read() ? rewards.SetLastRewardingBlockTimestamps([Usd.VToken], [last], [last]) : rewards.SetLastRewardingBlocks([Usd.VToken], [last], [last]);
        Both.Send(EndAt(end), Admin);
        Both.Skip(TimeSpan.FromDays(1));

        // 100 periods at 0.001, for all shares but the first of 10^8.
        UInt256 earned = Wad.Of(0.099_999_999m);
        Assert.That(Deployed.PoolLens.GetPendingRewards(Alice, Pool).Read()[0].PendingRewards[1].Amount, Is.EqualTo(earned));
        Both.Send(rewards.ClaimRewardToken(Alice), Bob).Emits(new TestToken.TransferEvent(rewards, Alice, earned));
        Both.Refuses(EndAt(uint.MaxValue), Admin, "this RewardsDistributor is already locked");
    }

    [Test]
    public void The_gateway_lends_and_borrows_the_coin_and_refunds_what_is_over()
    {
        NativeTokenGateway gateway = Deployed.NativeTokenGateway;
        Both.Send(gateway.WrapAndSupply(Alice).WithValue(10 * E), Alice).Emits(new NativeTokenGateway.TokensWrappedAndSuppliedEvent(Alice, Weth.VToken, 10 * E));
        Both.Refuses(gateway.BorrowAndUnwrap(E), Alice, "DelegateNotApproved");
        Both.Send(Pool.UpdateDelegate(gateway, true), Alice);
        Both.Send(gateway.RedeemUnderlyingAndUnwrap(E), Alice).Emits(new NativeTokenGateway.TokensRedeemedAndUnwrappedEvent(Alice, Weth.VToken, E));
        Both.Send(gateway.RedeemAndUnwrap(1_0000_0000), Alice);
        Both.Send(gateway.BorrowAndUnwrap(E), Alice);
        Both.Send(gateway.WrapAndRepay().WithValue(2 * E), Alice);

        Both.Gives(Weth.VToken.BorrowBalanceStored(Alice), UInt256.Zero);
        Both.Gives(Weth.Token.BalanceOf(gateway), UInt256.Zero);
        Both.Send(Usd.Token.Transfer(gateway, 5), Alice);
        Both.Send(gateway.SweepToken(Usd.Token), Admin).Emits(new NativeTokenGateway.SweepTokenEvent(Usd.Token, Admin, 5));
        Both.Send(new ContractCall(gateway, null, default).WithValue(7), Alice);
        Both.Send(gateway.SweepNative(), Admin).Emits(new NativeTokenGateway.SweepNativeEvent(Admin, 7));
    }

    [Test]
    public void A_second_pool_and_its_market_are_listed_through_the_registry()
    {
        (PoolRegistry registry, Address access) = (Deployed.PoolRegistry, Deployed.AccessControlManager);
        Address Proxy(string beacon, ContractCall initialize) => Both.Deploy(chain => PoolProxy.Deploy(chain, Deployed.Contracts[beacon], initialize.Data));
        var pool = new Comptroller(Chain, Proxy("ComptrollerBeacon", Pool.Initialize(10, access)));
        var market = new VToken(Chain, Proxy("VTokenBeacon", Usd.VToken.Initialize(Usd.Token, pool, Deployed.Contracts["vUSDRateModel"], E, "Second", "vS", 8, Admin, access, new(Admin, Income), 0)));
        (ContractCall addPool, ContractCall addMarket) = (registry.AddPool("Second", pool, E / 2, E, 0), registry.AddMarket(new(market, E / 2, E / 2, 100, Bob, 100, 0)));
        Both.Send(Usd.Token.Approve(registry, 100), Admin);

        Both.Refuses(addPool, Admin, "ZeroAddressNotAllowed");
        Both.Send(pool.SetPriceOracle(Deployed.Oracle), Admin);
        Both.Refuses(addMarket, Admin, "PoolRegistry: Pool not registered");
        Both.Send(addPool, Admin);
        Both.Refuses(addPool, Admin, "PoolRegistry: Pool already exists in the directory.");
        Both.Send(addMarket, Admin).Emits(new VToken.MintEvent(Bob, 100, 100, 100), new PoolRegistry.MarketAddedEvent(pool, market));
        Both.Refuses(addMarket, Admin, "PoolRegistry: Market already added for asset comptroller combination");
        Both.Gives(registry.GetPoolsSupportedByAsset(Usd.Token), [Pool, pool]);
        Both.Refuses(market.Seize(Alice, Bob, 1), Alice, "MarketNotListed");
    }

    [Test]
    public void Prime_hears_of_each_change()
    {
        ScriptedContract prime = Both.Deploy(chain => ScriptedContract.Deploy(chain));
        Both.Send(Pool.SetPrimeToken(prime), Admin);

        Both.Refuses(Usd.VToken.Mint(E), Alice, "no answer is scripted");
        Both.Send(prime.Script("accrueInterestAndUpdateScore(address,address)", Calls.Words(0)), Admin);
        Loan(1, Usd.Amount(10));
    }

    [TestCase("Comptroller", "Comptroller", "setPriceOracle", "setPrimeToken")]
    [TestCase("vUSDC", "VToken", "setProtocolShareReserve")]
    [TestCase("PoolRegistry", "PoolRegistry")]
    [TestCase("RewardsDistributor", "RewardsDistributor")]
    [TestCase("PoolLens", "PoolLens")]
    [TestCase("NativeTokenGateway", "NativeTokenGateway")]
    [TestCase("vUSDCRateModel", "JumpRateModelV2")]
    public void Every_function_answers_as_the_original_does(string name, string contract, params string[] skipped)
    {
        Loan(100, Usdc.Amount(5_000));
        Both.Skip(TimeSpan.FromDays(30));
        Address[] addresses = contract switch
        {
            "PoolLens" or "PoolRegistry" => [Pool, Pool, Deployed.PoolRegistry, Usdc.VToken, Usdc.Token, Alice],
            "VToken" => [Alice, Alice, Bob, Weth.VToken, Usdc.Token, Weth.Token, Deployed.Contracts["vWETHRateModel"], default],
            _ => [Alice, Usdc.VToken, Weth.VToken, Usdc.VToken, Weth.VToken, default],
        };

        Both.AssertCodeDiffers(Deployed.Contracts.GetValueOrDefault($"{contract}Logic") ?? Deployed.Contracts[name]);
        Both.Sweep(Deployed.Contracts[name], VenusIsolatedOriginals.Of(contract), [Admin, Admin, Alice], addresses, [0, 1, 1_000_000, 900_000_000, E / 20, E / 2, E, 2 * E], 12, skipped);
    }

    [Test]
    public void The_other_rate_models_answer_as_the_originals_do()
    {
        (bool bySecond, long one) = (Usd.VToken.IsTimeBased().Read(), (long)(ulong)E);
        UInt256 year = bySecond ? 0 : 2_628_000;
        UInt256[] numbers = [0, 1, E / 10, E / 4, E, 4 * E, 9 * E];

        Both.Sweep(Both.Deploy(chain => WhitePaperInterestRateModel.Deploy(chain, E / 50, E / 10, bySecond, year)), VenusIsolatedOriginals.Of("WhitePaperInterestRateModel"), [Admin], [], numbers, 30);
        Both.Sweep(
            Both.Deploy(chain => TwoKinksInterestRateModel.Deploy(chain, new(one / 100, one / 10, one / 2, -one / 2, one / 50, one / 10 * 9, 3 * one), bySecond, year)),
            VenusIsolatedOriginals.Of("TwoKinksInterestRateModel"), [Admin], [], numbers, 30);
    }
}
