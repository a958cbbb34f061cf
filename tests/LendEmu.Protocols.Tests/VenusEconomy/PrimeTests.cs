using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusEconomy;

public class PrimeTests : CoreEconomyFixture
{
    private Prime Prime => Economy.Prime;

    [Test]
    public void A_holder_stakes_XVS_earns_Prime_and_claims_the_boosted_yield()
    {
        Collateral(Alice, 1_000);
        Both.Refuses(Prime.Claim(), Alice, "IneligibleToClaim");
        Stake(Alice, 1_000);
        Both.Refuses(Prime.Claim(), Alice, "WaitMoreTime");
        Both.Skip(TimeSpan.FromDays(90));
        Both.Send(Prime.Claim(), Alice).Emits(new Prime.MintEvent(Alice, false));
        SkipBlocks(999);

        // The only holder gets all of 1,000 blocks at 0.00003.
        OnBoth(venus => venus.Economy.ClaimYieldAsync(Alice, venus.Market("USDC")))[^1].Emits(new Prime.InterestClaimedEvent(Alice, VUsdc, Wad.Of(0.03m)));
        Both.Send(Deployed.Dao.Vault.RequestWithdrawal(Token("XVS"), 0, 1), Alice).Emits(new Prime.BurnEvent(Alice));
        Both.Gives(Prime.Interests(VUsdc, Alice), new(Wad.Of(0.00003m), 0, 0));
    }

    [Test]
    public void An_irrevocable_token_outlives_its_stake()
    {
        Collateral(Alice, 1_000);
        Stake(Alice, 1_000);
        Both.Send(Prime.Issue(false, [Alice]), Admin);
        Both.Send(Prime.Issue(true, [Alice]), Admin).Emits(new Prime.TokenUpgradedEvent(Alice));
        Both.Send(Deployed.Dao.Vault.RequestWithdrawal(Token("XVS"), 0, 1_000 * E), Alice).EmitsNo<Prime.BurnEvent>();
        Both.Gives(Prime.Tokens(Alice), new(true, true));
        Both.Refuses(Prime.SetLimit(0, 0), Admin, "InvalidLimit");
    }

    [TestCase(7, 200, 500, "263276440866847480079")]
    [TestCase(7, 100, 1_000, "199526231496887947542")]
    [TestCase(3, 200, 500, "379828896466186935733")]
    [TestCase(3, 100, 1_000, "501187233627272271445")]
    public void The_score_is_Cobb_Douglas_to_the_wei(int tenths, int stake, int capital, string score)
    {
        Collateral(Alice, capital);
        Stake(Alice, stake);
        Both.Send(Prime.Issue(true, [Alice]), Admin);
        Both.Send(Prime.UpdateAlpha(tenths, 10), Admin);
        Both.Gives(Prime.PendingScoreUpdates(), UInt256.One);
        Both.Send(Prime.UpdateScores([Alice, Alice]), Bob);

        Assert.That(Prime.Interests(VUsdc, Alice).Read().Score.ToString(), Is.EqualTo(score));
        Both.Refuses(Prime.UpdateScores([Alice]), Bob, "NoScoreUpdatesRequired");
    }

    [Test]
    public void Capital_counts_in_tokens_and_not_in_dollars()
    {
        Price("XVS", 4);
        Prime.APRInfo info = Prime.EstimateAPR(Deployed.Market("BTC").VToken, Alice, 0, 9_700_000, 1_200 * E).Read();

        Assert.That((info.SupplyCapUSD, info.CappedSupply), Is.EqualTo((9_600 * E, (UInt256)9_700_000)));
        Assert.That(FixedPoint.Approximate(info.UserScore, 18), Is.EqualTo(10.7889m).Within(0.00005m));
    }

    // Bob's score is the root of 49 and Alice's of 0.36 times 25. At $5 and this multiplier, 0.36 XVS caps a side at 15.
    [Test]
    public void The_boost_is_split_over_the_capped_sides()
    {
        Both.Send(Prime.UpdateMultipliers(VUsdc, (25 * E / 3) + 1, (25 * E / 3) + 1), Admin);
        Collateral(Bob, 7);
        Stake(Bob, 7);
        Both.Send(Prime.Issue(true, [Bob]), Admin);
        ContractCall<Prime.APRInfo> estimate = Prime.EstimateAPR(VUsdc, Alice, 30 * E, 10 * E, Wad.Of(0.36m));

        Both.Gives(Prime.IncomeDistributionYearly(VUsdc), Wad.Of(315.36m));
        Both.Try(estimate, Alice);
        Assert.That((estimate.Read().BorrowAPR, estimate.Read().SupplyAPR), Is.EqualTo(((UInt256)18_921, (UInt256)37_843)));
    }

