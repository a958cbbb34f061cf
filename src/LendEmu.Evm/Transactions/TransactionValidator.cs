using System.Numerics;

namespace LendEmu.Evm;

/// <summary>Checks of mainnet's that a development chain or a call may waive.</summary>
[Flags]
internal enum Waivers
{
    None = 0,

    /// <summary>Any nonce will do.</summary>
    Nonce = 1,

    /// <summary>A transaction that offers no fee runs for free, whatever the base fee.</summary>
    Fee = 2,

    /// <summary>A contract may be the sender.</summary>
    SenderCode = 4,

    /// <summary>EIP-7825's cap does not apply.</summary>
    GasCap = 8,

    /// <summary>Nor does the block's gas limit.</summary>
    BlockGasLimit = 16,

    /// <summary>Any price will do, also one below the base fee.</summary>
    BaseFee = 32,

    Call = Nonce | Fee | BaseFee | SenderCode | GasCap | BlockGasLimit,
}

/// <summary>The gas that a transaction pays before it runs, and the least that it pays in all (EIP-7623).</summary>
internal readonly record struct IntrinsicGas(long Upfront, long Floor)
{
    public long Minimum => Math.Max(Upfront, Floor);

    public static IntrinsicGas Of(Transaction transaction, ForkRules rules)
    {
        long zeros = transaction.Data.Span.Count((byte)0), others = transaction.Data.Length - zeros;
        long gas = GasCosts.Transaction + (zeros * GasCosts.ZeroCalldataByte) + (others * rules.NonZeroCalldataByteGas)
            + (transaction.To is null ? rules.CreationTransactionGas + (rules.InitCodeWordGas * GasCosts.Words(transaction.Data.Length)) : 0)
            + ((long)transaction.Authorizations.Count * GasCosts.Authorization);
        for (int index = 0; index < transaction.AccessList.Count; index++)
        {
            gas += GasCosts.AccessListAddress + ((long)transaction.AccessList[index].StorageKeys.Count * GasCosts.AccessListSlot);
        }

        return new(gas, rules.CalldataFloorTokenGas == 0 ? 0 : GasCosts.Transaction + ((zeros + (4 * others)) * rules.CalldataFloorTokenGas));
    }
}

/// <summary>Decides whether a block may hold a transaction. Every check throws <see cref="InvalidTransactionException"/>.</summary>
internal static class TransactionValidator
{
    private const ulong KzgHashVersion = 1;

    public static IntrinsicGas Validate(Transaction transaction, BlockContext block, Account sender, Waivers waivers)
    {
        IntrinsicGas intrinsic = ValidateAlone(transaction, block.Rules, block.ChainId, waivers);
        ValidateInBlock(transaction, block, waivers);
        ValidateSender(transaction, sender, block.Rules, waivers);
        return intrinsic;
    }

    /// <summary>The checks that need neither a block nor any state.</summary>
    public static IntrinsicGas ValidateAlone(Transaction transaction, ForkRules rules, ulong chainId, Waivers waivers)
    {
        IntrinsicGas intrinsic = IntrinsicGas.Of(transaction, rules);
        ulong gas = transaction.Gas;
        Refuse(transaction switch
        {
            { Type: var type } when type > rules.NewestTransactionType =>
                new(Rejection.UnsupportedType, $"transaction type not supported: {type} transactions came after {rules.Fork}"),
            { ChainId: { } signedFor } when signedFor != chainId =>
                new(Rejection.WrongChain, $"invalid chain id: the transaction is for chain {signedFor}, and this is chain {chainId}"),
            { Nonce: ulong.MaxValue } when !waivers.HasFlag(Waivers.Nonce) => new(Rejection.NonceTooHigh, "nonce has max value"),
            _ when gas < (ulong)intrinsic.Minimum => new(Rejection.GasTooLow, $"intrinsic gas too low: have {gas}, want {intrinsic.Minimum}"),
            _ when gas > (ulong)rules.MaxTransactionGas && rules.MaxTransactionGas != long.MaxValue && !waivers.HasFlag(Waivers.GasCap) =>
                new(Rejection.GasTooHigh, $"transaction gas limit too high: {gas} is over {rules.Fork}'s cap of {rules.MaxTransactionGas}"),
            _ when transaction.MaxPriorityFeePerGas > transaction.MaxFeePerGas =>
                new(Rejection.FeeTooLow, "max priority fee per gas higher than max fee per gas"),
            _ when UInt256.MultiplyOverflow(gas, transaction.MaxFeePerGas, out _) =>
                new(Rejection.InsufficientFunds, "insufficient funds for gas * price + value: the fee is over 2^256"),
            { To: null, Data.Length: var size } when size > rules.MaxInitCodeSize =>
                new(Rejection.CodeTooLarge, $"max initcode size exceeded: {size} bytes, and the limit is {rules.MaxInitCodeSize}"),
            { To: null, Type: TransactionType.Blob or TransactionType.SetCode } =>
                new(Rejection.Malformed, $"a {transaction.Type} transaction cannot create a contract"),
            { Type: TransactionType.SetCode, Authorizations.Count: 0 } => new(Rejection.Malformed, "a SetCode transaction needs an authorization"),
            { Type: TransactionType.Blob, BlobHashes: var hashes } when hashes.Count == 0 || hashes.Any(hash => hash.ToWord().U3 >> 56 != KzgHashVersion) =>
                new(Rejection.Malformed, "a Blob transaction needs blob hashes, all of version 1"),
            { BlobHashes.Count: var blobs } when blobs > rules.MaxBlobsPerTransaction =>
                new(Rejection.TooManyBlobs, $"too many blobs: {blobs}, and a transaction may have {rules.MaxBlobsPerTransaction}"),
            _ => null,
        });
        return intrinsic;
    }

