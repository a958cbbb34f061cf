using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>A transaction or call to make. The chain fills in what is left out; with no fee given, gas is free.</summary>
public sealed record TransactionRequest
{
    /// <summary>Any address, a contract's too: no key is needed.</summary>
    public Address From { get; init; }

    /// <summary>The recipient, or null to deploy <see cref="Data"/>.</summary>
    public Address? To { get; init; }

    /// <summary>The wei to send.</summary>
    public UInt256 Value { get; init; }

    /// <summary>The calldata, or the creation code.</summary>
    public Bytes Data { get; init; }

    /// <summary>Default: as much as the block allows and the sender can pay for.</summary>
    public long? Gas { get; init; }

    /// <summary>Default: the sender's next.</summary>
    public ulong? Nonce { get; init; }

    /// <summary>Makes it a legacy transaction, or with <see cref="AccessList"/> an EIP-2930 one.</summary>
    public UInt256? GasPrice { get; init; }

    /// <summary>Default, if a tip is given: the tip and twice the base fee.</summary>
    public UInt256? MaxFeePerGas { get; init; }

    /// <summary>The tip. Default: 0.</summary>
    public UInt256? MaxPriorityFeePerGas { get; init; }

    /// <summary>What to warm in advance.</summary>
    public IReadOnlyList<AccessListEntry>? AccessList { get; init; }

    /// <summary>Makes it a blob transaction.</summary>
    public IReadOnlyList<Bytes32>? BlobHashes { get; init; }

    /// <summary>The most to pay for a unit of blob gas.</summary>
    public UInt256 MaxFeePerBlobGas { get; init; }

    /// <summary>Makes it an EIP-7702 transaction.</summary>
    public IReadOnlyList<Authorization>? Authorizations { get; init; }

    internal Transaction Complete(OpenBlock block, long maxGas)
    {
        bool hasDynamicFee = MaxFeePerGas is not null || MaxPriorityFeePerGas is not null;
        if (Gas < 0 || (GasPrice is not null && hasDynamicFee))
        {
            throw new InvalidTransactionException(Rejection.Malformed, Gas < 0 ? "gas is negative" : "both gasPrice and maxFeePerGas or maxPriorityFeePerGas specified");
        }

        BlockContext context = block.Context;
        Account sender = block.State.GetAccount(From) ?? Account.Empty;
        UInt256 maxFee = GasPrice ?? MaxFeePerGas ?? (MaxPriorityFeePerGas + (context.BaseFee * 2)) ?? default;
        TransactionType type = Authorizations is not null ? TransactionType.SetCode
            : BlobHashes is not null ? TransactionType.Blob
            : hasDynamicFee || (GasPrice is null && context.Rules.HasBaseFee) ? TransactionType.DynamicFee
            : AccessList is not null ? TransactionType.AccessList
            : TransactionType.Legacy;
        return new()
        {
            Type = type,
            ChainId = context.Rules.HasReplayProtection ? context.ChainId : null,
            From = From,
            To = To,
            Nonce = Nonce ?? sender.Nonce,
            Value = Value,
            Data = Data,
            Gas = (ulong)(Gas ?? AffordableGas(sender.Balance, maxFee, maxGas)),
            MaxFeePerGas = maxFee,
            MaxPriorityFeePerGas = GasPrice ?? MaxPriorityFeePerGas ?? default,
            AccessList = AccessList is null ? [] : [.. AccessList],
            BlobHashes = BlobHashes is null ? [] : [.. BlobHashes],
            MaxFeePerBlobGas = MaxFeePerBlobGas,
            Authorizations = Authorizations is null ? [] : [.. Authorizations],
        };
    }

    /// <summary>A sender who cannot even pay for a transfer gets the full amount, and so an error about funds.</summary>
    private long AffordableGas(in UInt256 balance, in UInt256 maxFee, long maxGas) =>
        !maxFee.IsZero && !UInt256.MultiplyOverflow(MaxFeePerBlobGas, (long)(BlobHashes?.Count ?? 0) * GasCosts.PerBlob, out UInt256 blobFee)
        && balance >= Value && balance - Value >= blobFee && (balance - Value - blobFee) / maxFee is var affordable && affordable >= GasCosts.Transaction
            ? (long)UInt256.Min(affordable, maxGas)
            : maxGas;
}
