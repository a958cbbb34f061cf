using LendEmu.Testing;
using NUnit.Framework;

namespace LendEmu.NUnit;

/// <summary>Scenarios as tests.</summary>
public static class ScenarioAssertions
{
    /// <summary>Runs the scenario, and fails the test with the failed step's file and line, expected and actual, and call traces.</summary>
    public static async Task<ScenarioResult> AssertPassesAsync(this Scenario scenario, Target? target = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ScenarioResult result = await scenario.RunAsync(target, TestContext.CurrentContext.CancellationToken).ConfigureAwait(false);
        if (result.Failure is { } failure)
        {
            if (result.Context?.Chain is { Chain: not null } chain)
            {
                TraceAttachment.Add(chain, [.. result.Steps.SelectMany(step => step.Receipts)]);
            }

            Assert.Fail(failure);
        }

        return result;
    }
}
