using System.Text.Json.Nodes;
using LendEmu.Protocols;
using LendEmu.Testing;

namespace LendEmu.Cli.Output;

/// <summary>Runs as JSON. Amounts are decimal text in whole tokens, to the last digit.</summary>
internal static class ScenarioJson
{
    public static JsonObject Of(IReadOnlyList<ScenarioResult> results, IReadOnlyList<RunSummary> summaries, IReadOnlyDictionary<ScenarioResult, string> drifts) => new()
    {
        ["passed"] = results.All(result => result.Passed) && drifts.Count == 0,
        ["runs"] = new JsonArray([.. results.Select((result, index) => Of(result, summaries.ElementAtOrDefault(index), drifts.GetValueOrDefault(result)))]),
    };

    private static JsonObject Of(RunSummary summary) => new()
    {
        ["interest"] = new JsonObject(summary.Interest.Select(Entry)),
        ["liquidationPrices"] = new JsonArray([.. summary.LiquidationPrices.Select(price =>
            new JsonObject { ["account"] = price.Account, ["collateral"] = price.Collateral.Symbol, ["dollars"] = price.Dollars })]),
        ["liquidatorGain"] = summary.LiquidatorGain is { } gain ? Math.Round(gain, 2) : null,
    };

    private static JsonObject Of(ScenarioResult result, RunSummary? summary, string? drift) => new()
    {
        ["name"] = result.Scenario.Name,
        ["file"] = result.Scenario.File,
        ["protocol"] = result.Protocol,
        ["passed"] = result.Passed,
        ["failure"] = result.Failure,
        ["unsupportedReason"] = result.UnsupportedReason,
        ["drift"] = drift,
        ["summary"] = summary is null ? null : Of(summary),
        ["gas"] = result.GasUsed,
        ["steps"] = new JsonArray([.. result.Steps.Select(Of)]),
    };

    private static JsonObject Of(StepResult step) => new()
    {
        ["line"] = step.Step.Line,
        ["kind"] = step.Step.Kind,
        ["description"] = step.Description,
        ["status"] = step.Status.ToString().ToLowerInvariant(),
        ["gas"] = step.GasUsed,
        ["transactions"] = step.Receipts.Count,
        ["block"] = step.BlockNumber,
        ["timestamp"] = step.Timestamp,
        ["note"] = step.Note,
        ["expected"] = step.Expected,
        ["actual"] = step.Actual,
        ["positions"] = new JsonObject(step.Positions.Select(account => KeyValuePair.Create(account.Key, (JsonNode?)Of(account.Value)))),
    };

    private static JsonObject Of(Position position) => new()
    {
        ["liquidatable"] = position.IsLiquidatable,
        ["health"] = position.Health,
        ["wallet"] = Amounts(position, held => held.Wallet),
        ["supplied"] = Amounts(position, held => held.Supplied),
        ["collateral"] = Amounts(position, held => held.Collateral),
        ["debt"] = Amounts(position, held => held.Debt),
    };

    private static JsonObject Amounts(Position position, Func<AssetPosition, TokenAmount> read) => new(position.Assets.Select(read).Select(Entry));

    private static KeyValuePair<string, JsonNode?> Entry(TokenAmount amount) => new(amount.Asset.Symbol, FixedPoint.Format(amount.Units, amount.Asset.Decimals));
}
