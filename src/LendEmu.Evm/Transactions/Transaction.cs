using LendEmu.Evm;

namespace LendEmu;

/// <summary>The kinds of transaction, by their EIP-2718 type number.</summary>
public enum TransactionType
{
    /// <summary>One gas price.</summary>
    Legacy,

    /// <summary>EIP-2930.</summary>
    AccessList,

    /// <summary>EIP-1559.</summary>
    DynamicFee,

    /// <summary>EIP-4844.</summary>
    Blob,

    /// <summary>EIP-7702.</summary>
    SetCode,
}

/// <summary>An account and storage slots that a transaction pays for in advance.</summary>
public sealed record AccessListEntry(Address Address, IReadOnlyList<Bytes32> StorageKeys);

/// <summary>An ECDSA signature, with the parity of its point's y as 0 or 1.</summary>
public sealed record Signature(byte YParity, UInt256 R, UInt256 S);

/// <summary>An account's signed consent to run the code at <paramref name="Address"/> (EIP-7702). Chain id 0 means any chain.</summary>
public sealed record Authorization(UInt256 ChainId, Address Address, ulong Nonce, Signature Signature)
{
    /// <summary>The signer, or null if the signature is invalid.</summary>
    internal Address? RecoverAuthority()
    {
        const byte Magic = 0x05;
        Bytes32 hash = new RlpWriter().WriteRaw(Magic).BeginList().Write(ChainId).Write(Address).Write(Nonce).EndList().Hash();
        return Secp256k1Signatures.IsLowS(Signature.S) ? Secp256k1Signatures.Recover(hash, Signature.YParity, Signature.R, Signature.S) : null;
    }
}

/// <summary>A complete transaction, with its sender.</summary>
public sealed record Transaction
{
    /// <summary>Its kind.</summary>
    public TransactionType Type { get; init; }

    /// <summary>Null for a legacy transaction that is valid on any chain.</summary>
    public ulong? ChainId { get; init; }

    /// <summary>The sender.</summary>
    public Address From { get; init; }

    /// <summary>The recipient, or null to deploy <see cref="Data"/>.</summary>
    public Address? To { get; init; }

    /// <summary>The number of transactions that the sender made before.</summary>
    public ulong Nonce { get; init; }

    /// <summary>The wei sent.</summary>
    public UInt256 Value { get; init; }

    /// <summary>The calldata, or the creation code.</summary>
    public Bytes Data { get; init; }

    /// <summary>The most gas that it may use.</summary>
    public ulong Gas { get; init; }

    /// <summary>For the first two kinds, the gas price.</summary>
    public UInt256 MaxFeePerGas { get; init; }

    /// <summary>For the first two kinds, the gas price.</summary>
    public UInt256 MaxPriorityFeePerGas { get; init; }

    /// <summary>What it warms in advance.</summary>
    public IReadOnlyList<AccessListEntry> AccessList { get; init; } = [];

    /// <summary>The most that it pays for a unit of blob gas.</summary>
    public UInt256 MaxFeePerBlobGas { get; init; }

    /// <summary>The versioned hashes of its blobs.</summary>
    public IReadOnlyList<Bytes32> BlobHashes { get; init; } = [];

    /// <summary>The delegations that it sets.</summary>
    public IReadOnlyList<Authorization> Authorizations { get; init; } = [];

    /// <summary>Null if it was sent in its sender's name without a key.</summary>
    public Signature? Signature { get; init; }

    internal long BlobGas => (long)BlobHashes.Count * GasCosts.PerBlob;

    internal UInt256 GasPriceAt(in UInt256 baseFee) =>
        UInt256.AddOverflow(baseFee, MaxPriorityFeePerGas, out UInt256 offered) ? MaxFeePerGas : UInt256.Min(offered, MaxFeePerGas);
}
