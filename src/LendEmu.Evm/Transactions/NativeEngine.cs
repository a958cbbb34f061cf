namespace LendEmu.Evm;

/// <summary>LendEmu's own engine. A transaction is validated, prepared, run and settled.</summary>
internal sealed class NativeEngine(Tracer? tracer = null) : IEngine
{
    private static readonly Address SystemCaller = Address.Parse("0xfffffffffffffffffffffffffffffffffffffffe");

    public static NativeEngine Untraced { get; } = new();

    public CallResult Execute(Transaction transaction, BlockContext block, IStateReader state, IStateWriter? writer, Waivers waivers)
    {
        Machine machine = Machine.Rent(block, state, tracer);
        try
        {
            Journal journal = machine.Journal;
            TrackedAccount sender = journal.Account(transaction.From);
            IntrinsicGas intrinsic = TransactionValidator.Validate(transaction, block, sender.Original ?? Account.Empty, waivers);
            UInt256 gasPrice = transaction.GasPriceAt(block.BaseFee);
            Prepare(transaction, block, journal, sender, gasPrice);

            long gasLimit = (long)transaction.Gas, gasLeft = gasLimit - intrinsic.Upfront;
            var origin = new Origin(transaction.From, gasPrice, transaction.BlobHashes);
            (ExecutionStatus status, Bytes output) = machine.Run(origin, transaction.To, transaction.Value, transaction.Data, ref gasLeft);

            long spent = gasLimit - gasLeft;
            long used = Math.Max(spent - Math.Min(journal.Refund, spent / block.Rules.RefundQuotient), intrinsic.Floor);
            if (writer is not null)
            {
                journal.Credit(sender, gasPrice * (gasLimit - used));
                journal.Credit(journal.Account(block.Coinbase), gasPrice <= block.BaseFee ? default : (gasPrice - block.BaseFee) * used);
                journal.Commit(writer);
            }

            return new(status, output, used, journal.CopyLogs()) { GasRefunded = Math.Max(spent - used, 0) };
        }
        finally
        {
            machine.Return();
        }
    }

    /// <summary>A call that the protocol itself makes at the start or end of a block: no fee, no nonce, no gas counted.</summary>
    public static CallResult SystemCall(in Address contract, ReadOnlySpan<byte> data, BlockContext block, IStateReader state, IStateWriter writer)
    {
        Machine machine = Machine.Rent(block, state, null);
        try
        {
            long gas = GasCosts.SystemCall;
            (ExecutionStatus status, Bytes output) = machine.Run(new(SystemCaller, default, []), contract, default, data, ref gas);
            machine.Journal.Commit(writer);
            return new(status, output, 0, []);
        }
        finally
        {
            machine.Return();
        }
    }

    private static void Prepare(Transaction transaction, BlockContext block, Journal journal, TrackedAccount sender, in UInt256 gasPrice)
    {
        UInt256 blobFee = transaction.MaxFeePerBlobGas.IsZero ? default : block.BlobBaseFee * transaction.BlobGas;
        journal.SetBalance(sender, sender.Balance - (gasPrice * transaction.Gas) - blobFee);

        // A creation raises the nonce itself, after taking its address from it.
        if (transaction.To is not null)
        {
            journal.SetNonce(sender, unchecked(sender.Nonce + 1));
        }

        journal.Warm(sender);
        if (block.Rules.CoinbaseIsWarm)
        {
            journal.Warm(journal.Track(block.Coinbase));
        }

        foreach (AccessListEntry entry in transaction.AccessList)
        {
            TrackedAccount account = journal.Track(entry.Address);
            journal.Warm(account);
            foreach (Bytes32 key in entry.StorageKeys)
            {
                journal.Warm(journal.Slot(account, key.ToWord()));
            }
        }

        foreach (Authorization authorization in transaction.Authorizations)
        {
            Delegate(authorization, block.ChainId, journal);
        }
    }

    /// <summary>An authorization that does not hold is skipped; it does not fail the transaction.</summary>
    private static void Delegate(Authorization authorization, ulong chainId, Journal journal)
    {
        if (!(authorization.ChainId.IsZero || authorization.ChainId == chainId) || authorization.Nonce == ulong.MaxValue
            || authorization.RecoverAuthority() is not { } signer)
        {
            return;
        }

        TrackedAccount authority = journal.Account(signer);
        journal.Warm(authority);
        if ((authority.Code.Length == 0 || authority.Code.DelegatesTo is not null) && authority.Nonce == authorization.Nonce)
        {
            journal.Refund += authority.Exists ? GasCosts.AuthorizationRefund : 0;
            journal.SetCode(authority, authorization.Address == Address.Zero ? Bytecode.Empty : Bytecode.Delegation(authorization.Address));
            journal.SetNonce(authority, authority.Nonce + 1);
        }
    }
}
