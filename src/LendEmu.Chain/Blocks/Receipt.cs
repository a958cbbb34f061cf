using System.Runtime.CompilerServices;
using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>What a mined transaction did.</summary>
public sealed class Receipt
{
    private readonly CallResult? _result;
    private StrongBox<Bytes32>? _hash;

    /// <summary>A receipt from another node.</summary>
    internal Receipt(Bytes32 hash, ulong blockNumber, Address from, Address? to, Address? contractAddress, CallResult result) =>
        (_hash, BlockNumber, From, To, ContractAddress, _result) = (new(hash), blockNumber, from, to, contractAddress, result);

    /// <summary>A receipt from at or below a fork point.</summary>
    internal Receipt(UpstreamReceipt upstream) => (_hash, BlockNumber, Upstream) = (new(upstream.Hash), upstream.BlockNumber, upstream);

    internal Receipt(Inclusion inclusion, CallResult result, Bytes32? hash = null)
    {
        _hash = hash is { } known ? new(known) : null;
        Transaction transaction = inclusion.Transaction;
        (Inclusion, BlockNumber, From, To, _result) = (inclusion, inclusion.Before.Context.Number, transaction.From, transaction.To, result);
        ContractAddress = To is null ? LendEmu.ContractAddress.FromNonce(From, transaction.Nonce) : null;
    }

    /// <summary>The transaction's hash, computed when first asked for.</summary>
    public Bytes32 TransactionHash => (_hash ??= new(TransactionCodec.Hash(Local.Transaction))).Value;

    /// <summary>The block that holds it.</summary>
    public ulong BlockNumber { get; }

    /// <summary>The sender.</summary>
    public Address From { get => Upstream?.Fields.From ?? field; }

    /// <summary>The recipient, or null for a deployment.</summary>
    public Address? To { get => Upstream?.Fields.To ?? field; }

    /// <summary>For a deployment, the new contract's address.</summary>
    public Address? ContractAddress { get => Upstream?.Fields.ContractAddress ?? field; }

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

    internal CallResult Result => _result ?? Upstream!.Fields.Result;

    /// <summary>Set for a receipt from at or below a fork point.</summary>
    internal UpstreamReceipt? Upstream { get; }

    internal Transaction Transaction => Upstream?.Transaction ?? Local.Transaction;

    internal UInt256 GasPrice => Upstream?.GasPrice ?? Local.GasPrice;

    /// <summary>Null for a receipt from another node.</summary>
    internal Inclusion? Inclusion { get; }

    /// <summary>For a receipt from a fork's upstream, this runs the transactions before it in its block.</summary>
    internal Inclusion Local => Inclusion ?? Upstream?.Inclusion ?? throw new InvalidOperationException($"Transaction {TransactionHash} ran on another node.");

    /// <inheritdoc/>
    public override string ToString() => $"{Status} in block {BlockNumber}: {GasUsed} gas, {Logs.Count} logs";
}

/// <summary>A transaction and its block as it stood just before, which is all that running it again needs.</summary>
internal sealed record Inclusion(Transaction Transaction, OpenBlock Before)
{
    public int Index => Before.Receipts.Count;

    public UInt256 GasPrice => Transaction.GasPriceAt(Before.Context.BaseFee);
}
