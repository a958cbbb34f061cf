using System.CommandLine;
using System.Text.Json;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

internal static class StateTestCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("FILE|DIR") { Description = "State tests, or folders of them.", Arity = ArgumentArity.OneOrMore };
        Option<EngineKind> engine = CommonOptions.Engine();
        Option<bool> json = CommonOptions.Json();
        var command = new Command("statetest", "Run Ethereum state tests.") { paths, engine, json };
        command.SetAction(parsed =>
        {
            TextWriter output = parsed.InvocationConfiguration.Output;
            List<StateTestResult> results = StateTestRunner.Run(parsed.GetRequiredValue(paths), parsed.GetValue(engine));
            List<StateTestResult> failures = results.FindAll(result => result.Failure is not null);
            int passed = results.Count > 0 ? results.Count - failures.Count : throw new InputException("The files hold no test case.");
            if (parsed.GetValue(json))
            {
                output.WriteLine(JsonSerializer.Serialize(new { passed, failed = failures.Count, failures }, JsonSerializerOptions.Web));
            }
            else
            {
                failures.ForEach(failed => output.WriteLine(Printable.Escape($"{failed.File}: {failed.Name} ({failed.Fork} {failed.Index}): {failed.Failure}")));
                output.WriteLine($"{passed} passed, {failures.Count} failed");
            }

            return failures.Count == 0 ? ExitCode.AllHeld : ExitCode.CheckFailed;
        });
        return command;
    }
}
