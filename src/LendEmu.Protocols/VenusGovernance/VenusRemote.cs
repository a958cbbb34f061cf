using LendEmu.Contracts;
using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>A chain that the governor rules from afar, and the XVS bridge to it.</summary>
public sealed class VenusRemote
{
    internal const string BridgeName = "XVSBridge";
    internal const string BridgeViaAdminName = $"{BridgeName}ViaAdmin";
    internal const string ExecutorViaOwnerName = "ExecutorViaOwner";
    internal const ushort HomeId = 102;
    internal const ulong BridgeGas = 300_000;

    private const byte Queued = 1;

    private readonly Installation _home;

    internal VenusRemote(Installation home, ushort id, VenusIsolated pool) => (_home, Id, Pool) = (home, id, pool);

    /// <summary>Its id among the endpoints.</summary>
    public ushort Id { get; }

    /// <summary>The chain.</summary>
    public Connection Chain => Pool.Chain;

    /// <summary>Its pool. Put calls to it into a <see cref="Vip"/>.</summary>
    public VenusIsolated Pool { get; }

    /// <summary>On the home chain: sends a VIP's commands.</summary>
    public OmnichainProposalSender Sender => _home.Get<OmnichainProposalSender>(nameof(OmnichainProposalSender));

    /// <summary>Queues and runs them.</summary>
    public OmnichainGovernanceExecutor Executor => Pool.Installation.Get<OmnichainGovernanceExecutor>(nameof(OmnichainGovernanceExecutor));

    /// <summary>On the home chain: locks and releases XVS.</summary>
    public XVSProxyOFTSrc HomeBridge => _home.Get<XVSProxyOFTSrc>(BridgeName);

    /// <summary>Mints and burns it.</summary>
    public XVSProxyOFTDest Bridge => Pool.Installation.Get<XVSProxyOFTDest>(BridgeName);

    /// <summary>XVS on this chain.</summary>
    public BridgedXVS Xvs => Pool.Installation.Get<BridgedXVS>(VenusStaking.TokenName);

    internal ulong FirstBlock => _home.Links!.Network.FirstBlocks[Id];

    private Relayer Relayer => _home.Links!.Network.Relayer;

    /// <summary>A route's timelock on this chain.</summary>
    public TimelockV8 Timelock(VenusRoute route) => Pool.Installation.Get<TimelockV8>(TimelockName(route));

    /// <summary>Lets the relayer deliver, and runs each queued proposal once its delay has passed.</summary>
    /// <returns>The executions' receipts: none if the messages are held or were refused.</returns>
    public async Task<IReadOnlyList<Receipt>> ExecuteAsync()
    {
        await Relayer.DeliverAsync().ConfigureAwait(false);
        return await Pool.RunAsync(async procedure =>
        {
            await foreach (OmnichainGovernanceExecutor.ProposalQueuedEvent proposal in GetQueuedAsync().ConfigureAwait(false))
            {
                await Chain.SkipToTimeAsync(proposal.Eta).ConfigureAwait(false);
                await Pool.RefreshPricesAsync().ConfigureAwait(false);
                await procedure.SendAsync(Pool.Installation.Operator, Executor.Execute(proposal.Id)).ConfigureAwait(false);
            }
        }).ConfigureAwait(false);
    }

    /// <summary>Bridges an account's XVS from the home chain to itself here, and lets the relayer deliver.</summary>
    /// <returns>The receipts of the home chain, and then the deliveries'.</returns>
    public Task<IReadOnlyList<Receipt>> BridgeOutAsync(Address account, UInt256 units) => SendAsync(new(_home.Chain, HomeBridge), Id, account, units, needsApproval: true);

    /// <summary>Bridges an account's XVS back to the home chain, and lets the relayer deliver.</summary>
    /// <returns>The receipt of this chain, and then the deliveries'.</returns>
    public Task<IReadOnlyList<Receipt>> BridgeBackAsync(Address account, UInt256 units) => SendAsync(new(Chain, Bridge), HomeId, account, units, needsApproval: false);

    /// <summary>Has the bridges and the executor try again each message that they refused, between the home chain and this one. One that is refused again goes on waiting.</summary>
    /// <returns>A receipt for each that went through, from its destination.</returns>
    /// <exception cref="ContractRevertException">There were some, and all were refused again.</exception>
    public async Task<IReadOnlyList<Receipt>> RetryRefusedAsync()
    {
        (List<Receipt> receipts, IReadOnlyList<Packet> refused) = ([], await GetRefusedAsync().ConfigureAwait(false));
        foreach (Packet packet in refused)
        {
            // The executor takes a retry from its owner alone.
            Installation site = packet.To == Id ? Pool.Installation : _home;
            var inbox = new TokenBridge(site.Chain, IsProposal(packet) ? site.Contracts[ExecutorViaOwnerName] : packet.Receiver);
            try
            {
                receipts.Add(await Procedure.AtomicallyAsync(site.Chain, () => inbox.RetryMessage(packet.From, packet.Path, packet.Nonce, packet.Payload).SendAsync(site.Operator)).ConfigureAwait(false));
            }
            catch (ContractRevertException) when (receipts.Count > 0 || packet != refused[^1])
            {
                continue;
            }
        }

        return receipts;
    }

