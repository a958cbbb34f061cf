using System.CommandLine;
using LendEmu.Cli.Output;
using LendEmu.Protocols;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

/// <summary>The flags that <c>fuzz</c> and <c>diff</c> share.</summary>
internal sealed class CampaignFlags
{
    private static readonly CampaignOptions Defaults = new();

    private readonly Argument<string?> _file = new("FILE") { Description = "A scenario to start from. Default: the protocol's own assets, and four accounts.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _protocol = new("--protocol") { Description = "The protocol. Default: the one that the file names.", HelpName = "NAME" };
    private readonly Option<ulong?> _seed = new("--seed") { Description = $"The seed of the random steps. Default: {Defaults.Seed}.", HelpName = "S" };
    private readonly Option<long?> _steps = new("--steps") { HelpName = "N" };
    private readonly Option<int?> _depth = new("--depth") { Description = $"The steps in one sequence. Default: {Defaults.Depth}.", HelpName = "N" };
    private readonly Option<int?> _cores = new("--cores") { Description = "How many sequences run at once. Default: one for each core.", HelpName = "N" };
    private readonly Option<string[]> _skip = new("--skip") { Description = "Actions to leave out. Repeatable, or with commas.", HelpName = "ACTION" };
    private readonly Option<bool> _oneBlock = new("--one-block-waits") { Description = "Let a wait for a time add one block, as it does on a node." };
    private readonly Option<string> _out = new("--out") { Description = "Where a failure is saved. Default: a file named after command, protocol and seed.", HelpName = "FILE" };
    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly ForkFlags _fork;
    private readonly string _command;

    public CampaignFlags(Command command, string stepsHelp)
    {
        (_command, _steps.Description) = (command.Name, stepsHelp);
        command.Add(_file);
        foreach (Option flag in new Option[] { _protocol, _seed, _steps, _depth, _cores, _skip, _oneBlock, _out, _json })
        {
            command.Add(flag);
        }

        _fork = new(command);
    }

    public static Option<string[]> TargetFlag(string name, string purpose) => new(name)
    {
        Description = $"{purpose}: an engine, a dev node's URL, a folder of artifacts, CONTRACT=ARTIFACT, or {{ protocol options }}. Repeatable.",
        HelpName = "TARGET",
    };

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    /// <summary>Whether there is no file, or any flag about random steps.</summary>
    public bool WantsRandomSteps(ParseResult parsed) =>
        parsed.GetValue(_file) is null || new Option[] { _seed, _steps, _depth, _skip }.Any(flag => parsed.GetResult(flag) is { Implicit: false });

    public Scenario ReadScenario(ParseResult parsed) => parsed.GetValue(_file) is { } file
        ? Scenario.Load(file)
        : Scenario.For(parsed.GetValue(_protocol) ?? throw new InputException("Name a protocol with --protocol, or give a scenario file."));

    public CampaignOptions ReadOptions(ParseResult parsed, long defaultSteps, ProgressLine progress) => new()
    {
        Seed = parsed.GetValue(_seed) ?? Defaults.Seed,
        Steps = progress.Total = parsed.GetValue(_steps) ?? defaultSteps,
        Depth = parsed.GetValue(_depth) ?? Defaults.Depth,
        Cores = parsed.GetValue(_cores) ?? Defaults.Cores,
        Skip = [.. (parsed.GetValue(_skip) ?? []).SelectMany(names => names.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))],
        Progress = progress,
    };

    public Target ReadTarget(ParseResult parsed, Scenario scenario, IEnumerable<string> parts) => parts.Aggregate(
        new Target
        {
            Protocol = parsed.GetValue(_protocol) is { } name ? ProtocolRegistry.Get(name) : null,
            Fork = scenario.Fork is { } own ? _fork.Apply(parsed, own) : _fork.Read(parsed),
            OneBlockWaits = parsed.GetValue(_oneBlock),
        },
        (target, part) => With(target, part.Trim()));

    /// <summary>Saves a reproduction, and gives its path.</summary>
    public string? Save(ParseResult parsed, Scenario? reproduction, string protocol)
    {
        string path = parsed.GetValue(_out) ?? $"{_command}-{protocol}-seed-{parsed.GetValue(_seed) ?? Defaults.Seed}.yaml";
        if (parsed.GetValue(_out) is null && parsed.GetValue(_file) is { } start && Path.GetFullPath(start) == Path.GetFullPath(path))
        {
            // The run started from an earlier finding, which must stay.
            path = Path.ChangeExtension(path, "next.yaml");
        }

        reproduction?.Save(path);
        return reproduction is null ? null : path;
    }

    private static Target With(Target target, string part) =>
        Enum.GetNames<EngineKind>().Contains(part, StringComparer.OrdinalIgnoreCase) ? target with { Engine = Enum.Parse<EngineKind>(part, ignoreCase: true) }
        : part.StartsWith('{') ? target with { Options = part }
        : Directory.Exists(part) ? target with { Artifacts = part }
        : part.Contains("://", StringComparison.Ordinal) || (part.Contains(':', StringComparison.Ordinal) && Chain.Endpoint.TryParse(part) is not null) ? target with { Node = part }
        : part.Split('=', 2) is [[_, ..] contract, [_, ..] code] ? target with { Code = new Dictionary<string, string>(target.Code) { [contract] = code } }
        : throw new InputException($"{Printable.Quote(part)} is no target: expected lendemu, nethereum, a URL, an existing folder, CONTRACT=ARTIFACT or {{ options }}.");
}
