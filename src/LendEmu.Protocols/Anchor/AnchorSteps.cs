namespace LendEmu.Protocols;

/// <summary>What scenarios can say to Anchor alone.</summary>
internal static class AnchorSteps
{
    private static readonly Settings<AnchorOptions> Options = new()
    {
        ["baseRate"] = (options, value) => options with { BaseRate = value.AsRatio() },
        ["interestMultiplier"] = (options, value) => options with { InterestMultiplier = value.AsRatio() },
        ["thresholdDepositRate"] = (options, value) => options with { ThresholdDepositRate = value.AsRatio() },
        ["targetDepositRate"] = (options, value) => options with { TargetDepositRate = value.AsRatio() },
        ["stakingYield"] = (options, value) => options with { StakingYield = value.AsRatio() },
        ["epochPeriod"] = (options, value) => options with { EpochPeriod = value.AsDuration() },
        ["yieldReserve"] = (options, value) => options with { YieldReserve = value.AsDecimal() },
        ["bufferDistributionFactor"] = (options, value) => options with { BufferDistributionFactor = value.AsRatio() },
        ["ancPurchaseFactor"] = (options, value) => options with { AncPurchaseFactor = value.AsRatio() },
        ["taxRate"] = (options, value) => options with { TaxRate = value.AsRatio() },
        ["taxCap"] = (options, value) => options with { TaxCap = value.AsDecimal() },
        ["bidThreshold"] = (options, value) => options with { BidThreshold = value.AsDecimal() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static StepDefinition[] All { get; } =
    [
        ActorSteps.Of<Anchor>("endEpoch", [], _ => "ends the epoch", (_, _) => (anchor, by) => anchor.EndEpochAsync(by)),
        ActorSteps.Of<Anchor>("bid", ["amount", "for", "slot"], body => $"bids {body.Words("amount")} for {body.Words("for")} in slot {body.Words("slot")}", (context, body) =>
        {
            (TokenAmount amount, Asset collateral, byte slot) = (context.Amount(body.Get("amount")), context.Asset(body.Get("for")), (byte)body.Get("slot").AsInteger(0, byte.MaxValue));
            return (anchor, by) => anchor.BidAsync(by, amount, collateral, slot);
        }),
        ActorSteps.Of<Anchor>("closeBids", ["for"], body => $"closes the bids for {body.Words("for")}", (context, body) =>
        {
            Asset collateral = context.Asset(body.Get("for"));
            return (anchor, by) => anchor.CloseBidsAsync(by, collateral);
        }),
    ];

    /// <summary>With the protocol's own assets comes a yield reserve, so that a campaign reaches the subsidy.</summary>
    public static AnchorOptions ReadOptions(ProtocolOptions neutral) =>
        Options.Apply(neutral.Assets is [] ? new() { StartingBalance = 0, YieldReserve = 100_000 } : new() { StartingBalance = 0, Assets = neutral.Assets }, neutral.Settings);
}
