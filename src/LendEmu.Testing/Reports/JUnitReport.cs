using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace LendEmu.Testing;

/// <summary>Results as the JUnit XML that CI services show: a suite for each protocol, and a case for each scenario.</summary>
public static class JUnitReport
{
    /// <summary>The XML. A run with a step that its protocol does not support counts as skipped.</summary>
    /// <param name="results">The runs.</param>
    /// <param name="drifts">What <see cref="ResultSnapshot.Check"/> found; these runs count as failed.</param>
    public static string Create(IReadOnlyList<ScenarioResult> results, IReadOnlyDictionary<ScenarioResult, string>? drifts = null)
    {
        XElement[] suites = [.. results.GroupBy(result => result.Protocol, (protocol, runs) =>
            Counted(new("testsuite", new XAttribute("name", protocol), runs.Select(run => Case(run, run.Failure ?? drifts?.GetValueOrDefault(run))))))];
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{Counted(new("testsuites", new XAttribute("name", "lendemu"), suites))}\n";
    }

    private static XElement Counted(XElement group)
    {
        group.Add(
            new XAttribute("tests", group.Descendants("testcase").Count()),
            new XAttribute("failures", group.Descendants("failure").Count()),
            new XAttribute("errors", 0),
            new XAttribute("skipped", group.Descendants("skipped").Count()),
            new XAttribute("time", group.Descendants("testcase").Sum(run => (decimal)run.Attribute("time")!)));
        return group;
    }

    private static XElement Case(ScenarioResult result, string? failure)
    {
        string file = Safe(Printable.Escape(result.Scenario.File).Replace('\\', '/'));
        string? unsupported = result.UnsupportedReason ?? result.Steps.FirstOrDefault(step => step.Status == StepStatus.Unsupported)?.Note;
        return new(
            "testcase",
            new XAttribute("name", Safe($"{result.Scenario} on {result.Protocol}")),
            new XAttribute("classname", file),
            new XAttribute("file", file),
            new XAttribute("time", result.Elapsed.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture)),
            failure is not null ? new XElement("failure", new XAttribute("message", Safe(failure.Split('\n')[0])), Safe(failure))
            : unsupported is not null ? new XElement("skipped", new XAttribute("message", Safe($"unsupported: {unsupported}")))
            : null,
            new XElement("system-out", Safe(string.Join('\n', result.Steps.Select(step => $"{step.Status}: {step.Description} ({step.GasUsed} gas)")))));
    }

    // XML cannot hold some characters even when escaped.
    private static string Safe(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : $"\\u{rune.Value:x4}"));
}
