using System.Text.RegularExpressions;
using LendEmu.Contracts.ParaSpace;

namespace LendEmu.Protocols.Tests.OnParaSpace;

/// <summary>Outputs of the original contracts, and their signatures.</summary>
public partial class ReferenceValueTests : ParaSpaceFixture
{
    private DefaultReserveAuctionStrategy Curve => Create(DefaultReserveAuctionStrategy.Deploy(Chain, 3 * E, Wad.Of(1.2m), E / 2, Wad.Of(0.057m), Wad.Of(0.08m), 60));

    [Test]
    public void An_auction_follows_the_original_to_the_wei()
    {
        DefaultReserveAuctionStrategy curve = Curve, bayc = new(Chain, Pool.GetReserveData(Bayc).Read().AuctionStrategyAddress);

        Assert.That(
            new ulong[] { 59, 60, 90, 300, 687, 688, 720, 1424, 1440 }.Select(elapsed => (ulong)curve.CalculateAuctionPriceMultiplier(0, elapsed).Read()),
            Is.EqualTo(new ulong[] { 3000000000000000000, 2769349039159907349, 2660761310151472547, 2010960138106917903, 1200348928968914849, 1199257146460335486, 1168857146460335486, 500057146460335486, 500000000000000000 }));
        Assert.That(
            new ulong[] { 899, 900, 3600, 14400, 32400, 36000, 64800, 86400 }.Select(elapsed => (ulong)bayc.CalculateAuctionPriceMultiplier(0, elapsed).Read()),
            Is.EqualTo(new ulong[] { 2500000000000000000, 2449943111556401244, 2305706235667384682, 1808822161793088268, 1207023421819351174, 1159089334059430873, 806360801259430873, 800000000000000000 }));
        foreach ((ulong tick, decimal multiple) in new (ulong, decimal)[] { (0, 3), (1, 2.769349039m), (2, 2.556431366m), (5, 2.010960138m), (11, 1.244348735m), (12, 1.168857146m), (13, 1.111857146m), (23, 0.541857146m), (24, 0.5m) })
        {
            Near(curve.CalculateAuctionPriceMultiplier(0, tick * 60).Read(), multiple, 1e-9m);
        }
    }

    [TestCase(200u, 100u, "18928571428571428571428571", "63095238095238095238095239")]
    [TestCase(30u, 70u, "66150000000000000000000000", "105000000000000000000000000")]
    [TestCase(10u, 110u, "622875000000000000000000002", "755000000000000000000000001")]
    public void The_rates_of_WETH_are_the_originals(uint cash, uint debt, string supplyRate, string borrowRate)
    {
        var rates = new DefaultReserveInterestRateStrategy(Chain, Pool.GetReserveData(Weth).Read().InterestRateStrategyAddress).CalculateInterestRates(new(cash * E, 0, debt * E, 1_000, Weth, Pool)).Read();

        Assert.That((rates.LiquidityRate.ToString(), rates.BorrowRate.ToString()), Is.EqualTo((supplyRate, borrowRate)));
    }

    [TestCase("WETH", 8_250, 8_600, 10_450, 1_000, 70, 2.5, 8, 90)]
    [TestCase("DAI", 7_700, 9_000, 10_400, 1_000, 80, 0, 4, 75)]
    [TestCase("USDC", 8_700, 8_900, 10_450, 1_000, 90, 0, 4, 60)]
    [TestCase("APE", 2_000, 7_000, 10_500, 250, 90, 70, 45, 55)]
    public void A_token_has_the_originals_settings(string symbol, int ltv, int threshold, int bonus, int reserveFactor, decimal kink, decimal baseRate, decimal slope1, decimal slope2)
    {
        Pool.ReserveData reserve = Pool.GetReserveData(Token(symbol)).Read();
        var rates = new DefaultReserveInterestRateStrategy(Chain, reserve.InterestRateStrategyAddress);

        Assert.That((RatiosOf(Token(symbol)), (int)((reserve.Configuration.Data >> 64) & 0xffff)), Is.EqualTo(((ltv, threshold, bonus), reserveFactor)));
        Assert.That(
            new[] { rates.OptimalUsageRatio(), rates.GetBaseVariableBorrowRate(), rates.GetVariableRateSlope1(), rates.GetVariableRateSlope2() }.Select(call => call.Read()),
            Is.EqualTo(new[] { kink, baseRate, slope1, slope2 }.Select(percent => Wad.Of(percent) * 10_000_000)));
    }

