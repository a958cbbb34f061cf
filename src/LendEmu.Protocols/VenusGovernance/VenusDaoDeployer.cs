using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Puts a pool under the governor, or finds the governor that it is under.</summary>
internal static class VenusDaoDeployer
{
    private const long ShortestDelay = 3_600;
    private const decimal DeployersStake = 1_000_000;
    private const decimal VaultRewards = 1_000_000;

    /// <summary>Until <see cref="StartVenusDaoAsync"/>, the timelocks obey the operator, after the shortest delay.</summary>
    public static async Task DeployVenusTimelocksAsync(this Installation site)
    {
        foreach (string name in VenusDao.TimelockNames)
        {
            await site.DeployAsync(name, Timelock.Deploy(site.Chain, site.Operator, ShortestDelay)).ConfigureAwait(false);
        }
    }

    /// <summary>The last step of a deployment. An hour passes in it.</summary>
    /// <param name="site">The deployment.</param>
    /// <param name="options">The governance.</param>
    /// <param name="acceptances">The calls with which the Normal timelock takes its roles.</param>
    /// <param name="assets">The pool's assets, for a remote pool that names none.</param>
    /// <param name="startingBalance">What each account gets of them there.</param>
    public static async Task StartVenusDaoAsync(this Installation site, VenusDaoOptions options, IEnumerable<ContractCall> acceptances, IEnumerable<AssetOptions> assets, decimal startingBalance)
    {
        Check(options);
        (Connection chain, Timelock[] timelocks) = (site.Chain, [.. VenusDao.TimelockNames.Select(site.Get<Timelock>)]);
        XVSVault vault = await StakeAsync(site, options).ConfigureAwait(false);
        VTreasury treasury = site.Find<VTreasury>(nameof(VTreasury)) ?? await site.DeployAsync(nameof(VTreasury), VTreasury.Deploy(chain)).ConfigureAwait(false);
        Address logic = await site.DeployAsync($"{VenusDao.GovernorName}Logic", GovernorBravoDelegate.Deploy(chain)).ConfigureAwait(false);
        GovernorBravoDelegate governor = site.Add(VenusDao.GovernorName, new GovernorBravoDelegate(chain, await GovernorBravoDelegator.Deploy(chain, logic).SendAsync(site.Operator).ConfigureAwait(false)));
        Address predecessor = await Contracts.Compound.GovernorPredecessor.Deploy(chain).SendAsync(site.Operator).ConfigureAwait(false);
        await site.SendAsync(
            governor.Initialize(vault, [.. options.Routes.Select(route => new GovernorBravoDelegate.ProposalConfig(route.VotingDelayBlocks, route.VotingPeriodBlocks, Wad.Of(route.ProposalThreshold)))], [.. timelocks.Select(each => each.Address)], site.Operator),
            governor.SetProposalMaxOperations(options.MaxOperations),
            governor.SetPendingAdmin(timelocks[0]),
            treasury.TransferOwnership(timelocks[0])).ConfigureAwait(false);
        await site.DeployVenusStewardsAsync(options.Stewards).ConfigureAwait(false);
        await new VenusRemoteDeployer(site, options).DeployAsync(assets, startingBalance).ConfigureAwait(false);

        // Once the governor is initiated the timelocks obey it alone, so that comes last.
        await RunAsync(site, [
            .. acceptances.Append(governor.AcceptAdmin()).Select(call => (timelocks[0], call)),
            .. timelocks.Zip(options.Routes, (each, route) => (each, each.SetDelay((long)route.TimelockDelay.TotalSeconds))),
            .. timelocks.Select(each => (each, each.SetPendingAdmin(governor))),
            (timelocks[0], governor.Initiate(predecessor)),
        ]).ConfigureAwait(false);
        foreach (TestPriceFeed feed in site.Contracts.Values.OfType<TestPriceFeed>())
        {
            await site.SendAsync(feed.SetAnswer(await feed.LatestAnswer().CallAsync().ConfigureAwait(false))).ConfigureAwait(false);
        }
    }

