using System.Security.Cryptography;
using LendEmu.Evm.Cryptography;
using LendEmu.Evm.Cryptography.Curves;

namespace LendEmu.Evm.Precompiles;

/// <summary>0x0a, EIP-4844: proves the value of a blob's polynomial at one point. A proof that does not hold fails the call.</summary>
internal sealed class PointEvaluation : Precompile
{
    private const byte HashVersion = 1;
    private const ulong FieldElementsPerBlob = 4096;

    public override long Gas(ReadOnlySpan<byte> input) => 50_000;

    public override byte[]? Run(ReadOnlySpan<byte> input)
    {
        if (input.Length != 192)
        {
            return null;
        }

        ReadOnlySpan<byte> commitment = input[96..144];
        byte[] versionedHash = SHA256.HashData(commitment);
        versionedHash[0] = HashVersion;
        return input.StartsWith(versionedHash) && Kzg.Verify(commitment, z: PaddedInput.Word(input, 32), y: PaddedInput.Word(input, 64), proof: input[144..])
            ? [.. new Bytes32(new UInt256(FieldElementsPerBlob)).ToArray(), .. new Bytes32(Bls12381.Order).ToArray()]
            : null;
    }
}
