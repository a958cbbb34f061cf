namespace LendEmu.Solidity;

/// <param name="Artifacts">The paths of the artifacts, none if it failed.</param>
/// <param name="Diagnostics">Errors and warnings.</param>
/// <param name="Inputs">The files whose change calls for a new build.</param>
internal sealed record BuildResult(IReadOnlyList<string> Artifacts, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<string> Inputs)
{
    public bool Compiled { get; init; }

    /// <summary>The artifacts of contracts that no longer exist, which were deleted.</summary>
    public IReadOnlyList<string> Removed { get; init; } = [];

    /// <summary>What a check found wrong with the folder.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    public bool Succeeded => !HasErrors && Problems.Count == 0;

    public void Print(string folder, TextWriter output, TextWriter error)
    {
        foreach (object finding in Diagnostics.Concat<object>(Problems))
        {
            error.WriteLine(finding);
        }

        if (Succeeded)
        {
            string removed = Removed.Count == 0 ? "" : $"; removed {string.Join(", ", Removed.Select(Path.GetFileName))}";
            output.WriteLine(Printable.Escape($"{folder}: {Artifacts.Count} artifact{(Artifacts.Count == 1 ? "" : "s")}, {(Compiled ? "compiled" : "up to date")}{removed}"));
        }
    }
}
