namespace LendEmu.Protocols;

/// <summary>Chains that pass messages through a <see cref="MessageEndpoint"/> on each, as LayerZero's version 1 does.</summary>
public sealed class ChainNetwork
{
    internal const string EndpointName = "Endpoint";

    internal ChainNetwork(IEnumerable<KeyValuePair<ushort, MessageEndpoint>> endpoints) => (Endpoints, Relayer) = (new OrderedDictionary<ushort, MessageEndpoint>(endpoints), new(this));

    /// <summary>The endpoints, by the ids that messages are sent to.</summary>
    public IReadOnlyDictionary<ushort, MessageEndpoint> Endpoints { get; }

    /// <summary>Carries the messages.</summary>
    public Relayer Relayer { get; }

    /// <summary>For each chain, the block where a search for messages and their effects starts.</summary>
    internal Dictionary<ushort, ulong> FirstBlocks { get; init; } = [];

    /// <summary>Deploys an endpoint on each chain from its first account, which then relays.</summary>
    /// <exception cref="InputException">An id is 0, or an id or a chain is there twice.</exception>
    public static async Task<ChainNetwork> LinkAsync(params IReadOnlyList<(ushort Id, Connection Chain)> chains)
    {
        ArgumentNullException.ThrowIfNull(chains);
        if (chains.Any(each => each.Id == 0) || chains.DistinctBy(each => each.Id).Count() < chains.Count || chains.DistinctBy(each => each.Chain).Count() < chains.Count)
        {
            throw new InputException("Each chain of a network is named once, with an id of its own above 0.");
        }

        OrderedDictionary<ushort, MessageEndpoint> endpoints = [];
        foreach ((ushort id, Connection chain) in chains)
        {
            endpoints[id] = await MessageEndpoint.Deploy(chain, id).WithLabel(EndpointName).SendAsync(await Wallets.FirstAccountAsync(chain).ConfigureAwait(false)).ConfigureAwait(false);
        }

        var network = new ChainNetwork(endpoints);
        await network.StartSearchesHereAsync().ConfigureAwait(false);
        return network;
    }

    /// <summary>The adapter parameters that ask for this much gas at the destination.</summary>
    public static Bytes AdapterParameters(ulong gas) => new([0, 1, .. new Bytes32(gas).ToArray()]);

    /// <summary>Lets time pass on every chain.</summary>
    public async Task SkipAsync(TimeSpan time)
    {
        foreach (MessageEndpoint endpoint in Endpoints.Values)
        {
            await endpoint.Connection.SkipAsync(time).ConfigureAwait(false);
        }
    }

    /// <summary>For when no message has been sent yet. It spares each search the deployment's logs, and a fork's past.</summary>
    internal async Task StartSearchesHereAsync()
    {
        foreach ((ushort id, MessageEndpoint endpoint) in Endpoints)
        {
            FirstBlocks[id] = await endpoint.Connection.GetBlockNumberAsync().ConfigureAwait(false);
        }
    }
}
