using System.Diagnostics;
using LendEmu.Evm;

namespace LendEmu.Cli.Wallet;

/// <summary>A call to send. One that depends on an earlier call cannot be estimated yet, so it brings a first guess at its gas.</summary>
internal sealed record PlannedCall(ContractCall Call, long? FirstGuess = null);

internal sealed record SentTransaction(ContractCall Call, Bytes32 Hash, ulong Nonce, long GasLimit)
{
    public Receipt? Receipt { get; set; }

    public bool RanOutOfGas { get; set; }
}

/// <summary>Signs calls with consecutive nonces, sends them without waiting in between, and learns their gas limits.</summary>
internal sealed class TransactionSender(WalletFile wallet, WalletNode node, Func<Bytes32> unlock, decimal margin, TimeSpan patience, WalletOutput output)
{
    private const long TransactionGasCap = 1 << 24;

    private readonly Lazy<Bytes32> _key = new(unlock);

    /// <summary>Returns the receipt of the last call, which is the action that the others prepare.</summary>
    /// <exception cref="WalletException">That call did not succeed.</exception>
    public async Task<Receipt> SendAsync(IReadOnlyList<PlannedCall> calls, CancellationToken cancellation)
    {
        List<(ContractCall, long)> limits = [];
        foreach ((ContractCall call, long? guess) in calls)
        {
            limits.Add((call, wallet.GasLimitOf(node.ChainId, call) ?? guess ?? await EstimateAsync(call)));
        }

        SentTransaction[] sent = await MineAsync(limits, cancellation);

        // An action that succeeded had its allowance from before, and a late approval would only be left standing.
        if (sent[^1].Receipt is { Succeeded: true } done)
        {
            return done;
        }

        for (int index = 0; index < sent.Length; index++)
        {
            if (sent[index].Receipt is not { Succeeded: true })
            {
                sent[index] = await ResendAsync(sent[index], followsResend: sent[..index].Any(earlier => earlier.Nonce > sent[^1].Nonce), cancellation);
            }
        }

        return sent[^1].Receipt!;
    }

    private async Task<long> EstimateAsync(ContractCall call)
    {
        long estimate = await call.EstimateGasAsync(wallet.Address);
        wallet.SetGasLimit(node.ChainId, call, estimate);
        return estimate;
    }

    /// <summary>A call that still fails throws its revert from the estimate.</summary>
    private async Task<SentTransaction> ResendAsync(SentTransaction failed, bool followsResend, CancellationToken cancellation)
    {
        long estimate = await failed.Call.EstimateGasAsync(wallet.Address);

        // Each call keeps back 1/64, so behind a proxy a transaction runs out of gas without using all of it.
        failed.RanOutOfGas = estimate > failed.GasLimit || failed.Receipt!.GasUsed > failed.GasLimit * 9 / 10;
        if (!failed.RanOutOfGas && !followsResend)
        {
            throw new WalletException($"{failed.Call} reverted in {failed.Hash}, though it would succeed now. It was not sent again.");
        }

        wallet.SetGasLimit(node.ChainId, failed.Call, estimate);
        output.Resending(failed, estimate);
        SentTransaction again = (await MineAsync([(failed.Call, estimate)], cancellation))[0];
        return again.Receipt is { Succeeded: true } ? again : throw new WalletException($"{failed.Call} failed again, in {again.Hash}.");
    }

    private async Task<SentTransaction[]> MineAsync(List<(ContractCall Call, long Limit)> calls, CancellationToken cancellation)
    {
        // The password comes first, so that the nonce and the fees are fresh however long it takes to type.
        Bytes32 key = _key.Value;
        Transaction first = node.WithFees(new() { From = wallet.Address, Nonce = node.NextNonce(wallet.Address) });
        Transaction[] signed = [.. calls.Select((planned, index) => TransactionCodec.Sign(
            first with { Nonce = first.Nonce + (ulong)index, To = planned.Call.Target, Data = planned.Call.Data, Value = planned.Call.Value, Gas = (ulong)WithMargin(planned.Limit) }, key))];

        // A node checks each transaction alone, and would take an approval whose mint the account cannot pay for.
        UInt256 cost = signed.Aggregate(UInt256.Zero, (sum, transaction) => sum + (transaction.MaxFeePerGas * transaction.Gas) + transaction.Value);
        if (await node.Connection.GetBalanceAsync(wallet.Address) is var balance && balance < cost)
        {
            throw new WalletException($"{wallet.Address} has {CompoundWallet.Ether.Units(balance)}, and needs {CompoundWallet.Ether.Units(cost)} with the fees.");
        }

        cancellation.ThrowIfCancellationRequested();
        SentTransaction[] sent = [.. calls.Zip(signed, (planned, transaction) => output.Sent(new(planned.Call, node.Broadcast(transaction), transaction.Nonce, (long)transaction.Gas)))];
        foreach (SentTransaction transaction in sent)
        {
            Receipt receipt = transaction.Receipt = await WaitForAsync(transaction.Hash, cancellation);
            output.Mined(transaction, receipt);
            if (receipt.Succeeded && receipt.GasUsed > (wallet.GasLimitOf(node.ChainId, transaction.Call) ?? 0))
            {
                wallet.SetGasLimit(node.ChainId, transaction.Call, receipt.GasUsed);
            }
        }

        return sent;
    }

    private long WithMargin(long limit) => Math.Clamp(TransactionGasCap, limit, (long)decimal.Ceiling(limit * margin));

    private async Task<Receipt> WaitForAsync(Bytes32 hash, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        for (int pause = 10; ; pause = Math.Min(pause * 2, 2000))
        {
            if (node.ReceiptOf(hash) is { } receipt)
            {
                return receipt;
            }

            if (Stopwatch.GetElapsedTime(start) >= patience)
            {
                throw new WalletException($"Transaction {hash} was not mined within {patience.TotalSeconds} seconds. It may still be: look for it before you send again.");
            }

            await Task.Delay(pause, cancellation);
        }
    }
}
