using LendEmu.Chain;

namespace LendEmu;

public sealed partial class DevChain
{
    private DevChain(Upstream upstream)
    {
        ChainOptions given = upstream.GivenOptions;
        _ = Engines.For(given.Engine, upstream.BlockAt(upstream.Point.BlockNumber).Context.Rules.Fork);
        _engine = new ForkEngine(given.Engine, upstream.Hints);
        _accounts = new(given.Mnemonic, given.AccountCount);
        _head = upstream.Genesis(Accounts);
        Options = _head.Options;
    }

    /// <summary>Where the chain left its upstream; null if it is no fork.</summary>
    public ForkPoint? Fork => Head.History.Upstream?.Point;

    /// <summary>
    /// Starts a chain on top of a block of another. State is read as it is needed, and writes stay here.
    /// The chain id, rules, time, gas limit, base fee and coinbase are that block's, unless the options set them.
    /// </summary>
    /// <exception cref="ForkException">The block cannot be read from upstream or, offline, from the cache.</exception>
    public static Task<DevChain> ForkAsync(ForkOptions fork, ChainOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(fork);
        return Upstream.RunBlocking(() => new DevChain(Upstream.Open(fork, options ?? new())), cancellation);
    }
}
