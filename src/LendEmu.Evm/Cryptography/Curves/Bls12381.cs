using Neo.Cryptography.BLS12_381;
using Target = LendEmu.Evm.Cryptography.Curves.Fp12<LendEmu.Evm.Cryptography.Curves.BlsField>;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>
/// The curve y² = x³ + 4 of EIP-2537 and EIP-4844, with its twist y² = x³ + 4ξ. Neo checks subgroups, clears cofactors and
/// decompresses. It has no product of pairings, and its single pairing pays for a final power each time.
/// </summary>
internal sealed class Bls12381 : Pairing<BlsField>
{
    // The curve's parameter x is the negative of this. The loop leaves the sign out, which inverts every pairing alike.
    private const ulong MinusX = 0xD201000000010000;

    private Bls12381(BlsField b)
        : base(new(b, point => ToNeo(point).IsTorsionFree), new(new(b, b), point => ToNeo(point).IsTorsionFree), MinusX)
    {
    }

    public static Bls12381 Instance { get; } = new(Field.From<BlsField>(4));

    /// <summary>The order of G1 and G2.</summary>
    public static UInt256 Order => new(0xFFFFFFFF00000001, 0x53BDA402FFFE5BFE, 0x3339D80809A1D805, 0x73EDA753299D7D48);

    public static Point<BlsField> FromNeo(in G1Affine point) => point.IsIdentity ? default : new(new(point.X), new(point.Y));

    public static Point<Fp2<BlsField>> FromNeo(in G2Affine point) => point.IsIdentity ? default : new(FromNeo(point.X), FromNeo(point.Y));

    /// <summary>Takes a point with Z = 1 into G1.</summary>
    public static Point<BlsField> ClearCofactor(Point<BlsField> point)
    {
        G1Projective cleared = ToNeo(point).ToCurve().ClearCofactor();
        return FromHomogeneous<BlsField>(new(cleared.X), new(cleared.Y), new(cleared.Z));
    }

    /// <summary>Takes a point with Z = 1 into G2.</summary>
    public static Point<Fp2<BlsField>> ClearCofactor(Point<Fp2<BlsField>> point)
    {
        G2Projective cleared = ToNeo(point).ToCurve().ClearCofactor();
        return FromHomogeneous(FromNeo(cleared.X), FromNeo(cleared.Y), FromNeo(cleared.Z));
    }

    /// <summary>The point of G1 in 48 bytes, or null if they are not its one valid encoding.</summary>
    public static Point<BlsField>? Decompress(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return FromNeo(G1Affine.FromCompressed(bytes));
        }
        catch (Exception invalid) when (invalid is FormatException or ArithmeticException)
        {
            return null;
        }
    }

    // The twist's point (x, y) is the curve's (x/w², y/w³), so a line times w³ is constant + x·w² + y·w³.
    protected override Target TimesLine(in Target value, in Line line) => Target.FromProducts(
        value.Even.TimesLinear(line.Constant, line.XTerm),
        value.Odd.Scale(line.YTerm).TimesV(),
        (value.Even + value.Odd).TimesLinear(line.Constant, line.XTerm + line.YTerm));

    protected override Point<Fp2<BlsField>>[] ClosingPoints(in Point<Fp2<BlsField>> q) => [];

    // Hayashida, Hayasaka and Teruya, 2020: three times the exponent is (x − 1)²(x + p)(x² + p² − 1) + 3.
    protected override Target HardPower(in Target value)
    {
        Target power = value.CyclotomicPower(MinusX + 1).CyclotomicPower(MinusX + 1);
        power = power.CyclotomicPower(MinusX).Conjugate() * power.Frobenius();
        power = power.CyclotomicPower(MinusX).CyclotomicPower(MinusX) * power.Frobenius().Frobenius() * power.Conjugate();
        return power * value.CyclotomicPower(3);
    }

    private static G1Affine ToNeo(in Point<BlsField> point) => new(point.X.Value, point.Y.Value);

    private static G2Affine ToNeo(in Point<Fp2<BlsField>> point) =>
        new(new Fp2(point.X.Real.Value, point.X.Imaginary.Value), new Fp2(point.Y.Real.Value, point.Y.Imaginary.Value));

    private static Fp2<BlsField> FromNeo(in Fp2 value) => new(new(value.C0), new(value.C1));

    // Neo's (X, Y, Z) stands for (X/Z, Y/Z).
    private static Point<T> FromHomogeneous<T>(T x, T y, T z)
        where T : struct, IField<T> => new(x * z, y * z.Square(), z);
}
