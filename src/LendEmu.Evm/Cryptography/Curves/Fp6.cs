namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>c0 + c1·v + c2·v² over <see cref="Fp2{T}"/>, with v³ = ξ.</summary>
internal readonly struct Fp6<T>(Fp2<T> c0, Fp2<T> c1, Fp2<T> c2)
    where T : struct, IPrimeField<T>
{
    public readonly Fp2<T> C0 = c0, C1 = c1, C2 = c2;

    public bool IsZero => C0.IsZero && C1.IsZero && C2.IsZero;

    public static Fp6<T> operator +(in Fp6<T> a, in Fp6<T> b) => new(a.C0 + b.C0, a.C1 + b.C1, a.C2 + b.C2);

    public static Fp6<T> operator -(in Fp6<T> a, in Fp6<T> b) => new(a.C0 - b.C0, a.C1 - b.C1, a.C2 - b.C2);

    public static Fp6<T> operator -(in Fp6<T> a) => new(-a.C0, -a.C1, -a.C2);

    public static Fp6<T> operator *(in Fp6<T> a, in Fp6<T> b)
    {
        // Karatsuba: each sum of two cross products costs one multiplication.
        Fp2<T> p0 = a.C0 * b.C0, p1 = a.C1 * b.C1, p2 = a.C2 * b.C2;
        Fp2<T> cross01 = ((a.C0 + a.C1) * (b.C0 + b.C1)) - p0 - p1;
        Fp2<T> cross02 = ((a.C0 + a.C2) * (b.C0 + b.C2)) - p0 - p2;
        Fp2<T> cross12 = ((a.C1 + a.C2) * (b.C1 + b.C2)) - p1 - p2;
        return new(p0 + T.TimesXi(cross12), cross01 + T.TimesXi(p2), cross02 + p1);
    }

    public Fp6<T> Scale(in Fp2<T> factor) => new(C0 * factor, C1 * factor, C2 * factor);

    public Fp6<T> TimesV() => new(T.TimesXi(C2), C0, C1);

    /// <summary>Multiplies by b0 + b1·v.</summary>
    public Fp6<T> TimesLinear(in Fp2<T> b0, in Fp2<T> b1)
    {
        Fp2<T> p0 = C0 * b0, p1 = C1 * b1;
        return new(p0 + T.TimesXi(C2 * b1), ((C0 + C1) * (b0 + b1)) - p0 - p1, p1 + (C2 * b0));
    }

    public Fp6<T> Invert()
    {
        // The product with the adjugate has no terms in v.
        Fp6<T> adjugate = new(C0.Square() - T.TimesXi(C1 * C2), T.TimesXi(C2.Square()) - (C0 * C1), C1.Square() - (C0 * C2));
        return adjugate.Scale((this * adjugate).C0.Invert());
    }
}
