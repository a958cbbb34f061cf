using System.CommandLine;
using System.Text.Json;
using LendEmu.Solidity;

namespace LendEmu.Cli.Commands;

internal static class GenerateCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("ABI")
        {
            Description = "ABIs, artifacts of LendEmu, Foundry, Hardhat or hardhat-deploy, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = new Option<string>("--out") { Description = "The folder for the C# files.", HelpName = "DIR", Required = true };
        var space = new Option<string>("--namespace") { Description = "The wrappers' namespace.", HelpName = "NS", DefaultValueFactory = _ => "Contracts" };
        Option<bool> json = CommonOptions.Json();
        var command = new Command("generate", "Generate typed C# wrappers from ABIs.") { paths, folder, space, json };
        command.SetAction(parsed =>
        {
            string[] artifacts = [.. Folders.Expand(parsed.GetRequiredValue(paths), ".json", ".abi").Where(path => !ArtifactReader.IsBookkeeping(path))];
            IReadOnlyList<string> files = artifacts.Length > 0
                ? WrapperGenerator.Write(artifacts, parsed.GetRequiredValue(space), parsed.GetRequiredValue(folder))
                : throw new InputException("those files are a build tool's own records; name its artifacts.");
            parsed.InvocationConfiguration.Output.WriteLine(parsed.GetValue(json)
                ? JsonSerializer.Serialize(new { files }, JsonSerializerOptions.Web)
                : Printable.Escape($"{parsed.GetRequiredValue(folder)}: {files.Count} wrapper{(files.Count == 1 ? "" : "s")}"));
            return ExitCode.AllHeld;
        });
        return command;
    }
}
