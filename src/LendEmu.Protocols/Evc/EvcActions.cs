using LendEmu.Contracts.Evc;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class EvcActions
{
    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        FuzzAction[] withOperators =
        [
            new("permit", async fuzz => (await BatchAsync(fuzz).ConfigureAwait(false))?.With("relayer", fuzz.Account())) { Weight = 6 },
            CommonActions.Always("setOperator", fuzz => SetOperator(fuzz.Account(), fuzz.Chance(80))),
            CommonActions.Always("withdrawOnBehalf", fuzz => CommonActions.Send(fuzz.Account(), nameof(SimpleWithdrawOperator), "withdrawOnBehalf", Evc.VaultName(AnyAsset(fuzz)), fuzz.Account())),
        ];
        return
        [
            .. CommonActions.All,
            new("batch", BatchAsync),
            .. context.Protocol.Contracts.ContainsKey(nameof(SimpleWithdrawOperator)) && context.Chain.Chain is not null ? withOperators : [],
            new("pullDebt", PullDebtAsync),
            new("transferShares", TransferAsync) { Weight = 4 },
            CommonActions.Always("lockdown", fuzz => new("lockdown", ("by", fuzz.Account()), ("enabled", fuzz.Chance(15)))),
            CommonActions.Always("govern", fuzz => new("govern", fuzz.Chance(70)
                ? ("collateralFactor", Field.Map((AnyAsset(fuzz).Symbol, $"{fuzz.Pick([0, 50, 80, 100])}%")))
                : ("supplyCap", Field.Map((AnyAsset(fuzz).Symbol, fuzz.Pick([0, 1_000, 1_000_000])))))),
        ];
    }

    private static Asset AnyAsset(FuzzContext fuzz) => fuzz.Pick(fuzz.Scenario.Protocol.Assets)!;

    private static Step SetOperator(string by, bool authorized) => CommonActions.Send(by, Evc.ConnectorName, "setAccountOperator", by, nameof(SimpleWithdrawOperator), authorized);

    /// <summary>A loan that comes before its collateral, or one that is paid back at once, so that the account is insolvent on the way.</summary>
    private static async Task<Step?> BatchAsync(FuzzContext fuzz)
    {
        var evc = (Evc)fuzz.Scenario.Protocol;
        if (await fuzz.PickHeldAsync(held => held.Wallet).ConfigureAwait(false) is not var (by, wallet) || fuzz.Pick(evc.Borrowable) is not { } lent)
        {
            return null;
        }

        TokenAmount loan = fuzz.Amount(lent.Units(await evc.Vault(lent).TotalAssets().CallAsync().ConfigureAwait(false)));
        (string, object)[] ending = fuzz.Chance(50)
            ? [("deposit", fuzz.Amount(wallet)), (fuzz.Chance(80) ? "enableCollateral" : "disableCollateral", wallet.Asset)]
            : [("repay", fuzz.Chance(80) ? loan : fuzz.Amount(loan)), ("disableController", lent)];
        (string, object)[] items = [("enableController", lent), ("borrow", loan), .. ending];
        return new("batch", ("by", by), ("items", items.Select(item => (object)Field.Map(item)).ToArray()));
    }

    private static async Task<Step?> PullDebtAsync(FuzzContext fuzz) => await fuzz.PickHeldAsync(held => held.Debt).ConfigureAwait(false) is var (debtor, debt)
        ? new("pullDebt", ("by", fuzz.Account()), ("account", debtor), ("amount", fuzz.Amount(debt)))
        : null;

    private static async Task<Step?> TransferAsync(FuzzContext fuzz) => await fuzz.PickHeldAsync(held => held.Supplied).ConfigureAwait(false) is var (by, supplied)
        ? CommonActions.Send(by, Evc.VaultName(supplied.Asset), "transfer", fuzz.Account(), fuzz.Units(supplied))
        : null;
}
