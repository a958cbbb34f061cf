using LendEmu.Chain;

namespace LendEmu;

/// <summary>Which chain to fork, at which block, and where its answers are kept.</summary>
public sealed record ForkOptions
{
    /// <summary>Where the command line keeps its caches, below the working directory.</summary>
    public const string DefaultCacheDirectory = ".lendemu/forks";

    /// <summary>An HTTP or HTTPS JSON-RPC endpoint; not needed when <see cref="Offline"/>. Only its host is ever shown or stored.</summary>
    public string? Url { get; init; }

    /// <summary>The last block to take from upstream. Default: its latest, or offline the only one in the cache.</summary>
    public ulong? BlockNumber { get; init; }

    /// <summary>The chain that upstream must be. Offline, it chooses between caches of the same height. Default: any.</summary>
    public ulong? ChainId { get; init; }

    /// <summary>The folder of cache files, one for each fork point. Default: none, so answers are kept in memory alone.</summary>
    public string? CacheDirectory { get; init; }

    /// <summary>Whether to use the cache alone. A read that it lacks is then a <see cref="ForkException"/>.</summary>
    public bool Offline { get; init; }

    /// <summary>Whether upstream is asked which slots a call will read, to fetch them together. It then sees the calldata. Default: true.</summary>
    public bool Prefetch { get; init; } = true;

    /// <summary>How often a request is repeated after a rate limit, a time-out or a dropped connection. Default: 5.</summary>
    public int Retries { get; init; } = 5;

    /// <summary>The wait before the first repeat. It doubles each time, and a Retry-After header replaces it. Default: 250 ms.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromMilliseconds(250);

    /// <summary>How long one request may take. Default: 45 seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(45);

    /// <summary>Leaves out the secret part of the URL.</summary>
    public override string ToString() =>
        $"Fork of {(Offline ? "the cache" : Endpoint.TryParse(Url)?.ToString() ?? "no valid URL")} at {(BlockNumber is { } number ? $"block {number}" : "the latest block")}";

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Retries);
        ArgumentOutOfRangeException.ThrowIfLessThan(RetryDelay, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(RetryDelay, UpstreamClient.LongestWait);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(Timeout, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Timeout, TimeSpan.FromDays(1));
        if (CacheDirectory is null ? Offline : string.IsNullOrWhiteSpace(CacheDirectory))
        {
            throw new ForkException(CacheDirectory is null ? "An offline fork needs a cache directory." : "The name of the fork's cache directory is empty.");
        }
    }
}
