using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Deploys the remote chains' pools, and both ends of the omnichain proposals and of the bridge.</summary>
internal sealed class VenusRemoteDeployer(Installation home, VenusDaoOptions options)
{
    private const byte SharedDecimals = 8;
    private const decimal ArrivalMargin = 1.02m;

    private static readonly string[] SenderPermissions =
    [
        "execute(uint16,bytes,bytes,address)", "retryExecute(uint256,uint16,bytes,bytes,address,uint256)", "setMaxDailyLimit(uint16,uint256)", "removeTrustedRemote(uint16)",
        "setConfig(uint16,uint16,uint256,bytes)", "setSendVersion(uint16)", "setTrustedRemoteAddress(uint16,bytes)",
    ];

    private static readonly string[] TokenPermissions = ["setMintCap(address,uint256)", "updateBlacklist(address,bool)", "migrateMinterTokens(address,address)"];

    public async Task DeployAsync(IEnumerable<AssetOptions> assets, decimal startingBalance)
    {
        if (options.Remotes.Count == 0)
        {
            return;
        }

        // A new chain has the home chain's engine and accounts.
        ChainOptions like = home.Chain.Chain?.Options ?? new();
        Connection[] chains = [.. options.Remotes.Select(remote => remote.Chain
            ?? Connection.To(new DevChain(new() { ChainId = 31_337UL + remote.Id, Engine = like.Engine, Mnemonic = like.Mnemonic, AccountCount = like.AccountCount })))];
        ChainNetwork network = await ChainNetwork.LinkAsync([(VenusRemote.HomeId, home.Chain), .. options.Remotes.Select(remote => remote.Id).Zip(chains)]).ConfigureAwait(false);
        Address endpoint = home.Add(ChainNetwork.EndpointName, network.Endpoints[VenusRemote.HomeId]), xvs = home.Contracts[VenusStaking.TokenName];
        await home.PermitGovernanceAsync(SenderPermissions).ConfigureAwait(false);
        OmnichainProposalSender sender = await home.DeployAsync(nameof(OmnichainProposalSender), OmnichainProposalSender.Deploy(home.Chain, endpoint, home.Contracts[VenusFoundation.AccessName])).ConfigureAwait(false);
        await home.DeployAsync(VenusRemote.BridgeName, XVSProxyOFTSrc.Deploy(home.Chain, xvs, SharedDecimals, endpoint, await home.PriceXvsAsync().ConfigureAwait(false))).ConfigureAwait(false);

        VenusIsolatedOptions alike = new() { StartingBalance = startingBalance, Markets = [.. assets.Where(asset => !VenusStaking.TokenName.Equals(asset.Symbol, StringComparison.OrdinalIgnoreCase)).Select(asset => new VenusIsolatedMarketOptions(asset))] };
        List<ILendingProtocol> pools = [];
        foreach (VenusRemoteOptions remote in options.Remotes)
        {
            VenusIsolated pool = await VenusIsolated.DeployAsync(network.Endpoints[remote.Id].Connection, (remote.Pool ?? alike) with { Dao = null }).ConfigureAwait(false);
            pool.Installation.Add(ChainNetwork.EndpointName, network.Endpoints[remote.Id]);
            await DeployBridgeAsync(pool.Installation, remote).ConfigureAwait(false);
            await DeployExecutorAsync(pool.Installation, remote, sender).ConfigureAwait(false);
            pools.Add(pool);
        }

        await GiveBridgeToAdminAsync(home).ConfigureAwait(false);
        await home.SendAsync(sender.TransferOwnership(home.Contracts[Timelocks.Name])).ConfigureAwait(false);
        await network.StartSearchesHereAsync().ConfigureAwait(false);
        home.Links = new(network, pools);
    }

    private static Task OpenAsync(Installation site, ushort to, Address counterpart, VenusRemoteOptions limits)
    {
        var bridge = new TokenBridge(site.Chain, site.Contracts[VenusRemote.BridgeName]);
        return site.SendAsync(
            bridge.SetTrustedRemoteAddress(to, counterpart.ToArray()),
            bridge.SetMinDstGas(to, 0, VenusRemote.BridgeGas),
            bridge.SetMaxDailyLimit(to, Wad.Of(limits.DailyTransferLimit)),
            bridge.SetMaxSingleTransactionLimit(to, Wad.Of(limits.TransferLimit)),
            bridge.SetMaxDailyReceiveLimit(to, Wad.Of(limits.DailyTransferLimit * ArrivalMargin)),
            bridge.SetMaxSingleReceiveTransactionLimit(to, Wad.Of(limits.TransferLimit * ArrivalMargin)));
    }

    private static async Task GiveBridgeToAdminAsync(Installation site)
    {
        Contract bridge = site.Contracts[VenusRemote.BridgeName];
        XVSBridgeAdmin admin = await site.DeployProxiedAsync(
            nameof(XVSBridgeAdmin), XVSBridgeAdmin.Deploy(site.Chain, bridge), code => code.Initialize(site.Contracts[VenusFoundation.AccessName]), at => new(site.Chain, at)).ConfigureAwait(false);
        await ForwardAsync(site, admin, bridge, VenusRemote.BridgeViaAdminName).ConfigureAwait(false);
    }

