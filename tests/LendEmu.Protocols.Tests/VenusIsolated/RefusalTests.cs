using LendEmu.Contracts.VenusIsolated;

namespace LendEmu.Protocols.Tests.OnVenusIsolated;

/// <summary>Bad settings and faulty peers, which ordinary use never meets.</summary>
public class RefusalTests : PoolFixture
{
    [Test]
    public void Constructors_check_the_clock_the_rate_and_the_manager()
    {
        Both.Refuses(chain => VToken.Deploy(chain, false, 0, E), "InvalidBlocksPerYear");
        Both.Refuses(chain => VToken.Deploy(chain, true, 1, E), "InvalidTimeBasedConfiguration");
        Both.Refuses(chain => VToken.Deploy(chain, true, 0, E + 1), "Max borrow rate must be <= 1e18");
        Both.Refuses(chain => JumpRateModelV2.Deploy(chain, 0, 0, 0, E, default, true, 0), "invalid ACM address");
    }

    [Test]
    public void A_market_is_a_vToken_listed_once_with_a_first_supply()
    {
        Both.Refuses(Pool.SupportMarket(Usd.VToken), Deployed.PoolRegistry, "MarketAlreadyListed");
        Both.Refuses(Pool.SupportMarket(Both.Scripted(("isVToken()", [0]))), Deployed.PoolRegistry, "Comptroller: Invalid vToken");
        Both.Refuses(Deployed.PoolRegistry.AddMarket(new(Usd.VToken, 0, 0, 0, Bob, 0, 0)), Admin, "PoolRegistry: initialSupply is zero");
    }

    [Test]
    public void A_collateral_factor_is_at_most_95_percent_and_needs_a_price()
    {
        Both.Send(Pool.SetCollateralFactor(Weth.VToken, Wad.Of(0.95m), E), Admin);
        Both.Refuses(Pool.SetCollateralFactor(Weth.VToken, Wad.Of(0.95m) + 1, E), Admin, "InvalidCollateralFactor");
        Both.Send(Pool.SetPriceOracle(Both.Scripted(("getUnderlyingPrice(address)", [0]))), Admin);
        Both.Refuses(Pool.SetCollateralFactor(Weth.VToken, 1, E), Admin, "PriceError");
    }

    [Test]
    public void The_loop_limit_counts_markets_times_actions()
    {
        Both.Send(Pool.SetActionsPaused([Weth.VToken, Usd.VToken], new byte[50], true), Admin);
        Both.Refuses(Pool.SetActionsPaused([Weth.VToken, Usd.VToken], new byte[51], true), Admin, "MaxLoopsLimitExceeded");
    }

    [Test]
    public void A_market_of_another_pool_neither_seizes_nor_is_seized()
    {
        Both.Replace(Usd.VToken, ("comptroller()", [Bob.ToWord()]));

        Both.Refuses(Weth.VToken.Seize(Bob, Alice, 1), Usd.VToken, "ComptrollerMismatch");
        Both.Refuses(Pool.PreSeizeHook(Usd.VToken, Pool, Bob, Alice), Bob, "ComptrollerMismatch");
    }

    [Test]
    public void A_collateral_that_is_stale_or_has_no_snapshot_stops_the_account()
    {
        Loan(1, Usd.Amount(10));
        Both.Send(Pool.SetForcedLiquidation(Usd.VToken, true), Admin);
        Both.Replace(Weth.VToken, ("underlying()", [Weth.TokenAddress.ToWord()]), ("accrueInterest()", [0]), ("accrualBlockNumber()", [1]), ("getAccountSnapshot(address)", [9, 0, 0, 0]));

        Both.Refuses(Usd.VToken.LiquidateBorrow(Alice, E, Weth.VToken), Bob, "LiquidateCollateralFreshnessCheck");
        Both.Refuses(Pool.GetAccountLiquidity(Alice), Alice, "SnapshotError");
    }

    [Test]
    public void The_gateway_cannot_pay_a_contract_that_takes_no_coin()
    {
        (NativeTokenGateway gateway, Address holder) = (Deployed.NativeTokenGateway, Both.Scripted());
        Both.Send(gateway.WrapAndSupply(holder).WithValue(E), Alice);
        Both.Send(Pool.UpdateDelegate(gateway, true), holder);

        Both.Refuses(gateway.RedeemUnderlyingAndUnwrap(E), holder, "NativeTokenTransferFailed");
    }

    [Test]
    public void The_owner_takes_no_underlying_no_frozen_token_and_no_more_rewards_than_there_are()
    {
        Both.Refuses(Usd.VToken.SweepToken(Usd.Token), Admin, "VToken::sweepToken: can not sweep underlying token");
        Both.Refuses(Usd.VToken.SweepToken(Both.Scripted(("balanceOf(address)", [1]), ("transfer(address,uint256)", [0]))), Admin, "SafeERC20: ERC20 operation did not succeed");
        Both.Refuses(Deployed.RewardsDistributor.GrantRewardToken(Bob, UInt256.MaxValue), Admin, "insufficient rewardToken for grant");
    }
}
