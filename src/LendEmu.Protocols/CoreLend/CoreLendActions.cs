using static LendEmu.Protocols.CommonActions;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class CoreLendActions
{
    public static IEnumerable<FuzzAction> For(ScenarioContext _) =>
    [
        .. All,
        InPool("transferShares", async (fuzz, by, pool) => Send(by, pool.Name, "transfer", fuzz.Account(), fuzz.Units(await SharesAsync(fuzz, by, pool).ConfigureAwait(false)))),
        InPool("redeemShares", async (fuzz, by, pool) => Send(by, pool.Name, "withdraw", pool.Asset.Symbol, fuzz.Units(await SharesAsync(fuzz, by, pool).ConfigureAwait(false)), by)),
        InPool("donate", (fuzz, by, pool) => Task.FromResult(Send(by, pool.Asset.Symbol, "transfer", pool.Name, fuzz.Amount(pool.Asset.Amount(1))))),
        InPool("accrue", (_, by, pool) => Task.FromResult(Send(by, pool.Name, "accrueInterest"))),
        InPool("govern", (fuzz, _, pool) => Task.FromResult(new Step(
            "govern", (fuzz.Pick([Parameter.CollateralFactor, Parameter.LiquidationThreshold])!.Name, Field.Map((pool.Collateral.Symbol, $"{fuzz.Pick([20, 50, 75, 90, 96])}%")))))),
    ];

    private static FuzzAction InPool(string name, Func<FuzzContext, string, IsolatedPair, Task<Step>> next) =>
        new(name, async fuzz => await next(fuzz, fuzz.Account(), fuzz.Pick(((CoreLend)fuzz.Scenario.Protocol).Pairs)!).ConfigureAwait(false)) { Weight = 3 };

    private static Task<UInt256> SharesAsync(FuzzContext fuzz, string account, IsolatedPair pool) => ((CoreLend)fuzz.Scenario.Protocol).At(pool).BalanceOf(fuzz.Scenario.Accounts[account]).CallAsync();
}
