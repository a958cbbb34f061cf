using System.CommandLine;
using System.Text.Json.Nodes;
using LendEmu.Cli.Output;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class FuzzCommand
{
    public static Command Create()
    {
        Option<string[]> where = CampaignFlags.TargetFlag("--target", "What to run on");
        Option<EngineKind> engine = CommonOptions.Engine();
        var command = new Command("fuzz", "Run random steps against invariants, and shrink what breaks one.") { where, engine };
        long steps = new CampaignOptions().Steps;
        var flags = new CampaignFlags(command, $"The random steps in all. Default: {steps}.");
        command.SetAction(async (parsed, cancellation) =>
        {
            Scenario scenario = flags.ReadScenario(parsed);
            FuzzResult result;
            using (var progress = new ProgressLine(parsed.InvocationConfiguration.Error))
            {
                Target target = flags.ReadTarget(parsed, scenario, [parsed.GetValue(engine).ToString(), .. parsed.GetValue(where) ?? []]);
                result = await Fuzzer.RunAsync(scenario, flags.ReadOptions(parsed, steps, progress), target, cancellation);
            }

            // The result is printed even if its file cannot be written.
            string? saved = null;
            try
            {
                saved = flags.Save(parsed, result.Reproduction, result.Protocol);
            }
            finally
            {
                Write(new(parsed.InvocationConfiguration.Output), result, saved, flags.WantsJson(parsed));
            }

            return result.Passed ? ExitCode.AllHeld : result.Failure is null ? ExitCode.Interrupted : ExitCode.CheckFailed;
        });
        return command;
    }

    private static void Write(Terminal terminal, FuzzResult result, string? saved, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteLine(new JsonObject
            {
                ["passed"] = result.Passed,
                ["protocol"] = result.Protocol,
                ["invariants"] = new JsonArray([.. result.Invariants.Select(name => JsonValue.Create(name))]),
                ["campaign"] = CampaignOutput.ToJson(result.Summary),
                ["failure"] = result.Failure,
                ["brokenInvariant"] = result.BrokenInvariant,
                ["reproduction"] = result.Reproduction?.ToYaml(),
                ["file"] = saved,
            }.ToJsonString());
            return;
        }

        terminal.WriteLine($"Fuzzing {result.Protocol} against {Terminal.Count(result.Invariants.Count, "invariant")}", Terminal.Strong);
        CampaignOutput.Write(terminal, result.Summary);
        terminal.WriteLine(result.Failure ?? result.ToString(), result.Passed ? Terminal.Good : result.Failure is null ? Terminal.Warning : Terminal.Bad);
        CampaignOutput.Write(terminal, result.Reproduction, saved, $"lendemu run {CampaignOutput.Argument(saved)}");
    }
}
