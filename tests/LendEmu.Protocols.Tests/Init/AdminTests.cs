using LendEmu.Contracts.Init;

namespace LendEmu.Protocols.Tests.OnInit;

public class AdminTests : InitFixture
{
    private InitOracle Oracle => Get<InitOracle>("InitOracle");

    private Api3OracleReader Api3 => Get<Api3OracleReader>("Api3OracleReader");

    private PythOracleReader Pyth => Get<PythOracleReader>("PythOracleReader");

    [Test]
    public void Each_setter_needs_its_role()
    {
        ContractCall[] governors = [Core.SetConfig(Bob), Core.SetOracle(Bob), Config.SetCollFactorsE18(1, [], []), Config.SetWhitelistedWLps([], true), PoolU.SetTreasury(Bob), Oracle.SetPrimarySources([], []), Calculator.SetMaxLiqIncentiveMultiplierE18(1)];
        ContractCall[] guardians = [Core.SetRiskManager(Bob), Core.SetLiqIncentiveCalculator(Bob), Config.SetMaxCollWLpCount(1, 1), PoolU.SetIrm(Bob), PoolU.SetReserveFactorE18(1), Get<RiskManager>("RiskManager").SetModeDebtCeilingInfo(1, [], [])];
        foreach ((ContractCall[] calls, string role) in new[] { (governors, "governor"), (guardians, "guardian") })
        {
            Array.ForEach(calls, call => call.Reverts(Bob, $"AccessControl: account {Bob.ToHex()} is missing role {Keccak.Hash(role)}"));
        }

        PoolU.SetTreasury(Bob).By(Admin);
        Core.SetOracle(Bob).By(Admin).Emits(new InitCore.SetOracleEvent(Bob));
        Core.SetConfig(Bob).By(Admin).Emits(new InitCore.SetConfigEvent(Bob));
        Core.SetRiskManager(Bob).By(Admin).Emits(new InitCore.SetRiskManagerEvent(Bob));
        Core.SetLiqIncentiveCalculator(Bob).By(Admin).Emits(new InitCore.SetIncentiveCalculatorEvent(Bob));
        Assert.That(new[] { Core.Oracle(), Core.Config(), Core.RiskManager(), Core.LiqIncentiveCalculator(), PoolU.Treasury() }.Select(view => view.Read()), Is.All.EqualTo(Bob));
    }

    [Test]
    public void Settings_are_checked()
    {
        Config.SetCollFactorsE18(0, [Bob], []).Reverts(Admin, "#500");
        Config.SetCollFactorsE18(1, [Bob], []).Reverts(Admin, "#200");
        Config.SetBorrFactorsE18(1, [Bob, Bob], [E, E]).Reverts(Admin, "#206");
        Config.SetCollFactorsE18(1, [Bob], [E + 1]).Reverts(Admin, "#502");
        Config.SetBorrFactorsE18(1, [Bob], [E - 1]).Reverts(Admin, "#502");
        Config.SetMaxHealthAfterLiqE18(1, (ulong)E).Reverts(Admin, "#201");
        PoolU.SetReserveFactorE18(E + 1).Reverts(Admin, "#202");
        Oracle.SetMaxPriceDeviationsE18([W], [E - 1]).Reverts(Admin, "#702");
        Config.GetModeConfig(2).Gives(new([PoolW], [PoolU], Wad.Of(1.2m), 4));
    }

    [Test]
    public async Task The_oracle_takes_the_primary_if_the_secondary_is_close_and_either_if_the_other_fails()
    {
        Assert.That(Oracle.GetPricesE36([W, U]).Read(), Is.EqualTo([2_000 * E, UInt256.Pow10(30)]));
        TestPriceFeed other = await TestPriceFeed.Deploy(Chain, 2, 210_000).SendAsync(Admin);
        Pyth.SetFeed(W, new(other.Address.ToWord()), 1_000).By(Admin);
        Oracle.GetPriceE36(W).Gives(2_000 * E);
        other.SetAnswer(210_001).By(Admin);
        Oracle.GetPriceE36(W).Reverts(Bob, "#701");

        Api3.SetFeed(W, default, 1).By(Admin);
        Api3.GetPriceE36(W).Reverts(Bob, "#705");
        Oracle.GetPriceE36(W).Gives(Wad.Of(2_100.01m));
        Chain.Skip(TimeSpan.FromSeconds(1_000));
        Pyth.GetPriceE36(W).Reverts(Bob, "#707");
        Oracle.GetPriceE36(W).Reverts(Bob, "#700");
        Oracle.GetPriceE36(Bob).Reverts(Bob, "#708");
        Pyth.GetPriceE36(Bob).Reverts(Bob, "#703");
        Pyth.SetFeed(W, new(UInt256.One), 0).By(Admin);
        Pyth.GetPriceE36(W).Reverts(Bob, "#706");
    }

    [Test]
    public async Task An_attached_adapter_governs_through_the_timelock()
    {
        InitCapital init = await InitCapital.AttachAsync(Chain, (await InitCapital.DeployAsync(Chain)).Core);
        Asset usdc = init.Asset("USDC");

        await init.Governance.ChangeAsync(Parameter.SupplyCap.To(usdc, 5), Parameter.ReserveFactor.To(usdc, 0.3m));

        Assert.That(new[] { await init.Governance.GetValueAsync(Parameter.SupplyCap, usdc), await init.Governance.GetValueAsync(Parameter.ReserveFactor, usdc) }, Is.EqualTo([5, 0.3m]));
        Assert.That(() => init.SupplyAsync(Bob, usdc.Amount(6)), NUnit.Reverts.With("#406"));
        Assert.That(() => init.Pool(usdc).SetIrm(Bob).PreviewAsync(Admin), NUnit.Reverts.ForAnyReason);
    }
}
