using LendEmu.Chain;

namespace LendEmu.Cli.Node;

/// <summary>All that <see cref="NodeFlags"/> say.</summary>
internal sealed record NodeSettings
{
    public required ChainOptions Chain { get; init; }

    public required ForkOptions? Fork { get; init; }

    public required NodeOptions Node { get; init; }

    public required ServerOptions Server { get; init; }

    public required TimeSpan? MiningInterval { get; init; }

    public required int? CodeSizeLimit { get; init; }

    public required bool WithCreate2Deployer { get; init; }

    public required string? LoadPath { get; init; }

    public required string? DumpPath { get; init; }

    public required TimeSpan DumpInterval { get; init; }

    public required string? Protocol { get; init; }

    public string? ManifestPath { get; init; }

    public required string? ConfigPath { get; init; }

    public required bool IsSilent { get; init; }

    public required bool PrintsConsole { get; init; }
}
