using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>The price of a collateral below which an account can be liquidated, other things being equal.</summary>
/// <param name="Account">The account's name.</param>
/// <param name="Collateral">The most valuable collateral that the account does not also owe.</param>
/// <param name="Dollars">The price, to six significant digits.</param>
public sealed record LiquidationPrice(string Account, Asset Collateral, decimal Dollars);

/// <summary>What a run cost its borrowers and earned its liquidators. Each figure is found by asking the contracts, on a clone, so it means the same on every protocol.</summary>
/// <param name="Result">The run.</param>
/// <param name="Interest">By asset, what all debts grew by through time alone.</param>
/// <param name="LiquidationPrices">For each borrower, at the last step at which it was sound before it first was not; if it never was, at its last step with a debt.</param>
/// <param name="LiquidatorGain">The dollars that liquidators gained, before gas, at the prices of the moment; null if nobody was liquidated.</param>
public sealed record RunSummary(ScenarioResult Result, IReadOnlyList<TokenAmount> Interest, IReadOnlyList<LiquidationPrice> LiquidationPrices, double? LiquidatorGain)
{
    private const int SignificantDigits = 6;

    /// <summary>Works the figures out. A run on a node has none.</summary>
    public static async Task<RunSummary> OfAsync(ScenarioResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (Rewind.Of(result) is not { } rewind)
        {
            return new(result, [], [], null);
        }

        StepResult[] steps = [.. result.Steps.Where(step => step.Status == StepStatus.Passed)];
        List<LiquidationPrice> prices = [];
        foreach (string account in result.Scenario.Accounts)
        {
            if (await LiquidationPriceAsync(rewind, steps, account).ConfigureAwait(false) is { } price)
            {
                prices.Add(price);
            }
        }

        return new(result, await InterestAsync(rewind, steps).ConfigureAwait(false), prices, await GainAsync(rewind, steps).ConfigureAwait(false));
    }

    private static bool Owes(Position position) => position.Assets.Any(held => !held.Debt.Units.IsZero);

    private static async Task<TokenAmount[]> InterestAsync(Rewind rewind, StepResult[] steps)
    {
        List<TokenAmount> accrued = [];
        foreach ((StepResult previous, StepResult step) in steps.Zip(steps.Skip(1)).Where(pair => pair.First.BlockNumber != pair.Second.BlockNumber))
        {
            foreach ((string name, Position before) in previous.Positions.Where(account => Owes(account.Value)))
            {
                bool onlyTimePassed = step.Step.Kind is "wait" or "price" or "govern";
                Position? after = onlyTimePassed ? step.Positions.GetValueOrDefault(name) : await rewind.IdleAsync(step, before.Account).ConfigureAwait(false);
                accrued.AddRange(before.Assets.Zip(after?.Assets ?? []).Where(held => held.Second.Debt > held.First.Debt).Select(held => held.Second.Debt - held.First.Debt));
            }
        }

        return [.. accrued.GroupBy(amount => amount.Asset, (_, amounts) => amounts.Aggregate((sum, amount) => sum + amount))];
    }

    private static async Task<double?> GainAsync(Rewind rewind, StepResult[] steps)
    {
        double? gain = null;
        foreach (StepResult step in steps.Where(step => step is { Step.Kind: "liquidate", Error: null }))
        {
            if (step.Positions.GetValueOrDefault(step.Step["by"]!.Trim()) is { } after && await rewind.IdleAsync(step, after.Account).ConfigureAwait(false) is { } idle)
            {
                Dictionary<Asset, MarketState> markets = await rewind.MarketsAsync(step.Moments!.Value.After).ConfigureAwait(false);
                gain = (gain ?? 0) + Worth(after, markets) - Worth(idle, markets);
            }
        }

        return gain;
    }

    // Collateral that is lent out too stands under both measures.
    private static double Worth(Position position, Dictionary<Asset, MarketState> markets) =>
        Rewind.Dollars(position.Assets.SelectMany(held => new[] { held.Wallet, held.Supplied > held.Collateral ? held.Supplied : held.Collateral }), markets)
        - Rewind.Dollars(position.Assets.Select(held => held.Debt), markets);

    private static async Task<LiquidationPrice?> LiquidationPriceAsync(Rewind rewind, StepResult[] steps, string name)
    {
        StepResult? sound = steps.Where(step => step.Positions.ContainsKey(name)).TakeWhile(step => !step.Positions[name].IsLiquidatable).LastOrDefault(step => Owes(step.Positions[name]));
        if (sound?.Moments?.After is not { } moment)
        {
            return null;
        }

        Position position = sound.Positions[name];
        Dictionary<Asset, MarketState> markets = await rewind.MarketsAsync(moment).ConfigureAwait(false);
        Asset? collateral = position.Assets.Where(held => held.Debt.Units.IsZero && Rewind.Dollars([held.Collateral], markets) > 0).MaxBy(held => Rewind.Dollars([held.Collateral], markets))?.Asset;
        if (collateral is null)
        {
            return null;
        }

        // Oracles take a limited number of decimals, so the search moves in whole steps.
        decimal tick = (decimal)Math.Pow(10, Math.Max(Math.Floor(Math.Log10((double)markets[collateral].Price)) + 1 - SignificantDigits, -8));
        (decimal unsafeTicks, decimal safeTicks) = (0, Math.Ceiling(markets[collateral].Price / tick));
        while (safeTicks - unsafeTicks > 1)
        {
            decimal middle = Math.Floor((unsafeTicks + safeTicks) / 2);
            if (await rewind.AskAsync(moment, _ => PositionAtAsync(middle * tick)).ConfigureAwait(false) is not { } tried)
            {
                return null;
            }

            (unsafeTicks, safeTicks) = tried.IsLiquidatable ? (middle, safeTicks) : (unsafeTicks, middle);
        }

        return unsafeTicks == 0 ? null : new(name, collateral, safeTicks * tick);

        async Task<Position> PositionAtAsync(decimal dollars)
        {
            await rewind.Protocol.SetPriceAsync(collateral, dollars).ConfigureAwait(false);
            return await rewind.Protocol.GetPositionAsync(position.Account).ConfigureAwait(false);
        }
    }
}
