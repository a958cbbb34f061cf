namespace LendEmu.Protocols;

/// <summary>What scenarios can say to the core pool alone.</summary>
internal static class VenusSteps
{
    private static readonly Settings<VenusMarketOptions> OfMarket = new(VenusSettings.OfMarket<VenusMarketOptions>())
    {
        ["flashLoanFee"] = (market, value) => market with { FlashLoanFee = value.AsRatio() },
    };

    private static readonly Settings<VenusOptions> OfPool = new(VenusSettings.OfPool<VenusOptions>())
    {
        ["treasuryShare"] = (options, value) => options with { TreasuryShare = value.AsRatio() },
        ["directLiquidation"] = (options, value) => options with { DirectLiquidation = value.AsBool() },
        ["markets"] = (options, value) => options with { Markets = OfMarket.ApplyBySymbol(options.Markets, value) },
    };

    public static StepDefinition[] All { get; } =
    [
        new("flashLoan", ["by", "amount", "repay"], body => $"{body.Words("by")} takes a flash loan of {body.Words("amount")}", (context, body) =>
        {
            (Address account, TokenAmount loan) = (context.Account(body.Get("by")), context.Amount(body.Get("amount")));
            TokenAmount? repayment = body.Find("repay") is { } repay ? context.Amount(repay) : null;
            return () => StepEffect.OfAsync(((Venus)context.Protocol).FlashLoanAsync(account, loan, repayment));
        }),
        new("enterPool", ["by", "pool"], body => $"{body.Words("by")} enters pool {body.Words("pool")}", (context, body) =>
            Sending(context, body, ((Venus)context.Protocol).Comptroller.EnterPool(body.Get("pool").AsInteger(0, long.MaxValue)))),
        new("claimRewards", ["by"], body => $"{body.Words("by")} claims XVS", (context, body) =>
        {
            Address account = context.Account(body.Get("by"));
            return () => StepEffect.OfAsync(((Venus)context.Protocol).ClaimRewardsAsync(account));
        }),
    ];

    public static VenusOptions ReadOptions(ProtocolOptions neutral)
    {
        VenusOptions options = new() { StartingBalance = 0 };
        return OfPool.Apply(neutral.Assets.Count == 0 ? options : options with { Markets = [.. neutral.Assets.Select(asset => new VenusMarketOptions(asset))] }, neutral.Settings);
    }

    private static StepAction Sending(ScenarioContext context, Field body, ContractCall call)
    {
        Address sender = context.Account(body.Get("by"));
        return async () => new([await context.Protocol.SendAsync(sender, call).ConfigureAwait(false)]);
    }
}
