namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>even + odd·w over <see cref="Fp6{T}"/>, with w² = v: the field that pairings have their values in.</summary>
internal readonly struct Fp12<T>(Fp6<T> even, Fp6<T> odd)
    where T : struct, IPrimeField<T>
{
    public readonly Fp6<T> Even = even, Odd = odd;

    public static Fp12<T> One => new(new(Fp2<T>.One, default, default), default);

    public bool IsOne => (Even - One.Even).IsZero && Odd.IsZero;

    public static Fp12<T> operator *(in Fp12<T> a, in Fp12<T> b) => FromProducts(a.Even * b.Even, a.Odd * b.Odd, (a.Even + a.Odd) * (b.Even + b.Odd));

    /// <summary>Karatsuba's last step, from the products of two elements' even parts, odd parts and sums of parts.</summary>
    public static Fp12<T> FromProducts(in Fp6<T> evens, in Fp6<T> odds, in Fp6<T> sums) => new(evens + odds.TimesV(), sums - evens - odds);

    /// <summary>The p-th power of value·w^<paramref name="power"/>, divided by that power of w.</summary>
    public static Fp2<T> FrobeniusTerm(in Fp2<T> value, int power) => value.Conjugate() * FrobeniusFactors.ByPower[power];

    public Fp12<T> Square()
    {
        Fp6<T> cross = Even * Odd;
        return new(((Even + Odd) * (Even + Odd.TimesV())) - cross - cross.TimesV(), cross + cross);
    }

    /// <summary>The p⁶-th power. In the cyclotomic subgroup it is the inverse.</summary>
    public Fp12<T> Conjugate() => new(Even, -Odd);

    public Fp12<T> Invert()
    {
        Fp6<T> inverseNorm = ((Even * Even) - (Odd * Odd).TimesV()).Invert();
        return new(Even * inverseNorm, -(Odd * inverseNorm));
    }

    /// <summary>The p-th power.</summary>
    public Fp12<T> Frobenius() => new(
        new(Even.C0.Conjugate(), FrobeniusTerm(Even.C1, 2), FrobeniusTerm(Even.C2, 4)),
        new(FrobeniusTerm(Odd.C0, 1), FrobeniusTerm(Odd.C1, 3), FrobeniusTerm(Odd.C2, 5)));

    /// <summary>A positive power of an element of the cyclotomic subgroup, whose order is p⁴ − p² + 1.</summary>
    public Fp12<T> CyclotomicPower(ulong exponent)
    {
        sbyte[] digits = SignedDigits.Of(exponent, width: 2);
        Fp12<T> power = this, inverse = Conjugate();
        for (int place = digits.Length - 2; place >= 0; place--)
        {
            power = power.CyclotomicSquare();
            if (digits[place] != 0)
            {
                power *= digits[place] > 0 ? this : inverse;
            }
        }

        return power;
    }

    // Granger and Scott, 2010. With s = w³ and A, B, C in Fp2[s], the square of A + B·w + C·w² is
    // (3A² − 2A') + (3sC² + 2B')·w + (3B² − 2C')·w², where ' changes the sign of s.
    private Fp12<T> CyclotomicSquare()
    {
        (Fp2<T> a0, Fp2<T> a1) = SquareOverS(Even.C0, Odd.C1);
        (Fp2<T> b0, Fp2<T> b1) = SquareOverS(Odd.C0, Even.C2);
        (Fp2<T> c0, Fp2<T> c1) = SquareOverS(Even.C1, Odd.C2);
        Fp6<T> evenSquares = new(a0, b0, c0), oddSquares = new(T.TimesXi(c1), a1, b1);
        Fp6<T> evenStep = evenSquares - Even, oddStep = oddSquares + Odd;
        return new(evenSquares + evenStep + evenStep, oddSquares + oddStep + oddStep);
    }

    private static (Fp2<T> Constant, Fp2<T> Linear) SquareOverS(in Fp2<T> constant, in Fp2<T> linear)
    {
        Fp2<T> constants = constant.Square(), linears = linear.Square();
        return (constants + T.TimesXi(linears), (constant + linear).Square() - constants - linears);
    }

    private static class FrobeniusFactors
    {
        public static readonly Fp2<T>[] ByPower = Compute();

        // w^(p − 1) is ξ^((p − 1)/6).
        private static Fp2<T>[] Compute()
        {
            Fp2<T> factor = Field.Power(T.TimesXi(Fp2<T>.One), (T.Modulus - 1) / 6);
            return [.. Enumerable.Range(0, 6).Select(power => Field.Power(factor, power))];
        }
    }
}
