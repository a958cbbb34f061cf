using System.Collections.Immutable;

namespace LendEmu.Contracts;

/// <summary>What is known about an address. A proxy has several ABIs.</summary>
internal sealed record AddressLabel(string? Name, ImmutableArray<ContractAbi> Abis);

/// <summary>The names and ABIs of a chain's addresses at one moment.</summary>
internal sealed class AddressBook(ImmutableDictionary<Address, object> labels)
{
    private const int MaxShownBytes = 132;

    public IEnumerable<Address> Addresses => labels.Keys;

    public static string Shorten(Bytes data) => data.Length <= MaxShownBytes ? data.ToString() : $"{Hex.Encode(data.Span[..MaxShownBytes])}... ({data.Length} bytes)";

    public static string FormatRawCall(Bytes data) => data.IsEmpty ? "receive()" : $"call({Shorten(data)})";

    /// <summary>Adds the contracts in a trace that no wrapper is bound to, but whose code is that of one.</summary>
    public AddressBook WithCodeOf(CallTrace root)
    {
        ImmutableDictionary<Address, object> all = labels;
        var pending = new Stack<CallTrace>([root]);
        while (pending.TryPop(out CallTrace? call))
        {
            AddressLabel label = all.GetValueOrDefault(call.To) as AddressLabel ?? new(null, []);
            if (KnownCode.Of(call.Code)?.Contract.Abi is { } abi && !label.Abis.Contains(abi))
            {
                all = all.SetItem(call.To, label with { Abis = label.Abis.Add(abi) });
            }

            foreach (CallTrace inner in call.Calls)
            {
                pending.Push(inner);
            }
        }

        return new(all);
    }

    public AddressLabel? Find(Address address) => labels.GetValueOrDefault(address) as AddressLabel;

    public string NameOf(Address address) => NameOf(address, null);

    public string NameOf(Address address, ContractAbi? abi)
    {
        AddressLabel? label = Find(address);
        return Printable.Escape(label?.Name ?? abi?.Name ?? label?.Abis.FirstOrDefault()?.Name ?? address.ToString());
    }

    /// <summary>The address's own ABIs, then all others, since errors bubble up and proxies run others' code.</summary>
    public IEnumerable<ContractAbi> AbisFor(Address? address) =>
        (address is null ? [] : Find(address.Value)?.Abis ?? [])
            .Concat(labels.Values.OfType<AddressLabel>().SelectMany(label => label.Abis).OrderBy(abi => abi.Name, StringComparer.Ordinal))
            .Distinct();

    public DecodedEvent? Decode(Log log)
    {
        // Another contract's anonymous event would match by chance.
        IEnumerable<AbiEvent> named = AbisFor(log.Address).SelectMany(abi => abi.Events).Where(source => !source.IsAnonymous);
        IEnumerable<AbiEvent> anonymous = (Find(log.Address)?.Abis ?? []).SelectMany(abi => abi.Events).Where(source => source.IsAnonymous);
        return named.Concat(anonymous)
            .Select(source => source.TryDecode(log) is { } arguments ? new DecodedEvent(log.Address, source, arguments) : null)
            .FirstOrDefault(decoded => decoded is not null);
    }
}
