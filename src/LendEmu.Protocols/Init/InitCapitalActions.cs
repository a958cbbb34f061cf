using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class InitCapitalActions
{
    public static IEnumerable<FuzzAction> For(ScenarioContext context)
    {
        FuzzAction[] withLp =
        [
            new("addLpCollateral", AddLpAsync),
            WithLp("removeLpCollateral", (_, owner, _) => new("removeLpCollateral", ("by", owner))) with { Weight = 4 },
            WithLp("liquidateLp", (fuzz, owner, position) => position.IsLiquidatable && fuzz.Pick(position.Assets.Where(held => !held.Debt.Units.IsZero)) is { } owed
                ? new("liquidateLp", ("by", fuzz.Account()), ("account", owner), ("repay", fuzz.Amount(owed.Debt)))
                : null) with { Weight = 40 },
        ];
        FuzzAction[] flash = [new("flash", FlashAsync) { Weight = 3 }];
        return
        [
            .. CommonActions.All,
            .. context.Protocol.Contracts.ContainsKey(InitCapital.WrapperName) ? withLp : [],
            .. context.Protocol.Contracts.ContainsKey(nameof(CallbackRunner)) ? flash : [],
            new("setMode", fuzz => Task.FromResult<Step?>(new("setMode", ("by", fuzz.Account()), ("mode", fuzz.Pick([1, 1, 1, 2]))))) { Weight = 4 },
            new("transferPosition", TransferAsync) { Weight = 1 },
            new("govern", fuzz => Task.FromResult<Step?>(new(
                "govern", (fuzz.Pick(["collateralFactor", "reserveFactor"])!, Field.Map((fuzz.Pick(fuzz.Scenario.Protocol.Assets)!.Symbol, $"{fuzz.Pick([0, 50, 80, 100])}%")))))) { Weight = 2 },
        ];
    }

    private static InitCapital Init(FuzzContext fuzz) => (InitCapital)fuzz.Scenario.Protocol;

    private static FuzzAction WithLp(string name, Func<FuzzContext, string, Position, Step?> step) => new(name, async fuzz =>
        fuzz.Account() is var owner && await Init(fuzz).FindPositionIdAsync(fuzz.Scenario.Accounts[owner]).ConfigureAwait(false) is { } id
        && !(await Init(fuzz).FirstLpAsync(id).ConfigureAwait(false)).Shares.IsZero && await fuzz.GetPositionAsync(owner).ConfigureAwait(false) is { } position
            ? step(fuzz, owner, position)
            : null);

    private static async Task<Step?> AddLpAsync(FuzzContext fuzz)
    {
        (string by, SwapPool pool) = (fuzz.Account(), fuzz.Pick(fuzz.Scenario.Protocol.Contracts.Values.OfType<SwapPool>())!);
        Address[] tokens = [await pool.Token0().CallAsync().ConfigureAwait(false), await pool.Token1().CallAsync().ConfigureAwait(false)];
        return await fuzz.GetPositionAsync(by).ConfigureAwait(false) is { } position
            ? new("addLpCollateral", ("by", by), ("amounts", position.Assets.Where(held => tokens.Contains(held.Asset.TokenAddress)).Select(held => (object)fuzz.Amount(held.Wallet with { Units = held.Wallet.Units / 10 })).ToArray()))
            : null;
    }

    private static async Task<Step?> FlashAsync(FuzzContext fuzz)
    {
        Asset asset = fuzz.Pick(fuzz.Scenario.Protocol.Assets)!;
        TokenAmount loan = fuzz.Amount(asset.Units(await Init(fuzz).Pool(asset).Cash().CallAsync().ConfigureAwait(false)));
        return new("flash", ("by", fuzz.Account()), ("amount", loan), ("repay", fuzz.Chance(70) ? loan : fuzz.Amount(loan)));
    }

    private static async Task<Step?> TransferAsync(FuzzContext fuzz) => fuzz.Account() is var owner && await Init(fuzz).FindPositionIdAsync(fuzz.Scenario.Accounts[owner]).ConfigureAwait(false) is { } id
        ? CommonActions.Send(owner, nameof(PosManager), "transferFrom", owner, fuzz.Account(), id.ToHex())
        : null;
}
