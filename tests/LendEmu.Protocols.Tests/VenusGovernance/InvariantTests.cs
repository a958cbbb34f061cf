using LendEmu.NUnit;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>Each invariant holds for a real step, and objects once the step or the chain is tampered with.</summary>
public class InvariantTests
{
    [Test]
    public async Task The_vaults_invariants_notice_missing_tokens_and_votes_that_moved_alone()
    {
        ScenarioContext context = await StartAsync();
        VenusDao dao = VenusDao.Of(context.Protocol);
        Receipt deposit = dao.Vault.Deposit(dao.Xvs, 0, 5).By(context.Deployer);
        Task<string> Check(string name) => Named(name).Check(new(context, null, [deposit], true, true));
        Assert.That(new[] { await Check("vaultHoldsItsStakes"), await Check("votesFollowStakes") }, Is.All.Null);

        dao.Xvs.Transfer(context.Deployer, 1).By(dao.Vault);
        dao.Vault.Delegate(default).By(context.Deployer);

        Assert.That(await Check("vaultHoldsItsStakes"), Does.StartWith("the vault holds"));
        Assert.That(await Check("votesFollowStakes"), Is.EqualTo("the votes changed by 5, and the delegated stakes by 0"));
    }

    [Test]
    public async Task The_stewards_invariant_notices_a_change_past_the_bound()
    {
        ScenarioContext context = await StartAsync();
        (VenusStewards stewards, Asset usdc, Invariant bound) = (VenusDao.Of(context.Protocol).Stewards, context.Protocol.Asset("USDC"), Named("stewardsKeepTheirBound"));
        await stewards.RecommendAsync(Parameter.BorrowCap, usdc.Amount(6_000_000));
        object before = await bound.Read(context);
        Receipt applied = await stewards.ApplyAsync(context.Deployer, Parameter.BorrowCap, usdc);
        Transition<object> change = new(context, null, [applied], before, await bound.Read(context));
        Assert.That(await bound.Check(change), Is.Null);

        stewards.CapSteward.SetMaxDeltaBps(1_999).By(context.Deployer);

        Assert.That(await bound.Check(change), Does.EndWith("by more than 1999 bps"));
    }

    private static Invariant Named(string name) => VenusDaoInvariants.All.Single(each => each.Name == name);

    private static async Task<ScenarioContext> StartAsync() =>
        (await Scenario.Load(Repository.PathOf("examples/venus-governance/steward.yaml")).WithSteps(new Step("wait", ("for", "1 block"))).AssertPassesAsync()).Context;
}
