using System.Text.Json.Nodes;
using LendEmu.Protocols;
using LendEmu.Testing;

namespace LendEmu.Cli.Output;

/// <summary>Runs as JSON. Amounts are decimal text in whole tokens, to the last digit.</summary>
internal static class ScenarioJson
{
    public static JsonObject Of(IReadOnlyList<ScenarioResult> results) => new()
    {
        ["passed"] = results.All(result => result.Passed),
        ["runs"] = new JsonArray([.. results.Select(Of)]),
    };

    private static JsonObject Of(ScenarioResult result) => new()
    {
        ["name"] = result.Scenario.Name,
        ["file"] = result.Scenario.File,
        ["protocol"] = result.Protocol,
        ["passed"] = result.Passed,
        ["failure"] = result.Failure,
        ["unsupportedReason"] = result.UnsupportedReason,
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
        ["wallet"] = Amounts(position, held => held.Wallet),
        ["supplied"] = Amounts(position, held => held.Supplied),
        ["collateral"] = Amounts(position, held => held.Collateral),
        ["debt"] = Amounts(position, held => held.Debt),
    };

    private static JsonObject Amounts(Position position, Func<AssetPosition, TokenAmount> read) =>
        new(position.Assets.Select(held => KeyValuePair.Create(held.Asset.Symbol, (JsonNode?)FixedPoint.Format(read(held).Units, held.Asset.Decimals))));
}
