namespace LendEmu.Solidity;

/// <summary>How to compile. The defaults give the same bytes on every machine.</summary>
internal sealed record CompilerSettings
{
    public const string DefaultEvmVersion = "cancun";
    public const int DefaultOptimizerRuns = 200;

    /// <summary>The folder that source names and remappings are relative to; null finds the project's own.</summary>
    public string? Root { get; init; }

    /// <summary>Each <c>[context:]prefix=target</c>. They outrank those of remappings.txt.</summary>
    public IReadOnlyList<string> Remappings { get; init; } = [];

    public string EvmVersion { get; init; } = DefaultEvmVersion;

    /// <summary>0 turns the optimizer off.</summary>
    public int OptimizerRuns { get; init; } = DefaultOptimizerRuns;

    public bool ViaIR { get; init; }

    /// <summary>A native solc; null uses npm's.</summary>
    public string? Solc { get; init; }
}
