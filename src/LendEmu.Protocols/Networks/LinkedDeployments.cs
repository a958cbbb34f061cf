namespace LendEmu.Protocols;

/// <summary>The deployments on other chains that a deployment governs.</summary>
/// <param name="Network">The home chain comes first, and then the remotes in their order.</param>
/// <param name="Remotes">The deployments.</param>
internal sealed record LinkedDeployments(ChainNetwork Network, IReadOnlyList<ILendingProtocol> Remotes)
{
    /// <summary>A copy of the home chain gets copies of the remote ones, as they are now.</summary>
    public LinkedDeployments On(Connection home)
    {
        if (home == Network.Endpoints.Values.First().Connection)
        {
            return this;
        }

        Connection[] chains = [home, .. Network.Endpoints.Values.Skip(1).Select(endpoint => endpoint.Connection.Chain is { } chain ? Connection.To(chain.Clone()) : endpoint.Connection)];
        ChainNetwork network = new(Network.Endpoints.Zip(chains, (entry, chain) => KeyValuePair.Create(entry.Key, entry.Value.On(chain)))) { FirstBlocks = Network.FirstBlocks };
        network.Relayer.Orders = Network.Relayer.Orders;
        return new(network, [.. Remotes.Zip(chains.Skip(1), (remote, chain) => remote.On(chain))]);
    }
}
