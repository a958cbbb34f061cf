using System.CommandLine;

namespace LendEmu.Cli.Commands;

internal static class CommonOptions
{
    public static Option<bool> Json() => new("--json") { Description = "Print machine-readable output." };

    public static Option<EngineKind> Engine() => new("--engine")
    {
        Description = "The EVM to run on. Default: lendemu.",
        HelpName = "lendemu|nethereum",
        CustomParser = result =>
        {
            string name = result.Tokens[0].Value;
            if (!name.All(char.IsAsciiLetter) || !Enum.TryParse(name, ignoreCase: true, out EngineKind engine))
            {
                result.AddError($"{Printable.Quote(name)} is not an engine; the choices are lendemu and nethereum.");
                return default;
            }

            return engine;
        },
    };
}
