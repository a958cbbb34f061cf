namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class FraxlendActions
{
    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        var fraxlend = (Fraxlend)context.Protocol;
        FuzzAction[] swaps = [InPair("leverage", LeverageAsync), InPair("repayWithCollateral", SellAsync)];
        return
        [
            .. CommonActions.All,
            .. fraxlend.Contracts.ContainsKey(Fraxlend.SwapperName) ? swaps : [],
            InPair("redeemShares", async (fuzz, by, market) => CommonActions.Send(by, market.Name, "redeem", fuzz.Units((await ReadAsync(fuzz, by, market).ConfigureAwait(false)).LentShares), by, by)),
            InPair("repayOnBehalf", async (fuzz, debtor, market) =>
                CommonActions.Send(fuzz.Account(), market.Name, "repayAsset", fuzz.Units((await ReadAsync(fuzz, debtor, market).ConfigureAwait(false)).DebtShares), debtor)),
            InPair("accrue", (_, by, market) => Task.FromResult<Step?>(CommonActions.Send(by, market.Name, "addInterest"))) with { Weight = 3 },
            InPair("govern", (fuzz, _, market) => Task.FromResult<Step?>(fuzz.Chance(50)
                ? new("govern", ("reserveFactor", Field.Map((market.Asset.Symbol, $"{fuzz.Pick([0, 10, 50, 51])}%"))))
                : new("govern", ("calls", Field.Map(("contract", market.Name), ("function", "withdrawFees"), ("args", new object[] { 0, "deployer" })))))) with { Weight = 2 },
        ];
    }

    private static FuzzAction InPair(string name, Func<FuzzContext, string, IsolatedPair, Task<Step?>> next) =>
        new(name, fuzz => next(fuzz, fuzz.Account(), fuzz.Pick(((Fraxlend)fuzz.Scenario.Protocol).Pairs)!)) { Weight = 6 };

    private static Task<Contracts.Fraxlend.FraxlendProbe.Standing> ReadAsync(FuzzContext fuzz, string account, IsolatedPair market) =>
        ((Fraxlend)fuzz.Scenario.Protocol).PreviewAsync(market, fuzz.Scenario.Accounts[account]);

    private static async Task<Step?> LeverageAsync(FuzzContext fuzz, string by, IsolatedPair market) => await fuzz.GetPositionAsync(by).ConfigureAwait(false) is { } position
        ? new(
            "leverage",
            ("by", by),
            ("collateral", fuzz.Amount(position[market.Collateral].Wallet)),
            ("borrow", market.Asset.Units(fuzz.Units((await ReadAsync(fuzz, by, market).ConfigureAwait(false)).AvailableAmount))))
        : null;

    private static async Task<Step?> SellAsync(FuzzContext fuzz, string by, IsolatedPair market) => await ReadAsync(fuzz, by, market).ConfigureAwait(false) is { DebtShares.IsZero: false } held
        ? new("repayWithCollateral", ("by", by), ("sell", market.Collateral.Units(fuzz.Units(held.Collateral / 2))), ("debt", market.Asset))
        : null;
}
