namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>The simplified SWU map of RFC 9380, section 6.6.3: onto a curve y² = x³ + Ax + B, then by an isogeny onto ours.</summary>
internal sealed class SwuMap<T>
    where T : struct, IField<T>
{
    public required T A { get; init; }

    public required T B { get; init; }

    /// <summary>The element that is not a square.</summary>
    public required T Z { get; init; }

    /// <summary>The isogeny's polynomials, each from its constant term up.</summary>
    public required (T[] Numerator, T[] Denominator) IsogenyX { get; init; }

    /// <inheritdoc cref="IsogenyX"/>
    public required (T[] Numerator, T[] Denominator) IsogenyY { get; init; }

    /// <summary>Either root, or null for an element that is not a square.</summary>
    public required Func<T, T?> SquareRoot { get; init; }

    /// <summary>The RFC's sgn0.</summary>
    public required Func<T, bool> Sign { get; init; }

    public required Func<Point<T>, Point<T>> ClearCofactor { get; init; }

    public Point<T> Map(T u)
    {
        T ratio = Z * u.Square(), divisor = ratio.Square() + ratio;
        T x = divisor.IsZero ? B * (Z * A).Invert() : -B * (divisor + T.One) * (A * divisor).Invert();
        if (Ordinate(x) is not { } y)
        {
            // One of the two candidates is always on the curve.
            x *= ratio;
            y = Ordinate(x).GetValueOrDefault();
        }

        y = Sign(y) == Sign(u) ? y : -y;
        T xDenominator = Evaluate(IsogenyX.Denominator, x), yDenominator = Evaluate(IsogenyY.Denominator, x);
        return xDenominator.IsZero || yDenominator.IsZero
            ? default
            : ClearCofactor(new(Evaluate(IsogenyX.Numerator, x) * xDenominator.Invert(), y * Evaluate(IsogenyY.Numerator, x) * yDenominator.Invert()));
    }

    private static T Evaluate(T[] coefficients, T x)
    {
        T value = default;
        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            value = (value * x) + coefficients[power];
        }

        return value;
    }

    private T? Ordinate(T x) => SquareRoot(((x.Square() + A) * x) + B);
}
