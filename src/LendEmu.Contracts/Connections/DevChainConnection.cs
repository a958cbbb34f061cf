using System.Collections.Immutable;
using LendEmu.Chain;

namespace LendEmu.Contracts;

internal sealed class DevChainConnection(DevChain chain) : Connection
{
    public override DevChain Chain => chain;

    private protected override ImmutableDictionary<Address, object> Labels => chain.Labels;

    public override Task<IReadOnlyList<Address>> GetAccountsAsync() => Task.FromResult(chain.Accounts);

    public override Task<ulong> GetChainIdAsync() => Task.FromResult(chain.ChainId);

    public override Task<ulong> GetBlockNumberAsync() => Task.FromResult(chain.BlockNumber);

    public override Task<ulong> GetTimestampAsync() => Task.FromResult(chain.Timestamp);

    public override Task<UInt256> GetBalanceAsync(Address account) => Task.FromResult(chain.GetBalance(account));

    public override Task<ulong> GetNonceAsync(Address account) => Task.FromResult(chain.GetNonce(account));

    public override Task<Bytes> GetCodeAsync(Address account, BlockTag at = default) => Task.FromResult(chain.GetCode(account, at));

    public override Task SetBalanceAsync(Address account, UInt256 wei)
    {
        chain.SetBalance(account, wei);
        return Task.CompletedTask;
    }

    public override Task SkipAsync(TimeSpan time)
    {
        if (SkipsOneBlock && time > TimeSpan.Zero)
        {
            chain.SkipBlocks(1, time);
        }
        else
        {
            chain.Skip(time);
        }

        return Task.CompletedTask;
    }

    public override Task SkipBlocksAsync(ulong count)
    {
        chain.SkipBlocks(count);
        return Task.CompletedTask;
    }

    internal override Task<Receipt> SendAsync(Attempt attempt, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Receipt receipt = chain.Send(attempt.Request);
        return receipt.Succeeded ? Task.FromResult(receipt) : Task.FromException<Receipt>(Failure(attempt, receipt));
    }

    internal override Task<Bytes> CallAsync(Attempt attempt, BlockTag at)
    {
        ChainHead head = chain.Head;
        CallResult result = chain.Call(attempt.Request, at);
        return result.Succeeded ? Task.FromResult(result.Output) : Task.FromException<Bytes>(Failure(attempt, result, head.At(at)));
    }

    internal override Task<ulong> GetTimestampAsync(ulong block) => Task.FromResult(chain.GetBlock(block)!.Timestamp);

    internal override Task<long> EstimateGasAsync(Attempt attempt)
    {
        ChainHead head = chain.Head;
        try
        {
            return Task.FromResult(chain.EstimateGas(attempt.Request));
        }
        catch (ExecutionFailedException failure)
        {
            return Task.FromException<long>(Failure(attempt, failure.Result, head.Pending()));
        }
    }

    internal override Task<IEnumerable<PastEvent<Log>>> GetLogsAsync(Address emitter, Bytes32? topic, ulong fromBlock, ulong? toBlock) => Task.FromResult(
        chain.GetLogs(new() { Addresses = [emitter], Topics = topic is null ? [] : [[topic.Value]], FromBlock = fromBlock, ToBlock = toBlock })
            .Select(mined => new PastEvent<Log>(mined.Log, mined.Receipt.BlockNumber, mined.Receipt.TransactionHash)));

    private protected override void Store(Address address, AddressLabel label) => chain.SetLabel(address, label);

    // A trace replays from the state that the call met, so it is right after the chain has moved on or been disposed.
    private ContractRevertException Failure(Attempt attempt, Receipt receipt) =>
        new(attempt, Book, receipt.Status, receipt.Output, receipt, () => CallTracer.Trace(receipt.Local.Transaction, receipt.Local.Before));

    private ContractRevertException Failure(Attempt attempt, CallResult result, OpenBlock block) =>
        new(attempt, Book, result.Status, result.Output, null, () => CallTracer.Trace(attempt.Request.Complete(block, block.Context.GasLimit), block));
}