    /// <summary>Hands a contract to the owner that forwards to it, and names that owner once more with the contract's own functions.</summary>
    private static async Task ForwardAsync(Installation site, Contract owner, Contract owned, string name)
    {
        string[] prefixes = ["set", "pause", "unpause", "add", "update", "remove", "drop", "fallback", "sweep", "force", "retry"];
        string[] signatures = [.. owned.Abi.Functions.Where(function => prefixes.Any(prefix => function.Name.StartsWith(prefix, StringComparison.Ordinal)) && function.Name != "paused").Select(function => function.Signature)];
        await site.PermitGovernanceAsync([.. signatures, "transferBridgeOwnership(address)"]).ConfigureAwait(false);
        await site.SendAsync(owner.Call("upsertSignature", signatures, signatures.Select(_ => true).ToArray()), owned.Call("transferOwnership", owner.Address)).ConfigureAwait(false);
        site.Add(name, new Contract(site.Chain, owner, owned.Abi));
    }

    private async Task DeployBridgeAsync(Installation site, VenusRemoteOptions remote)
    {
        AccessControlManager access = site.Get<AccessControlManager>(VenusFoundation.AccessName);
        BridgedXVS xvs = await site.DeployAsync(VenusStaking.TokenName, BridgedXVS.Deploy(site.Chain, access)).ConfigureAwait(false);
        Address bridge = await site.DeployAsync(
            VenusRemote.BridgeName, XVSProxyOFTDest.Deploy(site.Chain, xvs, SharedDecimals, site.Contracts[ChainNetwork.EndpointName], await site.PriceXvsAsync().ConfigureAwait(false))).ConfigureAwait(false);
        await site.PermitGovernanceAsync(TokenPermissions).ConfigureAwait(false);
        await site.SendAsync(access.GiveCallPermission(xvs, "mint(address,uint256)", bridge), access.GiveCallPermission(xvs, "burn(address,uint256)", bridge), xvs.SetMintCap(bridge, Wad.Of(remote.MintCap))).ConfigureAwait(false);
        await OpenAsync(home, remote.Id, bridge, remote).ConfigureAwait(false);
        await OpenAsync(site, VenusRemote.HomeId, home.Contracts[VenusRemote.BridgeName], remote).ConfigureAwait(false);
        await GiveBridgeToAdminAsync(site).ConfigureAwait(false);
    }

    private async Task DeployExecutorAsync(Installation site, VenusRemoteOptions remote, OmnichainProposalSender sender)
    {
        (Connection chain, AccessControlManager access) = (site.Chain, site.Get<AccessControlManager>(VenusFoundation.AccessName));
        OmnichainGovernanceExecutor executor = await site.DeployAsync(
            nameof(OmnichainGovernanceExecutor), OmnichainGovernanceExecutor.Deploy(chain, site.Contracts[ChainNetwork.EndpointName], site.Operator, VenusRemote.HomeId)).ConfigureAwait(false);
        List<Address> timelocks = [];
        foreach (VenusRoute route in Enum.GetValues<VenusRoute>())
        {
            timelocks.Add(await site.DeployAsync(VenusRemote.TimelockName(route), TimelockV8.Deploy(chain, executor, (long)options.Routes[(int)route].TimelockDelay.TotalSeconds)).ConfigureAwait(false));
        }

        await home.SendAsync(sender.SetTrustedRemoteAddress(remote.Id, executor.Address.ToArray()), sender.SetMaxDailyLimit(remote.Id, remote.DailyCommands)).ConfigureAwait(false);
        await site.SendAsync(
            executor.AddTimelocks(timelocks), executor.SetMaxDailyReceiveLimit(remote.DailyCommands), executor.SetTrustedRemoteAddress(VenusRemote.HomeId, sender.Address.ToArray()), access.GrantRole(default, timelocks[0])).ConfigureAwait(false);
        OmnichainExecutorOwner owner = await site.DeployProxiedAsync(nameof(OmnichainExecutorOwner), OmnichainExecutorOwner.Deploy(chain, executor), code => code.Initialize(access), at => new(chain, at)).ConfigureAwait(false);
        await ForwardAsync(site, owner, executor, VenusRemote.ExecutorViaOwnerName).ConfigureAwait(false);

        // The three routes may do whatever the chain's own timelock may.
        IReadOnlyList<PastEvent<AccessControlManager.PermissionGrantedEvent>> grants = await access.GetEventsAsync<AccessControlManager.PermissionGrantedEvent>(chain.Chain?.Fork?.BlockNumber + 1 ?? 0).ConfigureAwait(false);
        string[] signatures = [.. grants.Where(grant => grant.Event.Account == site.Contracts[Timelocks.Name].Address).Select(grant => grant.Event.FunctionSig).Distinct()];
        foreach (Address timelock in timelocks)
        {
            await site.PermitAsync(timelock, signatures).ConfigureAwait(false);
        }
    }
}
