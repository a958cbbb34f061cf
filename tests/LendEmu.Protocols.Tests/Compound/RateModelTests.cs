using LendEmu.Contracts.Compound;

namespace LendEmu.Protocols.Tests.OnCompound;

public class RateModelTests : CompoundFixture
{
    [Test]
    public void The_white_paper_model_gives_the_originals_rates()
    {
        var model = Deploy(WhitePaperInterestRateModel.Deploy(Chain, Wad.Of(0.02m), Wad.Of(0.1m)));

        model.DeploymentReceipt.Emits(new WhitePaperInterestRateModel.NewInterestParamsEvent(9512937595, 47564687975));
        model.BaseRate().Gives(Wad.Of(0.02m));
        model.Multiplier().Gives(Wad.Of(0.1m));
        model.BlocksPerYear().Gives(2_102_400);
        AssertRates(model, 33295281582, 14982876711, 47564687975, 34246575341, 54699391171, 46767979450);
    }

    [Test]
    public void The_jump_model_gives_the_originals_rates()
    {
        var model = Deploy(JumpRateModel.Deploy(Chain, Wad.Of(0.02m), Wad.Of(0.2m), 2 * E, Wad.Of(0.9m)));

        model.BaseRatePerBlock().Gives(9512937595);
        model.MultiplierPerBlock().Gives(95129375951);
        model.JumpMultiplierPerBlock().Gives(951293759512);
        model.Kink().Gives(Wad.Of(0.9m));
        AssertRates(model, 57077625570, 25684931506, 85616438355, 61643835615, 142694063925, 122003424655);
    }

    [Test]
    public void The_second_jump_model_gives_the_originals_rates_and_obeys_its_owner()
    {
        var model = Deploy(JumpRateModelV2.Deploy(Chain, 1, 1, 1, E, Alice));
        var update = model.UpdateJumpRateModel(0, Wad.Of(0.04m), Wad.Of(1.09m), Wad.Of(0.8m));

        model.Owner().Gives(Alice);
        update.Reverts(Admin, "only the owner may call this function.");
        update.By(Alice).Emits(new JumpRateModelV2.NewInterestParamsEvent(0, 23782343987, 518455098934, Wad.Of(0.8m)));
        AssertRates(model, 11891171993, 5351027396, 19025875189, 13698630136, 96794140029, 82758989724);
    }

    [Test]
    public void Utilisation_is_zero_without_debt_and_above_one_when_reserves_are_lent()
    {
        var model = new JumpRateModelV2(Chain, Protocol.Contracts["cUSDCRateModel"]);

        model.IsInterestRateModel().Gives(true);
        model.UtilizationRate(0, 0, 5).Gives(0);
        model.UtilizationRate(0, 100, 20).Gives(Wad.Of(1.25m));
    }

    private void AssertRates(Address address, params UInt256[] borrowAndSupplyRates)
    {
        var model = new IInterestRateModel(Chain, address);
        (int Cash, int Borrows, int Reserves)[] points = [(500, 500, 0), (200, 800, 0), (60, 950, 10)];

        IEnumerable<UInt256> rates = points.SelectMany(point => new[]
        {
            model.GetBorrowRate(point.Cash, point.Borrows, point.Reserves).Read(),
            model.GetSupplyRate(point.Cash, point.Borrows, point.Reserves, Wad.Of(0.1m)).Read(),
        });

        Assert.That(rates, Is.EqualTo(borrowAndSupplyRates));
    }
}
