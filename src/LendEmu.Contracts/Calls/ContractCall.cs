using LendEmu.Contracts;

namespace LendEmu;

/// <summary>A call that has not been made: send it, preview it, estimate it, or put it in a batch or a proposal. It never changes.</summary>
public class ContractCall
{
    internal ContractCall(Contract contract, AbiFunction? function, Bytes data) => (Contract, Function, Data) = (contract, function, data);

    /// <summary>The contract to call.</summary>
    public Contract Contract { get; }

    /// <summary>The contract's address.</summary>
    public Address Target => Contract.Address;

    /// <summary>The function to call; null for raw data.</summary>
    public AbiFunction? Function { get; }

    /// <summary>The selector and the arguments.</summary>
    public Bytes Data { get; }

    /// <summary>The function's signature, as a timelock takes it; empty for raw data.</summary>
    public string Signature => Function?.Signature ?? "";

    /// <summary>The data that goes with <see cref="Signature"/>: the arguments without the selector.</summary>
    public Bytes EncodedArguments => Function is null ? Data : new(Data.Span[4..]);

    /// <summary>The arguments, decoded.</summary>
    public IReadOnlyList<object> Arguments => Function?.TryDecode(Data) ?? [];

    /// <summary>The wei to send along.</summary>
    public UInt256 Value { get; private set; }

    /// <summary>The gas limit; null leaves it to the chain.</summary>
    public long? Gas { get; private set; }

    /// <summary>The same call, sending wei along.</summary>
    public virtual ContractCall WithValue(UInt256 wei)
    {
        var copy = (ContractCall)MemberwiseClone();
        copy.Value = wei;
        return copy;
    }

    /// <summary>The same call with a gas limit.</summary>
    public virtual ContractCall WithGas(long gas)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(gas);
        var copy = (ContractCall)MemberwiseClone();
        copy.Gas = gas;
        return copy;
    }

    /// <summary>Sends it as a transaction and waits until it is mined.</summary>
    /// <exception cref="ContractRevertException">It failed.</exception>
    /// <exception cref="NoContractException">The address has no code.</exception>
    public async Task<Receipt> SendAsync(Address from, CancellationToken cancellation = default)
    {
        await RequireCodeAsync().ConfigureAwait(false);
        return await Contract.Connection.SendAsync(AttemptBy(from), cancellation).ConfigureAwait(false);
    }

    /// <summary>Runs it as the next block would, and keeps nothing.</summary>
    /// <exception cref="ContractRevertException">It failed.</exception>
    /// <exception cref="NoContractException">The address has no code.</exception>
    public Task PreviewAsync(Address from) => RunAsync(from, BlockTag.Pending);

    /// <summary>A gas limit with which it succeeds in the next block.</summary>
    /// <exception cref="ContractRevertException">It fails with any limit.</exception>
    /// <exception cref="NoContractException">The address has no code.</exception>
    public async Task<long> EstimateGasAsync(Address from)
    {
        await RequireCodeAsync().ConfigureAwait(false);
        return await Contract.Connection.EstimateGasAsync(AttemptBy(from)).ConfigureAwait(false);
    }

    /// <summary>Fills in gas, nonce and chain id, for signing elsewhere. Nothing is sent.</summary>
    /// <inheritdoc cref="EstimateGasAsync" path="/exception"/>
    public async Task<PreparedTransaction> PrepareAsync(Address from) => new(
        from,
        Target,
        Data,
        Value,
        Gas ?? await EstimateGasAsync(from).ConfigureAwait(false),
        await Contract.Connection.GetNonceAsync(from).ConfigureAwait(false),
        await Contract.Connection.GetChainIdAsync().ConfigureAwait(false));

    /// <summary>Such as <c>cUSDC.borrow(borrowAmount: 5)</c>.</summary>
    public override string ToString() => Describe(Contract.Connection.Book);

    internal async Task<Bytes> RunAsync(Address from, BlockTag at)
    {
        Bytes output = await Contract.Connection.CallAsync(AttemptBy(from), at).ConfigureAwait(false);
        if (output.IsEmpty)
        {
            await RequireCodeAsync(at).ConfigureAwait(false);
        }

        return output;
    }

    private string Describe(AddressBook book) =>
        $"{book.NameOf(Target, Contract.Abi)}.{Function?.Format(Arguments, book.NameOf) ?? AddressBook.FormatRawCall(Data)}";

    private Attempt AttemptBy(Address from) => new(new() { From = from, To = Target, Data = Data, Value = Value, Gas = Gas }, Contract.Abi, Describe, this);

    // The EVM lets any call to an empty account succeed, which would hide a wrong address.
    private async Task RequireCodeAsync(BlockTag at = default)
    {
        if (Function is not null && !await Contract.Connection.HasCodeAsync(Target, at).ConfigureAwait(false))
        {
            throw new NoContractException($"{this} cannot run: there is no code at {Target}. Check the address, and that the contract is deployed on this chain.", Target);
        }
    }
}

/// <summary>A call that returns something.</summary>
public sealed class ContractCall<T> : ContractCall
{
    private readonly Func<AbiReader, T> _readResult;

    internal ContractCall(Contract contract, AbiFunction function, Bytes data, Func<AbiReader, T> readResult)
        : base(contract, function, data) => _readResult = readResult;

    /// <inheritdoc/>
    public override ContractCall<T> WithValue(UInt256 wei) => (ContractCall<T>)base.WithValue(wei);

    /// <inheritdoc/>
    public override ContractCall<T> WithGas(long gas) => (ContractCall<T>)base.WithGas(gas);

    /// <summary>Reads its result, and keeps nothing.</summary>
    /// <param name="from">The sender; the zero address by default.</param>
    /// <param name="at">The block to run in; the latest by default.</param>
    /// <exception cref="ContractRevertException">It failed.</exception>
    /// <exception cref="NoContractException">The address has no code.</exception>
    /// <exception cref="AbiDecodingException">It returned no data, or something other than the ABI says.</exception>
    public async Task<T> CallAsync(Address from = default, BlockTag at = default) => Decode(await RunAsync(from, at).ConfigureAwait(false));

    /// <inheritdoc cref="ContractCall.PreviewAsync"/>
    public new Task<T> PreviewAsync(Address from) => CallAsync(from, BlockTag.Pending);

    /// <summary>Decodes its return data, as a batch or an in-process receipt gives it.</summary>
    /// <exception cref="AbiDecodingException">There is no data, or something other than the ABI says.</exception>
    public T Decode(Bytes output)
    {
        AbiType results = Function!.OutputType;
        try
        {
            return _readResult(new(results, output));
        }
        catch (AbiDecodingException) when (output.IsEmpty)
        {
            throw new NoReturnDataException($"{this} returned no data, though its ABI promises {results}. The contract at {Target} may be of another type.");
        }
        catch (AbiDecodingException error)
        {
            throw new AbiDecodingException($"{this} returned something other than {results}. {error.Message}", error);
        }
    }
}
