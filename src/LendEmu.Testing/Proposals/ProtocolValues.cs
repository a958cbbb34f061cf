using System.Collections;
using System.Globalization;
using LendEmu.Contracts;
using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>Reads what a proposal may have changed: the parameters that all protocols share, and any contract's getters.</summary>
internal static class ProtocolValues
{
    private const int RatePlaces = 5;

    /// <summary>Gives the default where the protocol refuses to answer.</summary>
    public static async Task<T?> TryAsync<T>(Func<Task<T>> read)
    {
        try
        {
            return await read().ConfigureAwait(false);
        }
        catch (Exception error) when (error is UnsupportedActionException || Refusals.Is(error))
        {
            return default;
        }
    }

    public static async Task<IReadOnlyDictionary<string, string>> ParametersAsync(ILendingProtocol protocol)
    {
        OrderedDictionary<string, string> values = [];
        foreach (Asset? asset in protocol.Assets.Prepend(null))
        {
            if (asset is not null && await TryAsync(() => protocol.GetMarketStateAsync(asset)).ConfigureAwait(false) is { } market)
            {
                values[$"{asset} price"] = $"${Plain(market.Price)}";
                values[$"{asset} borrow rate"] = Percent(decimal.Round(market.BorrowRate, RatePlaces));
                values[$"{asset} supply rate"] = Percent(decimal.Round(market.SupplyRate, RatePlaces));
            }

            foreach (Parameter parameter in Parameter.All.Where(parameter => parameter.IsPerAsset == asset is not null))
            {
                if (await TryAsync(() => protocol.Governance.GetValueAsync(parameter, asset)).ConfigureAwait(false) is { } value)
                {
                    values[$"{asset} {parameter}".Trim()] = parameter.IsRatio ? Percent(value) : value == decimal.MaxValue ? "unlimited" : $"{Plain(value)} {asset}";
                }
            }
        }

        return values;
    }

    /// <summary>
    /// The getters of the contracts that an execution called: those with no argument, and those that take an address, for each
    /// address that it involved. Asking every getter about every address would cost a fork many thousands of reads.
    /// </summary>
    public static IReadOnlyList<ContractCall> GettersReached(ILendingProtocol protocol, IReadOnlyList<ContractCall> calls, CallTrace execution)
    {
        CallTrace[] frames = [.. Frames(execution).Where(frame => frame.Kind == CallKind.Call)];
        Address[] involved = [.. frames.Select(frame => frame.To).Concat(calls.SelectMany(call => AddressesIn(call.Arguments))).Distinct()];
        IEnumerable<ContractCall> getters =
            from contract in protocol.Contracts.Values.Concat(calls.Select(call => call.Contract))
            where frames.Any(frame => frame.To == contract.Address)
            from function in contract.Abi.Functions
            where function is { IsReadOnly: true, Outputs.Count: > 0, Inputs: [] or [{ Type.Kind: AbiKind.Address }] }
            from arguments in function.Inputs.Count == 0 ? [[]] : involved.Select(address => new object[] { address })
            select contract.Call(function.Signature, arguments);
        return [.. getters.DistinctBy(getter => (getter.Target, getter.Data))];
    }

    /// <summary>Null if it reverts, or answers with something else than its ABI says.</summary>
    public static string? Read(DevChain chain, ContractCall getter)
    {
        AbiType type = getter.Function!.OutputType;
        return chain.Call(new() { To = getter.Target, Data = getter.Data }) is { Succeeded: true } result && new AbiReader(type, result.Output).TryRead(AbiReader.ReadAll) is { } values
            ? AbiValues.Format(values is [var only] ? only : values, values.Count == 1 ? type.Fields[0].Type : type, NameOf)
            : null;

        // Two contracts of one kind have one label, and a change from one to the other must still show.
        string NameOf(Address address) => Connection.To(chain).GetLabel(address) is var label && label != address.ToString() ? $"{label} {address}" : label;
    }

    private static string Percent(decimal ratio) => ratio < decimal.MaxValue / 100 ? $"{Plain(ratio * 100)}%" : "unlimited";

    private static string Plain(decimal value) => value.ToString("0.############################", CultureInfo.InvariantCulture);

    private static IEnumerable<CallTrace> Frames(CallTrace call) => call.Calls.SelectMany(Frames).Prepend(call);

    private static IEnumerable<Address> AddressesIn(object value) => value switch
    {
        Address address => [address],
        IEnumerable items and not string => items.Cast<object>().SelectMany(AddressesIn),
        _ => [],
    };
}
