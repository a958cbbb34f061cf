using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using LendEmu.Contracts;
using Nethereum.Web3;

namespace LendEmu;

/// <summary>The chain that wrappers talk to. A <see cref="DevChain"/> and a Nethereum <see cref="Web3"/> both convert to it.</summary>
public abstract class Connection
{
    private static readonly ConditionalWeakTable<object, Connection> Known = [];

    private readonly Lock _labelling = new();

    private protected Connection()
    {
    }

    /// <summary>The in-process chain; null for a connection through Nethereum.</summary>
    public virtual DevChain? Chain => null;

    internal AddressBook Book => new(Labels);

    /// <summary>While set, gives the code that is deployed in place of a wrapper's own.</summary>
    internal Func<ContractCode, ContractCode>? OtherBuild { get; set; }

    /// <summary>Whether a <see cref="DevChain"/> skips time in one block, to stay level with a node.</summary>
    internal bool SkipsOneBlock { get; set; }

    private protected abstract ImmutableDictionary<Address, object> Labels { get; }

    /// <inheritdoc cref="To(DevChain)"/>
    public static implicit operator Connection(DevChain chain) => To(chain);

    /// <inheritdoc cref="To(IWeb3)"/>
    public static implicit operator Connection(Web3 web3) => To(web3);

    /// <summary>Goes straight to the chain, with no JSON, signature or estimate.</summary>
    public static Connection To(DevChain chain) => Known.GetValue(chain, static key => new DevChainConnection((DevChain)key));

    /// <summary>Goes through JSON-RPC. The client's own account signs what it sends; the node signs for other senders.</summary>
    public static Connection To(IWeb3 web3) => Known.GetValue(web3, static key => new Web3Connection((IWeb3)key));

    /// <summary>The accounts that can send, the client's own one first.</summary>
    public abstract Task<IReadOnlyList<Address>> GetAccountsAsync();

    /// <summary>The chain's id.</summary>
    public abstract Task<ulong> GetChainIdAsync();

    /// <summary>The latest block's number.</summary>
    public abstract Task<ulong> GetBlockNumberAsync();

    /// <summary>The latest block's time, in Unix seconds.</summary>
    public abstract Task<ulong> GetTimestampAsync();

    /// <summary>An account's wei.</summary>
    public abstract Task<UInt256> GetBalanceAsync(Address account);

    /// <summary>The number of transactions that an account has sent.</summary>
    public abstract Task<ulong> GetNonceAsync(Address account);

    /// <summary>An account's code.</summary>
    public abstract Task<Bytes> GetCodeAsync(Address account, BlockTag at = default);

    /// <summary>Sets an account's wei. A node must have <c>anvil_setBalance</c>.</summary>
    public abstract Task SetBalanceAsync(Address account, UInt256 wei);

    /// <summary>Moves the clock. A <see cref="DevChain"/> adds the blocks that fit the time; a node, which mines them one by one, adds only one.</summary>
    public abstract Task SkipAsync(TimeSpan time);

    /// <summary>Mines empty blocks. A node must have <c>anvil_mine</c>, and spaces them by 12 seconds.</summary>
    public abstract Task SkipBlocksAsync(ulong count);

    /// <summary>Names an address in errors and traces.</summary>
    public void SetLabel(Address address, string label) => Relabel(address, known => known with { Name = label });

    /// <summary>An address's label, else its contract's name, else its digits; safe to print on a terminal.</summary>
    public string GetLabel(Address address) => Book.NameOf(address);

    /// <summary>Decodes a log with the ABIs of the wrappers made on this chain; null if none has its event.</summary>
    public DecodedEvent? Decode(Log log) => Book.Decode(log);

    /// <summary>Decodes a failure with the ABIs of the wrappers made on this chain.</summary>
    public RevertReason DecodeRevert(Bytes data, ExecutionStatus status = ExecutionStatus.Revert)
    {
        AddressBook book = Book;
        return new(status, data, book.AbisFor(null), book.NameOf);
    }

    /// <summary>A decoded call tree with its gas, events and <c>console.log</c>, one a line; after a failed one, its Solidity stack.</summary>
    public string Format(CallTrace trace)
    {
        var text = new TraceText(trace, Book);
        return string.Join('\n', [text.Format(), .. text.Stack()]);
    }

    internal void Register(Address address, ContractAbi abi)
    {
        if (Book.Find(address)?.Abis.Contains(abi) != true)
        {
            Relabel(address, known => known with { Abis = known.Abis.Add(abi) });
        }
    }

    /// <summary>Forgets the contract that had this address before a snapshot was restored.</summary>
    internal void RegisterNew(Address address, ContractAbi abi, string? label) => Relabel(address, _ => new(label, [abi]));

    internal async Task<bool> HasCodeAsync(Address account, BlockTag at) => !(await GetCodeAsync(account, at).ConfigureAwait(false)).IsEmpty;

    internal abstract Task<Receipt> SendAsync(Attempt attempt, CancellationToken cancellation);

    internal abstract Task<Bytes> CallAsync(Attempt attempt, BlockTag at);

    internal abstract Task<ulong> GetTimestampAsync(ulong block);

    internal abstract Task<long> EstimateGasAsync(Attempt attempt);

    internal abstract Task<IEnumerable<PastEvent<Log>>> GetLogsAsync(Address emitter, Bytes32? topic, ulong fromBlock, ulong? toBlock);

    private protected abstract void Store(Address address, AddressLabel label);

    private void Relabel(Address address, Func<AddressLabel, AddressLabel> change)
    {
        lock (_labelling)
        {
            Store(address, change(Book.Find(address) ?? new(null, [])));
        }
    }
}