    [Test]
    public void Apes_and_their_stakes_have_the_originals_settings()
    {
        DefaultReserveAuctionStrategy mayc = new(Chain, Pool.GetReserveData(Mayc).Read().AuctionStrategyAddress);
        ApeCoinStaking.GetPoolsUIResult pools = Staking.GetPoolsUI().Read();

        Assert.That(
            new Address[] { ParaSpace.SApe, CApe, Bayc, Bakc, Mayc }.Select(RatiosOf),
            Is.EqualTo(new[] { (2_000, 7_000, 10_500), (2_000, 7_000, 10_500), (4_000, 8_000, 10_500), (4_000, 8_000, 10_500), (3_250, 7_000, 10_500) }));
        Assert.That(
            new[] { mayc.GetMaxPriceMultiplier(), mayc.GetMinExpPriceMultiplier(), mayc.GetMinPriceMultiplier(), mayc.GetStepLinear(), mayc.GetStepExp(), mayc.GetTickLength() }.Select(call => call.Read()),
            Is.EqualTo(new UInt256[] { 2 * E, Wad.Of(1.2m), Wad.Of(0.8m), Wad.Of(0.01830333903m), Wad.Of(0.02337453645m), 900 }));
        Assert.That(
            new[] { pools.Ape, pools.Bayc, pools.Mayc, pools.Bakc }.Select(pool => (pool.CurrentTimeRange.RewardsPerHour, pool.CurrentTimeRange.CapPerPosition)),
            Is.EqualTo(new uint[] { 0, 200_000, 100_000, 100_000 }.Select(cap => (3_600 * E, cap * E))));
    }

    [Test]
    public void Shares_of_cAPE_are_the_originals()
    {
        (AutoCompoundApe cApe, ulong start) = FreshCApe();
        At(start, () => cApe.Deposit(Alice, 1_000 * E).By(Alice).Emits(new AutoCompoundApe.DepositEvent(Alice, Alice, 1_000 * E, Wad.Of(999.999m))));
        At(start + 3_600, () => cApe.TotalSupply().Gives(1_000 * E));
        At(start + 3_601, () =>
        {
            cApe.TotalSupply().Gives(4_600 * E);
            cApe.BalanceOf(Alice).Gives(Wad.Of(4599.9954m));
            cApe.GetShareByPooledApe(2_000 * E).Gives(Wad.Of(434.782608695652173913m));
            cApe.Deposit(Bob, 2_000 * E).By(Bob);
            cApe.GetTotalShares().Gives(Wad.Of(1434.782608695652173913m));
            cApe.SharesOf(Bob).Gives(Wad.Of(434.782608695652173913m));
            cApe.BalanceOf(Bob).Gives((2_000 * E) - 1);
        });
        At(start + 7_201, () =>
        {
            cApe.TotalSupply().Gives(Wad.Of(10199.9999999999999964m));
            cApe.BalanceOf(Alice).Gives(Wad.Of(7109.083799999999997491m));
            cApe.BalanceOf(Bob).Gives(Wad.Of(3090.909090909090907999m));
            cApe.GetTotalPooledApeBalance().Gives(Wad.Of(10199.9999999999999964m));
            cApe.GetPooledApeByShares(Wad.Of(999.999m)).Gives(Wad.Of(7109.083799999999997491m));
            cApe.Withdraw(500 * E).By(Bob);
            cApe.SharesOf(Bob).Gives(Wad.Of(364.450127877237851638m));
        });
    }

