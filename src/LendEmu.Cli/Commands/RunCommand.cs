using System.CommandLine;
using LendEmu.Cli.Output;
using LendEmu.Protocols;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FILE|DIR") { Description = "Scenario files, or folders of them.", Arity = ArgumentArity.OneOrMore };
        var protocol = new Option<string>("--protocol")
        {
            Description = "The protocol to run on, or several with commas. Default: the one that each file names.",
            HelpName = "NAME|all",
        };
        var jobs = new Option<int>("--jobs") { Description = "The most runs at a time.", HelpName = "N", DefaultValueFactory = _ => Environment.ProcessorCount };
        Option<Shard?> shard = CommonOptions.Parsed("--shard", "I/N", "Run only this machine's part, such as 2/8.", Shard.Parse);
        Option<EngineKind> engine = CommonOptions.Engine();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("run", "Run scenarios.") { paths, protocol, engine, jobs, shard, json };
        (var outputs, var fork) = (new RunOutputs(command), new ForkFlags(command));
        command.SetAction(async (parsed, cancellation) =>
        {
            LineCoverage? coverage = outputs.Prepare(parsed);
            var suite = new ScenarioSuite(Scenario.LoadAll(parsed.GetRequiredValue(paths)))
            {
                Protocols = Choose(parsed.GetValue(protocol)),
                TargetFor = scenario => new() { Engine = parsed.GetValue(engine), Fork = fork.Read(parsed, scenario.Fork), Coverage = coverage },
                Shard = parsed.GetValue(shard) ?? default,
                Jobs = parsed.GetValue(jobs) is > 0 and var count ? count : throw new InputException("--jobs must be 1 or more."),
            };
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            List<ScenarioResult> results = [];
            List<RunSummary> summaries = [];
            await foreach (ScenarioResult result in suite.RunAsync(cancellation))
            {
                results.Add(result);
                summaries.AddRange(suite.Protocols.Count > 0 ? [await RunSummary.OfAsync(result)] : []);
                if (!parsed.GetValue(json))
                {
                    ScenarioTable.Write(terminal, result);
                    terminal.WriteLine();
                }
            }

            IReadOnlyDictionary<ScenarioResult, string> drifts = await outputs.FinishAsync(parsed, results, coverage);
            if (parsed.GetValue(json))
            {
                terminal.WriteLine(ScenarioJson.Of(results, summaries, drifts).ToJsonString());
            }
            else
            {
                Summarize(terminal, results, summaries, drifts);
            }

            return results.TrueForAll(result => result.Passed) && drifts.Count == 0 ? ExitCode.AllHeld : ExitCode.CheckFailed;
        });
        return command;
    }

    private static IReadOnlyList<ProtocolDefinition> Choose(string? names) =>
        names is null ? []
        : names.Trim().Equals("all", StringComparison.OrdinalIgnoreCase) ? ProtocolRegistry.All
        : [.. names.Split(',', StringSplitOptions.TrimEntries).Select(ProtocolRegistry.Get).Distinct()];

    private static void Summarize(Terminal terminal, List<ScenarioResult> results, List<RunSummary> summaries, IReadOnlyDictionary<ScenarioResult, string> drifts)
    {
        foreach (IGrouping<Scenario, RunSummary> runs in summaries.GroupBy(summary => summary.Result.Scenario))
        {
            ScenarioTable.Compare(terminal, [.. runs]);
            terminal.WriteLine();
        }

        if (drifts.Count > 0)
        {
            terminal.WriteLine(string.Join('\n', drifts.Values));
            terminal.WriteLine($"{Terminal.Count(drifts.Count, "run")} drifted from the snapshot. If that is meant, run again without --check.", Terminal.Bad);
        }

        if (results.Count != 1)
        {
            ScenarioResult[] failed = [.. results.Where(result => !result.Passed)];
            foreach (ScenarioResult result in failed)
            {
                terminal.WriteLine($"Failed on {result.Protocol}: {result.Failure!.Split('\n')[0]}", Terminal.Bad);
            }

            terminal.WriteLine(
                $"{Terminal.Count(results.Count, "run")}: {results.Count - failed.Length} passed, {failed.Length} failed; {ScenarioTable.Tally([.. results.SelectMany(result => result.Steps)])}",
                failed.Length == 0 ? Terminal.Good : Terminal.Bad);
        }
    }
}
