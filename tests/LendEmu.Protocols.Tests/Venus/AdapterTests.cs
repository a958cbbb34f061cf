using LendEmu.NUnit;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenus;

public class AdapterTests : ChainFixture<Venus>
{
    private static IEnumerable<Parameter> Parameters => Parameter.All;

    [Test]
    public async Task Governance_reaches_every_parameter_of_both_kinds_of_market([ValueSource(nameof(Parameters))] Parameter parameter, [Values("USDC", "BNB")] string symbol)
    {
        (Asset asset, decimal value) = (parameter.IsPerAsset ? Deployed.Market(symbol) : null, parameter == Parameter.LiquidationIncentive ? 1.05m : 0.85m);

        await Deployed.Governance.ChangeAsync(asset is null ? parameter.To(value) : parameter.To(asset, value));

        Assert.That(await Deployed.Governance.GetValueAsync(parameter, asset), Is.EqualTo(value));
    }

    [Test]
    public async Task A_loan_of_the_native_coin_is_wound_up_and_a_code_is_an_exception()
    {
        (Address alice, Address bob, VenusMarket bnb) = (Chain.Accounts[1], Chain.Accounts[2], Deployed.Market("BNB"));
        await Deployed.SupplyAsync(bob, bnb.Amount(100));
        Assert.That(Calls.Throws<ErrorCodeException>(() => Deployed.BorrowAsync(alice, bnb.Amount(1))).ErrorName, Is.EqualTo("COMPTROLLER_REJECTION"));
        await Deployed.AddCollateralAsync(alice, Deployed.Market("USDC").Amount(10_000));
        await Deployed.BorrowAsync(alice, bnb.Amount(1));
        Chain.Skip(TimeSpan.FromDays(30));
        await Deployed.RepayAsync(alice, bnb.All);

        Assert.That((await Deployed.GetPositionAsync(alice))[bnb].Debt.Units, Is.EqualTo(UInt256.Zero));
        Calls.Throws<UnsupportedActionException>(() => Deployed.FlashLoanAsync(alice, bnb.Amount(1)));
    }

    [Test]
    public void Options_and_addresses_that_cannot_work_are_refused_with_the_cause()
    {
        string Refusal(params VenusMarketOptions[] markets) => Calls.Throws<UnsupportedActionException>(() => Venus.DeployAsync(Chain, new() { Markets = markets })).Message;
        Assert.That(Refusal(new VenusMarketOptions("A") { CollateralFactor = 0.95m }), Does.Contain("times the incentive"));
        Assert.That(Refusal(new("BNB"), new("ETH")), Does.Contain("list one"));
        Assert.That(Calls.Throws<InputException>(() => Venus.AttachAsync(Chain, Deployed.Liquidator)).Message, Does.Contain("no Venus core pool"));
    }

    [TestCase("sharesAddUp")]
    [TestCase("debtsAddUp")]
    [TestCase("tokensCoverTheCash")]
    [TestCase("exchangeRateNeverFalls")]
    public async Task An_invariant_objects_to_books_that_break_it(string name)
    {
        ScenarioContext context = (await Scenario.Load(Repository.PathOf("examples/venus/flash-loan.yaml")).AssertPassesAsync()).Context;
        Invariant invariant = VenusInvariants.All.Single(each => each.Name == name);
        var sound = (VenusInvariants.Books[])await invariant.Read(context);
        VenusInvariants.Books[] broken = [.. sound.Select(books => books with { OtherShares = 1, OtherDebt = 100, Held = books.Cash - 1, Backing = books.Backing / 2 })];

        Assert.That(await invariant.Check(new(context, null, [], sound, sound)), Is.Null);
        Assert.That(await invariant.Check(new(context, null, [], sound, broken)), Is.Not.Null);
    }

    protected override Task<Venus> DeployAsync(DevChain chain) => Venus.DeployAsync(chain);
}
