using System.Text.Json;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain;

/// <summary>Answers from the cache, or else from the node, and turns every failure into a <see cref="ForkException"/> that names what was wanted.</summary>
/// <param name="client">Null when offline.</param>
/// <param name="cache">The answers so far.</param>
internal sealed class UpstreamSource(UpstreamClient? client, ForkCache cache)
{
    public UpstreamClient? Client => client;

    public ForkCache Cache => cache;

    /// <summary>Finds the fork point. Online that is always asked, so that a cache never outlives a reorganisation or a new dev node.</summary>
    public static UpstreamSource Open(ForkOptions options)
    {
        options.Validate();
        if (options.Offline)
        {
            return new(null, OnlyCache(options));
        }

        var client = new UpstreamClient(options);
        string block = options.BlockNumber is { } wanted ? $"block {wanted}" : "the latest block";
        return Explain(block, client.Endpoint, () =>
        {
            JsonElement[] answers = client.Ask([new("eth_chainId"), new("eth_getBlockByNumber", options.BlockNumber is { } number ? Quantity(number) : "latest", false)]);
            (ulong chainId, JsonElement header) = (AsUInt64(answers[0]), answers[1]);
            if (chainId != (options.ChainId ?? chainId) || header.ValueKind == JsonValueKind.Null)
            {
                throw new UpstreamFailure(chainId != (options.ChainId ?? chainId)
                    ? $"it serves chain {chainId}, not chain {options.ChainId}."
                    : $"it has no such block; its latest is {AsUInt64(client.Ask("eth_blockNumber"))}.");
            }

            (ulong height, Bytes32 hash) = UpstreamBlock.Check(header, options.BlockNumber);
            var cache = new ForkCache(new(chainId, height, hash), options.CacheDirectory);
            if (cache.Find(UpstreamBlock.Key(height)) is null)
            {
                cache.Add((UpstreamBlock.Key(height), header));
            }

            return new UpstreamSource(client, cache);
        });
    }

    public static string Quantity(UInt256 number) => number.ToHex();

    public static T Explain<T>(string what, object? source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is UpstreamFailure or FormatException)
        {
            string cause = error is FormatException ? $"the answer is malformed: {error.Message}" : error.Message;
            throw new ForkException($"Cannot read {what} from {source}: {(source is Endpoint endpoint && error is FormatException ? endpoint.Hide(cause) : cause)}");
        }
    }

    /// <summary>An answer is stored only once <paramref name="parse"/> has accepted it. A stored null is asked again when online.</summary>
    public T Read<T>(string key, string what, Func<UpstreamClient, JsonElement> fetch, Func<JsonElement, T> parse)
    {
        if (cache.Find(key) is { } known && (known.ValueKind != JsonValueKind.Null || client is null))
        {
            return Explain(what, Printable.Escape(cache.File ?? "the cache"), () => parse(known));
        }

        UpstreamClient online = client
            ?? throw new ForkException($"The fork is offline, and its cache lacks {what}. Run once with the URL to add it to {Printable.Escape(cache.File)}.");
        return Explain(what, online.Endpoint, () =>
        {
            JsonElement answer = fetch(online);
            T parsed = parse(answer);
            cache.Add((key, answer));
            return parsed;
        });
    }

    /// <summary>Parses a part of an answer that was accepted earlier.</summary>
    public T Parse<T>(string what, Func<T> parse) => Explain(what, (object?)client?.Endpoint ?? Printable.Escape(cache.File), parse);

    private static ForkCache OnlyCache(ForkOptions options)
    {
        string folder = Printable.Escape(options.CacheDirectory);
        return ForkCache.Matching(options) switch
        {
            [var only] => only,
            [] => throw new ForkException(
                $"The fork is offline, and {folder} has no cache{(options.BlockNumber is { } number ? $" of block {number}" : "")}{(options.ChainId is { } id ? $" of chain {id}" : "")}. "
                + "Run once with the URL and a block number to make it."),
            var several => throw new ForkException(
                $"The fork is offline, and {folder} has several caches that fit: {string.Join(", ", several.Take(5).Select(cache => cache.Point))}. "
                + "Name the block number and the chain id, or delete the stale files."),
        };
    }
}
