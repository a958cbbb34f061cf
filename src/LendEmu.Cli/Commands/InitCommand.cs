using System.CommandLine;
using System.Reflection;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class InitCommand
{
    private const string Examples = "examples/";
    private const string Starter = "liquidation.yaml";
    private const string Schema = "lendemu.schema.json";

    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "Where to write.", DefaultValueFactory = _ => "." };
        var examples = new Option<bool>("--examples") { Description = "Write every protocol's example scenarios too." };
        var command = new Command("init", "Write a starter scenario, and a JSON Schema for editors.") { folder, examples };
        command.SetAction(parsed =>
        {
            (string root, TextWriter output) = (parsed.GetRequiredValue(folder), parsed.InvocationConfiguration.Output);
            TextFile.WriteAtomically(Path.Combine(root, Schema), ScenarioSchema.ToJson());
            output.WriteLine(Printable.Escape($"wrote {Path.Combine(root, Schema)}"));
            foreach ((string name, string text) in ReadExamples().Where(example => example.Name == Starter || parsed.GetValue(examples)))
            {
                // A scenario that is there may have been edited.
                string path = Path.Combine([root, .. name.Split('/')]);
                bool isNew = !File.Exists(path);
                if (isNew)
                {
                    TextFile.WriteAtomically(path, WithSchemaLine(name, text));
                }

                output.WriteLine(Printable.Escape($"{(isNew ? "wrote" : "kept")} {path}"));
            }

            output.WriteLine(Printable.Escape($"Next: lendemu run \"{Path.Combine(root, Starter)}\" --protocol all"));
            return ExitCode.AllHeld;
        });
        return command;
    }

    private static string WithSchemaLine(string name, string text) => name.EndsWith(".yaml", StringComparison.Ordinal)
        ? $"# yaml-language-server: $schema={string.Concat(Enumerable.Repeat("../", name.Count('/')))}{Schema}\n{text}"
        : text;

    private static IEnumerable<(string Name, string Text)> ReadExamples()
    {
        Assembly tool = typeof(InitCommand).Assembly;
        foreach (string resource in tool.GetManifestResourceNames().Where(name => name.StartsWith(Examples, StringComparison.Ordinal)).Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(tool.GetManifestResourceStream(resource)!);
            yield return (resource[Examples.Length..].Replace('\\', '/'), reader.ReadToEnd());
        }
    }
}
