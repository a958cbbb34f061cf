using System.ComponentModel;
using LendEmu.Contracts;

namespace LendEmu;

/// <summary>A contract at an address on a chain. Generated wrappers derive from it; by itself it calls functions by name.</summary>
public class Contract
{
    /// <summary>Binds an ABI to an address, and lets the chain's traces and errors use that ABI.</summary>
    public Contract(Connection chain, Address address, ContractAbi abi)
    {
        ArgumentNullException.ThrowIfNull(chain);
        ArgumentNullException.ThrowIfNull(abi);
        (Connection, Address, Abi) = (chain, address, abi);
        chain.Register(address, abi);
    }

    /// <summary>The chain that it is on.</summary>
    public Connection Connection { get; }

    /// <summary>Its address.</summary>
    public Address Address { get; }

    /// <summary>Its functions, events and errors.</summary>
    public ContractAbi Abi { get; }

    /// <summary>The receipt of its deployment, if this object came from one.</summary>
    public Receipt? DeploymentReceipt { get; internal set; }

    /// <summary>Its address.</summary>
    public static implicit operator Address(Contract contract) => contract.Address;

    /// <summary>The same contract on another chain, such as a clone.</summary>
    public virtual Contract On(Connection chain) => new(chain, Address, Abi);

    /// <summary>A call of a function found by name or signature. An argument is a value of its type, or text; an array or a struct is a list.</summary>
    /// <exception cref="ArgumentException">There is no such function, or an argument does not fit.</exception>
    public ContractCall<IReadOnlyList<object>> Call(string function, params IReadOnlyList<object?> arguments)
    {
        var writer = new AbiWriter(Abi.GetFunction(function, arguments.Count));
        foreach (object? argument in arguments)
        {
            writer.WriteValue(argument);
        }

        return ToCall(writer, AbiReader.ReadAll);
    }

    /// <summary>A call with raw data, for <c>fallback</c>, or with none, for <c>receive</c>.</summary>
    public ContractCall CallWithData(Bytes data = default) => new(this, null, data);

    /// <summary>The events of one type that it has emitted, oldest first.</summary>
    /// <param name="fromBlock">The first block to search.</param>
    /// <param name="toBlock">The last block to search; the latest by default.</param>
    public async Task<IReadOnlyList<PastEvent<TEvent>>> GetEventsAsync<TEvent>(ulong fromBlock = 0, ulong? toBlock = null)
        where TEvent : class, IContractEvent<TEvent>
    {
        AbiEvent source = TEvent.Abi;
        var found = new List<PastEvent<TEvent>>();
        foreach (PastEvent<Log> past in await Connection.GetLogsAsync(Address, source.IsAnonymous ? null : source.Topic, fromBlock, toBlock).ConfigureAwait(false))
        {
            if (source.TryRead(past.Event, TEvent.Read) is { } decoded)
            {
                found.Add(new(decoded, past.BlockNumber, past.TransactionHash));
            }
        }

        return found;
    }

    /// <summary>Its label, or else its type's name, and its address.</summary>
    public override string ToString() => $"{Connection.Book.NameOf(Address, Abi)} at {Address}";

    /// <summary>Starts the call data of a generated function.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected AbiWriter Encoder(string signature) => new(Abi.GetFunction(signature));

    /// <summary>Ends the call data of a generated function that returns nothing.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ContractCall ToCall(AbiWriter arguments) => new(this, arguments.Function, arguments.ToBytes());

    /// <summary>Ends the call data of a generated function that returns something.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ContractCall<T> ToCall<T>(AbiWriter arguments, Func<AbiReader, T> readResult) => new(this, arguments.Function!, arguments.ToBytes(), readResult);
}
