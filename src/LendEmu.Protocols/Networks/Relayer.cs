namespace LendEmu.Protocols;

/// <summary>Carries a network's messages when asked to. It reads from the chains what is under way, so they can be rewound.</summary>
public sealed class Relayer
{
    private readonly ChainNetwork _network;
    private int _failures;

    internal Relayer(ChainNetwork network) => _network = network;

    /// <summary>Whether messages stay under way.</summary>
    public bool IsHeld { get; private set; }

    /// <summary>All that it knows beyond the chains, for rewinding and cloning.</summary>
    internal (bool IsHeld, int Failures) Orders { get => (IsHeld, _failures); set => (IsHeld, _failures) = value; }

    /// <summary>Keeps all messages back until <see cref="ReleaseAsync"/>.</summary>
    public void Hold() => IsHeld = true;

    /// <summary>Ends a hold, and delivers.</summary>
    public Task<IReadOnlyList<Receipt>> ReleaseAsync()
    {
        IsHeld = false;
        return DeliverAsync();
    }

    /// <summary>Makes one more delivery run out of gas. The endpoint then stores the message, which blocks its path until <see cref="RetryAsync"/>.</summary>
    public void FailNext() => _failures++;

    /// <summary>The messages that have left and not arrived, in each path's order.</summary>
    public Task<IReadOnlyList<Packet>> GetPendingAsync() => FindAsync((nonce, arrived, _) => nonce > arrived);

    /// <summary>The messages whose receivers reverted, and which now block their paths.</summary>
    public Task<IReadOnlyList<Packet>> GetBlockingAsync() => FindAsync((nonce, arrived, isBlocked) => isBlocked && nonce == arrived);

    /// <summary>Delivers what is under way, unless it is held or its path is blocked. A destination's clock first catches up with the source's.</summary>
    /// <returns>A receipt for each message, from its destination. A receiver's refusal is an event in it, and is not thrown.</returns>
    public async Task<IReadOnlyList<Receipt>> DeliverAsync()
    {
        List<Receipt> receipts = [];
        foreach (Packet packet in IsHeld ? [] : await GetPendingAsync().ConfigureAwait(false))
        {
            MessageEndpoint endpoint = _network.Endpoints[packet.To];
            if (await IsBlockedAsync(packet, endpoint).ConfigureAwait(false) || packet.Nonce != await ArrivedAsync(packet, endpoint).ConfigureAwait(false) + 1)
            {
                continue;
            }

            await endpoint.Connection.SkipToTimeAsync(await _network.Endpoints[packet.From].Connection.GetTimestampAsync().ConfigureAwait(false)).ConfigureAwait(false);
            UInt256 gas = _failures > 0 ? 0 : packet.Gas;
            _failures = Math.Max(_failures - 1, 0);
            receipts.Add(await SendAsync(endpoint, endpoint.ReceivePayload(packet.From, packet.Path, packet.Receiver, packet.Nonce, gas, packet.Payload)).ConfigureAwait(false));
        }

        return receipts;
    }

    /// <summary>Delivers the blocking messages again with ample gas, and then what waited behind them.</summary>
    /// <exception cref="ContractRevertException">A receiver reverts again.</exception>
    public async Task<IReadOnlyList<Receipt>> RetryAsync()
    {
        List<Receipt> receipts = [];
        foreach (Packet packet in await GetBlockingAsync().ConfigureAwait(false))
        {
            MessageEndpoint endpoint = _network.Endpoints[packet.To];
            receipts.Add(await SendAsync(endpoint, endpoint.RetryPayload(packet.From, packet.Path, packet.Payload)).ConfigureAwait(false));
        }

        return [.. receipts, .. await DeliverAsync().ConfigureAwait(false)];
    }

    /// <summary>The messages that their receivers have got without reverting, or have dropped.</summary>
    internal Task<IReadOnlyList<Packet>> GetDeliveredAsync() => FindAsync(IsDelivered);

    /// <summary>The pending and the blocking messages.</summary>
    internal Task<IReadOnlyList<Packet>> GetUndeliveredAsync() => FindAsync((nonce, arrived, isBlocked) => !IsDelivered(nonce, arrived, isBlocked));

    private static bool IsDelivered(ulong nonce, ulong arrived, bool isBlocked) => nonce < arrived || (nonce == arrived && !isBlocked);

    private static Task<ulong> ArrivedAsync(Packet packet, MessageEndpoint endpoint) => endpoint.GetInboundNonce(packet.From, packet.Path).CallAsync();

    private static Task<bool> IsBlockedAsync(Packet packet, MessageEndpoint endpoint) => endpoint.HasStoredPayload(packet.From, packet.Path).CallAsync();

    private static async Task<Receipt> SendAsync(MessageEndpoint endpoint, ContractCall call) =>
        await call.SendAsync(await endpoint.Relayer().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);

    /// <summary>A message to a chain outside the network is lost.</summary>
    /// <param name="isWanted">Gets a message's nonce, how many have arrived on its path, and whether that is blocked.</param>
    private async Task<IReadOnlyList<Packet>> FindAsync(Func<ulong, ulong, bool, bool> isWanted)
    {
        List<Packet> found = [];
        foreach ((ushort id, MessageEndpoint source) in _network.Endpoints)
        {
            IEnumerable<Packet> packets =
                from past in await source.GetEventsAsync<MessageEndpoint.PacketSentEvent>(_network.FirstBlocks[id]).ConfigureAwait(false)
                let sent = past.Event
                where _network.Endpoints.ContainsKey(sent.DstChainId)
                select new Packet(id, sent.Sender, sent.DstChainId, sent.Receiver, sent.Nonce, sent.GasLimit, sent.Payload);
            foreach (IGrouping<(ushort To, Address, Address), Packet> path in packets.GroupBy(packet => (packet.To, packet.Sender, packet.Receiver)))
            {
                MessageEndpoint destination = _network.Endpoints[path.Key.To];
                (ulong arrived, bool isBlocked) = (await ArrivedAsync(path.First(), destination).ConfigureAwait(false), await IsBlockedAsync(path.First(), destination).ConfigureAwait(false));
                found.AddRange(path.Where(packet => isWanted(packet.Nonce, arrived, isBlocked)));
            }
        }

        return found;
    }
}
