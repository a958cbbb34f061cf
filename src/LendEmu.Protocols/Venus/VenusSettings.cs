namespace LendEmu.Protocols;

/// <summary>The scenario options that both kinds of pool have.</summary>
internal static class VenusSettings
{
    public static Settings<T> OfPool<T>()
        where T : VenusPoolOptions => new()
        {
            ["blocksPerYear"] = (options, value) => options with { BlocksPerYear = (ulong)value.AsInteger(1, uint.MaxValue) },
            ["closeFactor"] = (options, value) => options with { CloseFactor = value.AsRatio() },
            ["liquidationIncentive"] = (options, value) => options with { LiquidationIncentive = value.AsRatio() },
            ["rewardSpeed"] = (options, value) => options with { RewardSpeed = value.AsDecimal() },
            ["maxPriceAge"] = (options, value) => options with { MaxPriceAge = value.AsDuration() },
            ["dao"] = (options, value) => options with { Dao = VenusDaoSteps.ReadOptions(value) },
            ["economy"] = (options, value) => options with { Economy = VenusEconomySteps.ReadOptions(value) },
            ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
        };

    public static Settings<T> OfMarket<T>()
        where T : VenusAssetOptions => new()
        {
            ["baseRate"] = (market, value) => market with { BaseRate = value.AsRatio() },
            ["slope"] = (market, value) => market with { Slope = value.AsRatio() },
            ["kink"] = (market, value) => market with { Kink = value.AsRatio() },
            ["jumpSlope"] = (market, value) => market with { JumpSlope = value.AsRatio() },
            ["supplyCap"] = (market, value) => market with { SupplyCap = value.AsDecimal() },
            ["borrowCap"] = (market, value) => market with { BorrowCap = value.AsDecimal() },
        };
}
