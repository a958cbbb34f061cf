using System.Runtime.CompilerServices;
using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>What a mined transaction did.</summary>
public sealed class Receipt
{
    private StrongBox<Bytes32>? _hash;

    /// <summary>A receipt from another node.</summary>
    internal Receipt(Bytes32 hash, ulong blockNumber, Address from, Address? to, Address? contractAddress, CallResult result) =>
        (_hash, BlockNumber, From, To, ContractAddress, Result) = (new(hash), blockNumber, from, to, contractAddress, result);

    internal Receipt(Inclusion inclusion, CallResult result, Bytes32? hash = null)
    {
        _hash = hash is { } known ? new(known) : null;
        Transaction transaction = inclusion.Transaction;
        (Inclusion, BlockNumber, From, To, Result) = (inclusion, inclusion.Before.Context.Number, transaction.From, transaction.To, result);
        ContractAddress = To is null ? LendEmu.ContractAddress.FromNonce(From, transaction.Nonce) : null;
    }

    /// <summary>The transaction's hash, computed when first asked for.</summary>
    public Bytes32 TransactionHash => (_hash ??= new(TransactionCodec.Hash(Local.Transaction))).Value;

    /// <summary>The block that holds it.</summary>
    public ulong BlockNumber { get; }

    /// <summary>The sender.</summary>
    public Address From { get; }

    /// <summary>The recipient, or null for a deployment.</summary>
    public Address? To { get; }

    /// <summary>For a deployment, the new contract's address.</summary>
    public Address? ContractAddress { get; }

    /// <inheritdoc cref="CallResult.Status"/>
    public ExecutionStatus Status => Result.Status;

    /// <inheritdoc cref="CallResult.Succeeded"/>
    public bool Succeeded => Result.Succeeded;

    /// <inheritdoc cref="CallResult.GasUsed"/>
    public long GasUsed => Result.GasUsed;

    /// <inheritdoc cref="CallResult.Output"/>
    public Bytes Output => Result.Output;

    /// <inheritdoc cref="CallResult.Logs"/>
    public IReadOnlyList<Log> Logs => Result.Logs;

    internal CallResult Result { get; }

    /// <summary>Null for a receipt from another node.</summary>
    internal Inclusion? Inclusion { get; }

    internal Inclusion Local => Inclusion ?? throw new InvalidOperationException($"Transaction {TransactionHash} ran on another node.");

    /// <inheritdoc/>
    public override string ToString() => $"{Status} in block {BlockNumber}: {GasUsed} gas, {Logs.Count} logs";
}

/// <summary>A transaction and its block as it stood just before, which is all that running it again needs.</summary>
internal sealed record Inclusion(Transaction Transaction, OpenBlock Before)
{
    public int Index => Before.Receipts.Count;

    public UInt256 GasPrice => Transaction.GasPriceAt(Before.Context.BaseFee);
}
