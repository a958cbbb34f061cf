namespace LendEmu.Evm.Precompiles;

/// <summary>0x01: the address that signed a hash. A bad signature gives no output, and the call still succeeds.</summary>
internal sealed class EcRecover : Precompile
{
    public override long Gas(ReadOnlySpan<byte> input) => 3_000;

    public override byte[] Run(ReadOnlySpan<byte> input)
    {
        ulong v = PaddedInput.Word(input, 32).Saturated;
        Address? signer = v is 27 or 28
            ? Secp256k1Signatures.Recover(new Bytes32(PaddedInput.Word(input, 0)), (int)v - 27, PaddedInput.Word(input, 64), PaddedInput.Word(input, 96))
            : null;
        return signer is { } address ? new Bytes32(address.ToWord()).ToArray() : [];
    }
}
