using System.Collections.Immutable;
using LendEmu.Contracts;

namespace LendEmu;

/// <summary>A deployment that has not been sent. It never changes.</summary>
public sealed class Deployment<T>
    where T : Contract
{
    private readonly Connection _chain;
    private readonly ContractCode _code;
    private readonly Bytes _arguments;
    private readonly Func<Connection, Address, T> _bind;
    private ImmutableDictionary<string, Address> _libraries = [];
    private UInt256 _value;
    private long? _gas;
    private string? _label;

    internal Deployment(Connection chain, ContractCode code, Bytes arguments, Func<Connection, Address, T> bind) =>
        (_chain, _code, _arguments, _bind) = (chain, chain.OtherBuild?.Invoke(code) ?? code, arguments, bind);

    /// <summary>The creation code and the constructor's arguments, as a factory takes them.</summary>
    /// <exception cref="InvalidOperationException">A library has not been given with <see cref="WithLibrary"/>.</exception>
    public Bytes Data => Link(_code, _arguments, _libraries);

    /// <summary>The same deployment, sending wei to the constructor.</summary>
    public Deployment<T> WithValue(UInt256 wei) => With(copy => copy._value = wei);

    /// <summary>The same deployment with a gas limit.</summary>
    public Deployment<T> WithGas(long gas) => gas > 0 ? With(copy => copy._gas = gas) : throw new ArgumentOutOfRangeException(nameof(gas));

    /// <summary>The same deployment, with a name for the new contract in errors and traces.</summary>
    public Deployment<T> WithLabel(string label) => With(copy => copy._label = label);

    /// <summary>The same deployment, linked to a library that is deployed already.</summary>
    /// <param name="name">Such as <c>Math</c> or <c>lib/Math.sol:Math</c>.</param>
    /// <param name="address">Where the library is.</param>
    /// <exception cref="ArgumentException">The contract uses no such library, or several.</exception>
    public Deployment<T> WithLibrary(string name, Address address)
    {
        string[] all = [.. LinksOf(_code, []).Select(link => link.Name).Distinct()];
        return all.Where(full => full == name || full.EndsWith($":{name}", StringComparison.Ordinal)).ToArray() is [string only]
            ? With(copy => copy._libraries = _libraries.SetItem(only, address))
            : throw new ArgumentException(Printable.Escape($"'{name}' must name one of the libraries of {_code.Abi.Name}: [{string.Join(", ", all)}]."));
    }

    /// <summary>Deploys the libraries that have not been given, then the contract.</summary>
    /// <exception cref="ContractRevertException">The constructor failed.</exception>
    /// <exception cref="InvalidOperationException">A library has neither been given nor generated alongside.</exception>
    public async Task<T> SendAsync(Address from, CancellationToken cancellation = default)
    {
        LibraryLink[] missing = [.. LinksOf(_code, _libraries).DistinctBy(link => link.Name)];
        if (missing.FirstOrDefault(link => link.Code is null) is { } unknown)
        {
            throw Unlinked(unknown);
        }

        ImmutableDictionary<string, Address> libraries = _libraries;
        foreach (LibraryLink link in missing)
        {
            ContractCode code = link.Code!();
            Attempt attempt = new(new() { From = from, Data = Link(code, default, libraries) }, code.Abi, book => Describe(code, default, book));
            Address address = (await _chain.SendAsync(attempt, cancellation).ConfigureAwait(false)).ContractAddress!.Value;
            _chain.Register(address, code.Abi);
            libraries = libraries.Add(link.Name, address);
        }

        Receipt receipt = await _chain.SendAsync(AttemptBy(from, libraries), cancellation).ConfigureAwait(false);
        T contract = _bind(_chain, receipt.ContractAddress!.Value);
        contract.DeploymentReceipt = receipt;
        _chain.RegisterNew(contract.Address, contract.Abi, _label);
        return contract;
    }

    /// <summary>A gas limit with which it succeeds in the next block.</summary>
    /// <exception cref="ContractRevertException">The constructor fails with any limit.</exception>
    /// <exception cref="InvalidOperationException">A library has not been given with <see cref="WithLibrary"/>.</exception>
    public Task<long> EstimateGasAsync(Address from) => _chain.EstimateGasAsync(AttemptBy(from, _libraries));

    /// <summary>Such as <c>new Vault(cap: 5)</c>.</summary>
    public override string ToString() => Describe(_code, _arguments, _chain.Book);

    private static string Describe(ContractCode code, Bytes arguments, AddressBook book) =>
        $"new {Printable.Escape(code.Abi.Name)}{code.Abi.Constructor.Format(AbiReader.ReadAll(new(code.Abi.Constructor.InputType, arguments)), book.NameOf)}";

    /// <summary>Every library that is still needed, each after those that it needs itself.</summary>
    private static IEnumerable<LibraryLink> LinksOf(ContractCode code, ImmutableDictionary<string, Address> given) =>
        code.Links.Where(link => !given.ContainsKey(link.Name)).SelectMany(link => link.Code is null ? [link] : LinksOf(link.Code(), given).Append(link));

    private Bytes Link(ContractCode code, Bytes arguments, ImmutableDictionary<string, Address> libraries)
    {
        byte[] data = [.. code.Unlinked.Span, .. arguments.Span];
        foreach (LibraryLink link in code.Links)
        {
            Address address = libraries.TryGetValue(link.Name, out Address found) ? found : throw Unlinked(link);
            foreach (int offset in link.Offsets)
            {
                address.CopyTo(data.AsSpan(offset));
            }
        }

        return Bytes.Own(data);
    }

    private InvalidOperationException Unlinked(LibraryLink link) =>
        new(Printable.Escape($"{_code.Abi.Name} needs the library {link.Name}. Deploy it, and pass its address to WithLibrary."));

    private Attempt AttemptBy(Address from, ImmutableDictionary<string, Address> libraries) =>
        new(new() { From = from, Data = Link(_code, _arguments, libraries), Value = _value, Gas = _gas }, _code.Abi, book => Describe(_code, _arguments, book));

    private Deployment<T> With(Action<Deployment<T>> change)
    {
        var copy = (Deployment<T>)MemberwiseClone();
        change(copy);
        return copy;
    }
}
