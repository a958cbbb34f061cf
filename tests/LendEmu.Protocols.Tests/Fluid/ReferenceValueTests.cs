using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols.Tests.OnFluid;

/// <summary>Figures from the original's tests, and outputs of its contracts.</summary>
public class ReferenceValueTests : VaultFixture
{
    private FluidMath Maths => FluidMath.Deploy(Chain).SendAsync(Admin).GetAwaiter().GetResult();

    [Test]
    public void Ticks_at_the_ends_of_their_range()
    {
        FluidMath math = Maths;
        math.RatioAtTick(-32767).Gives(37075071);
        math.RatioAtTick(-32766).Gives(37130684);
        math.RatioAtTick(32767).Gives(U(N("169307877264527972847801929085841449095838922544595")));
        Same(math.TickAtRatio(37075072).Read().Tick, -32767);
        math.RatioAtTick(32768).Reverts(Alice, Bytes.Empty);
        math.TickAtRatio(37075071).Reverts(Alice, Bytes.Empty);
        foreach (int tick in (int[])[-20_000, -1, 0, 1, 255, 256, 13_000, 32_766])
        {
            Same(math.TickAtRatio(math.RatioAtTick(tick).Read() * 10_007 / 10_000).Read().Tick, tick);
        }
    }

    [Test]
    public void Amounts_keep_56_bits_and_debts_gain_one_even_when_exact()
    {
        (FluidMath math, UInt256 edge) = (Maths, UInt256.One << 56);
        math.Round(edge - 1).Gives(new(edge - 1, edge - 1));
        math.Round(edge).Gives(new(edge, edge + 2));
        math.Round((edge * 2) - 1).Gives(new((edge * 2) - 2, edge * 2));
    }

    [Test]
    public void Half_a_year_with_interest_free_totals()
    {
        ulong start = Chain.Timestamp;
        Wait(182.5);
        Maths.ExchangePrices(new(1000, 5000, 7500, 0, start, Z, Z, 2 * 2000, 2 * 1250)).Gives(new(1_020_000_000_000, 1_050_000_000_000));
    }

    [Test]
    public void Two_positions_and_thirty_days()
    {
        OpenTwo();
        LiquidityResolver.OverallTokenData usdc = Deployed.LiquidityResolver.GetOverallTokenData(Token("USDC")).Read();
        Same((usdc.LastStoredUtilization, usdc.BorrowRate), (3090, 631));

        Wait(30);

        Same((Data.ExchangePricesAndRates.LiquidityBorrowExchangePrice, Data.ExchangePricesAndRates.VaultBorrowExchangePrice), (1005186301369, 1005186301369));
        Named<FToken>("fUSDC").TotalAssets().Gives(100144231041);
        Same(Result(Close(1), Alice), new(1, 1 - (10 * E), -15982462210));
    }

    [Test]
    public void Liquidations_merges_and_absorption()
    {
        OpenTwo();
        Refuses(Liquidate(500), Carol, 31029);

        SetPrice("WETH", 1850);
        Liquidate(500).By(Carol).Emits(new FluidVaultT1.LogLiquidateEvent(Carol, 275675675675675675, 500000000, Carol));
        AssertTop(1, -13518, 374583187, 33280023428);
        Same((State.CurrentBranchState.DebtLiquidity, State.TotalSupply), (15411486050, U(N("19724324324324323840"))));

        Same(Result(Liquidate(100_000), Carol), new(924109524, 509509034854054054));
        AssertTop(1, -13523, 1, 31284473712);

        SetPrice("WETH", 2000);
        AssertPlaced(Open(10, 15_950), -13514, 9256292);
        Same(State.CurrentBranch, 2);

        SetPrice("WETH", 1780);
        Same(Result(Liquidate(100_000), Carol), new(10425826197, 5974349843224719100));
        AssertTop(1, -13549, 1, 22329045619);
        Same(Deployed.VaultResolver.GetBranchDataRaw(Vault, 2).Read() & 3, 2);

        Same(Result(Close(1), Alice), new(1, -6837688381210190626, -10327730327));
        Same(Result(Close(3), Alice), new(3, -6401453016496082956, -9670331906));

        SetPrice("WETH", 1500);
        Liquidate(0).By(Carol).Emits(new FluidVaultT1.LogAbsorbEvent(10001324047419333435, 15010027302));
        Refuses(Liquidate(1_000, absorb: true), Carol, 31007);
        Refuses(Close(2), Alice, 11007);

        SetPrice("WETH", 2000);
        Same(PositionOf(Open(1, 100)).Tick, -15362);
        Same(Result(Liquidate(1_000, absorb: true), Carol), new(1000000000, 666309517377540972));
    }

    private void OpenTwo()
    {
        AssertPlaced(Open(10, 15_900), -13516, 11486033);
        Same(State.TotalBorrow, 15900000017);
        Refuses(Vault.Operate(0, 10 * E, 16_000 * M, Nobody), Alice, 31006);
        AssertPlaced(Open(10, 15_000), -13555, 8025203);
        Same(State.TotalBorrow, 30900000034);
    }

    private void AssertPlaced(UInt256 nftId, BigInteger tick, UInt256 dust) => Same((PositionOf(nftId).Tick, PositionOf(nftId).DustBorrow), (tick, dust));

    private void AssertTop(UInt256 branch, BigInteger tick, UInt256 partials, UInt256 coefficient) =>
        Same((State.CurrentBranch, State.TopTick, State.CurrentBranchState.Partials, State.CurrentBranchState.DebtFactor), (branch, tick, partials, (coefficient << 15) + 16384));
}
