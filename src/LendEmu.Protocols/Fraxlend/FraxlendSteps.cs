namespace LendEmu.Protocols;

/// <summary>What scenarios can say to Fraxlend alone.</summary>
internal static class FraxlendSteps
{
    private static readonly Settings<FraxlendOptions> Options = new()
    {
        ["liquidationIncentive"] = (options, value) => options with { LiquidationIncentive = value.AsRatio() },
        ["linearRate"] = (options, value) => options with { LinearRate = LinearRate(value.Allowing("min", "vertex", "max", "vertexUtilization")) },
        ["maturity"] = (options, value) => options with { Maturity = value.AsDuration() },
        ["penaltyRate"] = (options, value) => options with { PenaltyRate = value.AsRatio() },
        ["writesOffBadDebt"] = (options, value) => options with { WritesOffBadDebt = value.AsBool() },
        ["swapPoolDollars"] = (options, value) => options with { SwapPoolDollars = value.AsDollars() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static StepDefinition[] All { get; } =
    [
        ActorSteps.Of<Fraxlend>("leverage", ["collateral", "borrow"], body => $"levers {body.Words("collateral")} with {body.Words("borrow")}", (context, body) =>
        {
            (TokenAmount collateral, TokenAmount loan) = (context.Amount(body.Get("collateral")), context.Amount(body.Get("borrow")));
            return (fraxlend, by) => fraxlend.LeverageAsync(by, collateral, loan);
        }),
        ActorSteps.Of<Fraxlend>("repayWithCollateral", ["sell", "debt"], body => $"sells {body.Words("sell")} to repay {body.Words("debt")}", (context, body) =>
        {
            (TokenAmount sold, Asset debt) = (context.Amount(body.Get("sell")), context.Asset(body.Get("debt")));
            return (fraxlend, by) => fraxlend.RepayWithCollateralAsync(by, sold, debt);
        }),
    ];

    public static FraxlendOptions ReadOptions(ProtocolOptions neutral)
    {
        FraxlendOptions options = new() { StartingBalance = 0 };
        return Options.Apply(neutral.Assets.Count == 0 ? options : options with { Assets = neutral.Assets }, neutral.Settings);
    }

    private static FraxlendLinearRate LinearRate(Field curve) =>
        new(curve.Find("min")?.AsRatio() ?? 0, curve.Get("vertex").AsRatio(), curve.Get("max").AsRatio(), curve.Get("vertexUtilization").AsRatio());
}
