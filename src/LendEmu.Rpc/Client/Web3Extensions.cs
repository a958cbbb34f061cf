using LendEmu.Rpc;
using Nethereum.RPC.Accounts;
using Nethereum.Web3;

namespace LendEmu;

/// <summary>Runs existing Nethereum code on a <see cref="DevChain"/>, with no socket.</summary>
public static class Web3Extensions
{
    /// <summary>A client that sends without signing, by default from the chain's first account. Any address will do.</summary>
    public static Web3 CreateWeb3(this DevChain chain, Address? from = null)
    {
        ArgumentNullException.ThrowIfNull(chain);
        var client = new InProcessClient(chain);
        return new(new KeylessAccount(from ?? (chain.Accounts is [var first, ..] ? first : default), client), client);
    }

    /// <summary>A client that signs with a Nethereum account. The account's nonces then come from the chain, so they follow snapshots.</summary>
    public static Web3 CreateWeb3(this DevChain chain, IAccount account)
    {
        ArgumentNullException.ThrowIfNull(chain);
        ArgumentNullException.ThrowIfNull(account);
        var client = new InProcessClient(chain);
        account.NonceService = new ChainNonces(account.Address, client);
        return new(account, client);
    }
}
