using System.CommandLine;

namespace LendEmu.Cli.Commands;

internal static class CommonOptions
{
    public static Option<bool> Json() => new("--json") { Description = "Print machine-readable output." };

    /// <summary>A flag whose text goes through one of our parsers, with that parser's <see cref="FormatException"/> as its error.</summary>
    public static Option<T?> Parsed<T>(string name, string helpName, string description, Func<string, T> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                try
                {
                    return parse(result.Tokens[0].Value.Trim());
                }
                catch (FormatException error)
                {
                    result.AddError($"{name}: {error.Message}");
                    return null;
                }
            },
        };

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
