namespace LendEmu.Cli.Tests;

/// <summary>The command, in this process.</summary>
internal static class Tool
{
    public static async Task<CommandResult> RunAsync(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        return new(await CommandLine.RunAsync(arguments, output, error), output.ToString(), error.ToString());
    }
}
