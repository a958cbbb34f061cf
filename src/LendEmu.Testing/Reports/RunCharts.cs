using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>A run's health, debt and rates over time, and the protocol's own figures.</summary>
internal static class RunCharts
{
    // A debt of dust would flatten every other line.
    private const double MaxHealthShown = 10;

    public static async Task<Html> DrawAsync(ScenarioResult result)
    {
        StepResult[] steps = [.. result.Steps.Where(step => step.Moments is not null)];
        if (steps.Length == 0 || Rewind.Of(result) is not { } rewind)
        {
            return default;
        }

        var markets = new Dictionary<StepResult, Dictionary<Asset, MarketState>>(ReferenceEqualityComparer.Instance);
        var readings = new Dictionary<StepResult, Dictionary<Gauge, double?>>(ReferenceEqualityComparer.Instance);
        foreach (StepResult step in steps)
        {
            (markets[step], readings[step]) = (await rewind.MarketsAsync(step.Moments!.Value.After).ConfigureAwait(false), []);
            foreach (Gauge gauge in result.Gauges)
            {
                readings[step][gauge] = await rewind.AskAsync<double?>(step.Moments.Value.After, async _ => (double)await gauge.ReadAsync(rewind.Protocol).ConfigureAwait(false)).ConfigureAwait(false);
            }
        }

        Asset[] borrowed = [.. steps.SelectMany(step => step.Positions.Values).SelectMany(position => position.Assets).Where(held => !held.Debt.Units.IsZero).Select(held => held.Asset).Distinct()];
        Chart[] charts =
        [
            new("Health", "0.###", ByAccount((_, position) => position.Health is { } health ? Math.Min((double)health, MaxHealthShown) : null), Threshold: 1),
            new("Debt", "$#,0.##", ByAccount((step, position) => Rewind.Dollars(position.Assets.Select(held => held.Debt), markets[step]))),
            new("Yearly rates", "0.##%", [.. borrowed.SelectMany(asset => new[] { Rates(asset, "borrow", market => market.BorrowRate), Rates(asset, "supply", market => market.SupplyRate) })]),
            .. result.Gauges.GroupBy(gauge => (gauge.Chart, gauge.Format), (chart, gauges) =>
                new Chart(chart.Chart, chart.Format, [.. gauges.Select(gauge => Series(gauge.Name, step => readings[step][gauge]))])),
        ];
        return $"""<div class="charts">{charts.Select(chart => chart.ToHtml(steps[0].Timestamp, steps[^1].Timestamp))}</div>""";

        ChartSeries[] ByAccount(Func<StepResult, Position, double?> read) =>
            [.. result.Scenario.Accounts.Select(name => Series(Printable.Escape(name), step => step.Positions.GetValueOrDefault(name) is { } position ? read(step, position) : null))];

        ChartSeries Rates(Asset asset, string side, Func<MarketState, decimal> read) =>
            Series($"{asset} {side}", step => markets[step].GetValueOrDefault(asset) is { } market ? (double)read(market) : null);

        ChartSeries Series(string name, Func<StepResult, double?> read) => new(name, [.. steps.Select(step => read(step) is { } value ? new ChartPoint(step, value) : null).OfType<ChartPoint>()]);
    }
}
