using Org.BouncyCastle.Crypto.Digests;

namespace LendEmu.Evm.Tests;

public class KeccakTests
{
    [Test]
    public void Every_length_over_three_blocks_agrees_with_BouncyCastle()
    {
        byte[] data = new byte[420], expected = new byte[32];
        new Random(1).NextBytes(data);
        for (int length = 0; length <= data.Length; length++)
        {
            var digest = new KeccakDigest(256);
            digest.BlockUpdate(data, 0, length);
            digest.DoFinal(expected, 0);
            Assert.That(Keccak.Hash(data.AsSpan(0, length)), Is.EqualTo(new Bytes32(expected)), $"{length} bytes");
        }
    }

    [TestCase("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed")]
    [TestCase("0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359")]
    [TestCase("0x52908400098527886E0F7030069857D2E4169EE7")]
    public void Addresses_print_with_the_checksum_of_EIP_55(string text) =>
        Assert.That(Address.Parse(text.ToLowerInvariant()).ToString(), Is.EqualTo(text));
}
