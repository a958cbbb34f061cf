namespace LendEmu.Protocols;

/// <summary>A scenario's <c>options</c> and <c>attach</c> for Fluid.</summary>
internal static class FluidSettings
{
    private static readonly Settings<FluidPoolOptions> PoolOptions = new()
    {
        ["fee"] = (pool, value) => pool with { Fee = value.AsRatio() },
        ["revenueCut"] = (pool, value) => pool with { RevenueCut = value.AsRatio() },
        ["range"] = (pool, value) => pool with { Range = value.AsRatio() },
        ["collateralDollars"] = (pool, value) => pool with { CollateralDollars = value.AsDollars() },
        ["debtDollars"] = (pool, value) => pool with { DebtDollars = value.AsDollars() },
        ["lendingReward"] = (pool, value) => pool with { FeeOrReward = pool.FeeOrReward + value.AsRatio() },
        ["lendingFee"] = (pool, value) => pool with { FeeOrReward = pool.FeeOrReward - value.AsRatio() },
    };

    private static readonly Settings<FluidSmartVaultOptions> VaultOptions = new()
    {
        ["collateralFactor"] = (vault, value) => vault with { CollateralFactor = value.AsRatio() },
        ["liquidationThreshold"] = (vault, value) => vault with { LiquidationThreshold = value.AsRatio() },
    };

    private static readonly Settings<FluidOptions> Options = new()
    {
        ["pools"] = (options, value) => options with { Pools = ByName(value, '-', "USDC-USDT", PoolOptions, (first, second) => new(first, second)) },
        ["smartVaults"] = (options, value) => options with { SmartVaults = ByName(value, '/', "ETH/USDC-USDT", VaultOptions, (collateral, debt) => new(collateral, debt)) },
        ["stakingAprs"] = (options, value) => options with { StakingAprs = value.AsMap().ToDictionary(entry => entry.Key.AsText(), entry => entry.Value.AsRatio()) },
        ["rateCurve"] = (options, value) => options with { RateCurve = Curve(value.Allowing("base", "kink", "atKink", "max")) },
        ["liquidationIncentive"] = (options, value) => options with { LiquidationIncentive = value.AsRatio() },
        ["liquidationMaxLimit"] = (options, value) => options with { LiquidationMaxLimit = value.AsRatio() },
        ["withdrawalGap"] = (options, value) => options with { WithdrawalGap = value.AsRatio() },
        ["borrowFee"] = (options, value) => options with { BorrowFee = value.AsRatio() },
        ["limits"] = (options, value) => options with { Limits = Limits(value.Allowing("baseDollars", "maxDebtDollars", "expansion", "expansionTime")) },
        ["seedDollars"] = (options, value) => options with { SeedDollars = value.AsDollars() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static FluidOptions ReadOptions(ProtocolOptions neutral)
    {
        FluidOptions options = new() { StartingBalance = 0 };
        return Options.Apply(neutral.Assets.Count == 0 ? options : options with { Assets = neutral.Assets }, neutral.Settings);
    }

    /// <summary>The address is the directory's, or beside a lending resolver, the vault resolver's.</summary>
    public static Task<Fluid> AttachAsync(Connection chain, Field at) => at.Allowing("address", "lendingResolver", "dexResolver", "smartLendingResolver").AsMap().Count == 1
        ? Fluid.AttachAsync(chain, at.Get("address").AsAddress())
        : Fluid.AttachAsync(chain, new FluidResolvers(at.Get("address").AsAddress(), at.Get("lendingResolver").AsAddress(), at.Find("dexResolver")?.AsAddress(), at.Find("smartLendingResolver")?.AsAddress()));

    private static T[] ByName<T>(Field map, char separator, string example, Settings<T> settings, Func<string, string, T> make) =>
    [
        .. map.AsMap().Select(entry => entry.Key.AsText().Split(separator, StringSplitOptions.TrimEntries) is [var first, var second]
            ? settings.Apply(make(first, second), entry.Value)
            : throw entry.Key.Expected($"a name such as {example}")),
    ];

    private static FluidRateCurve Curve(Field curve) => new(curve.Find("base")?.AsRatio() ?? 0, curve.Get("kink").AsRatio(), curve.Get("atKink").AsRatio(), curve.Get("max").AsRatio());

    private static FluidLimits Limits(Field limits) =>
        new(limits.Get("baseDollars").AsDollars(), limits.Get("maxDebtDollars").AsDollars(), limits.Get("expansion").AsRatio(), limits.Get("expansionTime").AsDuration());
}
