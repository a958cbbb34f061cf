using Nethereum.JsonRpc.Client;
using Nethereum.RPC.Accounts;
using Nethereum.RPC.AccountSigning;
using Nethereum.RPC.NonceServices;
using Nethereum.RPC.TransactionManagers;

namespace LendEmu.Rpc;

/// <summary>A Nethereum account whose transactions go unsigned, through <c>eth_sendTransaction</c>.</summary>
internal sealed class KeylessAccount : IAccount
{
    public KeylessAccount(Address address, IClient client) =>
        (Address, TransactionManager, AccountSigningService) = (address, new Sender(client, this), new AccountSigningService(client));

    public string Address { get; }

    public ITransactionManager TransactionManager { get; }

    public INonceService? NonceService { get; set; }

    public IAccountSigningService AccountSigningService { get; }

    private sealed class Sender : TransactionManager
    {
        public Sender(IClient client, IAccount account)
            : base(client) => Account = account;
    }
}
