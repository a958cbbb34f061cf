using LendEmu.Testing;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace LendEmu.NUnit.Tests;

public class ScenarioFilesTests
{
    [ScenarioFiles("examples/liquidation.yaml", "examples/compound")]
    [Parallelizable(ParallelScope.All)]
    public Task Example(Scenario scenario) => scenario.AssertPassesAsync();

    [Test]
    public void A_file_that_cannot_be_read_fails_its_own_case()
    {
        using var folder = new TempFolder();
        folder.Write("bad.yaml", "steps:\n  - suply: {}");
        folder.Write("more/good.yaml", "steps: []");
        TestMethod[] cases = [.. new ScenarioFilesAttribute(folder.Root, "no such folder").BuildFrom(new MethodWrapper(GetType(), nameof(Example)), null)];

        Assert.That(cases.Select(test => test.RunState), Is.EqualTo([RunState.NotRunnable, RunState.Runnable, RunState.NotRunnable]));
        Assert.That(cases[0].Properties.Get(PropertyNames.SkipReason), Does.Contain("bad.yaml:2").And.Contain("supply"));
        Assert.That(cases[1].Name, Does.EndWith("more/good.yaml\")"));
    }

    [Test]
    public void A_failed_step_fails_the_test_with_its_line_and_the_traces()
    {
        string yaml = File.ReadAllText(Repository.PathOf("examples/liquidation.yaml")).Replace("liquidatable: true", "liquidatable: false");
        TestResult result;
        using (new TestExecutionContext.IsolatedContext())
        {
            result = TestExecutionContext.CurrentContext.CurrentResult;
            try
            {
                Scenario.Parse(yaml, "bad.yaml").AssertPassesAsync().GetAwaiter().GetResult();
            }
            catch (AssertionException failure)
            {
                result.RecordException(failure);
            }
        }

        Assert.That(result.Message, Does.Match(@"^bad\.yaml:\d+").And.Contain("actual:   liquidatable"));
        Assert.That(File.ReadAllText(result.TestAttachments.Single().FilePath), Does.Contain("cUSDC.borrow("));
    }
}
