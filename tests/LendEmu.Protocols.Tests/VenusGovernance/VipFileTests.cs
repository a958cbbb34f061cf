using System.Text;
using LendEmu.NUnit;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

public class VipFileTests : ChainFixture<Venus>
{
    private static readonly string Example = Repository.PathOf("examples/venus-governance/vip-pause.json");

    [TestCase("\"type\": 2", "\"type\": 3", 10, "3")]
    [TestCase("\"type\": 2,", "", 1, "'type' is missing")]
    [TestCase("\"title\"", "\"heading\"", 2, "'title' is missing")]
    [TestCase("[\"Comptroller\"]", "[]", 11, "1 signatures and 0 targets")]
    [TestCase("[\"Comptroller\"]", "\"Comptroller\"", 11, "a list")]
    [TestCase("[\"Comptroller\"]", "[\"Controller\"]", 11, "Comptroller")]
    [TestCase("[2], true", "[2]", 12, "of 2 arguments")]
    [TestCase("[2], true", "[256], true", 13, "256")]
    [TestCase("\"type\": 2,", "\"type\": 2, \"dstChainIds\": [7],", 10, "no remote chain 7")]
    public void A_mistake_is_named_with_its_line(string right, string wrong, int line, string cause)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("vip.json"), File.ReadAllText(Example).Replace(right, wrong, StringComparison.Ordinal));

        InputException error = Calls.Throws<InputException>(() => VipFile.LoadAsync(folder.PathOf("vip.json"), Deployed));

        Assert.That(error.Message, Does.Contain(cause));
        Assert.That(error.Line, Is.EqualTo(line));
    }

    [Test]
    public async Task A_file_with_tabs_a_mark_and_other_line_ends_reads_the_same()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.PathOf("vip.json"), (await File.ReadAllTextAsync(Example)).Replace("  ", "\t", StringComparison.Ordinal).ReplaceLineEndings("\r\n"), new UTF8Encoding(true));

        Vip vip = await VipFile.LoadAsync(folder.PathOf("vip.json"), Deployed);

        Assert.That((vip.Route, vip.Calls.Single().Data), Is.EqualTo((VenusRoute.Critical, Deployed.Comptroller.SetActionsPaused([Deployed.Market("USDC").VToken], [2], true).Data)));
    }

    [Test]
    public async Task A_review_takes_the_files_route_and_finds_what_it_stops()
    {
        ProposalReport report = await ProposalReview.RunAsync(Scenario.ForVip(Example, setUp: null));

        Assert.That((report.Title, report.Findings.Single().Id), Is.EqualTo(("VIP-1 Pause USDC loans", "borrow:USDC")));
        Assert.That(report.Events, Has.Some.StartWith("CriticalTimelock.ExecuteTransaction"));
    }

    [Test]
    public async Task An_attached_pool_is_governed_with_a_stakers_votes()
    {
        Address whale = Chain.Accounts[3];
        Deployed.Dao.Xvs.Transfer(whale, Wad.Of(600_000)).By(Chain.Accounts[0]);
        Venus attached = await Venus.AttachAsync(Chain, Deployed.Comptroller);

        await attached.Dao.StakeAsync(whale, Wad.Of(600_000));
        await attached.Dao.PassAsync(new(attached.Comptroller.SetCloseFactor(Wad.Of(0.7m))) { Proposer = whale });

        Deployed.Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.7m));
    }

    [Test]
    public async Task Without_the_governor_a_plain_timelock_rules()
    {
        await using var chain = new DevChain();
        Venus venus = await Venus.DeployAsync(chain, new() { Dao = null });

        await venus.Governance.ChangeAsync(Parameter.CloseFactor.To(0.7m));

        venus.Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.7m));
        Assert.That(() => venus.Dao, Throws.TypeOf<UnsupportedActionException>());
    }

    [Test]
    public void Options_past_the_governors_limits_are_refused()
    {
        VenusDaoOptions[] bad =
        [
            new() { Critical = new() { VotingPeriodBlocks = 3_599 } }, new() { Normal = new() { ProposalThreshold = 1 } }, new() { FastTrack = new() { TimelockDelay = TimeSpan.FromMinutes(59) } },
            new() { LockPeriod = TimeSpan.Zero }, new() { Stewards = new() { MaxChange = 0 } }, new() { Remotes = [new() { Id = 102 }] },
        ];
        ulong height = Chain.BlockNumber;

        Array.ForEach(bad, dao => Calls.Throws<InputException>(() => VenusIsolated.DeployAsync(Chain, new() { Dao = dao, StartingBalance = 0 })));

        Assert.That(Chain.BlockNumber, Is.EqualTo(height));
    }

    [Test]
    public async Task One_vip_reaches_two_chains_of_which_one_is_anvil()
    {
        await using var anvil = await Anvil.StartAsync("--prune-history");
        await using var chain = new DevChain();
        VenusIsolatedOptions small = new() { Markets = [new("USDC")], StartingBalance = 0 };
        VenusIsolated venus = await VenusIsolated.DeployAsync(chain, small with { Dao = new() { Remotes = [new(), new() { Id = 110, Chain = new Nethereum.Web3.Web3(anvil.Url.ToString()) }] } });

        await venus.Dao.PassAsync(new([.. venus.Dao.Remotes.Select(remote => remote.Pool.Comptroller.SetCloseFactor(Wad.Of(0.7m)))]) { Route = VenusRoute.Critical });

        foreach (VenusRemote remote in venus.Dao.Remotes)
        {
            await remote.ExecuteAsync();
            await remote.BridgeOutAsync(chain.Accounts[0], Wad.One);
            remote.Pool.Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.7m));
            remote.Xvs.TotalSupply().Gives(Wad.One);
        }
    }

    protected override Task<Venus> DeployAsync(DevChain chain) => Venus.DeployAsync(chain);
}
