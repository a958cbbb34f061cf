using System.Numerics;
using System.Security.Cryptography;
using Neo.Cryptography.BLS12_381;
using static LendEmu.Evm.Tests.Precompiles.Calls;

namespace LendEmu.Evm.Tests.Precompiles;

public class BlsTests
{
    private static readonly BigInteger P = Number("1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab");
    private static readonly BigInteger Order = Number("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001");
    private static readonly byte[] Infinity = [0xc0, .. new byte[47]];

    [Test]
    public void A_point_of_order_three_can_be_added_but_not_multiplied_or_paired()
    {
        byte[] point = Padded(64, 0, 2);
        Assert.That(At(0x0b).Run([.. point, .. point]), Is.EqualTo(Padded(64, 0, P - 2)));
        Assert.That(At(0x0c).Run([.. point, .. Words(0)]), Is.Null);
        Assert.That(At(0x0f).Run([.. point, .. new byte[256]]), Is.Null);
    }

    [Test]
    public void Zero_written_as_the_modulus_is_refused()
    {
        Assert.That(At(0x0b).Run(Padded(64, P, 2, 0, 0)), Is.Null);
        Assert.That(At(0x0d).Run(Padded(64, 0, 0, 0, 0, 0, 0, 0, P)), Is.Null);
        Assert.That(At(0x10).Run(Padded(64, P)), Is.Null);
        Assert.That(At(0x11).Run(Padded(64, 0, P)), Is.Null);
    }

    [Test]
    public void A_constant_polynomial_opens_to_its_value_with_a_proof_at_infinity()
    {
        byte[] seven = new G1Affine(G1Affine.Generator * new Scalar(7)).ToCompressed();
        Assert.That(Evaluate(seven, z: Order - 1, y: 7, Infinity), Is.EqualTo(Words(4096, Order)));
        Assert.That(Evaluate(Infinity, z: 0, y: 0, Infinity), Is.EqualTo(Words(4096, Order)));
        Assert.That(Evaluate(seven, z: 5, y: 8, Infinity), Is.Null);
        Assert.That(Evaluate(seven, z: 5, y: 7, seven), Is.Null);
        Assert.That(Evaluate(seven, z: Order, y: 7, Infinity), Is.Null);
        Assert.That(Evaluate(seven, z: 5, y: Order + 7, Infinity), Is.Null);
        Assert.That(Evaluate(seven, z: 5, y: 7, Infinity, version: 2), Is.Null);
    }

    // Each would pass for infinity, or for a point of order three that pairs like it, if it were accepted.
    [TestCase(0x00, 0)] // No flags.
    [TestCase(0x40, 0)] // Infinity that is not compressed.
    [TestCase(0xe0, 0)] // Infinity with a sign.
    [TestCase(0xc0, 1)] // Infinity with a small coordinate.
    [TestCase(0xc1, 0)] // Infinity with a large coordinate.
    [TestCase(0x80, 0)] // Outside the subgroup.
    [TestCase(0x80, 1)] // Off the curve.
    [TestCase(0x9f, 0)] // Above the modulus.
    public void A_badly_compressed_point_fails_the_evaluation(byte first, byte last)
    {
        byte[] point = [first, .. new byte[46], last];
        Assert.That(Evaluate(point, z: 1, y: 0, Infinity), Is.Null);
        Assert.That(Evaluate(Infinity, z: 1, y: 0, point), Is.Null);
    }

    private static byte[]? Evaluate(byte[] commitment, BigInteger z, BigInteger y, byte[] proof, byte version = 1) =>
        At(0x0a).Run([version, .. SHA256.HashData(commitment)[1..], .. Words(z, y), .. commitment, .. proof]);
}
