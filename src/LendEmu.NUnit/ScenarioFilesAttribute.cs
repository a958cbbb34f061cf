using LendEmu.Testing;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Builders;

namespace LendEmu.NUnit;

/// <summary>Makes a test case of each scenario file, for a method that takes a <see cref="Scenario"/>. A file that cannot be read fails its own case alone.</summary>
/// <param name="paths">Files and folders. A relative one is looked for from the test assembly's folder upwards, so nothing needs to be copied to the output.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ScenarioFilesAttribute(params string[] paths) : NUnitAttribute, ITestBuilder, IImplyFixture
{
    /// <summary>The files and folders.</summary>
    public IReadOnlyList<string> Paths => paths;

    /// <inheritdoc/>
    public IEnumerable<TestMethod> BuildFrom(IMethodInfo method, Test? suite)
    {
        ArgumentNullException.ThrowIfNull(method);
        string start = Path.GetDirectoryName(method.TypeInfo.Assembly.Location)!;
        return [.. paths.SelectMany(path => CasesIn(path, Locate(path, start))).Select(parameters => new NUnitTestCaseBuilder().BuildTestMethod(method, suite, parameters))];
    }

    private static string Locate(string path, string start)
    {
        DirectoryInfo? folder = new(start);
        while (folder is not null && !Path.Exists(Path.Combine(folder.FullName, path)))
        {
            folder = folder.Parent;
        }

        return Path.GetFullPath(path, folder?.FullName ?? start);
    }

    private static TestCaseData[] CasesIn(string given, string found)
    {
        try
        {
            return [.. InputFiles.Find([found], ".yaml", ".yml").Select(file => Case(file == found ? given : Path.Combine(given, Path.GetRelativePath(found, file)), file))];
        }
        catch (InputException mistake)
        {
            return [Invalid(given, mistake)];
        }
    }

    private static TestCaseData Case(string name, string file)
    {
        try
        {
            return Named(new(Scenario.Load(file)), name);
        }
        catch (InputException mistake)
        {
            return Invalid(name, mistake);
        }
    }

    private static TestCaseData Invalid(string name, InputException mistake)
    {
        TestCaseData invalid = Named(new([null]) { RunState = RunState.NotRunnable }, name);
        invalid.Properties.Set(PropertyNames.SkipReason, mistake.Message);
        return invalid;
    }

    private static TestCaseData Named(TestCaseData data, string name) => data.SetArgDisplayNames($"\"{Printable.Escape(name.Replace('\\', '/'))}\"");
}
