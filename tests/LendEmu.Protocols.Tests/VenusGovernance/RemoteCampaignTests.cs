using LendEmu.Contracts;
using LendEmu.Contracts.Venus;
using LendEmu.NUnit;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>Campaigns, invariants and refused steps where there are two chains.</summary>
[Parallelizable(ParallelScope.All)]
public class RemoteCampaignTests
{
    private const string Bridged = "{ bridge: { by: deployer, amount: 100 XVS } }";
    private const string Governed = "{ govern: { remote: { closeFactor: 60% } } }";

    [TestCase("venus")]
    [TestCase("venus-isolated")]
    public async Task A_campaign_reaches_every_action_and_each_sequence_starts_afresh(string protocol)
    {
        async Task<FuzzResult> RunAsync(int cores) => await Fuzzer.RunAsync(With("", protocol), new() { Steps = 2_000, Cores = cores });

        (FuzzResult alone, FuzzResult shared) = (await RunAsync(1), await RunAsync(3));

        Assert.That(alone.Failure, Is.Null.Or.Contains("never succeeded"));
        Assert.That(alone.Summary.Actions.Where(action => action.Succeeded > 0).Select(action => action.Name), Is.SupersetOf(VenusRemoteActions.All.Select(action => action.Name)));
        Assert.That(shared.Summary.Actions, Is.EqualTo(alone.Summary.Actions));
    }

    [Test]
    public async Task A_fault_across_chains_is_shrunk_to_a_scenario_that_shows_it_again()
    {
        FuzzAction sweep = CommonActions.Always("sweep", _ => CommonActions.Send("deployer", "XVSBridgeViaAdmin", "sweepToken", "XVS", "alice", 1));

        FuzzResult result = await Fuzzer.RunAsync(With(""), new() { Steps = 2_000, Actions = [sweep] });

        Assert.That(result.Failure, Does.StartWith("bridgedXvsIsBacked is broken: the bridge holds"));
        Assert.That(result.Reproduction.Steps.Select(step => step.Kind), Is.EqualTo(["bridge", "send"]));
        Assert.That((await result.Reproduction.RunAsync()).Failure, Does.Contain("bridgedXvsIsBacked"));
    }

    [Test]
    public async Task A_differential_run_sees_what_differs_on_the_remote_chain_alone()
    {
        Target ours = new() { Options = "{ dao: { remote: true } }" };

        DiffResult same = await Differential.RunAsync(Scenario.For("venus-isolated"), ours, ours, new() { Steps = 500 });
        DiffResult capped = await Differential.RunAsync(Scenario.For("venus-isolated"), ours, new() { Options = "{ dao: { remote: { mintCap: 0 } } }" }, new() { Steps = 500 });

        Assert.That(same.Passed, same.ToString);
        Assert.That(capped.Passed, Is.False);
    }

    [Test]
    public async Task A_refused_step_puts_the_remote_chain_back()
    {
        VenusDao dao = VenusDao.Of((await StartAsync("{ govern: { remote: { closeFactor: 91% } } }, { executeRemote: { reverts: true } }")).Protocol);

        Assert.That(await dao.Network.Relayer.GetPendingAsync(), Has.Count.EqualTo(1));
    }

    [Test]
    public async Task A_refused_step_gives_the_relayer_back_the_failure_that_it_used()
    {
        const string Doomed = "{ govern: { remote: { closeFactor: 91% } } }, { relay: deliver }";
        ScenarioContext context = await StartAsync($"{Doomed}, {Governed}, {{ relay: fail }}, {{ executeRemote: {{ reverts: true }} }}, {{ relay: deliver }}");

        Assert.That(await VenusDao.Of(context.Protocol).Network.Relayer.GetBlockingAsync(), Has.Count.EqualTo(1));
    }

    [Test]
    public async Task A_proposal_that_an_earlier_one_cancels_is_passed_over()
    {
        const string Guarded = "{ remote: { send: { by: deployer, contract: OmnichainGovernanceExecutor, function: setGuardian, args: [NormalTimelock] } } }";
        const string Canceling = "{ govern: { remote: { calls: [{ contract: OmnichainGovernanceExecutor, function: cancel, args: [2] }] } } }";
        VenusRemote remote = VenusDao.Of((await StartAsync($"{Guarded}, {Canceling}, {Governed}")).Protocol).FirstRemote;

        Assert.That(await remote.ExecuteAsync(), Has.Count.EqualTo(1));
        Assert.That(remote.Executor.Proposals(2).Read().Canceled);
    }

    [Test]
    public async Task A_clone_keeps_the_relayers_orders()
    {
        ScenarioContext context = await StartAsync($"{{ relay: hold }}, {{ relay: fail }}, {Bridged}");
        Relayer relayer = VenusDao.Of(context.Protocol.On(context.Chain.Chain.Clone())).Network.Relayer;

        Assert.That(await relayer.DeliverAsync(), Is.Empty);
        await relayer.ReleaseAsync();
        Assert.That(await relayer.GetBlockingAsync(), Has.Count.EqualTo(1));
    }

