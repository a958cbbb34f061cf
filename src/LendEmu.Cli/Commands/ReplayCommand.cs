using System.CommandLine;
using System.Text.Json.Nodes;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class ReplayCommand
{
    private const int MismatchesShown = 5;

    public static Command Create()
    {
        var file = new Argument<string>("TAPE") { Description = "A recorded workload with its expected results." };
        var repeat = new Option<int>("--repeat") { Description = "How many passes to make, each on a new chain.", DefaultValueFactory = _ => 1 };
        Option<EngineKind> engine = CommonOptions.Engine();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("replay", "Play a tape in process and check every result.") { file, engine, repeat, json };
        command.SetAction(parsed =>
        {
            int passes = parsed.GetValue(repeat) is > 0 and var count ? count : throw new InputException("--repeat must be at least 1.");
            var tape = Tape.Load(parsed.GetRequiredValue(file));
            bool held = true;
            for (int number = 0; number < passes; number++)
            {
                TapePass pass = TapePlayer.Play(tape, parsed.GetValue(engine));
                held &= pass.Mismatches.Count == 0;
                foreach ((TapeStep step, string expected, string actual) in pass.Mismatches.Take(MismatchesShown))
                {
                    parsed.InvocationConfiguration.Error.WriteLine(Printable.Escape($"{tape.File}:{step.Line}: {step.Label}: expected {expected}, got {actual}"));
                }

                parsed.InvocationConfiguration.Output.WriteLine(parsed.GetValue(json) ? ToJson(pass) : Describe(pass));
            }

            return held ? ExitCode.AllHeld : ExitCode.CheckFailed;
        });
        return command;
    }

    private static string ToJson(TapePass pass) => new JsonObject
    {
        ["steps"] = pass.Steps,
        ["mismatches"] = pass.Mismatches.Count,
        ["gas"] = pass.Gas,
        ["seconds"] = Math.Round(pass.Elapsed.TotalSeconds, 4),
        ["allocatedBytes"] = pass.AllocatedBytes,
    }.ToJsonString();

    private static string Describe(TapePass pass) =>
        FormattableString.Invariant($"{pass.Steps:N0} steps, {pass.Mismatches.Count:N0} mismatches, {pass.Gas:N0} gas, {pass.Elapsed.TotalSeconds:N3} s");
}
