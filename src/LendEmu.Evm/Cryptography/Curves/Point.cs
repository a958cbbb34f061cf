namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>The point (X/Z², Y/Z³) of a curve y² = x³ + b. The default value is the point at infinity.</summary>
internal readonly struct Point<T>(T x, T y, T z)
    where T : struct, IField<T>
{
    public readonly T X = x, Y = y, Z = z;

    private const int DigitWidth = 5;

    // Long enough to share the doublings, short enough to keep the tables in the cache.
    private const int TermsPerBatch = 128;

    public Point(T x, T y)
        : this(x, y, T.One)
    {
    }

    public bool IsInfinity => Z.IsZero;

    public static Point<T> operator -(in Point<T> point) => new(point.X, -point.Y, point.Z);

    public static Point<T> operator +(in Point<T> a, in Point<T> b)
    {
        if (a.IsInfinity || b.IsInfinity)
        {
            return a.IsInfinity ? b : a;
        }

        // Over the common denominator a.Z·b.Z, the chord starts at (x, y) and its slope is rise/run.
        T aScale = a.Z.Square(), bScale = b.Z.Square();
        T x = a.X * bScale, y = a.Y * bScale * b.Z;
        T run = (b.X * aScale) - x, rise = (b.Y * aScale * a.Z) - y;
        if (run.IsZero)
        {
            return rise.IsZero ? a.Twice() : default;
        }

        T runSquared = run.Square(), runCubed = runSquared * run, start = x * runSquared;
        T sumX = rise.Square() - runCubed - start - start;
        return new(sumX, (rise * (start - sumX)) - (y * runCubed), a.Z * b.Z * run);
    }

    public static Point<T> operator *(in Point<T> point, in UInt256 scalar) => SumOfBatch([(point, scalar)]);

    /// <summary>The sum of each point times its scalar.</summary>
    public static Point<T> SumOfProducts(IEnumerable<(Point<T> Point, UInt256 Scalar)> terms) =>
        terms.Chunk(TermsPerBatch).Aggregate(default(Point<T>), (sum, batch) => sum + SumOfBatch(batch));

    public Point<T> Twice()
    {
        // The tangent's slope is 3X²/2YZ.
        T xSquared = X.Square(), rise = xSquared + xSquared + xSquared;
        T ySquared = Y.Square(), twoYSquared = ySquared + ySquared, fourYFourth = twoYSquared.Square();
        T start = (X + X) * twoYSquared, twiceX = rise.Square() - start - start;
        return new(twiceX, (rise * (start - twiceX)) - fourYFourth - fourYFourth, (Y + Y) * Z);
    }

    /// <summary>The same point with Z = 1, or with all coordinates zero at infinity.</summary>
    public Point<T> Normalize()
    {
        if (IsInfinity)
        {
            return default;
        }

        T inverse = Z.Invert(), inverseSquared = inverse.Square();
        return new(X * inverseSquared, Y * inverseSquared * inverse);
    }

    // Straus's method: one run of doublings serves all terms.
    private static Point<T> SumOfBatch((Point<T> Point, UInt256 Scalar)[] terms)
    {
        (sbyte[] Digits, Point<T>[] OddMultiples)[] tables =
            Array.ConvertAll(terms, term => (SignedDigits.Of(term.Scalar, DigitWidth), term.Point.OddMultiples()));
        Point<T> sum = default;
        for (int place = tables.Max(table => table.Digits.Length) - 1; place >= 0; place--)
        {
            sum = sum.Twice();
            foreach ((sbyte[] digits, Point<T>[] oddMultiples) in tables)
            {
                int digit = place < digits.Length ? digits[place] : 0;
                if (digit != 0)
                {
                    sum += digit > 0 ? oddMultiples[digit / 2] : -oddMultiples[-digit / 2];
                }
            }
        }

        return sum;
    }

    private Point<T>[] OddMultiples()
    {
        var multiples = new Point<T>[1 << (DigitWidth - 2)];
        Point<T> step = Twice();
        multiples[0] = this;
        for (int index = 1; index < multiples.Length; index++)
        {
            multiples[index] = multiples[index - 1] + step;
        }

        return multiples;
    }
}
