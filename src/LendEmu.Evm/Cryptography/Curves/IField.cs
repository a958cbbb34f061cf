using System.Numerics;

namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>An element of a field that points have their coordinates in. The default value is zero.</summary>
internal interface IField<T>
    where T : struct, IField<T>
{
    static abstract T One { get; }

    /// <summary>The bytes that an element takes in a precompile's input.</summary>
    static abstract int EncodedSize { get; }

    bool IsZero { get; }

    static abstract T operator +(in T a, in T b);

    static abstract T operator -(in T a, in T b);

    static abstract T operator -(in T a);

    static abstract T operator *(in T a, in T b);

    /// <summary>Null unless the first <see cref="EncodedSize"/> bytes are an element in its one canonical form.</summary>
    static abstract T? Read(ReadOnlySpan<byte> bytes);

    void Write(Span<byte> bytes);

    T Square();

    /// <summary>The inverse of an element other than zero.</summary>
    T Invert();
}

/// <summary>The prime field under a pairing, with the choices that fix its extensions.</summary>
internal interface IPrimeField<T> : IField<T>
    where T : struct, IPrimeField<T>
{
    static abstract BigInteger Modulus { get; }

    /// <summary>Whether a + bi is encoded as b, a.</summary>
    static abstract bool IsImaginaryPartFirst { get; }

    /// <summary>Multiplies by ξ, whose sixth root w generates the field of degree 12.</summary>
    static abstract Fp2<T> TimesXi(in Fp2<T> value);
}
