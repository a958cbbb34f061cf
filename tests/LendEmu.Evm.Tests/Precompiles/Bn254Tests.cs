using System.Numerics;
using LendEmu.Evm.Cryptography.Curves;
using Org.BouncyCastle.Math.EC;
using static LendEmu.Evm.Tests.Precompiles.Calls;
using BouncyInteger = Org.BouncyCastle.Math.BigInteger;

namespace LendEmu.Evm.Tests.Precompiles;

public class Bn254Tests
{
    private static readonly BigInteger P = Number("30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47");
    private static readonly BigInteger Order = Number("30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001");
    private static readonly byte[] G1 = Words(1, 2);

    private static readonly byte[] G2 = Convert.FromHexString(
        "198e9393920d483a7260bfb731fb5d25f1aa493335a9e71297e485b7aef312c21800deef121f1e76426a00665e5c4479674322d4f75edadd46debd5cd992f6ed"
        + "090689d0585ff075ec9e99ad690c3395bc4b313370b38ef355acdadcd122975b12c85ea5db8c6deb4aab71808dcb408fe3d1e7690c43d37b4ce6cc0166fa7daa");

    [Test]
    public void Products_agree_with_BouncyCastle()
    {
        var random = new Random(1);
        ECPoint generator = new FpCurve(Bouncy(P), Bouncy(0), Bouncy(3), Bouncy(Order), Bouncy(1)).CreatePoint(Bouncy(1), Bouncy(2));
        BigInteger[] edges = [0, 1, 2, 15, 16, 17, 31, Order - 1, Order, Order + 1, Order + 30, 2 * Order, BigInteger.One << 255, (BigInteger.One << 256) - 1];
        foreach (BigInteger scalar in edges.Concat(Enumerable.Range(1, 32).Select(length => Number(random.NextBytes(length)))))
        {
            ECPoint product = generator.Multiply(Bouncy(scalar));
            Assert.That(At(0x07).Run([.. G1, .. Words(scalar)]), Is.EqualTo(product.IsInfinity ? new byte[64] : product.GetEncoded(false)[1..]), $"{scalar}");
        }
    }

    [Test]
    public void The_pairing_is_bilinear()
    {
        var random = new Random(2);
        BigInteger a = Number(random.NextBytes(32)), b = Number(random.NextBytes(32));
        Curve<Fp2<Bn254Field>> twist = Bn254.Instance.G2;
        byte[] first = [.. At(0x07).Run([.. G1, .. Words(a)])!, .. twist.Encode(twist.Read(G2)!.Value * (UInt256)b)];
        byte[] Inverse(BigInteger product) => [.. At(0x07).Run(Words(1, P - 2, product % Order))!, .. G2];
        Assert.That(At(0x08).Run([.. first, .. Inverse(a * b)]), Is.EqualTo(Words(1)));
        Assert.That(At(0x08).Run([.. first, .. Inverse((a * b) + 1)]), Is.EqualTo(Words(0)));
    }

    [Test]
    public void Points_off_the_curve_or_with_unreduced_coordinates_fail()
    {
        foreach (byte[] point in new[] { Words(1, 3), Words(0, 1), Words(P + 1, 2), Words(1, P + 2), Words(P, P), Words(0, P) })
        {
            Assert.That(At(0x06).Run([.. G1, .. point]), Is.Null);
            Assert.That(At(0x07).Run([.. point, .. Words(0)]), Is.Null);
            Assert.That(At(0x08).Run([.. point, .. new byte[128]]), Is.Null);
        }
    }

    [Test]
    public void A_point_of_the_twist_outside_G2_fails_even_beside_infinity()
    {
        byte[] outside = Words(
            0,
            1,
            Number("0d1271953ed9ea0836846e70a1934187998c7f790cb4d7511b7f8da82de048a4"),
            Number("2869111d5381f072f8e2728fdb825a51aadd70e52c9830e9ab4b871c0531f1bb"));
        Assert.That(Bn254.Instance.G2.Read(outside), Is.Not.Null);
        Assert.That(At(0x08).Run([.. G1, .. outside]), Is.Null);
        Assert.That(At(0x08).Run([.. new byte[64], .. outside]), Is.Null);
        Assert.That(At(0x08).Run([.. new byte[64], .. G2]), Is.EqualTo(Words(1)));
    }

    [Test]
    public void The_pairing_takes_whole_pairs_only([Values(1, 191, 193)] int length) => Assert.That(At(0x08).Run(new byte[length]), Is.Null);

    private static BouncyInteger Bouncy(BigInteger number) => new(1, Words(number));
}
