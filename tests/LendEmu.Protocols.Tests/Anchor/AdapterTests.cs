using LendEmu.NUnit;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnAnchor;

public class AdapterTests : ChainFixture<Anchor>
{
    private Address Alice => Chain.Accounts[1];

    [Test]
    public async Task Verbs_keep_prices_alive_but_do_not_revive_them()
    {
        await Deployed.SupplyAsync(Alice, Deployed.Stable.Amount(1_000));
        await Deployed.AddCollateralAsync(Alice, Deployed.Asset("bETH").Amount(1));
        for (int loan = 0; loan < 12; loan++)
        {
            await Deployed.BorrowAsync(Alice, Deployed.Stable.Amount(1));
        }

        Chain.Skip(TimeSpan.FromMinutes(2));

        Assert.That(() => Deployed.BorrowAsync(Alice, Deployed.Stable.Amount(1)), Reverts.With("Price is too old"));
        await Deployed.RefreshPricesAsync();
        Assert.That(await Deployed.BorrowAsync(Alice, Deployed.Stable.Amount(1)), Has.Count.EqualTo(1));
    }

    [Test]
    public async Task It_lends_the_stablecoin_only_and_governs_through_a_timelock()
    {
        Asset luna = Deployed.Asset("bLUNA");
        Calls.Throws<UnsupportedActionException>(() => Deployed.SupplyAsync(Alice, luna.Amount(1)));
        Calls.Throws<UnsupportedActionException>(() => Deployed.AddCollateralAsync(Alice, Deployed.Stable.Amount(1)));
        Calls.Throws<InputException>(() => Anchor.AttachAsync(Chain, Deployed.Market));
        Deployed.Overseer.UpdateWhitelist(luna.TokenAddress, default, 0).Reverts(Chain.Accounts[0], "Unauthorized");

        await Deployed.Governance.ChangeAsync(Parameter.CollateralFactor.To(luna, 0.5m));

        Assert.That(await Deployed.Governance.GetValueAsync(Parameter.CollateralFactor, luna), Is.EqualTo(0.5m));
    }

    [Test]
    public async Task The_report_draws_the_yield_reserve_draining()
    {
        ScenarioResult result = await Scenario.Load(Repository.PathOf("examples/anchor/yield-reserve.yaml")).AssertPassesAsync();

        string page = await HtmlReport.CreateAsync([result]);

        Assert.That(page, Does.Contain("Yield reserve").And.Contain("Deposits and loans").And.Contain("Deposit rate in the last epoch"));
    }

    protected override Task<Anchor> DeployAsync(DevChain chain) => Anchor.DeployAsync(chain);
}
