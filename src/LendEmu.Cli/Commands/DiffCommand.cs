using System.CommandLine;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Cli.Output;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class DiffCommand
{
    private const long DefaultSteps = 1_000;

    public static Command Create()
    {
        Option<string[]> left = CampaignFlags.TargetFlag("--left", "One side, by default lendemu");
        Option<string[]> right = CampaignFlags.TargetFlag("--right", "The other, by default nethereum if neither is given");
        var command = new Command("diff", "Run the same steps on two targets, and show the first difference.") { left, right };
        var flags = new CampaignFlags(command, $"The random steps after the file's own. Default: none with a file, {DefaultSteps} without.");
        command.SetAction(async (parsed, cancellation) =>
        {
            Scenario scenario = flags.ReadScenario(parsed);
            string[] first = parsed.GetValue(left) is [_, ..] one ? one : ["lendemu"];
            string[] second = parsed.GetValue(right) is [_, ..] other ? other : [parsed.GetValue(left) is [_, ..] ? "lendemu" : "nethereum"];
            DiffResult result;
            using (var progress = new ProgressLine(parsed.InvocationConfiguration.Error))
            {
                CampaignOptions? campaign = flags.WantsRandomSteps(parsed) ? flags.ReadOptions(parsed, DefaultSteps, progress) : null;
                result = await Differential.RunAsync(scenario, flags.ReadTarget(parsed, scenario, first), flags.ReadTarget(parsed, scenario, second), campaign, cancellation);
            }

            // The result is printed even if its file cannot be written.
            string? saved = null;
            try
            {
                saved = flags.Save(parsed, result.Reproduction, result.Protocol);
            }
            finally
            {
                Write(new(parsed.InvocationConfiguration.Output), result, (Shown(first), Shown(second)), saved, flags.WantsJson(parsed));
            }

            return result.Passed ? ExitCode.AllHeld : result.Difference is null ? ExitCode.Interrupted : ExitCode.CheckFailed;
        });
        return command;
    }

    private static string[] Shown(string[] parts) => [.. parts.Select(part => Printable.Escape(Endpoint.HideUrls(part)))];

    private static void Write(Terminal terminal, DiffResult result, (string[] Left, string[] Right) sides, string? saved, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteLine(new JsonObject
            {
                ["passed"] = result.Passed,
                ["protocol"] = result.Protocol,
                ["steps"] = result.Steps,
                ["comparedGasAndStorage"] = result.ComparedGasAndStorage,
                ["campaign"] = result.Summary is null ? null : CampaignOutput.ToJson(result.Summary),
                ["difference"] = result.Difference is not { } found ? null
                    : new JsonObject { ["step"] = found.Step?.ToString(), ["line"] = found.Step?.Line, ["subject"] = found.Subject, ["left"] = found.Left, ["right"] = found.Right },
                ["reproduction"] = result.Reproduction?.ToYaml(),
                ["file"] = saved,
            }.ToJsonString());
            return;
        }

        terminal.WriteLine($"Comparing {result.Protocol}: {string.Join(" with ", sides.Left)} (left) and {string.Join(" with ", sides.Right)} (right)", Terminal.Strong);
        terminal.WriteLine(
            $"Status, return data, events, reverts and views{(result.ComparedGasAndStorage ? ", and gas and storage" : "; not gas or storage, since code or addresses differ")}", Terminal.Quiet);
        CampaignOutput.Write(terminal, result.Summary);
        if (result is { Passed: true, Summary.NeverSucceeded: [_, ..] idle })
        {
            terminal.WriteLine($"Never succeeded, and so not compared: {Printable.Escape(string.Join(", ", idle))}.", Terminal.Warning);
        }

        terminal.WriteLine(result.Difference?.ToString() ?? result.ToString(), result.Passed ? Terminal.Good : result.Difference is null ? Terminal.Warning : Terminal.Bad);
        IEnumerable<string> targets = sides.Left.Select(part => $"--left {CampaignOutput.Argument(part)}").Concat(sides.Right.Select(part => $"--right {CampaignOutput.Argument(part)}"));
        CampaignOutput.Write(terminal, result.Reproduction, saved, $"lendemu diff {CampaignOutput.Argument(saved)} {string.Join(' ', targets)}");
    }
}
