using System.CommandLine;

namespace LendEmu.Cli.Commands;

/// <summary>The flags of every command that can run on a fork. Where anvil has the flag, it has anvil's name.</summary>
internal sealed class ForkFlags
{
    private readonly Option<string> _url = new("--fork-url", "--rpc-url", "-f") { Description = "The JSON-RPC endpoint to fork.", HelpName = "URL" };
    private readonly Option<ulong?> _blockNumber = new("--fork-block-number") { Description = "The block to fork at. Default: the latest.", HelpName = "N" };
    private readonly Option<ulong?> _chainId = new("--fork-chain-id") { Description = "The chain that the endpoint, or offline the cache, must be.", HelpName = "ID" };
    private readonly Option<bool> _offline = new("--offline") { Description = "Read from the fork cache alone. No URL is needed." };
    private readonly Option<string> _cache = new("--fork-cache") { Description = $"The folder of fork caches. Default: {ForkOptions.DefaultCacheDirectory}.", HelpName = "DIR" };
    private readonly Option<bool> _noCache = new("--no-fork-cache", "--no-storage-caching") { Description = "Neither read nor write a fork cache." };
    private readonly Option<bool> _noPrefetch = new("--no-prefetch") { Description = "Do not ask the endpoint's prestateTracer what a call will read." };
    private readonly Option<ushort?> _retries = new("--retries") { Description = "How often a failed request is repeated. Default: 5.", HelpName = "N" };
    private readonly Option<uint?> _timeout = new("--timeout") { Description = "How long a request may take. Default: 45000.", HelpName = "MILLISECONDS" };
    private readonly bool _hasBlockNumber;

    /// <summary>Adds the flags to a command. One that finds its block by itself goes without <c>--fork-block-number</c>.</summary>
    public ForkFlags(Command command, bool hasBlockNumber = true)
    {
        _hasBlockNumber = hasBlockNumber;
        Option[] flags = [_url, _blockNumber, _chainId, _offline, _cache, _noCache, _noPrefetch, _retries, _timeout];
        foreach (Option flag in flags.Where(flag => hasBlockNumber || flag != _blockNumber))
        {
            command.Add(flag);
        }
    }

    /// <summary>The fork that the flags describe, or null if there is neither a URL nor <c>--offline</c>.</summary>
    /// <exception cref="InputException">The flags do not go together.</exception>
    public ForkOptions? Read(ParseResult parsed) => parsed.GetValue(_url) is not null || parsed.GetValue(_offline) ? Apply(parsed, new())
        : new Option[] { _blockNumber, _chainId, _cache }.FirstOrDefault(flag => parsed.GetResult(flag) is { Implicit: false }) is { } stray
            ? throw new InputException($"{stray.Name} needs --fork-url or --offline.")
            : null;

    /// <summary>A scenario's fork under these flags; for a scenario with none, the flags' own.</summary>
    public ForkOptions? Read(ParseResult parsed, ForkOptions? ofScenario) =>
        ofScenario is not null ? Apply(parsed, ofScenario) : parsed.GetValue(_url) is null && parsed.GetValue(_blockNumber) is null ? null : Read(parsed);

    /// <summary>A fork from elsewhere, such as a file, with the flags that were given taking its settings' place.</summary>
    /// <exception cref="InputException">The flags do not go together.</exception>
    public ForkOptions Apply(ParseResult parsed, ForkOptions fork)
    {
        bool noCache = parsed.GetValue(_noCache), offline = fork.Offline || parsed.GetValue(_offline);
        if (noCache && (offline || parsed.GetValue(_cache) is not null))
        {
            throw new InputException($"--no-fork-cache cannot go with {(offline ? "--offline" : "--fork-cache")}.");
        }

        // The latest block is never the same twice, so its cache would only be litter.
        ulong? blockNumber = (_hasBlockNumber ? parsed.GetValue(_blockNumber) : null) ?? fork.BlockNumber;
        bool repeats = offline || blockNumber is not null || !_hasBlockNumber;
        return fork with
        {
            Url = parsed.GetValue(_url) ?? fork.Url,
            BlockNumber = blockNumber,
            ChainId = parsed.GetValue(_chainId) ?? fork.ChainId,
            Offline = offline,
            CacheDirectory = noCache ? null : parsed.GetValue(_cache) ?? fork.CacheDirectory ?? (repeats ? ForkOptions.DefaultCacheDirectory : null),
            Prefetch = fork.Prefetch && !parsed.GetValue(_noPrefetch),
            Retries = parsed.GetValue(_retries) ?? fork.Retries,
            Timeout = parsed.GetValue(_timeout) switch
            {
                null => fork.Timeout,
                > 0 and <= 86_400_000 and var milliseconds => TimeSpan.FromMilliseconds(milliseconds),
                _ => throw new InputException("--timeout must be from 1 millisecond to a day."),
            },
        };
    }
}
