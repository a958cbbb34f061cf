using LendEmu.Contracts.VenusIsolated;
using static LendEmu.Protocols.CommonActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class VenusIsolatedActions
{
    private const string Pool = nameof(Comptroller);
    private const string Guardian = "deployer";

    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        // Only a deployment of ours has the lens, and there the deployer is a guardian.
        FuzzAction[] guarded =
        [
            new("setMinimum", SetMinimumAsync) { Weight = 100 },
            Plain("setRisk", 8, SetRisk),
        ];
        return
        [
            .. CommonActions.All,
            .. context.Protocol.Contracts.ContainsKey(nameof(PoolLens)) ? guarded : [],
            new("squeeze", SqueezeAsync) { Weight = 120 },
            new("crash", CrashAsync) { Weight = 30 },
            new("heal", fuzz => CloseAsync(fuzz, "heal")) { Weight = 70 },
            new("liquidateAccount", fuzz => CloseAsync(fuzz, "liquidateAccount")) { Weight = 80 },
            Plain("claimRewards", 4, (_, by, _) => new("claimRewards", ("by", by))),
            Plain("enterOrExit", 4, (fuzz, by, market) => fuzz.Chance(60) ? Send(by, Pool, "enterMarkets", [new object[] { market.Name }]) : Send(by, Pool, "exitMarket", market.Name)),
            Plain("delegate", 5, (fuzz, by, _) => Send(by, Pool, "updateDelegate", fuzz.Account(), fuzz.Chance(85))),
            Plain("accrue", 2, (_, by, market) => Send(by, market.Name, "accrueInterest")),
            Plain("reserves", 3, (fuzz, by, market) => Send(by, market.Name, fuzz.Pick(["addReserves", "reduceReserves"])!, fuzz.Units(market.Amount(1)))),
            WithShares("moveShares", (fuzz, holder, market, shares) =>
                fuzz.Chance(80) ? Send(holder, market.Name, "transfer", fuzz.Account(), shares) : Send(fuzz.Account(), market.Name, "transferFrom", holder, fuzz.Account(), shares)),
            WithShares("onBehalf", (fuzz, holder, market, shares) => fuzz.Pick(["redeemBehalf", "redeemUnderlyingBehalf", "borrowBehalf", "repayBorrowBehalf", "mintBehalf"]) is var function
                ? Send(fuzz.Account(), market.Name, function!, holder, function == "redeemBehalf" ? shares : fuzz.Units(market.Amount(1)))
                : null),
        ];
    }

    private static VenusIsolatedMarket AnyMarket(FuzzContext fuzz) => fuzz.Pick(((VenusIsolated)fuzz.Scenario.Protocol).Markets)!;

    private static FuzzAction Plain(string name, int weight, Func<FuzzContext, string, VenusIsolatedMarket, Step> next) =>
        new(name, fuzz => Task.FromResult<Step?>(next(fuzz, fuzz.Account(), AnyMarket(fuzz)))) { Weight = weight };

    private static FuzzAction WithShares(string name, Func<FuzzContext, string, VenusIsolatedMarket, UInt256, Step?> next) => new(name, async fuzz =>
    {
        (string holder, VenusIsolatedMarket market) = (fuzz.Account(), AnyMarket(fuzz));
        return next(fuzz, holder, market, fuzz.Units(await market.VToken.BalanceOf(fuzz.Scenario.Accounts[holder]).CallAsync().ConfigureAwait(false)));
    })
    { Weight = 6 };

    /// <summary>Once an account is unsafe, the minimum mostly rises far enough to make it a small one.</summary>
    private static async Task<Step?> SetMinimumAsync(FuzzContext fuzz) => (await fuzz.GetPositionAsync(fuzz.Account()).ConfigureAwait(false))?.IsLiquidatable == true || fuzz.Chance(5)
        ? Send(Guardian, Pool, "setMinLiquidatableCollateral", Wad.Of(fuzz.Pick([0m, 100m, 1e10m, 1e10m, 1e10m])))
        : null;

    /// <summary>Takes an unsafe account far under water, where only healing is left.</summary>
    private static async Task<Step?> CrashAsync(FuzzContext fuzz) =>
        await fuzz.GetPositionAsync(fuzz.Account()).ConfigureAwait(false) is { IsLiquidatable: true, Health: > 0.4m } position
        && fuzz.Pick(position.Assets.Where(held => !held.Collateral.Units.IsZero)) is { } collateral
            ? new("price", (collateral.Asset.Symbol, FixedPoint.Format(Wad.Of(Math.Round(Math.Max(await fuzz.GetPriceAsync(collateral.Asset).ConfigureAwait(false) / 5, 0.001m), 6)), 18)))
            : null;

    private static async Task<Step?> CloseAsync(FuzzContext fuzz, string kind)
    {
        string account = fuzz.Account();
        return (await fuzz.GetPositionAsync(account).ConfigureAwait(false))?.IsLiquidatable == true || fuzz.Chance(2) ? new(kind, ("by", fuzz.Account()), ("account", account)) : null;
    }

    /// <summary>Some values are just outside what the setter takes.</summary>
    private static Step SetRisk(FuzzContext fuzz, string by, VenusIsolatedMarket market)
    {
        (string sender, object[] one) = (fuzz.Chance(95) ? Guardian : by, [market.Name]);
        UInt256 Ratio(params decimal[] choices) => Wad.Of(fuzz.Pick(choices));
        object[] Cap() => [fuzz.Chance(50) ? UInt256.MaxValue : fuzz.Units(market.Amount(fuzz.Pick([100, 1_000_000])))];
        return fuzz.Below(14) switch
        {
            < 4 => Send(sender, Pool, "setCollateralFactor", market.Name, Ratio(0, 0.1m, 0.3m, 0.7m, 0.96m), Ratio(0.1m, 0.3m, 0.4m, 0.8m, 1, 1.01m)),
            4 => Send(sender, Pool, "setCloseFactor", Ratio(0.04m, 0.05m, 0.9m, 0.91m)),
            5 => Send(sender, Pool, "setLiquidationIncentive", Ratio(0.99m, 1, 1.05m, 1.3m)),
            6 => Send(sender, Pool, "setForcedLiquidation", market.Name, fuzz.Chance(60)),
            7 => Send(sender, Pool, "setActionsPaused", one, new object[] { fuzz.Below(9) }, fuzz.Chance(70)),
            8 => Send(sender, Pool, fuzz.Pick(["setMarketSupplyCaps", "setMarketBorrowCaps"])!, one, Cap()),
            9 => Send(sender, market.Name, "setReserveFactor", Ratio(0, 0.25m, 1, 1.01m)),
            10 => Send(sender, market.Name, "setProtocolSeizeShare", Ratio(0, 0.01m, 0.1m, 0.11m)),
            11 or 12 => Send(sender, market.Name, "setReduceReservesBlockDelta", fuzz.Pick([0, 5, 100_000, 1_000_000_000])),
            _ => Send(sender, nameof(RewardsDistributor), "setRewardTokenSpeeds", one, new object[] { Ratio(0, 0.001m, 5) }, new object[] { Ratio(0, 0.001m, 5) }),
        };
    }
}
