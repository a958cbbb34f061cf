using LendEmu.Contracts;
using LendEmu.Evm;

namespace LendEmu.Protocols;

/// <summary>EIP-712 signatures over flat structs.</summary>
internal static class TypedSigning
{
    public static Bytes32 KeyOf(Connection chain, Address signer) => chain.Chain is { } local && local.Accounts.Contains(signer)
        ? local.GetPrivateKey(signer)
        : throw new InputException($"The key of {chain.GetLabel(signer)} is not known, so it cannot sign.");

    public static Bytes32 Hash(string type, params IReadOnlyList<(string Type, string Name, object Value)> fields) => Keccak.Hash(AbiValues.Encode(
    [
        ("bytes32", Keccak.Hash($"{type}({string.Join(',', fields.Select(field => $"{field.Type} {field.Name}"))})")),
        .. fields.Select(field => field switch
        {
            ("string", _, string text) => ("bytes32", Keccak.Hash(text)),
            ("bytes", _, Bytes data) => ("bytes32", Keccak.Hash(data.Span)),
            _ => (field.Type, field.Value),
        }),
    ]).Span);

    public static Bytes Sign(Bytes32 domain, Bytes32 message, Bytes32 key) =>
        Secp256k1Signatures.SignPacked(Keccak.Hash([0x19, 0x01, .. domain.ToArray(), .. message.ToArray()]), key);
}
