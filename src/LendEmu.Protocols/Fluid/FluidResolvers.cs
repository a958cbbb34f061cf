using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>The addresses from which any deployment of Fluid is found.</summary>
/// <param name="Vault">The vault resolver, which knows the Liquidity layer's.</param>
/// <param name="Lending">The lending resolver.</param>
/// <param name="Dex">The pools' resolver. Without it, no pool is found, and smart vaults have no rates.</param>
/// <param name="SmartLending">The smart lendings' resolver.</param>
public sealed record FluidResolvers(Address Vault, Address Lending, Address? Dex = null, Address? SmartLending = null)
{
    /// <summary>Names the resolvers, and the contracts that they lead to.</summary>
    internal async Task NameAsync(Installation site)
    {
        Connection chain = site.Chain;
        VaultResolver vaults = Add(new VaultResolver(chain, Vault));
        VaultFactory factory = Add(new VaultFactory(chain, await FollowAsync(vaults.Factory()).ConfigureAwait(false)));
        Add(new LendingFactory(chain, await FollowAsync(Add(new LendingResolver(chain, Lending)).LendingFactory()).ConfigureAwait(false)));
        Address liquidity = await FollowAsync(Add(new LiquidityResolver(chain, await FollowAsync(vaults.LiquidityResolver()).ConfigureAwait(false))).Liquidity()).ConfigureAwait(false);
        NameLiquidity(site, liquidity);
        if (Dex is { } dex)
        {
            DexResolver pools = Add(new DexResolver(chain, dex));
            Add(new ContractDeployer(chain, await FollowAsync(pools.DeployerContract()).ConfigureAwait(false)));
            Add(new DexFactory(chain, await FollowAsync(pools.Factory()).ConfigureAwait(false)));
        }

        if (SmartLending is { } lending)
        {
            Add(new SmartLendingFactory(chain, await FollowAsync(Add(new SmartLendingResolver(chain, lending)).SmartLendingFactory()).ConfigureAwait(false)));
        }

        await site.AddTimelockAsync(await FollowAsync(factory.Owner()).ConfigureAwait(false)).ConfigureAwait(false);

        T Add<T>(T contract)
            where T : Contract => site.Add(typeof(T).Name, contract);
    }

    /// <summary>One address has the proxy's functions and both modules'.</summary>
    internal static void NameLiquidity(Installation site, Address liquidity)
    {
        site.Add($"{Fluid.LiquidityName}.proxy", new LiquidityProxy(site.Chain, liquidity));
        site.Add(Fluid.LiquidityName + FluidMarkets.AdminSuffix, new LiquidityAdminModule(site.Chain, liquidity));
        site.Add(Fluid.LiquidityName, new LiquidityUserModule(site.Chain, liquidity));
    }

    private static async Task<Address> FollowAsync(ContractCall<Address> link) => await link.TryReadAsync().ConfigureAwait(false) is var found && found != Address.Zero
        ? found
        : throw new InputException($"There is no {link.Contract.Abi.Name} of Fluid at {link.Target}.");
}