    [Test]
    public void Compounding_beats_a_plain_stake()
    {
        (AutoCompoundApe cApe, ulong start) = FreshCApe();
        Ape.Approve(Staking, Max).By(Bob);
        At(start, () => cApe.Deposit(Alice, 2_000 * E).By(Alice));
        Staking.DepositSelfApeCoin(2_000 * E).By(Bob);
        foreach (decimal expected in new[] { 3_800, 6_158.6m, 8_876 })
        {
            NextHour();
            cApe.HarvestAndCompound().By(Carol);
            Near(cApe.BalanceOf(Alice).Read(), expected, expected / 1_000);
        }
    }

    [Test]
    public void An_auction_waits_for_debt_that_tokens_cannot_cover()
    {
        Deployed.Oracle.SetAssetSources([Dai], [Create(TestPriceFeed.Deploy(Chain, 18, 908578801039414))]).By(Admin);
        SetFloor(Bayc, 101);
        Pledge(Bayc, 0);
        Pool.Supply(Dai, 5_000 * E, Alice, 0).By(Alice);
        Pool.Borrow(Dai, 15_000 * E, 0, Alice).By(Alice);

        Pool.StartAuction(Alice, Bayc, 0).Reverts(Bob, "95");
        SetFloor(Bayc, 8);
        Pool.StartAuction(Alice, Bayc, 0).By(Bob).Emits(new Pool.AuctionStartedEvent(Alice, Bayc, 0));
    }

    [TestCase("Pool", "PoolCore", "PoolParameters", "PoolApeStaking", "Pool events")]
    [TestCase("NToken", "NToken", "NToken events")]
    [TestCase("NTokenApeStaking", "NTokenBAYC")]
    [TestCase("PToken", "PToken", "PToken events")]
    [TestCase("VariableDebtToken", "VariableDebtToken")]
    [TestCase("AutoCompoundApe", "AutoCompoundApe", "AutoCompoundApe events")]
    [TestCase("P2PPairStaking", "P2PPairStaking", "P2PPairStaking events")]
    [TestCase("DefaultReserveAuctionStrategy", "DefaultReserveAuctionStrategy")]
    [TestCase("ApeCoinStaking", "ApeCoinStaking")]
    public void It_has_the_originals_signatures(string contract, params string[] sections)
    {
        string[] lines = File.ReadAllLines(SharedData.PathOf("protocols/paraspace/behaviour.md"));
        string[] wanted = [.. sections.SelectMany(section => Quoted().Matches(lines.Last(line => line.StartsWith($"- **{section}", StringComparison.Ordinal) && line.Contains("events**", StringComparison.Ordinal) == section.EndsWith("events", StringComparison.Ordinal) && !(section == "NToken" && line.Contains("BAYC", StringComparison.Ordinal)))))
            .Select(match => match.Groups[1].Value.Replace("*", " indexed", StringComparison.Ordinal).Replace('→', ' ').Replace("!", " payable", StringComparison.Ordinal))];

        Assert.That(wanted, Is.Not.Empty);
        Assert.That(wanted.Except(AbiMembers.OfOurs("paraspace", contract).Select(member => member.Split(' ', 2)[1])), Is.Empty);
    }

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    private (int Ltv, int Threshold, int Bonus) RatiosOf(Address asset)
    {
        UInt256 word = Pool.GetConfiguration(asset).Read().Data;
        return ((int)(word & 0xffff), (int)((word >> 16) & 0xffff), (int)((word >> 32) & 0xffff));
    }

    private (AutoCompoundApe, ulong) FreshCApe()
    {
        AutoCompoundApe cApe = Create(AutoCompoundApe.Deploy(Chain, Staking));
        cApe.Initialize().By(Admin).Emits(new AutoCompoundApe.InitializedEvent(1));
        Array.ForEach([Alice, Bob], account => Ape.Approve(cApe, Max).By(account));
        return (cApe, ((Chain.Timestamp / 3_600) + 1) * 3_600);
    }
}
