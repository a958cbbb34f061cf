using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Checks the parts of a scenario that need no deployment.</summary>
internal static class ScenarioReader
{
    public const int MaxSteps = 10_000;
    private const int MaxAccounts = 100;
    private const int MaxAssets = 50;

    private static readonly Settings<AssetOptions> OfAsset = new()
    {
        ["decimals"] = (asset, value) => asset with { Decimals = (byte)value.AsInteger(0, 77) },
        ["price"] = (asset, value) => asset with { Price = value.AsDollars() },
        ["floor"] = (asset, value) => asset with { Floor = value.AsEther() },
        ["collateralFactor"] = (asset, value) => asset with { CollateralFactor = value.AsRatio() },
        ["liquidationThreshold"] = (asset, value) => asset with { LiquidationThreshold = value.AsRatio() },
        ["reserveFactor"] = (asset, value) => asset with { ReserveFactor = value.AsRatio() },
        ["borrowable"] = (asset, value) => asset with { Borrowable = value.AsBool() },
    };

    public static IEnumerable<string> AssetKeys => OfAsset.Keys;

    public static string? Protocol(Field? name) => name is null
        ? null
        : ProtocolRegistry.All.FirstOrDefault(protocol => name.Is(protocol.Name))?.Name
            ?? throw name.Unknown("protocol", ProtocolRegistry.All.Select(protocol => protocol.Name));

    public static AssetOptions[] Assets(Field assets) =>
        [.. Within(assets, assets.AsMap(), MaxAssets, "assets").Select(asset => OfAsset.Apply(new(asset.Key.AsText()), asset.Value))];

    /// <summary>Each account with its wallet, and its address if it has a given one. A plain list of names gives empty wallets.</summary>
    public static IReadOnlyList<(Field Name, Field Wallet, Address? Address)> Accounts(Field accounts)
    {
        IReadOnlyList<(Field Name, Field Wallet)> all = Within(accounts, accounts.Items?.Select(name => (name, Field.Empty)).ToArray() ?? accounts.AsMap(), MaxAccounts, "accounts");
        HashSet<string> names = new(["deployer"], StringComparer.OrdinalIgnoreCase);
        return all.FirstOrDefault(account => !names.Add(account.Name.AsText())).Name is { } taken
            ? throw taken.Error($"the name {Printable.Quote(taken.Text)} is taken.")
            : [.. all.Select(account => account.Wallet.Entries is null
                ? (account.Name, account.Wallet, null)
                : (account.Name, account.Wallet.Allowing("address", "wallet").Find("wallet") ?? Field.Empty, account.Wallet.Find("address")?.AsAddress()))];
    }

    public static Step[] Steps(Field steps, string? protocol) =>
        [.. Within(steps, steps.Text is "" ? [] : steps.Items ?? throw steps.Expected("a list of steps, each starting with '- '"), MaxSteps, "steps").Select(step => Step(step, protocol))];

    /// <summary>Keys beside the kind count as its arguments, so <c>reverts</c> or <c>stale</c> may stand on a line of their own.</summary>
    public static Step Step(Field step, string? protocol)
    {
        IReadOnlyList<(Field Key, Field Value)> entries = step.Entries is [_, ..] ? step.Entries : throw step.Expected("a step such as 'wait: 30 days'");
        (Field kind, Field value) = entries.FirstOrDefault(entry => StepCatalog.Find(entry.Key.AsText(), protocol) is not null, entries[0]);
        StepDefinition definition = StepCatalog.Find(kind.AsText(), protocol) ?? throw kind.Unknown("step", StepCatalog.Names);

        bool isBare = value.Text is { Length: > 0 } && definition.Keys?.Contains(StepDefinition.BareKey) == true;
        Field body = step with { Entries = isBare ? [(Field.Of(StepDefinition.BareKey), value)] : value.AsMap() };
        foreach ((Field key, Field beside) in entries.Where(entry => !ReferenceEquals(entry.Key, kind)))
        {
            body = StepCatalog.Find(key.AsText(), protocol) is not null ? throw key.Error($"{Printable.Quote(key.Text)} is a step of its own: start its line with '- '.")
                : body.Find(key.AsText()) is not null ? throw key.Error($"the key {Printable.Quote(key.Text)} is there twice.")
                : body with { Entries = [.. body.Entries!, (key, beside)] };
        }

        StepCatalog.CheckKeys(definition, body);
        return new(definition.Name, body);
    }

    private static IReadOnlyList<T> Within<T>(Field place, IReadOnlyList<T> items, int limit, string what) =>
        items.Count <= limit ? items : throw place.Error(FormattableString.Invariant($"{items.Count:N0} {what} are over the limit of {limit:N0}."));
}
