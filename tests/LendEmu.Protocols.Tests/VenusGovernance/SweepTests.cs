using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>Every function of each original, with seeded arguments and senders, gives the same answer, events or refusal on ours.</summary>
public class SweepTests : DaoFixture
{
    private const int Rounds = 60;

    private static readonly UInt256[] Numbers = [0, 0, 1, 2, RemoteId, RemoteId, HomeId, HomeId, 3_600, 300_000, E, E * 200_000, E * 40_000_000];

    // The governor's are left over from before it had routes: they are always zero, or never emitted.
    private static readonly Dictionary<string, string[]> Absent = new()
    {
        ["GovernorBravoDelegate"] =
        [
            "event NewImplementation(address,address)", "event ProposalThresholdSet(uint256,uint256)", "event VotingDelaySet(uint256,uint256)", "event VotingPeriodSet(uint256,uint256)",
            "function proposalThreshold() view returns (uint256)", "function timelock() view returns (address)", "function votingDelay() view returns (uint256)", "function votingPeriod() view returns (uint256)",
        ],
        ["XVSBridgeAdmin"] = ["function isTrustedRemote(uint16,bytes) returns (bool)"],
    };

    private static IEnumerable<string> Contracts => DaoOriginals.All.Select(pair => pair.Ours);

    [TestCaseSource(nameof(Contracts))]
    public void The_ABI_has_all_that_the_original_has(string contract) => Assert.That(
        Originals.MissingFrom($"venus-governance/{contract}", DaoOriginals.Of(contract)).Where(member => !member.StartsWith("constructor", StringComparison.Ordinal)),
        Is.EquivalentTo(Absent.GetValueOrDefault(contract, [])));

    [TestCase("XVS", "XVS")]
    [TestCase("XVSVault", "XVSVault", "_become")]
    [TestCase("XVSVaultProxy", "XVSVaultProxy")]
    [TestCase("XVSStore", "XVSStore")]
    [TestCase("VTreasury", "VTreasury")]
    [TestCase("Governor", "GovernorBravoDelegate", "timelock", "votingDelay", "votingPeriod", "proposalThreshold", "propose")]
    [TestCase("Timelock", "Timelock")]
    [TestCase("OmnichainProposalSender", "OmnichainProposalSender")]
    [TestCase("XVSBridge", "XVSProxyOFTSrc")]
    [TestCase("XVSBridgeAdmin", "XVSBridgeAdmin")]
    public void At_home(string name, string contract, params string[] skipped) =>
        Sweep(Home, Deployed.Contracts[name], contract, [Dao.Timelock(VenusRoute.Normal), Dao.Governor, Vault, Deployed.Contracts["XVSBridgeAdmin"]], Xvs, skipped);

    [TestCase("XVS", "BridgedXVS")]
    [TestCase("XVSBridge", "XVSProxyOFTDest")]
    [TestCase("NormalTimelock", "TimelockV8")]
    [TestCase("OmnichainGovernanceExecutor", "OmnichainGovernanceExecutor")]
    [TestCase("OmnichainExecutorOwner", "OmnichainExecutorOwner")]
    public void On_the_remote_chain(string name, string contract) => Sweep(
        Away,
        Remote.Pool.Contracts[name],
        contract,
        [Remote.Timelock(VenusRoute.Normal), Remote.Executor, Remote.Bridge, Remote.Pool.Contracts["XVSBridgeAdmin"], Remote.Pool.Contracts["OmnichainExecutorOwner"]],
        Remote.Xvs,
        []);

    [Test]
    public void The_treasury_of_other_networks()
    {
        VTreasuryV8 treasury = Home.Deploy(chain => VTreasuryV8.Deploy(chain));
        Home.Send(Xvs.Transfer(treasury, E * 300_000), Admin);

        Sweep(Home, treasury, "VTreasuryV8", [], Xvs, []);
    }

    [Test]
    public void Roles_and_peers_are_handed_over()
    {
        Address timelock = Dao.Timelock(VenusRoute.Normal);
        (Contract owner, Contract admin) = (Remote.Pool.Contracts["OmnichainExecutorOwner"], Deployed.Contracts["XVSBridgeAdmin"]);
        Home.Send(Dao.Store.SetPendingAdmin(Bob), Admin);
        Home.Send(Dao.Store.AcceptAdmin(), Bob);
        Home.Send(Remote.Sender.SetAccessControlManager(Bob), timelock);
        Home.Send(admin.Call("transferBridgeOwnership", Bob), Admin);
        Home.Send(Remote.HomeBridge.SetOracle(Alice), Bob);
        Away.Send(Remote.Xvs.SetAccessControlManager(Bob), Admin);
        Away.Send(owner.Call("transferBridgeOwnership", Bob), Admin);
        Away.Send(Remote.Executor.AddTimelocks(People), Bob);
        Away.Send(Remote.Executor.RenounceOwnership(), Bob);

        Home.Gives(Dao.Store.Admin(), Bob);
        Home.Gives(Remote.HomeBridge.Oracle(), Alice);
        Away.Gives(Remote.Executor.Owner(), Bob);
        Away.Gives(Remote.Executor.ProposalTimelocks(1), Alice);
    }

    private void Sweep(Twins twins, Contract contract, string name, Address[] privileged, Address token, string[] skipped)
    {
        twins.Both(chain => Task.FromResult(privileged.Count(account => Fund(chain, account))));
        twins.AssertCodeDiffers((twins == Home ? Deployed : Remote.Pool).Contracts.GetValueOrDefault(name == "GovernorBravoDelegate" ? "GovernorLogic" : $"{name}Logic") ?? contract);
        twins.Sweep(contract, DaoOriginals.Of(name), [Admin, Admin, Alice, .. privileged], [token, token, token, Admin, Alice, Address.Zero], Numbers, Rounds, [.. skipped, "setAccessControl", "setOracle"]);

        static bool Fund(DevChain chain, Address account)
        {
            chain.SetBalance(account, E * 10_000);
            return true;
        }
    }
}
