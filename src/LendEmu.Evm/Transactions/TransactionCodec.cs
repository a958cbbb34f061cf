namespace LendEmu.Evm;

/// <summary>Transactions on the wire (EIP-2718), their hashes and their signatures.</summary>
internal static class TransactionCodec
{
    private const int UnprotectedV = 27;
    private const int ProtectedV = 35;

    public static byte[] Encode(Transaction transaction)
    {
        Signature signature = SignatureOf(transaction);
        return WriteFields(transaction).Write(VOf(transaction)).Write(signature.R).Write(signature.S).EndList().ToArray();
    }

    public static Bytes32 Hash(Transaction transaction) => Keccak.Hash(Encode(transaction));

    /// <summary>An unsigned transaction carries its sender in place of r, so that two senders never share a hash.</summary>
    public static Signature SignatureOf(Transaction transaction) => transaction.Signature ?? new(0, transaction.From.ToWord(), 1);

    public static UInt256 VOf(Transaction transaction) => (UInt256)SignatureOf(transaction).YParity
        + (transaction.Type != TransactionType.Legacy ? 0 : transaction.ChainId is { } chainId ? ((UInt256)chainId * 2) + ProtectedV : UnprotectedV);

    public static Transaction Sign(Transaction transaction, in Bytes32 privateKey)
    {
        (int yParity, UInt256 r, UInt256 s) = Secp256k1Signatures.Sign(SigningHash(transaction), privateKey);
        return transaction with { Signature = new((byte)yParity, r, s) };
    }

    /// <summary>Decodes a signed transaction and recovers its sender. A blob transaction may come with its blobs, which are dropped.</summary>
    /// <exception cref="InvalidTransactionException">The encoding or the signature is invalid.</exception>
    public static Transaction Decode(ReadOnlySpan<byte> encoded, ForkRules rules, bool allowBlobs = false)
    {
        Transaction transaction;
        try
        {
            transaction = ReadEnvelope(encoded, allowBlobs);
        }
        catch (FormatException error)
        {
            throw new InvalidTransactionException(Rejection.Malformed, $"malformed transaction: {error.Message}");
        }

        Signature signature = SignatureOf(transaction);
        bool acceptable = (!rules.RequiresLowS || Secp256k1Signatures.IsLowS(signature.S)) && (rules.HasReplayProtection || transaction.ChainId is null);
        return acceptable && Secp256k1Signatures.Recover(SigningHash(transaction), signature.YParity, signature.R, signature.S) is { } sender
            ? transaction with { From = sender }
            : throw new InvalidTransactionException(Rejection.InvalidSignature, "invalid signature");
    }

    /// <summary>Splits a legacy transaction's v (EIP-155).</summary>
    /// <exception cref="FormatException">It is no valid v.</exception>
    public static (ulong? ChainId, byte YParity) SplitV(in UInt256 v) => v.Saturated switch
    {
        UnprotectedV or UnprotectedV + 1 => (null, (byte)(v.U0 - UnprotectedV)),
        >= ProtectedV when (v - ProtectedV) >> 1 is { IsUInt64: true } chainId => (chainId.U0, (byte)(~v.U0 & 1)),
        _ => throw new FormatException($"{v} is not a signature's v."),
    };

    private static Bytes32 SigningHash(Transaction transaction)
    {
        RlpWriter writer = WriteFields(transaction);
        if (transaction is { Type: TransactionType.Legacy, ChainId: { } chainId })
        {
            writer.Write(chainId).Write(0).Write(0);
        }

        return writer.EndList().Hash();
    }

