using System.Numerics;
using LendEmu.Contracts.Fluid;

namespace LendEmu.Protocols;

/// <summary>A vault. Each side has one asset, or a pool's two in the pool's order.</summary>
internal sealed record FluidVault(string Name, Address Address, Asset[] Collateral, Asset[] Debt)
{
    public bool IsPlain => Collateral.Length == 1 && Debt.Length == 1;

    public static string NameOf(Asset[] collateral, Asset[] debt) => $"{FluidPool.NameOf(collateral)}/{FluidPool.NameOf(debt)}";
}

internal sealed record FluidPool(string Name, Address Address, Asset[] Tokens)
{
    public static string NameOf(IEnumerable<Asset> tokens) => string.Join('-', tokens.Select(token => token.Symbol).Order(StringComparer.OrdinalIgnoreCase));
}

/// <summary>An fToken, or a smart lending with its pool's two assets.</summary>
internal sealed record FluidLender(string Name, Address Address, Asset[] Assets);

/// <summary>A deployment's vaults, pools and lenders, as its resolvers list them.</summary>
internal sealed record FluidMarkets(IReadOnlyList<FluidVault> Vaults, IReadOnlyList<FluidPool> Pools, IReadOnlyList<FluidLender> Lenders)
{
    public const string AdminSuffix = ".admin";

    public static FluidMarkets None { get; } = new([], [], []);

