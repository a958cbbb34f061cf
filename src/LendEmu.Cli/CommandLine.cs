using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using LendEmu.Chain;
using LendEmu.Cli.Commands;

namespace LendEmu.Cli;

/// <summary>The list of commands, and how their failures become exit codes.</summary>
internal static class CommandLine
{
    /// <summary>Response files are off because npm scopes, and so remappings, start with '@'.</summary>
    public static ParseResult Parse(IReadOnlyList<string> args) => new RootCommand("Runs lending protocols as real EVM bytecode, in process.")
    {
        InitCommand.Create(),
        RunCommand.Create(),
        ProposalCommand.Create(),
        DiffCommand.Create(),
        FuzzCommand.Create(),
        ProtocolsCommand.Create(),
        BuildCommand.Create(),
        GenerateCommand.Create(),
        NodeCommand.Create(),
        ReplayCommand.Create(),
        StateTestCommand.Create(),
        WalletCommand.Create(),
    }.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });

    /// <summary>Commands write to the invocation's own writers, so that tests can run them side by side in process.</summary>
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        ParseResult parsed = Parse(args);
        if (parsed.Action is ParseErrorAction)
        {
            foreach (ParseError mistake in parsed.Errors)
            {
                await error.WriteLineAsync($"error: {Printable.Escape(Endpoint.HideUrls(mistake.Message))}");
            }

            await error.WriteLineAsync("Run 'lendemu --help' for usage.");
            return ExitCode.BadInput;
        }

        try
        {
            var invocation = new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false };
            invocation.ProcessTerminationTimeout = parsed.CommandResult.Command.Name == NodeCommand.Name ? NodeCommand.StopWait : invocation.ProcessTerminationTimeout;
            return await parsed.InvokeAsync(invocation, cancellation);
        }
        catch (InputException mistake)
        {
            await error.WriteLineAsync($"error: {Endpoint.HideUrls(mistake.Message)}");
            return ExitCode.BadInput;
        }
    }
}
