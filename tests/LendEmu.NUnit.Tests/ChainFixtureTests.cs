using LendEmu.Protocols;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace LendEmu.NUnit.Tests;

public class ChainFixtureTests : ChainFixture<(TestToken Token, Address Holder)>
{
    private static int _deployments;

    [Test]
    public async Task Each_test_has_its_own_clone_of_one_deployment([Range(1, 8)] int amount)
    {
        await Deployed.Token.Mint(Deployed.Holder, (ulong)amount).SendAsync(Deployed.Holder);

        Assert.That(await new TestToken(Chain, Deployed.Token).TotalSupply().CallAsync(), Is.EqualTo((UInt256)(ulong)amount));
        Assert.That(_deployments, Is.EqualTo(1));
    }

    [TestCase(true)]
    [TestCase(false)]
    public async Task Only_a_failed_test_gets_its_traces(bool fails)
    {
        var inner = new OneToken();
        await inner.CloneChainAsync();
        await inner.Token.Mint(Address.FromWord(7), 123).SendAsync(Deployed.Holder);
        TestResult result = TearDown(inner, fails ? ResultState.Failure : ResultState.Success);

        Assert.That(result.TestAttachments.Select(file => File.ReadAllText(file.FilePath)), fails ? Has.One.Contains("TestToken.mint(").And.None.Contains("new TestToken") : Is.Empty);
        Assert.That(result.Output, fails ? Does.Contain("emit Transfer(") : Is.Empty);
    }

    [Test]
    public void What_cannot_be_moved_to_the_clone_is_refused() =>
        Assert.That(() => new Unmovable().Move(Chain), Throws.InvalidOperationException.With.Message.Contains("Override Rebind"));

    protected override async Task<(TestToken, Address)> DeployAsync(DevChain chain)
    {
        Interlocked.Increment(ref _deployments);
        return (await TestToken.Deploy(chain, "Token", "TKN", 18).SendAsync(chain.Accounts[0]), chain.Accounts[0]);
    }

    private static TestResult TearDown(OneToken fixture, ResultState outcome)
    {
        using var isolated = new TestExecutionContext.IsolatedContext();
        TestExecutionContext.CurrentContext.CurrentResult.SetResult(outcome);
        fixture.ReleaseChain();
        return TestExecutionContext.CurrentContext.CurrentResult;
    }

    private sealed class OneToken : ChainFixture<TestToken>
    {
        public TestToken Token => Deployed;

        protected override Task<TestToken> DeployAsync(DevChain chain) => TestToken.Deploy(chain, "Token", "TKN", 18).SendAsync(chain.Accounts[0]);
    }

    private sealed class Unmovable : ChainFixture<List<TestToken>>
    {
        public void Move(DevChain clone) => Rebind([], clone);

        protected override Task<List<TestToken>> DeployAsync(DevChain chain) => Task.FromResult(new List<TestToken>());
    }
}
