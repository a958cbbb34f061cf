using System.Globalization;
using NUnit.Framework.Constraints;

namespace LendEmu.Protocols.Tests;

public class AmountTests
{
    private static readonly Asset Usdc = new("USDC", 6, Address.FromWord(1));
    private static readonly Asset Weth = new("WETH", 18, Address.FromWord(2));

    [TestCase("20000", 6, "20000000000", "20000")]
    [TestCase("0.000001", 6, "1", "0.000001")]
    [TestCase("1.50000000000", 6, "1500000", "1.5")]
    [TestCase("0", 18, "0", "0")]
    [TestCase("70", 0, "70", "70")]
    [TestCase("79228162514.264337593543950335", 18, "79228162514264337593543950335", "79228162514.264337593543950335")]
    [SetCulture("de-DE")]
    public void An_amount_scales_and_prints_exactly(string tokens, byte decimals, string units, string printed)
    {
        var amount = new Asset("T", decimals, Address.Zero).Amount(decimal.Parse(tokens, CultureInfo.InvariantCulture));

        Assert.That((UInt256)amount, Is.EqualTo(UInt256.Parse(units)));
        Assert.That(amount.ToString(), Is.EqualTo($"{printed} T"));
    }

    [Test]
    public void An_amount_that_the_token_cannot_hold_is_refused()
    {
        Assert.That(() => Usdc.Amount(0.0000001m), Refused("The amount of USDC has more than 6 decimal places: 0.0000001."));
        Assert.That(() => Usdc.Amount(-1), Refused("The amount of USDC is negative: -1."));
        Assert.That(() => new Asset("T", 77, Address.Zero).Amount(2), Refused("The amount of T does not fit 256 bits: 2."));
    }

    [Test]
    public void Amounts_of_one_asset_add_and_compare()
    {
        Assert.That(Usdc.Amount(1) + Usdc.Amount(2) - Usdc.Units(1), Is.EqualTo(Usdc.Amount(2.999999m)));
        Assert.That(Usdc.Amount(2), Is.GreaterThan(Usdc.Amount(1)));
        Assert.That(() => Usdc.Amount(1) < Weth.Amount(1), Throws.ArgumentException.With.Message.Contains("different assets"));
    }

    [Test]
    public void All_is_the_largest_word()
    {
        Assert.That((UInt256)Usdc.All, Is.EqualTo(UInt256.MaxValue));
        Assert.That(Usdc.All.ToString(), Is.EqualTo("all USDC"));
    }

    [Test]
    public void A_wad_has_18_decimals() => Assert.That(Wad.Of(0.6m), Is.EqualTo(UInt256.Parse("600000000000000000")));

    [Test]
    public void A_parameter_takes_an_asset_only_if_it_is_set_per_asset()
    {
        Assert.That(() => Parameter.CollateralFactor.To(0.5m), Refused("collateralFactor is set per asset: name one."));
        Assert.That(() => Parameter.CloseFactor.To(Usdc, 0.5m), Refused("closeFactor holds for all assets: name none."));
    }

    private static EqualStringConstraint Refused(string message) =>
        Throws.TypeOf<InputException>().With.Message.EqualTo(message);
}
