namespace LendEmu.Protocols;

/// <summary>Reads a scenario's assets and <c>options: { corelend: ... }</c>.</summary>
internal static class CoreLendSettings
{
    private static readonly Settings<CoreLendOptions> Options = new()
    {
        ["closeFactor"] = (options, value) => options with { CloseFactor = value.AsRatio() },
        ["liquidationIncentive"] = (options, value) => options with { LiquidationIncentive = value.AsRatio() },
        ["maxCollateralFactor"] = (options, value) => options with { MaxCollateralFactor = value.AsRatio() },
        ["maxLiquidationThreshold"] = (options, value) => options with { MaxLiquidationThreshold = value.AsRatio() },
        ["looseningDelay"] = (options, value) => options with { LooseningDelay = value.AsDuration() },
        ["maxPriceAge"] = (options, value) => options with { MaxPriceAge = value.AsDuration() },
        ["votingDelayBlocks"] = (options, value) => options with { VotingDelayBlocks = (uint)value.AsInteger(0, uint.MaxValue) },
        ["votingPeriodBlocks"] = (options, value) => options with { VotingPeriodBlocks = (uint)value.AsInteger(1, uint.MaxValue) },
        ["timelockDelay"] = (options, value) => options with { TimelockDelay = value.AsDuration() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static CoreLendOptions Read(ProtocolOptions neutral) => Options.Apply(new() { StartingBalance = 0, Assets = neutral.Assets is [] ? AssetOptions.Defaults : neutral.Assets }, neutral.Settings);
}
