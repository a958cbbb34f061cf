namespace LendEmu.Protocols.Tests.OnEvc;

public class AdapterTests : EvcFixture
{
    [Test]
    public async Task Governance_changes_factors_and_caps_and_refuses_part_of_a_percent()
    {
        (Asset lent, Asset pledged) = (Deployed.Asset("L"), Deployed.Asset("B"));
        await Deployed.Governance.ChangeAsync(Parameter.CollateralFactor.To(pledged, 0.6m), Parameter.SupplyCap.To(pledged, 7), Parameter.BorrowCap.To(lent, 9));

        Assert.That((Lender.GetCollateralFactor(VaultB).Read(), VaultB.SupplyCap().Read(), Lender.BorrowCap().Read()), Is.EqualTo(((UInt256)60, (UInt256)7_000_000, 9 * E)));
        Assert.That(await Task.WhenAll(Parameter.All.Select(parameter => Deployed.Governance.GetValueAsync(parameter, pledged))), Is.EqualTo((decimal?[])[0.6m, null, null, null, 7, null, null]));
        Calls.Throws<UnsupportedActionException>(() => Deployed.Governance.ChangeAsync(Parameter.CollateralFactor.To(pledged, 0.625m)));
        Calls.Throws<UnsupportedActionException>(() => Deployed.Governance.ChangeAsync(Parameter.CloseFactor.To(0.5m)));
        Calls.Throws<UnsupportedActionException>(() => Deployed.BorrowAsync(Bob, pledged.Amount(1)));
    }

    [Test]
    public async Task Vaults_are_attached_by_their_addresses()
    {
        SetRate(0);
        Open(28);

        Evc attached = await Evc.AttachAsync(Chain, Lender, VaultA, VaultB);

        Position position = await attached.GetPositionAsync(Bob);
        Assert.That((position.Health, position[attached.Asset("L")].Debt.Units, position[attached.Asset("B")].Collateral.Units), Is.EqualTo((1.25m, 28 * E, (UInt256)50_000_000)));
        Assert.That(Calls.Throws<InputException>(() => Evc.AttachAsync(Chain, Connector)).Message, Does.Contain("no vault"));
    }
}
