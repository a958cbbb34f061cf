using System.Text.Json;
using Nethereum.Signer;
using Nethereum.Signer.EIP712;

namespace LendEmu.Protocols.Tests;

/// <summary>Signs with Nethereum's EIP-712 coder, under a domain that has no version.</summary>
internal static class Signatures
{
    public static (byte V, Bytes32 R, Bytes32 S) Sign(
        DevChain chain, Address signer, string domain, Address contract, string type, params (string Type, string Name, object Value)[] fields)
    {
        (string Type, string Name, object Value)[] domainFields =
            [("string", "name", domain), ("uint256", "chainId", chain.ChainId), ("address", "verifyingContract", contract.ToString())];
        string json = JsonSerializer.Serialize(new
        {
            types = new Dictionary<string, object>
            {
                ["EIP712Domain"] = domainFields.Select(field => new { name = field.Name, type = field.Type }),
                [type] = fields.Select(field => new { name = field.Name, type = field.Type }),
            },
            primaryType = type,
            domain = domainFields.ToDictionary(field => field.Name, field => field.Value),
            message = fields.ToDictionary(field => field.Name, field => field.Value),
        });

        byte[] signature = Bytes.Parse(new Eip712TypedDataSigner().SignTypedDataV4(json, new EthECKey(chain.GetPrivateKey(signer).ToString()))).ToArray();
        return (signature[64], new(signature.AsSpan(0, 32)), new(signature.AsSpan(32, 32)));
    }
}
