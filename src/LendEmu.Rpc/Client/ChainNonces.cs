using Nethereum.Hex.HexTypes;
using Nethereum.JsonRpc.Client;
using Nethereum.RPC.Eth.DTOs;
using Nethereum.RPC.Eth.Transactions;
using Nethereum.RPC.NonceServices;

namespace LendEmu.Rpc;

/// <summary>Asks the chain each time. Nethereum's own service only counts up, so it is wrong after a snapshot is restored.</summary>
internal sealed class ChainNonces(string account, IClient client) : INonceService
{
    public IClient Client { get; set; } = client;

    public bool UseLatestTransactionsOnly { get; set; }

    public Task<HexBigInteger> GetNextNonceAsync() =>
        new EthGetTransactionCount(Client).SendRequestAsync(account, UseLatestTransactionsOnly ? BlockParameter.CreateLatest() : BlockParameter.CreatePending());

    public Task ResetNonceAsync() => Task.CompletedTask;
}
