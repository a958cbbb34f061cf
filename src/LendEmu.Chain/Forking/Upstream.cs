using System.Collections.Concurrent;
using System.Text.Json;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.UpstreamSource;

namespace LendEmu.Chain;

/// <summary>The chain that a fork comes from, up to the fork point. Every failure to read it is a <see cref="ForkException"/>.</summary>
/// <param name="source">Its answers.</param>
/// <param name="forkOptions">How it is reached. The URL holds a secret: show <see cref="Endpoint"/> instead.</param>
/// <param name="givenOptions">The chain's options as the user gave them.</param>
internal sealed class Upstream(UpstreamSource source, ForkOptions forkOptions, ChainOptions givenOptions) : IBlockHashes
{
    private readonly ConcurrentDictionary<ulong, UpstreamBlock> _blocks = [];
    private readonly ConcurrentDictionary<ulong, UpstreamState> _states = [];

    public UpstreamSource Source => source;

    public ForkOptions ForkOptions => forkOptions;

    public ChainOptions GivenOptions => givenOptions;

    public ForkPoint Point => source.Cache.Point;

    /// <summary>Prints as the host alone. Null when offline.</summary>
    public Endpoint? Endpoint => source.Client?.Endpoint;

    public PrestateHints Hints { get; } = new(forkOptions.Prefetch ? source.Client : null);

    /// <summary>Contacts the node, or offline finds the cache. It blocks.</summary>
    public static Upstream Open(ForkOptions fork, ChainOptions options)
    {
        options.Validate();
        return new(UpstreamSource.Open(fork), fork, options);
    }

    /// <summary>Gives work that waits for the network a thread of its own, so that it starves no pool.</summary>
    public static Task<T> RunBlocking<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default).WaitAsync(cancellation);

    /// <summary>Goes on with another node, which must have the fork block.</summary>
    public void MoveTo(string url)
    {
        UpstreamClient client = source.Client ?? throw new ForkException("The fork is offline, so it has no URL.");
        var other = UpstreamSource.Open(forkOptions with { Url = url, BlockNumber = Point.BlockNumber, CacheDirectory = null });
        client.Endpoint = other.Cache.Point == Point ? other.Client!.Endpoint : throw new ForkException($"{other.Client!.Endpoint} has {other.Cache.Point}, and this is a fork of {Point}.");
    }

    /// <summary>The head of a new fork. Its options are the given ones, completed from the fork block.</summary>
    public ChainHead Genesis(IReadOnlyList<Address> funded)
    {
        UpstreamBlock block = BlockAt(Point.BlockNumber);
        BlockContext context = block.Context;
        ChainOptions options = givenOptions.Over(context, KnownChains.At(Point.ChainId, context.Number, context.Timestamp)?.BlockSeconds);
        if (options.Timestamp < context.Timestamp)
        {
            throw new InputException($"The timestamp {options.Timestamp} is before the fork block's, {context.Timestamp}.");
        }

        // The well-known keys are public, so on real chains their accounts delegate to code that sweeps them (EIP-7702).
        UpstreamState below = StateAt(block.Number);
        below.Prefetch([.. funded, options.Coinbase, Address.Zero, .. SystemOperations.StartContracts], []);
        WorldState state = funded.Aggregate(WorldState.Over(below), (all, address) =>
            all.With(address, account => account with { Balance = options.AccountBalance, Code = Bytecode.Empty }));
        context = context with { ChainId = options.ChainId, Coinbase = options.Coinbase, GasLimit = options.GasLimit };
        return new(options, new(this, new(context, state, this)), state) { NextTimestamp = options.Timestamp > context.Timestamp ? options.Timestamp : null };
    }

    /// <summary>The context and the state that a call at a block below the fork point runs in.</summary>
    public OpenBlock At(ulong number, ulong chainId) => new(BlockAt(number).Context with { ChainId = chainId }, WorldState.Over(StateAt(number)), this);

    public UpstreamState StateAt(ulong number) => _states.GetOrAdd(number, _ => new(source, number, HashOf(number)));

    public Bytes32 HashOf(ulong number) => number == Point.BlockNumber ? Point.BlockHash
        : number == Point.BlockNumber - 1 ? BlockAt(number + 1).ParentHash
        : BlockAt(number).Hash;

    public UpstreamBlock BlockAt(ulong number) => _blocks.GetOrAdd(number, _ => source.Read(
        UpstreamBlock.Key(number),
        $"block {number}",
        client => client.Ask("eth_getBlockByNumber", Quantity(number), false),
        json => json.ValueKind == JsonValueKind.Null ? throw new UpstreamFailure("it does not have that block.") : new UpstreamBlock(this, json, number)));

    /// <summary>Null for a block that is unknown, past the fork point, or on a side branch.</summary>
    public UpstreamBlock? FindBlock(Bytes32 hash)
    {
        if (hash == Point.BlockHash)
        {
            return BlockAt(Point.BlockNumber);
        }

        ulong? number = source.Read(
            $"number {hash}",
            $"block {hash}",
            client => client.Ask("eth_getBlockByHash", hash.ToString(), false) is { ValueKind: not JsonValueKind.Null } header ? header.Field("number") : JsonSerializer.SerializeToElement<object?>(null),
            json => json.ValueKind == JsonValueKind.Null ? (ulong?)null : AsUInt64(json));
        return number < Point.BlockNumber && BlockAt(number.Value) is var block && block.Hash == hash ? block : null;
    }

    /// <summary>Null for a transaction that is unknown, or past the fork point.</summary>
    public Receipt? FindReceipt(Bytes32 hash) => source.Read(
        UpstreamReceipt.Key(hash),
        $"the receipt of transaction {hash}",
        client => client.Ask("eth_getTransactionReceipt", hash.ToString()),
        json => json.ValueKind != JsonValueKind.Null && json.Optional("blockNumber", AsUInt64) is { } number && number <= Point.BlockNumber && UpstreamReceipt.Parse(json) is not null
            ? new Receipt(new UpstreamReceipt(this, hash, number))
            : null);

    public Transaction ReadTransaction(JsonElement json) => source.Parse($"transaction {json.Optional("hash")}", () => ChainJson.ReadTransaction(json));

    /// <summary>The rules are those that the user named, or else the chain's own at that block, or else the engine's newest.</summary>
    public BlockContext ContextOf(JsonElement header)
    {
        Upgrade? upgrade = KnownChains.At(Point.ChainId, header.Field("number", AsUInt64), header.Field("timestamp", AsUInt64));
        if (upgrade is { Unsupported: { } name } && givenOptions.NamedHardfork is null)
        {
            throw new ForkException($"Chain {Point.ChainId} runs {name} at this block, whose rules LendEmu does not have. Name the hardfork {upgrade.Fork} to use those instead, or take an earlier block.");
        }

        Hardfork fork = givenOptions.NamedHardfork ?? upgrade?.Fork ?? givenOptions.Hardfork;
        BlockContext context = ChainJson.ReadContext(header, ForkRules.For(fork), Point.ChainId);

        // A chain that never merged keeps its difficulty in the opcode's place.
        return context with
        {
            Blobs = context.Blobs is null ? null : upgrade?.Blobs ?? context.Blobs,
            PrevRandao = header.Optional("difficulty", AsWord) is { IsZero: false } difficulty ? difficulty : context.PrevRandao,
        };
    }
}
