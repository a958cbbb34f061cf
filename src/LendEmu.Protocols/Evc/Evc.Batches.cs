using BatchItem = LendEmu.Contracts.Evc.EthereumVaultConnector.BatchItem;

namespace LendEmu.Protocols;

public sealed partial class Evc
{
    private const int PrefixLength = 19;

    /// <summary>One of an owner's 256 accounts. Number 0 is the owner itself.</summary>
    public static Address SubAccount(Address owner, byte number) => Address.FromWord(owner.ToWord() ^ number);

    /// <summary>The 19 bytes that an owner's accounts share, as the connector's setters take them.</summary>
    public static Bytes Prefix(Address account) => account.ToArray()[..PrefixLength];

    /// <summary>Any wrapper's call as an item of a batch. A call of the connector itself names its account in its own arguments.</summary>
    public BatchItem Item(Address account, ContractCall call)
    {
        ArgumentNullException.ThrowIfNull(call);
        return call.Target == Connector.Address ? new(call.Target, Address.Zero, 0, call.Data) : new(call.Target, account, call.Value, call.Data);
    }

    /// <summary>Wrapper calls for one account as one call, with all checks at its end. It carries the ether that they do.</summary>
    public ContractCall Batch(Address account, params IEnumerable<ContractCall> calls)
    {
        ContractCall[] all = [.. calls];
        return Connector.Batch([.. all.Select(call => Item(account, call))]).WithValue(all.Aggregate(UInt256.Zero, (sum, call) => sum + call.Value));
    }

    /// <summary>Signs a call, and gives the <c>permit</c> that anybody can send in the signer's place.</summary>
    /// <exception cref="InputException">The signer's key is not known.</exception>
    public async Task<ContractCall> SignPermitAsync(Address signer, ContractCall call, EvcPermitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(call);
        EvcPermitOptions terms = options ?? new();
        Bytes32 key = terms.PrivateKey ?? TypedSigning.KeyOf(Chain, signer);
        Bytes data = (call.Target == Connector.Address ? call : Batch(signer, call)).Data;
        UInt256 nonce = terms.Nonce ?? await Connector.GetNonce(Prefix(signer), terms.NonceNamespace).CallAsync().ConfigureAwait(false);
        Bytes32 domain = TypedSigning.Hash(
            "EIP712Domain", ("string", "name", "Ethereum Vault Connector"), ("uint256", "chainId", await Chain.GetChainIdAsync().ConfigureAwait(false)), ("address", "verifyingContract", Connector.Address));
        Bytes32 message = TypedSigning.Hash(
            "Permit", ("address", "signer", signer), ("address", "sender", terms.Sender), ("uint256", "nonceNamespace", terms.NonceNamespace), ("uint256", "nonce", nonce),
            ("uint256", "deadline", terms.Deadline), ("uint256", "value", call.Value), ("bytes", "data", data));
        return Connector.Permit(signer, terms.Sender, terms.NonceNamespace, nonce, terms.Deadline, call.Value, data, TypedSigning.Sign(domain, message, key)).WithValue(call.Value);
    }
}