    internal static string TimelockName(VenusRoute route) => $"{route}Timelock";

    internal static Bytes PayloadOf(VenusRoute route, IReadOnlyList<(Address Target, UInt256 Value, string Signature, Bytes Arguments)> commands) => AbiValues.Encode(
        ("address[]", commands.Select(command => command.Target).ToArray()),
        ("uint256[]", commands.Select(command => command.Value).ToArray()),
        ("string[]", commands.Select(command => command.Signature).ToArray()),
        ("bytes[]", commands.Select(command => command.Arguments).ToArray()),
        ("uint8", (byte)route));

    internal bool IsProposal(Packet packet) => (packet.To, packet.Receiver) == (Id, Executor.Address);

    internal bool IsTransfer(Packet packet) =>
        (packet.From, packet.Sender, packet.To, packet.Receiver) is var route && (route == (HomeId, HomeBridge.Address, Id, Bridge.Address) || route == (Id, Bridge.Address, HomeId, HomeBridge.Address));

    /// <summary>The proposals that wait in a timelock, oldest first. Each is looked at in its turn, since running one may cancel the next.</summary>
    internal async IAsyncEnumerable<OmnichainGovernanceExecutor.ProposalQueuedEvent> GetQueuedAsync()
    {
        foreach ((OmnichainGovernanceExecutor.ProposalQueuedEvent proposal, _, _) in await Executor.GetEventsAsync<OmnichainGovernanceExecutor.ProposalQueuedEvent>(FirstBlock).ConfigureAwait(false))
        {
            if (await Executor.State(proposal.Id).CallAsync().ConfigureAwait(false) == Queued)
            {
                yield return proposal;
            }
        }
    }

    /// <summary>The transfers and proposals that arrived, and wait for their receiver's retry.</summary>
    internal async Task<IReadOnlyList<Packet>> GetRefusedAsync()
    {
        List<Packet> refused = [];
        foreach (Packet packet in (await Relayer.GetDeliveredAsync().ConfigureAwait(false)).Where(packet => IsTransfer(packet) || IsProposal(packet)))
        {
            refused.AddRange(await ReceiverOf(packet).FailedMessages(packet.From, packet.Path, packet.Nonce).CallAsync().ConfigureAwait(false) == default ? [] : [packet]);
        }

        return refused;
    }

    /// <summary>The executor keeps its failed messages as the bridges do.</summary>
    internal TokenBridge ReceiverOf(Packet packet) => new(packet.To == Id ? Chain : _home.Chain, packet.Receiver);

    /// <summary>The home chain's call that sends these, with its fee.</summary>
    internal async Task<ContractCall> WrapAsync(VenusRoute route, IReadOnlyList<ContractCall> calls)
    {
        Bytes payload = PayloadOf(route, [.. calls.Select(call => (call.Target, call.Value, call.Signature, call.EncodedArguments))]);

        // The executor stores the payload, at some 700 gas a byte.
        Bytes parameters = ChainNetwork.AdapterParameters(Math.Min(500_000 + (1_000 * (ulong)payload.Length), 15_000_000));
        return Sender.Execute(Id, payload, parameters, default).WithValue((await Sender.EstimateFees(Id, payload, false, parameters).CallAsync().ConfigureAwait(false)).NativeFee);
    }

    private async Task<IReadOnlyList<Receipt>> SendAsync(TokenBridge bridge, ushort to, Address account, UInt256 units, bool needsApproval)
    {
        IReadOnlyList<Receipt> sent = await Procedure.RunAsync(bridge.Connection, (sender, call) => call.SendAsync(sender), async procedure =>
        {
            if (needsApproval)
            {
                await Wallets.ApproveAsync(procedure, new(bridge.Connection, await bridge.Token().CallAsync().ConfigureAwait(false)), account, bridge, units).ConfigureAwait(false);
            }

            (Bytes32 recipient, Bytes parameters) = (new(account.ToWord()), ChainNetwork.AdapterParameters(BridgeGas));
            UInt256 fee = (await bridge.EstimateSendFee(to, recipient, units, false, parameters).CallAsync().ConfigureAwait(false)).NativeFee;
            await procedure.SendAsync(account, bridge.SendFrom(account, to, recipient, units, new(account, default, parameters)).WithValue(fee)).ConfigureAwait(false);
        }).ConfigureAwait(false);
        return [.. sent, .. await Relayer.DeliverAsync().ConfigureAwait(false)];
    }
}
