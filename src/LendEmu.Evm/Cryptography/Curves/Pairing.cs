namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>An optimal ate pairing (Vercauteren, 2010) of degree 12, between a curve and its sextic twist.</summary>
internal abstract class Pairing<T>(Curve<T> g1, Curve<Fp2<T>> g2, UInt256 loopCount)
    where T : struct, IPrimeField<T>
{
    private readonly sbyte[] _loopDigits = SignedDigits.Of(loopCount, width: 2);

    public Curve<T> G1 { get; } = g1;

    public Curve<Fp2<T>> G2 { get; } = g2;

    /// <summary>Whether the pairings multiply to one. Each point must be in its subgroup, and normalised.</summary>
    public bool IsProductOne(IEnumerable<(Point<T> P, Point<Fp2<T>> Q)> pairs)
    {
        Walk[] walks = [.. pairs.Where(pair => !pair.P.IsInfinity && !pair.Q.IsInfinity).Select(pair => new Walk(pair.P, pair.Q))];
        if (walks.Length == 0)
        {
            return true;
        }

        // The final power (p¹² − 1)/r has the factors p⁶ − 1 and p² + 1, which are cheap.
        Fp12<T> value = MillerLoop(walks);
        value = value.Conjugate() * value.Invert();
        return HardPower(value.Frobenius().Frobenius() * value).IsOne;
    }

    /// <summary>Multiplies by a line, whose terms go to the powers of w that the kind of twist decides.</summary>
    protected abstract Fp12<T> TimesLine(in Fp12<T> value, in Line line);

    /// <summary>The points to add after the loop.</summary>
    protected abstract Point<Fp2<T>>[] ClosingPoints(in Point<Fp2<T>> q);

    /// <summary>Raises to (p⁴ − p² + 1)/r, or to a multiple of it that r does not divide.</summary>
    protected abstract Fp12<T> HardPower(in Fp12<T> value);

    // One run of squarings serves all pairs.
    private Fp12<T> MillerLoop(Walk[] walks)
    {
        Fp12<T> value = Fp12<T>.One;
        for (int place = _loopDigits.Length - 2; place >= 0; place--)
        {
            value = value.Square();
            foreach (Walk walk in walks)
            {
                value = TimesLine(value, walk.Double());
                if (_loopDigits[place] != 0)
                {
                    value = TimesLine(value, walk.Add(_loopDigits[place] > 0 ? walk.Start : -walk.Start));
                }
            }
        }

        foreach (Walk walk in walks)
        {
            foreach (Point<Fp2<T>> point in ClosingPoints(walk.Start))
            {
                value = TimesLine(value, walk.Add(point));
            }
        }

        return value;
    }

    /// <summary>The terms of a line a·y + b·x + c on the twist, at a point of G1. A common factor vanishes in the final power.</summary>
    protected readonly record struct Line(Fp2<T> YTerm, Fp2<T> XTerm, Fp2<T> Constant);

    /// <summary>Moves through the multiples of q, and gives the line of each step at p.</summary>
    private sealed class Walk(Point<T> p, Point<Fp2<T>> q)
    {
        private Point<Fp2<T>> _at = q;

        public Point<Fp2<T>> Start { get; } = q;

        public Line Double()
        {
            Point<Fp2<T>> from = _at;
            _at = from.Twice();
            Fp2<T> xSquared = from.X.Square(), rise = xSquared.Twice() + xSquared, scale = from.Z.Square();
            return new((_at.Z * scale).Scale(p.Y), (rise * scale).Scale(-p.X), (rise * from.X) - from.Y.Square().Twice());
        }

        /// <summary>Adds a point with Z = 1.</summary>
        public Line Add(in Point<Fp2<T>> point)
        {
            Fp2<T> scale = _at.Z.Square();
            Fp2<T> rise = (point.Y * scale * _at.Z) - _at.Y, run = ((point.X * scale) - _at.X) * _at.Z;
            _at += point;
            return new(run.Scale(p.Y), rise.Scale(-p.X), (rise * point.X) - (run * point.Y));
        }
    }
}
