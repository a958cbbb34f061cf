using LendEmu.Contracts;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>Deploys what does not depend on the assets: the Liquidity layer, the factories with their code, and the resolvers.</summary>
internal sealed class FluidFoundation(Installation site)
{
    public const string PlainFToken = "fToken";
    public const string NativeFToken = "NativeUnderlying";
    public const string DexLogic = "DexLogic";

    private Connection Chain => site.Chain;

    /// <summary>A ceiling that no debt reaches, and that an int128 can still hold.</summary>
    public static UInt256 OutOfReach { get; } = UInt256.One << 120;

    public static string VaultLogic(bool smartCollateral, bool smartDebt) => $"VaultT{1 + (smartCollateral ? 1 : 0) + (smartDebt ? 2 : 0)}Logic";

    public async Task DeployAsync()
    {
        FluidDirectory directory = await site.DeployAsync(Fluid.DirectoryName, FluidDirectory.Deploy(Chain, site.Operator)).ConfigureAwait(false);
        Address liquidity = await DeployLiquidityAsync().ConfigureAwait(false), deployer = await site.DeployAsync(ContractDeployer.Deploy(Chain)).ConfigureAwait(false);
        LendingFactory lending = await site.DeployAsync(LendingFactory.Deploy(Chain, liquidity, site.Operator)).ConfigureAwait(false);
        await site.SendAsync(lending.SetFTokenCreationCode(PlainFToken, FToken.ContractCode.Unlinked), lending.SetFTokenCreationCode(NativeFToken, FTokenNative.ContractCode.Unlinked))
            .ConfigureAwait(false);
        Address vaults = await DeployVaultFactoryAsync(liquidity, deployer).ConfigureAwait(false), pools = await DeployDexFactoryAsync(liquidity, deployer, directory).ConfigureAwait(false);
        Address smart = await site.DeployAsync(SmartLendingFactory.Deploy(Chain, pools, liquidity, site.Operator, SmartLending.ContractCode.Unlinked)).ConfigureAwait(false);

        Address layer = await site.DeployAsync(LiquidityResolver.Deploy(Chain, liquidity)).ConfigureAwait(false);
        Contract[] resolvers =
        [
            await site.DeployAsync(LendingResolver.Deploy(Chain, lending, layer)).ConfigureAwait(false),
            await site.DeployAsync(VaultResolver.Deploy(Chain, vaults, layer)).ConfigureAwait(false),
            await site.DeployAsync(DexResolver.Deploy(Chain, pools, liquidity, layer, deployer)).ConfigureAwait(false),
            await site.DeployAsync(SmartLendingResolver.Deploy(Chain, site.Named<DexResolver>(), smart)).ConfigureAwait(false),
        ];
        await site.SendAsync(directory.AddEntries([.. resolvers.Select(resolver => new FluidDirectory.Entry(resolver.GetType().Name, resolver))])).ConfigureAwait(false);
    }

    public Task HandOverAsync(Address owner) => site.SendAsync(
        new LiquidityProxy(Chain, site.Contracts[Fluid.LiquidityName]).SetAdmin(owner),
        site.Named<LendingFactory>().TransferOwnership(owner),
        site.Named<VaultFactory>().TransferOwnership(owner),
        site.Named<DexFactory>().TransferOwnership(owner),
        site.Named<SmartLendingFactory>().TransferOwnership(owner));

    private async Task<Address> DeployLiquidityAsync()
    {
        LiquidityProxy proxy = await LiquidityProxy.Deploy(Chain, site.Operator, Address.Zero).SendAsync(site.Operator).ConfigureAwait(false);
        Contract[] modules = [await ModuleAsync(LiquidityUserModule.Deploy(Chain)).ConfigureAwait(false), await ModuleAsync(LiquidityAdminModule.Deploy(Chain, OutOfReach)).ConfigureAwait(false)];
        await site.SendAsync(modules.Select(module => proxy.AddImplementation(module, [.. module.Abi.Functions.Select(function => function.Selector)]))).ConfigureAwait(false);
        FluidResolvers.NameLiquidity(site, proxy);
        await site.SendAsync(new LiquidityAdminModule(Chain, proxy).UpdateRevenueCollector(site.Operator)).ConfigureAwait(false);
        return proxy;
    }

    private async Task<Address> DeployVaultFactoryAsync(Address liquidity, Address deployer)
    {
        VaultFactory factory = await site.DeployAsync(VaultFactory.Deploy(Chain, site.Operator)).ConfigureAwait(false);
        VaultDeploymentLogic.VaultModules plain = new(
            await ModuleAsync(VaultPositionModule.Deploy(Chain)).ConfigureAwait(false),
            await ModuleAsync(VaultLiquidationModule.Deploy(Chain)).ConfigureAwait(false),
            await ModuleAsync(VaultT1Admin.Deploy(Chain)).ConfigureAwait(false));
        VaultDeploymentLogic.VaultModules smart = plain with { Admin = await ModuleAsync(SmartVaultAdmin.Deploy(Chain)).ConfigureAwait(false) };
        foreach ((bool collateral, bool debt, ContractCode code) in new[]
            { (false, false, FluidVaultT1.ContractCode), (true, false, FluidVaultT2.ContractCode), (false, true, FluidVaultT3.ContractCode), (true, true, FluidVaultT4.ContractCode) })
        {
            Deployment<VaultDeploymentLogic> logic = VaultDeploymentLogic.Deploy(Chain, liquidity, deployer, collateral, debt, collateral || debt ? smart : plain, code.Unlinked);
            await site.SendAsync(factory.SetVaultDeploymentLogic(await site.DeployAsync(VaultLogic(collateral, debt), logic).ConfigureAwait(false), true)).ConfigureAwait(false);
        }

        return factory;
    }

    private async Task<Address> DeployDexFactoryAsync(Address liquidity, Address deployer, Address seedDebtReceiver)
    {
        DexFactory factory = await site.DeployAsync(DexFactory.Deploy(Chain, site.Operator, seedDebtReceiver)).ConfigureAwait(false);
        DexDeploymentLogic.DexModules modules = new(
            await ModuleAsync(DexPerfectModule.Deploy(Chain)).ConfigureAwait(false),
            await ModuleAsync(DexImperfectModule.Deploy(Chain)).ConfigureAwait(false),
            await ModuleAsync(DexAdmin.Deploy(Chain)).ConfigureAwait(false));
        Address logic = await site.DeployAsync(DexLogic, DexDeploymentLogic.Deploy(Chain, liquidity, deployer, modules, FluidDexT1.ContractCode.Unlinked)).ConfigureAwait(false);
        await site.SendAsync(factory.SetDexDeploymentLogic(logic, true)).ConfigureAwait(false);
        return factory;
    }

    /// <summary>Nobody calls a module at its own address, so it gets no name.</summary>
    private Task<T> ModuleAsync<T>(Deployment<T> deployment)
        where T : Contract => deployment.SendAsync(site.Operator);
}
