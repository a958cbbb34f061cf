using System.CommandLine;
using LendEmu.Testing;

namespace LendEmu.Cli.Commands;

/// <summary>The flags of <c>run</c> that write or check files.</summary>
internal sealed class RunOutputs
{
    private readonly Option<string> _junit = FileFlag("--junit", "Write the results as JUnit XML.");
    private readonly Option<string> _report = FileFlag("--report", "Write one web page with the steps, their call trees and charts.");
    private readonly Option<string> _coverage = FileFlag("--coverage", "Write Solidity line coverage as LCOV. Default: lcov.info.");
    private readonly Option<string> _snapshot = FileFlag("--snapshot", "Record the gas and the results of every step.");
    private readonly Option<bool> _check = new("--check") { Description = "Compare with the snapshot instead, and fail on any drift." };

    public RunOutputs(Command command)
    {
        _coverage.Arity = ArgumentArity.ZeroOrOne;
        Array.ForEach<Option>([_junit, _report, _coverage, _snapshot, _check], command.Add);
    }

    /// <summary>Refuses before the run what would fail after it, and gives the counter if coverage is wanted.</summary>
    public LineCoverage? Prepare(ParseResult parsed)
    {
        if (parsed.GetValue(_check))
        {
            ResultSnapshot.Check(parsed.GetValue(_snapshot) ?? throw new InputException("--check needs --snapshot FILE."), []);
        }

        // A scenario file that follows a bare --coverage would be taken for its value.
        foreach (Option<string> flag in new[] { _junit, _report, _coverage, _snapshot })
        {
            if (parsed.GetValue(flag) is { } path && (path.Trim() is "" || Directory.Exists(path) || Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML"))
            {
                throw new InputException($"{flag.Name} needs the name of a file to write, and {Printable.Quote(path)} is empty, a folder or a scenario.");
            }
        }

        return parsed.GetResult(_coverage) is null ? null : new();
    }

    /// <summary>Writes the files, and returns the runs that have drifted. A snapshot is recorded only if all runs passed.</summary>
    public async Task<IReadOnlyDictionary<ScenarioResult, string>> FinishAsync(ParseResult parsed, List<ScenarioResult> results, LineCoverage? coverage)
    {
        IReadOnlyDictionary<ScenarioResult, string> drifts = parsed.GetValue(_check) ? ResultSnapshot.Check(parsed.GetValue(_snapshot)!, results) : new Dictionary<ScenarioResult, string>();
        if (parsed.GetValue(_snapshot) is { } snapshot && !parsed.GetValue(_check))
        {
            if (results.TrueForAll(result => result.Passed))
            {
                ResultSnapshot.Record(snapshot, results);
            }
            else
            {
                await parsed.InvocationConfiguration.Error.WriteLineAsync($"{Printable.Escape(snapshot)} was not written, since a run failed.");
            }
        }

        if (parsed.GetValue(_junit) is { } junit)
        {
            TextFile.WriteAtomically(junit, JUnitReport.Create(results, drifts));
        }

        if (coverage is not null)
        {
            TextFile.WriteAtomically(parsed.GetValue(_coverage) ?? "lcov.info", coverage.ToLcov());
        }

        if (parsed.GetValue(_report) is { } report)
        {
            TextFile.WriteAtomically(report, await HtmlReport.CreateAsync(results));
        }

        return drifts;
    }

    private static Option<string> FileFlag(string name, string description) => new(name) { Description = description, HelpName = "FILE" };
}
