using System.Buffers.Binary;
using System.Numerics;
using LendEmu.Contracts;
using LendEmu.Contracts.Venus;
using Execution = LendEmu.PastEvent<LendEmu.Contracts.Venus.OmnichainGovernanceExecutor.ProposalExecutedEvent>;

namespace LendEmu.Protocols;

/// <summary>What must stay true across chains. It is read from the chains, since a step's receipts do not say which one they are from.</summary>
internal static class VenusRemoteInvariants
{
    // A transfer's packet has its type and its recipient before the amount.
    private const int AmountAt = 33;

    public static IReadOnlyList<Invariant> All { get; } =
    [
        Invariant.Of<BridgeBooks>("bridgedXvsIsBacked", ReadBridgeAsync, IsBacked),
        Invariant.Of<IReadOnlyList<Execution>[]>("remoteProposalsRunAsSent", ReadExecutionsAsync, RunAsSentAsync),
    ];

    /// <summary>What a differential run compares beside the events.</summary>
    public static IEnumerable<ContractCall> Views(ScenarioContext context) => VenusDao.RemotesOf(context.Protocol).SelectMany(remote => (ContractCall[])
    [
        remote.HomeBridge.OutboundAmount(), remote.Xvs.TotalSupply(), remote.Executor.LastProposalReceived(), remote.Pool.Comptroller.CloseFactorMantissa(),
        .. context.Accounts.Values.Select(account => remote.Xvs.BalanceOf(account)),
    ]);

    /// <summary>The owner may give a message up or lock tokens by hand, so only the bridge's own steps must keep the count exact.</summary>
    private static string? IsBacked(Transition<BridgeBooks> change) =>
        change.After.Locked < change.After.Claims ? $"the bridge holds {change.After.Locked}, and {change.After.Claims} is on other chains or under way"
        : change.Step?.Kind is "bridge" or "relay" or "retryRefused" && change.After.Unclaimed != change.Before.Unclaimed
            ? $"the XVS that left, and is neither on another chain nor under way, went from {change.Before.Unclaimed} to {change.After.Unclaimed}"
            : null;

    private static async Task<BridgeBooks> ReadBridgeAsync(ScenarioContext context)
    {
        if (context.Remotes.Count == 0)
        {
            return default;
        }

        VenusDao dao = VenusDao.Of(context.Protocol);
        XVSProxyOFTSrc home = dao.FirstRemote.HomeBridge;
        IReadOnlyList<Packet> undelivered = await dao.Network.Relayer.GetUndeliveredAsync().ConfigureAwait(false);
        (BigInteger claims, BigInteger unit) = (0, BigInteger.Pow(10, 18 - await home.SharedDecimals().CallAsync().ConfigureAwait(false)));
        foreach (VenusRemote remote in dao.Remotes)
        {
            claims += await remote.Xvs.TotalSupply().ReadAsync().ConfigureAwait(false);
            foreach (Packet packet in undelivered.Concat(await remote.GetRefusedAsync().ConfigureAwait(false)).Where(remote.IsTransfer))
            {
                // Where only the recipient's call failed, the tokens have arrived.
                bool hasArrived = await remote.ReceiverOf(packet).CreditedPackets(packet.From, packet.Path, packet.Nonce).CallAsync().ConfigureAwait(false);
                claims += hasArrived ? 0 : BinaryPrimitives.ReadUInt64BigEndian(packet.Payload.ToArray().AsSpan(AmountAt)) * unit;
            }
        }

        return new(await dao.Xvs.BalanceOf(home).ReadAsync().ConfigureAwait(false), claims, await home.OutboundAmount().ReadAsync().ConfigureAwait(false) - claims);
    }

    private static Task<IReadOnlyList<Execution>[]> ReadExecutionsAsync(ScenarioContext context) =>
        Task.WhenAll(VenusDao.RemotesOf(context.Protocol).Select(remote => remote.Executor.GetEventsAsync<OmnichainGovernanceExecutor.ProposalExecutedEvent>(remote.FirstBlock)));

    private static async Task<string?> RunAsSentAsync(Transition<IReadOnlyList<Execution>[]> change)
    {
        foreach ((VenusRemote remote, IReadOnlyList<Execution> before, IReadOnlyList<Execution> after) in VenusDao.RemotesOf(change.Context.Protocol).Zip(change.Before, change.After))
        {
            foreach (Execution execution in after.Skip(before.Count))
            {
                string? fault = after.Count(other => other.Event.Id == execution.Event.Id) > 1 ? "twice"
                    : await FaultOfAsync(remote, VenusDao.Of(change.Context.Protocol).Network.Relayer, execution).ConfigureAwait(false);
                if (fault is not null)
                {
                    return $"proposal {execution.Event.Id} ran {fault} on chain {remote.Id}";
                }
            }
        }

        return null;
    }

    /// <summary>Builds the message again from what the route's timelock ran, and looks for it among those delivered.</summary>
    private static async Task<string?> FaultOfAsync(VenusRemote remote, Relayer relayer, Execution execution)
    {
        OmnichainGovernanceExecutor.ProposalsResult proposal = await remote.Executor.Proposals(execution.Event.Id).CallAsync().ConfigureAwait(false);
        var timelock = new TimelockV8(remote.Chain, await remote.Executor.ProposalTimelocks(proposal.ProposalType).CallAsync().ConfigureAwait(false));
        IEnumerable<(Address, UInt256, string, Bytes)> commands =
            from past in await timelock.GetEventsAsync<TimelockV8.ExecuteTransactionEvent>(execution.BlockNumber).ConfigureAwait(false)
            where past.TransactionHash == execution.TransactionHash
            select (past.Event.Target, past.Event.Value, past.Event.Signature, past.Event.Data);
        Bytes message = AbiValues.Encode(("bytes", VenusRemote.PayloadOf((VenusRoute)proposal.ProposalType, [.. commands])), ("uint256", execution.Event.Id));
        return proposal.Canceled ? "though it was canceled"
            : await remote.Chain.GetTimestampAsync(execution.BlockNumber).ConfigureAwait(false) < proposal.Eta ? "before its time"
            : !(await relayer.GetDeliveredAsync().ConfigureAwait(false)).Any(packet => remote.IsProposal(packet) && packet.Payload == message) ? "commands that no message brought"
            : null;
    }

    /// <param name="Locked">What the home bridge holds.</param>
    /// <param name="Claims">What is on other chains, or under way in either direction.</param>
    /// <param name="Unclaimed">What the home bridge counts as gone, less the claims.</param>
    internal readonly record struct BridgeBooks(BigInteger Locked, BigInteger Claims, BigInteger Unclaimed);
}
