using LendEmu.Contracts.Anchor;

namespace LendEmu.Protocols;

/// <summary>The fuzz actions for what the common verbs do not reach.</summary>
internal static class AnchorActions
{
    public static IEnumerable<FuzzAction> For(ScenarioContext context) =>
    [
        .. CommonActions.All,
        CommonActions.Always("endEpoch", fuzz => new("endEpoch", ("by", fuzz.Account()))) with { Weight = 6 },
        new("bid", BidAsync),
        CommonActions.Always("closeBids", fuzz => new("closeBids", ("by", fuzz.Account()), ("for", AnyCollateral(fuzz)))) with { Weight = 5 },
        CommonActions.Always("claimLiquidations", fuzz => CommonActions.Send(fuzz.Account(), nameof(LiquidationQueue), "claimLiquidations", AnyCollateral(fuzz), Array.Empty<object>())),
        CommonActions.Always("claimRewards", fuzz => CommonActions.Send(fuzz.Account(), nameof(Market), "claimRewards", fuzz.Account())),
        CommonActions.Always("sweep", fuzz => CommonActions.Send(fuzz.Account(), nameof(Collector), "sweep")),
        CommonActions.Always("setTax", fuzz => CommonActions.Send("deployer", nameof(Treasury), "setTax", Wad.Of(fuzz.Pick([0, 0, 0, 0.01m])), 1_000_000)),
        CommonActions.Always("govern", fuzz => new("govern", ("collateralFactor", Field.Map((AnyCollateral(fuzz).Symbol, $"{fuzz.Pick([10, 50, 80])}%"))))),
    ];

    private static Asset AnyCollateral(FuzzContext fuzz) => fuzz.Pick(((Anchor)fuzz.Scenario.Protocol).Collaterals) ?? fuzz.Scenario.Protocol.Assets[0];

    private static async Task<Step?> BidAsync(FuzzContext fuzz) => fuzz.Account() is var by && await fuzz.GetPositionAsync(by).ConfigureAwait(false) is { Assets: [var coins, ..] }
        ? new("bid", ("by", by), ("amount", fuzz.Amount(coins.Wallet with { Units = coins.Wallet.Units / 4 })), ("for", AnyCollateral(fuzz)), ("slot", fuzz.Pick([0, 1, 5, 5, 10, 30])))
        : null;
}
