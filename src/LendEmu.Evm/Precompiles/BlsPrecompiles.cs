using LendEmu.Evm.Cryptography.Curves;

namespace LendEmu.Evm.Precompiles;

/// <summary>0x0b, EIP-2537.</summary>
internal sealed class BlsG1Add : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 375;

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.Add(Bls12381.Instance.G1, input);
}

/// <summary>0x0c, EIP-2537.</summary>
internal sealed class BlsG1Msm : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => MsmPrices.G1(terms: input.Length / 160);

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.SumOfProducts(Bls12381.Instance.G1, input);
}

/// <summary>0x0d, EIP-2537.</summary>
internal sealed class BlsG2Add : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 600;

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.Add(Bls12381.Instance.G2, input);
}

/// <summary>0x0e, EIP-2537.</summary>
internal sealed class BlsG2Msm : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => MsmPrices.G2(terms: input.Length / 288);

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.SumOfProducts(Bls12381.Instance.G2, input);
}

/// <summary>0x0f, EIP-2537. Unlike on BN254, empty input fails.</summary>
internal sealed class BlsPairing : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 37_700 + (32_600L * (input.Length / 384));

    public override byte[]? Run(ReadOnlySpan<byte> input) => input.IsEmpty ? null : CurveCalls.CheckPairing(Bls12381.Instance, input);
}

/// <summary>0x10, EIP-2537.</summary>
internal sealed class BlsMapToG1 : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 5_500;

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.Map(BlsMaps.ToG1, Bls12381.Instance.G1, input);
}

/// <summary>0x11, EIP-2537.</summary>
internal sealed class BlsMapToG2 : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 23_800;

    public override byte[]? Run(ReadOnlySpan<byte> input) => CurveCalls.Map(BlsMaps.ToG2, Bls12381.Instance.G2, input);
}