    /// <summary>Names what is new in the installation.</summary>
    public async Task<FluidMarkets> ExtendAsync(Installation site)
    {
        foreach (Address token in await site.Named<LiquidityResolver>().ListedTokens().CallAsync().ConfigureAwait(false))
        {
            Asset asset = await DescribeAsync(site, token).ConfigureAwait(false);
            if (site.Find<FluidDirectory>(Fluid.DirectoryName) is { } directory)
            {
                await site.AddFeedAsync(asset, await directory.FeedOf(token).CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
            }
        }

        return new(
            [.. Vaults, .. await NewAsync(site.Named<VaultResolver>().GetAllVaultsAddresses(), Vaults.Select(vault => vault.Address), vault => FindVaultAsync(site, vault)).ConfigureAwait(false)],
            [.. Pools, .. await NewAsync(site.Find<DexResolver>(nameof(DexResolver))?.GetAllDexAddresses(), Pools.Select(pool => pool.Address), pool => FindPoolAsync(site, pool)).ConfigureAwait(false)],
            [
                .. Lenders,
                .. await NewAsync(site.Named<LendingResolver>().GetAllFTokens(), Lenders.Select(lender => lender.Address), token => FindFTokenAsync(site, token)).ConfigureAwait(false),
                .. await NewAsync(
                    site.Find<SmartLendingResolver>(nameof(SmartLendingResolver))?.GetAllSmartLendingAddresses(), Lenders.Select(lender => lender.Address), token => FindSmartLendingAsync(site, token))
                    .ConfigureAwait(false),
            ]);
    }

    public static async Task<Asset> DescribeAsync(Installation site, Address token) => token != Fluid.NativeToken
        ? await site.DescribeTokenAsync(token).ConfigureAwait(false)
        : site.Assets.FirstOrDefault(asset => asset.IsNative) ?? site.Add(new Asset("ETH", 18, Address.Zero));

    private static async Task<List<T>> NewAsync<T>(ContractCall<IReadOnlyList<Address>>? list, IEnumerable<Address> known, Func<Address, Task<T>> find)
    {
        List<T> found = [];
        foreach (Address address in (list is null ? [] : await list.CallAsync().ConfigureAwait(false)).Except(known))
        {
            found.Add(await find(address).ConfigureAwait(false));
        }

        return found;
    }

    private static async Task<Asset[]> SideAsync(Installation site, Address token0, Address token1 = default) => token1 == Address.Zero
        ? [await DescribeAsync(site, token0).ConfigureAwait(false)]
        : [await DescribeAsync(site, token0).ConfigureAwait(false), await DescribeAsync(site, token1).ConfigureAwait(false)];

    /// <summary>The admin's functions come first, so that the address keeps the plain name as its label.</summary>
    private static string AddWithAdmin(Installation site, string name, Contract contract, Contract admin)
    {
        name = site.UnusedName(name);
        site.Add(name + AdminSuffix, admin);
        site.Add(name, contract);
        return name;
    }

    private static async Task<FluidVault> FindVaultAsync(Installation site, Address address)
    {
        Connection chain = site.Chain;
        if (await site.Named<VaultResolver>().GetVaultType(address).CallAsync().ConfigureAwait(false) <= 10_000)
        {
            var plain = new FluidVaultT1(chain, address);
            FluidVaultT1.ConstantViews tokens = await plain.ConstantsView().CallAsync().ConfigureAwait(false);
            (Asset[] pledged, Asset[] lent) = (await SideAsync(site, tokens.SupplyToken).ConfigureAwait(false), await SideAsync(site, tokens.BorrowToken).ConfigureAwait(false));
            return new(AddWithAdmin(site, FluidVault.NameOf(pledged, lent), plain, new VaultT1Admin(chain, address)), address, pledged, lent);
        }

        // A wrapper tells the chain its ABI, and these three have this view in common.
        FluidVaultT4.VaultConstants sides = await new FluidVaultT4(chain, address).ConstantsView().CallAsync().ConfigureAwait(false);
        Asset[] collateral = await SideAsync(site, sides.SupplyToken.Token0, sides.SupplyToken.Token1).ConfigureAwait(false);
        Asset[] debt = await SideAsync(site, sides.BorrowToken.Token0, sides.BorrowToken.Token1).ConfigureAwait(false);
        Contract smart = debt.Length == 1 ? new FluidVaultT2(chain, address) : collateral.Length == 1 ? new FluidVaultT3(chain, address) : new FluidVaultT4(chain, address);
        return new(AddWithAdmin(site, FluidVault.NameOf(collateral, debt), smart, new SmartVaultAdmin(chain, address)), address, collateral, debt);
    }

    private static async Task<FluidPool> FindPoolAsync(Installation site, Address address)
    {
        var pool = new FluidDexT1(site.Chain, address);
        FluidDexT1.DexConstants constants = await pool.ConstantsView().CallAsync().ConfigureAwait(false);
        Asset[] tokens = await SideAsync(site, constants.Token0, constants.Token1).ConfigureAwait(false);
        return new(AddWithAdmin(site, FluidPool.NameOf(tokens), pool, new DexAdmin(site.Chain, address)), address, tokens);
    }

    private static async Task<FluidLender> FindFTokenAsync(Installation site, Address address)
    {
        LendingResolver.FTokenDetails details = await site.Named<LendingResolver>().GetFTokenDetails(address).CallAsync().ConfigureAwait(false);
        Asset[] asset = await SideAsync(site, details.IsNativeUnderlying ? Fluid.NativeToken : details.Asset).ConfigureAwait(false);
        string name = site.UnusedName($"f{asset[0].Symbol}");
        site.Add<Contract>(name, details.IsNativeUnderlying ? new FTokenNative(site.Chain, address) : new FToken(site.Chain, address));
        return new(name, address, asset);
    }

    private static async Task<FluidLender> FindSmartLendingAsync(Installation site, Address address)
    {
        var token = new SmartLending(site.Chain, address);
        Asset[] assets = await SideAsync(site, await token.Token0().CallAsync().ConfigureAwait(false), await token.Token1().CallAsync().ConfigureAwait(false)).ConfigureAwait(false);
        string name = site.UnusedName($"fSL-{FluidPool.NameOf(assets)}");
        return new(name, site.Add(name, token), assets);
    }
}

internal static class FluidTerms
{
    /// <summary>The change that takes all collateral, or pays all debt.</summary>
    public static BigInteger All { get; } = -(BigInteger.One << 255);

    /// <summary>A limit on shares or tokens that no trade reaches.</summary>
    public static BigInteger NoLimit { get; } = BigInteger.One << 126;

    /// <summary>A contract that is named after its type.</summary>
    public static T Named<T>(this Installation site)
        where T : Contract => site.Get<T>(typeof(T).Name);

    public static Task<T> DeployAsync<T>(this Installation site, Deployment<T> deployment)
        where T : Contract => site.DeployAsync(typeof(T).Name, deployment);

    /// <summary>The asset's address at the Liquidity layer.</summary>
    public static Address Token(this Asset asset) => asset.IsNative ? Fluid.NativeToken : asset.TokenAddress;

    public static UInt256 Bps(decimal ratio, string what) => FixedPoint.Scale(ratio, 4, what);

    /// <summary>An amount as a signed argument. One that is too large stays too large, for the contract to refuse.</summary>
    public static BigInteger Signed(UInt256 units) => BigInteger.Min((BigInteger)units, BigInteger.One << 200);
}
