namespace LendEmu.Cli.Tests;

/// <summary>The command in a process of its own.</summary>
internal static class ToolProcess
{
    public static CommandResult Run(string[] arguments, Dictionary<string, string> environment = null) =>
        Command.Run("dotnet", [typeof(CommandLine).Assembly.Location, .. arguments], environment: environment);
}
