namespace LendEmu.Evm.Tests.Precompiles;

public class Secp256k1SignaturesTests
{
    private static readonly UInt256 Order = UInt256.Parse("0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141");

    // The worked example of EIP-155.
    private static readonly Bytes32 Key = Bytes32.Parse("0x4646464646464646464646464646464646464646464646464646464646464646");
    private static readonly Bytes32 Hash = Bytes32.Parse("0xdaf5a779ae972f972197303d7b574746c7ef83eadac0f2791ad23db92e4c8e53");
    private static readonly UInt256 R = UInt256.Parse("18515461264373351373200002665853028612451056578545711640558177340181847433846");
    private static readonly UInt256 S = UInt256.Parse("46948507304638947509940763649030358759909902576025900602547168820602576006531");
    private static readonly Address Signer = Address.Parse("0x9d8A62f656a8d1615C1294fd71e9CFb3E4855A4F");

    [Test]
    public void Signing_gives_the_example_of_EIP_155()
    {
        Assert.That(Secp256k1Signatures.Sign(Hash, Key), Is.EqualTo((0, R, S)));
        Assert.That(Secp256k1Signatures.AddressOf(Key), Is.EqualTo(Signer));
    }

    [Test]
    public void Both_values_of_s_recover_the_signer()
    {
        Assert.That(Secp256k1Signatures.Recover(Hash, 0, R, S), Is.EqualTo(Signer));
        Assert.That(Secp256k1Signatures.Recover(Hash, 1, R, Order - S), Is.EqualTo(Signer));
    }

    [Test]
    public void Low_s_ends_at_half_the_order()
    {
        Assert.That(Secp256k1Signatures.IsLowS(Order / 2), Is.True);
        Assert.That(Secp256k1Signatures.IsLowS((Order / 2) + 1), Is.False);
    }

    [Test]
    public void Invalid_signatures_recover_nobody()
    {
        UInt256 notOnTheCurve = 5;
        (int, UInt256, UInt256)[] signatures = [(2, R, S), (-1, R, S), (0, 0, S), (0, R, 0), (0, Order, S), (0, R, Order), (0, notOnTheCurve, S)];
        foreach ((int yParity, UInt256 r, UInt256 s) in signatures)
        {
            Assert.That(Secp256k1Signatures.Recover(Hash, yParity, r, s), Is.Null);
        }
    }

    [Test]
    public void The_public_key_of_one_is_the_generator() =>
        Assert.That(
            Convert.ToHexStringLower(Secp256k1Signatures.CompressedPublicKey(new Bytes32(UInt256.One))),
            Is.EqualTo("0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798"));

    [Test]
    public void Keys_outside_the_group_are_refused()
    {
        Assert.That(() => Secp256k1Signatures.AddressOf(Bytes32.Zero), Throws.ArgumentException);
        Assert.That(() => Secp256k1Signatures.Sign(Hash, new Bytes32(Order)), Throws.ArgumentException);
    }

    [Test]
    public void Threads_sign_and_recover_at_once() =>
        Parallel.For(1, 200, number =>
        {
            var key = new Bytes32((UInt256)number);
            (int yParity, UInt256 r, UInt256 s) = Secp256k1Signatures.Sign(Hash, key);
            Assert.That(Secp256k1Signatures.Recover(Hash, yParity, r, s), Is.EqualTo(Secp256k1Signatures.AddressOf(key)));
        });
}
