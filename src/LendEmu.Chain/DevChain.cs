using System.Collections.Immutable;
using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

/// <summary>
/// An Ethereum chain inside this process. It is deterministic: each transaction is mined at once in a block of its own,
/// and the clock moves only with blocks. Any thread may use it, and no two chains affect each other.
/// </summary>
public sealed partial class DevChain : IDisposable, IAsyncDisposable
{
    private readonly Lock _writing = new();
    private readonly DevAccounts _accounts;
    private IEngine _engine;

    // Readers take the head without the lock, since a head never changes.
    private volatile ChainHead? _head;
    private ImmutableDictionary<Address, object> _labels = ImmutableDictionary<Address, object>.Empty;

    /// <summary>Starts a chain at block 0, with funded accounts.</summary>
    public DevChain(ChainOptions? options = null)
    {
        Options = options ?? new();
        Options.Validate();
        _engine = Engines.For(Options.Engine, Options.Hardfork);
        _accounts = new(Options.Mnemonic, Options.AccountCount);
        _head = ChainHead.Genesis(Options, Accounts);
    }

    private DevChain(DevChain original)
    {
        (Options, _accounts, _head, _labels) = (original.Options, original._accounts, original.SettledHead, original._labels);
        (_engine, _consoleOutput) = (original._engine, original._consoleOutput);
    }

    /// <summary>What the chain was started with.</summary>
    public ChainOptions Options { get; }

    /// <inheritdoc cref="ChainOptions.ChainId"/>
    public ulong ChainId => Options.ChainId;

    /// <summary>The funded accounts; by default anvil's well-known ten.</summary>
    public IReadOnlyList<Address> Accounts => _accounts.Addresses;

    /// <summary>What upper layers know of addresses, such as a contract's name. Clones inherit it, and restoring keeps it.</summary>
    internal ImmutableDictionary<Address, object> Labels => _labels;

    internal IEngine Engine => _engine;

    internal ChainHead Head => _head ?? throw new ObjectDisposedException(nameof(DevChain));

    private ChainHead SettledHead => Head is { Open: null } head ? head : throw new InvalidOperationException("This cannot be done while transactions are being mined together.");

    /// <summary>The key of one of <see cref="Accounts"/>, for signing permits and raw transactions.</summary>
    public Bytes32 GetPrivateKey(Address account) =>
        _accounts.KeyOf(account) ?? throw new ArgumentException($"{account} is not one of the chain's funded accounts, so its key is unknown.", nameof(account));

    /// <summary>Remembers this moment. The cost does not depend on the size of the chain.</summary>
    public ChainSnapshot Snapshot() => new(Head);

    /// <summary>Goes back, or forward, to a snapshot of this chain or of one with the same options.</summary>
    public void Restore(ChainSnapshot snapshot)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        if ((!ReferenceEquals(snapshot.Head.Options, Options) && snapshot.Head.Options != Options) || snapshot.Head.History.Upstream?.Point != Fork)
        {
            throw new ArgumentException("The snapshot is of a chain with other options, or another fork point.", nameof(snapshot));
        }

        Change(head => (head.Open is null) == (snapshot.Head.Open is null)
            ? snapshot.Head
            : throw new InvalidOperationException("A snapshot cannot be restored across the start or end of MineTogether."));
    }

    /// <summary>An independent chain that goes on from this moment. The cost does not depend on the size of the chain.</summary>
    public DevChain Clone() => new(this);

    /// <summary>Lets go of the chain's memory. Its clones and snapshots stay usable.</summary>
    public void Dispose() => _head = null;

    /// <inheritdoc cref="Dispose"/>
    public ValueTask DisposeAsync()
    {
        Dispose();
        return ValueTask.CompletedTask;
    }

    internal void SetLabel(Address address, object label) => ImmutableInterlocked.Update(ref _labels, labels => labels.SetItem(address, label));

    internal void Change(Func<ChainHead, ChainHead> change)
    {
        lock (_writing)
        {
            _head = change(Head);
        }
    }
}
