using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

internal sealed partial class VenusEconomyDeployer
{
    private static readonly string[] VaiPermissions =
    [
        "setBaseRate(uint256)", "setFloatRate(uint256)", "setMintCap(uint256)", "toggleOnlyPrimeHolderMint()",
        "setFeeIn(uint256)", "setFeeOut(uint256)", "setVAIMintCap(uint256)", "setVenusTreasury(address)", "setOracle(address)",
    ];

    /// <summary>The contracts with a Unitroller's two admin functions.</summary>
    public IReadOnlyList<Address> Administered => [site.Contracts[nameof(VAIController)], site.Contracts[nameof(VAIVault)]];

    private VAI Vai => site.Get<VAI>(nameof(VAI));

    /// <summary>Makes the timelock a ward of VAI in the operator's place.</summary>
    public Task HandOverVaiAsync() => site.SendAsync(Vai.Rely(site.Contracts[Timelocks.Name]), Vai.Deny(site.Operator));

    /// <summary>The core pool's first step: the token, which the oracle must know, and its controller.</summary>
    public async Task<VAI> DeployVaiAsync()
    {
        VAI vai = await site.DeployAsync(nameof(VAI), VAI.Deploy(Chain, await Chain.GetChainIdAsync().ConfigureAwait(false))).ConfigureAwait(false);
        VAIController logic = await site.DeployAsync($"{nameof(VAIController)}Logic", VAIController.Deploy(Chain)).ConfigureAwait(false);
        VAIUnitroller proxy = await site.DeployAsync(nameof(VAIUnitroller), VAIUnitroller.Deploy(Chain)).ConfigureAwait(false);
        VAIController controller = site.Add(nameof(VAIController), new VAIController(Chain, proxy));
        await site.SendAsync(
            proxy.SetPendingImplementation(logic),
            logic.Become(proxy),
            controller.Initialize(),
            controller.SetComptroller(Pool),
            controller.SetAccessControl(Access),
            controller.SetVAIToken(vai),
            vai.Rely(controller)).ConfigureAwait(false);
        return vai;
    }

    private async Task CompleteVaiAsync()
    {
        (VAIController controller, Comptroller pool) = (site.Get<VAIController>(nameof(VAIController)), site.Get<Comptroller>(nameof(Comptroller)));
        await site.PermitGovernanceAsync(VaiPermissions).ConfigureAwait(false);
        await site.DeployVenusPriceAsync(new(nameof(VAI), 18, Vai), 1, VenusFoundation.DefaultMaxPriceAge).ConfigureAwait(false);
        PegStability peg = await DeployOwnedAsync(
            nameof(PegStability),
            PegStability.Deploy(Chain, Stablecoin, Vai),
            code => code.Initialize(Access, Treasury, Oracle, Bps(options.PegFeeIn, "The peg module's fee"), Bps(options.PegFeeOut, "The peg module's fee"), Wad.Of(5_000_000)),
            at => new(Chain, at)).ConfigureAwait(false);

        VAIVault logic = await site.DeployAsync($"{nameof(VAIVault)}Logic", VAIVault.Deploy(Chain)).ConfigureAwait(false);
        VAIVaultProxy proxy = await site.DeployAsync(nameof(VAIVaultProxy), VAIVaultProxy.Deploy(Chain)).ConfigureAwait(false);
        VAIVault vault = site.Add(nameof(VAIVault), new VAIVault(Chain, proxy));

        // The Comptroller refuses to set what it has already, which is 0.
        await site.SendAsync(
        [
            proxy.SetPendingImplementation(logic), logic.Become(proxy), vault.SetVenusInfo(site.Contracts[VenusStaking.TokenName], Vai), vault.SetAccessControl(Access),
            Vai.Rely(peg), controller.SetReceiver(Treasury), controller.SetPrimeToken(site.Contracts[nameof(Prime)]),
            controller.SetBaseRate(Wad.Of(options.VaiBaseRate)), controller.SetFloatRate(Wad.Of(options.VaiFloatRate)),
            .. options.VaiMintRate == 0 ? [] : (ContractCall[])[pool.SetVAIMintRate(Bps(options.VaiMintRate, "VAI's mint rate"))],
            .. options.VaiVaultSpeed == 0 ? [] : (ContractCall[])[pool.SetVenusVAIVaultRate(Wad.Of(options.VaiVaultSpeed))],
        ]).ConfigureAwait(false);
        await site.SendAsync(pool.SetVAIVaultInfo(vault, await Chain.GetBlockNumberAsync().ConfigureAwait(false) + 1, 1)).ConfigureAwait(false);
    }
}