    [Test]
    public void Scores_equal_the_originals_over_all_magnitudes()
    {
        var random = new Random(7);
        UInt256 Any(int digits) => (UInt256)(random.NextInt64(1, long.MaxValue) * System.Numerics.BigInteger.Pow(10, random.Next(digits)) / long.MaxValue) + 1;
        Both.Send(Prime.UpdateMultipliers(VUsdc, E * E * 1_000, E), Admin);
        for (int round = 0; round < 400; round++)
        {
            Both.Send(Prime.UpdateAlpha(random.Next(1, 1_000), 1_000), Admin);
            Both.Try(Prime.EstimateAPR(VUsdc, Alice, Any(24), Any(33), Any(25)), Alice);
        }
    }

    [Test]
    public void A_stake_too_small_beside_its_capital_has_no_logarithm()
    {
        Both.Send(Prime.UpdateMultipliers(VUsdc, UInt256.Pow10(58), E), Admin);

        // The ratio has 127 binary places.
        Both.Refuses(Prime.EstimateAPR(VUsdc, Alice, 0, UInt256.One << 128, 1), Alice, "LnNonRealResult");
    }

    [Test]
    public void A_market_and_an_asset_are_boosted_once()
    {
        Both.Refuses(Prime.AddMarket(Pool, VUsdc, E, E), Admin, "MarketAlreadyExists");
        Address twin = Both.Scripted(("underlying()", [Token("USDC").Address.ToWord()]), ("isVToken()", [1]));
        Both.Send(Comptroller.SupportMarket(twin), Admin);

        Both.Refuses(Prime.AddMarket(Pool, twin, E, E), Admin, "AssetAlreadyExists");
    }

    [Test]
    public void Prime_starts_only_with_a_vault()
    {
        Prime code = new(Chain, Deployed.Contracts["PrimeLogic"]);

        Both.Refuses(chain => VenusProxy.Deploy(chain, code, Admin, code.Initialize(default, Bob, 0, 1, 2, Bob, Bob, Pool, Bob, 1).Data), "InvalidAddress");
    }

    [Test]
    public void The_provider_streams_within_its_limit_until_it_is_empty()
    {
        (PrimeLiquidityProvider provider, Address usdc) = (Economy.PrimeLiquidityProvider, Token("USDC"));
        Both.Send(provider.SetMaxTokensDistributionSpeed([usdc], [0]), Admin);
        Both.Refuses(provider.SetTokensDistributionSpeed([usdc], [E + 1]), Admin, "InvalidDistributionSpeed");
        Both.Send(provider.SetTokensDistributionSpeed([usdc], [E]), Admin);
        Both.Gives(provider.MaxTokenDistributionSpeeds(usdc), E);
        SkipBlocks(2_000);
        Both.Send(provider.AccrueTokens(usdc), Bob);

        Both.Gives(provider.TokenAmountAccrued(usdc), 1_000 * E);
        Both.Gives(provider.GetEffectiveDistributionSpeed(usdc), UInt256.Zero);
    }

    [Test]
    public void The_documented_older_names_still_answer()
    {
        Prime.BlocksPerYear().Gives((UInt256)10_512_000);
        Prime.Wbnb().Gives(Token("WBNB").Address);
        Prime.Vbnb().Gives(Deployed.Market("BNB").VToken.Address);
        Prime.AddMarket(Deployed.Market("BNB").VToken, E, E).By(Admin).Emits(new Prime.MarketAddedEvent(Pool, Deployed.Market("BNB").VToken, E, E));
        Economy.PrimeLiquidityProvider.GetBlockNumber().Gives(Prime.GetBlockNumberOrTimestamp().Read());
    }

    [TestCase("Prime", "togglePause", "addMarket")]
    [TestCase("PrimeLiquidityProvider", "sweepToken")]
    public void Every_function_answers_as_the_original(string name, params string[] last)
    {
        Array.ForEach([Alice, Bob], account => Collateral(account, 1, "BTC"));
        Collateral(Alice, 5_000);
        Stake(Alice, 2_000);
        Stake(Bob, 500);
        Address[] addresses = name == "Prime" ? [Alice, Bob, Admin, VUsdc, Deployed.Market("BTC").VToken, Pool] : [Token("USDC"), Token("BTC"), Token("XVS"), Bob];

        Sweep(name, name, addresses, [0, 1, 2, 3, 1_000, E, 3 * E, 500 * E], last);
    }

    private void Stake(Address account, int xvs)
    {
        Both.Send(Token("XVS").Transfer(account, xvs * E), Admin);
        OnBoth(venus => venus.Dao.StakeAsync(account, xvs * E));
    }
}
