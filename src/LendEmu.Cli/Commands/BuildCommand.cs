using System.CommandLine;
using System.Text.Json;
using LendEmu.Solidity;

namespace LendEmu.Cli.Commands;

internal static class BuildCommand
{
    public static Command Create()
    {
        var sources = new Argument<string[]>("SOURCES") { Description = "Solidity files, or folders of them.", Arity = ArgumentArity.OneOrMore };
        var folder = new Option<string>("--out") { Description = "The folder for the artifacts.", HelpName = "DIR", Required = true };
        var root = new Option<string>("--root") { Description = "The folder that imports are relative to. Default: the sources' project.", HelpName = "DIR" };
        var remappings = new Option<string[]>("--remap") { Description = "An import remapping, added to remappings.txt. Repeatable.", HelpName = "PREFIX=TARGET" };
        var evm = new Option<string>("--evm-version") { Description = "The fork to compile for.", DefaultValueFactory = _ => CompilerSettings.DefaultEvmVersion };
        var runs = new Option<int>("--optimizer-runs") { Description = "0 turns the optimizer off.", DefaultValueFactory = _ => CompilerSettings.DefaultOptimizerRuns };
        var viaIR = new Option<bool>("--via-ir") { Description = "Compile through solc's intermediate representation." };
        var solc = new Option<string>("--solc") { Description = "A native solc. Default: npm's, from node_modules.", HelpName = "PATH" };
        var check = new Option<bool>("--check") { Description = "Write nothing, and fail on a stale, missing or left-over artifact." };
        Option<bool> json = CommonOptions.Json();
        var command = new Command("build", "Compile Solidity to artifacts.") { sources, folder, root, remappings, evm, runs, viaIR, solc, check, json };
        command.SetAction(parsed =>
        {
            var settings = new CompilerSettings
            {
                Root = parsed.GetValue(root),
                Remappings = parsed.GetValue(remappings) ?? [],
                EvmVersion = parsed.GetRequiredValue(evm),
                OptimizerRuns = parsed.GetValue(runs),
                ViaIR = parsed.GetValue(viaIR),
                Solc = parsed.GetValue(solc),
            };
            BuildResult result = SolidityBuild.Run(parsed.GetRequiredValue(sources), parsed.GetRequiredValue(folder), settings, parsed.GetValue(check));
            if (parsed.GetValue(json))
            {
                var diagnostics = result.Diagnostics.Select(found => new { found.Severity, found.Code, found.Message, found.File, found.Line, found.Column });
                parsed.InvocationConfiguration.Output.WriteLine(JsonSerializer.Serialize(
                    new { result.Succeeded, result.Compiled, result.Artifacts, result.Removed, diagnostics, result.Problems }, JsonSerializerOptions.Web));
            }
            else
            {
                result.Print(parsed.GetRequiredValue(folder), parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
            }

            return result.Succeeded ? ExitCode.AllHeld : result.HasErrors ? ExitCode.BadInput : ExitCode.CheckFailed;
        });
        return command;
    }
}
