using LendEmu.Evm;
using LendEmu.Evm.Precompiles;

namespace LendEmu.Chain;

/// <summary>An ecrecover that names a chosen signer for one signature, whatever the hash, so that a permit needs no key.</summary>
internal sealed class ForgedRecovery(Precompile real, Bytes signature, Address signer) : Precompile
{
    private static readonly Address EcRecover = Address.FromWord(1);

    /// <summary>The signature is r, s and v, in 65 bytes.</summary>
    public static ForkRules AddTo(ForkRules rules, Bytes signature, Address signer) => signature.Length == 65
        ? rules with { Precompiles = rules.Precompiles.With(EcRecover, new ForgedRecovery(rules.Precompiles.Find(EcRecover)!, signature, signer)) }
        : throw new FormatException("A signature has 65 bytes.");

    public override long Gas(ReadOnlySpan<byte> input) => real.Gas(input);

    public override byte[]? Run(ReadOnlySpan<byte> input) => input.Length >= 128 && input[64..128].SequenceEqual(signature.Span[..64]) && PaddedInput.Word(input, 32) == signature.Span[64]
        ? new Bytes32(signer.ToWord()).ToArray()
        : real.Run(input);
}
