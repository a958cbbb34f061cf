namespace LendEmu.NUnit;

/// <summary>Counts the Solidity lines of all fixtures in the file that <c>LENDEMU_COVERAGE</c> names, if it names one.</summary>
internal static class TestCoverage
{
    private static readonly string? Path = Environment.GetEnvironmentVariable("LENDEMU_COVERAGE") is [_, ..] given ? given : null;

    public static LineCoverage? Lines { get; } = Path is null ? null : new();

    // A test host may be ended without notice, so the file is written after each fixture.
    public static void Save()
    {
        if (Path is not null && Lines is not null)
        {
            lock (Lines)
            {
                TextFile.WriteAtomically(Path, Lines.ToLcov());
            }
        }
    }
}
