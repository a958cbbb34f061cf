using Org.BouncyCastle.Crypto.EC;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Crypto.Signers;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Math.EC;

namespace LendEmu.Evm.Precompiles;

/// <summary>0x100, EIP-7951: checks an ECDSA signature on P-256. Anything invalid gives no output, and the call still succeeds.</summary>
internal sealed class P256Verify : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 6_900;

    public override byte[] Run(ReadOnlySpan<byte> input) => input.Length == 160 && Verify(input) ? new Bytes32(UInt256.One).ToArray() : [];

    private static bool Verify(ReadOnlySpan<byte> input)
    {
        ECCurve curve = P256.Domain.Curve;
        BigInteger x = new(1, input[96..128]), y = new(1, input[128..]);
        if (!curve.IsValidFieldElement(x) || !curve.IsValidFieldElement(y))
        {
            return false;
        }

        // (0, 0), which stands for infinity, is not on the curve.
        ECPoint key = curve.CreatePoint(x, y);
        if (!key.IsValid())
        {
            return false;
        }

        var signer = new ECDsaSigner();
        signer.Init(forSigning: false, new ECPublicKeyParameters(key, P256.Domain));
        return signer.VerifySignature(input[..32].ToArray(), r: new(1, input[32..64]), s: new(1, input[64..96]));
    }

    private static class P256
    {
        public static readonly ECDomainParameters Domain = new(CustomNamedCurves.GetByName("secp256r1"));
    }
}
