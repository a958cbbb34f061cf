using LendEmu.Chain;
using LendEmu.Contracts;
using Nethereum.JsonRpc.Client;
using Nethereum.JsonRpc.Client.RpcMessages;
using Nethereum.Web3;

namespace LendEmu.Testing;

/// <summary>
/// A dev node driven as a <see cref="DevChain"/> behaves: a block every 12 seconds whatever the wall clock says,
/// free gas, any sender, return data in receipts, and nothing left of work that fails.
/// </summary>
internal sealed class DevNodeConnection : Web3Connection
{
    private const ulong BlockSeconds = 12;
    private const long MaxGas = 1 << 24;

    private readonly Endpoint _endpoint;
    private readonly HashSet<Address> _senders = [];
    private ulong _time;
    private bool _isNextBlockSet;
    private Lazy<Task<Func<Task>>>? _undo;

    private DevNodeConnection(Endpoint endpoint)
        : base(new Web3(new Client(endpoint))) => _endpoint = endpoint;

    public static async Task<DevNodeConnection> OpenAsync(string url)
    {
        var node = new DevNodeConnection(Endpoint.Parse(url));

        // This comes first, so that a node which is no dev node is refused before anything is sent.
        await node.AskAsync("evm_snapshot").ConfigureAwait(false);
        node._senders.UnionWith(await node.GetAccountsAsync().ConfigureAwait(false));
        await node.SettleAsync().ConfigureAwait(false);
        return node;
    }

    /// <summary>Remembers this moment, and gives the way back to it, which works any number of times.</summary>
    public async Task<Func<Task>> CheckpointAsync()
    {
        object id = await AskAsync("evm_snapshot").ConfigureAwait(false);
        return async () =>
        {
            id = await AskAsync("evm_revert", id).ConfigureAwait(false) is true
                ? await AskAsync("evm_snapshot").ConfigureAwait(false)
                : throw new InputException($"The node at {_endpoint} has lost its snapshot. Does another client use it?");
            await SettleAsync().ConfigureAwait(false);
        };
    }

    /// <summary>A snapshot costs a node a copy of its state, so it is taken only before the first write.</summary>
    public async Task<T> AtomicallyAsync<T>(Func<Task<T>> work)
    {
        Lazy<Task<Func<Task>>> undo = _undo = new(CheckpointAsync);
        try
        {
            return await work().ConfigureAwait(false);
        }
        catch (Exception error) when (undo.IsValueCreated && error is not InputException)
        {
            await (await undo.Value.ConfigureAwait(false))().ConfigureAwait(false);
            throw;
        }
        finally
        {
            _undo = null;
        }
    }

    public async Task<UInt256> GetStorageAsync(Address contract, UInt256 slot) =>
        UInt256.Parse((string)await AskAsync("eth_getStorageAt", contract.ToHex(), new Bytes32(slot).ToString(), "latest").ConfigureAwait(false));

    public Task SetCodeAsync(Address account, Bytes code) => WriteAsync("hardhat_setCode", account.ToHex(), code.ToString());

    public override Task SetBalanceAsync(Address account, UInt256 wei) => WriteAsync("hardhat_setBalance", account.ToHex(), wei.ToHex());

    public override async Task SkipAsync(TimeSpan time)
    {
        if (Seconds.Of(time, nameof(time)) is > 0 and var seconds)
        {
            await WriteAsync("evm_setNextBlockTimestamp", _time + seconds).ConfigureAwait(false);
            await AskAsync("evm_mine").ConfigureAwait(false);
            (_time, _isNextBlockSet) = (_time + seconds, false);
        }
    }

    public override async Task SkipBlocksAsync(ulong count)
    {
        // A node mines blocks one by one, and too many in one request outlast the client's timeout.
        const ulong Stride = 200;
        for (ulong left = count, blocks; (blocks = Math.Min(left, Stride)) > 0; left -= blocks)
        {
            await SetNextBlockAsync().ConfigureAwait(false);
            await WriteAsync("hardhat_mine", new UInt256(blocks).ToHex(), new UInt256(BlockSeconds).ToHex()).ConfigureAwait(false);
            (_time, _isNextBlockSet) = (await GetTimestampAsync().ConfigureAwait(false), false);
        }
    }

