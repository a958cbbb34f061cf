namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>The curve y² = x³ + b, and its points as precompiles encode them: x then y, with all zeros for infinity.</summary>
/// <param name="b">The equation's constant.</param>
/// <param name="isInSubgroup">Whether a point with Z = 1 is in the subgroup that the pairing is defined on.</param>
internal sealed class Curve<T>(T b, Func<Point<T>, bool> isInSubgroup)
    where T : struct, IField<T>
{
    public int PointSize { get; } = 2 * T.EncodedSize;

    /// <summary>Null unless both coordinates are canonical and the point is on the curve.</summary>
    public Point<T>? Read(ReadOnlySpan<byte> bytes) =>
        T.Read(bytes) is not { } x || T.Read(bytes[T.EncodedSize..]) is not { } y ? null
        : x.IsZero && y.IsZero ? default(Point<T>)
        : ((x.Square() * x) + b - y.Square()).IsZero ? new(x, y)
        : null;

    /// <summary>As <see cref="Read"/>, but also null outside the subgroup.</summary>
    public Point<T>? ReadInSubgroup(ReadOnlySpan<byte> bytes) => Read(bytes) is { } point && (point.IsInfinity || isInSubgroup(point)) ? point : null;

    public byte[] Encode(in Point<T> point)
    {
        Point<T> normal = point.Normalize();
        byte[] bytes = new byte[PointSize];
        normal.X.Write(bytes);
        normal.Y.Write(bytes.AsSpan(T.EncodedSize));
        return bytes;
    }
}
