using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Contracts that a step names by address, and that need not be part of the deployment.</summary>
internal static class ForeignContracts
{
    private const int MaxSignatureLength = 1000;

    /// <summary>A contract that has just the function of a full signature; null where the deployment's own ABI is to be used.</summary>
    public static Contract? WithFunction(ScenarioContext context, Field contract, Field function)
    {
        string signature = string.Concat(function.AsText().Where(character => !char.IsWhiteSpace(character)));
        int open = signature.IndexOf('(', StringComparison.Ordinal);
        if (open < 1 || !Address.TryParse(contract.AsText(), out Address address) || KnownFunctions(context, address).Any(known => known.Signature == signature))
        {
            return null;
        }

        try
        {
            AbiType inputs = signature.Length <= MaxSignatureLength && signature.EndsWith(')') ? ParseType(signature[open..]) : throw new FormatException("It must end in ')', within 1,000 characters.");
            return new(context.Chain, address, new(address.ToString(), [new AbiFunction(signature[..open], inputs.Fields, [], "payable")]));
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            throw function.Error($"this is not a signature such as transfer(address,uint256). {error.Message}", error);
        }
    }

    /// <summary>A call that is encoded already. It is shown decoded if the deployment knows its function.</summary>
    public static ContractCall WithData(ScenarioContext context, Field contract, Field data)
    {
        Address address = context.AddressOf(contract);
        Bytes bytes = AbiValues.ToBytes(data.AsText()) ?? throw data.Expected("call data in hex");
        var target = new Contract(context.Chain, address, new(address.ToString(), []));
        return new(target, KnownFunctions(context, address).FirstOrDefault(known => known.TryDecode(bytes) is not null), bytes);
    }

    private static IEnumerable<AbiFunction> KnownFunctions(ScenarioContext context, Address address) =>
        context.Protocol.Contracts.Values.Where(known => known.Address == address).SelectMany(known => known.Abi.Functions);

    private static AbiType ParseType(string text)
    {
        int close = text.LastIndexOf(')');
        if (!text.StartsWith('(') || close < 0)
        {
            return AbiType.Parse(text);
        }

        List<AbiParameter> fields = [];
        for (int index = 1, start = 1, depth = 0; index <= close && close > 1; index++)
        {
            if (index == close || (depth == 0 && text[index] == ','))
            {
                fields.Add(new("", ParseType(text[start..index])));
                start = index + 1;
            }

            depth += text[index] == '(' ? 1 : text[index] == ')' ? -1 : 0;
        }

        return close == text.Length - 1 ? AbiType.Tuple(fields) : AbiType.Parse($"tuple{text[(close + 1)..]}", AbiType.Tuple(fields));
    }
}
