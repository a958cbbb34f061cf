using System.Security.Cryptography;
using Org.BouncyCastle.Crypto.Digests;

namespace LendEmu.Evm.Precompiles;

/// <summary>A precompile that takes any input, and charges for each 32 bytes begun.</summary>
internal abstract class PricedByWord(long baseGas, long wordGas) : Precompile
{
    public sealed override long Gas(ReadOnlySpan<byte> input) => baseGas + (wordGas * ((input.Length + 31L) / 32));
}

/// <summary>0x02.</summary>
internal sealed class Sha256Hash() : PricedByWord(60, 12)
{
    public override byte[] Run(ReadOnlySpan<byte> input) => SHA256.HashData(input);
}

/// <summary>0x03.</summary>
internal sealed class Ripemd160Hash() : PricedByWord(600, 120)
{
    public override byte[] Run(ReadOnlySpan<byte> input)
    {
        var digest = new RipeMD160Digest();
        byte[] word = new byte[32];
        digest.BlockUpdate(input);
        digest.DoFinal(word, 12);
        return word;
    }
}

/// <summary>0x04.</summary>
internal sealed class Identity() : PricedByWord(15, 3)
{
    public override byte[] Run(ReadOnlySpan<byte> input) => input.ToArray();
}
