using System.Collections.Immutable;
using System.Numerics;
using System.Text.RegularExpressions;
using LendEmu.Chain;
using LendEmu.Rpc;
using Nethereum.Hex.HexTypes;
using Nethereum.JsonRpc.Client;
using Nethereum.RPC.Eth.DTOs;
using Nethereum.Web3;

namespace LendEmu.Contracts;

internal partial class Web3Connection(IWeb3 web3) : Connection
{
    private const long TransactionGasCap = 1 << 24;
    private const int BlockSeconds = 12;
    private const int MaxPollMilliseconds = 1000;
    private static readonly TimeSpan ReceiptTimeout = TimeSpan.FromMinutes(10);

    private ImmutableDictionary<Address, object> _labels = [];

    private protected override ImmutableDictionary<Address, object> Labels => _labels;

    /// <summary>The chain behind a client from <c>CreateWeb3</c>, whose clock and balances are set directly.</summary>
    private Connection? Local => web3.Client is InProcessClient client ? To(client.Chain) : null;

    private Address? OwnAccount => web3.TransactionManager?.Account?.Address is { } own ? Address.Parse(own) : null;

    public override async Task<IReadOnlyList<Address>> GetAccountsAsync()
    {
        IEnumerable<Address> managed = (await web3.Eth.Accounts.SendRequestAsync().ConfigureAwait(false)).Select(account => Address.Parse(account));
        return [.. OwnAccount is { } own ? managed.Prepend(own).Distinct() : managed];
    }

    public override async Task<ulong> GetChainIdAsync() => (ulong)await QuantityAsync("eth_chainId").ConfigureAwait(false);

    public override async Task<ulong> GetBlockNumberAsync() => (ulong)await QuantityAsync("eth_blockNumber").ConfigureAwait(false);

    public override Task<ulong> GetTimestampAsync() => TimestampOfAsync(BlockParameter.CreateLatest());

    public override Task<UInt256> GetBalanceAsync(Address account) => QuantityAsync("eth_getBalance", account.ToHex(), "latest");

    public override async Task<ulong> GetNonceAsync(Address account) => (ulong)await QuantityAsync("eth_getTransactionCount", account.ToHex(), "latest").ConfigureAwait(false);

    public override async Task<Bytes> GetCodeAsync(Address account, BlockTag at = default) =>
        Bytes.Parse(await RequestAsync<string>("eth_getCode", account.ToHex(), Tag(at)).ConfigureAwait(false));

    public override Task SetBalanceAsync(Address account, UInt256 wei) =>
        Local?.SetBalanceAsync(account, wei) ?? RequestAsync<object>("anvil_setBalance", account.ToHex(), wei.ToHex());

    public override Task SkipAsync(TimeSpan time) => Local?.SkipAsync(time) ?? SkipOnNodeAsync(time);

    public override Task SkipBlocksAsync(ulong count) =>
        Local?.SkipBlocksAsync(count) ?? RequestAsync<object>("anvil_mine", new UInt256(count).ToHex(), new UInt256(BlockSeconds).ToHex());

    internal override Task<ulong> GetTimestampAsync(ulong block) => TimestampOfAsync(new(block));

    internal override async Task<Receipt> SendAsync(Attempt attempt, CancellationToken cancellation)
    {
        TransactionRequest request = attempt.Request;
        long gas = request.Gas ?? WithHeadroom(await EstimateGasAsync(attempt).ConfigureAwait(false));
        TransactionInput input = ToInput(request with { Gas = gas });
        cancellation.ThrowIfCancellationRequested();
        string hash = await DecodingFailures(attempt, OwnAccount == request.From
            ? web3.TransactionManager.SendTransactionAsync(input)
            : web3.Eth.Transactions.SendTransaction.SendRequestAsync(input)).ConfigureAwait(false);

        TransactionReceipt mined = await WaitForAsync(hash, cancellation).ConfigureAwait(false);
        ulong block = (ulong)mined.BlockNumber.Value;
        (ExecutionStatus status, Bytes output) = mined.Status?.Value == BigInteger.Zero
            ? await RepeatAsync(attempt with { Request = request with { Gas = gas } }, block).ConfigureAwait(false)
            : (ExecutionStatus.Success, default);
        if (status is ExecutionStatus.Revert or ExecutionStatus.Failed && output.IsEmpty && mined.GasUsed.Value == gas)
        {
            status = ExecutionStatus.OutOfGas;
        }

        var result = new CallResult(status, output, (long)mined.GasUsed.Value, [.. mined.Logs.Select(ToLog)]);
        var receipt = new Receipt(Bytes32.Parse(hash), block, request.From, request.To, mined.ContractAddress is { } created ? Address.Parse(created) : null, result);
        return receipt.Succeeded ? receipt : throw new ContractRevertException(attempt, Book, status, output, receipt);
    }

    internal override async Task<Bytes> CallAsync(Attempt attempt, BlockTag at) =>
        Bytes.Parse(await DecodingFailures(attempt, RequestAsync<string>("eth_call", ToInput(attempt.Request), Tag(at))).ConfigureAwait(false));

