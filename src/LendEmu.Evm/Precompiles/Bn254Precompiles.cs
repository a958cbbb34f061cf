using LendEmu.Evm.Cryptography.Curves;

namespace LendEmu.Evm.Precompiles;

/// <summary>0x06, EIP-196, cheaper since EIP-1108. Short input is padded and long input is cut.</summary>
internal sealed class Bn254Add(Hardfork fork) : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => fork >= Hardfork.Istanbul ? 150 : 500;

    public override byte[]? Run(ReadOnlySpan<byte> input)
    {
        Span<byte> padded = stackalloc byte[128];
        PaddedInput.Copy(input, 0, padded);
        return CurveCalls.Add(Bn254.Instance.G1, padded);
    }
}

/// <summary>0x07, EIP-196, cheaper since EIP-1108. Short input is padded and long input is cut.</summary>
internal sealed class Bn254Multiply(Hardfork fork) : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => fork >= Hardfork.Istanbul ? 6_000 : 40_000;

    public override byte[]? Run(ReadOnlySpan<byte> input)
    {
        Span<byte> padded = stackalloc byte[96];
        PaddedInput.Copy(input, 0, padded);
        return CurveCalls.SumOfProducts(Bn254.Instance.G1, padded);
    }
}

/// <summary>0x08, EIP-197, cheaper since EIP-1108. Empty input is valid.</summary>
internal sealed class Bn254Pairing(Hardfork fork) : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input)
    {
        long pairs = input.Length / 192;
        return fork >= Hardfork.Istanbul ? 45_000 + (34_000 * pairs) : 100_000 + (80_000 * pairs);
    }

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.CheckPairing(Bn254.Instance, input);
}