    /// <summary>Leaves the list open for the signature.</summary>
    private static RlpWriter WriteFields(Transaction transaction)
    {
        TransactionType type = transaction.Type;
        RlpWriter writer = type == TransactionType.Legacy ? new RlpWriter().BeginList() : new RlpWriter().WriteRaw((byte)type).BeginList().Write(transaction.ChainId ?? 0);
        writer.Write(transaction.Nonce);
        if (type >= TransactionType.DynamicFee)
        {
            writer.Write(transaction.MaxPriorityFeePerGas);
        }

        writer.Write(transaction.MaxFeePerGas).Write(transaction.Gas).Write(transaction.To).Write(transaction.Value).Write(transaction.Data.Span);
        if (type >= TransactionType.AccessList)
        {
            writer.WriteList(transaction.AccessList, (list, entry) =>
                list.BeginList().Write(entry.Address).WriteList(entry.StorageKeys, (keys, key) => keys.Write(key)).EndList());
        }

        return type switch
        {
            TransactionType.Blob => writer.Write(transaction.MaxFeePerBlobGas).WriteList(transaction.BlobHashes, (list, hash) => list.Write(hash)),
            TransactionType.SetCode => writer.WriteList(transaction.Authorizations, (list, item) => list.BeginList()
                .Write(item.ChainId).Write(item.Address).Write(item.Nonce).Write(item.Signature.YParity).Write(item.Signature.R).Write(item.Signature.S).EndList()),
            _ => writer,
        };
    }

    private static Transaction ReadEnvelope(ReadOnlySpan<byte> encoded, bool allowBlobs)
    {
        TransactionType type = encoded switch
        {
            [>= 0xC0, ..] => TransactionType.Legacy,
            [>= (byte)TransactionType.AccessList and <= (byte)TransactionType.SetCode and var number, ..] => (TransactionType)number,
            _ => throw new FormatException("Its type is unknown."),
        };
        var envelope = new RlpReader(type == TransactionType.Legacy ? encoded : encoded[1..]);
        RlpReader fields = envelope.ReadList();
        envelope.ExpectEnd();
        return ReadFields(type, allowBlobs && type == TransactionType.Blob && fields.IsAtList ? fields.ReadList() : fields);
    }

    private static Transaction ReadFields(TransactionType type, RlpReader fields)
    {
        ulong? chainId = type == TransactionType.Legacy ? null : fields.ReadUInt64();
        ulong nonce = fields.ReadUInt64();
        UInt256 firstFee = fields.ReadWord();
        var transaction = new Transaction
        {
            Type = type,
            Nonce = nonce,
            MaxPriorityFeePerGas = firstFee,
            MaxFeePerGas = type >= TransactionType.DynamicFee ? fields.ReadWord() : firstFee,
            Gas = fields.ReadUInt64(),
            To = fields.ReadOptionalAddress(),
            Value = fields.ReadWord(),
            Data = new(fields.ReadBytes()),
            AccessList = type >= TransactionType.AccessList ? fields.ReadList(ReadAccessListEntry) : [],
            MaxFeePerBlobGas = type == TransactionType.Blob ? fields.ReadWord() : default,
            BlobHashes = type == TransactionType.Blob ? fields.ReadList((ref list) => list.ReadBytes32()) : [],
            Authorizations = type == TransactionType.SetCode ? fields.ReadList(ReadAuthorization) : [],
        };
        (chainId, byte yParity) = type == TransactionType.Legacy ? SplitV(fields.ReadWord()) : (chainId, (byte)fields.ReadWord(1).U0);
        transaction = transaction with { ChainId = chainId, Signature = new(yParity, fields.ReadWord(), fields.ReadWord()) };
        fields.ExpectEnd();
        return transaction;
    }

    private static AccessListEntry ReadAccessListEntry(ref RlpReader list)
    {
        RlpReader fields = list.ReadList();
        var entry = new AccessListEntry(fields.ReadAddress(), fields.ReadList((ref keys) => keys.ReadBytes32()));
        fields.ExpectEnd();
        return entry;
    }

    private static Authorization ReadAuthorization(ref RlpReader list)
    {
        RlpReader fields = list.ReadList();
        var authorization = new Authorization(
            fields.ReadWord(), fields.ReadAddress(), fields.ReadUInt64(), new((byte)fields.ReadWord(1).U0, fields.ReadWord(), fields.ReadWord()));
        fields.ExpectEnd();
        return authorization;
    }
}
