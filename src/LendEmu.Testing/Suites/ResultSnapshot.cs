using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Protocols;
using Facts = System.Collections.Generic.OrderedDictionary<string, string>;

namespace LendEmu.Testing;

/// <summary>A file that pins the gas, outcome and positions of every step, so that CI notices when any of them drifts.</summary>
public static class ResultSnapshot
{
    private const string Format = "lendemu-snapshot";
    private const int Version = 1;
    private const int MaxBytes = 256 << 20;
    private const int MaxDriftsShown = 12;
    private const string StepKey = "step";

    /// <summary>Writes these runs into the file, atomically. Its other runs stay, unless their scenario file is gone.</summary>
    /// <exception cref="InputException">The file is something else, or cannot be written.</exception>
    public static void Record(string path, IEnumerable<ScenarioResult> results)
    {
        Dictionary<Run, Facts[]> runs = File.Exists(path) ? Read(path) : [];
        runs = runs.Where(run => File.Exists(Path.Combine(FolderOf(path), run.Key.File))).ToDictionary();
        foreach (ScenarioResult result in results)
        {
            runs[RunOf(result, path)] = FactsOf(result);
        }

        var document = new JsonObject
        {
            ["format"] = Format,
            ["version"] = Version,
            ["runs"] = new JsonArray([.. runs.OrderBy(run => run.Key.File, StringComparer.Ordinal).ThenBy(run => run.Key.Protocol, StringComparer.Ordinal).Select(run =>
                new JsonObject { ["file"] = run.Key.File, ["protocol"] = run.Key.Protocol, ["steps"] = JsonSerializer.SerializeToNode(run.Value) })]),
        };
        TextFile.WriteAtomically(path, document.ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n");
    }

    /// <summary>For each run that differs from the file, or is not in it, a text that says how. Runs that only the file has are ignored, so a shard can be checked.</summary>
    /// <exception cref="InputException">The file is missing, or is something else.</exception>
    public static IReadOnlyDictionary<ScenarioResult, string> Check(string path, IEnumerable<ScenarioResult> results)
    {
        Dictionary<Run, Facts[]> recorded = Read(path);
        OrderedDictionary<ScenarioResult, string> drifts = [];
        foreach (ScenarioResult result in results)
        {
            Run run = RunOf(result, path);
            string[] lines = recorded.TryGetValue(run, out Facts[]? before) ? [.. Compare(before, FactsOf(result))] : ["  it is not in the snapshot"];
            if (lines.Length > 0)
            {
                string[] rest = lines.Length > MaxDriftsShown ? [$"  ... and {lines.Length - MaxDriftsShown} more lines"] : [];
                drifts[result] = string.Join('\n', lines.Take(MaxDriftsShown).Prepend($"{run.File} on {run.Protocol}:").Concat(rest).Select(line => Printable.Escape(line)));
            }
        }

        return drifts;
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static Run RunOf(ScenarioResult result, string path) =>
        new(Path.GetRelativePath(FolderOf(path), result.Scenario.File ?? result.Scenario.Name).Replace('\\', '/'), result.Protocol);

    /// <summary>Each step holds only the facts that differ from the step before, which keeps the file and its diffs short.</summary>
    private static Facts[] FactsOf(ScenarioResult result)
    {
        Facts standing = [];
        return [.. result.Steps.Select(step =>
        {
            Facts changed = new([KeyValuePair.Create(StepKey, step.Description), .. Measure(step).Where(fact => fact.Value != standing.GetValueOrDefault(fact.Key, ""))]);
            Apply(changed, standing);
            return changed;
        })];
    }

    private static IEnumerable<KeyValuePair<string, string>> Measure(StepResult step)
    {
        yield return new("status", step.Status.ToString().ToLowerInvariant());
        yield return new("gas", step.GasUsed.ToString(CultureInfo.InvariantCulture));
        yield return new("note", step.Status == StepStatus.Unsupported ? "" : step.Note ?? "");
        foreach ((string name, Position position) in step.Positions)
        {
            yield return new($"{name} liquidatable", position.IsLiquidatable ? "true" : "");
            foreach (AssetPosition held in position.Assets)
            {
                foreach ((string measure, TokenAmount amount) in new[] { ("wallet", held.Wallet), ("supplied", held.Supplied), ("collateral", held.Collateral), ("debt", held.Debt) })
                {
                    yield return new($"{name} {measure} {held.Asset.Symbol}", amount.Units.IsZero ? "" : FixedPoint.Format(amount.Units, held.Asset.Decimals));
                }
            }
        }
    }

    private static void Apply(Facts changes, Facts standing)
    {
        foreach ((string key, string value) in changes)
        {
            standing[key] = value;
        }
    }

    private static IEnumerable<string> Compare(Facts[] recorded, Facts[] actual)
    {
        Facts before = [], now = [];
        for (int index = 0; index < Math.Max(recorded.Length, actual.Length); index++)
        {
            (string? was, string? step) = (recorded.ElementAtOrDefault(index)?.GetValueOrDefault(StepKey), actual.ElementAtOrDefault(index)?[StepKey]);
            if (was is null || was != step)
            {
                yield return $"  step {index + 1} was {(was is null ? "not there" : $"'{was}'")}, and is now {(step is null ? "gone" : $"'{step}'")}";
                yield break;
            }

            Apply(recorded[index], before);
            Apply(actual[index], now);
            string[] drifts = [.. from key in actual[index].Keys.Union(recorded[index].Keys)
                                  let pair = (Old: before.GetValueOrDefault(key, ""), New: now.GetValueOrDefault(key, ""))
                                  where pair.Old != pair.New
                                  select $"    {key}: {Describe(pair.Old, pair.New)}"];
            foreach (string line in drifts.Length == 0 ? [] : drifts.Prepend($"  step {index + 1}, {step}"))
            {
                yield return line;
            }
        }
    }

    private static string Describe(string old, string now) =>
        $"{(old is "" ? "none" : old)} -> {(now is "" ? "none" : now)}"
        + (decimal.TryParse(old, CultureInfo.InvariantCulture, out decimal from) && decimal.TryParse(now, CultureInfo.InvariantCulture, out decimal to) && from != to && Math.Min(from, to) >= 0
            ? string.Create(CultureInfo.InvariantCulture, $" ({(to > from ? "+" : "")}{to - from})")
            : "");

    private static Dictionary<Run, Facts[]> Read(string path)
    {
        try
        {
            var root = JsonElement.Parse(TextFile.Read(path, MaxBytes));
            if (root.OptionalText("format") != Format)
            {
                throw new FormatException($"its 'format' is not '{Format}'.");
            }

            return root.Field("version", JsonFields.AsUInt64) is not Version and var version
                ? throw new InputException(path, null, $"this snapshot has format version {version}, and this LendEmu reads version {Version}. Update LendEmu.")
                : root.Field("runs").Items().ToDictionary(
                    run => new Run(run.Field("file", JsonFields.AsText), run.Field("protocol", JsonFields.AsText)),
                    run => run.Field("steps").Items().Select(step => new Facts(step.Members().Select(fact => KeyValuePair.Create(fact.Name, JsonFields.AsText(fact.Value))))).ToArray());
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException)
        {
            throw new InputException(path, (error as JsonException)?.LineNumber + 1, $"this is not a snapshot of results: {Printable.Escape(error.Message.Split(" LineNumber:")[0])}", error);
        }
    }

    private sealed record Run(string File, string Protocol);
}
