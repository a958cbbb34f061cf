using System.CommandLine;
using System.Text.Json.Nodes;
using LendEmu.Protocols;

namespace LendEmu.Cli.Commands;

internal static class ProtocolsCommand
{
    public static Command Create()
    {
        Option<bool> json = CommonOptions.Json();
        var command = new Command("protocols", "List the protocols that are ready to deploy.") { json };
        command.SetAction(parsed =>
        {
            IReadOnlyList<ProtocolDefinition> all = ProtocolRegistry.All;
            int width = all.Max(protocol => protocol.Name.Length);
            parsed.InvocationConfiguration.Output.WriteLine(parsed.GetValue(json)
                ? new JsonArray([.. all.Select(protocol => new JsonObject { ["name"] = protocol.Name, ["summary"] = protocol.Summary })]).ToJsonString()
                : string.Join(Environment.NewLine, all.Select(protocol => $"{protocol.Name.PadRight(width)}  {protocol.Summary}")));
            return ExitCode.AllHeld;
        });
        return command;
    }
}
