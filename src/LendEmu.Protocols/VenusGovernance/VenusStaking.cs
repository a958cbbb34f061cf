using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols;

/// <summary>Deploys XVS, its vault and the vault's store.</summary>
internal static class VenusStaking
{
    public const string TokenName = nameof(XVS);

    private const decimal XvsDollars = 5;

    private static readonly string[] Permissions =
    [
        "pause()", "resume()", "add(address,uint256,address,uint256,uint256)", "set(address,uint256,uint256)", "setBlocksPerYear(uint256)",
        "setRewardAmountPerBlockOrSecond(address,uint256)", "setWithdrawalLockingPeriod(address,uint256,uint256)",
    ];

    /// <summary>Deploys the token, with the whole supply at the operator. A contract that is named XVS already, such as an asset's token, serves instead.</summary>
    public static async Task<XVS> DeployXvsAsync(this Installation installation) => installation.Find<Contract>(TokenName) is { } token
        ? new(installation.Chain, token)
        : await installation.DeployAsync(TokenName, XVS.Deploy(installation.Chain, installation.Operator)).ConfigureAwait(false);

    /// <summary>Gives XVS a price unless it has one, and gives the oracle.</summary>
    public static async Task<Address> PriceXvsAsync(this Installation site)
    {
        (ResilientOracle oracle, Address xvs) = (site.Get<ResilientOracle>(VenusFoundation.OracleName), site.Contracts[TokenName]);
        if ((await oracle.GetPrice(xvs).TryReadAsync().ConfigureAwait(false)).IsZero)
        {
            await site.DeployVenusPriceAsync(new(TokenName, 18, xvs), XvsDollars, VenusFoundation.DefaultMaxPriceAge).ConfigureAwait(false);
        }

        return oracle;
    }

    /// <summary>Deploys the vault, unless it is there, with pool 0 for XVS at a speed of 0. The operator is the admin of the vault and the store.</summary>
    public static async Task<XVSVault> DeployXvsVaultAsync(this Installation installation, TimeSpan? lockPeriod = null, ulong blocksPerYear = 70_080_000)
    {
        if (installation.Find<XVSVault>(nameof(XVSVault)) is { } known)
        {
            return known;
        }

        Connection chain = installation.Chain;
        TimeSpan locked = lockPeriod ?? TimeSpan.FromDays(7);
        long seconds = locked >= TimeSpan.Zero ? (long)locked.TotalSeconds : throw new InputException($"The vault's lock period is negative: {locked}.");
        XVS xvs = await installation.DeployXvsAsync().ConfigureAwait(false);
        XVSStore store = await installation.DeployAsync(nameof(XVSStore), XVSStore.Deploy(chain)).ConfigureAwait(false);
        XVSVault logic = await installation.DeployAsync($"{nameof(XVSVault)}Logic", XVSVault.Deploy(chain)).ConfigureAwait(false);
        XVSVaultProxy proxy = await installation.DeployAsync(nameof(XVSVaultProxy), XVSVaultProxy.Deploy(chain)).ConfigureAwait(false);
        XVSVault vault = installation.Add(nameof(XVSVault), new XVSVault(chain, proxy));
        await installation.PermitGovernanceAsync(Permissions).ConfigureAwait(false);
        await installation.SendAsync(
            proxy.SetPendingImplementation(logic),
            logic.Become(proxy),
            vault.SetAccessControl(installation.Get<AccessControlManager>(VenusFoundation.AccessName)),
            vault.SetXvsStore(xvs, store),
            vault.InitializeTimeManager(false, blocksPerYear),
            store.SetNewOwner(vault),
            vault.Add(xvs, 100, xvs, 0, seconds)).ConfigureAwait(false);
        return vault;
    }
}
