using System.Numerics;
using System.Security.Cryptography;
using static LendEmu.Evm.Tests.Precompiles.Calls;

namespace LendEmu.Evm.Tests.Precompiles;

public class P256Tests
{
    private static readonly BigInteger P = Number("ffffffff00000001000000000000000000000000ffffffffffffffffffffffff");
    private static readonly BigInteger Order = Number("ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551");
    private static readonly BigInteger B = Number("5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b");
    private static readonly BigInteger Gx = Number("6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296");
    private static readonly BigInteger Gy = Number("4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5");

    // With a hash of 0 and s = r, the point R is the key itself.
    [Test]
    public void An_x_above_the_order_is_compared_modulo_the_order()
    {
        (BigInteger x, BigInteger y) = FirstPointAbove(Order);
        Assert.That(At(0x100).Run(Words(0, x - Order, x - Order, x, y)), Is.EqualTo(Words(1)));
        Assert.That(At(0x100).Run(Words(Order, x - Order, x - Order, x, y)), Is.EqualTo(Words(1)));
        Assert.That(At(0x100).Run(Words(0, x, x - Order, x, y)), Is.Empty);
        Assert.That(At(0x100).Run(Words(0, x - Order, x, x, y)), Is.Empty);
    }

    [Test]
    public void A_key_must_be_reduced_and_on_the_curve()
    {
        (BigInteger x, BigInteger y) = FirstPointAbove(0);
        Assert.That(At(0x100).Run(Words(0, x, x, x, y)), Is.EqualTo(Words(1)));
        Assert.That(At(0x100).Run(Words(0, x, x, x + P, y)), Is.Empty);
        Assert.That(At(0x100).Run(Words(0, x, x, x, y + 1)), Is.Empty);
        Assert.That(At(0x100).Run(Words(Gx, Gx, Gx, 0, 0)), Is.Empty);
    }

    // With the generator as the key, R is (hash + r)/s times the generator.
    [Test]
    public void R_at_infinity_is_invalid() => Assert.That(At(0x100).Run(Words(Order - Gx, Gx, 1, Gx, Gy)), Is.Empty);

    [Test]
    public void A_signature_of_the_platform_holds_with_either_s_and_at_its_exact_length()
    {
        using var key = ECDsa.Create(new ECParameters { Curve = ECCurve.NamedCurves.nistP256, D = Words(1), Q = new() { X = Words(Gx), Y = Words(Gy) } });
        byte[] signature = key.SignHash(Words(42)), input = [.. Words(42), .. signature, .. Words(Gx, Gy)];
        Assert.That(At(0x100).Run(input), Is.EqualTo(Words(1)));
        Assert.That(At(0x100).Run(Words(42, Number(signature.AsSpan(..32)), Order - Number(signature.AsSpan(32..)), Gx, Gy)), Is.EqualTo(Words(1)));
        Assert.That(At(0x100).Run([.. input, 0]), Is.Empty);
    }

    private static (BigInteger X, BigInteger Y) FirstPointAbove(BigInteger x)
    {
        x++;
        BigInteger square = ((x * x * x) - (3 * x) + B) % P, y = BigInteger.ModPow(square, (P + 1) / 4, P);
        return y * y % P == square ? (x, y) : FirstPointAbove(x);
    }
}
