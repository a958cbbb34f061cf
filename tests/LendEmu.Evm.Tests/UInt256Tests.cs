using System.Numerics;
using CsCheck;

namespace LendEmu.Evm.Tests;

public class UInt256Tests
{
    private static readonly BigInteger Modulus = BigInteger.One << 256;

    // Carries and quotient corrections happen at the edges of a limb, which uniform limbs almost never reach.
    private static readonly Gen<ulong> Limb = Gen.OneOf(
        Gen.ULong, Gen.OneOf(0UL, 0UL, 1UL, 2UL, 1UL << 63, (1UL << 63) - 1, (1UL << 63) + 1, ulong.MaxValue, ulong.MaxValue - 1));

    private static readonly Gen<UInt256> Word = Gen.Select(Limb, Limb, Limb, Limb, Gen.Int[1, 5], (a, b, c, d, width) =>
        new UInt256(a, width > 1 ? b : 0, width > 2 ? c : 0, width > 3 ? d : 0));

    [Test]
    public void Addition_and_subtraction_wrap_and_report_it() => ForAll((a, b, _) =>
        UInt256.AddOverflow(a, b, out var sum) == (Big(a) + Big(b) >= Modulus) && Big(sum) == Wrap(Big(a) + Big(b))
        && UInt256.SubtractUnderflow(a, b, out var difference) == (Big(a) < Big(b)) && Big(difference) == Wrap(Big(a) - Big(b)));

    [Test]
    public void Multiplication_wraps_and_reports_it() => ForAll((a, b, _) =>
    {
        UInt256.Multiply(a, b, out var product);
        return Big(product) == Wrap(Big(a) * Big(b))
            && UInt256.MultiplyOverflow(a, b, out var again) == (Big(a) * Big(b) >= Modulus) && again == product;
    });

    [Test]
    public void Division_rounds_down_and_gives_zero_for_a_zero_divisor() => ForAll((a, b, _) =>
    {
        UInt256.Divide(a, b, out var quotient);
        UInt256.Mod(a, b, out var remainder);
        return (Big(quotient), Big(remainder)) == (b.IsZero ? (0, 0) : BigInteger.DivRem(Big(a), Big(b)));
    });

    [Test]
    public void Modular_operations_keep_their_whole_intermediate() => ForAll((a, b, m) =>
    {
        UInt256.AddMod(a, b, m, out var sum);
        UInt256.MultiplyMod(a, b, m, out var product);
        return (Big(sum), Big(product)) == (m.IsZero ? (0, 0) : ((Big(a) + Big(b)) % Big(m), Big(a) * Big(b) % Big(m)));
    });

    [Test]
    public void Powers_wrap() => ForAll(
        (a, b, _) =>
        {
            UInt256.Exp(a, b, out var power);
            UInt256.Exp(256, b.U0 % 40, out var packed);
            return Big(power) == BigInteger.ModPow(Big(a), Big(b), Modulus) && Big(packed) == BigInteger.ModPow(256, b.U0 % 40, Modulus);
        },
        cases: 2_000);

    [Test]
    public void Shifts_comparisons_and_bit_operations_agree_with_BigInteger() => ForAll((a, b, c) =>
    {
        int bits = (int)(c.U0 % 300);
        return Big(a << bits) == Wrap(Big(a) << bits) && Big(a >> bits) == Big(a) >> bits
            && a.CompareTo(b) == Big(a).CompareTo(Big(b)) && a.BitLength == Big(a).GetBitLength()
            && (Big(a & b), Big(a | b), Big(a ^ b), Big(~a)) == (Big(a) & Big(b), Big(a) | Big(b), Big(a) ^ Big(b), Wrap(~Big(a)));
    });

    [Test]
    public void Text_and_BigInteger_round_trip() => ForAll(
        (a, _, _) => (BigInteger)a == Big(a) && (UInt256)Big(a) == a && UInt256.Parse($"{Big(a)}") == a && UInt256.Parse(a.ToHex()) == a,
        cases: 2_000);

    [TestCase("")]
    [TestCase("0x")]
    [TestCase("-1")]
    [TestCase("1.5")]
    [TestCase("0xfg")]
    [TestCase("115792089237316195423570985008687907853269984665640564039457584007913129639936")]
    public void Bad_text_is_refused(string text) => Assert.That(() => UInt256.Parse(text), Throws.TypeOf<FormatException>());

    [Test]
    public void Operators_throw_where_Solidity_would_panic()
    {
        Assert.That(() => UInt256.MaxValue + 1, Throws.TypeOf<OverflowException>());
        Assert.That(() => UInt256.Zero - 1, Throws.TypeOf<OverflowException>());
        Assert.That(() => UInt256.MaxValue * 2, Throws.TypeOf<OverflowException>());
        Assert.That(() => UInt256.One / 0, Throws.TypeOf<DivideByZeroException>());
    }

    [Test]
    public void Assertions_compare_a_word_with_plain_numbers()
    {
        UInt256 word = 7;
        Assert.That(word, Is.EqualTo(7).And.EqualTo(7L).And.EqualTo(new BigInteger(7)).And.Not.EqualTo(8));
        Assert.That(word, Is.GreaterThan(6).And.LessThan(new BigInteger(8)));
    }

    private static void ForAll(Func<UInt256, UInt256, UInt256, bool> holds, int cases = 100_000) =>
        Seeded.Check(Gen.Select(Word, Word, Word), cases, words => holds(words.Item1, words.Item2, words.Item3));

    private static BigInteger Big(UInt256 word) => word.U0 + ((BigInteger)word.U1 << 64) + ((BigInteger)word.U2 << 128) + ((BigInteger)word.U3 << 192);

    private static BigInteger Wrap(BigInteger value) => value & (Modulus - 1);
}
