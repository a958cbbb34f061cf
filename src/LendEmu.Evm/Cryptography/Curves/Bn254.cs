using Target = LendEmu.Evm.Cryptography.Curves.Fp12<LendEmu.Evm.Cryptography.Curves.Bn254Field>;
using TwistPoint = LendEmu.Evm.Cryptography.Curves.Point<LendEmu.Evm.Cryptography.Curves.Fp2<LendEmu.Evm.Cryptography.Curves.Bn254Field>>;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>The Barreto–Naehrig curve y² = x³ + 3 of EIP-196 and EIP-197, with its twist y² = x³ + 3/ξ.</summary>
internal sealed class Bn254 : Pairing<Bn254Field>
{
    // The prime is 36u⁴ + 36u³ + 24u² + 6u + 1.
    private const ulong U = 4_965_661_367_192_848_881;

    private Bn254(Bn254Field b)
        : base(new(b, isInSubgroup: _ => true), new(Bn254Field.TimesXi(Fp2<Bn254Field>.One).Invert().Scale(b), IsInG2), (6 * new UInt256(U)) + 2)
    {
    }

    public static Bn254 Instance { get; } = new(Field.From<Bn254Field>(3));

    // The twist's point (x, y) is the curve's (x·w², y·w³), so a line is y + x·w + constant·w³.
    protected override Target TimesLine(in Target value, in Line line) => Target.FromProducts(
        value.Even.Scale(line.YTerm),
        value.Odd.TimesLinear(line.XTerm, line.Constant),
        (value.Even + value.Odd).TimesLinear(line.YTerm + line.XTerm, line.Constant));

    // 6u + 2 + p − p² + p³ is a multiple of the group's order.
    protected override TwistPoint[] ClosingPoints(in TwistPoint q) => [Frobenius(q), -Frobenius(Frobenius(q))];

    // In base p the exponent is p³ + (6u² + 1)·p² + (1 − s)·p − (s + 12u² + 6u + 2), where s = 36u³ + 18u² + 12u.
    protected override Target HardPower(in Target value)
    {
        Target sixU = value.CyclotomicPower(U).CyclotomicPower(6), sixUSquared = sixU.CyclotomicPower(U);
        Target s = (sixUSquared.CyclotomicPower(2 * U) * sixUSquared).CyclotomicPower(3) * sixU.CyclotomicPower(2);
        Target second = sixUSquared * value, first = s.Conjugate() * value, last = (s * second.CyclotomicPower(2) * sixU).Conjugate();
        return ((value.Frobenius() * second).Frobenius() * first).Frobenius() * last;
    }

    // Frobenius satisfies ψ² − tψ + p = 0 with t = 6u² + 1. So where it multiplies by t − 1, p + 1 − t, the order of G2, gives infinity.
    private static bool IsInG2(TwistPoint point) => ((point * (6 * new UInt256(U) * U)) + -Frobenius(point)).IsInfinity;

    private static TwistPoint Frobenius(in TwistPoint point) =>
        new(Target.FrobeniusTerm(point.X, 2), Target.FrobeniusTerm(point.Y, 3), point.Z.Conjugate());
}
