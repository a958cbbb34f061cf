namespace LendEmu.Protocols;

/// <summary>What scenarios can say to an isolated pool alone.</summary>
internal static class VenusIsolatedSteps
{
    private static readonly Settings<VenusIsolatedMarketOptions> OfMarket = VenusSettings.OfMarket<VenusIsolatedMarketOptions>();

    private static readonly Settings<VenusIsolatedOptions> OfPool = new(VenusSettings.OfPool<VenusIsolatedOptions>())
    {
        ["timeBased"] = (options, value) => options with { TimeBased = value.AsBool() },
        ["minLiquidatableCollateral"] = (options, value) => options with { MinLiquidatableCollateral = value.AsDollars() },
        ["markets"] = (options, value) => options with { Markets = OfMarket.ApplyBySymbol(options.Markets, value) },
    };

    public static StepDefinition[] All { get; } =
    [
        OnAccount("heal", "heals", (venus, by, account) => venus.HealAsync(by, account)),
        OnAccount("liquidateAccount", "liquidates all of", (venus, by, account) => venus.LiquidateAccountAsync(by, account)),
        new("claimRewards", ["by"], body => $"{body.Words("by")} claims rewards", (context, body) =>
        {
            Address account = context.Account(body.Get("by"));
            return () => StepEffect.OfAsync(((VenusIsolated)context.Protocol).ClaimRewardsAsync(account));
        }),
    ];

    public static VenusIsolatedOptions ReadOptions(ProtocolOptions neutral)
    {
        VenusIsolatedOptions options = new() { StartingBalance = 0 };
        return OfPool.Apply(neutral.Assets.Count == 0 ? options : options with { Markets = [.. neutral.Assets.Select(asset => new VenusIsolatedMarketOptions(asset))] }, neutral.Settings);
    }

    private static StepDefinition OnAccount(string name, string verb, Func<VenusIsolated, Address, Address, Task<IReadOnlyList<Receipt>>> act) =>
        new(name, ["by", "account"], body => $"{body.Words("by")} {verb} {body.Words("account")}", (context, body) =>
        {
            (Address by, Address account) = (context.Account(body.Get("by")), context.Account(body.Get("account")));
            return () => StepEffect.OfAsync(act((VenusIsolated)context.Protocol, by, account));
        });
}
