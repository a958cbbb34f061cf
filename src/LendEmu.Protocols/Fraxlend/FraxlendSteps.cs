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
        new("leverage", ["by", "collateral", "borrow"], body => $"{body.Words("by")} levers {body.Words("collateral")} with {body.Words("borrow")}", (context, body) =>
        {
            (Address account, TokenAmount collateral, TokenAmount loan) = (context.Account(body.Get("by")), context.Amount(body.Get("collateral")), context.Amount(body.Get("borrow")));
            return () => StepEffect.OfAsync(((Fraxlend)context.Protocol).LeverageAsync(account, collateral, loan));
        }),
        new("repayWithCollateral", ["by", "sell", "debt"], body => $"{body.Words("by")} sells {body.Words("sell")} to repay {body.Words("debt")}", (context, body) =>
        {
            (Address account, TokenAmount sold, Asset debt) = (context.Account(body.Get("by")), context.Amount(body.Get("sell")), context.Asset(body.Get("debt")));
            return () => StepEffect.OfAsync(((Fraxlend)context.Protocol).RepayWithCollateralAsync(account, sold, debt));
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