    internal override async Task<long> EstimateGasAsync(Attempt attempt) =>
        (long)await DecodingFailures(attempt, QuantityAsync("eth_estimateGas", ToInput(attempt.Request), "pending")).ConfigureAwait(false);

    internal override async Task<IEnumerable<PastEvent<Log>>> GetLogsAsync(Address emitter, Bytes32? topic, ulong fromBlock, ulong? toBlock)
    {
        var filter = new NewFilterInput
        {
            Address = [emitter.ToHex()],
            Topics = topic is null ? [] : [topic.Value.ToString()],
            FromBlock = new(fromBlock),
            ToBlock = toBlock is null ? BlockParameter.CreateLatest() : new(toBlock.Value),
        };
        return (await web3.Eth.Filters.GetLogs.SendRequestAsync(filter).ConfigureAwait(false))
            .Select(log => new PastEvent<Log>(ToLog(log), (ulong)log.BlockNumber.Value, Bytes32.Parse(log.TransactionHash)));
    }

    private protected override void Store(Address address, AddressLabel label) => _labels = _labels.SetItem(address, label);

    // A node's clock runs on between the estimate and the block, and accruing interest costs gas.
    private static long WithHeadroom(long estimate) => Math.Clamp(TransactionGasCap, estimate, estimate + Math.Max(estimate / 4, 100_000));

    private static string Tag(BlockTag at) => at.Number is { } number ? new UInt256(number).ToHex() : at.ToString();

    private static Log ToLog(FilterLog log) => new(Address.Parse(log.Address), [.. log.Topics.Select(topic => Bytes32.Parse(topic.ToString()))], Bytes.Parse(log.Data));

    private static TransactionInput ToInput(TransactionRequest request) => new()
    {
        From = request.From.ToHex(),
        To = request.To?.ToHex(),
        Data = request.Data.ToString(),
        Value = new((BigInteger)request.Value),
        Gas = request.Gas is { } gas ? new HexBigInteger(gas) : null,
        GasPrice = request.GasPrice is { } price ? new HexBigInteger((BigInteger)price) : null,
    };

    // Nodes give the bytes bare, after a word, or under a "data" key of their own.
    [GeneratedRegex("""(?:^(?:\w+ )?|"data"\s*:\s*")(0x(?:[0-9a-fA-F]{2})*)(?:"|$)""")]
    private static partial Regex RevertData();

    private protected Task<T> RequestAsync<T>(string method, params object[] arguments) =>
        web3.Client.SendRequestAsync<T>(new RpcRequest(Guid.NewGuid().ToString(), method, arguments));

    private async Task<UInt256> QuantityAsync(string method, params object[] arguments) => UInt256.Parse(await RequestAsync<string>(method, arguments).ConfigureAwait(false));

    private async Task SkipOnNodeAsync(TimeSpan time)
    {
        await RequestAsync<object>("evm_increaseTime", Seconds.Of(time, nameof(time))).ConfigureAwait(false);
        await RequestAsync<object>("evm_mine").ConfigureAwait(false);
    }

    private async Task<T> DecodingFailures<T>(Attempt attempt, Task<T> request)
    {
        try
        {
            return await request.ConfigureAwait(false);
        }
        catch (RpcResponseException error) when (NodeFailures.StatusOf(error.RpcError.Code, error.RpcError.Message) is { } status)
        {
            Bytes data = Bytes.Parse(RevertData().Match(error.RpcError.Data?.ToString() ?? "").Groups[1].ValueSpan);
            throw new ContractRevertException(attempt, Book, status, data, cause: error);
        }
    }

    /// <summary>A receipt has no revert data, so the call is made again on the state before its block.</summary>
    private async Task<(ExecutionStatus Status, Bytes Output)> RepeatAsync(Attempt attempt, ulong block)
    {
        try
        {
            await CallAsync(attempt, block - 1).ConfigureAwait(false);
            return (ExecutionStatus.Failed, default);
        }
        catch (ContractRevertException failure)
        {
            return (failure.Reason.Status, failure.Reason.Data);
        }
        catch (RpcResponseException)
        {
            return (ExecutionStatus.Failed, default);
        }
    }

    private async Task<TransactionReceipt> WaitForAsync(string hash, CancellationToken cancellation)
    {
        for (int pause = 2, waited = 0; waited < ReceiptTimeout.TotalMilliseconds; waited += pause, pause = Math.Min(pause * 2, MaxPollMilliseconds))
        {
            if (await web3.Eth.Transactions.GetTransactionReceipt.SendRequestAsync(hash).ConfigureAwait(false) is { BlockNumber: not null } receipt)
            {
                return receipt;
            }

            await Task.Delay(pause, cancellation).ConfigureAwait(false);
        }

        throw new TimeoutException($"Transaction {Printable.Escape(hash)} was sent, but not mined within {ReceiptTimeout.TotalMinutes} minutes.");
    }

    private async Task<ulong> TimestampOfAsync(BlockParameter block) =>
        (ulong)(await web3.Eth.Blocks.GetBlockWithTransactionsHashesByNumber.SendRequestAsync(block).ConfigureAwait(false)).Timestamp.Value;
}
