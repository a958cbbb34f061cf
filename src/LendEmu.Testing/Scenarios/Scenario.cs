using System.Text;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Assets, accounts and steps, as a YAML file has them. It never changes, and can be run any number of times.</summary>
public sealed class Scenario
{
    private const int MaxBytes = 2 * 1024 * 1024;

    internal static readonly string[] Keys =
        ["name", "description", "protocol", "fork", "attach", "assets", "options", "artifacts", "code", "oneBlockWaits", "accounts", "invariants", "steps"];

    internal Scenario(Field header, IReadOnlyList<Step>? steps = null)
    {
        Header = header.Allowing(Keys).With("steps", null);
        Name = (header.Find("name") is { Text: not "" } name ? name.AsText() : null) ?? Path.GetFileNameWithoutExtension(header.File) ?? "Scenario";
        Protocol = ScenarioReader.Protocol(header.Find("protocol"));
        Fork = header.Find("fork") is { } fork ? ForkSection.Read(fork) : null;
        Assets = ScenarioReader.Assets(Section("assets"));
        Wallets = ScenarioReader.Accounts(Section("accounts"));
        Section("options").Allowing([.. ProtocolRegistry.All.Select(protocol => protocol.Name)]);
        if (header.Find("attach") is not null && (header.Find("assets") ?? header.Find("options") ?? header.Find("artifacts")) is { } unused)
        {
            throw unused.Error("'attach' takes a deployment as it is, so 'assets', 'options' and 'artifacts' cannot go with it.");
        }

        Steps = steps ?? ScenarioReader.Steps(header.Get("steps"), Protocol);
    }

    /// <summary>Its title; by default the name of its file.</summary>
    public string Name { get; }

    /// <summary>The file that it was read from, if any.</summary>
    public string? File => Header.File;

    /// <summary>The protocol that it names, if any.</summary>
    public string? Protocol { get; }

    /// <summary>The chain that it forks, if any.</summary>
    public ForkOptions? Fork { get; }

    /// <summary>The assets to deploy. None stands for the protocol's own choice.</summary>
    public IReadOnlyList<AssetOptions> Assets { get; }

    /// <summary>The names of its accounts.</summary>
    public IReadOnlyList<string> Accounts => field ??= [.. Wallets.Select(account => account.Name.AsText())];

    /// <summary>Its steps.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>Everything but the steps.</summary>
    internal Field Header { get; }

    internal IReadOnlyList<(Field Name, Field Wallet, Address? Address)> Wallets { get; }

    /// <summary>The invariants that came from code, beside those of the <c>invariants</c> key.</summary>
    internal IReadOnlyList<Invariant> Invariants { get; private init; } = [];

    /// <summary>A protocol with its own assets, and with no accounts or steps: the usual start of a campaign.</summary>
    /// <exception cref="InputException">There is no such protocol.</exception>
    public static Scenario For(string protocol) => new(Field.Map(("protocol", ProtocolRegistry.Get(protocol).Name)), []);

    /// <summary>Reads a file.</summary>
    /// <exception cref="InputException">It is missing, malformed or over a limit.</exception>
    public static Scenario Load(string path) => new(YamlReader.Read(TextFile.Read(path, MaxBytes), path));

    /// <summary>Reads files, and the <c>.yaml</c> and <c>.yml</c> files below folders, in a fixed order.</summary>
    /// <inheritdoc cref="Load" path="/exception"/>
    public static IReadOnlyList<Scenario> LoadAll(params IEnumerable<string> paths) => [.. InputFiles.Find(paths, ".yaml", ".yml").Select(Load)];

