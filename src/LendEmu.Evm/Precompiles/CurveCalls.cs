using LendEmu.Evm.Cryptography.Curves;

namespace LendEmu.Evm.Precompiles;

/// <summary>The calls that BN254 and BLS12-381 have in common. Each gives null for invalid input.</summary>
internal static class CurveCalls
{
    private const int ScalarSize = 32;

    /// <summary>Adds two points of the curve, which need not be in the subgroup.</summary>
    public static byte[]? Add<T>(Curve<T> curve, ReadOnlySpan<byte> input)
        where T : struct, IField<T> =>
        input.Length == 2 * curve.PointSize && curve.Read(input) is { } a && curve.Read(input[curve.PointSize..]) is { } b ? curve.Encode(a + b) : null;

    /// <summary>Sums one or more points of the subgroup, each times any 256-bit scalar.</summary>
    public static byte[]? SumOfProducts<T>(Curve<T> curve, ReadOnlySpan<byte> input)
        where T : struct, IField<T>
    {
        int termSize = curve.PointSize + ScalarSize;
        if (input.IsEmpty || input.Length % termSize != 0)
        {
            return null;
        }

        List<(Point<T>, UInt256)> terms = [];
        for (; !input.IsEmpty; input = input[termSize..])
        {
            if (curve.ReadInSubgroup(input) is not { } point)
            {
                return null;
            }

            terms.Add((point, UInt256.FromBigEndian(input[curve.PointSize..termSize])));
        }

        return curve.Encode(Point<T>.SumOfProducts(terms));
    }

    /// <summary>The word 1 if the pairings multiply to one, or else 0. A point is checked even if its partner is infinity.</summary>
    public static byte[]? CheckPairing<T>(Pairing<T> pairing, ReadOnlySpan<byte> input)
        where T : struct, IPrimeField<T>
    {
        int pairSize = pairing.G1.PointSize + pairing.G2.PointSize;
        if (input.Length % pairSize != 0)
        {
            return null;
        }

        List<(Point<T>, Point<Fp2<T>>)> pairs = [];
        for (; !input.IsEmpty; input = input[pairSize..])
        {
            if (pairing.G1.ReadInSubgroup(input) is not { } p || pairing.G2.ReadInSubgroup(input[pairing.G1.PointSize..]) is not { } q)
            {
                return null;
            }

            pairs.Add((p, q));
        }

        return new Bytes32(pairing.IsProductOne(pairs) ? UInt256.One : UInt256.Zero).ToArray();
    }

    public static byte[]? Map<T>(SwuMap<T> map, Curve<T> curve, ReadOnlySpan<byte> input)
        where T : struct, IField<T> =>
        input.Length == T.EncodedSize && T.Read(input) is { } element ? curve.Encode(map.Map(element)) : null;
}
