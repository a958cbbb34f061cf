using System.CommandLine;
using LendEmu.Cli.Node;

namespace LendEmu.Cli.Commands;

internal static class NodeCommand
{
    public const string Name = "node";

    /// <summary>How long it may take, after a signal, to save a large chain.</summary>
    public static TimeSpan StopWait => TimeSpan.FromMinutes(2);

    public static Command Create()
    {
        var command = new Command(Name, "Serve a chain over JSON-RPC, in anvil's place.");
        var flags = new NodeFlags(command);
        command.SetAction(async (parsed, stop) =>
        {
            try
            {
                await NodeRunner.RunAsync(flags.Read(parsed), parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error, stop);
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                // It was stopped before it listened, with nothing to save.
            }

            return ExitCode.AllHeld;
        });
        return command;
    }
}
