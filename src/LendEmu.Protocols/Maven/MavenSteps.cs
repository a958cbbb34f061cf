using LendEmu.Contracts.Maven;

namespace LendEmu.Protocols;

/// <summary>What scenarios and campaigns can say to Maven alone.</summary>
internal static class MavenSteps
{
    private static readonly Settings<MavenOptions> Options = new()
    {
        ["stakedAssets"] = (options, value) => options with { StakedAssets = [.. value.AsList().Select(symbol => symbol.AsText())] },
        ["liquidationDelay"] = (options, value) => options with { LiquidationDelay = value.AsDuration() },
        ["liquidationMaxDuration"] = (options, value) => options with { LiquidationMaxDuration = value.AsDuration() },
        ["deployerStaysAdmin"] = (options, value) => options with { DeployerStaysAdmin = value.AsBool() },
    };

    public static StepDefinition[] All { get; } =
    [
        ActorSteps.Of<Maven>("mark", ["account"], body => $"marks {body.Words("account")}'s vault", (context, body) =>
        {
            Address borrower = context.Account(body.Get("account"));
            return (maven, by) => maven.MarkAsync(by, borrower);
        }),
    ];

    public static MavenOptions ReadOptions(ProtocolOptions neutral) =>
        Options.Apply(neutral.Assets is [] ? new() { StartingBalance = 0 } : new() { StartingBalance = 0, Assets = neutral.Assets }, neutral.Settings);

    public static IEnumerable<FuzzAction> Actions(ScenarioContext context) =>
    [
        .. CommonActions.All,
        new("mark", async fuzz => fuzz.Account() is var owner && await fuzz.GetPositionAsync(owner).ConfigureAwait(false) is { IsLiquidatable: true }
            ? new("mark", ("by", fuzz.Account()), ("account", owner))
            : null),
        new("closeVault", async fuzz => fuzz.Account() is var owner && fuzz.Pick(await ((Maven)fuzz.Scenario.Protocol).VaultsOfAsync(fuzz.Scenario.Accounts[owner]).ConfigureAwait(false)) is { } vault
            ? CommonActions.Send(owner, nameof(LendingController), "closeVault", vault.Id)
            : null) { Weight = 2 },
        new("transferMTokens", async fuzz => await fuzz.PickHeldAsync(held => held.Supplied).ConfigureAwait(false) is var (by, supplied)
            ? CommonActions.Send(by, Maven.MTokenName(supplied.Asset), "safeTransferFrom", by, fuzz.Account(), 0, fuzz.Units(supplied), "0x")
            : null) { Weight = 3 },
        CommonActions.Always("govern", fuzz => new("govern", (fuzz.Pick(["closeFactor", "liquidationIncentive"])!, $"{fuzz.Pick([5, 20, 50])}%"))),
    ];
}