    public override string ToString() => _endpoint.ToString();

    internal override async Task<Bytes> CallAsync(Attempt attempt, BlockTag at)
    {
        TransactionRequest request = attempt.Request;
        if (!request.Value.IsZero && await GetBalanceAsync(request.From).ConfigureAwait(false) is var balance && balance < request.Value)
        {
            throw new InvalidTransactionException(Rejection.InsufficientFunds, $"insufficient funds: {GetLabel(request.From)} has {balance} wei, and sends {request.Value}");
        }

        await (at == BlockTag.Pending ? SetNextBlockAsync() : Task.CompletedTask).ConfigureAwait(false);
        return await ExplainingAsync("eth_call", base.CallAsync(attempt, at)).ConfigureAwait(false);
    }

    /// <summary>The call beforehand gives the return data, and takes the place of an estimate.</summary>
    internal override async Task<Receipt> SendAsync(Attempt attempt, CancellationToken cancellation)
    {
        attempt = attempt with { Request = attempt.Request with { Gas = attempt.Request.Gas ?? MaxGas, GasPrice = UInt256.Zero } };
        Bytes output = await CallAsync(attempt, BlockTag.Pending).ConfigureAwait(false);
        if (_senders.Add(attempt.Request.From))
        {
            await AskAsync("hardhat_impersonateAccount", attempt.Request.From.ToHex()).ConfigureAwait(false);
        }

        await (_undo?.Value ?? Task.CompletedTask).ConfigureAwait(false);
        Receipt mined = await ExplainingAsync("eth_sendTransaction", base.SendAsync(attempt, cancellation)).ConfigureAwait(false);
        (_time, _isNextBlockSet) = (_time + BlockSeconds, false);
        return new(mined.TransactionHash, mined.BlockNumber, mined.From, mined.To, mined.ContractAddress, mined.Result with { Output = output });
    }

    private async Task SettleAsync()
    {
        await AskAsync("hardhat_setNextBlockBaseFeePerGas", "0x0").ConfigureAwait(false);
        (_time, _isNextBlockSet) = (await GetTimestampAsync().ConfigureAwait(false), false);
    }

    private async Task SetNextBlockAsync()
    {
        if (!_isNextBlockSet)
        {
            await AskAsync("evm_setNextBlockTimestamp", _time + BlockSeconds).ConfigureAwait(false);
            _isNextBlockSet = true;
        }
    }

    private async Task WriteAsync(string method, params object[] arguments)
    {
        await (_undo?.Value ?? Task.CompletedTask).ConfigureAwait(false);
        await AskAsync(method, arguments).ConfigureAwait(false);
    }

    private Task<object> AskAsync(string method, params object[] arguments) => ExplainingAsync(method, RequestAsync<object>(method, arguments));

    private async Task<T> ExplainingAsync<T>(string method, Task<T> request)
    {
        try
        {
            return await request.ConfigureAwait(false);
        }
        catch (RpcResponseException error)
        {
            throw new InputException($"The node at {_endpoint} refused {method}: {Printable.Quote(_endpoint.Hide(error.RpcError.Message ?? ""))}. It must be a dev node, such as anvil.");
        }
    }

    private sealed class Client(Endpoint endpoint) : RpcClient(endpoint.Uri, endpoint.Credentials)
    {
        public override async Task<RpcResponseMessage> SendAsync(RpcRequestMessage request, string? route = null)
        {
            try
            {
                return await base.SendAsync(request, route).ConfigureAwait(false);
            }
            catch (Exception error) when (error is RpcClientUnknownException or RpcClientTimeoutException)
            {
                throw new InputException($"The node at {endpoint} did not answer {request.Method}: {Printable.Escape(endpoint.Hide(error.GetBaseException().Message))}");
            }
        }
    }
}