    [Test]
    public async Task Refused_messages_go_through_once_their_cause_is_gone()
    {
        static string Remote(string contract, string function) => $"{{ remote: {{ send: {{ by: deployer, contract: {contract}, function: {function} }} }} }}";
        ScenarioContext context = await StartAsync($"{Remote("XVS", "pause")}, {Remote("ExecutorViaOwner", "pause")}, {Governed}, {Bridged}, {{ retryRefused: {{ reverts: 'Pausable: paused' }} }}");
        VenusRemote remote = VenusDao.Of(context.Protocol).FirstRemote;

        remote.Xvs.Unpause().By(context.Deployer);
        Assert.That(await remote.RetryRefusedAsync(), Has.Count.EqualTo(1));
        remote.Xvs.TotalSupply().Gives(Wad.Of(100));

        remote.Pool.Contracts["ExecutorViaOwner"].Call("unpause").By(context.Deployer);
        Assert.That(await remote.RetryRefusedAsync(), Has.Count.EqualTo(1));
        await remote.ExecuteAsync();
        remote.Pool.Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.6m));
        Assert.That(await remote.RetryRefusedAsync(), Is.Empty);
    }

    [TestCase("mint", "the bridge holds 100000000000000000000, and 100000000000000000001 is on other chains or under way")]
    [TestCase("burn", "the XVS that left, and is neither on another chain nor under way, went from 0 to 1")]
    public async Task The_bridges_invariant_notices_a_wei_too_many_or_too_few(string function, string objection)
    {
        ScenarioContext context = await StartAsync(Bridged);
        VenusRemote remote = VenusDao.Of(context.Protocol).FirstRemote;

        Assert.That(await ObjectionAsync(context, "bridgedXvsIsBacked", () => remote.Xvs.Call(function, context.Deployer, 1).By(remote.Bridge)), Is.EqualTo(objection));
    }

    [Test]
    public async Task The_proposals_invariant_notices_one_that_was_never_sent()
    {
        ScenarioContext context = await StartAsync(Governed);
        (VenusDao dao, VenusRemote remote) = (VenusDao.Of(context.Protocol), VenusDao.Of(context.Protocol).FirstRemote);
        ContractCall forged = remote.Pool.Comptroller.SetCloseFactor(Wad.Of(0.9m));
        Bytes payload = AbiValues.Encode(("bytes", VenusRemote.PayloadOf(VenusRoute.Normal, [(forged.Target, 0, forged.Signature, forged.EncodedArguments)])), ("uint256", 1));
        remote.Executor.LzReceive(VenusRemote.HomeId, (await dao.Network.Relayer.GetPendingAsync())[0].Path, 1, payload).By(dao.Network.Endpoints[remote.Id]);

        Assert.That(await ObjectionAsync(context, "remoteProposalsRunAsSent", () => remote.ExecuteAsync().Wait()), Is.EqualTo("proposal 1 ran commands that no message brought on chain 101"));
    }

    [Test]
    public async Task The_proposals_invariant_notices_a_timelock_that_does_not_wait()
    {
        ScenarioContext context = await StartAsync($"{Governed}, {{ relay: deliver }}");
        VenusRemote remote = VenusDao.Of(context.Protocol).FirstRemote;
        ScriptedContract lax = await ScriptedContract.Deploy(remote.Chain).SendAsync(context.Deployer);
        lax.Script("executeTransaction(address,uint256,string,bytes,uint256)", Calls.Words(32, 0)).By(context.Deployer);
        remote.Pool.Contracts["ExecutorViaOwner"].Call("addTimelocks", [new[] { lax.Address, lax.Address, lax.Address }]).By(context.Deployer);

        Assert.That(await ObjectionAsync(context, "remoteProposalsRunAsSent", () => remote.Executor.Execute(1).By(context.Deployer)), Is.EqualTo("proposal 1 ran before its time on chain 101"));
    }

    [TestCase(1, "proposal 1 ran though it was canceled on chain 101")]
    [TestCase(2, "proposal 1 ran twice on chain 101")]
    public async Task The_proposals_invariant_notices_a_run_that_the_executor_would_refuse(int runs, string objection)
    {
        ScenarioContext context = await StartAsync($"{Governed}, {{ relay: deliver }}");
        Receipt canceled = VenusDao.Of(context.Protocol).FirstRemote.Executor.Cancel(1).By(context.Deployer);
        PastEvent<OmnichainGovernanceExecutor.ProposalExecutedEvent> forged = new(new(1), canceled.BlockNumber, canceled.TransactionHash);
        IReadOnlyList<PastEvent<OmnichainGovernanceExecutor.ProposalExecutedEvent>>[] before = [[]], after = [[.. Enumerable.Repeat(forged, runs)]];

        Assert.That(await VenusRemoteInvariants.All.Single(each => each.Name == "remoteProposalsRunAsSent").Check(new(context, null, [], before, after)), Is.EqualTo(objection));
    }

    private static Scenario With(string steps, string protocol = "venus-isolated") =>
        Scenario.Parse($"protocol: {protocol}\noptions: {{ {protocol}: {{ dao: {{ remote: true }} }} }}\ninvariants: all\nsteps: [{steps}]");

    private static async Task<ScenarioContext> StartAsync(string steps) => (await With(steps).AssertPassesAsync()).Context;

    private static async Task<string> ObjectionAsync(ScenarioContext context, string name, Action tamper)
    {
        Invariant invariant = VenusRemoteInvariants.All.Single(each => each.Name == name);
        object before = await invariant.Read(context);
        tamper();
        return await invariant.Check(new(context, new("relay"), [], before, await invariant.Read(context)));
    }
}