    public static void ValidateSender(Transaction transaction, Account sender, ForkRules rules, Waivers waivers) => Refuse(transaction switch
    {
        { Nonce: var nonce } when nonce != sender.Nonce && !waivers.HasFlag(Waivers.Nonce) => nonce < sender.Nonce
            ? new(Rejection.NonceTooLow, $"nonce too low: {transaction.From} is at {sender.Nonce}, and the transaction has {nonce}")
            : new(Rejection.NonceTooHigh, $"nonce too high: {transaction.From} is at {sender.Nonce}, and the transaction has {nonce}"),
        _ when sender.Code.Length > 0 && !(rules.HasDelegation && sender.Code.DelegatesTo is not null) && !waivers.HasFlag(Waivers.SenderCode) =>
            new(Rejection.SenderHasCode, $"sender not an eoa: {transaction.From} has code"),
        _ when !CanPay(transaction, sender.Balance) =>
            new(Rejection.InsufficientFunds, $"insufficient funds for gas * price + value: {transaction.From} has {sender.Balance} wei, and needs {MaxCost(transaction)}"),
        _ => null,
    });

    private static void ValidateInBlock(Transaction transaction, BlockContext block, Waivers waivers) => Refuse(transaction switch
    {
        { Gas: var gas } when gas > (ulong)(waivers.HasFlag(Waivers.BlockGasLimit) ? long.MaxValue : block.GasLimit) =>
            new(Rejection.GasTooHigh, $"exceeds block gas limit: the transaction has {gas}, and the block {block.GasLimit}"),
        { MaxFeePerGas: var fee } when fee < block.BaseFee && !waivers.HasFlag(Waivers.BaseFee) && !(fee.IsZero && waivers.HasFlag(Waivers.Fee)) =>
            new(Rejection.FeeTooLow, $"max fee per gas less than block base fee: {fee} < {block.BaseFee}"),
        { Type: TransactionType.Blob, MaxFeePerBlobGas: var fee } when fee < block.BlobBaseFee && !(fee.IsZero && waivers.HasFlag(Waivers.Fee)) =>
            new(Rejection.FeeTooLow, $"max fee per blob gas less than block blob gas fee: {fee} < {block.BlobBaseFee}"),
        { Type: TransactionType.Blob, BlobHashes.Count: var blobs } when blobs > block.Blobs?.Max =>
            new(Rejection.TooManyBlobs, $"too many blobs: {blobs}, and a block may have {block.Blobs.Max}"),
        _ => null,
    });

    private static bool CanPay(Transaction transaction, in UInt256 balance) =>
        !UInt256.MultiplyOverflow(transaction.MaxFeePerBlobGas, transaction.BlobGas, out UInt256 blobFee)
        && !UInt256.SubtractUnderflow(balance, blobFee, out UInt256 left)
        && !UInt256.SubtractUnderflow(left, transaction.MaxFeePerGas * transaction.Gas, out left)
        && left >= transaction.Value;

    private static BigInteger MaxCost(Transaction transaction) =>
        ((BigInteger)transaction.MaxFeePerGas * transaction.Gas) + ((BigInteger)transaction.MaxFeePerBlobGas * transaction.BlobGas) + (BigInteger)transaction.Value;

    private static void Refuse(InvalidTransactionException? rejection)
    {
        if (rejection is not null)
        {
            throw rejection;
        }
    }
}
