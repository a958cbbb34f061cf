using System.Numerics;
using LendEmu.Evm;
using Nethereum.EVM;
using Nethereum.EVM.BlockchainState;
using Nethereum.Model;
using Nethereum.RPC.Eth.DTOs;
using Account = LendEmu.Evm.Account;

namespace LendEmu.Chain;

/// <summary>Nethereum.EVM behind the engine seam. Only the decision to accept a transaction is ours, so both engines refuse alike.</summary>
internal sealed class NethereumEngine : IEngine
{
    public CallResult Execute(Transaction transaction, BlockContext block, IStateReader state, IStateWriter? writer, Waivers waivers)
    {
        Account sender = state.GetAccount(transaction.From) ?? Account.Empty;
        TransactionValidator.Validate(transaction, block, sender, waivers);
        var source = new NethereumStateSource(state) { HiddenOnce = sender.Code is { Length: > 0, DelegatesTo: null } ? transaction.From : null };
        TransactionExecutionContext context = ContextOf(transaction, block, new(source), sender, waivers);

        // The executor expects these two balances to be loaded for it.
        context.ExecutionState.SetInitialChainBalance(context.Sender, sender.Balance);
        context.ExecutionState.SetInitialChainBalance(context.Coinbase, state.GetAccount(block.Coinbase)?.Balance ?? 0);
        var executor = new TransactionExecutor(block.Rules.Fork == Hardfork.Cancun ? HardforkConfig.Cancun : HardforkConfig.Prague);

        // Every read completes at once, so nothing here waits.
        TransactionExecutionResult result = executor.ExecuteAsync(context).GetAwaiter().GetResult();
        source.ThrowIfReadFailed();
        if (result.IsValidationError)
        {
            throw new InvalidTransactionException(Rejection.Malformed, $"Nethereum.EVM refused the transaction: {result.Error}");
        }

        if (writer is not null)
        {
            Commit(context.ExecutionState, result.Success ? result.DeletedAccounts ?? [] : [], state, writer);
        }

        long used = (long)result.GasUsed;
        ExecutionStatus status = result.Success ? ExecutionStatus.Success : used < (long)transaction.Gas || result.ReturnData is [_, ..] ? ExecutionStatus.Revert : ExecutionStatus.Failed;
        return new(status, result.ReturnData, used, result.Success ? [.. (result.Logs ?? []).Select(LogOf)] : []) { GasRefunded = (long)result.GasRefund };
    }

    private static TransactionExecutionContext ContextOf(Transaction transaction, BlockContext block, ExecutionStateService state, Account sender, Waivers waivers) => new()
    {
        Mode = ExecutionMode.Transaction,
        ExecutionState = state,
        Sender = transaction.From.ToHex(),
        To = transaction.To?.ToHex(),
        IsContractCreation = transaction.To is null,
        Data = transaction.Data.ToArray(),
        GasLimit = transaction.Gas,
        Value = transaction.Value,
        Nonce = sender.Nonce,
        IsEip1559 = transaction.Type >= TransactionType.DynamicFee,
        GasPrice = transaction.GasPriceAt(block.BaseFee),
        MaxFeePerGas = transaction.MaxFeePerGas,
        MaxPriorityFeePerGas = transaction.MaxPriorityFeePerGas,
        AccessList = [.. transaction.AccessList.Select(entry =>
            new Nethereum.EVM.Gas.AccessListEntry { Address = entry.Address.ToHex(), StorageKeys = [.. entry.StorageKeys.Select(key => key.ToString())] })],
        IsType3Transaction = transaction.Type == TransactionType.Blob,
        BlobVersionedHashes = [.. transaction.BlobHashes.Select(hash => hash.ToString())],
        MaxFeePerBlobGas = transaction.MaxFeePerBlobGas,
        IsType4Transaction = transaction.Type == TransactionType.SetCode,
        AuthorisationList = transaction.Type == TransactionType.SetCode ? [.. transaction.Authorizations.Select(AuthorizationOf)] : null,
        BlockNumber = checked((long)block.Number),
        Timestamp = checked((long)block.Timestamp),
        Coinbase = block.Coinbase.ToHex(),
        BaseFee = transaction.MaxFeePerGas.IsZero ? BigInteger.Zero : block.BaseFee,
        Difficulty = block.PrevRandao,
        BlockGasLimit = waivers.HasFlag(Waivers.BlockGasLimit) ? BigInteger.Max(block.GasLimit, transaction.Gas) : block.GasLimit,
        ExcessBlobGas = block.ExcessBlobGas,
        BlobBaseFee = block.BlobBaseFee,
        ChainId = block.ChainId,
    };

    private static Authorisation7702Signed AuthorizationOf(Authorization authorization) => new(
        authorization.ChainId,
        authorization.Address.ToHex(),
        authorization.Nonce,
        new Bytes32(authorization.Signature.R).ToArray(),
        new Bytes32(authorization.Signature.S).ToArray(),
        [authorization.Signature.YParity]);

    private static Log LogOf(FilterLog log) =>
        new(Address.Parse(log.Address), [.. (log.Topics ?? []).Select(topic => new Bytes32(UInt256.FromBigEndian(Bytes.Parse((string)topic))))], Bytes.Parse(log.Data));

    /// <summary>Nethereum leaves null what it never read, and keeps a balance as a change to the one that it found.</summary>
    private static void Commit(ExecutionStateService execution, List<string> deleted, IStateReader state, IStateWriter writer)
    {
        foreach (AccountExecutionState changed in execution.AccountsState.Values)
        {
            var address = Address.Parse(changed.Address);
            (UInt256 Slot, UInt256 Value)[] storage = [.. changed.Storage
                .Select(slot => (Slot: (UInt256)slot.Key, Value: UInt256.FromBigEndian(slot.Value)))
                .Where(slot => slot.Value != state.GetStorage(address, slot.Slot))];
            if (storage is [] && changed is { Nonce: null, Code: null, Balance.ExecutionBalance: null })
            {
                continue;
            }

            Account before = state.GetAccount(address) ?? Account.Empty;
            var after = new Account(
                (ulong?)changed.Nonce ?? before.Nonce,
                (UInt256)((changed.Balance.InitialChainBalance ?? before.Balance) + (changed.Balance.ExecutionBalance ?? 0)),
                changed.Code is null || before.Code.Bytes.Span.SequenceEqual(changed.Code) ? before.Code : Bytecode.Of(changed.Code));
            if (after.IsEmpty && after != before)
            {
                writer.Delete(address);
            }
            else if (after != before || storage is not [])
            {
                writer.Update(address, after, storage);
            }
        }

        // The list names every contract that ran SELFDESTRUCT; those really destroyed are gone from the state too.
        foreach (string address in deleted.Except(execution.AccountsState.Keys, StringComparer.OrdinalIgnoreCase))
        {
            writer.Delete(Address.Parse(address));
        }
    }
}
