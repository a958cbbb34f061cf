namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>a + bi over a prime field, with i² = −1.</summary>
internal readonly struct Fp2<T>(T real, T imaginary) : IField<Fp2<T>>
    where T : struct, IPrimeField<T>
{
    public readonly T Real = real, Imaginary = imaginary;

    public static Fp2<T> One => new(T.One, default);

    public static int EncodedSize => 2 * T.EncodedSize;

    public bool IsZero => Real.IsZero && Imaginary.IsZero;

    public static Fp2<T> operator +(in Fp2<T> a, in Fp2<T> b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    public static Fp2<T> operator -(in Fp2<T> a, in Fp2<T> b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    public static Fp2<T> operator -(in Fp2<T> a) => new(-a.Real, -a.Imaginary);

    public static Fp2<T> operator *(in Fp2<T> a, in Fp2<T> b)
    {
        T reals = a.Real * b.Real, imaginaries = a.Imaginary * b.Imaginary;
        return new(reals - imaginaries, ((a.Real + a.Imaginary) * (b.Real + b.Imaginary)) - reals - imaginaries);
    }

    public static Fp2<T>? Read(ReadOnlySpan<byte> bytes) =>
        T.Read(bytes) is not { } first || T.Read(bytes[T.EncodedSize..]) is not { } second ? null
        : T.IsImaginaryPartFirst ? new(second, first)
        : new(first, second);

    public void Write(Span<byte> bytes)
    {
        (T first, T second) = T.IsImaginaryPartFirst ? (Imaginary, Real) : (Real, Imaginary);
        first.Write(bytes);
        second.Write(bytes[T.EncodedSize..]);
    }

    public Fp2<T> Square() => new((Real + Imaginary) * (Real - Imaginary), (Real + Real) * Imaginary);

    public Fp2<T> Twice() => this + this;

    public Fp2<T> Scale(in T factor) => new(Real * factor, Imaginary * factor);

    /// <summary>a − bi, which is also the p-th power.</summary>
    public Fp2<T> Conjugate() => new(Real, -Imaginary);

    public T Norm() => Real.Square() + Imaginary.Square();

    public Fp2<T> Invert() => Conjugate().Scale(Norm().Invert());
}
