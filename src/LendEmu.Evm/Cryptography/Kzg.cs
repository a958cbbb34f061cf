using LendEmu.Evm.Cryptography.Curves;
using Neo.Cryptography.BLS12_381;

namespace LendEmu.Evm.Cryptography;

/// <summary>Checks KZG openings against the setup of Ethereum's ceremony.</summary>
internal static class Kzg
{
    private static readonly Point<BlsField> G1 = Bls12381.FromNeo(G1Affine.Generator);
    private static readonly Point<Fp2<BlsField>> G2 = Bls12381.FromNeo(G2Affine.Generator);

    // The generator of G2 times the ceremony's secret τ: the only point of the setup that a verifier needs.
    private static readonly Point<Fp2<BlsField>> TauG2 = Bls12381.FromNeo(G2Affine.FromCompressed(Convert.FromHexString(
        "b5bfd7dd8cdeb128843bc287230af38926187075cbfbefa81009a2ce615ac53d2914e5870cb452d2afaaab24f3499f72"
        + "185cbfee53492714734429b7b38608e23926c911cceceac9a36851477ba4c60b087041de621000edc98edada20c1def2")));

    /// <summary>Whether the proof shows that the committed polynomial is <paramref name="y"/> at <paramref name="z"/>.</summary>
    public static bool Verify(ReadOnlySpan<byte> commitment, in UInt256 z, in UInt256 y, ReadOnlySpan<byte> proof)
    {
        if (z >= Bls12381.Order || y >= Bls12381.Order
            || Bls12381.Decompress(commitment) is not { } polynomial || Bls12381.Decompress(proof) is not { } quotient)
        {
            return false;
        }

        // f(τ) − y = q(τ)·(τ − z), arranged so that both multiplications are in G1, the cheaper group.
        Point<BlsField> left = polynomial + Point<BlsField>.SumOfProducts([(-G1, y), (quotient, z)]);
        return Bls12381.Instance.IsProductOne([(left.Normalize(), G2), (-quotient, TauG2)]);
    }
}
