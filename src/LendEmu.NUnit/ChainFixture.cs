using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using LendEmu.Protocols;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace LendEmu.NUnit;

/// <summary>Deploys once for the whole fixture, and runs its tests in parallel, each on a clone of its own. A failed test gets its call traces attached.</summary>
/// <typeparam name="TDeployed">A wrapper, a protocol or a tuple of them; for another type, override <see cref="Rebind"/>.</typeparam>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public abstract class ChainFixture<TDeployed>
{
    private static readonly ConditionalWeakTable<ITest, Lazy<Task<(DevChain, TDeployed)>>> Originals = [];

    private (DevChain Chain, TDeployed Deployed, ulong FirstBlock)? _own;

    /// <summary>This test's chain, on which <c>console.log</c> goes to the test's output.</summary>
    protected DevChain Chain => Own.Chain;

    /// <summary>What <see cref="DeployAsync"/> returned, on this test's chain.</summary>
    protected TDeployed Deployed => Own.Deployed;

    private (DevChain Chain, TDeployed Deployed, ulong FirstBlock) Own => _own ?? throw new InvalidOperationException(
        $"A test has its chain from [SetUp] to [TearDown]. In {nameof(DeployAsync)}, use the chain that it is given.");

    /// <summary>NUnit calls this after the fixture's last test.</summary>
    [OneTimeTearDown]
    [SuppressMessage("Design", "CA1000", Justification = "NUnit needs it static, and nobody else calls it.")]
    public static void SaveCoverage() => TestCoverage.Save();

    /// <summary>NUnit calls this before each test.</summary>
    [SetUp]
    public async Task CloneChainAsync()
    {
        ITest fixture = TestExecutionContext.CurrentContext.CurrentTest;
        while (fixture is not TestFixture && fixture.Parent is { } parent)
        {
            fixture = parent;
        }

        (DevChain original, TDeployed deployed) = await Originals.GetValue(fixture, _ => new(DeployOriginalAsync)).Value.ConfigureAwait(false);
        DevChain clone = original.Clone();
        clone.ConsoleOutput ??= TestContext.Out;
        _own = (clone, Rebind(deployed, clone), clone.BlockNumber + 1);
    }

    /// <summary>NUnit calls this after each test.</summary>
    [TearDown]
    public void ReleaseChain()
    {
        if (_own is var (chain, _, firstBlock))
        {
            using (chain)
            {
                TraceAttachment.AddIfFailed(chain, firstBlock);
            }
        }
    }

    /// <summary>Starts the chain that is deployed on. Override it for other options, or a fork.</summary>
    protected virtual Task<DevChain> CreateChainAsync() => Task.FromResult(new DevChain());

    /// <summary>Sets up what every test starts from. It runs once.</summary>
    protected abstract Task<TDeployed> DeployAsync(DevChain chain);

    /// <summary>The same contracts on a clone.</summary>
    protected virtual TDeployed Rebind(TDeployed deployed, DevChain clone) => (TDeployed)On(clone, deployed)!;

    private static object? On(DevChain clone, object? deployed) => deployed switch
    {
        Contract contract => contract.On(clone),
        ILendingProtocol protocol => protocol.On(clone),

        // A tuple of over seven items holds the rest in a tuple, so its fields are read, not its items.
        ITuple and ValueType => Activator.CreateInstance(deployed.GetType(), [.. deployed.GetType().GetFields().Select(item => On(clone, item.GetValue(deployed)))]),
        null or string or Address or UInt256 or Bytes or Bytes32 or Receipt or IConvertible => deployed,
        _ => throw new InvalidOperationException($"A {deployed.GetType().Name} may hold contracts of the original chain. Override {nameof(Rebind)}, and call On(clone) on each."),
    };

    private async Task<(DevChain, TDeployed)> DeployOriginalAsync()
    {
        DevChain chain = await CreateChainAsync().ConfigureAwait(false);
        TestCoverage.Lines?.Watch(chain);
        return (chain, await DeployAsync(chain).ConfigureAwait(false));
    }
}
