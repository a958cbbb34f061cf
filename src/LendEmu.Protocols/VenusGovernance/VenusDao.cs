using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Venus's governance: XVS and its vault, the governor with its three routes, the stewards, and the chains that it rules.</summary>
public sealed class VenusDao
{
    internal const string GovernorName = "Governor";

    private const byte InFavour = 1;

    private readonly ILendingProtocol _pool;
    private readonly Installation _site;

    internal VenusDao(ILendingProtocol pool, Installation site) => (_pool, _site) = (pool, site);

    /// <summary>The token. The deployer holds what is not staked or set aside.</summary>
    public XVS Xvs => new(_site.Chain, _site.Get<Contract>(VenusStaking.TokenName));

    /// <summary>Where XVS is staked, in pool 0 of the reward token XVS.</summary>
    public XVSVault Vault => _site.Get<XVSVault>(nameof(XVSVault));

    /// <summary>Holds the vault's rewards.</summary>
    public XVSStore Store => _site.Get<XVSStore>(nameof(XVSStore));

    /// <summary>The treasury, which the Normal timelock owns.</summary>
    public VTreasury Treasury => _site.Get<VTreasury>(nameof(VTreasury));

    /// <summary>The governor.</summary>
    public GovernorBravoDelegate Governor => _site.Get<GovernorBravoDelegate>(GovernorName);

    /// <summary>The risk stewards.</summary>
    /// <exception cref="InputException">The options asked for none.</exception>
    public VenusStewards Stewards => _site.Contracts.ContainsKey(nameof(RiskStewardReceiver))
        ? new(_pool, _site)
        : throw new InputException("This deployment has no risk stewards: ask for them in its options.");

    /// <summary>The other chains, in the order of the options.</summary>
    public IReadOnlyList<VenusRemote> Remotes =>
        _site.Links is { } links ? [.. links.Network.Endpoints.Keys.Skip(1).Zip(links.Remotes, (id, pool) => new VenusRemote(_site, id, (VenusIsolated)pool))] : [];

    /// <summary>What links the chains.</summary>
    /// <exception cref="InputException">The options asked for no remote chain.</exception>
    public ChainNetwork Network => _site.Links?.Network ?? throw NoRemote();

    internal static IReadOnlyList<string> TimelockNames { get; } = [Timelocks.Name, "FastTrackTimelock", "CriticalTimelock"];

    internal VenusRemote FirstRemote => Remotes is [var first, ..] ? first : throw NoRemote();

    /// <summary>A route's timelock.</summary>
    public Timelock Timelock(VenusRoute route) => _site.Get<Timelock>(TimelockNames[(int)route]);

    /// <summary>Approves and stakes an account's XVS. An account that has no delegate becomes its own.</summary>
    /// <param name="account">The holder.</param>
    /// <param name="units">The XVS, in its smallest unit.</param>
    public Task<IReadOnlyList<Receipt>> StakeAsync(Address account, UInt256 units) => Procedure.RunAsync(_site.Chain, _pool.SendAsync, async procedure =>
    {
        await Wallets.ApproveAsync(procedure, new(_site.Chain, Xvs), account, Vault, units).ConfigureAwait(false);
        if (await Vault.Delegates(account).CallAsync().ConfigureAwait(false) == Address.Zero)
        {
            await procedure.SendAsync(account, Vault.Delegate(account)).ConfigureAwait(false);
        }

        await procedure.SendAsync(account, Vault.Deposit(Xvs, 0, units)).ConfigureAwait(false);
    });

    /// <summary>Proposes, votes, queues and executes, and lets the time pass that this takes. The proposer pays what coins the timelock lacks.</summary>
    /// <returns>The receipts on this chain. Commands for another are then under way: see <see cref="VenusRemote.ExecuteAsync"/>.</returns>
    public Task<IReadOnlyList<Receipt>> PassAsync(Vip vip) => Procedure.RunAsync(_site.Chain, _pool.SendAsync, async procedure =>
    {
        ArgumentNullException.ThrowIfNull(vip);
        (Connection chain, Address voter, IReadOnlyList<ContractCall> calls) = (_site.Chain, vip.Proposer ?? _site.Operator, await HomeCallsAsync(vip).ConfigureAwait(false));
        Receipt proposed = await procedure.SendAsync(voter, Governor.Propose(
            [.. calls.Select(call => call.Target)],
            [.. calls.Select(call => call.Value)],
            [.. calls.Select(call => call.Signature)],
            [.. calls.Select(call => call.EncodedArguments)],
            vip.Description ?? string.Join('\n', vip.Calls),
            (byte)vip.Route)).ConfigureAwait(false);
        GovernorBravoDelegate.ProposalCreatedEvent created = proposed.Single<GovernorBravoDelegate.ProposalCreatedEvent>(Governor);
        await chain.SkipToBlockAsync(created.StartBlock).ConfigureAwait(false);
        await procedure.SendAsync(voter, Governor.CastVote(created.Id, InFavour)).ConfigureAwait(false);
        await chain.SkipToBlockAsync(created.EndBlock).ConfigureAwait(false);
        Receipt queued = await procedure.SendAsync(voter, Governor.Queue(created.Id)).ConfigureAwait(false);
        await chain.SkipToTimeAsync(queued.Single<GovernorBravoDelegate.ProposalQueuedEvent>(Governor).Eta).ConfigureAwait(false);

        (UInt256 needed, UInt256 held) = (calls.Aggregate(UInt256.Zero, (sum, call) => sum + call.Value), await chain.GetBalanceAsync(Timelock(vip.Route)).ConfigureAwait(false));
        if (needed > held)
        {
            await procedure.SendAsync(voter, Timelock(vip.Route).CallWithData().WithValue(needed - held)).ConfigureAwait(false);
        }

        // Setting a collateral factor reads the price.
        await _pool.RefreshPricesAsync().ConfigureAwait(false);
        await procedure.SendAsync(voter, Governor.Execute(created.Id)).ConfigureAwait(false);
    });

    /// <exception cref="UnsupportedActionException">The deployment has no such governor.</exception>
    internal static VenusDao Of(ILendingProtocol protocol) =>
        (protocol.Governance as IVenusGovernance)?.Dao ?? throw new UnsupportedActionException(protocol.Name, "It is not ruled by Venus's governor.");

    internal static IReadOnlyList<VenusRemote> RemotesOf(ILendingProtocol protocol) => protocol.Contracts.ContainsKey(nameof(OmnichainProposalSender)) ? Of(protocol).Remotes : [];

    /// <summary>The calls as the governor sees them: each remote chain's are wrapped in one.</summary>
    internal async Task<IReadOnlyList<ContractCall>> HomeCallsAsync(Vip vip)
    {
        ILookup<Connection, ContractCall> byChain = vip.Calls.ToLookup(call => call.Contract.Connection);
        List<ContractCall> calls = [.. vip.Calls.Where(call => !Remotes.Any(remote => remote.Chain == call.Contract.Connection))];
        foreach (VenusRemote remote in Remotes.Where(remote => byChain.Contains(remote.Chain)))
        {
            calls.Add(await remote.WrapAsync(vip.Route, [.. byChain[remote.Chain]]).ConfigureAwait(false));
        }

        return calls;
    }

    private static InputException NoRemote() => new("This deployment has no remote chain: ask for one in its options.");
}