    /// <summary>Names the governance of an existing pool from its owner, whether that is the governor's timelock or a plain one.</summary>
    public static async Task AddVenusGovernanceAsync(this Installation site, Address owner)
    {
        var governor = new GovernorBravoDelegate(site.Chain, await new Timelock(site.Chain, owner).Admin().TryReadAsync().ConfigureAwait(false));
        if (await governor.XvsVault().TryReadAsync().ConfigureAwait(false) is var address && address == Address.Zero)
        {
            await site.AddTimelockAsync(owner).ConfigureAwait(false);
            return;
        }

        XVSVault vault = site.Add(nameof(XVSVault), new XVSVault(site.Chain, address));
        site.Add(VenusDao.GovernorName, governor);
        site.Add(nameof(XVSStore), new XVSStore(site.Chain, await vault.XvsStore().CallAsync().ConfigureAwait(false)));
        Address token = await vault.XvsAddress().CallAsync().ConfigureAwait(false);
        _ = site.Find<Contract>(VenusStaking.TokenName) ?? site.Add(VenusStaking.TokenName, new XVS(site.Chain, token));
        foreach ((int route, string name) in VenusDao.TimelockNames.Index())
        {
            site.Add(name, new Timelock(site.Chain, await governor.ProposalTimelocks(route).CallAsync().ConfigureAwait(false)));
        }
    }

    private static void Check(VenusDaoOptions options)
    {
        string? limit = options switch
        {
            { MaxOperations: < 1 } => "A proposal must be allowed one call or more.",
            { LockPeriod.TotalSeconds: < 1 } or { LockPeriod.TotalDays: >= 3_650 } => "The vault's lock period is from a second to under ten years.",
            { Stewards.MaxChange: < 0.0001m } or { Stewards.Debounce.TotalSeconds: < 1 } => "A steward's largest change is 0.01% or more, and its debounce a second or more.",
            _ when options.Routes.Any(route => route is { VotingDelayBlocks: < 1 or > 201_600 } or { VotingPeriodBlocks: < 3_600 or > 403_200 }) =>
                "A route's voting delay is from 1 to 201,600 blocks, and its voting period from 3,600 to 403,200.",
            _ when options.Routes.Any(route => route.ProposalThreshold is < 150_000 or > 300_000) => "A route's threshold is from 150,000 to 300,000 XVS.",
            _ when options.Routes.Any(route => route.TimelockDelay.TotalHours is < 1 or > 30 * 24) => "A route's delay is from 1 hour to 30 days.",
            _ when options.Remotes.Any(remote => remote.DailyCommands < 0 || remote.TransferLimit > remote.DailyTransferLimit) =>
                "A remote chain's limits are 0 or more, and that on one transfer is within the daily one.",
            _ => null,
        };
        if (limit is not null)
        {
            throw new InputException(limit);
        }
    }

    private static async Task<XVSVault> StakeAsync(Installation site, VenusDaoOptions options)
    {
        XVSVault vault = await site.DeployXvsVaultAsync(options.LockPeriod, Year.Blocks(site.Chain)).ConfigureAwait(false);
        XVS xvs = await site.DeployXvsAsync().ConfigureAwait(false);
        (UInt256 stake, UInt256 rewards) = (Wad.Of(DeployersStake), Wad.Of(VaultRewards));
        await site.SendAsync(
        [
            .. site.Find<Contract>(VenusStaking.TokenName) is XVS ? [] : (ContractCall[])[new TestToken(site.Chain, xvs).Mint(site.Operator, Wad.Of(10_000_000))],
            xvs.Transfer(site.Contracts[nameof(XVSStore)], rewards),
            xvs.Approve(vault, UInt256.MaxValue),
            vault.SetWithdrawalLockingPeriod(xvs, 0, (long)options.LockPeriod.TotalSeconds),
            vault.SetRewardAmountPerBlockOrSecond(xvs, Wad.Of(options.VaultRewardSpeed)),
            vault.Delegate(site.Operator),
            vault.Deposit(xvs, 0, stake),
        ]).ConfigureAwait(false);
        return vault;
    }

    private static async Task RunAsync(Installation site, IReadOnlyList<(Timelock Timelock, ContractCall Call)> commands)
    {
        // A call is queued in the next block, and a node's clock runs on meanwhile.
        ulong lead = ShortestDelay + (site.Chain.Chain?.Head.BlockSeconds ?? 0) + 120, eta = 0;
        List<ContractCall> executions = [];
        foreach ((Timelock timelock, ContractCall call) in commands)
        {
            eta = await site.Chain.GetTimestampAsync().ConfigureAwait(false) + lead;
            await site.SendAsync(timelock.QueueTransaction(call.Target, 0, "", call.Data, eta)).ConfigureAwait(false);
            executions.Add(timelock.ExecuteTransaction(call.Target, 0, "", call.Data, eta));
        }

        await site.Chain.SkipToTimeAsync(eta).ConfigureAwait(false);
        await site.SendAsync(executions).ConfigureAwait(false);
    }
}
