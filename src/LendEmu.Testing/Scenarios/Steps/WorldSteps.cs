using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The steps that no account takes: time, prices and governance.</summary>
internal static class WorldSteps
{
    private const string Stale = "stale";

    public static StepDefinition[] All { get; } =
    [
        new("wait", [StepDefinition.BareKey, Stale], body => $"wait {body.Words(StepDefinition.BareKey)}{(GoesStale(body) ? ", as prices go stale" : "")}", BindWait),
        new("price", null, body => $"price: {string.Join(", ", Prices(body).Select(price => $"{price.Key.Words()} at ${price.Value.Words().TrimStart('$')}"))}", BindPrice),
        new("govern", [.. Parameter.All.Select(parameter => parameter.Name), "calls"], DescribeGovern, BindGovern),
    ];

    private static bool GoesStale(Field body) => body.Find(Stale)?.AsBool() ?? false;

    private static IReadOnlyList<(Field Key, Field Value)> Prices(Field body) => body.WithoutOutcome().With(Stale, null).AsMap();

    private static StepAction BindWait(ScenarioContext context, Field body)
    {
        Field length = body.Find(StepDefinition.BareKey) ?? throw body.Error("a wait needs a length, such as 30 days.");
        ulong? blocks = length.TryBlocks();
        (TimeSpan time, bool stale) = (blocks is null ? length.AsDuration() : default, GoesStale(body));
        return async () =>
        {
            await (blocks is { } count ? context.Chain.SkipBlocksAsync(count) : context.Chain.SkipAsync(time)).ConfigureAwait(false);
            return new(stale || context.PricesGoStale ? [] : await context.Protocol.RefreshPricesAsync().ConfigureAwait(false));
        };
    }

    private static StepAction BindPrice(ScenarioContext context, Field body)
    {
        (Asset Asset, decimal Dollars)[] prices = [.. Prices(body).Select(price => (context.Asset(price.Key), price.Value.AsDollars()))];
        bool stale = prices.Length > 0 ? GoesStale(body) : throw body.Error("name an asset and its price, as in { WETH: 2400 }.");
        return async () =>
        {
            List<Receipt> receipts = [];
            foreach ((Asset asset, decimal dollars) in prices)
            {
                receipts.AddRange(await context.Protocol.SetPriceAsync(asset, dollars).ConfigureAwait(false));
            }

            context.PricesGoStale = stale;
            return new(receipts);
        };
    }

    private static string DescribeGovern(Field body) => "govern: " + string.Join("; ", body.WithoutOutcome().AsMap().Select(change =>
        change.Key.Is("calls") ? string.Join("; ", change.Value.AsList().Select(CallSteps.Describe)) : $"{change.Key.Words()} {change.Value.Words()}"));

    /// <summary>Checks a <c>govern</c> step now, and gives its calls when it is its turn.</summary>
    public static Func<Task<IReadOnlyList<ContractCall>>> BindProposal(ScenarioContext context, Field body)
    {
        // Each is a call or a parameter change, in the order of the file.
        object[] items = [.. body.WithoutOutcome().AsMap().SelectMany(entry => entry.Key.Is("calls")
            ? entry.Value.AsList().Select(call => CallSteps.ReadProposedCall(context, call))
            : Changes(context, Parameter.All.First(parameter => entry.Key.Is(parameter.Name)), entry.Value).Cast<object>())];
        return items.Length == 0 ? throw body.Error("name a parameter to change, or a list of calls.") : async () =>
        {
            IGovernance governance = context.Protocol.Governance;
            List<ContractCall> calls = [];
            foreach (object item in items)
            {
                calls.AddRange(item is ParameterChange change ? await governance.GetCallsAsync(change).ConfigureAwait(false) : [(ContractCall)item]);
            }

            return calls;
        };
    }

    private static StepAction BindGovern(ScenarioContext context, Field body)
    {
        Func<Task<IReadOnlyList<ContractCall>>> getCalls = BindProposal(context, body);
        return async () =>
        {
            IReadOnlyList<Receipt> receipts = await context.Protocol.Governance.PassAsync(await getCalls().ConfigureAwait(false)).ConfigureAwait(false);

            // A vote takes days. The proposal's own receipt stays the last.
            if (!context.PricesGoStale)
            {
                await context.Protocol.RefreshPricesAsync().ConfigureAwait(false);
            }

            return new(receipts);
        };
    }

    private static IEnumerable<ParameterChange> Changes(ScenarioContext context, Parameter parameter, Field value) => parameter.IsPerAsset
        ? (value.Entries ?? throw value.Expected($"a value for each asset, as in {{ {context.Protocol.Assets[0]}: ... }}"))
            .Select(entry => parameter.To(context.Asset(entry.Key), ValueOf(parameter, entry.Value, entry.Key)))
        : [parameter.To(ValueOf(parameter, value, null))];

    private static decimal ValueOf(Parameter parameter, Field value, Field? symbol) =>
        parameter.IsRatio ? value.AsRatio()
        : Quantity.Parse(value) is var tokens && symbol?.Is(tokens.Unit) == true ? tokens.ToDecimal()
        : value.AsDecimal();
}
