using LendEmu.Contracts.Venus;
using static LendEmu.Protocols.CommonActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class VenusActions
{
    private const string Pool = nameof(Comptroller);
    private const string Guardian = "deployer";

    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        // Only a deployment of ours has the lens, and there the deployer is a guardian.
        bool isOurs = context.Protocol.Contracts.ContainsKey(nameof(VenusLens)), hasTokens = context.Protocol.Assets.Any(asset => !asset.IsNative);
        FuzzAction[] guarded = [new("setEMode", SetEModeAsync) { Weight = 15 }, Plain("enterPool", 8, (fuzz, by, _) => new("enterPool", ("by", by), ("pool", fuzz.Pick([0, 1, 1, 1, 2])))), Plain("setRisk", 10, SetRisk)];
        FuzzAction[] flash = [Plain("whitelist", 8, (fuzz, by, _) => Send(Guardian, Pool, "setWhiteListFlashLoanAccount", by, fuzz.Chance(90))), new("flashLoan", FlashLoanAsync) { Weight = 15 }];
        FuzzAction onBehalf = WithShares("onBehalf", (fuzz, holder, market, shares) => !market.IsNative && fuzz.Pick(["redeemBehalf", "redeemUnderlyingBehalf", "borrowBehalf", "repayBorrowBehalf", "mintBehalf"]) is { } function
            ? Send(fuzz.Account(), market.Name, function, holder, function == "redeemBehalf" ? shares : fuzz.Units(market.Amount(1)))
            : null);
        return
        [
            .. CommonActions.All,
            .. isOurs ? guarded : [],
            .. isOurs && hasTokens ? flash : [],
            .. hasTokens ? (FuzzAction[])[onBehalf] : [],
            new("squeeze", SqueezeAsync) { Weight = 60 },
            Plain("claimRewards", 4, (_, by, _) => new("claimRewards", ("by", by))),
            Plain("enterOrExit", 4, (fuzz, by, market) => fuzz.Chance(60) ? Send(by, Pool, "enterMarkets", [new object[] { market.Name }]) : Send(by, Pool, "exitMarket", market.Name)),
            Plain("delegate", 5, (fuzz, by, _) => Send(by, Pool, "updateDelegate", fuzz.Account(), fuzz.Chance(85))),
            Plain("accrue", 2, (_, by, market) => Send(by, market.Name, "accrueInterest")),
            WithShares("moveShares", (fuzz, holder, market, shares) =>
                fuzz.Chance(80) ? Send(holder, market.Name, "transfer", fuzz.Account(), shares) : Send(fuzz.Account(), market.Name, "transferFrom", holder, fuzz.Account(), shares)),
        ];
    }

    private static VenusMarket AnyMarket(FuzzContext fuzz) => fuzz.Pick(((Venus)fuzz.Scenario.Protocol).Markets)!;

    private static UInt256 Ratio(FuzzContext fuzz, params decimal[] choices) => Wad.Of(fuzz.Pick(choices));

    private static FuzzAction Plain(string name, int weight, Func<FuzzContext, string, VenusMarket, Step> next) =>
        new(name, fuzz => Task.FromResult<Step?>(next(fuzz, fuzz.Account(), AnyMarket(fuzz)))) { Weight = weight };

    private static FuzzAction WithShares(string name, Func<FuzzContext, string, VenusMarket, UInt256, Step?> next) => new(name, async fuzz =>
    {
        (string holder, VenusMarket market) = (fuzz.Account(), AnyMarket(fuzz));
        return next(fuzz, holder, market, fuzz.Units(await market.VToken.BalanceOf(fuzz.Scenario.Accounts[holder]).CallAsync().ConfigureAwait(false)));
    })
    { Weight = 6 };

    private static async Task<Step?> FlashLoanAsync(FuzzContext fuzz)
    {
        VenusMarket market = AnyMarket(fuzz);
        TokenAmount cash = market.Units(await market.VToken.GetCash().CallAsync().ConfigureAwait(false)), loan = fuzz.Amount(cash);
        return market.IsNative || cash.Units.IsZero ? null : new Step("flashLoan", ("by", fuzz.Account()), ("amount", loan)).With("repay", fuzz.Chance(50) ? fuzz.Amount(loan) : null);
    }

    /// <summary>Builds pool 1 up, one missing thing at a time, and then changes it.</summary>
    private static async Task<Step?> SetEModeAsync(FuzzContext fuzz)
    {
        (Comptroller pool, VenusMarket market) = (((Venus)fuzz.Scenario.Protocol).Comptroller, AnyMarket(fuzz));
        Comptroller.PoolMarketsResult? terms = await pool.PoolMarkets(1, market.VToken).TryReadAsync().ConfigureAwait(false);
        return (terms, fuzz.Below(10)) switch
        {
            (null, _) => Send(Guardian, Pool, "createPool", "Correlated"),
            (_, 0) => Send(Guardian, Pool, fuzz.Pick(["setAllowCorePoolFallback", "setPoolActive"])!, 1, fuzz.Chance(70)),
            ({ IsListed: false }, _) => Send(Guardian, Pool, "addPoolMarkets", new object[] { 1 }, new object[] { market.Name }),
            (_, 1) => Send(Guardian, Pool, "removePoolMarket", 1, market.Name),
            (_, < 5) => Send(Guardian, Pool, "setCollateralFactor", 1, market.Name, Ratio(fuzz, 0.5m, 0.9m), Ratio(fuzz, 0.9m, 0.93m, 0.99m)),
            (_, < 7) => Send(Guardian, Pool, "setLiquidationIncentive", 1, market.Name, Ratio(fuzz, 1, 1.02m, 1.05m)),
            _ => Send(Guardian, Pool, "setIsBorrowAllowed", 1, market.Name, fuzz.Chance(90)),
        };
    }

    private static Step SetRisk(FuzzContext fuzz, string by, VenusMarket market)
    {
        (string sender, object[] one) = (fuzz.Chance(95) ? Guardian : by, [market.Name]);
        return fuzz.Below(market.IsNative ? 11 : 15) switch
        {
            < 3 => Send(sender, Pool, "setCollateralFactor", market.Name, Ratio(fuzz, 0, 0.1m, 0.3m, 0.7m, 1.01m), Ratio(fuzz, 0.1m, 0.3m, 0.4m, 0.8m, 1, 1.01m)),
            3 => new("govern", ("closeFactor", $"{fuzz.Pick([4, 5, 90, 91])}%")),
            4 => Send(sender, Pool, "setLiquidationIncentive", market.Name, Ratio(fuzz, 0.99m, 1, 1.05m, 1.3m)),
            5 => Send(sender, Pool, "setForcedLiquidation", market.Name, fuzz.Chance(70)),
            6 => Send(sender, Pool, "_setForcedLiquidationForUser", by, market.Name, fuzz.Chance(70)),
            7 => Send(sender, Pool, "setActionsPaused", one, new object[] { fuzz.Below(9) }, fuzz.Chance(70)),
            8 => Send(sender, Pool, fuzz.Pick(["setMarketSupplyCaps", "setMarketBorrowCaps"])!, one, new object[] { fuzz.Units(market.Amount(fuzz.Pick([100, 1_000_000]))) }),
            9 => Send(sender, nameof(Liquidator), "setTreasuryPercent", Ratio(fuzz, 0, 0.05m, 1, 1.01m)),
            10 => new("govern", ("calls", Field.Map(("contract", Pool), ("function", "_setTreasuryData"), ("args", new object[] { Guardian, Guardian, Ratio(fuzz, 0, 0.01m) })))),
            11 => Send(sender, market.Name, "_setReserveFactor", Ratio(fuzz, 0, 0.25m, 1, 1.01m)),
            12 => Send(sender, market.Name, "setReduceReservesBlockDelta", fuzz.Pick([0, 5, 1_000_000_000])),
            13 => Send(sender, market.Name, "_reduceReserves", fuzz.Units(market.Amount(1))),
            _ => Send(sender, market.Name, "setFlashLoanFeeMantissa", Ratio(fuzz, 0, 0.01m, 1.01m), Ratio(fuzz, 0, 0.5m, 1)),
        };
    }
}
