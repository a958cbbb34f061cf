using LendEmu.Contracts.Init;

namespace LendEmu.Protocols;

/// <summary>What scenarios can say to INIT alone.</summary>
internal static class InitCapitalSteps
{
    private static readonly Settings<InitCapitalOptions> Options = new()
    {
        ["modes"] = (options, value) => options with { Modes = [.. value.AsMap().Select(mode => Mode(mode.Key, mode.Value.Allowing("collateralFactors", "borrowFactors", "debtCeilings")))] },
        ["lpCollaterals"] = (options, value) => options with { LpCollaterals = [.. value.AsList().Select(lp => Lp(lp.Allowing("of", "collateralFactor")))] },
        ["maxHealthAfterLiquidation"] = (options, value) => options with { MaxHealthAfterLiquidation = value.AsDecimal() },
        ["minLiquidationIncentive"] = (options, value) => options with { MinLiquidationIncentive = value.AsRatio() },
        ["maxLiquidationIncentive"] = (options, value) => options with { MaxLiquidationIncentive = value.AsRatio() },
        ["maxPriceAge"] = (options, value) => options with { MaxPriceAge = value.AsDuration() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static StepDefinition[] All { get; } =
    [
        ActorSteps.Of<InitCapital>("setMode", ["mode"], body => $"moves to mode {body.Words("mode")}", (_, body) =>
        {
            ushort mode = (ushort)body.Get("mode").AsInteger(0, ushort.MaxValue);
            return (init, by) => init.SetModeAsync(by, mode);
        }),
        ActorSteps.Of<InitCapital>("addLpCollateral", ["amounts"], body => $"pledges the LP shares of {body.Words("amounts")}", (context, body) =>
            body.Get("amounts").AsList().Select(context.Amount).ToArray() is [var first, var second]
                ? (init, by) => init.AddLpCollateralAsync(by, first, second)
                : throw body.Get("amounts").Expected("a list of two amounts")),
        ActorSteps.Of<InitCapital>("removeLpCollateral", [], _ => "takes LP shares back", (_, _) => (init, by) => init.RemoveLpCollateralAsync(by)),
        ActorSteps.Of<InitCapital>("liquidateLp", ["account", "repay"], body => $"liquidates {body.Words("account")}: {body.Words("repay")} for LP shares", (context, body) =>
        {
            (Address borrower, TokenAmount offer) = (context.Account(body.Get("account")), context.Amount(body.Get("repay")));
            return (init, by) => init.LiquidateLpAsync(by, borrower, offer);
        }),
        ActorSteps.Of<InitCapital>("flash", ["amount", "repay"], body => $"flash-borrows {body.Words("amount")}", (context, body) =>
        {
            TokenAmount loan = context.Amount(body.Get("amount")), returned = body.Find("repay") is { } repay ? context.Amount(repay) : loan;
            return (init, by) => init.RunAsync(procedure => procedure.SendAsync(by, init.Installation.Get<CallbackRunner>(nameof(CallbackRunner)).Flash(
                [init.Pool(loan.Asset)], [loan], [loan.Asset.TokenAddress], [new TestToken(init.Chain, loan.Asset.TokenAddress).Transfer(init.Pool(loan.Asset), returned).Data])));
        }),
    ];

    /// <summary>With the protocol's own assets come a second mode and LP collateral, so that a campaign reaches them.</summary>
    public static InitCapitalOptions ReadOptions(ProtocolOptions neutral) => Options.Apply(
        neutral.Assets is [] ? new()
        {
            StartingBalance = 0,
            Modes = [new(2) { CollateralFactors = Of("WETH", 0.85m), BorrowFactors = Of("USDC", 1.05m), DebtCeilings = Of("USDC", 500_000) }],
            LpCollaterals = [new("WETH", "USDC", 0.6m)],
        } : new() { StartingBalance = 0, Assets = neutral.Assets },
        neutral.Settings);

    private static Dictionary<string, decimal> Of(string symbol, decimal value) => new() { [symbol] = value };

    private static InitCapitalMode Mode(Field id, Field mode)
    {
        return new((ushort)id.AsInteger(1, ushort.MaxValue))
        {
            CollateralFactors = BySymbol("collateralFactors", FieldNumbers.AsRatio),
            BorrowFactors = BySymbol("borrowFactors", FieldNumbers.AsDecimal),
            DebtCeilings = BySymbol("debtCeilings", FieldNumbers.AsDecimal),
        };

        Dictionary<string, decimal> BySymbol(string key, Func<Field, decimal> read) => (mode.Find(key)?.AsMap() ?? []).ToDictionary(entry => entry.Key.AsText(), entry => read(entry.Value));
    }

    private static InitCapitalLp Lp(Field lp) =>
        lp.Get("of").AsList() is [var first, var second] ? new(first.AsText(), second.AsText(), lp.Get("collateralFactor").AsRatio()) : throw lp.Get("of").Expected("a list of two symbols");
}
