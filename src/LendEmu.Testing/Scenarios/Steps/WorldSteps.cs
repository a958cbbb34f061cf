using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The steps that no account takes: time and prices.</summary>
internal static class WorldSteps
{
    private const string Stale = "stale";

    public static StepDefinition[] All { get; } =
    [
        new("wait", [StepDefinition.BareKey, Stale], body => $"wait {body.Words(StepDefinition.BareKey)}{(GoesStale(body) ? ", as prices go stale" : "")}", BindWait),
        new("price", null, body => $"price: {string.Join(", ", Prices(body).Select(price => $"{price.Key.Words()} at ${price.Value.Words().TrimStart('$')}"))}", BindPrice),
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
}
