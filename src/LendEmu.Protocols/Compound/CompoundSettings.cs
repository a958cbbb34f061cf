namespace LendEmu.Protocols;

/// <summary>Reads a scenario's assets and <c>options: { compound: ... }</c>.</summary>
internal static class CompoundSettings
{
    private static readonly Settings<CompoundOptions> OfProtocol = new()
    {
        ["closeFactor"] = (options, value) => options with { CloseFactor = value.AsRatio() },
        ["liquidationIncentive"] = (options, value) => options with { LiquidationIncentive = value.AsRatio() },
        ["automaticCompPayout"] = (options, value) => options with { AutomaticCompPayout = value.AsBool() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
        ["votingDelayBlocks"] = (options, value) => options with { VotingDelayBlocks = (uint)value.AsInteger(1, 40_320) },
        ["votingPeriodBlocks"] = (options, value) => options with { VotingPeriodBlocks = (uint)value.AsInteger(5_760, 80_640) },
        ["timelockDelay"] = (options, value) => options with { TimelockDelay = value.AsDuration() },
        ["markets"] = (options, value) => options with { Markets = OfMarket!.ApplyBySymbol(options.Markets, value) },
    };

    private static readonly Settings<CompoundMarketOptions> OfMarket = new()
    {
        ["kind"] = (market, value) => market with { Kind = value.AsEnum<CompoundMarketKind>() },
        ["rateModel"] = (market, value) => market with { RateModel = RateModel(value) },
        ["initialExchangeRate"] = (market, value) => market with { InitialExchangeRate = value.AsDecimal() },
        ["supplyCompPerBlock"] = (market, value) => market with { SupplyCompPerBlock = value.AsDecimal() },
        ["borrowCompPerBlock"] = (market, value) => market with { BorrowCompPerBlock = value.AsDecimal() },
    };

    public static CompoundOptions Read(ProtocolOptions neutral)
    {
        // A scenario states every wallet, so nobody starts with tokens.
        CompoundOptions options = new() { StartingBalance = 0 };
        return OfProtocol.Apply(
            neutral.Assets.Count == 0 ? options : options with { Markets = [.. neutral.Assets.Select(asset => new CompoundMarketOptions(asset))] },
            neutral.Settings);
    }

    private static CompoundRateModel RateModel(Field model)
    {
        model.Allowing("base", "slope", "jumpSlope", "kink");
        (decimal start, decimal slope) = (model.Find("base")?.AsRatio() ?? 0, model.Find("slope")?.AsRatio() ?? 0);
        return (model.Find("kink") ?? model.Find("jumpSlope")) is null
            ? CompoundRateModel.WhitePaper(start, slope)
            : CompoundRateModel.Jump(start, slope, model.Get("jumpSlope").AsRatio(), model.Get("kink").AsRatio());
    }
}
