using LendEmu.Contracts;
using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>A chain that the governor rules from afar, and the XVS bridge to it.</summary>
public sealed class VenusRemote
{
    internal const string BridgeName = "XVSBridge";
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
            foreach ((OmnichainGovernanceExecutor.ProposalQueuedEvent proposal, _, _) in await Executor.GetEventsAsync<OmnichainGovernanceExecutor.ProposalQueuedEvent>(Chain.Chain?.Fork?.BlockNumber + 1 ?? 0).ConfigureAwait(false))
            {
                if (await Executor.State(proposal.Id).CallAsync().ConfigureAwait(false) == Queued)
                {
                    await Chain.SkipToTimeAsync(proposal.Eta).ConfigureAwait(false);
                    await Pool.RefreshPricesAsync().ConfigureAwait(false);
                    await procedure.SendAsync(Pool.Installation.Operator, Executor.Execute(proposal.Id)).ConfigureAwait(false);
                }
            }
        }).ConfigureAwait(false);
    }

    /// <summary>Bridges an account's XVS from the home chain to itself here, and lets the relayer deliver.</summary>
    /// <returns>The receipts of the home chain, and then the deliveries'.</returns>
    public Task<IReadOnlyList<Receipt>> BridgeOutAsync(Address account, UInt256 units) => SendAsync(new(_home.Chain, HomeBridge), Id, account, units, needsApproval: true);

    /// <summary>Bridges an account's XVS back to the home chain, and lets the relayer deliver.</summary>
    /// <returns>The receipt of this chain, and then the deliveries'.</returns>
    public Task<IReadOnlyList<Receipt>> BridgeBackAsync(Address account, UInt256 units) => SendAsync(new(Chain, Bridge), HomeId, account, units, needsApproval: false);

    internal static string TimelockName(VenusRoute route) => $"{route}Timelock";

    /// <summary>The home chain's call that sends these, with its fee.</summary>
    internal async Task<ContractCall> WrapAsync(VenusRoute route, IReadOnlyList<ContractCall> calls)
    {
        Bytes payload = AbiValues.Encode(
            ("address[]", calls.Select(call => call.Target).ToArray()),
            ("uint256[]", calls.Select(call => call.Value).ToArray()),
            ("string[]", calls.Select(call => call.Signature).ToArray()),
            ("bytes[]", calls.Select(call => call.EncodedArguments).ToArray()),
            ("uint8", (byte)route));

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
