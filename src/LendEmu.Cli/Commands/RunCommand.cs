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
        var protocol = new Option<string>("--protocol") { Description = "The protocol to run on. Default: the one that each file names.", HelpName = "NAME|all" };
        Option<EngineKind> engine = CommonOptions.Engine();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("run", "Run scenarios.") { paths, protocol, engine, json };
        var fork = new ForkFlags(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            IReadOnlyList<ProtocolDefinition?> protocols = Choose(parsed.GetValue(protocol));
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            List<ScenarioResult> results = [];
            foreach (Scenario scenario in Scenario.LoadAll(parsed.GetRequiredValue(paths)))
            {
                foreach (ProtocolDefinition? chosen in protocols)
                {
                    results.Add(await scenario.RunAsync(new Target { Protocol = chosen, Engine = parsed.GetValue(engine), Fork = fork.Read(parsed, scenario.Fork) }, cancellation));
                    if (!parsed.GetValue(json))
                    {
                        ScenarioTable.Write(terminal, results[^1]);
                        terminal.WriteLine();
                    }
                }
            }

            if (parsed.GetValue(json))
            {
                terminal.WriteLine(ScenarioJson.Of(results).ToJsonString());
            }
            else if (results.Count > 1)
            {
                Summarize(terminal, results);
            }

            return results.TrueForAll(result => result.Passed) ? ExitCode.AllHeld : ExitCode.CheckFailed;
        });
        return command;
    }

    private static ProtocolDefinition?[] Choose(string? name) =>
        name is null ? [null] : name.Equals("all", StringComparison.OrdinalIgnoreCase) ? [.. ProtocolRegistry.All] : [ProtocolRegistry.Get(name)];

    private static void Summarize(Terminal terminal, List<ScenarioResult> results)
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
