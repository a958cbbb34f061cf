using LendEmu.Contracts;
using LendEmu.Contracts.Fraxlend;
using static LendEmu.Contracts.Fraxlend.FraxlendPair;

namespace LendEmu.Protocols.Tests.OnFraxlend;

/// <summary>Outputs of the original contracts.</summary>
public class ReferenceValueTests : FraxlendFixture
{
    private VariableInterestRate Variable => (VariableInterestRate)Deployed.Contracts["VariableRate"];

    private LinearInterestRate Linear => (LinearInterestRate)Deployed.Contracts["LinearRate"];

    [TestCase(158247046, 43200, 100000, 316494092)]
    [TestCase(158247046, 43200, 0, 79123523)]
    [TestCase(158247046, 3600, 90000, 159712296)]
    [TestCase(1000000000, 3600, 50000, 990825688)]
    [TestCase(158247046, 3600, 85000, 158247046)]
    [TestCase(158247046, 3600, 75000, 158247046)]
    [TestCase(100, 3600, 0, 79123523, Description = "the floor")]
    [TestCase(146248508681, 3600, 100000, 146248508681, Description = "the ceiling")]
    public void The_variable_rate(long rate, long seconds, long utilization, long expected) =>
        Variable.GetNewRate(Calls.Words(rate, seconds, utilization, 1), default).Gives((ulong)expected);

    [TestCase(0, 0)]
    [TestCase(33333, 1318712196)]
    [TestCase(80000, 3164940920)]
    [TestCase(90001, 17408599283)]
    [TestCase(100000, 31649409200)]
    public void The_linear_rate(long utilization, long expected) =>
        Linear.GetNewRate(Calls.Words(0, 0, utilization, 0), Calls.Words(0, 3164940920, 31649409200, 80000)).Gives((ulong)expected);

    [TestCase(5, 4, 6, 80000, "_minInterest < MAX_INT && _minInterest <= _vertexInterest && _minInterest >= MIN_INT")]
    [TestCase(0, 0, 0, 80000, "_maxInterest <= MAX_INT && _vertexInterest <= _maxInterest && _maxInterest > MIN_INT")]
    [TestCase(0, 1, 146248508682, 80000, "_maxInterest <= MAX_INT && _vertexInterest <= _maxInterest && _maxInterest > MIN_INT")]
    [TestCase(0, 1, 2, 100000, "_vertexUtilization < MAX_VERTEX_UTIL && _vertexUtilization > 0")]
    public void A_bad_curve_is_refused(long min, long vertex, long max, long utilization, string condition) =>
        Linear.RequireValidInitData(Calls.Words(min, vertex, max, utilization)).Reverts(Alice, $"LinearInterestRate: {condition}");

    [Test]
    public void The_constants()
    {
        Variable.Name().Gives("Variable Time-Weighted Interest Rate");
        Variable.GetConstants().Gives(Calls.Words(75000, 85000, 100000, 79123523, 146248508681, 43200 * UInt256.Pow10(36)));
        Linear.Name().Gives("Linear Interest Rate");
        Linear.GetConstants().Gives(Calls.Words(0, 146248508681, 100000, 100000));
        Pair.GetConstants().Gives(new(100000, 100000, 100000, 100000, E, 158247046, 0, 50000));
    }

    [Test]
    public void A_loan_accrues_and_is_liquidated_to_the_wei()
    {
        FraxlendPair pair = Open(() => Custom());
        After(86_400, () =>
        {
            Assert.That(Result(pair.AddInterest(), Carol), Is.EqualTo(new AddInterestResult(150397992345600000, 15039799234560000, 15039595661310616, 193413056)));
            pair.RemoveCollateral(1, Alice).Reverts(Alice, new InsolventError(N("9000150397992345600000"), 5999999999999999999, 500000000000000));
            Assert.That(Result(pair.Deposit(1_000 * E, Bob), Bob), Is.EqualTo(N("999986464363904820445")));
            Assert.That(Result(pair.RepayAsset(1_000 * E, Alice), Alice), Is.EqualTo(N("1000016710888038400000")));
            pair.Liquidate(1, Alice).Reverts(Bob, new BorrowerSolventError());
        });
        After(3_600, () =>
        {
            SetPrice(1_700);
            Receipt receipt = pair.Liquidate(2_000 * E, Alice).By(Bob);
            receipt.Emits(new UpdateExchangeRateEvent(588235294117647), new RemoveCollateralEvent(Bob, 1294140173937320189, Bob, Alice), new LiquidateEvent(Alice, 1294140173937320189, 2_000 * E));
        });
        Assert.That(pair.CurrentRateInfo().Read().RatePerSec, Is.EqualTo(193398253));
        pair.TotalAsset().Gives(new(N("11000155967955109468717"), N("11000002060948049389353")));
        pair.TotalBorrow().Gives(new(N("6000104442800303301537"), 6_000 * E));
        After(12, () =>
        {
            SetPrice(1_000);
            pair.Liquidate(6_000 * E, Alice).Panics(Bob);
        });
    }

    [Test]
    public void The_penalty_rate_covers_the_whole_interval_and_nothing_new_is_lent()
    {
        FraxlendPair pair = Open(() => Custom(maturity: Chain.Timestamp + 86_400));
        After(172_800, () => Assert.That(Result(pair.AddInterest(), Carol), Is.EqualTo(new AddInterestResult(15552000000000000000, 1555200000000000000, 1553026260204117500, 10000000000))));

        ContractCall[] closed = [pair.Deposit(1, Bob), pair.Mint(1, Bob), pair.BorrowAsset(1, 0, Bob), pair.AddCollateral(1, Bob), pair.LeveragedPosition(Bob, 1, 0, 0, [])];
        Array.ForEach(closed, call => call.Reverts(Bob, new PastMaturityError()));
        Assert.That(Result(pair.RepayAsset(E, Alice), Alice), Is.GreaterThan(E));
    }

    [Test]
    public void The_variant_has_the_interface_that_went_on_chain([Values("FraxlendPair", "FraxlendPairDeployer")] string original) => Assert.That(
        AbiMembers.OfOurs("fraxlend", original == "FraxlendPair" ? "FraxlendWriteOffPair" : original),
        Is.SupersetOf(AbiMembers.In(SharedData.PathOf($"protocols/fraxlend/abi/{original}_deployed.json"))));

    [Test]
    public void Encoding_gives_what_the_specification_shows() => Assert.That(
        AbiValues.Encode(("uint256", 0x123), ("bytes", "0xab")), Is.EqualTo(Calls.Words(0x123, 0x40, 1, (UInt256)0xab << 248)));
}