    /// <summary>Reads YAML text. Errors name <paramref name="file"/> as its place.</summary>
    /// <exception cref="InputException">It is malformed or over a limit.</exception>
    public static Scenario Parse(string yaml, string file = "scenario.yaml")
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(yaml));
        return new(YamlReader.Read(TextFile.Read(stream, file, MaxBytes), file));
    }

    /// <summary>The same set-up with other steps.</summary>
    public Scenario WithSteps(params IEnumerable<Step> steps) => new(Header, [.. steps]) { Invariants = Invariants };

    /// <summary>The same scenario, with more invariants to check after every step. They are code, so a saved file does not have them.</summary>
    public Scenario WithInvariants(params IEnumerable<Invariant> invariants) => new(Header, Steps) { Invariants = [.. Invariants, .. invariants] };

    /// <summary>Deploys the protocol and runs the steps, up to the first that fails.</summary>
    /// <param name="target">Where to run; by default the scenario's protocol on a new chain.</param>
    /// <param name="cancellation">Stops between steps.</param>
    /// <exception cref="InputException">A step names something that does not exist, or has a malformed amount.</exception>
    public Task<ScenarioResult> RunAsync(Target? target = null, CancellationToken cancellation = default) => ScenarioRunner.RunAsync(this, target ?? new(), cancellation);

    /// <summary>Deploys the protocol on a chain of yours, and runs the steps there.</summary>
    /// <inheritdoc cref="RunAsync(Target, CancellationToken)" path="/exception"/>
    public Task<ScenarioResult> RunAsync(Connection chain, CancellationToken cancellation = default) => RunAsync(new Target { Chain = chain }, cancellation);

    /// <summary>YAML that reads back as the same scenario. Comments are not kept, nor is a fork URL that may hold a key.</summary>
    public string ToYaml() => ToYaml(folder: null);

    /// <summary>Writes <see cref="ToYaml()"/> to a file, atomically.</summary>
    /// <exception cref="InputException">The place cannot be written to.</exception>
    public void Save(string path) => TextFile.WriteAtomically(path, ToYaml(Path.GetDirectoryName(Path.GetFullPath(path))));

    /// <summary>The name, safe to print.</summary>
    public override string ToString() => Printable.Escape(Name);

    /// <summary>A scenario whose last step passes a VIP file: that on a new core pool, or after the steps of a set-up.</summary>
    internal static Scenario ForVip(string path, Scenario? setUp, string? voter = null)
    {
        Field file = VipFile.Open(path);
        Scenario scene = setUp ?? For("venus");
        Step govern = new("govern", file with { Entries = Field.Map(("vip", file with { Entries = null, Text = Path.GetFileName(path) })).Entries });
        return scene.With("name", file.Get("meta").Get("title")).WithSteps([.. scene.Steps, govern.With("by", voter)]);
    }

    /// <summary>A top-level key's value; empty if the file lacks it.</summary>
    internal Field Section(string key) => Header.Find(key) ?? Header with { Entries = null, Text = "" };

    /// <summary>The same scenario with one top-level key set.</summary>
    internal Scenario With(string key, object value) => new(Header.With(key, value), Steps) { Invariants = Invariants };

    private string ToYaml(string? folder)
    {
        Field saved = Header.With("fork", Header.Find("fork") is { } fork ? ForkSection.ForSaving(fork, folder) : null)
            .With("artifacts", Header.Find("artifacts")?.AsPathFrom(folder))
            .With("code", Header.Find("code") is { } code ? CodeReplacement.ForSaving(code, folder) : null);
        IEnumerable<string> header = saved.AsMap().OrderBy(section => Array.FindIndex(Keys, section.Key.Is)).SelectMany(section => section.Value.Entries is [_, ..] entries
            ? entries.Select(entry => $"  {entry.Key}: {entry.Value}").Prepend($"{section.Key}:")
            : [$"{section.Key}: {section.Value}"]);
        return string.Join('\n', [.. header, Steps.Count == 0 ? "steps: []" : "steps:", .. Steps.Select(step => $"  - {(step.Body.Find("vip") is { } vip ? step.With("vip", vip.AsPathFrom(folder)) : step)}"), ""]);
    }
}
